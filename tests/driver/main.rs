//! The drivers against the simulated panels, through the public API alone.

mod artwork;
mod buses;
mod canvas;
mod costs;
mod descriptions;
mod external_panel;
mod faults;
mod features;
mod foreign_drawables;
mod four_colors;
mod golden_traces;
mod random_edits;
mod rig;
mod saved_state;
mod strikes;
mod timing;
mod waiting;
mod waveforms;
mod windows;
