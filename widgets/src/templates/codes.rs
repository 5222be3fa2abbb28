//! The barcode and the QR code. Their modules would be a quarter of a label's memory, so it keeps
//! how to make them, and makes them again whenever they are needed.

use embedded_graphics::{prelude::Size, primitives::Rectangle};
use qrcodegen_no_heap::Mask;
use shelfink::{Canvas, Note, Pass, Rotation};

use super::composer::{Composer, fits};
use crate::layout::{Room, Side};
use crate::{Align, Code128, Product, QrCode, Widget, align::place};

/// Under this height, readable digits would leave the bars too short to aim at.
const LEAST_HEIGHT_WITH_DIGITS: u32 = 22;

/// Gives any linear barcode, in the storage of the longest kind.
pub(super) type Encoder = fn(&Product<'_>) -> Result<Option<Code128>, Note>;

#[derive(Clone, Copy, Debug)]
pub(super) struct PlacedBarcode {
    encode: Encoder,
    digits: bool,
    max_module: u8,
    rotation: Rotation,
    pub bounds: Rectangle,
}

impl PlacedBarcode {
    #[inline(never)]
    fn with(&self, product: &Product<'_>, work: &mut dyn FnMut(&mut Code128)) -> Result<(), Note> {
        match &mut (self.encode)(product) {
            Ok(Some(barcode)) => {
                barcode.restyle(self.digits, self.max_module, self.rotation);
                work(barcode);
                Ok(())
            }
            Ok(None) => Ok(()),
            Err(note) => Err(*note),
        }
    }

    // An error was reported when the barcode was measured.

    pub fn arrange(&self, product: &Product<'_>, pass: &mut Pass<'_>) {
        let _ = self.with(product, &mut |barcode| {
            pass.within(self.bounds, |pass| barcode.arrange(self.bounds, pass));
        });
    }

    pub fn draw(&self, product: &Product<'_>, canvas: &mut Canvas<'_>) {
        if canvas.shows(self.bounds) {
            let _ = self.with(product, &mut |barcode| {
                barcode.draw_unarranged(self.bounds, canvas)
            });
        }
    }
}

/// Its methods are pointers, so that only a style with QR codes links them.
#[derive(Clone, Copy, Debug)]
pub(super) struct PlacedQrCode {
    mask: Mask,
    pub bounds: Rectangle,
    pub arrange: fn(&Self, &Product<'_>, &mut Pass<'_>),
    pub draw: fn(&Self, &Product<'_>, &mut Canvas<'_>),
}

impl PlacedQrCode {
    fn new(mask: Mask, bounds: Rectangle) -> Self {
        Self {
            mask,
            bounds,
            arrange: |this, product, pass| {
                if let Some(mut code) = this.make(product) {
                    pass.within(this.bounds, |pass| code.arrange(this.bounds, pass));
                }
            },
            draw: |this, product, canvas| {
                if canvas.shows(this.bounds)
                    && let Some(mut code) = this.make(product)
                {
                    code.draw_unarranged(this.bounds, canvas);
                }
            },
        }
    }

    fn make(&self, product: &Product<'_>) -> Option<QrCode> {
        Some(QrCode::masked(product.url()?, Some(self.mask)).ok()?.0)
    }
}

impl Composer<'_, '_> {
    /// Makes the barcode, with its bars across `room`'s width or else `turned`, and returns the size
    /// that it takes of `limit`. That may be more than the limit.
    #[inline(never)]
    pub fn make_barcode(&mut self, limit: Size, turned: bool) -> Size {
        let digits = if turned { limit.width } else { limit.height } >= LEAST_HEIGHT_WITH_DIGITS;
        let module = if self.metrics.margin > 12 { 3 } else { 2 };
        let rotation = if turned {
            Rotation::Deg270
        } else {
            Rotation::Deg0
        };
        let placed = PlacedBarcode {
            encode: self.offer.barcode,
            digits,
            max_module: module,
            rotation,
            bounds: Rectangle::zero(),
        };
        let mut size = Size::zero();
        let made = placed.with(self.product, &mut |barcode| {
            size = barcode.measure(limit, self.surface).size;
            self.sheet.barcode = Some(placed);
        });
        if let Err(note) = made {
            (self.report)(note);
        }
        size
    }

    /// Places the barcode that was last made, at the `size` that it asked for.
    pub fn put_barcode(&mut self, size: Size, room: Room, aligns: [Align; 2]) {
        if let Some(barcode) = &mut self.sheet.barcode
            && size != Size::zero()
        {
            barcode.bounds = place(size.component_min(room.size()), room.0, aligns);
            self.is_cramped |= !fits(size, room.size());
        }
    }

    /// Cuts a QR code of the product's URL off the right of `room`, if one fits at a size that
    /// phones read.
    pub fn qr_code(&mut self, room: &mut Room) {
        if let Some(put) = self.style.put_qr_code {
            put(self, room);
        }
    }

    /// Reached only through a style that has QR codes, so that no other links the encoder.
    pub fn put_qr_code(&mut self, room: &mut Room) {
        const LEAST_MODULE: u8 = 2;
        let Some(url) = self.product.url() else {
            return;
        };
        if let Ok((mut code, mask)) = <QrCode>::masked(url, None) {
            let least =
                self.size_of(&mut code.clone().max_module(1), room.size()) * LEAST_MODULE.into();
            if fits(least, room.size()) {
                let size = self.size_of(&mut code, room.size());
                let bounds = place(
                    size,
                    room.cut(Side::Right, size.width).0,
                    [Align::Center; 2],
                );

                self.sheet.qr_code = Some(PlacedQrCode::new(mask, bounds));
                return;
            }
        }
        self.omit("QR code");
    }

    pub fn wants_qr_code(&self) -> bool {
        self.product.url().is_some() && self.style.put_qr_code.is_some()
    }
}
