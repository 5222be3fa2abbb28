//! xlsx workbooks.

use std::{collections::HashSet, io::Cursor, mem};

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Style};

use super::{
    NO_RESULT, Visit, Workbook, damaged,
    shown::{Shown, decimal},
};
use crate::{CatalogueError, error::quoted, limits, row::Row, values::Storage};

pub type Xlsx<'b> = calamine::Xlsx<Cursor<&'b [u8]>>;
/// A cell's row and column, from zero.
type Position = (u32, u32);

pub fn open(bytes: &[u8]) -> Result<Xlsx<'_>, CatalogueError> {
    Xlsx::new(Cursor::new(bytes)).map_err(damaged)
}

impl Workbook for Xlsx<'_> {
    fn sheets(&mut self) -> Result<Vec<(String, bool)>, CatalogueError> {
        let sheets = self
            .sheets_metadata()
            .iter()
            .filter(|sheet| sheet.typ == SheetType::WorkSheet);
        let sheets =
            sheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible));
        Ok(sheets.collect())
    }

    fn visit_rows(
        &mut self,
        sheet: &str,
        bytes: &mut u64,
        visit: &mut Visit<'_>,
    ) -> Result<(), CatalogueError> {
        let uncalculated = uncalculated_formulas(self, sheet)?;
        for_each_row(self, sheet, &uncalculated, bytes, visit)
    }

    fn visit_first_rows(
        &mut self,
        sheet: &str,
        bytes: &mut u64,
        visit: &mut Visit<'_>,
    ) -> Result<(), CatalogueError> {
        for_each_row(self, sheet, &HashSet::new(), bytes, visit)
    }
}

/// Scripts write formulas with no result, which would otherwise pass for empty cells.
fn uncalculated_formulas(
    workbook: &mut Xlsx<'_>,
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

fn for_each_row(
    workbook: &mut Xlsx<'_>,
    sheet: &str,
    uncalculated: &HashSet<Position>,
    bytes: &mut u64,
    visit: &mut Visit<'_>,
) -> Result<(), CatalogueError> {
    let mut cells = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let formats: Vec<_> = cells.styles().iter().map(shown).collect();
    let plain = Shown::default();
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
            (Storage::Other, NO_RESULT.to_owned())
        } else {
            content(cell.get_value(), formats.get(style).unwrap_or(&plain))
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

fn content(value: &DataRef<'_>, shown: &Shown) -> (Storage, String) {
    match value {
        DataRef::Empty => (Storage::Text, String::new()),
        DataRef::String(text) => (Storage::Text, text.clone()),
        DataRef::SharedString(text) => (Storage::Text, (*text).to_owned()),
        DataRef::Bool(answer) => (Storage::Text, answer.to_string()),
        DataRef::Int(number) => (Storage::Number, shown.text(*number as f64)),
        DataRef::Float(number) => (Storage::Number, shown.text(*number)),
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

fn shown(style: &Style) -> Shown {
    const FIRST_CUSTOM_FORMAT: u32 = 164;
    let Some(format) = &style.number_format else {
        return Shown::default();
    };
    // In a built-in format, `$` stands for the currency of whichever computer shows it.
    let is_built_in = format.format_id.is_none_or(|id| id < FIRST_CUSTOM_FORMAT);
    let is_local = is_built_in && !format.format_code.contains("[$");
    let shown = Some(Shown::from_format(&format.format_code));
    shown
        .filter(|shown| !(is_local && shown.is_dollar()))
        .unwrap_or_default()
}
