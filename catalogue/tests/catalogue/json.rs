use shelfink_catalogue::Options;
use shelfink_widgets::Locale;

use crate::{assert_says, refusal, summary};

#[test]
fn numbers_are_read_digit_for_digit_whatever_the_locale() {
    let file = r#"[{"price": 90071992547409.93}, {"price": 1.230}, {"price": 189e-2},
                   {"price": 1.1000000000000001}, {"price": -1}]"#;
    let rows = summary(file, &Options::new().locale(Locale::DE_DE));
    assert_eq!(
        rows[..3],
        ["2  90071992547409.93 EUR", "3  1.23 EUR", "4  1.89 EUR"]
    );
    assert_says(&rows[3], "never rounded");
    assert_says(&rows[4], "negative");
}

#[test]
fn a_bad_product_is_rejected_alone() {
    let file =
        r#"[{"price": 1, "Price": 2}, 7, {}, {"price": {"net": 1}}, {"price": 5, "x": [1]}]"#;
    assert_eq!(
        summary(file, &Options::new()),
        [
            "row 2: the key \"Price\" is given twice",
            "row 3: \"7\" is not an object",
            "row 4: the price is missing",
            "row 5, column \"price\": the cell is an object, which cannot be read",
            "6  5.00 USD",
        ]
    );
}

#[test]
fn too_many_different_keys_are_refused() {
    let keys: String = (0..20_000).map(|key| format!(", \"{key}\": 0")).collect();
    assert_says(
        refusal(format!("{{\"price\": 1{keys}}}"), &Options::new()),
        "16384 different keys",
    );
}

#[test]
fn one_object_is_one_product() {
    let file = r#"{"name": "Tea", "price": 2, "variants": [{"price": 3}]}"#;
    assert_eq!(summary(file, &Options::new()), ["2 Tea 2.00 USD"]);
}

#[test]
fn a_broken_or_unclear_file_is_refused() {
    let options = Options::new();
    assert_says(
        refusal("[{\"price\": 1},\n{\"price\": ", &options),
        "line 2",
    );
    assert_says(
        refusal(
            r#"{"old": [{"price": 1}], "new": [{"price": 2}]}"#,
            &options,
        ),
        "\"old\", \"new\"",
    );
    assert_says(
        refusal(r#"[["price"], [1]]"#, &options),
        "must be an object",
    );
}

#[test]
fn a_currency_beside_the_list_is_that_of_products_which_name_none() {
    let file = r#"{"currency": "EUR", "items": [{"price": 1}, {"price": 2, "currency": "GBP"}]}"#;
    assert_eq!(
        summary(file, &Options::new()),
        ["2  1.00 EUR", "3  2.00 GBP"]
    );
}
