//! The sizes past which input is refused.

use super::CatalogueError;

const KIB: usize = 1 << 10;
const MIB: usize = 1 << 20;

pub struct Limit {
    what: &'static str,
    pub bytes: usize,
}

const fn limit(what: &'static str, bytes: usize) -> Limit {
    Limit { what, bytes }
}

pub const FILE: Limit = limit("a catalogue", 1024 * MIB);
/// These formats are held in memory while they are read.
pub const DOCUMENT: Limit = limit("a workbook or a JSON file", 256 * MIB);
pub const UNPACKED: Limit = limit("an unpacked workbook", 512 * MIB);
pub const ROW: Limit = limit("a row", MIB);
/// A longer cell in a column that is in use rejects its row.
pub const CELL_BYTES: usize = 64 * KIB;
pub const COLUMNS: usize = 16_384;
/// A longer cell names no column.
pub const HEADER_BYTES: usize = 400;
const ROWS: u64 = 10_000_000;
/// How many rows that are not empty are searched for the header.
pub const HEADER_SEARCH: usize = 100;

impl Limit {
    pub fn check(&self, bytes: u64) -> Result<(), CatalogueError> {
        if bytes > self.bytes as u64 {
            return Err(CatalogueError::TooLarge {
                what: self.what,
                limit: self.bytes as u64,
            });
        }
        Ok(())
    }
}

pub fn check_rows(rows: u64) -> Result<(), CatalogueError> {
    if rows > ROWS {
        return Err(CatalogueError::TooMany {
            what: "rows",
            limit: ROWS,
        });
    }
    Ok(())
}
