//! The exports of shop systems, as data.
//!
//! Each text is a list of headers or values split by `|`, the most telling first. `*` stands for
//! more text, such as the name of a place.

use crate::{
    Field::{self, *},
    row::Row,
    spelling::place_in,
};

pub struct System {
    pub name: &'static str,
    /// A file is this system's if it has a header from each list.
    telltales: &'static [&'static str],
    /// Other headers keep their common meaning.
    pub columns: &'static [(Field, &'static str)],
    /// Headers that lack their common meaning here.
    pub false_friends: &'static str,
    /// The column that identifies a product, and the one by which its variants point to it.
    pub family: Option<(&'static str, &'static str)>,
    /// The columns whose values follow the product's name.
    pub variant: &'static str,
    /// What they hold when there is only one variant.
    pub no_variant: &'static str,
    /// The column that says whether stock is counted at all.
    pub tracks_stock: &'static str,
    /// Columns, and their values in rows that are not on sale.
    pub withdrawn: &'static [(&'static str, &'static str)],
    /// Columns, and their values in rows that need no price, as they only describe others.
    pub headings: &'static [(&'static str, &'static str)],
    /// The price of what is priced at the till.
    pub open_price: &'static str,
    /// Price headers under which tax may be left out.
    pub before_tax: &'static str,
}

const PLAIN: System = System {
    name: "",
    telltales: &[],
    columns: &[],
    false_friends: "",
    family: None,
    variant: "",
    no_variant: "",
    tracks_stock: "",
    withdrawn: &[],
    headings: &[],
    open_price: "",
    before_tax: "",
};

const OPTION_VALUES: &str = "Option1 Value|Option2 Value|Option3 Value";

