//! Icons from Font Awesome Free. Each is one outline, in a square as high as a digit.

use super::Outlines;

macro_rules! icons {
    ($($name:ident $file:literal,)*) => {$(
        #[doc = concat!("The icon `", $file, "`.")]
        pub static $name: Outlines =
            Outlines::stored(include_bytes!(concat!("../../data/icons/", $file, ".bin")), 1);
    )*};
}

icons! {
    CARD "card",
    COW "cow",
    FISH "fish",
    FROZEN "frozen",
    GLUTEN_FREE "gluten-free",
    HEART "heart",
    ORGANIC "organic",
    RECYCLE "recycle",
    SPICY "spicy",
    STAR "star",
    TAG "tag",
    TICK "tick",
    VEGAN "vegan",
    WARNING "warning",
    WHEAT "wheat",
}
