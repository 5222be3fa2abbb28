use proptest::{
    collection::vec,
    prelude::*,
    sample::{Index, select},
    test_runner::{Config, RngSeed},
};
use shelfink_catalogue::{Catalogue, Field, Options};
use shelfink_widgets::{Locale, Money};

use crate::{only_row, read, xlsx};

const CELL: &str = "[-$€'(]?[0-9.,' ]{0,8}(E[+-]?[0-9]{1,3}|,-| kr| x [0-9.]{1,3} ?g| for [0-9]| l)?\
                    |[0-9é]{7,14}|\\PC{0,6}|[\"=,;\r\n]{1,3}";

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(189),
        failure_persistence: None,
        ..Config::with_cases(500)
    }
}

/// Any input is refused, or yields the rows that it promises, each fit for a label.
fn assert_sound(file: impl AsRef<[u8]>) {
    let Ok(catalogue) = Catalogue::from_bytes(file, &Options::new()) else {
        return;
    };
    let promised = catalogue.len();
    let rows: Vec<_> = catalogue.collect();
    assert_eq!(rows.len(), promised);
    for record in rows.iter().flatten() {
        assert_eq!(record.product().check(), Ok(()));
    }
}

fn edits() -> impl Strategy<Value = Vec<(Index, usize, String)>> {
    vec(
        (
            any::<Index>(),
            0..4_usize,
            "[\\[\\]{}<>/\":,0-9A-Z\\\\é]{0,3}|9{12}",
        ),
        1..4,
    )
}

fn edited(text: &str, edits: &[(Index, usize, String)]) -> String {
    let mut text = text.to_owned();
    for (place, removed, inserted) in edits {
        let start = text.floor_char_boundary(place.index(text.len()));
        text.replace_range(start..text.ceil_char_boundary(start + removed), inserted);
    }
    text
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_bytes_are_safe(
        start in select(vec![&b""[..], b"price\n", b"sep=", b"\xff\xfe", b"[{", b"PK\x03\x04"]),
        rest: Vec<u8>,
    ) {
        assert_sound([start, &rest].concat());
    }

    #[test]
    fn any_cell_is_safe_in_any_column(cell in CELL, delimiter in "[,;]", start in 0..3_usize) {
        for field in Field::ALL.iter().skip(start).step_by(3) {
            let file = format!("{field};price;quantity;special price;grundpreis\n{cell};2.50;1 kg;2;1\n");
            assert_sound(file.replace(';', &delimiter));
        }
        assert_sound(format!("price\n{cell}"));
        assert_sound(format!("price;quantity\n2;{cell}"));
    }

    #[test]
    fn damaged_json_is_safe(edits in edits()) {
        assert_sound(edited(r#"{"all": [{"name": "T\u00e9", "price": 1.5e0, "ean": 20012346}]}"#, &edits));
    }

    #[test]
    fn damaged_workbooks_are_safe(part: Index, edits in edits()) {
        let rows = r#"name|price
            <c r="A2" t="s"><v>0</v></c>|<c r="B2" s="2"><f t="shared" ref="B2:B3" si="0">A1</f><v>2</v></c>"#;
        let mut parts = xlsx::parts(&[("Sheet1", &rows.replace("  ", ""))]);
        let (_, xml) = part.get_mut(&mut parts);
        *xml = edited(xml, &edits);
        assert_sound(xlsx::archive(&parts));
    }

    #[test]
    fn a_price_as_any_locale_writes_it_is_read_right_or_not_at_all(
        locale in select(Locale::ALL),
        minor in 0..=u64::from(u32::MAX),
        shift in 0..32_u32,
    ) {
        let price = Money::new(minor >> shift, locale.currency());
        let file = format!("price\n\"{}\"\n", locale.format(price));
        let read = |options| only_row(&file, &options).map(|record| record.product().price());
        prop_assert_eq!(read(Options::new().locale(locale)), Ok(price));
        if let Ok(unaided) = read(Options::new().currency(price.currency())) {
            prop_assert_eq!(unaided, price);
        }
    }

    #[test]
    fn what_the_csv_crate_writes_is_split_alike(
        cells in vec(("[a-z][a-z,;\"é |]{0,8}[a-z\"]", "[a-z,;\"\r\n\t]{0,8}"), 1..6),
        delimiter in select(b",;\t|"),
    ) {
        let mut writer = csv::WriterBuilder::new().delimiter(delimiter).from_writer(Vec::new());
        writer.write_record(["name", "note", "price"]).unwrap();
        for (name, note) in &cells {
            writer.write_record([name, note, "1.50"]).unwrap();
        }
        let rows = read(writer.into_inner().unwrap(), &Options::new());
        prop_assert_eq!(rows.len(), cells.len());
        for ((record, (name, _)), row) in rows.into_iter().map(Result::unwrap).zip(&cells).zip(2..) {
            prop_assert_eq!((record.row(), record.product().name()), (row, &**name));
        }
    }
}
