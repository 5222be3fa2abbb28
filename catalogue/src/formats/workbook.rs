//! xlsx workbooks.

use std::{
    collections::HashSet,
    fmt::Display,
    io::{self, Cursor, Read},
    mem,
    ops::ControlFlow,
};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Style, Xlsx};
use zip::ZipArchive;

use super::unsupported;
use crate::{
    CatalogueError, Options, Warning, columns,
    error::{listed, quoted},
    field::{key, nearest},
    limits,
    row::Row,
    table::Table,
    values::{Storage, currency, number::without_exponent},
};

type Workbook<'b> = Xlsx<Cursor<&'b [u8]>>;
/// A cell's row and column, from zero.
type Position = (u32, u32);

pub fn read<'o>(bytes: &[u8], options: &'o Options) -> Result<Table<'o>, CatalogueError> {
    check_archive(bytes)?;
    let mut workbook = Workbook::new(Cursor::new(bytes)).map_err(damaged)?;

    let mut chosen: Option<(String, Table<'o>)> = None;
    let mut failure = CatalogueError::Empty;
    let mut searched_bytes = 0;
    for sheet in candidates(&workbook, options)? {
        let rows = first_rows(&mut workbook, &sheet, &mut searched_bytes)?;
        match (&mut chosen, columns::find_header(&rows, options)) {
            (None, Some(_)) => chosen = Some((sheet, Table::new(&rows, options)?)),
            (Some((first, table)), Some(_)) => {
                let (sheet, first) = (quoted(&sheet), quoted(first));
                let message = format!(
                    "sheet {sheet} has prices too, but only {first} is read; choose with --sheet"
                );
                table.warnings.push(Warning::new("sheet-ignored", message));
            }
            (_, None) if matches!(failure, CatalogueError::Empty) => {
                failure = columns::no_header(&rows, options)
            }
            (_, None) => {}
        }
    }

    let (sheet, mut table) = chosen.ok_or(failure)?;
    let uncalculated = uncalculated_formulas(&mut workbook, &sheet)?;
    for_each_row(&mut workbook, &sheet, &uncalculated, &mut 0, |row| {
        table.push(row, None).map(ControlFlow::Continue)
    })?;
    Ok(table)
}

fn damaged(error: impl Display) -> CatalogueError {
    let cause = error.to_string().replace(char::is_control, " ");
    CatalogueError::Format(format!("the workbook is damaged: {cause:.200}"))
}

/// Refuses archives that are no workbook, or that unpack to too much.
fn check_archive(bytes: &[u8]) -> Result<(), CatalogueError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let declared = archive.decompressed_size().unwrap_or_default();
    limits::UNPACKED.check(declared.try_into().unwrap_or(u64::MAX))?;

    // An archive can lie about its sizes.
    let (mut unpacked, mut has_workbook) = (0, false);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        has_workbook |= part.name_raw().to_ascii_lowercase().ends_with(b".xml.rels");
        let mut part = part.take(limits::UNPACKED.bytes as u64 + 1 - unpacked);
        unpacked += io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        limits::UNPACKED.check(unpacked)?;
    }
    if !has_workbook {
        return Err(unsupported(
            "a zip archive or a spreadsheet of another kind",
        ));
    }
    Ok(())
}

/// The sheet that was asked for, or else the visible ones.
fn candidates(workbook: &Workbook<'_>, options: &Options) -> Result<Vec<String>, CatalogueError> {
    let sheets = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let Some(wanted) = &options.sheet else {
        let visible = sheets.filter(|sheet| sheet.visible == SheetVisible::Visible);
        return Ok(visible.map(|sheet| sheet.name.clone()).collect());
    };
    let names = sheets.map(|sheet| sheet.name.as_str());
    let exact = names.clone().find(|name| name == wanted);
    if let Some(name) = exact.or_else(|| names.clone().find(|name| key(name) == key(wanted))) {
        return Ok(vec![name.to_owned()]);
    }
    let hint = match nearest(wanted, names.clone()) {
        Some(near) => format!("did you mean {}?", quoted(near)),
        None => format!("the sheets are {}", listed(names)),
    };
    Err(CatalogueError::Layout(format!(
        "there is no sheet {}; {hint}",
        quoted(wanted)
    )))
}

fn first_rows(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    bytes: &mut u64,
) -> Result<Vec<Row<'static>>, CatalogueError> {
    let mut rows = Vec::new();
    for_each_row(workbook, sheet, &HashSet::new(), bytes, |row| {
        rows.push(row);
        let has_enough = rows.len() == limits::HEADER_SEARCH;
        Ok(if has_enough {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        })
    })?;
    Ok(rows)
}

