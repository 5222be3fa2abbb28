//! `shelfink layout`, `--layout` and `drawn`.

use serde_json::{Value, json};

use crate::Desk;

const TEA: &str = "name,price,multi_buy,currency,Valid until\nTea,2.29,3 for 5.00,EUR,31 Jan\n";

fn first_label(desk: &Desk, folder: &str) -> Value {
    let report: Value =
        serde_json::from_slice(desk.read(&format!("{folder}/report.json")).as_ref()).unwrap();
    report["labels"][0].clone()
}

#[test]
fn a_printed_template_draws_what_the_built_in_one_does_as_source_or_compiled() {
    let desk = Desk::with(TEA);
    let shown = desk.command("layout show auto").output().unwrap();
    desk.write("auto.kdl", shown.stdout);
    desk.run("layout build auto.kdl --out auto.bin", 0);
    desk.run("render in.csv --out built-in", 0);
    let png = |folder: &str| std::fs::read(desk.path(&format!("{folder}/00002.png"))).unwrap();
    for layout in ["auto.kdl", "auto.bin"] {
        desk.run(&format!("render in.csv --layout {layout} --out own"), 0);
        assert_eq!(png("own"), png("built-in"));
    }
}

#[test]
fn the_report_says_what_is_drawn_and_where() {
    let desk = Desk::with(TEA);
    desk.write(
        "own.kdl",
        "text \"Until {field.valid_until}\" padding=10 name=\"date\"",
    );
    desk.run("render in.csv --layout own.kdl --strict", 0);
    let drawn = &first_label(&desk, "labels")["drawn"][0];
    assert_eq!(
        [&drawn["part"], &drawn["text"]],
        [&json!("date"), &json!("Until 31 Jan")]
    );
    assert!((10..13).contains(&drawn["bounds"][0].as_i64().unwrap()));
}

#[test]
fn a_sign_needs_no_price_and_a_missing_field_fails_strict() {
    let desk = Desk::with("name,floor\nLighthouse,2\n");
    desk.write("sign.kdl", "text \"{name} · {field.flor}\"");
    desk.run("render in.csv --layout sign.kdl", 0)
        .says("field.flor");
    desk.run("render in.csv --layout sign.kdl --strict", 1);
}

#[test]
fn a_wrong_or_damaged_layout_is_status_2_and_no_source_is_overwritten() {
    let desk = Desk::with(TEA);
    desk.write("wrong.kdl", "column {\n  prise\n}");
    desk.run("render in.csv --layout wrong.kdl", 2)
        .says("wrong.kdl:2:3");
    desk.write("damaged.bin", "SLAY and no more of it");
    desk.run("render in.csv --layout damaged.bin", 2)
        .says("damaged");
    desk.write("own.kdl", "price");
    desk.run("layout build own.kdl --out own.kdl", 2)
        .says("would be lost");
}
