//! The barcode and the QR code.

use embedded_graphics::prelude::Size;
use shelfink::Rotation;

use super::composer::{Composer, fits};
use super::sheet::Code;
use crate::layout::{Room, Side};
use crate::{Align, Barcode, Widget, align::place};

/// Under this height, readable digits would leave the bars too short to aim at.
const LEAST_HEIGHT_WITH_DIGITS: u32 = 22;

impl Code {
    fn widget(&mut self) -> &mut dyn Widget {
        match self {
            Self::Gtin(barcode) => barcode,
            Self::Text(barcode) => barcode,
        }
    }
}

impl Composer<'_, '_> {
    /// Makes the barcode, with its bars across `room`'s width or else `turned`, and returns the size
    /// that it takes of `limit`. That may be more than the limit.
    #[inline(never)]
    pub fn make_barcode(&mut self, limit: Size, turned: bool) -> Size {
        fn styled<const N: usize>(
            barcode: Barcode<N>,
            digits: bool,
            module: u8,
            rotation: Rotation,
        ) -> Barcode<N> {
            barcode.digits(digits).max_module(module).rotated(rotation)
        }
        let digits = if turned { limit.width } else { limit.height } >= LEAST_HEIGHT_WITH_DIGITS;
        let module = if self.metrics.margin > 12 { 3 } else { 2 };
        let rotation = if turned {
            Rotation::Deg270
        } else {
            Rotation::Deg0
        };
        let mut code = match (self.offer.barcode)(self.product) {
            Ok(Some(Code::Gtin(barcode))) => Code::Gtin(styled(barcode, digits, module, rotation)),
            Ok(Some(Code::Text(barcode))) => Code::Text(styled(barcode, digits, module, rotation)),
            Ok(None) => return Size::zero(),
            Err(note) => {
                self.outcome.error = Some(note);
                return Size::zero();
            }
        };
        let size = self.size_of(code.widget(), limit);
        self.sheet.barcode = Some((code, Default::default()));
        size
    }

    /// Places the barcode that was last made, at the `size` that it asked for.
    pub fn put_barcode(&mut self, size: Size, room: Room, aligns: [Align; 2]) {
        if let Some((_, bounds)) = &mut self.sheet.barcode
            && size != Size::zero()
        {
            *bounds = place(size.component_min(room.size()), room.0, aligns);
            self.outcome.is_cramped |= !fits(size, room.size());
        }
    }

    /// Cuts a QR code of the product's URL off the right of `room`, if one fits at a size that
    /// phones read.
    #[inline(never)]
    pub fn qr_code(&mut self, room: &mut Room) {
        const LEAST_MODULE: u8 = 2;
        let Some((url, encode)) = self.product.get_url().zip(self.style.qr_encoder) else {
            return;
        };
        if let Ok(mut code) = encode(url) {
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
        self.product.get_url().is_some() && self.style.qr_encoder.is_some()
    }
}
