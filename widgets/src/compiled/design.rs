//! All that a label's look is made of.

use shelfink_fonts::Outlines;

use super::{Kit, Layout};
use crate::TypeScale;

/// Notes can only name a part of a layout in RAM by words that outlast it.
const COMMON_NAMES: [&str; 6] = ["name", "brand", "quantity", "origin", "logo", "QR code"];

#[derive(Clone, Debug)]
pub(crate) struct Design<'a> {
    pub(super) layout: Layout<'a>,
    pub(super) kit: Kit,
    pub(super) scale: &'static TypeScale,
    pub(super) outlines: &'static Outlines,
    names: Names,
    /// A part of the layout that the kit has no code for.
    pub(super) unlinked: Option<&'static str>,
}

/// Where notes find the names of a layout's parts.
#[derive(Clone, Copy, Debug)]
enum Names {
    /// In the layout itself, which lasts for ever.
    Own(Layout<'static>),
    /// A pointer, so that a program that takes no layout at run time links no list.
    Common(fn(&str) -> &'static str),
}

impl<'a> Design<'a> {
    /// The `kit` must be all that the `layout` needs.
    pub const fn new(
        layout: Layout<'static>,
        kit: Kit,
        scale: &'static TypeScale,
        outlines: &'static Outlines,
    ) -> Self {
        Self {
            layout,
            kit,
            scale,
            outlines,
            names: Names::Own(layout),
            unlinked: None,
        }
    }

    pub const fn set_layout(&mut self, layout: Layout<'a>) {
        self.layout = layout;
        self.unlinked = self.kit.admit(layout);
        self.names = Names::Common(|name| {
            let common = COMMON_NAMES.into_iter().find(|&common| common == name);
            common.unwrap_or("part")
        });
    }

    /// The name that the layout gives a part, if it gives one.
    pub(super) fn name(&self, reference: u16) -> Option<&'static str> {
        (reference != 0).then(|| match self.names {
            Names::Own(layout) => layout.reader().text(reference),
            Names::Common(find) => find(self.layout.reader().text(reference)),
        })
    }
}
