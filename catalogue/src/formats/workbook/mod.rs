//! Workbooks: the archive, and which of its sheets is read.

mod ods;
mod shown;
mod xlsx;

use std::{
    fmt::Display,
    io::{self, Cursor, Read},
    ops::ControlFlow,
};

use zip::ZipArchive;

use super::unsupported;
use crate::{
    CatalogueError, Options, Warning,
    columns::search,
    error::{listed, quoted},
    limits,
    row::Row,
    spelling::{key, nearest},
    table::Table,
};

const NO_RESULT: &str = "a formula with no saved result";

type Visit<'v> = dyn FnMut(Row<'static>) -> Result<ControlFlow<()>, CatalogueError> + 'v;

trait Workbook {
    /// The name of each sheet, and whether it is visible.
    fn sheets(&mut self) -> Result<Vec<(String, bool)>, CatalogueError>;

    /// Visits the rows that are not empty. `bytes` counts their text, padding included, since a
    /// small file can repeat one long text without end.
    fn visit_rows(
        &mut self,
        sheet: &str,
        bytes: &mut u64,
        visit: &mut Visit<'_>,
    ) -> Result<(), CatalogueError>;

    /// The same for the search for a header, which may spare itself a pass over the sheet.
    fn visit_first_rows(
        &mut self,
        sheet: &str,
        bytes: &mut u64,
        visit: &mut Visit<'_>,
    ) -> Result<(), CatalogueError> {
        self.visit_rows(sheet, bytes, visit)
    }
}

pub fn read<'o>(bytes: &[u8], options: &'o Options) -> Result<Table<'o>, CatalogueError> {
    let workbook = &mut *open(bytes)?;

    let mut chosen: Option<(String, Table<'o>)> = None;
    let mut failure = CatalogueError::Empty;
    let mut searched_bytes = 0;
    for sheet in candidates(&workbook.sheets()?, options)? {
        let rows = first_rows(workbook, &sheet, &mut searched_bytes)?;
        match (&mut chosen, search::find_header(&rows, options)) {
            (None, Some(_)) => chosen = Some((sheet, Table::new(&rows, options)?)),
            (Some((first, table)), Some(_)) => {
                let (sheet, first) = (quoted(&sheet), quoted(first));
                let message = format!(
                    "sheet {sheet} has prices too, but only {first} is read; choose with --sheet"
                );
                table.warnings.push(Warning::new("sheet-ignored", message));
            }
            (_, None) if matches!(failure, CatalogueError::Empty) => {
                failure = search::no_header(&rows, options)
            }
            (_, None) => {}
        }
    }

    let (sheet, mut table) = chosen.ok_or(failure)?;
    workbook.visit_rows(&sheet, &mut 0, &mut |row| {
        table.push(row, None).map(ControlFlow::Continue)
    })?;
    Ok(table)
}

fn damaged(error: impl Display) -> CatalogueError {
    let cause = error.to_string().replace(char::is_control, " ");
    CatalogueError::Format(format!("the workbook is damaged: {cause:.200}"))
}

/// Refuses archives that are no workbook, or that unpack to too much.
fn open(bytes: &[u8]) -> Result<Box<dyn Workbook + '_>, CatalogueError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let declared = archive.decompressed_size().unwrap_or_default();
    limits::UNPACKED.check(declared.try_into().unwrap_or(u64::MAX))?;

    // An archive can lie about its sizes.
    let (mut unpacked, mut is_xlsx) = (0, false);
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        is_xlsx |= part.name_raw().to_ascii_lowercase().ends_with(b".xml.rels");
        let mut part = part.take(limits::UNPACKED.bytes as u64 + 1 - unpacked);
        unpacked += io::copy(&mut part, &mut io::sink()).map_err(damaged)?;
        limits::UNPACKED.check(unpacked)?;
    }
    if is_xlsx {
        return Ok(Box::new(xlsx::open(bytes)?));
    }
    let media_type = archive.by_name("mimetype").ok().map(io::read_to_string);
    if media_type
        .is_some_and(|text| text.is_ok_and(|text| text.contains("opendocument.spreadsheet")))
    {
        return Ok(Box::new(ods::Ods(archive)));
    }
    Err(unsupported(
        "a zip archive or a spreadsheet of another kind",
    ))
}

/// The sheet that was asked for, or else the visible ones.
fn candidates(sheets: &[(String, bool)], options: &Options) -> Result<Vec<String>, CatalogueError> {
    let Some(wanted) = &options.sheet else {
        let visible = sheets.iter().filter(|(_, is_visible)| *is_visible);
        return Ok(visible.map(|(name, _)| name.clone()).collect());
    };
    let names = sheets.iter().map(|(name, _)| name.as_str());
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
    workbook: &mut dyn Workbook,
    sheet: &str,
    bytes: &mut u64,
) -> Result<Vec<Row<'static>>, CatalogueError> {
    let mut rows = Vec::new();
    workbook.visit_first_rows(sheet, bytes, &mut |row| {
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
