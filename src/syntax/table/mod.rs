//! Numbers laid out in rows and columns: as a spreadsheet saves them, as MATLAB shows them, or in
//! MPSolve's files. Each is rewritten as a formula, whose parts know the cells that they came from.
//!
//! ```text
//! text → grid of cells → table with a header → the entries that are wanted → formula
//! ```
//! The shape of the numbers decides between readings. A word in a heading can only confirm one.

mod amount;
mod cell;
pub mod coefficients;
#[cfg(feature = "app")]
mod dates;
pub mod display;
mod extract;
#[cfg(feature = "app")]
mod flow_column;
#[cfg(feature = "app")]
mod flows;
mod grid;
pub mod headings;
mod layout;
#[cfg(feature = "app")]
mod matrix;
pub mod mpsolve;
#[cfg(feature = "app")]
mod orientation;
#[cfg(feature = "app")]
mod periods;
mod separators;
#[cfg(feature = "app")]
pub mod sheet;
mod split;
#[cfg(feature = "app")]
mod totals;

pub use extract::Rewritten;
