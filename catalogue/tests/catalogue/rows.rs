use std::io::{self, Read};

use shelfink_catalogue::{Catalogue, CatalogueError, Options, Record};

use crate::{assert_says, kinds, only_row, refusal, summary, warnings};

#[test]
fn rows_are_numbered_as_a_spreadsheet_shows_them() {
    let file = "sep=,\r\nTitle\r\n\r\nname,price\r\n\"Two\r\nlines\",1\r\n\r\nTea,2\r\n";
    assert_eq!(
        summary(file, &Options::new()),
        ["4 Two lines 1.00 USD", "6 Tea 2.00 USD"]
    );
}

#[test]
fn progress_counts_rejections_too() {
    fn is_send(_: &impl Send) {}
    let mut catalogue = Catalogue::from_bytes("price\n1,50\nx\n\n3\n", &Options::new()).unwrap();
    is_send(&catalogue);
    assert_eq!(catalogue.progress(), (0, 3));
    let first: Record = catalogue.next().unwrap().unwrap();
    is_send(&first);
    assert_eq!(first.product().price().minor(), 150);
    assert!(catalogue.next().unwrap().is_err());
    assert_eq!((catalogue.progress(), catalogue.len()), ((2, 3), 1));
}

#[test]
fn cells_that_slipped_reject_their_row() {
    for (file, cause) in [
        ("name,price\nTea,1,99\n", "\"1,99\" may be one amount"),
        (
            "name,price,brand\nTea,1,99,\n",
            "\"1,99\" may be one amount",
        ),
        ("name,price,brand\nTea,1,99\n", "\"1,99\" may be one amount"),
        ("name,price,\nTea,1,99\n", "\"1,99\" may be one amount"),
        (
            "name,price,was\nSofa,$1,234.50,\n",
            "\"$1,234.50\" may be one amount",
        ),
        ("name,price\nTea, green,1.99\n", "3 cells and the header 2"),
        (
            "name;price;note\nTea; 1.5;1.99;\n",
            "4 cells and the header 3",
        ),
        (
            "name,brand,price,was\nTea,1.99,2.49\n",
            "missing before the price",
        ),
    ] {
        assert_says(only_row(file, &Options::new()).unwrap_err(), cause);
    }
}

#[test]
fn whole_prices_beside_other_numbers_are_not_slips() {
    let file = "name,price,quantity,unit\nTea,2,50,g\n";
    assert_eq!(summary(file, &Options::new()), ["2 Tea 2.00 USD"]);
}

#[test]
fn a_file_cut_off_in_its_last_row_loses_that_row() {
    let rows = summary("name,price,brand\nTea,1.99,Leaf\nJam,1", &Options::new());
    assert_says(&rows[1], "cut off");
}

#[test]
fn a_stray_quote_swallows_no_other_row() {
    let file = "name,price\n\"Tea,1\nJam,2\n\"Best\" oats,3\n12\" pizza,4\n\"Rye,5\nEggs,6\n";
    assert_eq!(
        summary(file, &Options::new()),
        [
            "row 2: a cell opens a quote and does not close it",
            "3 Jam 2.00 USD",
            "4 \"Best\" oats 3.00 USD",
            "5 12\" pizza 4.00 USD",
            "row 6: a cell opens a quote and does not close it",
            "7 Eggs 6.00 USD",
        ]
    );
}

#[test]
fn a_catalogue_of_many_megabytes_loses_nothing() {
    let name = "é€".repeat(6000);
    let rows = (0..1200).map(|index| format!("\"{name}\",{index}\r\n"));
    let file = String::from("name,price\r\n") + &rows.collect::<String>();
    let catalogue = Catalogue::from_bytes(file, &Options::new()).unwrap();
    assert_eq!(catalogue.len(), 1200);
    for (record, index) in catalogue.map(Result::unwrap).zip(0..) {
        let product = record.product();
        assert_eq!(
            (record.row(), product.price().minor()),
            (index + 2, index * 100)
        );
        assert!(product.name() == name);
    }
}

#[test]
fn input_past_a_limit_is_refused() {
    let options = Options::new();
    let long_cell = format!("name,price\n{},2\n", "a".repeat(65 * 1024));
    assert_says(
        only_row(long_cell, &options).unwrap_err(),
        "limit of 64 KiB",
    );

    let endless_row = b"name,price\n".chain(io::repeat(b'a'));
    assert_says(
        Catalogue::from_reader(endless_row, &options).unwrap_err(),
        "a row is 1 MiB",
    );
}

#[test]
fn what_is_no_catalogue_is_named() {
    let options = Options::new();
    assert_says(refusal(b"\xd0\xcf\x11\xe0\xa1\xb1", &options), "xls");
    assert_says(refusal(b"%PDF-1.7", &options), "PDF");
    for markup in [
        "<?xml version=\"1.0\"?>\n<price>1</price>",
        "<table><td>price</td></table>",
    ] {
        assert_says(refusal(markup, &options), "XML or HTML, which is not read");
    }
    assert_says(refusal([0; 64], &options), "not a text file");
    for empty in ["", "\n\n", "name,price\n", "[]"] {
        assert!(matches!(
            Catalogue::from_bytes(empty, &options),
            Err(CatalogueError::Empty)
        ));
    }
}

#[test]
fn messages_do_not_pass_on_terminal_codes() {
    let rejection = only_row("price\na\x1b[2Jb\n", &Options::new()).unwrap_err();
    assert_says(rejection, "\"a [2Jb\"");
}

#[test]
fn a_last_row_of_totals_gets_no_label() {
    let file = "name,price\nTea,1.00\nTotal,2.00\nJam,3.00\nTOTAL:,6.00\n";
    assert_eq!(
        summary(file, &Options::new()),
        ["2 Tea 1.00 USD", "3 Total 2.00 USD", "4 Jam 3.00 USD"]
    );
    assert_eq!(kinds(&warnings(file, &Options::new())), ["row-skipped"]);
}
