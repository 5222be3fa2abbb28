//! The source of the built-in templates.

const PARTS: &str = include_str!("../templates/parts.kdl");
const INCLUDE: &str = "include \"parts.kdl\"\n";

macro_rules! templates {
    ($($name:literal),*) => {
        /// The names of the built-in layouts: each template, and the frame of a rail.
        pub const TEMPLATE_NAMES: &[&str] = &[$($name),*];
        const SOURCES: &[&str] = &[$(include_str!(concat!("../templates/", $name, ".kdl"))),*];
    };
}
templates!(
    "auto",
    "regular",
    "promotion",
    "loyalty",
    "multi-buy",
    "produce",
    "bin",
    "out-of-stock",
    "rail"
);

/// A built-in layout as one file that includes no other. The name may be in any letter case.
pub fn template_source(name: &str) -> Option<String> {
    let index = TEMPLATE_NAMES
        .iter()
        .position(|known| known.eq_ignore_ascii_case(name))?;
    // A checkout on Windows may have changed the line ends.
    Some(
        SOURCES[index]
            .replace('\r', "")
            .replace(INCLUDE, &PARTS.replace('\r', "")),
    )
}
