//! The tutor behind `:try`. It asks for each step of the homework, judges the answers and hints.
//!
//! An [`Attempt`] never changes: each answer and each hint gives a new one. Every stage has a file,
//! with its question, its judgement and its ladder of hints.

mod attempt;
mod count;
mod input;
mod isolate;
mod limits;
mod members;
mod signs;
mod slip;
mod variations;

pub use attempt::{Attempt, EndColumn, Reply, Stage, Verdict};
pub use members::HintedDivision;

#[cfg(test)]
mod tests;
