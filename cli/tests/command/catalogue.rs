//! The options that say how to read a catalogue, and what is said about it.

use serde_json::json;

use crate::Desk;

#[test]
fn the_summary_says_how_the_file_was_read() {
    let desk = Desk::with("Title,Regular price,Sale price,Sale end\nHat,20.00,18.00,2026-03-20\n");
    desk.run("render in.csv --strict --date 2026-03-20", 0)
        .says(r#"columns: name="Title", price="Regular price", sale_price="Sale price""#)
        .says("USD is assumed; give --locale or --currency")
        .says("prices: those of 2026-03-20");
    assert_eq!(desk.reported("labels", "/price"), json!([1800]));
    desk.run("render in.csv --date 2026-03-21", 0);
    assert_eq!(desk.reported("labels", "/price"), json!([2000]));
    desk.run("render in.csv --date 21/3/26", 2)
        .says("2026-12-31");
}

#[test]
fn a_warning_that_puts_the_labels_in_doubt_fails_strict() {
    for (file, kind) in [
        ("name,price,aisle\nTea,1,99\nJam,2,49\n", "prices-whole"),
        (
            "name,price,weekend price\nTea,1.99,1.49\n",
            "price-column-ignored",
        ),
        ("Artikel,price\nTea,1.99\n", "name-column-missing"),
    ] {
        let desk = Desk::with(file);
        desk.run("render in.csv", 0).says(kind);
        desk.run("render in.csv --strict", 1).says("in doubt");
        desk.run(&format!("render in.csv --strict --ignore {kind}"), 0);
    }
    let desk = Desk::with("name,price,cost price\nTea,1.99,1.10\n");
    desk.run("render in.csv --strict", 0).says("cost price");
}

#[test]
fn options_can_live_in_a_file_and_the_command_line_wins() {
    let desk = Desk::with("name;VK brutto;B;quantity;EAN\nTea;189;250;500;2001234567890\n");
    let options = "# Till export\r\n--locale de-DE\r\n--column price=\"VK brutto\"\r\n\r\n\
                   --minor-units\r\n--unit=quantity=g\r\n--drop-bad-barcodes\r\n";
    desk.write("in.csv.options", options);
    desk.run("render in.csv", 0).says("options: in.csv.options");
    assert_eq!(
        desk.reported("labels", "/unit_price_text"),
        json!(["3,78\u{a0}€ / kg"])
    );
    desk.run("render in.csv --column price=B --currency CHF", 0);
    assert_eq!(desk.reported("labels", "/price"), json!([250]));
    assert_eq!(desk.reported("labels", "/currency"), json!(["CHF"]));

    desk.write("other", "--locale de-DE\n--out elsewhere\n");
    desk.run("render in.csv --options other", 2)
        .says("other: line 2: unexpected argument '--out'");
    desk.run("render in.csv --options none", 2)
        .says("error: none: ");
}

#[test]
fn a_bin_label_needs_no_price() {
    let desk = Desk::with("name,bin,sku\nBolt,A-07-3,HB-0840\n");
    desk.run("render in.csv", 2).says("no price column");
    desk.run("render in.csv --template bin --panel GDEM029C90", 0);
    assert_eq!(desk.reported("labels", "/price"), json!([null]));
}
