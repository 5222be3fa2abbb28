//! Ready-made labels.
//!
//! A [`Template`] decides what a label says, as an `Offer`. A `Composer` then finds each part a
//! place that suits the label's size, and leaves the placed parts in a `Sheet`.

mod codes;
mod composer;
mod compositions;
mod facts;
mod heading;
mod metrics;
mod offer_marks;
mod piece;
mod price_panel;
mod rail;
mod sheet;
mod shelf_label;
mod style;
mod template;
#[cfg(test)]
mod tests;
mod type_scale;

pub use rail::Rail;
pub use shelf_label::ShelfLabel;
pub use style::Style;
pub use template::Template;
pub use type_scale::TypeScale;
