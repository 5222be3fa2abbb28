//! The words of a layout file. They are for keeps: add to them, and change none.

use shelfink_widgets::__private::format::{Op, Value};

#[derive(Debug)]
pub(crate) struct Kind {
    pub name: &'static str,
    pub op: Op,
    pub argument: Argument,
    pub has_children: bool,
    pub properties: &'static [&'static str],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Argument {
    None,
    Optional,
    /// With an example.
    Required(&'static str),
}

const fn container(name: &'static str, op: Op, properties: &'static [&'static str]) -> Kind {
    Kind {
        name,
        op,
        argument: Argument::None,
        has_children: true,
        properties,
    }
}

const fn leaf(
    name: &'static str,
    op: Op,
    argument: Argument,
    properties: &'static [&'static str],
) -> Kind {
    Kind {
        name,
        op,
        argument,
        has_children: false,
        properties,
    }
}

#[rustfmt::skip]
pub(crate) const KINDS: &[Kind] = &[
    container("row", Op::Row, &["gap", "justify", "align"]),
    container("column", Op::Column, &["gap", "justify", "align"]),
    container("grid", Op::Grid, &["columns", "gap"]),
    container("overlay", Op::Overlay, &[]),
    container("first", Op::First, &[]),
    container("switch", Op::Switch, &[]),
    leaf("spacer", Op::Spacer, Argument::None, &[]),
    leaf("rule", Op::Rule, Argument::None, &["thickness"]),
    leaf("text", Op::Text, Argument::Required("{name}"), &["role", "lines", "align", "whole", "strike", "halo"]),
    leaf("price", Op::Price, Argument::None, &["size", "least", "align", "mark"]),
    leaf("numerals", Op::Numerals, Argument::Required("{bin}"), &["size", "align"]),
    leaf("barcode", Op::Barcode, Argument::Optional, &["module", "digits"]),
    leaf("qr", Op::QrCode, Argument::Required("{url}"), &["module"]),
    leaf("data-matrix", Op::DataMatrix, Argument::Required("{sku}"), &["module"]),
    leaf("image", Op::Image, Argument::Required("logo.png"), &["dither", "transparent"]),
    leaf("icon", Op::Icon, Argument::Required("organic"), &["size"]),
    leaf("labels", Op::Labels, Argument::None, &["divider"]),
];

/// What any element may have.
#[rustfmt::skip]
pub(crate) const COMMON: &[&str] = &[
    "if", "name", "optional", "shrink", "weight", "leftover", "place", "turn",
    "width", "height", "min-width", "min-height", "max-width", "max-height",
    "fill", "shape", "halftone", "border", "border-color", "radius", "color", "padding",
];

/// What stands at the top level, beside the root element.
pub(crate) const DIRECTIVES: [&str; 4] = ["define", "let", "include", "offers"];

/// What a text may show, and the name that it then has in notes. An amount's name comes from the offer.
#[rustfmt::skip]
pub(crate) const SHOWN: &[(&str, Value, &str)] = &[
    ("name", Value::Name, "name"),
    ("brand", Value::Brand, "brand"),
    ("quantity", Value::Quantity, "quantity"),
    ("origin", Value::Origin, "origin"),
    ("sku", Value::Sku, "item number"),
    ("gtin", Value::Gtin, "GTIN"),
    ("bin", Value::Bin, "bin"),
    ("url", Value::Url, "URL"),
    ("saving", Value::Saving, "saving"),
    ("price", Value::Price, ""),
    ("unit_price", Value::UnitPrice, ""),
    ("prior_price", Value::PriorPrice, ""),
    ("regular_price", Value::RegularPrice, ""),
    ("deposit", Value::Deposit, ""),
    ("selling_price", Value::SellingPrice, ""),
];

/// In the order of the format's words.
pub(crate) const WORDS: [&str; 4] = [
    "word.origin",
    "word.out_of_stock",
    "word.offer",
    "word.item_number",
];

/// What a condition may test, beside all that a text may show.
#[rustfmt::skip]
pub(crate) const TESTED: &[(&str, Value)] = &[
    ("loyalty", Value::Loyalty), ("multi_buy", Value::MultiBuy), ("reduction", Value::Reduction),
    ("loose", Value::Loose), ("out_of_stock", Value::OutOfStock), ("barcode", Value::Barcode),
    ("qr_codes", Value::QrCodes), ("red", Value::Red), ("yellow", Value::Yellow),
    ("width", Value::Width), ("height", Value::Height), ("aspect", Value::Aspect),
];

// Each of these is in the order of its codes.
pub(crate) const DEALS: [&str; 3] = ["loyalty", "multi_buy", "reduction"];
pub(crate) const COLORS: [&str; 4] = ["white", "black", "red", "yellow"];
pub(crate) const ALIGNS: [&str; 3] = ["start", "center", "end"];
pub(crate) const ACROSS: [&str; 5] = ["stretch", "start", "center", "end", "baseline"];
pub(crate) const ROLES: [&str; 6] = ["body", "display", "title", "strong", "caption", "small"];
pub(crate) const MARKS: [&str; 5] = ["auto", "apart", "tight", "none", "sign"];
pub(crate) const SHAPES: [&str; 3] = ["pill", "ribbon", "starburst"];
pub(crate) const DITHERS: [&str; 3] = ["none", "ordered", "diffusion"];
pub(crate) const TURNS: [&str; 4] = ["0", "90", "180", "270"];
pub(crate) const BOOLEANS: [&str; 2] = ["false", "true"];

/// Colours by their job, each with its fallback.
pub(crate) const COLOR_ROLES: [(&str, &str); 2] =
    [("accent", "red black"), ("highlight", "yellow white")];
