//! However a catalogue was saved, it gives the same products.

use std::io::{self, Read};

use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::{Money, Product, Quantity};

use crate::{read, xlsx};

const CLEAN: &str = "\
name,price,currency,gtin,quantity
Crème fraîche,1.89,EUR,2001234567893,0.75 l
Espresso machine,1234.50,EUR,042100005264,
";

#[track_caller]
fn assert_clean_with(file: impl AsRef<[u8]>, options: &Options) {
    let expected = [
        Product::new("Crème fraîche", Money::eur(189))
            .with_gtin("2001234567893".parse().unwrap())
            .with_quantity("0.75 l".parse::<Quantity>().unwrap()),
        Product::new("Espresso machine", Money::eur(123_450))
            .with_gtin("042100005264".parse().unwrap()),
    ];
    let catalogue = Catalogue::from_bytes(file, options).unwrap();
    assert_eq!(catalogue.warnings(), []);
    let records: Vec<_> = catalogue.map(Result::unwrap).collect();
    assert_eq!(
        Vec::from_iter(records.iter().map(|record| record.product())),
        expected
    );
    assert!(records.iter().all(|record| record.warnings().is_empty()));
}

#[track_caller]
fn assert_clean(file: impl AsRef<[u8]>) {
    assert_clean_with(file, &Options::new());
}

#[track_caller]
fn assert_clean_with_cell(cell: &str, spellings: &[&str]) {
    assert!(CLEAN.contains(cell));
    for spelling in spellings {
        assert_clean(CLEAN.replace(cell, &format!("\"{}\"", spelling.replace('"', "\"\""))));
    }
}

#[test]
fn a_file_and_a_stream_that_trickles() {
    struct Trickle<'a>(&'a [u8]);
    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.by_ref().take(1).read(buffer)
        }
    }
    let options = Options::new();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, CLEAN).unwrap();
    let trickle = Trickle(CLEAN.as_bytes());

    assert_clean(CLEAN);
    assert!(
        Catalogue::open(&file, &options)
            .unwrap()
            .eq(read(CLEAN, &options))
    );
    assert!(
        Catalogue::from_reader(trickle, &options)
            .unwrap()
            .eq(read(CLEAN, &options))
    );
}

#[test]
fn other_delimiters() {
    for delimiter in ["\t", ";", "|"] {
        assert_clean(CLEAN.replace(',', delimiter));
    }
}

#[test]
fn a_sep_line() {
    assert_clean(format!("sep=;\r\n{}", CLEAN.replace(',', ";")));
    assert_clean(format!("\u{feff}\"sep=^\"\n{}", CLEAN.replace(',', "^")));
}

#[test]
fn any_line_ending() {
    assert_clean(CLEAN.replace('\n', "\r\n"));
    assert_clean(CLEAN.replace('\n', "\r"));
    assert_clean(CLEAN.trim_end());
}

#[test]
fn a_byte_order_mark() {
    let marked = format!("\u{feff}{CLEAN}");
    assert_clean(&marked);
    assert_clean_with(
        &marked,
        &Options::new().encoding("latin-1".parse().unwrap()),
    );
}

#[test]
fn utf_16_with_or_without_its_mark() {
    for mark in ["\u{feff}", ""] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let text = format!("{mark}{}", CLEAN.replace(',', "\t"));
            assert_clean(Vec::from_iter(text.encode_utf16().flat_map(order)));
        }
    }
}

#[test]
fn windows_1252_once_it_is_named() {
    let text = CLEAN.replace("EUR", "€");
    let (bytes, ..) = encoding_rs::WINDOWS_1252.encode(&text);
    assert_clean_with(
        bytes,
        &Options::new().encoding("windows-1252".parse().unwrap()),
    );
}

#[test]
fn a_title_above_the_header() {
    for title in [
        "Prices; week 12, north\n\n",
        "Price\n",
        "[Draft],,,,\nExported,2026\n",
    ] {
        assert_clean(format!("{title}{CLEAN}"));
    }
}

#[test]
fn empty_rows() {
    assert_clean(CLEAN.replace('\n', "\n\n,,,,\n \n"));
}

#[test]
fn a_header_repeated_by_joining_files() {
    assert_clean(CLEAN.replace(
        "Espresso",
        "\u{feff}name,price,currency,gtin,quantity\nEspresso",
    ));
}

#[test]
fn headers_in_any_case_and_under_other_names() {
    let (_, rows) = CLEAN.split_once('\n').unwrap();
    assert_clean(format!("NAME,Price,Currency,GTIN,Quantity\n{rows}"));
    assert_clean(format!(
        "Product Name,selling_price,currency,Bar code,quantity\n{rows}"
    ));
}

#[test]
fn padded_cells() {
    assert_clean(CLEAN.replace(',', " ,\u{a0} "));
    assert_clean(CLEAN.replace("1.89", "  \"1,89\" "));
}

#[test]
fn last_cells_left_out_or_added() {
    assert_clean(CLEAN.replace(",\n", "\n"));
    assert_clean(CLEAN.replace(" l\n", " l,,\n"));
}

#[test]
fn decimal_commas() {
    assert_clean(CLEAN.replace(',', ";").replace('.', ","));
}

#[test]
fn thousands_separators() {
    assert_clean_with_cell(
        "1234.50",
        &[
            "1,234.50",
            "1.234,50",
            "1 234,50",
            "1\u{202f}234,5",
            "1'234.50",
            "1’234.500",
        ],
    );
}

#[test]
fn currency_signs_in_the_cell() {
    assert_clean_with_cell(
        "1.89",
        &[
            "€1.89",
            "1,89\u{a0}€",
            "EUR 1.89",
            "€ 1,89 eur",
            "1.89 Euro",
        ],
    );
}

#[test]
fn barcodes_guarded_against_a_spreadsheet() {
    assert_clean(CLEAN.replace("042100005264", "=\"042100005264\""));
    assert_clean_with_cell(
        "042100005264",
        &["=\"042100005264\"", "'042100005264", "\t042100005264"],
    );
}

#[test]
fn spaced_barcodes() {
    assert_clean_with_cell(
        "2001234567893",
        &["2 001234 567893", "200-1234-56789-3", "2,001,234,567,893"],
    );
}

#[test]
fn barcodes_that_were_numbers() {
    assert_clean_with_cell(
        "042100005264",
        &["42100005264", "42100005264.0", "4.2100005264E+10"],
    );
}

#[test]
fn full_width_figures() {
    assert_clean_with_cell("1.89", &["１．８９", "ＥＵＲ１.８９"]);
}

#[test]
fn json() {
    let cream = r#"{"name": "Cr\u00e8me fraîche", "price": 1.89, "currency": "EUR", "gtin": 2001234567893, "quantity": "0.75 l"}"#;
    let machine = r#"{"Price": "1,234.50 €", "name": "Espresso machine", "currency": "EUR", "gtin": "042100005264", "quantity": null}"#;
    assert_clean(format!("\u{feff} [{cream},\n{machine}]"));
    assert_clean(format!(
        r#"{{"tags": ["a"], "products": [{cream}, {machine}]}}"#
    ));
    assert_clean(format!("{cream}\n{machine}\n"));
}

#[test]
fn a_workbook() {
    assert_clean(xlsx::workbook(&format!(
        "Prices\n\n{}",
        CLEAN.replace(',', "|")
    )));
}
