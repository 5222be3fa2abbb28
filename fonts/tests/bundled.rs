//! The bundled fonts are packed in a format of their own, which must lose nothing.

use embedded_graphics::prelude::*;
use shelfink_fonts::{Font, all, include_font, latin};

#[test]
fn a_packed_font_draws_as_its_u8g2_source_does_in_any_window() {
    static SOURCE: Font = include_font!("bold-32.u8g2font");
    let characters = ('!'..='\u{2200}').map(String::from);
    let letters = Vec::from_iter(characters.filter(|text| SOURCE.covers(text)));
    assert!(letters.len() > 200);
    for text in &letters {
        for corner in [(0, -32), (-25, -40), (9, -20), (27, -9), (-3, 1)] {
            let [packed, source] = [&latin::BOLD_32, &SOURCE].map(|font| {
                let (mut glyphs, mut rows) = (font.glyphs(text), [0; 24]);
                let bounds = glyphs.next().map(|glyph| {
                    glyph.fill(Point::from(corner), &mut rows);
                    glyph.bounds()
                });
                (bounds, glyphs.advance(), rows)
            });
            assert_eq!(packed, source, "{text} from {corner:?}");
        }
    }
}

/// Of each glyph's place, advance and ink. One in 61 stands for the Han and Hangul.
fn checksum(font: &Font) -> u32 {
    let cjk = ('\u{3400}'..'\u{D7A4}').step_by(61);
    let characters = ('!'..'\u{3100}').chain(cjk).chain('\u{FB50}'..'\u{FFA0}');
    let mut sum = crc32fast::Hasher::new();
    // Marks are drawn only on a letter.
    for text in characters.map(|character| format!("x{character}")) {
        let mut glyphs = font.glyphs(&text);
        let Some(glyph) = glyphs.by_ref().last().filter(|last| last.lack().is_none()) else {
            continue;
        };
        let bounds = glyph.bounds();
        let mut rows = vec![0; bounds.size.height as usize];
        sum.update(format!("{bounds:?} {}", glyphs.advance()).as_bytes());
        for x in bounds.columns().step_by(32) {
            glyph.fill(Point::new(x, bounds.top_left.y), &mut rows);
            rows.iter().for_each(|row| sum.update(&row.to_le_bytes()));
        }
    }
    sum.finalize()
}

/// Users' layouts keep their pixels. The sums are those of the u8g2 files that were packed.
#[test]
fn no_bundled_glyph_changes() {
    use all::*;
    let sums = [
        (&REGULAR_10, 0x4E6D_D458),
        (&REGULAR_12, 0xF7DC_0BB1),
        (&REGULAR_14, 0x6C53_78E0),
        (&REGULAR_16, 0xD1DA_335E),
        (&REGULAR_20, 0x060E_ED7D),
        (&REGULAR_24, 0xA26A_DAC6),
        (&REGULAR_32, 0x315B_E8AB),
        (&REGULAR_44, 0x620B_66DC),
        (&BOLD_10, 0xBAFE_7D69),
        (&BOLD_12, 0x0040_1727),
        (&BOLD_14, 0x18AD_DDD7),
        (&BOLD_16, 0x10B7_5A86),
        (&BOLD_20, 0xCBE0_2488),
        (&BOLD_24, 0x2143_34F0),
        (&BOLD_32, 0xD96B_8267),
        (&BOLD_44, 0x11CE_96C5),
        (&BOLD_64, 0x4EF4_820A),
    ];
    for (font, sum) in sums {
        assert_eq!(checksum(font), sum, "{font:?}");
    }
}