/// Scripts write formulas with no result, which would otherwise pass for empty cells.
fn uncalculated_formulas(
    workbook: &mut Workbook<'_>,
    sheet: &str,
) -> Result<HashSet<Position>, CatalogueError> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut positions = HashSet::new();
    while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(damaged)? {
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            positions.insert(cell.pos);
        }
    }
    Ok(positions)
}

/// Visits the rows that are not empty. `bytes` counts their text, padding included, since a small
/// file can repeat one long shared string without end.
fn for_each_row(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    uncalculated: &HashSet<Position>,
    bytes: &mut u64,
    mut visit: impl FnMut(Row<'static>) -> Result<ControlFlow<()>, CatalogueError>,
) -> Result<(), CatalogueError> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let signs: Vec<_> = cells.styles().iter().map(currency_sign).collect();
    let (mut row, mut row_bytes) = (Row::default(), 0);
    while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
        let position @ (index, column) = cell.get_position();
        let number = u64::from(index) + 1;
        if number != row.number {
            let finished = mem::replace(&mut row, Row::new(number));
            if !finished.is_empty() && visit(finished)?.is_break() {
                return Ok(());
            }
            row_bytes = 0;
        }
        let (storage, text) = if uncalculated.contains(&position) {
            (Storage::Other, "a formula with no saved result".to_owned())
        } else {
            content(
                cell.get_value(),
                signs.get(style).and_then(Option::as_deref),
            )
        };
        row_bytes += text.len() as u64;
        limits::ROW.check(row_bytes)?;
        *bytes += text.len() as u64;
        limits::FILE.check(*bytes)?;
        let column = column as usize;
        if row.cells.last().is_some_and(|last| last.column >= column) {
            row.fault = Some("the workbook has this row's cells twice, or out of order".to_owned());
        } else if column < limits::COLUMNS {
            row.push(column, storage, text);
        }
    }
    if row.is_empty() {
        Ok(())
    } else {
        visit(row).map(drop)
    }
}

fn content(value: &DataRef<'_>, sign: Option<&str>) -> (Storage, String) {
    match value {
        DataRef::Empty => (Storage::Text, String::new()),
        DataRef::String(text) => (Storage::Text, text.clone()),
        DataRef::SharedString(text) => (Storage::Text, (*text).to_owned()),
        DataRef::Bool(answer) => (Storage::Text, answer.to_string()),
        DataRef::Int(number) => (Storage::Number, number.to_string()),
        DataRef::Float(number) => (
            Storage::Number,
            format!("{} {}", decimal(*number), sign.unwrap_or_default()),
        ),
        DataRef::Error(error) => (
            Storage::Other,
            format!("the error {}", quoted(&error.to_string())),
        ),
        DataRef::DateTime(moment) => (Storage::Date, iso_8601(moment)),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (Storage::Date, text.clone()),
    }
}

fn iso_8601(moment: &ExcelDateTime) -> String {
    const DAYS_TO_YEAR_10000: f64 = 2_958_466.0;
    let serial = moment.as_f64();
    if !(0.0..DAYS_TO_YEAR_10000).contains(&serial) {
        return decimal(serial);
    }
    let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
    match (hour, minute) {
        _ if serial < 1.0 => format!("{hour:02}:{minute:02}"),
        (0, 0) => format!("{year:04}-{month:02}-{day:02}"),
        _ => format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}"),
    }
}

/// A spreadsheet's numbers have 15 digits. What follows those is binary noise: it holds
/// 1.1 × 3 as 3.3000000000000003, and takes that for 3.3.
fn decimal(number: f64) -> String {
    let sign = if number < 0.0 { "-" } else { "" };
    let scientific = format!("{:.14e}", number.abs());
    format!(
        "{sign}{}",
        without_exponent(&scientific).unwrap_or(scientific)
    )
}

/// The currency that a number format such as `0.00 [$€-407]` or `0.00 "zł"` shows.
fn currency_sign(style: &Style) -> Option<String> {
    const FIRST_CUSTOM_FORMAT: u32 = 164;
    let format = style.number_format.as_ref()?;
    let code = format.format_code.replace('\\', "");
    if let Some((_, tagged)) = code.split_once("[$") {
        let sign = tagged.split(['-', ']']).next()?;
        return currency::is_sign(sign).then(|| sign.to_owned());
    }
    // In a built-in format, `$` stands for the currency of whichever computer shows it.
    let is_built_in = format.format_id.is_none_or(|id| id < FIRST_CUSTOM_FORMAT);
    // `_€` is a blank as wide as that sign.
    let mut literals = code
        .split(|c: char| "\"#0?.,;*()-[] ".contains(c))
        .filter_map(|text| text.split('_').next());
    let sign = literals.find(|&sign| currency::is_sign(sign) && !(is_built_in && sign == "$"));
    sign.map(str::to_owned)
}
