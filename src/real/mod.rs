//! Exact real numbers, points and intervals.

mod algebraic;
mod bracket;
mod cells;
mod constant;
mod interval;
mod newton;
mod number;
mod quadratic;
mod refine;
mod simplest;

pub use algebraic::Algebraic;
pub use bracket::Bracket;
pub use cells::Cells;
pub use interval::{End, Interval, Point};
pub use number::Real;
pub use refine::Hint;

#[cfg(test)]
mod tests;
