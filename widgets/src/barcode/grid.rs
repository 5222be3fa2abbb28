//! How a square 2D symbol is fitted into a box and painted, whatever its symbology.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Pass, Rotation, Surface};

use super::{
    bits,
    sizing::{ModuleRange, place},
    view::{View, cells},
};
use crate::{Extent, Widget, placing::centered};

/// `Grid<[u8; N]>` coerces to `Grid<[u8]>`, so all capacities share one copy of the code.
#[derive(Clone, Debug, Hash)]
pub(super) struct Grid<Bits: ?Sized> {
    side: u8,
    quiet_zone: u8,
    pub modules: ModuleRange,
    pub max_module: u8,
    /// In pixels. `None` until it has been arranged where it fits.
    module: Option<u8>,
    /// Row after row, without padding.
    bits: Bits,
}

impl<Bits> Grid<Bits> {
    pub fn new(bits: Bits, side: u8, quiet_zone: u8) -> Self {
        Self {
            side,
            quiet_zone,
            modules: ModuleRange::ANY,
            max_module: u8::MAX,
            module: None,
            bits,
        }
    }
}

impl Grid<[u8]> {
    /// The width in modules, quiet zones included.
    fn span(&self) -> u32 {
        u32::from(self.side) + 2 * u32::from(self.quiet_zone)
    }

    fn fit_into(&self, room: Size, surface: Surface) -> u8 {
        let fitting = room.width.min(room.height) / self.span();
        fitting.clamp(1, self.modules.widest(self.max_module, surface)) as u8
    }

    pub fn draw_unarranged(&mut self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        let module = self.fit_into(bounds.size, canvas.surface());
        let size = self.size(module);
        self.module = (size.component_min(bounds.size) == size).then_some(module);
        self.draw(bounds, canvas);
    }

    fn size(&self, module: u8) -> Size {
        Size::new_equal(self.span() * u32::from(module))
    }
}

impl Widget for Grid<[u8]> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        Extent::new(self.size(self.fit_into(limit, surface)))
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        self.module = None;
        let module = self.fit_into(bounds.size, pass.surface());
        if let Some(area) = place(self.size(module), bounds, pass) {
            self.module = Some(module);
            self.modules.check(module, pass);
            pass.paints(area, self);
        }
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        let Some(module) = self.module else { return };
        let area = centered(self.size(module), bounds);
        let Some(mut view) = View::cleared(canvas, area, Rotation::Deg0) else {
            return;
        };
        let (module, side) = (u32::from(module), u32::from(self.side));
        let margin = u32::from(self.quiet_zone) * module;
        let edge = |index| margin + index * module;
        let columns = cells(&view.columns, margin, module, side);
        for row in cells(&view.rows, margin, module, side) {
            let first = row * side;
            for run in bits::runs(&self.bits, first + columns.start..first + columns.end) {
                let across = edge(run.start - first)..edge(run.end - first);
                view.ink(across, edge(row)..edge(row + 1));
            }
        }
    }
}

/// Gives a wrapper of a `Grid` its `max_module` and its `Widget` implementation.
macro_rules! grid_widget {
    ($name:ident) => {
        const _: () = {
            use embedded_graphics::{prelude::Size, primitives::Rectangle};
            use shelfink::{Canvas, Pass, Surface};
            use $crate::{Extent, Widget};

            impl<const BYTES: usize> $name<BYTES> {
                /// Keeps modules to at most this many pixels.
                #[must_use]
                pub const fn max_module(mut self, pixels: u8) -> Self {
                    self.0.max_module = pixels;
                    self
                }
            }

            impl<const BYTES: usize> Widget for $name<BYTES> {
                fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
                    Grid::<[u8]>::measure(&mut self.0, limit, surface)
                }

                fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
                    Grid::<[u8]>::arrange(&mut self.0, bounds, pass);
                }

                fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
                    Grid::<[u8]>::draw(&self.0, bounds, canvas);
                }
            }
        };
    };
}
pub(super) use grid_widget;
