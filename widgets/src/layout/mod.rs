//! Widgets that hold, size and decorate other widgets.

mod aligned;
mod background;
mod children;
mod constrained;
mod ext;
mod label;
mod line;
mod overlay;
mod padding;
mod room;
mod rule;
mod shared;
mod sharing;
mod through;
mod wrapper;

pub use aligned::Aligned;
pub use background::Background;
pub use children::Children;
pub(crate) use children::List;
pub use constrained::Constrained;
pub use ext::WidgetExt;
pub use label::Label;
pub use line::{Column, Row};
pub use overlay::Overlay;
pub use padding::Padding;
pub(crate) use room::{Room, Side};
pub use rule::{Rule, Spacer};
pub use shared::Shared;
pub(crate) use wrapper::{arrange_child, draw_child};
