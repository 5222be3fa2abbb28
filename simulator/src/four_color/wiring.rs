//! Where on the glass each byte of a four-colour chip's RAM shows.

use std::ops::Range;

use super::registers::{GATES_FORWARD, Registers, SOURCES_FORWARD, sources_per_chip};
use crate::model::Model;
use crate::quirk::Quirk;
use crate::ram::Area;

/// Columns count bytes of four pixels, in RAM and on the glass.
#[derive(Clone, Debug)]
pub struct Wiring {
    frame: Area,
    /// The chip's share of the glass behind its chip select.
    glass: Area,
    pub mirror_x: bool,
    mirror_y: bool,
    folded: bool,
}

impl Wiring {
    /// For the master (0) or the slave (1) behind one chip select.
    pub fn new(model: &Model, registers: &Registers, chip: usize) -> Self {
        let (folded, turned) = (model.has(Quirk::Folded), model.has(Quirk::UpsideDown));
        let columns = sources_per_chip(model).div_ceil(4);
        let left = columns * (chip ^ usize::from(turned));
        let wired_backwards = model.has(Quirk::ReversedSources) || chip == 1;
        Self {
            frame: registers.frame(model),
            glass: Area {
                columns: left..left + columns,
                rows: 0..model.size.height as usize,
            },
            mirror_x: (registers.panel & SOURCES_FORWARD == 0) ^ wired_backwards ^ turned,
            mirror_y: (registers.panel & GATES_FORWARD == 0) ^ turned,
            folded,
        }
    }

    /// `None` if the glass does not have that gate.
    pub fn row(&self, row: usize) -> Option<usize> {
        let last = self.frame.rows.end - 1;
        let gate = match row % 2 {
            _ if !self.folded => row,
            0 => row / 2,
            _ => last - row / 2,
        };
        let gate = if self.mirror_y { last - gate } else { gate };
        self.glass.rows.contains(&gate).then_some(gate)
    }

    /// The columns of the glass that show `columns`, without those that pad a row.
    pub fn columns(&self, columns: &Range<usize>) -> Range<usize> {
        let share = &self.glass.columns;
        let sources = oriented(columns, self.frame.columns.end, self.mirror_x);
        let on_glass = |source: usize| share.start + source.min(share.len());
        on_glass(sources.start)..on_glass(sources.end)
    }

    /// The part of the glass that shows `area`, which on folded glass is always the whole frame.
    pub fn area(&self, area: &Area) -> Area {
        let gates = oriented(&area.rows, self.frame.rows.end, self.mirror_y);
        let height = self.glass.rows.end;
        Area {
            columns: self.columns(&area.columns),
            rows: gates.start.min(height)..gates.end.min(height),
        }
    }
}

fn oriented(range: &Range<usize>, length: usize, mirror: bool) -> Range<usize> {
    if mirror {
        length - range.end..length - range.start
    } else {
        range.clone()
    }
}