static SYSTEMS: [System; 10] = [
    System {
        name: "Shopify",
        telltales: &["Title", "Variant Price|URL handle|Option1 Value"],
        columns: &[
            (Name, "Title"),
            (Brand, "Brand|Vendor"),
            (Sku, "Variant SKU|SKU"),
            (Price, "Price|Variant Price"),
            (PriorPrice, "Variant Compare At Price|Compare-at price"),
            (Gtin, "Variant Barcode|Barcode"),
            (Stock, "Variant Inventory Qty|Inventory quantity"),
            (Quantity, "Unit Price Total Measure"),
            (Unit, "Unit Price Total Measure Unit"),
        ],
        false_friends: "Description",
        family: Some(("Handle|URL handle", "Handle|URL handle")),
        variant: OPTION_VALUES,
        no_variant: "Default Title",
        tracks_stock: "Variant Inventory Tracker|Inventory tracker",
        withdrawn: &[("Status", "archived|draft")],
        ..PLAIN
    },
    System {
        name: "WooCommerce",
        telltales: &["Regular price", "Type|Parent|Published"],
        columns: &[
            (Gtin, "GTIN, UPC, EAN, or ISBN"),
            (Stock, "In stock?|Stock"),
        ],
        false_friends: "Description",
        family: Some(("SKU", "Parent")),
        variant: "Attribute 1 value(s)|Attribute 2 value(s)|Attribute 3 value(s)|\
                  Attribute 4 value(s)|Attribute 5 value(s)",
        headings: &[("Type", "variable|grouped")],
        ..PLAIN
    },
    System {
        name: "Square",
        telltales: &["Item Name", "Variation Name"],
        columns: &[
            (Name, "Item Name"),
            (Price, "Price *"),
            (DefaultPrice, "Price"),
            (Stock, "Current Quantity *"),
        ],
        false_friends: "Description",
        variant: "Variation Name",
        no_variant: "Regular",
        withdrawn: &[("Archived", "Y|yes|true")],
        open_price: "variable",
        ..PLAIN
    },
    System {
        name: "Loyverse",
        telltales: &["Handle", "Name", "Sold by weight|Track stock"],
        columns: &[
            (Price, "Price|Price *"),
            (DefaultPrice, "Default price"),
            (Stock, "In stock|In stock *"),
        ],
        false_friends: "Description",
        family: Some(("Handle", "Handle")),
        variant: OPTION_VALUES,
        tracks_stock: "Track stock",
        headings: &[("SKU of included item", "*")],
        open_price: "variable",
        ..PLAIN
    },
    System {
        name: "Magento",
        telltales: &["sku", "attribute_set|attribute_set_code|store_view_code"],
        columns: &[(Stock, "is_in_stock|qty")],
        false_friends: "description",
        headings: &[
            ("product_type", "configurable|grouped|bundle"),
            ("store_view_code", "*"),
        ],
        ..PLAIN
    },
    System {
        name: "PrestaShop",
        telltales: &["Price tax *", "Tax rules ID|Reference #|Active (0/1)"],
        columns: &[
            (Name, "Name"),
            (Price, "Price tax included|Price (tax incl.)|Price tax *"),
            (Discount, "Discount amount"),
            (DiscountPercent, "Discount percent"),
            (SaleStart, "Discount from *|Discount from"),
            (SaleEnd, "Discount to *|Discount to"),
            (Sku, "Reference #"),
            (Brand, "Brand|Manufacturer"),
            (Gtin, "EAN13|UPC"),
            (Stock, "Quantity"),
        ],
        // "Out of stock" says whether to take orders then.
        false_friends: "Description|Out of stock|Out of stock action",
        withdrawn: &[("Active (0/1)", "0")],
        before_tax: "Price tax excl*",
        ..PLAIN
    },
    System {
        name: "Odoo",
        telltales: &[
            "list_price|Sales Price",
            "standard_price|default_code|uom_id|Internal Reference",
        ],
        columns: &[
            // A full export has a `price` of zero throughout.
            (DefaultPrice, "list_price|Sales Price"),
            (Sku, "default_code|Internal Reference"),
            (SoldByWeight, "uom_id|Unit of Measure"),
        ],
        false_friends: "description",
        ..PLAIN
    },
    System {
        name: "Google Merchant",
        telltales: &["id", "title", "link|availability", "price"],
        columns: &[
            (Sku, "sku|id"),
            (Url, "link"),
            (Quantity, "unit_pricing_measure"),
            (UnitBase, "unit_pricing_base_measure"),
        ],
        false_friends: "description",
        ..PLAIN
    },
    // The lists that chains publish by law.
    System {
        name: "an Israeli price list",
        telltales: &["יחידת כמות", "כמות"],
        columns: &[
            (Quantity, "כמות"),
            (Unit, "יחידת כמות"),
            (UnitBase, "יחידת מידה"),
            (UnitPrice, "מחיר ליחידה"),
            (SoldByWeight, "שקיל"),
        ],
        ..PLAIN
    },
    System {
        name: "a Croatian price list",
        telltales: &["sidrena cijena|sidrena cijena *"],
        columns: &[(UnitBase, "jed.mj. (1 KOM/L/KG)")],
        ..PLAIN
    },
];

impl System {
    /// The system that writes this header.
    pub fn of(header: &Row<'_>) -> Option<&'static Self> {
        let has = |list: &&str| column_in(list, header).is_some();
        SYSTEMS
            .iter()
            .find(|system| system.telltales.iter().all(has))
    }

    /// The field of one of the system's own headers, and its place among those of that field.
    pub fn field(&self, header: &str) -> Option<(Field, usize)> {
        let place = |&(field, list): &(Field, &str)| Some((field, place_in(list, header)?));
        self.columns.iter().find_map(place)
    }
}

/// The indexes of the columns whose headers are in the list.
pub fn columns_in(list: &str, header: &Row<'_>) -> impl Iterator<Item = usize> {
    let cells = header.cells.iter().filter(|cell| cell.may_be_header());
    let cells = cells.filter(move |cell| place_in(list, &cell.text).is_some());
    cells.map(|cell| cell.column)
}

pub fn column_in(list: &str, header: &Row<'_>) -> Option<usize> {
    columns_in(list, header).next()
}
