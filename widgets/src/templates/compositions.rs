//! The three ways to divide a label. In each, the barcode and the small prices take what they
//! need, the name gives way, and the large price gets all the rest.

use embedded_graphics::prelude::Size;

use super::composer::Composer;
use super::metrics::percent;
use super::price_panel::{Guests, is_wide};
use super::template::Look;
use crate::Align::{self, Center, End, Start};
use crate::layout::{Room, Side};

const EAN_13_AT_2_PX: u32 = 226;

impl Composer<'_, '_, '_> {
    pub fn compose(&mut self, room: Room) {
        let Size { width, height } = room.size();
        // Where only the full width allows modules of two pixels, they matter more than a tall price.
        let is_strip =
            width >= percent(height, 180) && matches!(width, 180..EAN_13_AT_2_PX | 410..);
        let widest = if is_strip { percent(width, 56) } else { width };
        let tallest = match height {
            _ if is_strip => percent(height, 30),
            0..96 => percent(height, 18),
            _ => percent(height, 22).min(percent(width, 30)),
        };
        let barcode = self.make_barcode(Size::new(widest, tallest), false);
        if barcode.width > width && height > width {
            self.beside_turned_barcode(room);
        } else if is_strip && barcode.width <= percent(width, 72) {
            self.side_by_side(room, barcode);
        } else {
            self.stacked(room, barcode);
        }
    }

    fn name_height(&self) -> u32 {
        let Size { width, height } = self.metrics.size;
        percent(
            self.metrics.name.line(),
            if height > width { 340 } else { 185 },
        )
    }

    /// The name across the top; under it the small print and barcode at the left, and the price.
    fn side_by_side(&mut self, mut room: Room, barcode: Size) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let (height, column_width) = (room.height(), percent(room.width(), 46).max(barcode.width));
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
        let least_panel = percent(height, 42).min(percent(width, 70));
        let mut guests = Guests::default();

        if !self.footer(&mut room, barcode) {
            let has_room_inside = self.offer.look == Look::Plain && self.count_facts() <= 2;
            guests.facts = has_room_inside && is_wide(Size::new(width, percent(room.height(), 70)));
            if !guests.facts && self.count_facts() > 0 {
                room = room.inset([0, 0, 0, gap / 2]);
                let mut lines = room.inset([margin, 0, margin, 0]);
                self.put_facts(&mut lines, percent(height, 22), Start);
                room = room.cut(Side::Top, lines.height().saturating_sub(gap));
            }
        }

        let mut header = room.inset([margin, margin - gap / 2, margin, least_panel]);
        let details_height = self.details_height();
        let can_host = self.offer.look == Look::Plain && is_wide(Size::new(width, least_panel));
        let name_height = header.height().saturating_sub(if can_host && height < 150 {
            0
        } else {
            details_height
        });
        let mut rest = room.inset([margin, margin - gap / 2, margin, 0]);
        let before = rest.height();
        self.name(&mut rest, self.name_height().min(name_height));
        rest.cut(Side::Top, gap / 2);
        header.cut(Side::Top, before - rest.height());
        guests.details = can_host && header.height() < details_height;
        if !guests.details {
            let before = header.height();
            self.details(&mut header);
            rest.cut(Side::Top, before - header.height() + gap);
        }
        self.price_panel(room.cut(Side::Bottom, rest.height()), guests);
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
        let whole = room.cut(Side::Bottom, height);
        room.cut(Side::Bottom, if height > 0 { margin - gap / 2 } else { 0 });
        let mut beside = whole.inset([barcode.width, 0, gap, 0]);
        self.qr_code(&mut beside);
        let mut beside = beside.inset([0, 0, margin - gap, 0]);
        let needs = Size::new(6 * line, self.count_facts() * self.metrics.plain.line());
        let takes_facts = needs.height > 0 && super::composer::fits(needs, beside.size());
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
            [if stands_alone { Center } else { Start }, Align::End],
        );
        takes_facts
    }

    /// For a label too narrow for its barcode, which then runs up the right side.
    fn beside_turned_barcode(&mut self, mut room: Room) {
        let (margin, gap) = (self.metrics.margin, self.metrics.gap);
        let barcode = self.make_barcode(
            Size::new(percent(room.width(), 22).max(14), room.height()),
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
        self.price_panel(
            room.cut(Side::Top, above.min(percent(room.height(), share))),
            Guests::default(),
        );
        room.cut(Side::Right, gap / 2);
        self.put_barcode(barcode, room.cut(Side::Right, barcode.width), [End, Center]);
        let mut column = room.inset([margin, gap, gap, margin]);
        self.qr_code(&mut { column }.cut(Side::Top, 0));
        self.put_facts(&mut column, percent(room.height(), 40), Start);
        let height = column.height().saturating_sub(self.details_height() * 2);
        self.name(&mut column, height);
        column.cut(Side::Top, gap);
        self.details(&mut column);
    }
}
