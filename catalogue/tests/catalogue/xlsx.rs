//! Writes small workbooks.

use std::io::{Cursor, Write};

use zip::{CompressionMethod, ZipWriter, write::SimpleFileOptions};

pub const DATE_STYLE: u8 = 1;
pub const EURO_STYLE: u8 = 2;
pub const ZLOTY_STYLE: u8 = 3;
pub const DOLLAR_STYLE: u8 = 4;
pub const BUILT_IN_CURRENCY_STYLE: u8 = 5;
pub const BLANK_SIGN_STYLE: u8 = 6;

const STYLES: &str = r#"<styleSheet><numFmts>
    <numFmt numFmtId="164" formatCode="0.00\ [$€-407]"/>
    <numFmt numFmtId="165" formatCode="0.00\ &quot;zł&quot;"/>
    <numFmt numFmtId="166" formatCode="&quot;$&quot;0.00_-"/>
    <numFmt numFmtId="167" formatCode="0.00\ _€"/>
    </numFmts><cellXfs>
    <xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/>
    <xf numFmtId="166"/><xf numFmtId="7"/><xf numFmtId="167"/>
    </cellXfs></styleSheet>"#;
const RELATION: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

fn text(text: &str) -> String {
    format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#)
}

pub fn number(number: &str, style: u8) -> String {
    format!(r#"<c s="{style}"><v>{number}</v></c>"#)
}

/// Rows from lines of cells split by `|`. A cell is XML, a number or text.
fn sheet(lines: &str) -> String {
    let cell = |cell: &str| match cell.parse::<f64>() {
        _ if cell.starts_with('<') => cell.to_owned(),
        Ok(_) => number(cell, 0),
        Err(_) => text(cell),
    };
    let row = |line: &str| {
        format!(
            "<row>{}</row>",
            line.split('|').map(cell).collect::<String>()
        )
    };
    lines.lines().map(row).collect()
}

/// The files in a workbook with these sheets, by name.
pub fn parts(sheets: &[(&str, &str)]) -> Vec<(String, String)> {
    let (mut list, mut links, mut parts) = (String::new(), String::new(), Vec::new());
    for (id, (name, lines)) in sheets.iter().enumerate() {
        let state = if *name == "Hidden" {
            "hidden"
        } else {
            "visible"
        };
        list += &format!(r#"<sheet name="{name}" state="{state}" r:id="s{id}"/>"#);
        links += &format!(
            r#"<Relationship Id="s{id}" Type="{RELATION}/worksheet" Target="worksheets/{id}.xml"/>"#
        );
        let xml = format!(
            "<worksheet><sheetData>{}</sheetData></worksheet>",
            sheet(lines)
        );
        parts.push((format!("xl/worksheets/{id}.xml"), xml));
    }
    let root = format!(
        r#"<Relationship Id="w" Type="{RELATION}/officeDocument" Target="xl/workbook.xml"/>"#
    );
    let others = [
        (
            "_rels/.rels",
            format!("<Relationships>{root}</Relationships>"),
        ),
        (
            "xl/_rels/workbook.xml.rels",
            format!("<Relationships>{links}</Relationships>"),
        ),
        (
            "xl/workbook.xml",
            format!(r#"<workbook xmlns:r="{RELATION}"><sheets>{list}</sheets></workbook>"#),
        ),
        ("xl/styles.xml", STYLES.to_owned()),
        (
            "xl/sharedStrings.xml",
            "<sst><si><t>Shared</t></si></sst>".to_owned(),
        ),
    ];
    parts.extend(others.map(|(name, xml)| (name.to_owned(), xml)));
    parts
}

pub fn archive(parts: &[(String, String)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, content) in parts {
        zip.start_file(name, stored).unwrap();
        zip.write_all(content.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// A workbook in which the euro's style has another number format.
pub fn with_format(format: &str, lines: &str) -> Vec<u8> {
    let format = format.replace('"', "&quot;").replace('<', "&lt;");
    let mut parts = parts(&[("Sheet1", lines)]);
    for (_, xml) in &mut parts {
        *xml = xml.replace(r"0.00\ [$€-407]", &format);
    }
    archive(&parts)
}

/// An ods workbook with these tables.
pub fn ods(tables: &str) -> Vec<u8> {
    let content = format!("<office:document-content>{tables}</office:document-content>");
    archive(&[
        (
            "mimetype".to_owned(),
            "application/vnd.oasis.opendocument.spreadsheet".to_owned(),
        ),
        ("content.xml".to_owned(), content),
    ])
}

pub fn workbook(lines: &str) -> Vec<u8> {
    archive(&parts(&[("Sheet1", lines)]))
}
