//! `push --out`. Over a port, it is checked against the emulated firmware.

use std::fs;

use shelfink_messages::serial::{Arrival, Deframer};
use shelfink_messages::{LayoutChoice, LayoutId, Listing, Message};
use shelfink_widgets::Money;

use crate::{Desk, GOOD};

const OWN: &str = "name,price,score,supplier\nOats,1.29,B,Secret Ltd\n";

fn frames(desk: &Desk, file: &str) -> Vec<Vec<u8>> {
    let mut deframer = Deframer::new();
    let bytes = fs::read(desk.path(file)).unwrap().into_iter();
    let frames = bytes.filter_map(|byte| match deframer.push(byte)? {
        Arrival::Frame(frame) => Some(frame.to_vec()),
        other => panic!("{other:?}"),
    });
    frames.collect()
}

fn listing(frame: &[u8]) -> Listing<'_> {
    match Message::decode(frame) {
        Ok(Message::Product(listing)) => listing,
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_later_price_applies_to_its_own_product_and_no_other() {
    let desk = Desk::with(GOOD);
    desk.run("push in.csv --row 2 --locale en-IE --out milk", 0);
    desk.run("push in.csv --row 4 --built-in --sequence 5 --out oil", 0);
    desk.run("push in.csv --row 3 --price-only --out price", 0);
    let [milk, oil, price] = ["milk", "oil", "price"].map(|file| frames(&desk, file).concat());
    let (milk, oil) = (listing(&milk), listing(&oil));
    assert_eq!(
        (milk.locale(), milk.layout()),
        ("en-IE", LayoutChoice::Unchanged)
    );
    assert_eq!((oil.sequence(), oil.layout()), (5, LayoutChoice::BuiltIn));

    let Ok(Message::Price(change)) = Message::decode(&price) else {
        panic!("no price");
    };
    assert_eq!(
        change.after(Some(&milk)).unwrap().product().price(),
        Money::eur(179)
    );
    assert!(change.after(Some(&oil)).is_err());
    assert!(fs::read(desk.path("price")).unwrap().len() <= 24);
}

#[test]
fn own_fields_are_sent_when_asked_for_and_named_when_not() {
    let desk = Desk::with(OWN);
    desk.run("push in.csv --row 2 --field score --out sent", 0)
        .says("not sent: supplier;");
    let sent = frames(&desk, "sent").concat();
    let fields: Vec<_> = listing(&sent).product().fields().iter().collect();
    assert_eq!(fields, [("score", "B")]);
}

#[test]
fn a_layout_goes_first_and_brings_only_the_fields_that_it_reads() {
    let desk = Desk::with(OWN);
    let source = r#"column { text "{name} {field.score}"; price weight=1; }"#;
    desk.write("own.kdl", source);
    desk.run(
        "push in.csv --row 2 --layout own.kdl --panel gdeh042z96 --out sent",
        0,
    );

    let sent = frames(&desk, "sent");
    let (product, pieces) = sent.split_last().unwrap();
    let bytes = pieces
        .iter()
        .flat_map(|frame| match Message::decode(frame) {
            Ok(Message::Piece(piece)) => piece.bytes(),
            other => panic!("{other:?}"),
        });
    let bytes: Vec<u8> = bytes.copied().collect();
    assert_eq!(bytes, shelfink_layouts::compile(source).unwrap().as_bytes());
    assert_eq!(
        listing(product).layout(),
        LayoutChoice::Sent(LayoutId::of(&bytes).unwrap())
    );
    assert!(
        listing(product)
            .product()
            .fields()
            .iter()
            .eq([("score", "B")])
    );
}

#[test]
fn what_cannot_be_sent_is_told_its_cause_and_writes_nothing() {
    let long = "x".repeat(250);
    let desk = Desk::with(&format!("name,price,a,b\nTea,soon\nTea,1,{long},{long}\n"));
    for (options, cause) in [
        ("--row 2 --out sent", "row 2, column"),
        ("--row 1 --out sent", "they are in rows 2 to 3"),
        (
            "--row 3 --field a --field b --out sent",
            "at most 480 bytes",
        ),
        ("--row 3 --field c --out sent", "no such field"),
        ("--row 3 --layout none.kdl --out sent", "none.kdl"),
        ("--row 3 --out in.csv", "never overwritten"),
        ("--row 3 --port none", "cannot open the port"),
        ("--row 3 --port none --out sent", "cannot be used with"),
        ("--row 3", "--port"),
    ] {
        desk.run(&format!("push in.csv {options}"), 2).says(cause);
        assert!(!desk.path("sent").exists() && !desk.path("none").exists());
    }
}
