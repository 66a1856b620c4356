//! One typed answer for each kind of question, with its words and its JSON.
//!
//! The answers are in [`answer`]. They are written as documents of typed text, from sentences and
//! workings that the explorer uses too.

pub mod answer;
pub mod clearing;
pub mod division;
pub mod document;
mod error;
mod json;
mod key;
pub mod line;
pub mod names;
pub mod plane;
pub mod solution;
pub mod statement;
pub mod tables;
pub mod text;

pub use error::Error;
