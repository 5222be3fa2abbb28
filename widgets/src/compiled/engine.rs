//! Lays a compiled layout out for one product.

use core::cell::{Cell, RefCell};

use embedded_graphics::primitives::Rectangle;
use shelfink::{Note, Pass};
use shelfink_fonts::Outlines;

use super::display_list::Recorder;
use super::{
    Kit, Layout,
    node::{Node, Waiting},
    reader::Reader,
};
use crate::layout::arrange_child;
use crate::theme::Priorities;
use crate::{Claim, Locale, Offer, Product, Theme, TypeScale, Widget};

/// Notes can only name a part of a layout in RAM by words that outlast it.
const COMMON_NAMES: [&str; 6] = ["name", "brand", "quantity", "origin", "logo", "QR code"];

/// What became of one node of a layout, for a preview.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placing {
    /// Its offset in the layout's bytes.
    pub node: u16,
    /// Its box, upright.
    pub bounds: Rectangle,
    /// What it gave up to fit, if anything.
    pub sacrifice: Option<&'static str>,
}

/// All that a label's design is made of.
pub(crate) struct Design<'a> {
    pub layout: Layout<'a>,
    /// The same layout, if it lasts for ever, and its names can go in notes.
    pub lasting: Option<Layout<'static>>,
    pub kit: &'a Kit,
    pub scale: &'static TypeScale,
    pub outlines: &'static Outlines,
}

/// Where the results go.
pub(crate) struct Output<'a> {
    pub list: Recorder<'a>,
    pub trace: Option<&'a mut dyn FnMut(Placing)>,
}

pub(super) struct Engine<'a> {
    pub reader: Reader<'a>,
    lasting: Option<Layout<'static>>,
    pub kit: &'a Kit,
    pub product: &'a Product<'a>,
    pub locale: &'a Locale,
    pub offer: Offer<'a>,
    pub theme: Cell<Theme>,
    pub present: u32,
    /// The priorities that the last walk came across.
    pub met: Cell<Priorities>,
    /// A bit for each amount that is on the label, and for each that was dropped for lack of room.
    pub drawn: Cell<u8>,
    pub dropped: Cell<u8>,
    pub waiting: Cell<Option<Waiting>>,
    output: RefCell<Output<'a>>,
}

impl<'a> Design<'a> {
    pub fn arrange(
        &self,
        product: &'a Product<'a>,
        locale: &'a Locale,
        bounds: Rectangle,
        output: Output<'a>,
        pass: &mut Pass<'_>,
    ) {
        pass.paints_nothing();
        let theme = product.check().and_then(|()| self.kit.check(self.layout));
        let mut theme =
            match theme.and_then(|()| Theme::new(pass.surface(), bounds.size, self.scale)) {
                Ok(theme) => theme,
                Err(note) => return pass.note(note),
            };
        theme.outlines = self.outlines;
        let mut engine = Engine {
            reader: self.layout.reader(),
            lasting: self.lasting,
            kit: self.kit,
            product,
            locale,
            offer: Offer::allowing(product, locale, self.layout.deals()),
            theme: Cell::new(theme),
            present: 0,
            met: Cell::default(),
            drawn: Cell::new(0),
            dropped: Cell::new(0),
            waiting: Cell::new(None),
            output: RefCell::new(output),
        };
        engine.present = engine.find_present();
        engine.give_way(self.layout.root());
        let was_mirrored = pass.set_mirrored(locale.is_right_to_left());
        arrange_child(&mut Node::root(&engine, self.layout.root()), bounds, pass);
        pass.set_mirrored(was_mirrored);
        engine.audit(self.layout.has_amounts(), pass);
    }
}

impl<'a> Engine<'a> {
    fn give_way(&self, root: u16) {
        let give_up = |priorities| self.theme.set(self.theme.get().without(priorities));
        give_up(Priorities::to_give_up(&mut |priorities| {
            give_up(priorities);
            let (size, surface) = (self.theme.get().size(), self.theme.get().surface());
            let extent = Node::root(self, root).measure(size, surface);
            (extent.strain_in(size), self.met.get())
        }));
    }

    /// Notes each amount that a layout with prices in it does not show, and why.
    fn audit(&self, has_amounts: bool, pass: &mut Pass<'_>) {
        self.output(&mut |output| {
            if output.list.is_full {
                let cause = "it has more parts than its capacity";
                pass.note(Note::Invalid {
                    what: "label",
                    cause,
                });
            }
        });
        let has = |claims: &Cell<u8>, claim: Claim| claims.get() >> claim as u8 & 1 == 1;
        if !has_amounts {
            return;
        }
        self.offer.check(|note| pass.note(note));
        for claim in Claim::OWED {
            // The selling price stands for whichever amount anyone pays.
            let is_selling_price = self.offer.what(claim) == self.offer.what(Claim::SellingPrice);
            let is_in =
                |claims| has(claims, claim) || is_selling_price && has(claims, Claim::SellingPrice);
            if self.offer.amount(claim).is_some() && !is_in(&self.drawn) {
                let (what, cause) = (
                    self.offer.what_is_lost(claim),
                    "the layout has no place for it",
                );
                pass.note(match is_in(&self.dropped) {
                    true => Note::Omitted { what },
                    false => Note::NotShown { what, cause },
                });
            }
        }
    }

    pub fn has_given_up(&self, priority: u16) -> bool {
        self.met.set(self.met.get().with(priority as u8));
        self.theme.get().has_given_up(priority as u8)
    }

    pub fn output(&self, write: &mut dyn FnMut(&mut Output<'a>)) {
        // Nothing that is written leads back here.
        if let Ok(mut output) = self.output.try_borrow_mut() {
            write(&mut output);
        }
    }

    /// The name that a layout gives a part, if it gives one.
    pub fn name(&self, reference: u16) -> Option<&'static str> {
        let common = || {
            COMMON_NAMES
                .into_iter()
                .find(|&name| name == self.reader.text(reference))
        };
        match self.lasting {
            _ if reference == 0 => None,
            Some(layout) => Some(layout.reader().text(reference)),
            None => Some(common().unwrap_or("part")),
        }
    }
}
