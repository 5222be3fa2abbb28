use shelfink_catalogue::{Catalogue, Encoding, Field, Options};

use crate::{assert_says, kinds, offers, only_row, refusal, summary, warnings};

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

#[test]
fn headers_are_known_in_other_languages_with_or_without_their_accents() {
    for header in [
        "Bezeichnung;Verkaufspreis;Aktionspreis",
        "LIBELLE;Prix de vente TTC;Prix promo",
        "NÁZEV;Cena;Akcni cena",
        "ÜRÜN ADI;SATIŞ FİYATI;İndirimli fiyat",
        "Наименование;Цена;Цена со скидкой",
        "ΟΝΟΜΑ;ΤΙΜΗ;ΤΙΜΗ ΠΡΟΣΦΟΡΑΣ",
        "商品名;販売価格;特価",
        "Name*;Price*;Special price",
    ] {
        let file = format!("{header}\nTea;3,00;2,50\n");
        assert_eq!(
            offers(&file, &Options::new()),
            ["Tea 2.50 USD, was 3.00 USD"],
            "{header}"
        );
        assert_eq!(warnings(&file, &Options::new()), [], "{header}");
    }
}

#[test]
fn a_usual_header_beats_any_other() {
    let file =
        "Preis;Preisliste\nBezeichnung;name;Preis;price;price_cents\nTee;Tea;1,00;2,00;200\n";
    assert_eq!(offers(file, &Options::new()), ["Tea 2.00 USD"]);
    assert_says(
        refusal("Preis;Verkaufspreis\n1;2\n", &Options::new()),
        "could both hold",
    );
}

#[test]
fn a_hint_lists_every_candidate_and_never_a_cost_or_a_date() {
    let file =
        "name,Cost price,Price valid from,Price A,Einkaufspreis,Price B\nTea,1,2026-01-01,2,1,3\n";
    assert_says(
        refusal(file, &Options::new()),
        "it may be one of \"Price A\", \"Price B\". Name",
    );
    let message = refusal("name,standard_price,price date\nTea,1,\n", &Options::new());
    assert_says(message, "row 1 has \"name\". Name");
}

#[test]
fn a_price_column_of_zeros_is_refused_beside_a_likelier_one() {
    let file = "name,price,cost price,list_price\nTea,0.0,1.0,5.0\n";
    assert_says(
        refusal(file, &Options::new()),
        "may be in \"list_price\". Name",
    );
    let chosen = Options::new().column(Field::Price, "list_price");
    assert_eq!(offers(file, &chosen), ["Tea 5.00 USD"]);
}

#[test]
fn an_unused_column_that_looks_like_a_price_is_named() {
    for (header, cell, is_serious) in [
        ("Weekend price", "3", Some(true)),
        ("Angebot", "3,49", Some(true)),
        ("Discount", "10%", Some(true)),
        ("Week 12", "3,49 €", Some(true)),
        ("Cost price", "1,10", Some(false)),
        ("Online sale price", "3,49", Some(false)),
        ("Next price", "", Some(false)),
        ("Week 12", "3,49", Some(false)),
        ("Price date", "31.12.2026", None),
        ("Show price", "1", None),
        ("Sales", "120", None),
        ("Weight", "0,46", None),
    ] {
        let found = warnings(
            format!("name;price;{header}\nTea;4,00;{cell}\n"),
            &Options::new(),
        );
        assert_eq!(
            found.first().map(|warning| warning.is_serious()),
            is_serious,
            "{header}"
        );
        found
            .iter()
            .for_each(|warning| assert_says(warning, header));
    }
}

#[test]
fn a_column_can_be_turned_off() {
    let file = "name,price,sale_price,quantity,unit\nPotatoes,1.20,0.99,35,kg\n";
    let off = [Field::SalePrice, Field::Quantity, Field::Unit];
    let options = off
        .into_iter()
        .fold(Options::new(), |options, field| options.column(field, ""));
    let catalogue = Catalogue::from_bytes(file, &options).unwrap();
    assert_eq!(
        Vec::from_iter(catalogue.columns()),
        [(Field::Name, "name"), (Field::Price, "price")]
    );
    assert_eq!(kinds(catalogue.warnings()), ["column-ignored"]);
    assert_eq!(offers(file, &options), ["Potatoes 1.20 USD"]);
}

#[test]
fn a_price_is_optional_only_when_the_options_say_so() {
    let optional = Options::new().optional_price(true);
    for file in [
        "name,bin\nBolt,A-7\n",
        "name,bin,price\nBolt,A-7,\n",
        r#"{"name": "North", "items": [{"name": "Bolt", "bin": "A-7"}]}"#,
    ] {
        let record = only_row(file, &optional).unwrap();
        assert_eq!(
            (record.product().has_price(), record.product().bin()),
            (false, Some("A-7"))
        );
    }
    assert_says(
        refusal("name,bin\nBolt,A-7\n", &Options::new()),
        "no price column",
    );
}
