//! Where a statement holds, and the proof or the counterexample.

mod proof;
mod reason;
mod writer;

pub use proof::short_chain;
pub use reason::reason;
pub use writer::{Writer, row_name};
