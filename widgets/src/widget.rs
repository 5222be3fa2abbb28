use embedded_graphics::{prelude::*, primitives::Rectangle};
use shelfink::{Canvas, Note, Pass, Surface};

use crate::{BarcodeError, Extent, ImageError};

/// One part of a label. Its parent measures it, gives it bounds, and has it drawn.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a widget",
    note = "words go in `Text::new(words, &FONT)`, and money in `Price::new(locale.format(money))`",
    note = "several widgets go in a `Row` or a `Column`"
)]
pub trait Widget {
    /// The room that the widget would take, given at most `limit`.
    ///
    /// The answer may exceed `limit` when the widget cannot be made that small.
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent;

    /// Settles the widget into `bounds`, once before any drawing.
    ///
    /// This is the place for slow work, for [notes](Pass::note), and for
    /// [describing](Pass::paints) the widget so that it is repainted only when it changes.
    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        let _ = (bounds, pass);
    }

    /// Draws into the `bounds` last arranged. On a banded display this runs once for each band
    /// that they touch.
    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>);

    /// How the widget shares a row or column with its neighbours.
    fn share(&self) -> Share {
        Share::Content
    }
}

/// How a widget shares a row or column with its neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Share {
    /// It takes what it measures.
    Content,
    /// It takes what it measures, once the `Content` children have.
    Leftover,
    /// It takes this many parts of whatever remains.
    Weight(u8),
    /// It takes no room and no gap.
    Absent,
    /// It takes no room and no gap, and is arranged all the same, to say what was left out.
    #[doc(hidden)]
    Dropped,
    /// `Content` in a row and in a column, as set, and otherwise `Weight(1)`.
    #[doc(hidden)]
    Gap([bool; 2]),
}

impl Share {
    pub(crate) const fn takes_room(self) -> bool {
        !matches!(self, Self::Absent | Self::Dropped)
    }
}

/// An optional child. `None` takes no room and no gap.
impl<W: Widget> Widget for Option<W> {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        self.as_mut()
            .map(|widget| widget.measure(limit, surface))
            .unwrap_or_default()
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        match self {
            Some(widget) => widget.arrange(bounds, pass),
            None => pass.paints_nothing(),
        }
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        if let Some(widget) = self {
            widget.draw(bounds, canvas);
        }
    }

    fn share(&self) -> Share {
        self.as_ref().map_or(Share::Absent, W::share)
    }
}

/// A code or a picture that may not have been made. If it was not, the label is refused.
macro_rules! fallible_widget {
    ($error:ty, $what:literal, $cause:literal) => {
        impl<W: Widget> Widget for Result<W, $error> {
            fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
                self.as_mut().ok().measure(limit, surface)
            }

            fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
                match self {
                    Ok(widget) => widget.arrange(bounds, pass),
                    Err(_) => pass.note(Note::Invalid {
                        what: $what,
                        cause: $cause,
                    }),
                }
            }

            fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
                if let Ok(widget) = self {
                    widget.draw(bounds, canvas);
                }
            }

            fn share(&self) -> Share {
                self.as_ref().map_or(Share::Content, W::share)
            }
        }
    };
}
fallible_widget!(BarcodeError, "barcode", "its data cannot be encoded");
fallible_widget!(ImageError, "image", "its file cannot be read");

/// A borrowed child, which may be a `dyn Widget`.
impl<W: Widget + ?Sized> Widget for &mut W {
    fn measure(&mut self, limit: Size, surface: Surface) -> Extent {
        W::measure(self, limit, surface)
    }

    fn arrange(&mut self, bounds: Rectangle, pass: &mut Pass<'_>) {
        W::arrange(self, bounds, pass);
    }

    fn draw(&self, bounds: Rectangle, canvas: &mut Canvas<'_>) {
        W::draw(self, bounds, canvas);
    }

    fn share(&self) -> Share {
        W::share(self)
    }
}
