//! Which panel the firmware is built for. It links no other.

use shelfink::{Panel, panels};

const FEATURES: [(bool, &str); 5] = [
    (cfg!(feature = "gdeh0213z19"), "GDEH0213Z19"),
    (cfg!(feature = "gdeh042z96"), "GDEH042Z96"),
    (cfg!(feature = "gdew0102t4"), "GDEW0102T4"),
    (cfg!(feature = "gdew0371w7"), "GDEW0371W7"),
    (cfg!(feature = "gdem1085t41"), "GDEM1085T41"),
];

/// The panel that `SHELFINK_PANEL` names at build time, or a feature, or else the 2.13".
pub const PANEL: &Panel = {
    let mut name = option_env!("SHELFINK_PANEL");
    let mut features = FEATURES.as_slice();
    while let [(is_on, own), rest @ ..] = features {
        assert!(
            !*is_on || name.replace(own).is_none(),
            "choose only one panel"
        );
        features = rest;
    }
    match name {
        Some(name) => named(name),
        None => &panels::GDEH0213Z19,
    }
};

/// The size of the buffer that labels are drawn in, a band at a time.
pub const BAND_BYTES: usize = 512;
const _: () = assert!(BAND_BYTES >= PANEL.row_bytes(), "a band must hold a row");

const fn named(name: &str) -> &'static Panel {
    let mut all = panels::ALL;
    while let [panel, rest @ ..] = all {
        if is_alike(panel.name().as_bytes(), name.as_bytes()) {
            return panel;
        }
        all = rest;
    }
    panic!("SHELFINK_PANEL must be a name from the first column of `shelfink panels`")
}

/// In any letter case, with `-` or `_`.
const fn is_alike(mut left: &[u8], mut right: &[u8]) -> bool {
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right)
        && (a.eq_ignore_ascii_case(b) || matches!((a, b), (b'-' | b'_', b'-' | b'_')))
    {
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}
