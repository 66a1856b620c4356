//! Exact real numbers, points and intervals.

mod algebraic;
mod interval;
mod number;
mod refine;

pub use algebraic::Algebraic;
pub use interval::{End, Interval, Point};
pub use number::Real;
pub use refine::{Bracket, Hint};

#[cfg(test)]
mod tests;
