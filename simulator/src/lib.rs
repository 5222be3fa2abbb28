//! Simulated panels, and the bus trace that they record and replay.
//!
//! A [`SimulatedPanel`] stands where the hardware would. It implements the `embedded-hal` traits,
//! decodes the bytes as its controller does, keeps RAM and glass apart, runs on virtual time, and
//! refuses what the datasheet forbids. It shares no table or encoder with Shelfink's drivers, and
//! takes any other driver just as well.
//!
//! ```
//! use embedded_graphics::prelude::Point;
//! use shelfink::Color;
//! use shelfink_simulator::{Model, replay};
//!
//! let (black, red) = ("00".repeat(2756), "ff".repeat(2756));
//! let trace = format!(
//!     "reset\n0 04\nwait\n0 00 0f\n0 61 6800d4\n0 50 77\n0 10 {black}\n0 13 {red}\n0 12\nwait"
//! );
//! let panel = replay(Model::named("gdeh0213z19").unwrap(), &trace.parse()?)?;
//!
//! assert_eq!(panel.glass().pixel(Point::new(0, 0)), Some(Color::Black));
//! assert!(panel.booster_on());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod board;
mod bus;
mod chip;
mod controller;
mod counters;
mod fault;
mod four_color;
mod glass;
mod hal;
mod liberty;
mod model;
mod models;
mod panel;
mod quirk;
mod ram;
mod recorder;
mod replay;
mod solomon;
mod sweep;
mod trace;
mod ultrachip;
mod violation;
mod waveform;

pub use controller::Controller;
pub use counters::{Counters, Refresh, RefreshKind};
pub use fault::{BusError, Effect, Fault};
pub use glass::Glass;
pub use hal::{BusyPin, ControlPin, Delay, Spi};
pub use liberty::Liberty;
pub use model::{GeometryError, Model};
pub use panel::SimulatedPanel;
pub use ram::PlanesAfterRefresh;
pub use replay::{ReplayError, replay, replay_leniently};
pub use trace::{ParseTraceError, Trace};
pub use violation::Violation;
