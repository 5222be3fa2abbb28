//! The barcode and the QR code.

use embedded_graphics::prelude::Size;
use shelfink::Rotation;

use super::composer::{Composer, fits};
use crate::layout::{Room, Side};
use crate::{Align, QrCode, Widget, align::place};

/// Under this height, readable digits would leave the bars too short to aim at.
const LEAST_HEIGHT_WITH_DIGITS: u32 = 22;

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
        let barcode = match (self.offer.barcode)(self.product) {
            Ok(Some(barcode)) => barcode.digits(digits).max_module(module).rotated(rotation),
            Ok(None) => return Size::zero(),
            Err(note) => {
                (self.report)(note);
                return Size::zero();
            }
        };
        let (barcode, _) = self.sheet.barcode.insert((barcode, Default::default()));
        barcode.measure(limit, self.surface).size
    }

    /// Places the barcode that was last made, at the `size` that it asked for.
    pub fn put_barcode(&mut self, size: Size, room: Room, aligns: [Align; 2]) {
        if let Some((_, bounds)) = &mut self.sheet.barcode
            && size != Size::zero()
        {
            *bounds = place(size.component_min(room.size()), room.0, aligns);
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
        let Some(url) = self.product.get_url() else {
            return;
        };
        if let Ok(mut code) = QrCode::new(url) {
            let least =
                self.size_of(&mut code.clone().max_module(1), room.size()) * LEAST_MODULE.into();
            if fits(least, room.size()) {
                let size = self.size_of(&mut code, room.size());
                let bounds = place(
                    size,
                    room.cut(Side::Right, size.width).0,
                    [Align::Center; 2],
                );

                self.sheet.qr_code = Some((code, bounds));
                return;
            }
        }
        self.omit("QR code");
    }

    pub fn wants_qr_code(&self) -> bool {
        self.product.get_url().is_some() && self.style.put_qr_code.is_some()
    }
}
