//! The exports of shop systems read with no options. The rows are invented.

use shelfink_catalogue::{Catalogue, Field, Options, Record};
use shelfink_widgets::{Quantity, UnitBase};

use crate::{assert_says, kinds, offers, refusal, warnings};

#[track_caller]
fn assert_reads(
    system: &str,
    file: &str,
    expected: &[&str],
    file_warnings: &[&str],
) -> Vec<Record> {
    let options = Options::new().day("2026-03-20".parse().unwrap());
    assert_eq!(offers(file, &options), expected);
    let catalogue = Catalogue::from_bytes(file, &options).unwrap();
    assert_eq!(catalogue.system(), Some(system));
    assert_eq!(kinds(catalogue.warnings()), file_warnings);
    catalogue.flatten().collect()
}

fn out_of_stock(records: &[Record]) -> Vec<bool> {
    records
        .iter()
        .map(|record| record.product().is_out_of_stock())
        .collect()
}

#[test]
fn shopify() {
    let file = "\
Handle,Title,Vendor,Option1 Value,Option2 Value,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Compare At Price,Cost per item,Status
shirt,Shirt,Loom,S,Red,200,shopify,3,6.00,8.00,2.10,active
shirt,,,,,,,,,,,
card,Gift card,Loom,Default Title,,0,,0,25.00,,,active
shirt,,,L,Red,250,shopify,0,9.00,,2.10,
cap,Cap,Loom,S,,90,shopify,1,5.00,,,archived
cap,,,L,,90,shopify,1,5.00,,,
";
    let expected = [
        "Shirt S / Red 6.00 USD, was 8.00 USD",
        "Gift card 25.00 USD",
        "Shirt L / Red 9.00 USD",
    ];
    let records = assert_reads("Shopify", file, &expected, &["row-skipped"]);
    assert_eq!(out_of_stock(&records), [false, false, true]);
    assert_eq!(records[2].product().brand(), Some("Loom"));
    assert_says(
        &warnings(file, &Options::new())[0],
        "not on sale gets no label: row 6, 7",
    );

    let newer = "Title,URL handle,Description,Option1 value,Price,Compare-at price,Unit price total measure,Unit price total measure unit\n\
                 Oil,oil,<p>Cold</p>,Tin,6.00,8.00,500,ML\n";
    let records = assert_reads("Shopify", newer, &["Oil Tin 6.00 USD, was 8.00 USD"], &[]);
    assert_eq!(records[0].product().quantity(), Some(Quantity::ml(500)));
}

#[test]
fn woocommerce() {
    let file = "\
Type,SKU,Name,Description,Date sale price ends,In stock?,Stock,Sale price,Regular price,Parent,Attribute 1 value(s)
variable,tee,Tee,Soft,,1,,,,,\"Red, Blue\"
variation,tee-r,Tee - Red,,2026-03-31,1,,18,20,tee,Red
variation,tee-b,,,2026-02-28,0,0,18,20,tee,Blue
simple,belt,Belt,,,1,,,55,,Brown
simple,sock,Sock,,,1,,,,,
";
    let expected = [
        "Tee - Red 18.00 USD, was 20.00 USD",
        "Tee Blue 20.00 USD",
        "Belt 55.00 USD",
        "the price is missing",
    ];
    assert_eq!(
        out_of_stock(&assert_reads("WooCommerce", file, &expected, &[])),
        [false, true, false]
    );
}

#[test]
fn square() {
    let file = "\
Token,Item Name,Variation Name,Description,Price,Online Sale Price,Archived,Current Quantity High St,Price High St
a,Coffee,Large,Hot,3.50,2.00,N,8,3.80
b,Scone,Regular,,2.20,,N,0,
c,Flowers,Regular,,variable,,N,,
d,Balm,Regular,,9.00,,Y,,
";
    let found = ["column-ignored", "row-skipped", "row-skipped"];
    let records = assert_reads(
        "Square",
        file,
        &["Coffee Large 3.80 USD", "Scone 2.20 USD"],
        &found,
    );
    assert_eq!(out_of_stock(&records), [false, true]);

    for others in [
        "Price last year,Note,A,B",
        "Price North,Price South,Enabled North,Enabled South",
    ] {
        let file = format!("Item Name,Variation Name,Price,{others}\nTea,Regular,2.00,3.00,,,\n");
        assert_eq!(offers(&file, &Options::new()), ["Tea 2.00 USD"]);
        assert!(warnings(&file, &Options::new())[0].is_serious());
    }
}

