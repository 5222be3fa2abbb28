//! How a linear symbol is fitted into a box and painted, whatever its symbology.

use core::ops::Range;

use embedded_graphics::prelude::*;
use shelfink::Surface;

use super::{
    bits,
    face::Face,
    sizing::ModuleRange,
    view::{View, cells},
};

/// The shortest bars that are drawn, in pixels: about 2 mm.
const MIN_BAR_HEIGHT: u32 = 10;
/// The same for a strip, which with its pixel of white above and below is about 2 mm.
const MIN_STRIP_BAR_HEIGHT: u32 = 8;

/// The modules that one EAN or UPC digit takes.
pub(super) const DIGIT_MODULES: u32 = 7;

/// All that sets a symbology apart once its data is encoded. Lengths are in modules.
#[derive(Debug)]
pub(super) struct Symbology {
    /// As reports give it.
    pub name: &'static str,
    /// Left and right.
    pub quiet_zones: [u8; 2],
    pub modules: ModuleRange,
    /// The limit on the whole symbol, quiet zones included.
    pub max_length_um: u32,
    pub bar_height: u8,
    /// The thickness of the bars along the top and bottom.
    pub bearer: u8,
    /// The bars that reach down between the digits.
    pub guards: &'static [Range<u8>],
    /// Where each character's cell starts, from the left edge. With none, the text is centred.
    pub cells: &'static [u8],
    /// The type for modules of 1 pixel, 2 pixels and so on.
    pub faces: &'static [Face],
}

/// What the user asked for. Lengths are in pixels.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct Options {
    pub max_module: u8,
    pub bar_height: Option<u16>,
    pub digits: bool,
    pub is_strip: bool,
}

/// What was settled for one box. Lengths are in pixels.
#[derive(Clone, Copy, Debug, Hash)]
pub(super) struct Fit {
    pub module: u8,
    pub face: Option<u8>,
    bar_height: u16,
    /// The white above the code, and again below.
    margin: u8,
}

/// An encoded symbol, free of the capacity of the widget that holds it.
pub(super) struct Symbol<'a> {
    pub symbology: &'static Symbology,
    pub bits: &'a [u8],
    pub modules: u32,
    pub text: &'a [u8],
}

impl Symbol<'_> {
    /// The best fit in `room`, or the smallest if there is none. Fitting the result into its own
    /// size gives the same again.
    pub fn fit(&self, room: Size, options: Options, surface: Surface) -> Fit {
        let Symbology { modules, faces, .. } = *self.symbology;
        let modules = ModuleRange {
            max_um: modules
                .max_um
                .min(self.symbology.max_length_um / self.span()),
            ..modules
        };
        // A strip's margin does not grow with its modules, so a low one can still be wide.
        let (least_bars, margin_pixels, margin_modules) = match options.is_strip {
            true => (MIN_STRIP_BAR_HEIGHT, 1, 0),
            false => (MIN_BAR_HEIGHT, 0, 1),
        };
        let height = room.height.saturating_sub(2 * margin_pixels);
        let edges = 2 * (margin_modules + u32::from(self.symbology.bearer));
        let module = (room.width / self.span())
            .min(
                height
                    .saturating_sub(least_bars)
                    .checked_div(edges)
                    .unwrap_or(u32::MAX),
            )
            .clamp(1, modules.widest(options.max_module, surface));
        let wanted = options
            .bar_height
            .map_or(u32::from(self.symbology.bar_height) * module, u32::from)
            .max(least_bars);
        let spare = height.saturating_sub(edges * module);

        let sizes = if options.digits { module as usize } else { 0 };
        let mut faces = faces.iter().take(sizes).enumerate();
        let face = faces.rfind(|&(index, face)| {
            // Larger type is not worth stunted bars.
            let bars = if index == 0 { 0 } else { face.height * 3 / 2 };
            spare >= bars.clamp(least_bars, wanted) + module + face.height
                && self.text.len() as u32 * face.advance <= self.span() * module
        });
        let text_height = face.map_or(0, |(_, face)| module + face.height);
        Fit {
            module: module as u8,
            face: face.map(|(index, _)| index as u8),
            bar_height: (spare - text_height).clamp(least_bars, wanted) as u16,
            margin: (margin_pixels + margin_modules * module) as u8,
        }
    }

    /// The upright size of the white field.
    pub fn size(&self, fit: Fit) -> Size {
        let module = u32::from(fit.module);
        let text_height = self.face(fit).map_or(0, |face| module + face.height);
        let edge = u32::from(fit.margin) + u32::from(self.symbology.bearer) * module;
        let height = 2 * edge + u32::from(fit.bar_height) + text_height;
        Size::new(self.span() * module, height)
    }

    pub fn draw(&self, fit: Fit, view: &mut View<'_, '_>) {
        let module = u32::from(fit.module);
        let bearer = u32::from(self.symbology.bearer) * module;
        let top = u32::from(fit.margin) + bearer;
        let bottom = top + u32::from(fit.bar_height);
        let width = self.span() * module;
        if bearer > 0 {
            view.ink(0..width, top - bearer..top);
            view.ink(0..width, bottom..bottom + bearer);
        }

        let face = self.face(fit);
        let guard_bottom = bottom + face.map_or(0, |face| module + face.height / 2);
        if view.rows.start < guard_bottom {
            let left = u32::from(self.symbology.quiet_zones[0]) * module;
            for bar in bits::runs(self.bits, cells(&view.columns, left, module, self.modules)) {
                let mut guards = self.symbology.guards.iter();
                let is_guard = guards.any(|guard| guard.contains(&(bar.start as u8)));
                let rows = top..if is_guard { guard_bottom } else { bottom };
                view.ink(left + bar.start * module..left + bar.end * module, rows);
            }
        }

        let text_top = bottom + bearer + module;
        if let Some(face) = face.filter(|_| view.rows.end > text_top) {
            for (index, &character) in self.text.iter().enumerate() {
                face.draw(character, self.left_of(index, face, module), text_top, view);
            }
        }
    }

    /// The columns and rows of the upright field that the bars and the text take.
    pub fn ink(&self, fit: Fit) -> [Range<u32>; 2] {
        let (module, margin) = (u32::from(fit.module), u32::from(fit.margin));
        let Size { width, height } = self.size(fit);
        let [mut left, mut right] = match self.symbology.bearer {
            0 => self
                .symbology
                .quiet_zones
                .map(|zone| u32::from(zone) * module),
            _ => [0; 2],
        };
        right = width - right;
        if let Some(face) = self.face(fit) {
            let last = self.text.len().saturating_sub(1);
            left = left.min(self.left_of(0, face, module));
            right = right.max(self.left_of(last, face, module) + face.width);
        }
        [left..right, margin..height - margin]
    }

    /// Where a character of the text starts.
    fn left_of(&self, index: usize, face: &Face, module: u32) -> u32 {
        if let Some(&cell) = self.symbology.cells.get(index) {
            let inset = (DIGIT_MODULES * module).saturating_sub(face.width) / 2;
            return u32::from(cell) * module + inset;
        }
        let spare = (self.span() * module).saturating_sub(self.text.len() as u32 * face.advance);
        spare / 2 + index as u32 * face.advance
    }

    /// The width in modules, quiet zones included.
    fn span(&self) -> u32 {
        let [left, right] = self.symbology.quiet_zones;
        u32::from(left) + self.modules + u32::from(right)
    }

    fn face(&self, fit: Fit) -> Option<&'static Face> {
        self.symbology.faces.get(usize::from(fit.face?))
    }
}
