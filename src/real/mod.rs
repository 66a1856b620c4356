//! Exact real numbers, points and intervals.

mod algebraic;
mod cells;
mod constant;
mod interval;
mod number;
mod quadratic;
mod refine;
mod simplest;

pub use algebraic::Algebraic;
pub use cells::Cells;
pub use interval::{End, Interval, Point};
pub use number::Real;
pub use refine::{Bracket, Hint};

#[cfg(test)]
mod tests;
