//! Reading catalogues.

mod barcodes;
mod columns;
mod encodings;
mod fields;
mod json;
mod own_fields;
mod prices;
mod properties;
mod quantities;
mod rows;
mod sales;
mod saved_forms;
mod slips;
mod systems;
mod workbooks;
mod xlsx;

use shelfink_catalogue::{Catalogue, Options, Record, Rejection, Warning};

fn read(file: impl AsRef<[u8]>, options: &Options) -> Vec<Result<Record, Rejection>> {
    Catalogue::from_bytes(file, options).unwrap().collect()
}

/// The outcome for a file of one row.
fn only_row(file: impl AsRef<[u8]>, options: &Options) -> Result<Record, Rejection> {
    let [row] = read(file, options).try_into().unwrap();
    row
}

/// Each row as its number, name and price, or as its rejection.
fn summary(file: impl AsRef<[u8]>, options: &Options) -> Vec<String> {
    let describe = |row: Result<Record, Rejection>| match row {
        Ok(record) => {
            let product = record.product();
            format!("{} {} {}", record.row(), product.name(), product.price())
        }
        Err(rejection) => rejection.to_string(),
    };
    read(file, options).into_iter().map(describe).collect()
}

/// Each row as its name, price, prior price and kinds of warning, or as the cause of its rejection.
fn offers(file: impl AsRef<[u8]>, options: &Options) -> Vec<String> {
    let describe = |row: Result<Record, Rejection>| match row {
        Ok(record) => {
            let product = record.product();
            let prior = product.prior_price().map(|prior| format!(", was {prior}"));
            let notes = record
                .warnings()
                .iter()
                .map(|note| format!(" [{}]", note.kind()));
            let rest: String = prior.into_iter().chain(notes).collect();
            format!("{} {}{rest}", product.name(), product.price())
        }
        Err(rejection) => rejection.cause().to_owned(),
    };
    read(file, options).into_iter().map(describe).collect()
}

/// The warnings about a whole file.
fn warnings(file: impl AsRef<[u8]>, options: &Options) -> Vec<Warning> {
    Catalogue::from_bytes(file, options)
        .unwrap()
        .warnings()
        .to_vec()
}

/// The message with which a whole file is refused.
fn refusal(file: impl AsRef<[u8]>, options: &Options) -> String {
    Catalogue::from_bytes(file, options)
        .unwrap_err()
        .to_string()
}

fn kinds(warnings: &[Warning]) -> Vec<&'static str> {
    warnings.iter().map(Warning::kind).collect()
}

#[track_caller]
fn assert_says(message: impl ToString, part: &str) {
    let message = message.to_string();
    assert!(message.contains(part), "{message:?} does not say {part:?}");
}
