//! Exact real numbers, points and intervals.

mod algebraic;
mod cells;
mod interval;
mod number;
mod refine;
mod simplest;
mod surd;

pub use algebraic::Algebraic;
pub use cells::Cells;
pub use interval::{End, Interval, Point};
pub use number::Real;
pub use refine::{Bracket, Hint};
pub use surd::Surd;

#[cfg(test)]
mod tests;
