//! Small messages that give a shelf label its product, a new price or a layout, over any transport.
//!
//! A tag holds one [`Listing`]. Each [`Message`] either leads to another listing or is refused, so
//! one that is lost, repeated, reordered or damaged never puts a wrong price on the glass.
//!
//! ```
//! use shelfink_messages::{Listing, Message, MessageError, PriceChange};
//! use shelfink_widgets::{Money, Product};
//!
//! let mut milk = Product::new("Whole milk", Money::eur(189));
//! let held = Listing::new(1, milk, "de-DE");
//!
//! // The shop's end.
//! milk.set_price(Money::eur(179));
//! let mut buffer = [0; Message::MAX_BYTES];
//! let sent = Message::Price(PriceChange::new(2, &milk)?).encode(&mut buffer)?;
//!
//! // The tag's end.
//! let Message::Price(change) = Message::decode(sent)? else { unreachable!() };
//! assert_eq!(change.after(Some(&held))?.product().price(), Money::eur(179));
//!
//! let tea = Listing::new(1, Product::new("Tea", Money::eur(299)), "de-DE");
//! assert_eq!(change.after(Some(&tea)), Err(MessageError::OtherProduct));
//! # Ok::<(), MessageError>(())
//! ```
//!
//! A radio carries a message as a packet. On a stream of bytes, [`serial`] marks where it starts
//! and ends. The checksum finds accidents, not forgeries: nothing here is signed or encrypted.

#![no_std]

mod description;
mod error;
mod layout;
mod listing;
mod message;
mod prices;
mod reply;
pub mod serial;
mod wire;

pub use error::MessageError;
pub use layout::{Assembly, LayoutChoice, LayoutId, Piece};
pub use listing::{Listing, PriceChange};
pub use message::Message;
pub use reply::{Progress, Reply};
