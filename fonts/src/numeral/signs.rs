//! The currency signs that the numerals cannot spell. Each is one outline, shaped in advance, so
//! that Arabic letters are joined and in order.

use super::Outlines;

/// A sign is stored in units this much larger than a numeral's, so that a whole word fits.
const COARSENESS: u8 = 4;

macro_rules! signs {
    ($($file:literal $sign:literal,)*) => {
        impl Outlines {
            /// The one outline of a sign that has its own. In a `const`, it links only that.
            pub const fn of_sign(sign: &str) -> Option<&'static Self> {
                $({
                    const SIGN: &[u8] = $sign.as_bytes();
                    static OUTLINE: Outlines = Outlines::stored(
                        include_bytes!(concat!("../../data/signs/", $file, ".bin")),
                        COARSENESS,
                    );
                    if let SIGN = sign.as_bytes() {
                        return Some(&OUTLINE);
                    }
                })*
                None
            }
        }
    };
}

signs! {
    "aed" "د.إ.",
    "all" "Lekë",
    "azn" "₼",
    "bhd" "د.ب.",
    "crc" "₡",
    "dzd" "د.ج.",
    "egp" "ج.م.",
    "iqd" "د.ع.",
    "irr" "ریال",
    "jod" "د.أ.",
    "kes" "Ksh",
    "kwd" "د.ك.",
    "mad" "د.م.",
    "mkd" "ден.",
    "ngn" "₦",
    "omr" "ر.ع.",
    "pkr" "Rs",
    "qar" "ر.ق.",
    "rsd" "дин.",
    "rub" "руб.",
    "sar" "ر.س.",
    "tnd" "د.ت.",
    "uah" "грн",
}
