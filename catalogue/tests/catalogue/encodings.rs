//! Excel's plain "CSV", in a Windows code page.

use encoding_rs::{Encoding, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254};
use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::Locale;

use crate::{assert_says, summary};

#[track_caller]
fn assert_detects(encoding: &'static Encoding, start: &str, name: &str, options: &Options) {
    let file = format!("name;price\n{start}{name};2\n");
    let catalogue = Catalogue::from_bytes(encoding.encode(&file).0, options).unwrap();
    assert_says(&catalogue.warnings()[0], encoding.name());
    assert_eq!(catalogue.last().unwrap().unwrap().product().name(), name);
}

#[test]
fn enough_text_tells_its_code_page() {
    for (encoding, name) in [
        (WINDOWS_1252, "Crème fraîche"),
        (WINDOWS_1251, "Молоко пастеризованное отборное"),
        (SHIFT_JIS, "北海道のおいしい牛乳とバター"),
    ] {
        assert_detects(encoding, "", name, &Options::new());
    }
}

#[test]
fn the_locale_tells_that_of_a_few_letters() {
    assert_detects(
        WINDOWS_1250,
        "",
        "Čaj",
        &Options::new().locale(Locale::CS_CZ),
    );
    assert_detects(
        WINDOWS_1254,
        "",
        "Yoğurt",
        &Options::new().locale(Locale::TR_TR),
    );
}

#[test]
fn the_first_accent_may_come_late() {
    let start = format!("{};1\n", "a".repeat(60_000)).repeat(40);
    assert_detects(WINDOWS_1252, &start, "Crème fraîche", &Options::new());
}

#[test]
fn where_nothing_is_sure_the_rows_that_need_an_encoding_are_rejected() {
    let few_letters = WINDOWS_1251.encode("name;price\nМолоко;1\nTea;2\n").0;
    let stray_byte = b"name;price\nCaf\xe9;1\nTh\xc3\xa9;2\n";
    for file in [&*few_letters, stray_byte] {
        let rows = summary(file, &Options::new());
        assert_says(&rows[0], "--encoding");
        assert_says(&rows[1], "2.00 USD");
    }
}
