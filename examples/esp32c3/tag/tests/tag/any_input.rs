use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use shelfink::panels::GDEH0213Z19;

use crate::shelf::{Shelf, milk};

fn field() -> impl Strategy<Value = Vec<u8>> {
    let word = "name|brand|quantity|gtin|currency|price|was|card|help|status|PRICE|";
    let value = prop_oneof![
        "[0-9]{1,4}(\\.[0-9]{1,3})?",
        "[0-9]{8,22}",
        "([0-9]{1,6} x )?[0-9.]{1,11} ?(g|kg|ml|l|oz)",
        "EUR|JPY|KWD|2001234567893",
        "\\PC{0,70}",
    ];
    prop_oneof![
        8 => (word, value).prop_map(|(word, value)| format!("{word} {value}").into_bytes()),
        1 => prop::collection::vec(any::<u8>(), 0..250),
    ]
}

fn line() -> impl Strategy<Value = Vec<u8>> {
    let valid_start = "|price [1-9]\\.[0-9]{2};|name \\PC{1,40};price [0-9]{1,9};";
    (valid_start, prop::collection::vec(field(), 0..3))
        .prop_map(|(start, fields)| [start.into_bytes(), fields.join(&b';')].concat())
}

proptest! {
    #![proptest_config(Config {
        cases: 1000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn nothing_panics_and_only_an_accepted_line_reaches_the_panel(
        lines in prop::collection::vec(line(), 1..4),
    ) {
        let mut shelf = Shelf::started(&GDEH0213Z19);
        let visit = shelf.visit([&lines.join(&b'\n')[..], b"\nstatus\nsleep 1\n"].concat());
        visit.assert_said("showing:");
        prop_assert!(!visit.said("fault:"));
        if !visit.said("accepted:") {
            prop_assert_eq!(visit.spi_bytes, 0);
            shelf.assert_shows(milk(189));
        }
    }
}
