use std::fs::File;
use std::io;

use embedded_graphics::prelude::Size;
use serde_json::json;
use shelfink::panels;
use shelfink_snapshots::Picture;
use shelfink_widgets::{Locale, Money, Product, Quantity, ShelfLabel};

use crate::{Desk, GOOD, finish};

#[test]
fn a_label_is_the_one_that_firmware_draws() {
    let desk = Desk::with(GOOD);
    desk.run("render in.csv --locale de-DE", 0)
        .says("3 rendered, 0 rejected");
    assert_eq!(
        desk.listing(),
        ".shelfink 00002.png 00003.png 00004.png index.html report.json"
    );

    let milk = Product::new("Milk", Money::eur(189)).with_quantity(Quantity::ml(750));
    let mut label = ShelfLabel::new(
        milk.with_gtin("2001234567893".parse().unwrap()),
        Locale::DE_DE,
    );
    let expected = Picture::render(&mut label, panels::GDEH0213Z19).unwrap();
    assert_eq!(desk.picture("labels/00002.png"), expected);

    assert_eq!(desk.reported("labels", "/price"), json!([189, 179, 799]));
    let unit_price = desk.reported("labels", "/unit_price_text")[0].to_string();
    assert_eq!(unit_price.replace('\u{a0}', " "), r#""2,52 € / l""#);
}

#[test]
fn panel_rotation_template_and_fonts_change_the_label() {
    let desk = Desk::with("name,price,was\nΓάλα,1.89,2.49\n牛乳,2,");
    let picture = |options: &str| {
        desk.run(format!("render in.csv {options}").trim(), 0);
        desk.picture("labels/00002.png")
    };
    assert_eq!(picture("--rotation 180").size(), Size::new(104, 212));
    assert_eq!(picture("--panel gdeh042z96").size(), Size::new(400, 300));
    assert_eq!(picture("--template PROMOTION"), picture(""));
    assert_ne!(picture("--template regular"), picture(""));

    for (fonts, lacks) in [
        ("latin", [true, true]),
        ("european", [false, true]),
        ("cjk", [false, false]),
    ] {
        picture(&format!("--fonts {fonts}"));
        let notes = desk.reported("labels", "/notes");
        assert_eq!(
            [0, 1].map(|row| notes[row].to_string().contains("glyph-missing")),
            lacks
        );
    }
}

#[test]
fn the_summary_names_the_fonts_that_have_a_missing_character() {
    for (names, fonts) in [
        ("חלב", "hebrew"),
        ("น้ำ 🍋", "thai"),
        ("牛", "cjk"),
        ("ماء,1\n牛", "all"),
    ] {
        let desk = Desk::with(&format!("name,price\n{names},1.50"));
        desk.run("render in.csv --currency EUR", 0)
            .says(&format!("hint: --fonts {fonts} has the missing U+"));
        for fonts in [fonts, "all"] {
            desk.run(&format!("render in.csv --currency EUR --fonts {fonts}"), 0);
            let notes = format!("{:?}", desk.reported("labels", "/notes"));
            assert!(!notes.contains("script-unsupported"), "{notes}");
            assert_eq!(notes.contains("glyph-missing"), names.contains('🍋'));
        }
    }
}

#[test]
fn a_bad_row_is_named_and_the_rest_are_rendered() {
    let desk = Desk::with("name,price,EAN\nA,1.50,\nB,dear,\nC,2,2001234567890\nD,3,");
    desk.run("render in.csv", 1)
        .says(r#"error: in.csv: row 3, column "price": "dear""#)
        .says(r#"error: in.csv: row 4, column "EAN""#)
        .says("2 rendered, 2 rejected");
    assert_eq!(
        desk.reported("labels", "/file"),
        json!(["00002.png", "00005.png"])
    );
    assert_eq!(desk.reported("rejected", "/row"), json!([3, 4]));
}

#[test]
fn the_default_locale_does_not_settle_an_ambiguous_price() {
    let desk = Desk::with("name;price\nSofa;1,234");
    desk.run("render in.csv", 2)
        .says("--locale")
        .says("every row was rejected");
    desk.run("render in.csv --locale en-US", 0);
    assert_eq!(desk.reported("labels", "/price"), json!([123_400]));
}

#[test]
fn reading_options_reach_the_reader() {
    let desk = Desk::with("");
    desk.write("in.csv", b"name;VK\nCaf\xe9;2,50");
    desk.run(
        "render in.csv --column price=VK --encoding windows-1252 --currency chf",
        0,
    );
    assert_eq!(desk.reported("labels", "/name"), json!(["Café"]));
    assert_eq!(desk.reported("labels", "/currency"), json!(["CHF"]));
}

#[test]
fn strict_fails_on_any_note_that_is_not_ignored() {
    let desk = Desk::with("name,price,gtin\nMilk,1.89,2001234567893");
    desk.run("render in.csv", 0)
        .says("1  barcode-below-gs1-size");
    desk.run("render in.csv --strict", 1)
        .says("note: in.csv: row 2: barcode modules");
    assert_eq!(desk.reported("labels", "/row"), json!([2]));
    desk.run("render in.csv --strict --ignore barcode-below-gs1-size", 0);
}

#[test]
fn a_rail_holds_consecutive_products() {
    let desk = Desk::with("name,price\nA,1\nB,2\nC,x\nD,3\nE,4\nF,5");
    desk.run("render in.csv --template rail --panel GDEM1085T41", 1);
    let files = [
        "00002.png",
        "00002.png",
        "00002.png",
        "00002.png",
        "00007.png",
    ];
    assert_eq!(desk.reported("labels", "/file"), json!(files));
    desk.run(
        "render in.csv --template rail --panel GDEM1085T41 --places 2",
        1,
    );
    assert_eq!(
        desk.listing(),
        ".shelfink 00002.png 00005.png 00007.png index.html report.json"
    );
}

#[test]
fn a_mistake_is_explained_and_nothing_is_written() {
    let desk = Desk::with(GOOD);
    desk.write("empty.csv", "");
    desk.write("typo.csv", "name,prise\nMilk,1");
    for (arguments, message) in [
        ("render missing.csv", "error: missing.csv: "),
        ("render .", "error: .: "),
        (
            "render empty.csv",
            "empty.csv: the catalogue has no products",
        ),
        ("render typo.csv", "prise"),
        (
            "render in.csv --panel gdeh213z19",
            "did you mean GDEH0213Z19?",
        ),
        ("render in.csv --template loyalyt", "did you mean loyalty?"),
        (
            "render in.csv --column prize=VK",
            r#"did you mean "price"?"#,
        ),
        ("render in.csv --column VK", "FIELD=HEADER"),
        ("render in.csv --rotation 45", "0, 90, 180 and 270"),
        ("render in.csv --locale xx", "de-DE"),
        ("render in.csv --places 2", "--places needs --template rail"),
        ("render in.csv --out in.csv", "error: in.csv: "),
        ("simulate in.csv --buffer 25", "needs at least 26 bytes"),
    ] {
        desk.run(arguments, 2).says(message);
        assert!(!desk.path("labels").exists(), "{arguments}");
    }
    assert_eq!(desk.read("in.csv"), GOOD);
}

#[test]
fn a_dash_reads_standard_input() {
    let desk = Desk::with("name,price\nA,1\nB,x");
    let input = File::open(desk.path("in.csv")).unwrap();
    finish(desk.command("render -").stdin(input), 1).says("standard input: row 3");
    assert_eq!(desk.reported("labels", "/name"), json!(["A"]));
}

#[test]
fn closed_pipes_change_neither_the_work_nor_the_status() {
    let desk = Desk::with("name,price\nA,x\nB,1");
    for (arguments, expected) in [("render in.csv", 1), ("render none.csv", 2), ("panels", 0)] {
        let closed = || io::pipe().unwrap().1;
        let status = desk
            .command(arguments)
            .stdout(closed())
            .stderr(closed())
            .status();
        assert_eq!(status.unwrap().code(), Some(expected), "{arguments}");
    }
    assert_eq!(desk.reported("labels", "/name"), json!(["B"]));
}

#[test]
fn panels_lists_each_panel_with_its_evidence() {
    let output = Desk::with("").command("panels").output().unwrap();
    let table = String::from_utf8(output.stdout).unwrap();
    for panel in panels::ALL {
        let line = table
            .lines()
            .find(|line| line.split(' ').next() == Some(panel.name()));
        assert!(line.unwrap().ends_with(&panel.evidence().to_string()));
    }
}
