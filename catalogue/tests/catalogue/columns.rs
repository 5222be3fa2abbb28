use shelfink_catalogue::{Catalogue, Encoding, Field, Options};

use crate::{assert_says, kinds, refusal, summary};

#[test]
fn a_mapping_overrules_the_usual_headers() {
    let options = Options::new()
        .column(Field::Price, "vk_brutto")
        .column(Field::Name, "Code");
    let file = "code;Price;VK Brutto\nTea;1,10;2,49\n";
    assert_eq!(summary(file, &options), ["2 Tea 2.49 USD"]);
}

#[test]
fn a_missing_column_gets_a_hint() {
    let none = Options::new();
    assert_says(
        refusal("name,prise\nTea,2\n", &none),
        "did you mean \"prise\"?",
    );
    assert_says(
        refusal("Title\nArtikel;VK\nTee;2\n", &none),
        "--column price=",
    );
    assert_says(
        refusal("Artikel;VK\nTee;2,49\n", &none),
        "row 1 has \"Artikel\", \"VK\"",
    );

    let mapped = Options::new().column(Field::Brand, "Marek");
    assert_says(
        refusal("Marke,price\nLeaf,2\n", &mapped),
        "did you mean \"Marke\"?",
    );
}

#[test]
fn a_mistyped_field_or_encoding_gets_a_hint() {
    assert_eq!("Old Price".parse(), Ok(Field::PriorPrice));
    assert_says(
        "prcie".parse::<Field>().unwrap_err(),
        "did you mean \"price\"?",
    );
    assert_says("ansi".parse::<Encoding>().unwrap_err(), "windows-1252");
}

#[test]
fn only_an_unknown_column_that_seems_misspelt_is_remarked_on() {
    let file = "price,date,quantity_text,country,loyality price\n2,,,,1\n";
    let catalogue = Catalogue::from_bytes(file, &Options::new()).unwrap();
    assert_eq!(kinds(catalogue.warnings()), ["column-ignored"]);
    assert_says(&catalogue.warnings()[0], "did you mean \"loyalty_price\"?");
}

#[test]
fn two_columns_for_one_amount_need_a_choice() {
    let file = "price,retail price\n1,2\n";
    assert_says(
        refusal(file, &Options::new()),
        "A (\"price\") and B (\"retail price\")",
    );
    assert_says(
        refusal("name,price,Name\na,1,b\n", &Options::new()),
        "could both hold the name",
    );

    let chosen = Options::new().column(Field::Price, "retail price");
    assert_eq!(summary(file, &chosen), ["2  2.00 USD"]);
}

#[test]
fn the_more_telling_of_two_headers_wins() {
    let file = "description,code,name,ean,price\nLoose leaf,T-1,Tea,2001234567893,2\n";
    assert_eq!(summary(file, &Options::new()), ["2 Tea 2.00 USD"]);
    let catalogue = Catalogue::from_bytes(file, &Options::new()).unwrap();
    assert_eq!(kinds(catalogue.warnings()), ["column-ignored"; 2]);
}

#[test]
fn a_second_table_with_other_columns_is_refused() {
    let file = "name,price,was\nTea,2,3\n\nname,was,price\nJam,5,4\n";
    assert_says(
        refusal(file, &Options::new()),
        "row 4 is a header unlike the one in row 1",
    );
}

#[test]
fn a_product_above_the_header_is_remarked_on() {
    let catalogue = Catalogue::from_bytes("Jam,4.00\nname,price\nTea,2.00\n", &Options::new());
    assert_eq!(kinds(catalogue.unwrap().warnings()), ["row-ignored"]);
}
