//! What every container does for a child.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass};

use crate::Widget;

pub(crate) fn arrange_child(child: &mut dyn Widget, bounds: Rectangle, pass: &mut Pass<'_>) {
    pass.within(bounds, |pass| child.arrange(bounds, pass));
}

pub(crate) fn draw_child(child: &dyn Widget, bounds: Rectangle, canvas: &mut Canvas<'_>) {
    if canvas.shows(bounds) {
        child.draw(bounds, &mut canvas.within(bounds));
    }
}

/// Lets a wrapper's `child` be reached through it, so that its setters stay in reach.
macro_rules! deref_to_child {
    ($wrapper:ident) => {
        impl<W> core::ops::Deref for $wrapper<W> {
            type Target = W;

            fn deref(&self) -> &W {
                &self.child
            }
        }

        impl<W> core::ops::DerefMut for $wrapper<W> {
            fn deref_mut(&mut self) -> &mut W {
                &mut self.child
            }
        }
    };
}
pub(crate) use deref_to_child;

/// Reports a child that gets less room than the least it can do with.
pub(crate) fn note_if_squeezed(wanted: Size, given: Size, pass: &mut Pass<'_>) {
    let is_empty = wanted.width == 0 || wanted.height == 0;
    if !is_empty && (wanted.width > given.width || wanted.height > given.height) {
        pass.note(Note::Clipped { what: "layout" });
    }
}
