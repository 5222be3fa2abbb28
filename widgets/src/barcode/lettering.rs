//! The characters under a linear symbol, and the guard bars that reach down between them.

use core::ops::Range;

use super::{
    face::Face,
    symbol::{DIGIT_MODULES, Fit, Symbol},
    view::View,
};

/// Lengths are in modules.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lettering {
    /// The type for modules of 1 pixel, 2 pixels and so on.
    pub faces: &'static [Face],
    /// The bars that reach down between the digits.
    guards: &'static [Range<u8>],
    /// Where each character's cell starts, from the left edge. With none, the text is centred.
    cells: &'static [u8],
    /// A pointer, so that a program whose barcodes are all strips links no type.
    pub draw: fn(&Symbol<'_>, Fit, &Face, &mut View<'_, '_>),
}

impl Lettering {
    pub const NONE: Self = Self {
        faces: &[],
        guards: &[],
        cells: &[],
        draw: |_, _, _, _| (),
    };

    pub const fn centered(faces: &'static [Face]) -> Self {
        Self::in_cells(faces, &[], &[])
    }

    pub const fn in_cells(
        faces: &'static [Face],
        guards: &'static [Range<u8>],
        cells: &'static [u8],
    ) -> Self {
        Self {
            faces,
            guards,
            cells,
            draw,
        }
    }
}

fn draw(symbol: &Symbol<'_>, fit: Fit, face: &Face, view: &mut View<'_, '_>) {
    let (module, bottom) = (u32::from(fit.module), symbol.bar_rows(fit).end);
    if view.rows.end <= bottom {
        return;
    }
    for guard in symbol.symbology.lettering.guards {
        let modules = guard.start.into()..guard.end.into();
        symbol.draw_bars(
            modules,
            module,
            bottom..bottom + module + face.height / 2,
            view,
        );
    }
    let top = bottom + (u32::from(symbol.symbology.bearer) + 1) * module;
    for (index, &character) in symbol.text.iter().enumerate() {
        face.draw(character, left_of(symbol, index, face, module), top, view);
    }
}

/// Where a character starts, in pixels.
pub(super) fn left_of(symbol: &Symbol<'_>, index: usize, face: &Face, module: u32) -> u32 {
    if let Some(&cell) = symbol.symbology.lettering.cells.get(index) {
        let inset = (DIGIT_MODULES * module).saturating_sub(face.width) / 2;
        return u32::from(cell) * module + inset;
    }
    let spare = (symbol.span() * module).saturating_sub(symbol.text.len() as u32 * face.advance);
    spare / 2 + index as u32 * face.advance
}
