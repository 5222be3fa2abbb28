//! Putting what is wanted on the glass, and choosing when to come back.

use shelfink::{Error, ErrorKind, Interface, RefreshKind, Update};
use shelfink_widgets::{ShelfLabel, TestCard};

use super::Tag;
use crate::entry::{Entry, Prices};
use crate::memory::Flag;
use crate::{LOCALE, STYLE};

/// Between the demo's prices, unless the panel needs a longer rest.
const DEMO_PACE_S: u32 = 30;
/// Doubled for each further fault, up to about an hour and a half.
const FIRST_RETRY_S: u32 = 10;
const MOST_DOUBLINGS: u8 = 9;

impl<I: Interface> Tag<'_, '_, I> {
    pub(super) fn update(&mut self) {
        if self.memory.state.is_settled == Flag::YES {
            self.take_demo_line();
        }
        // Until the update is known to have finished, memory says that it failed.
        let attempts = self.memory.state.attempts;
        let retry_s = FIRST_RETRY_S << attempts.min(MOST_DOUBLINGS);
        self.memory.state.attempts = attempts.saturating_add(1);
        self.memory.state.is_settled = Flag::NO;
        // With no saved state the refresh is a full one, and its reason says so.
        let _ = self.display.restore(&mut self.memory.glass);
        self.schedule(retry_s);

        let now_s = self.now_s();
        self.display.set_time(now_s);
        let shown = if self.memory.state.wants_card == Flag::YES {
            self.show_card()
        } else {
            self.show_product()
        };
        self.conclude(&shown, retry_s);
    }

    #[inline(never)]
    fn show_card(&mut self) -> Result<Update, Error> {
        self.display.show(&mut TestCard::new())
    }

    #[inline(never)]
    fn show_product(&mut self) -> Result<Update, Error> {
        let state = &mut self.memory.state;
        let mut previous = label(&state.wanted);
        let mut label = label(&state.wanted);
        // The display ignores a previous label that is not the one on the glass.
        state.drawn.apply_to(previous.product_mut());
        let shown = self.display.show_after(&mut previous, &mut label);
        if shown.is_ok() {
            state.drawn = Prices::of(label.product());
        }
        shown
    }

    #[inline(never)]
    fn conclude(&mut self, shown: &Result<Update, Error>, retry_s: u32) {
        self.memory.glass = self.display.save();
        self.memory.seal();
        let fault = match shown {
            Ok(update) => {
                let (kind, reason, bytes) = (update.kind(), update.reason(), update.spi_bytes());
                say!(self, "shown: refresh {kind}, {bytes} bytes: {reason}");
                match kind {
                    // A glass that was known to be right has had its panel put to sleep.
                    RefreshKind::None => None,
                    _ => self.display.sleep().err(),
                }
            }
            Err(error) => Some(*error),
        };
        match fault.map(|error| (error, error.kind())) {
            None => self.settle(),
            Some((_, ErrorKind::TooSoon { wait_s, .. })) => {
                self.memory.state.attempts = 0;
                self.schedule(wait_s);
                say!(self, "waiting: the panel must rest for {wait_s} s more");
            }
            Some((error, _)) => {
                self.distrust_glass();
                self.schedule(retry_s);
                say!(self, "fault: {error}; trying again in {retry_s} s");
            }
        }
    }

    fn settle(&mut self) {
        let now_s = self.now_s();
        let wanted_at_s = if self.has_demo_lines() {
            now_s.saturating_add(DEMO_PACE_S)
        } else {
            self.display.next_refresh_due_at().unwrap_or(u32::MAX)
        };
        let allowed_at_s = self.display.next_update_allowed_at().unwrap_or(0);
        self.memory.state.attempts = 0;
        self.memory.state.is_settled = Flag::YES;
        self.schedule(wanted_at_s.max(allowed_at_s).saturating_sub(now_s));
    }
}

/// Out of line, so that the product is not left on the stack beside its label.
#[inline(never)]
fn label(entry: &Entry) -> ShelfLabel<'_> {
    let product = entry
        .product()
        .expect("only a valid product is ever wanted");
    ShelfLabel::styled(product, LOCALE, STYLE)
}
