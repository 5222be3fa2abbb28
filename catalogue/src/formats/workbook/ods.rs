//! ods workbooks. They are read here because `calamine` drops their currencies.

use std::{
    io::{BufRead, BufReader, Cursor},
    ops::ControlFlow,
};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesStart, Event},
};
use zip::ZipArchive;

use super::{NO_RESULT, Visit, Workbook, damaged, shown::Shown};
use crate::{CatalogueError, limits, row::Row, values::Storage};

pub struct Ods<'b>(pub ZipArchive<Cursor<&'b [u8]>>);

impl Ods<'_> {
    fn content(&mut self) -> Result<Reader<impl BufRead>, CatalogueError> {
        let part = self.0.by_name("content.xml").map_err(damaged)?;
        let mut reader = Reader::from_reader(BufReader::new(part));
        reader.config_mut().expand_empty_elements = true;
        Ok(reader)
    }
}

impl Workbook for Ods<'_> {
    fn sheets(&mut self) -> Result<Vec<(String, bool)>, CatalogueError> {
        let (mut xml, mut buffer) = (self.content()?, Vec::new());
        let (mut sheets, mut hidden_styles, mut style) = (Vec::new(), Vec::new(), None);
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => match tag.name().0 {
                    "style:style" => style = attribute(&tag, "style:name"),
                    "style:table-properties"
                        if attribute(&tag, "table:display").as_deref() == Some("false") =>
                    {
                        hidden_styles.push(style.take());
                    }
                    "table:table" => {
                        let is_visible =
                            !hidden_styles.contains(&attribute(&tag, "table:style-name"));
                        sheets.push((
                            attribute(&tag, "table:name").unwrap_or_default(),
                            is_visible,
                        ));
                    }
                    _ => {}
                },
                Event::Eof => return Ok(sheets),
                _ => {}
            }
        }
    }

    fn visit_rows(
        &mut self,
        sheet: &str,
        bytes: &mut u64,
        visit: &mut Visit<'_>,
    ) -> Result<(), CatalogueError> {
        let (mut xml, mut buffer) = (self.content()?, Vec::new());
        let (mut is_inside, mut row, mut rows) = (false, Row::new(1), 1);
        let (mut column, mut row_bytes) = (0_usize, 0);
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(damaged)? {
                Event::Start(tag) => match tag.name().0 {
                    "table:table" if !is_inside => {
                        is_inside = attribute(&tag, "table:name").unwrap_or_default() == sheet;
                    }
                    "table:table-row" if is_inside => {
                        (rows, column, row_bytes) =
                            (count(&tag, "table:number-rows-repeated"), 0, 0);
                    }
                    "table:table-cell" | "table:covered-table-cell" if is_inside => {
                        let (storage, text) = content(&tag, shown_text(&mut xml)?);
                        let end = column
                            .saturating_add(count(&tag, "table:number-columns-repeated") as usize);
                        for at in
                            (column..end.min(limits::COLUMNS)).take_while(|_| !text.is_empty())
                        {
                            row_bytes += text.len() as u64;
                            limits::ROW.check(row_bytes)?;
                            row.push(at, storage, text.clone());
                        }
                        column = end;
                    }
                    _ => {}
                },
                Event::End(tag) if is_inside && tag.name().0 == "table:table-row" => {
                    let next = row.number + u64::from(rows);
                    *bytes += row_bytes * u64::from(rows);
                    limits::FILE.check(*bytes)?;
                    for number in (row.number..next).take_while(|_| !row.is_empty()) {
                        if visit(Row {
                            number,
                            ..row.clone()
                        })? == ControlFlow::Break(())
                        {
                            return Ok(());
                        }
                    }
                    row = Row::new(next);
                }
                Event::End(tag) if is_inside && tag.name().0 == "table:table" => return Ok(()),
                Event::Eof => return Err(damaged("the sheet is cut off")),
                _ => {}
            }
        }
    }
}

fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let attribute = tag.try_get_attribute(name).ok()??;
    Some(
        attribute
            .normalized_value(XmlVersion::Implicit1_0)
            .ok()?
            .into_owned(),
    )
}

fn count(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name)
        .and_then(|count| count.parse().ok())
        .unwrap_or(1)
}

/// Reads on to the end of a cell. A comment on it is not its text.
fn shown_text(xml: &mut Reader<impl BufRead>) -> Result<String, CatalogueError> {
    let (mut text, mut buffer) = (String::new(), Vec::new());
    let (mut depth, mut is_paragraph) = (0_usize, false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => {
                if depth == 0 {
                    is_paragraph = tag.name().0 == "text:p";
                }
                depth += 1;
                match tag.name().0 {
                    "text:s" | "text:tab" if is_paragraph => text.push(' '),
                    "text:p" | "text:line-break" if is_paragraph && !text.is_empty() => {
                        text.push('\n')
                    }
                    _ => {}
                }
            }
            Event::End(_) if depth == 0 => return Ok(text),
            Event::End(_) => {
                depth -= 1;
                is_paragraph &= depth > 0;
            }
            Event::Text(piece) if is_paragraph => text.push_str(&piece.xml10_content()),
            Event::GeneralRef(entity) if is_paragraph => {
                text.extend(entity.resolve_char_ref().map_err(damaged)?);
                text.extend(resolve_xml_entity(entity.as_ref()));
            }
            Event::Eof => return Err(damaged("the sheet is cut off")),
            _ => {}
        }
        limits::ROW.check(text.len() as u64)?;
    }
}

fn content(cell: &BytesStart<'_>, text: String) -> (Storage, String) {
    let value = |name| attribute(cell, name);
    if value("calcext:value-type").as_deref() == Some("error") {
        return (Storage::Other, "a spreadsheet's error".to_owned());
    }
    match value("office:value-type").as_deref() {
        Some("float" | "percentage" | "currency") => {
            let code = value("office:currency");
            let shown =
                code.map_or_else(|| Shown::from_text(&text), |code| Shown::in_currency(&code));
            match value("office:value").and_then(|number| number.parse().ok()) {
                Some(number) => (Storage::Number, shown.text(number)),
                None => (Storage::Other, "a number with no value".to_owned()),
            }
        }
        Some("date") => {
            let date = value("office:date-value").unwrap_or(text);
            (
                Storage::Date,
                date.trim_end_matches("T00:00:00").replace('T', " "),
            )
        }
        Some("time") => (Storage::Date, text),
        Some("boolean") => (Storage::Text, value("office:boolean-value").unwrap_or(text)),
        None if text.is_empty() && value("table:formula").is_some() => {
            (Storage::Other, NO_RESULT.to_owned())
        }
        _ => (Storage::Text, text),
    }
}
