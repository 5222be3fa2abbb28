use shelfink_catalogue::Options;
use shelfink_widgets::Locale;

use crate::{assert_says, kinds, only_row, read};

/// The barcode of each code in a column, with its warnings; or the cause of its rejection.
fn barcodes(header: &str, codes: &[&str], options: &Options) -> Vec<String> {
    let rows: String = codes
        .iter()
        .map(|code| format!("2.00;kg;{code}\n"))
        .collect();
    let rows = read(format!("price;sold by;{header}\n{rows}"), options).into_iter();
    let rows = rows.map(|row| match row {
        Ok(record) => {
            let product = record.product();
            let gtin = product.gtin().map(|gtin| format!("GTIN {gtin}"));
            let code = gtin.or(product.shop_code().map(str::to_owned));
            format!(
                "{} {:?}",
                code.as_deref().unwrap_or("none"),
                kinds(record.warnings())
            )
        }
        Err(rejection) => rejection.cause().to_owned(),
    });
    rows.collect()
}

fn barcode(code: &str, options: &Options) -> String {
    barcodes("barcode", &[code], options).remove(0)
}

#[test]
fn what_is_no_gtin_gets_a_label_and_a_note() {
    for (cell, code, note) in [
        ("2041", "2041", "shop-code"),
        ("2041.0", "2041", "shop-code"),
        ("0041", "0041", "shop-code"),
        ("2HK-041", "2HK-041", "shop-code"),
        ("12-345", "12-345", "shop-code"),
        ("12E45", "12E45", "shop-code"),
        ("2340567000000", "none", "scale-code"),
        ("2340568", "none", "scale-code"),
        (
            "2001111222235,2001111222242",
            "GTIN 2001111222235",
            "gtin-list",
        ),
        (
            "2001111222235 | 2001111222242",
            "GTIN 2001111222235",
            "gtin-list",
        ),
        ("none yet", "none", "cell-ignored"),
    ] {
        assert_eq!(barcode(cell, &Options::new()), format!("{code} [{note:?}]"));
    }
}

#[test]
fn a_wrong_check_digit_rejects_the_row_unless_the_options_drop_the_barcode() {
    for code in [
        "2001111222236",
        "20011110",
        "4.00638E+12",
        "2001111222236,2001111222242",
    ] {
        assert_says(barcode(code, &Options::new()), "--drop-bad-barcodes");
        let dropped = barcode(code, &Options::new().drop_bad_barcodes(true));
        assert!(
            dropped.starts_with("none") && dropped.contains("barcode-dropped"),
            "{dropped}"
        );
    }
}

#[test]
fn no_upc_is_invented_from_a_series_of_item_numbers() {
    for start in [200_400_100_u64, 4_425_561_100, 44_255_610_280] {
        let series: Vec<_> = (start..start + 10)
            .map(|number| number.to_string())
            .collect();
        let codes: Vec<_> = series.iter().map(String::as_str).collect();
        let expected: Vec<_> = codes
            .iter()
            .map(|code| format!("{code} [\"shop-code\"]"))
            .collect();
        assert_eq!(barcodes("barcode", &codes, &Options::new()), expected);
    }
    let upcs = ["42100005264", "12300000451", "12340000053", "42100005265"];
    let found = barcodes("barcode", &upcs, &Options::new());
    assert_eq!(found[0], "GTIN 042100005264 []");
    assert_says(&found[3], "check digit is wrong");
}

#[test]
fn the_header_or_the_locale_settles_eight_digits_that_are_valid_both_ways() {
    let (upc, ean) = ("012345000065", "01234565");
    for (header, locale, expected) in [
        ("UPC", Locale::DE_DE, upc),
        ("EAN", Locale::EN_US, ean),
        ("barcode", Locale::EN_US, upc),
        ("barcode", Locale::DE_DE, ean),
    ] {
        let found = barcodes(header, &[ean], &Options::new().locale(locale));
        assert_eq!(found, [format!("GTIN {expected} [\"gtin-ambiguous\"]")]);
    }
}

#[test]
fn an_item_number_loses_what_it_got_as_a_number() {
    for (cell, sku) in [
        ("10412.0", "10412"),
        ("10\u{a0}412", "10412"),
        ("10.412", "10.412"),
    ] {
        let record = only_row(format!("price;sku\n2;{cell}\n"), &Options::new()).unwrap();
        assert_eq!(record.product().sku(), Some(sku));
    }
}
