//! One chip's share of a refresh, and how it lands on the glass.

use std::ops::Range;
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use shelfink::Color;

use super::counters::RefreshKind;
use super::glass::{Glass, Word};
use super::ram::{Area, Noise, PlanesAfterRefresh, Ram};
use super::waveform::Drive;

/// The waveform that a chip's registers select.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Waveform {
    /// Indexed by a pixel's RAM bits: plane 0 in bit 0, plane 1 in bit 1.
    pub drives: [Drive; 4],
    pub duration: Duration,
    pub uploaded: bool,
    pub forced_temperature: Option<i8>,
}

impl Waveform {
    pub fn kind(&self) -> RefreshKind {
        let is_full = |drive: &Drive| drive.flashes && drive.ink.is_some();
        if self.drives.iter().all(is_full) {
            RefreshKind::Full
        } else {
            RefreshKind::Fast
        }
    }

    /// Given 64 pixels of each plane, picks those that end as `color`.
    fn selector(&self, color: Color) -> impl Fn(u64, u64) -> u64 {
        let all_if = |drive: Drive| if drive.ink == Some(color) { !0 } else { 0 };
        let [neither, first, second, both] = self.drives.map(all_if);
        move |a, b| (!a & !b & neither) | (a & !b & first) | (!a & b & second) | (a & b & both)
    }
}

/// What a refresh does to the planes that it compared.
#[derive(Clone, Copy, Debug)]
pub(super) struct Aftermath {
    pub new_plane: usize,
    /// `None` where the sources disagree, and the test chooses.
    pub known: Option<PlanesAfterRefresh>,
    /// Whether even a full waveform has other tables for pixels whose two bits are equal.
    pub by_transition: bool,
}

/// Everything that a chip decides when a refresh starts.
#[derive(Clone, Debug)]
pub(super) struct Sweep {
    pub waveform: Waveform,
    pub border: Option<Color>,
    pub vcom: Option<u8>,
    /// The part of RAM that is shown. It must all land on the glass.
    pub source: Area,
    /// Where it lands, counted from the chip's own left edge.
    pub target: Area,
    pub mirror_x: bool,
    pub mirror_y: bool,
    pub aftermath: Option<Aftermath>,
    pub then_sleep: bool,
}

impl Sweep {
    /// Paints RAM onto `glass`, and says whether any red pixel was driven.
    pub fn paint(&self, ram: &Ram, glass: &mut Glass, left_column: usize) -> bool {
        let columns =
            self.target.columns.start + left_column..self.target.columns.end + left_column;
        let mask = row_mask(glass, columns.start * 8..columns.end * 8);
        let [to_white, to_black, to_red] =
            [Color::White, Color::Black, Color::Red].map(|color| self.waveform.selector(color));
        let mut lines = [mask.clone(), mask.clone()];
        let mut red_driven = 0;

        for (index, row) in self.source.rows.clone().enumerate() {
            for (plane, line) in lines.iter_mut().enumerate() {
                let line = &mut line.as_flattened_mut()[columns.clone()];
                line.copy_from_slice(&ram.row(plane, row)[self.source.columns.clone()]);
                if self.mirror_x {
                    line.reverse();
                    line.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
                }
            }
            let (black, red) = glass.row_mut(if self.mirror_y {
                self.target.rows.end - 1 - index
            } else {
                self.target.rows.start + index
            });
            for word in columns.start / 8..columns.end.div_ceil(8) {
                let (a, b) = (bits(lines[0][word]), bits(lines[1][word]));
                let mask = bits(mask[word]);
                let (new_black, new_red) = (to_black(a, b) & mask, to_red(a, b) & mask);
                let driven = new_black | new_red | (to_white(a, b) & mask);
                red_driven |= bits(red[word]) & driven;
                overwrite(&mut black[word], driven, new_black);
                overwrite(&mut red[word], driven, new_red);
            }
        }
        red_driven != 0
    }

    /// Whether painting changes a pixel by a table that is meant for one that keeps its colour.
    pub fn leaves_ghosts(&self, ram: &Ram, before: &Glass, left_column: usize) -> bool {
        if !self.aftermath.is_some_and(|planes| planes.by_transition) {
            return false;
        }
        let (mut unchanging, mut after) = (self.clone(), before.clone());
        unchanging.waveform.drives[0b01..=0b10].fill(Drive::HOLD);
        unchanging.paint(ram, &mut after, left_column);
        after != *before
    }

    /// The target in pixels, on a panel with one chip.
    pub fn window(&self, glass: &Glass) -> Rectangle {
        let Area { columns, rows } = &self.target;
        let corner = Point::new(8 * columns.start as i32, rows.start as i32);
        let size = Size::new(8 * columns.len() as u32, rows.len() as u32);
        Rectangle::new(corner, size).intersection(&glass.bounding_box())
    }
}

/// Leaves `window` as a refresh that was cut short might.
pub(super) fn scramble(glass: &mut Glass, window: Rectangle, with_red: bool, noise: &mut Noise) {
    let (columns, rows) = (window.columns(), window.rows());
    let mask = row_mask(glass, columns.start as usize..columns.end as usize);
    for y in rows {
        let (black, red) = glass.row_mut(y as usize);
        for (word, &mask) in mask.iter().enumerate() {
            let (mask, dark) = (bits(mask), noise.word());
            let reddened = if with_red { noise.word() & !dark } else { 0 };
            overwrite(&mut black[word], mask, dark & mask);
            overwrite(&mut red[word], mask, reddened & mask);
        }
    }
}

/// A row with those of `pixels` set that are on the glass.
fn row_mask(glass: &Glass, pixels: Range<usize>) -> Vec<Word> {
    let end = pixels.end.min(glass.size().width as usize);
    let from = |x: usize, left: usize| {
        let skipped = x.saturating_sub(left) as u32;
        u64::MAX.checked_shr(skipped).unwrap_or(0)
    };
    (0..glass.words_per_row())
        .map(|word| (from(pixels.start, 64 * word) & !from(end, 64 * word)).to_be_bytes())
        .collect()
}

fn bits(word: Word) -> u64 {
    u64::from_le_bytes(word)
}

fn overwrite(word: &mut Word, mask: u64, set: u64) {
    *word = (bits(*word) & !mask | set).to_le_bytes();
}
