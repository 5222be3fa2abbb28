//! Rows that make sense alone, and are wrong in the light of their file.

use shelfink_catalogue::{Catalogue, Options};
use shelfink_widgets::{Currency, Locale};

use crate::{assert_says, kinds, read, summary};

fn with_aisles(rows: &str) -> String {
    format!("name,price,aisle\n{rows}\n")
}

#[test]
fn a_split_price_is_rejected_when_the_file_gives_it_away() {
    for (rows, amount) in [
        ("Tea,1,99\nJam,2.49,", "1,99"),
        ("Tea,1,99\nJam,2.49,A3", "1,99"),
        ("Tea,1,99\nJam,\"2,49\",", "1,99"),
        ("Tea,1,99\nJam,2,49,7", "1,99"),
        ("Tea,1,5\nJam,2,49,7", "1,5"),
        ("Tea,1,99\nGum,0,49", "1,99"),
        ("Tea,1,99 €", "1,99 €"),
        ("Sofa,$1,299\nJam,2.49,A3", "$1,299"),
    ] {
        let rows = summary(with_aisles(rows), &Options::new());
        assert_says(&rows[0], &format!("\"{amount}\" may be one amount"));
    }
    let dinars = Options::new().currency(Currency::from_code("KWD").unwrap());
    let rows = summary("name,price,stock\nTea,1,250\nJam,0.500,\n", &dinars);
    assert_says(&rows[0], "may be one amount");
}

#[test]
fn a_price_pushed_into_the_next_column_is_rejected() {
    for rows in ["Milk 1,5,1.99", "Sofa,1,299.00"] {
        let file = with_aisles(&format!("{rows}\nJam,2.49,7"));
        let rows = summary(file, &Options::new());
        assert_says(&rows[0], "cells may have slipped");
        assert_eq!(rows[1], "3 Jam 2.49 USD");
    }
}

#[test]
fn ordinary_whole_prices_are_read() {
    for file in [
        "name,price,aisle\nTea,2,48\nJam,2.49,7\n",
        "name,price,aisle\nTea,2,48\nJam,3,7\n",
        "name,price,aisle\nTea,2.00,48\nJam,2.49,\n",
        "name,price,stock\nTea,2,48\nBag,0,50\nJam,2.5,9\n",
        "name,price,out_of_stock\nTea,2,1\nJam,2.49,\n",
        "name,price,quantity,unit\nTea,2,500,g\nJam,2.49,,\n",
        "name,price,quantity\nTea,2,50 g\nJam,2.49,\n",
        "name,price,was\nTea,2,2.49\nJam,2.49,\n",
        "name,price,cost\nTea,2,1.10\nJam,2.49,1.20\n",
        "name;price;aisle\nTea;2;48\nJam;2,49;\n",
    ] {
        let catalogue = Catalogue::from_bytes(file, &Options::new()).unwrap();
        assert!(catalogue.warnings().is_empty(), "{file}");
        let records: Vec<_> = catalogue.map(|row| row.expect(file)).collect();
        assert_eq!(records[0].product().price().minor(), 200, "{file}");
    }
    let file = "name,currency,price,aisle\nTea,JPY,120,48\nJam,EUR,2.49,\n";
    assert_eq!(summary(file, &Options::new())[0], "2 Tea 120 JPY");
}

#[test]
fn a_file_whose_prices_may_all_be_split_gets_a_warning() {
    let file = with_aisles("Tea,1,99\nJam,2,49");
    let catalogue = Catalogue::from_bytes(file, &Options::new()).unwrap();
    assert_eq!(kinds(catalogue.warnings()), ["prices-whole"]);
}

#[test]
fn an_inch_mark_does_not_give_one_product_the_price_of_another() {
    let file = "name,price\n\"Tea,1.99\nJam,2.49\nPizza 12\",4.99\n";
    let rows = summary(file, &Options::new());
    assert_says(&rows[0], "stray quote");

    let file = "name,price,note\nTea,1.99,\"Loose,\nin a tin, 2 oz, red\"\n";
    assert_eq!(summary(file, &Options::new()), ["2 Tea 1.99 USD"]);
}

#[test]
fn a_file_cut_off_in_its_last_price_loses_that_row() {
    let last = |end: &str| {
        let file = format!("name,price\n{}Jam,{end}", "Tea,1.99\n".repeat(10));
        read(file, &Options::new()).pop().unwrap()
    };
    for cut in ["1", "12", "12.4"] {
        assert_says(last(cut).unwrap_err(), "cut off");
    }
    for (complete, cents) in [("12.49", 1249), ("12\n", 1200)] {
        assert_eq!(last(complete).unwrap().product().price().minor(), cents);
    }
}

#[test]
fn a_locale_does_not_shrink_thousands_to_decimals() {
    let german = Options::new().locale(Locale::DE_DE);
    let rows = summary("name;price\nSofa;1,200\nBed;1,299\n", &german);
    assert_says(&rows[0], "seem to have thousands");

    let rows = summary("name;price\nTea;1,200\nFuel;1,799\nGum;0,490\n", &german);
    assert_eq!(rows[0], "2 Tea 1.20 EUR");
}