#[test]
fn loyverse() {
    let file = "\
Handle,SKU,Name,Sold by weight,Option 1 value,Cost,SKU of included item,Track stock,Price [Main],In stock [Main]
pen,1,Pen,N,Blue,0.40,,Y,1.00,0.000
pen,2,,,Red,0.40,,N,1.20,0.000
set,3,Pen set,N,,0.80,1,N,2.00,
,,,,,,2,,,
";
    let records = assert_reads(
        "Loyverse",
        file,
        &["Pen Blue 1.00 USD", "Pen Red 1.20 USD", "Pen set 2.00 USD"],
        &[],
    );
    assert_eq!(out_of_stock(&records), [true, false, false]);

    let two = "Handle,Name,Track stock,Price [North],Price [South]\npen,Pen,N,1.00,1.20\n";
    assert_says(refusal(two, &Options::new()), "could both hold the price");
    let south = Options::new().column(Field::Price, "Price [South]");
    assert_eq!(offers(two, &south), ["Pen 1.20 USD"]);
}

#[test]
fn magento() {
    let file = "\
sku,store_view_code,product_type,name,description,price,special_price,special_price_from_date,special_price_to_date,qty,is_in_stock
B1,,simple,Bag,<p>Big</p>,34.000000,29.000000,3/15/26,4/2/26,0.0000,1
B1,de,simple,Tasche,,,,,,,
B2,,configurable,Pack,,,,,,0.0000,1
B3,,simple,Tote,,32.000000,24.000000,1/5/26,3/4/26,5.0000,0
";
    let records = assert_reads(
        "Magento",
        file,
        &["Bag 29.00 USD, was 34.00 USD", "Tote 32.00 USD"],
        &[],
    );
    assert_eq!(out_of_stock(&records), [false, true]);
}

#[test]
fn prestashop() {
    let file = "\
Active (0/1);Name *;Price tax included;Tax rules ID;Discount amount;Discount percent;Discount from (yyyy-mm-dd);Discount to (yyyy-mm-dd);Reference #;Quantity;Out of stock
1;Lamp;100;1;;5.5;2026-03-01;2026-03-31;L1;160;1
1;Desk;300;1;50;;2025-03-01;2025-03-31;D1;0;0
";
    let expected = ["Lamp 94.50 USD, was 100.00 USD", "Desk 300.00 USD"];
    let records = assert_reads("PrestaShop", file, &expected, &[]);
    assert_eq!(out_of_stock(&records), [false, true]);
    assert_reads(
        "PrestaShop",
        &file.replace("included", "excluded"),
        &expected,
        &["price-before-tax"],
    );
}

#[test]
fn odoo() {
    let file = "name,default_code,price,standard_price,list_price,uom_id\n\
                Bell,B1,0.0,2.1,6.5,Units\nLentils,L1,0.0,1.2,5.0,kg\n";
    let records = assert_reads(
        "Odoo",
        file,
        &["Bell 6.50 USD", "Lentils 5.00 USD"],
        &["column-ignored"],
    );
    let bases = records
        .iter()
        .map(|record| record.product().sold_by_weight());
    assert_eq!(Vec::from_iter(bases), [None, Some(UnitBase::Kilogram)]);

    let labelled = "Internal Reference,Name,Sales Price,Cost\nB1,Bell,6.50,2.10\n";
    assert_reads("Odoo", labelled, &["Bell 6.50 USD"], &[]);
}

#[test]
fn google_merchant() {
    let file = "id\ttitle\tdescription\tavailability\tprice\tsale_price\tunit_pricing_measure\tunit_pricing_base_measure\n\
                7\tOil\tCold\tout_of_stock\t4.99 EUR\t3.49 EUR\t750ml\t100ml\n";
    let records = assert_reads(
        "Google Merchant",
        file,
        &["Oil 3.49 EUR, was 4.99 EUR"],
        &[],
    );
    let oil = records[0].product();
    assert_eq!((oil.sku(), oil.is_out_of_stock()), (Some("7"), true));
    assert_eq!(
        (oil.quantity(), oil.unit_base()),
        (Some(Quantity::ml(750)), Some(UnitBase::HundredMillilitres))
    );
}

#[test]
fn an_israeli_price_list() {
    let file = "שם מוצר,כמות,יחידת מידה,יחידת כמות,מחיר (₪),מחיר ליחידה (₪),שקיל\n\
                A,250.00,100 גרם,גרם,10.0,4.0,0\nB,1.00,1קילוגרם,קילוגרם,5.9,5.9,1\n";
    let records = assert_reads(
        "an Israeli price list",
        file,
        &["A 10.00 ILS", "B 5.90 ILS"],
        &[],
    );
    assert_eq!(
        records[0].product().unit_base(),
        Some(UnitBase::HundredGrams)
    );
    assert_eq!(
        records[1].product().sold_by_weight(),
        Some(UnitBase::Kilogram)
    );
}
