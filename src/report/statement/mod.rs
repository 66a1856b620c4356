//! Where a statement holds, and the proof or the counterexample.

mod chart;
mod proof;
mod reason;

pub use chart::{Writer, row_name};
pub use proof::short_chain;
pub use reason::reason;
