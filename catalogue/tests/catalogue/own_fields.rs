use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::Fields;

use crate::{
    only_row,
    xlsx::{DATE_STYLE, number, workbook},
};

#[track_caller]
fn assert_fields(file: impl AsRef<[u8]>, expected: &[(&str, &str)]) {
    let record = only_row(file, &Options::new()).unwrap();
    assert_eq!(record.product().fields(), Fields::new(expected));
}

#[test]
fn an_unknown_column_is_a_field_named_after_its_header() {
    let file = "name, Valid  until ,price,Weight (kg),Größe,größe,#,Empty\n\
                Tea,31.12.,2.00,\"a=1\nb=2\",L,XL,7,\n";
    assert_eq!(
        Catalogue::from_bytes(file, &Options::new())
            .unwrap()
            .own_fields(),
        ["valid_until", "weight_kg", "größe", "größe_2", "empty"]
    );
    assert_fields(
        file,
        &[
            ("valid_until", "31.12."),
            ("weight_kg", "a=1 b=2"),
            ("größe", "L"),
            ("größe_2", "XL"),
        ],
    );
}

#[test]
fn a_workbook_gives_dates_and_not_their_serial_numbers() {
    let (day, noon) = (number("46143", DATE_STYLE), number("46143.5", DATE_STYLE));
    assert_fields(
        workbook(&format!("price|until|at|facings\n2|{day}|{noon}|3")),
        &[
            ("until", "2026-05-01"),
            ("at", "2026-05-01 12:00"),
            ("facings", "3"),
        ],
    );
}

#[test]
fn json_gives_its_plain_values() {
    assert_fields(
        r#"[{"price": 2, "Score": "B", "facings": 3, "tags": ["a"], "organic": true}]"#,
        &[("score", "B"), ("facings", "3"), ("organic", "true")],
    );
}
