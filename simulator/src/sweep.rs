//! One chip's share of a refresh, and how it lands on the glass.

use std::ops::Range;
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use shelfink::Color;

use super::counters::RefreshKind;
use super::glass::{Glass, Word, plane_bits};
use super::model::Model;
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

    /// Given 64 pixels of each plane, picks those that are driven to an ink that is `wanted`.
    fn selector(&self, wanted: impl Fn(Color) -> bool) -> impl Fn(u64, u64) -> u64 {
        let all_if = |drive: Drive| {
            if drive.ink.is_some_and(&wanted) {
                !0
            } else {
                0
            }
        };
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
    /// The pixels of the target that are driven, if not all of them.
    pub clip: Option<Range<usize>>,
    pub mirror_x: bool,
    pub mirror_y: bool,
    pub aftermath: Option<Aftermath>,
    pub then_sleep: bool,
}

impl Sweep {
    /// Paints RAM onto `glass`, and says whether any coloured pixel was driven.
    pub fn paint(&self, model: &Model, ram: &Ram, glass: &mut Glass, left_column: usize) -> bool {
        let columns =
            self.target.columns.start + left_column..self.target.columns.end + left_column;
        let pixels = self.pixels();
        let mask = row_mask(
            glass,
            pixels.start + 8 * left_column..pixels.end + 8 * left_column,
        );
        let sets = |plane: usize| move |color| plane_bits(model.ink(color))[plane];
        let [to_black, to_red] = [0, 1].map(|plane| self.waveform.selector(sets(plane)));
        let to_any = self.waveform.selector(|_| true);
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
                let driven = to_any(a, b) & mask;
                red_driven |= bits(red[word]) & driven;
                overwrite(&mut black[word], driven, new_black);
                overwrite(&mut red[word], driven, new_red);
            }
        }
        red_driven != 0
    }

    /// Whether painting changes a pixel by a table that is meant for one that keeps its colour.
    pub fn leaves_ghosts(
        &self,
        model: &Model,
        ram: &Ram,
        before: &Glass,
        left_column: usize,
    ) -> bool {
        if !self.aftermath.is_some_and(|planes| planes.by_transition) {
            return false;
        }
        let (mut unchanging, mut after) = (self.clone(), before.clone());
        unchanging.waveform.drives[0b01..=0b10].fill(Drive::HOLD);
        unchanging.paint(model, ram, &mut after, left_column);
        after != *before
    }

    /// For a differential waveform whose new image is in plane 1.
    pub fn driving_unchanged_pixels(&self) -> Self {
        let [_, to_zero, to_one, _] = self.waveform.drives;
        let mut sweep = self.clone();
        sweep.waveform.drives = [to_zero, to_zero, to_one, to_one];
        sweep
    }

    fn pixels(&self) -> Range<usize> {
        let columns = &self.target.columns;
        self.clip
            .clone()
            .unwrap_or(8 * columns.start..8 * columns.end)
    }

    /// The target in pixels, on a panel with one chip.
    pub fn window(&self, glass: &Glass) -> Rectangle {
        let (pixels, rows) = (self.pixels(), &self.target.rows);
        let corner = Point::new(pixels.start as i32, rows.start as i32);
        let size = Size::new(pixels.len() as u32, rows.len() as u32);
        Rectangle::new(corner, size).intersection(&glass.bounding_box())
    }
}

/// Leaves `window` as a refresh that was cut short might: in the inks of `model`, or else in black
/// and white.
pub(super) fn scramble(
    glass: &mut Glass,
    window: Rectangle,
    model: Option<&Model>,
    noise: &mut Noise,
) {
    let all_if = |has: fn(&Model) -> bool| if model.is_some_and(has) { !0 } else { 0 };
    let (reds, yellows) = (all_if(Model::has_red), all_if(Model::has_yellow));
    let (columns, rows) = (window.columns(), window.rows());
    let mask = row_mask(glass, columns.start as usize..columns.end as usize);
    for y in rows {
        let (black, red) = glass.row_mut(y as usize);
        for (word, &mask) in mask.iter().enumerate() {
            let (mask, dark) = (bits(mask), noise.word());
            let possible = !dark & reds | dark & yellows;
            let reddened = if reds | yellows != 0 {
                noise.word() & possible
            } else {
                0
            };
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
