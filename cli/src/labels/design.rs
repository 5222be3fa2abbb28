//! What makes a label of some products.

use shelfink::{Panel, Scene};
use shelfink_widgets::{Locale, Product, Rail, ShelfLabel, Style};

/// A rail's places are about this wide: 65 mm on the 10.85".
const PLACE_PIXELS: u32 = 340;
pub(super) const MOST_PLACES: u8 = 8;

#[derive(Clone, Copy, Debug)]
pub struct Design {
    pub(super) style: Style,
    pub(super) places: Places,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Places {
    One,
    Rail(usize),
    FittingRail,
}

impl Design {
    /// How many products share a label.
    pub fn places(&self, panel: &Panel) -> usize {
        let fitting = panel.surface().size().width / PLACE_PIXELS;
        match self.places {
            Places::One => 1,
            Places::Rail(places) => places,
            Places::FittingRail => fitting.clamp(1, MOST_PLACES.into()) as usize,
        }
    }

    /// The label of at least one product.
    pub fn scene<'p>(&self, products: &'p [Product<'p>], locale: Locale) -> Box<dyn Scene + 'p> {
        match self.places {
            Places::One => Box::new(ShelfLabel::styled(products[0], locale, self.style)),
            _ => Box::new(Rail::<{ MOST_PLACES as usize }>::styled(
                products, locale, self.style,
            )),
        }
    }
}
