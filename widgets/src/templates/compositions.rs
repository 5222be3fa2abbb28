//! The three ways to divide a label. In each, the barcode and the small prices take what they
//! need, the name gives way, and the large price gets all the rest.

use embedded_graphics::prelude::Size;

use super::composer::{Composer, fits};
use super::metrics::percent;
use super::price_panel::{Guests, is_wide};
use super::template::Look;
use crate::Align::{Center, End, Start};
use crate::layout::{Room, Side};

const EAN_13_AT_2_PX: u32 = 226;

/// The widest barcode of a product is an ITF-14.
const WIDEST_GTIN: u32 = 180;

pub(super) type Composition = fn(&mut Composer<'_, '_>, Room);

/// Where only the full width allows modules of two pixels, they matter more than a tall price.
const fn is_strip(Size { width, height }: Size) -> bool {
    width >= percent(height, 180) && matches!(width, 180..EAN_13_AT_2_PX | 410..)
}

pub(super) fn compose_any(composer: &mut Composer<'_, '_>, room: Room) {
    let (size, barcode) = (room.size(), composer.upright_barcode(room.size()));
    if barcode.width > size.width && size.height > size.width {
        composer.beside_turned_barcode(room);
    } else if is_strip(size) && barcode.width <= percent(size.width, 72) {
        composer.side_by_side(room, barcode);
    } else {
        composer.stacked(room, barcode);
    }
}

/// As much of [`compose_any`] as a label of `size` uses.
pub(super) const fn composition_for(size: Size) -> Composition {
    if is_strip(size) {
        |composer, room| {
            let barcode = composer.upright_barcode(room.size());
            composer.side_by_side(room, barcode);
        }
    } else if size.width >= size.height || size.width >= WIDEST_GTIN {
        |composer, room| {
            let barcode = composer.upright_barcode(room.size());
            composer.stacked(room, barcode);
        }
    } else {
        compose_any
    }
}

impl Composer<'_, '_> {
    fn upright_barcode(&mut self, size: Size) -> Size {
        let (Size { width, height }, is_strip) = (size, is_strip(size));
        let widest = if is_strip { percent(width, 56) } else { width };
        let tallest = match height {
            _ if is_strip => percent(height, 30),
            0..96 => percent(height, 18),
            96..160 => percent(height, 25),
            280.. if self.wants_qr_code() => percent(height, 26).min(percent(width, 42)),
            _ if height >= width => {
                percent(height, 18).min(percent(width, if width > 400 { 42 } else { 30 }))
            }
            _ => percent(height, 22),
        };
        self.make_barcode(Size::new(widest, tallest), false)
    }

    fn name_height(&self) -> u32 {
        let Size { width, height } = self.metrics.size;
        percent(
            self.metrics.name.line(),
            if height > 2 * width {
                450
            } else if height > width {
                340
            } else {
                185
            },
        )
    }

    /// The name across the top; under it the small print and barcode at the left, and the price.
    #[inline(never)]
    fn side_by_side(&mut self, mut room: Room, barcode: Size) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let (whole, height) = (room, room.height());
        let column_width = percent(room.width(), 46).max(barcode.width);
        room.cut(Side::Top, margin - gap / 2);

        let mut column = { room }.cut(Side::Left, column_width);
        column.cut(Side::Bottom, gap);
        let mut footer = column.cut(Side::Bottom, barcode.height);
        self.put_barcode(barcode, footer.cut(Side::Left, barcode.width), [Start, End]);
        self.qr_code(&mut footer);
        let mut column = column.inset([margin, 0, gap, gap / 2]);
        let for_facts = column
            .height()
            .saturating_sub(self.metrics.name.line() + self.details_height());
        self.put_facts(&mut column, for_facts, Start);

        if column_width >= 9 * self.metrics.name.line() {
            // The name has room in the column, so the price can have the full height.
            let for_name = column.height().saturating_sub(self.details_height() + gap);
            self.name(&mut column, for_name);
            column.cut(Side::Top, gap / 2);
            self.details(&mut column);
            return self.price_panel(whole.inset([column_width, 0, 0, 0]), Guests::default());
        }

