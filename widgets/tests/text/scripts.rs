//! Hebrew, Arabic and Thai. The names are model-written.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use proptest::prelude::*;
use shelfink::{Canvas, Color, Colors, Note, Pass, Scene, Surface};
use shelfink_fonts::{Font, all, arabic, european, hebrew, symbols, thai};
use shelfink_snapshots::assert_snapshot;
use shelfink_widgets::{Align, Column, Label, Text, Widget, WidgetExt};

use crate::picture::{ANY_SURFACE, Picture, Placed};
use crate::{hard_text, seeded};

/// The first line in three sizes, the second large, and the third wrapped and cut.
fn assert_specimen(
    name: &str,
    [small, medium, large]: [&'static Font; 3],
    align: Align,
    lines: [&str; 3],
) {
    let text = |line: usize, font| Text::new(lines[line], font).align(align);
    let column = Column::new((
        text(0, small),
        text(0, medium),
        text(0, large),
        text(1, large),
        text(2, medium).max_lines(2).padding_xy(50, 0),
    ));
    let mut label = Label::new(column.gap(4).padding(4));
    let surface = Surface::new(320, 200, Colors::BlackWhite);
    label.check(surface, |note| assert_eq!(note.kind(), "text-truncated"));
    assert_snapshot!(name, &mut label, surface, folder = "tests/text/golden");
}

#[test]
fn each_script_looks_like_its_golden() {
    let lines = [
        "חלב Alta (טרי) 3% 1.5 ליטר",
        "שָׁלוֹם בְּרֵאשִׁית צ׳יפס ק״ג שׂ וּ",
        "עוגיות שוקולד (Casa Alta Original) במילוי קרם וניל, מארז 4 יחידות של 44 גרם כל אחת",
    ];
    assert_specimen(
        "hebrew",
        [&hebrew::REGULAR_10, &hebrew::BOLD_14, &hebrew::BOLD_24],
        Align::End,
        lines,
    );
    let lines = [
        "حليب Alta (طازج) ١٫٥ لتر",
        "الأَرُزُّ لِلَّبَن چای‌ها ٹھنڈے",
        "شوكولاتة بالحليب (Casa Alta Original) مع البندق واللوز، 12 قطعة في علبة الهدايا الفاخرة",
    ];
    assert_specimen(
        "arabic",
        [&arabic::REGULAR_10, &arabic::BOLD_14, &arabic::BOLD_24],
        Align::End,
        lines,
    );
    let lines = [
        "น้ำดื่ม Alta 1.5 ลิตร ฿12",
        "ปี๊บ ฟ้า ญี่ปุ่น กุ้ง ฎูก สิทธิ์ เป็ด",
        "บะหมี่กึ่งสำเร็จรูปรสต้มยำกุ้งน้ำข้นสูตรเผ็ดพิเศษขนาดครอบครัวแพ็กสิบซองราคาประหยัดที่สุดในร้าน",
    ];
    assert_specimen(
        "thai",
        [&thai::REGULAR_10, &thai::BOLD_14, &thai::BOLD_24],
        Align::Start,
        lines,
    );
    let lines = [
        "← ↑ → ↓ ↔ ↗ ★★☆ ✓ ✔ ✗ ❤ ❄",
        "■ □ ▲ ▶ ▼ ◀ ◆ ○ ● ☑ ➔",
        "New → ★",
    ];
    assert_specimen(
        "symbols",
        [&symbols::REGULAR_10, &symbols::BOLD_14, &symbols::BOLD_20],
        Align::Start,
        lines,
    );
}

#[test]
fn every_size_has_every_letter() {
    macro_rules! each_size {
        ($module:ident) => {{
            use $module::*;
            [
                &REGULAR_10,
                &REGULAR_24,
                &REGULAR_44,
                &BOLD_10,
                &BOLD_32,
                &BOLD_44,
                &BOLD_64,
            ]
        }};
    }
    let letters = ('ء'..='غ').chain('ف'..='ي').chain("پچژکگیٹڈڑںھہے".chars());
    let joined: String = letters
        .map(|letter| format!("{letter} {letter}{letter}{letter} "))
        .collect();
    for (fonts, text) in [
        (each_size!(arabic), joined + "لا بلأ ٠٩۰۹،؟"),
        (each_size!(hebrew), ('א'..='ת').collect()),
        (
            each_size!(thai),
            ('ก'..='\u{E3A}').chain('฿'..='๙').collect(),
        ),
    ] {
        assert!(fonts.iter().all(|font| font.covers(&text)), "{text}");
    }
}

#[test]
fn joined_letters_touch_in_every_size() {
    use arabic::*;
    for font in [
        &REGULAR_12,
        &REGULAR_14,
        &REGULAR_16,
        &REGULAR_20,
        &REGULAR_24,
        &REGULAR_32,
        &BOLD_12,
        &BOLD_14,
        &BOLD_16,
        &BOLD_20,
        &BOLD_24,
        &BOLD_32,
        &BOLD_64,
    ] {
        // None of these has a dot, so a word of them is one shape.
        for word in ["سلمصا", "حعهد", "محمر", "طلو", "هلل"] {
            let shapes = Picture::of(Text::new(word, font), 300, 99).shapes();
            assert_eq!(shapes, 1, "{word} in {font:?}");
        }
    }
}

#[test]
fn marks_stand_clear_of_their_letter_and_of_each_other() {
    for font in [&all::REGULAR_14, &all::BOLD_20, &all::BOLD_44] {
        let ink = |text: &str| Picture::of(Text::new(text, font), 200, 120).ink.len();
        for (letter, marks) in [
            ("ก", "\u{E35}\u{E49}"),
            ("ป", "\u{E34}\u{E48}"),
            ("ฎ", "\u{E39}"),
            ("ب", "\u{64E}\u{651}"),
            ("ي", "\u{650}"),
            ("ש", "\u{5B8}\u{5C1}"),
        ] {
            let each = marks
                .chars()
                .map(|mark| ink(&format!("{letter}{mark}")) - ink(letter));
            let alone = marks
                .chars()
                .map(|mark| ink(&format!("o{mark}")) - ink("o"));
            assert!(each.clone().eq(alone), "{letter} in {font:?}");
            assert_eq!(
                ink(&format!("{letter}{marks}")),
                ink(letter) + each.sum::<usize>()
            );
        }
        assert_eq!(ink("น้ำ") - ink("นำ"), ink("น้") - ink("น"));
    }
}

#[test]
fn a_cut_keeps_the_start_and_puts_the_ellipsis_at_the_left() {
    for (text, kept) in [("חלב טרי מאוד", "חלב טרי…"), ("ماء ١٢٣٤٥٦٧", "ماء…")]
    {
        let mut expected = Text::new(kept, &all::BOLD_16);
        let width = expected.measure(Size::new(999, 99), ANY_SURFACE).size.width + 4;
        let [cut, expected] = [Text::new(text, &all::BOLD_16).max_lines(1), expected].map(|text| {
            let picture = Picture::of(text, width, 40);
            let corner = picture.extent().top_left;
            Vec::from_iter(
                picture
                    .ink
                    .into_iter()
                    .map(|pixel| Point::from(pixel) - corner),
            )
        });
        assert_eq!(cut, expected, "{kept}");
    }
}

#[test]
fn thai_is_split_only_between_clusters() {
    let clusters = String::from("เนื้อไก่น้ำจิ้มมันเปียะ");
    let allowed = [
        "",
        "เนื้อ",
        "เนื้อไก่",
        "เนื้อไก่น้ำ",
        "เนื้อไก่น้ำจิ้",
        "เนื้อไก่น้ำจิ้ม",
        "เนื้อไก่น้ำจิ้มมัน",
        &clusters,
    ];
    for width in 0..140 {
        let text = Text::new(&clusters, &thai::BOLD_16).max_lines(1);
        let mut scene = Placed(text, Rectangle::new(Point::zero(), Size::new(width, 40)));
        Pass::inspect(
            &mut scene,
            ANY_SURFACE,
            |_| {},
            |part| {
                assert!(allowed.contains(&part.text.unwrap()), "{part:?}");
            },
        )
        .unwrap();
    }
    let width = Text::new("น้ำมันเ", &thai::BOLD_16)
        .measure(Size::new(99, 99), ANY_SURFACE)
        .size
        .width;
    let [wrapped, broken] = ["น้ำมันเนย", "น้ำมัน\nเนย"]
        .map(|text| Picture::of(Text::new(text, &thai::BOLD_16), width, 99));
    assert_eq!(wrapped, broken);
}

/// A widget in a label that reads from the right.
struct Mirrored<W>(W);

impl<W: Widget> Widget for Mirrored<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> shelfink_widgets::Extent {
        self.0.measure(limit, surface)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        pass.set_mirrored(true);
        self.0.arrange(bounds, pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        self.0.draw(bounds, canvas);
    }
}

#[test]
fn words_without_letters_follow_a_mirrored_label() {
    for (text, shown) in [
        ("12.90\u{A0}₪", "₪ 12.90"),
        ("-23%", "-23%"),
        ("5 kg", "5 kg"),
    ] {
        assert_eq!(
            Picture::of(Mirrored(Text::new(text, &hebrew::BOLD_14)), 90, 20),
            Picture::of(Text::new(shown, &hebrew::BOLD_14).align(Align::End), 90, 20)
        );
    }
}

#[test]
fn other_scripts_are_still_boxed_and_noted() {
    let picture = Picture::of(Text::new("दूध", &all::BOLD_14), 90, 20);
    let note = Note::ScriptUnsupported {
        what: "text",
        character: 'द',
    };
    assert_eq!((picture.shapes(), picture.notes), (3, vec![note]));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn shaping_changes_nothing_in_european_text(text in "[ a-fÉж(0-9.%-]{0,30}", width in 0..120u32) {
        let [shaped, plain] = [&all::BOLD_14, &european::BOLD_14].map(|font| Picture::of(Text::new(&text, font), width, 40));
        prop_assert_eq!(shaped, plain);
    }

    #[test]
    fn a_line_is_wide_enough_for_all_its_ink_in_any_order(text in hard_text()) {
        let text = format!("ر {}", text.replace('\n', " "));
        let text = || Text::new(&text, &all::REGULAR_24);
        let size = text().measure(Size::new(9999, 999), ANY_SURFACE).size;
        // The ends of a red strike widen the line, and would show what was cut off.
        let wider = Picture::of(text().slanted_strike(Color::Red), size.width + 20, size.height);
        prop_assert_eq!(Picture::of(text(), size.width, size.height).ink.len(), wider.black.len());
    }
}
