//! One glyph as pixels.

use std::collections::BTreeSet;

/// Inked pixels and where they lie. The pen is at (0, 0), on the baseline, and y points up.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Bitmap {
    pub left: i32,
    pub bottom: i32,
    pub width: i32,
    pub height: i32,
    pub advance: i32,
    /// Row by row, from the top.
    pub pixels: Vec<bool>,
}

impl Bitmap {
    /// The tightest bitmap around `ink`, with no advance.
    pub fn around(ink: &BTreeSet<[i32; 2]>) -> Self {
        let extent = |axis: usize| {
            let values = || ink.iter().map(|pixel| pixel[axis]);
            values().min().unwrap_or(0)..values().max().map_or(0, |last| last + 1)
        };
        let (columns, rows) = (extent(0), extent(1));
        Self {
            left: columns.start,
            bottom: rows.start,
            width: columns.end - columns.start,
            height: rows.end - rows.start,
            advance: 0,
            pixels: (rows.rev())
                .flat_map(|y| columns.clone().map(move |x| ink.contains(&[x, y])))
                .collect(),
        }
    }

    /// The first and the last inked column of the row that stands on the baseline.
    pub fn ends_on_baseline(&self) -> Option<[i32; 2]> {
        let mut rows = self.pixels.chunks(self.width.max(1) as usize);
        let row = rows.nth(usize::try_from(self.top() - 1).ok()?)?;
        let ends = [
            row.iter().position(|&ink| ink)?,
            row.iter().rposition(|&ink| ink)?,
        ];
        Some(ends.map(|column| self.left + column as i32))
    }

    pub fn top(&self) -> i32 {
        self.bottom + self.height
    }
}