        let mut header = room.inset([margin, 0, margin, 0]);
        self.name(
            &mut header,
            self.name_height()
                .min(column.height().saturating_sub(self.details_height())),
        );
        header.cut(Side::Top, gap / 2);
        column.cut(Side::Top, room.height() - header.height());
        // With no panel to run into, the details may pass above the price.
        let price_keeps = header.height().saturating_sub(self.details_height());
        if self.offer.look == Look::Plain && price_keeps >= percent(height, 66) {
            let mut line = { header }.cut(Side::Top, self.details_height().min(column.height()));
            header.cut(Side::Top, line.height());
            self.details(&mut line);
        } else {
            self.details(&mut column);
        }
        let mut panel = room.cut(Side::Bottom, header.height());
        panel.cut(Side::Left, column_width);
        self.price_panel(panel, Guests::default());
    }

    /// From the top: name, details, price, small prices, barcode.
    fn stacked(&mut self, mut room: Room, barcode: Size) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let (width, height) = (room.width(), room.height());
        let mut guests = Guests::default();

        if !self.footer(&mut room, barcode) && self.count_facts() > 0 {
            let is_wide = is_wide(Size::new(width, percent(room.height(), 70)));
            // On the smallest labels, a third line of small prices would starve the large one.
            if height.min(width) < 96 && self.offer.regular_unit_price.take().is_some() {
                self.omit("regular unit price");
            }
            guests.facts = is_wide && !self.metrics.is_tight;
            if !guests.facts {
                room = room.inset([0, 0, 0, gap / 2]);
                let mut lines = room.inset([margin, 0, margin, 0]);
                self.put_facts(&mut lines, percent(height, 22), Start);
                room = room.cut(Side::Top, lines.height().saturating_sub(gap));
            }
        }

        let least_panel = self.least_panel_height(room, guests);
        let mut header = room.inset([margin, margin - gap / 2, margin, least_panel]);
        let details_height = self.details_height();
        let can_host = is_wide(Size::new(width, least_panel));
        let name_height =
            header
                .height()
                .saturating_sub(if height < 150 { 0 } else { details_height });
        let mut rest = room.inset([margin, margin - gap / 2, margin, 0]);
        let before = rest.height();
        self.name(&mut rest, self.name_height().min(name_height));
        rest.cut(Side::Top, gap / 2);
        header.cut(Side::Top, before - rest.height());
        guests.details = can_host
            && !self.metrics.is_tight
            && details_height > 0
            && header.height() < self.least_line();
        if !guests.details {
            let before = header.height();
            self.details(&mut header);
            rest.cut(Side::Top, before - header.height() + gap);
        }
        // A badge must stay close to its price, however tall the label.
        let surplus = rest.height().saturating_sub(percent(width, 115));
        let panel = room
            .cut(Side::Bottom, rest.height())
            .inset([0, surplus / 2, 0, surplus / 2]);
        self.price_panel(panel, guests);
    }

    /// What the heading must leave of `room`.
    fn least_panel_height(&self, room: Room, guests: Guests) -> u32 {
        let (width, height) = (room.width(), self.metrics.size.height);
        let share = if self.offer.look == Look::Plain {
            42
        } else {
            46
        };
        let for_price = percent(height, share)
            .min(percent(width, 70))
            .min(percent(room.height(), 62));
        if guests.facts && self.offer.badge.is_some() {
            let marks = self.metrics.strong.line() + 4 * self.metrics.gap;
            for_price.max(marks + self.count_facts() * self.least_line())
        } else {
            for_price
        }
    }

    /// Cuts the codes off the bottom of `room`, with the small prices beside them if they fit
    /// there. Returns whether they did.
    fn footer(&mut self, room: &mut Room, barcode: Size) -> bool {
        let (margin, gap, line) = (
            self.metrics.margin,
            self.metrics.gap,
            self.metrics.strong.line(),
        );
        room.cut(Side::Bottom, gap);
        let height = match barcode.height {
            0 if self.wants_qr_code() && room.height() >= 280 => {
                percent(room.height(), 24).min(160)
            }
            height => height,
        };
        let spare = room.width().saturating_sub(barcode.width);
        let indent = if spare > 8 * line { gap } else { 0 };
        let whole = room.cut(Side::Bottom, height).inset([indent, 0, 0, 0]);
        room.cut(Side::Bottom, if height > 0 { margin - gap / 2 } else { 0 });
        let mut beside = whole.inset([barcode.width, 0, indent, 0]);
        self.qr_code(&mut beside);
        let mut beside = beside.inset([0, 0, margin - indent, 0]);
        let needs = Size::new(
            if self.metrics.is_tight {
                10 * line
            } else {
                11 * line / 2
            },
            self.count_facts() * self.metrics.plain.line(),
        );
        let takes_facts = needs.height > 0 && fits(needs, beside.size());
        if takes_facts {
            beside.cut(
                Side::Bottom,
                beside.height().saturating_sub(self.count_facts() * line) / 2,
            );
            self.put_facts(&mut beside, height, End);
        }
        let stands_alone = !takes_facts
            && self.sheet.qr_code.is_none()
            && barcode.width > percent(whole.width(), 60);
        self.put_barcode(
            barcode,
            whole,
            [if stands_alone { Center } else { Start }, End],
        );
        takes_facts
    }

    /// For a label too narrow for its barcode, which then runs up the right side.
    #[inline(never)]
    fn beside_turned_barcode(&mut self, mut room: Room) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let barcode = self.make_barcode(
            Size::new(
                percent(room.width(), if self.metrics.is_tight { 15 } else { 22 }).max(12),
                room.height(),
            ),
            true,
        );
        let above = room.height().saturating_sub(barcode.height);
        if above < percent(room.height(), 33) {
            self.put_barcode(barcode, room.cut(Side::Right, barcode.width), [End, Center]);
            return self.stacked(room, Size::zero());
        }
        let share = if self.offer.look == Look::Plain {
            34
        } else {
            42
        };
        room.cut(
            Side::Top,
            if self.offer.look == Look::Plain {
                gap
            } else {
                0
            },
        );
        self.price_panel(
            room.cut(Side::Top, above.min(percent(room.height(), share))),
            Guests::default(),
        );
        room.cut(Side::Right, gap / 2);
        self.put_barcode(barcode, room.cut(Side::Right, barcode.width), [End, Center]);
        let mut column = room.inset([margin, gap, gap, margin]);
        if self.wants_qr_code() {
            self.omit("QR code");
        }
        self.put_facts(&mut column, percent(room.height(), 40), Start);
        let height = column
            .height()
            .saturating_sub(self.details_height() + self.metrics.plain.line());
        self.name(&mut column, height.max(2 * self.metrics.name.line()));
        column.cut(Side::Top, gap);
        self.details(&mut column);
    }
}
