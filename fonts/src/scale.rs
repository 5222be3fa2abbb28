//! The bundled fonts.

/// Calls `$item!` with each font's name, its file, and the nearest size of the CJK cut.
macro_rules! each_font {
    ($item:ident $(, $argument:tt)*) => {
        $item!(REGULAR_10, "regular-10", PX_12 $(, $argument)*);
        $item!(REGULAR_12, "regular-12", PX_12 $(, $argument)*);
        $item!(REGULAR_14, "regular-14", PX_14 $(, $argument)*);
        $item!(REGULAR_16, "regular-16", PX_16 $(, $argument)*);
        $item!(REGULAR_20, "regular-20", PX_20 $(, $argument)*);
        $item!(REGULAR_24, "regular-24", PX_24 $(, $argument)*);
        $item!(REGULAR_32, "regular-32", PX_32 $(, $argument)*);
        $item!(REGULAR_44, "regular-44", PX_32 $(, $argument)*);
        $item!(BOLD_10, "bold-10", PX_12 $(, $argument)*);
        $item!(BOLD_12, "bold-12", PX_12 $(, $argument)*);
        $item!(BOLD_14, "bold-14", PX_14 $(, $argument)*);
        $item!(BOLD_16, "bold-16", PX_16 $(, $argument)*);
        $item!(BOLD_20, "bold-20", PX_20 $(, $argument)*);
        $item!(BOLD_24, "bold-24", PX_24 $(, $argument)*);
        $item!(BOLD_32, "bold-32", PX_32 $(, $argument)*);
        $item!(BOLD_44, "bold-44", PX_32 $(, $argument)*);
        $item!(BOLD_64, "bold-64", PX_32 $(, $argument)*);
    };
}

/// The font in one file of `data`.
macro_rules! packed {
    ($script:literal, $file:literal) => {{
        use crate::{bitmap::Packed, face::Face};
        const FILE: Packed = Packed::new(include_bytes!(concat!(
            "../data/", $script, "/", $file, ".packed"
        )));
        crate::Font::of(&Face::packed(&FILE))
    }};
}

/// One file, with the accents that its script composes.
macro_rules! cut {
    ($name:ident, $file:literal, $cjk:ident, $script:literal) => {
        #[doc = concat!("Noto Sans, ", $file, " px.")]
        pub static $name: crate::Font = packed!($script, $file).composing(&ACCENTS);
    };
}

/// One file of a script that composes nothing.
macro_rules! plain_cut {
    ($name:ident, $file:literal, $cjk:ident, $script:literal $(, $option:ident)?) => {
        pub static $name: crate::Font = packed!($script, $file)$(.$option())?;
    };
}

/// Every font of one script.
macro_rules! cuts {
    ($script:literal) => {
        accents!($script);
        each_font!(cut, $script);
    };
}

/// A static, so that all sizes share one copy.
macro_rules! accents {
    ($script:literal) => {
        const ACCENT_BYTES: &[u8] = include_bytes!(concat!("../data/", $script, "/accents.bin"));
        static ACCENTS: [u8; ACCENT_BYTES.len()] = *ACCENT_BYTES.first_chunk().unwrap();
    };
}

/// Western Latin, then each of the cuts.
macro_rules! chain {
    ($name:ident, $file:literal, $cjk:ident $(, $cut:ident)+) => {
        #[doc = concat!("Noto Sans, ", $file, " px.")]
        pub static $name: crate::Font =
            crate::Font::chain(&[&super::latin::$name $(, &super::$cut::$name)+]);
    };
}

/// The European cuts, the nearest size of CJK, then each of the cuts. CJK has stars and circles of
/// its own, which match its weight.
macro_rules! cjk_chain {
    ($name:ident, $file:literal, $cjk:ident $(, $cut:ident)+) => {
        #[doc = concat!("Noto Sans, ", $file, " px, and the nearest size of Noto Sans CJK.")]
        pub static $name: crate::Font = crate::Font::chain(&[
            &super::latin::$name,
            &super::extended_cut::$name,
            &super::greek_cut::$name,
            &super::cyrillic_cut::$name,
            &super::cjk_cut::$cjk
            $(, &super::$cut::$name)+
        ]);
    };
}

/// Western European letters, typographic punctuation and currency signs: the smallest fonts.
pub mod latin {
    cuts!("latin");
}

/// [`latin`], and the letters of Central Europe, the Baltic, Turkey and Vietnam.
pub mod latin_extended {
    each_font!(chain, extended_cut);
}

/// [`latin`], and modern Greek.
pub mod greek {
    each_font!(chain, greek_cut);
}

/// [`latin`], and the Cyrillic of Europe and Central Asia.
pub mod cyrillic {
    each_font!(chain, cyrillic_cut);
}

/// [`latin`], and common arrows, stars, ticks and bullets.
pub mod symbols {
    each_font!(chain, arrows_cut, symbols_cut);
}

/// All of [`latin_extended`], [`greek`], [`cyrillic`] and [`symbols`].
pub mod european {
    each_font!(
        chain,
        extended_cut,
        greek_cut,
        cyrillic_cut,
        arrows_cut,
        symbols_cut
    );
}

/// [`european`], and everyday Chinese, Japanese and Korean, in one weight and from 12 to 32 px.
pub mod cjk {
    each_font!(cjk_chain, arrows_cut, symbols_cut);
}

/// [`latin`], and Hebrew with its points.
pub mod hebrew {
    each_font!(chain, hebrew_cut);
}

/// [`latin`], and Arabic with its vowel signs and the letters of Persian and Urdu.
pub mod arabic {
    each_font!(chain, arabic_cut);
}

/// [`latin`], and Thai.
pub mod thai {
    each_font!(chain, thai_cut);
}

/// Every bundled script: [`cjk`], [`hebrew`], [`arabic`] and [`thai`].
pub mod all {
    each_font!(
        cjk_chain,
        arrows_cut,
        symbols_cut,
        hebrew_cut,
        arabic_cut,
        thai_cut
    );
}

mod extended_cut {
    cuts!("latin_extended");
}

mod greek_cut {
    cuts!("greek");
}

mod cyrillic_cut {
    cuts!("cyrillic");
}

mod arrows_cut {
    each_font!(plain_cut, "arrows");
}

mod symbols_cut {
    each_font!(plain_cut, "symbols");
}

mod hebrew_cut {
    each_font!(plain_cut, "hebrew", shaped);
}

mod arabic_cut {
    each_font!(plain_cut, "arabic", shaped);
}

mod thai_cut {
    each_font!(plain_cut, "thai", shaped);
}

mod cjk_cut {
    accents!("cjk");
    cut!(PX_12, "regular-12", PX_12, "cjk");
    cut!(PX_14, "regular-14", PX_14, "cjk");
    cut!(PX_16, "regular-16", PX_16, "cjk");
    cut!(PX_20, "regular-20", PX_20, "cjk");
    cut!(PX_24, "regular-24", PX_24, "cjk");
    cut!(PX_32, "regular-32", PX_32, "cjk");
}
