//! Writes the manual's list of panels from the descriptors, and checks that it is current.

use shelfink::panels;

use super::products::{LEFT_OUT, PRODUCTS, Product, why_left_out};
use super::table::{self, Row, diagonal_inches};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/panel-list.md");

fn markdown(rows: &[Row]) -> String {
    let mut lines: Vec<_> = rows
        .iter()
        .map(|row| format!("| {} |\n", row.join(" | ")))
        .collect();
    lines.insert(1, "|---".repeat(rows[0].len()) + "|\n");
    lines.concat()
}

fn page() -> String {
    let mut all = panels::ALL.to_vec();
    let tenths = |panel| (10.0 * diagonal_inches(panel)).round() as u32;
    all.sort_by_key(|&panel| (tenths(panel), panel.name()));
    let mut rows = table::panels(&all);
    rows[0].insert(1, "Size".into());
    for (row, &panel) in rows[1..].iter_mut().zip(&all) {
        row.insert(1, format!("{:.1}\"", diagonal_inches(panel)));
    }
    let left_out = LEFT_OUT
        .iter()
        .map(|(why, names)| format!("| {} | {why} |\n", names.join(", ")));
    format!(
        "# List of panels

<!-- Generated: SHELFINK_UPDATE=1 cargo test -p shelfink-cli --bin shelfink manual -->

There are {} descriptors, none of which this project has tried on glass. [Panels](panels.md) explains the columns. In Rust, a panel is
`shelfink::panels::` and its name in capitals, with `_` for `-`.

{}
## Products

A version label, or the marking on the glass or its cable, outranks this table: makers change the glass without renaming a product.

{}
## Left out

| Panels | Why |
|---|---|
{}",
        all.len(),
        markdown(&rows),
        markdown(&table::products(PRODUCTS.iter())),
        left_out.collect::<String>(),
    )
}

#[test]
fn the_manual_lists_the_descriptors_as_they_are() {
    if std::env::var_os("SHELFINK_UPDATE").is_some() {
        std::fs::write(PAGE, page()).unwrap();
    }
    let is_current = std::fs::read_to_string(PAGE).unwrap() == page();
    assert!(is_current, "run again with SHELFINK_UPDATE=1");
}

#[test]
fn each_panel_that_is_named_is_either_shipped_or_left_out() {
    let sold = PRODUCTS.iter().flat_map(|Product(_, _, glass)| *glass);
    let names = sold.chain(LEFT_OUT.iter().flat_map(|(_, names)| *names));
    let is_wrong = |name: &&&str| panels::named(name).is_some() == why_left_out(name).is_some();
    assert_eq!(names.filter(is_wrong).collect::<Vec<_>>(), [&""; 0]);
}
