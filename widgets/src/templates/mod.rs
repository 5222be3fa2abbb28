//! Ready-made labels. Each template is a layout file in `shelfink-layouts`, compiled into `layouts/`.

mod rail;
mod shelf_label;
mod style;
mod template;

pub use rail::Rail;
pub use shelf_label::ShelfLabel;
pub use style::Style;
pub use template::Template;
