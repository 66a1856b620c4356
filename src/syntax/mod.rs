//! From text, as people type and paste it, to polynomials, numbers and intervals.
//!
//! ```text
//! text → tokens → tree → value
//! ```
//! Each stage is a folder, and `table` rewrites rows and columns as a formula. Every character ends
//! up in the value or is set aside by a rule, and the `record` says which. Spans always refer to
//! the original text. Whatever could be read in two ways is refused.

mod error;
mod fix;
mod formula;
pub mod limits;
#[cfg(feature = "app")]
mod members;
#[cfg(feature = "app")]
mod noise;
mod options;
mod place;
mod point;
mod reader;
mod reading;
mod record;
mod region;
mod scope;
mod span;
#[cfg(feature = "app")]
mod start;
mod table;
mod text;
mod tokens;
mod tree;
mod value;
mod whole;

pub use error::{Cause, ParseError};
#[cfg(feature = "app")]
pub use members::read_members;
#[cfg(feature = "app")]
pub use {
    options::{Options, Order, Wanted},
    place::{Place, mentions, parse_place},
    point::{parse_assignment, parse_name, parse_point, parse_positive, point_with, split_list},
    reader::{read, read_polynomial, read_statement, read_topic},
    reading::{Reading, Remarks, StatementReading, Topic},
    scope::Scope,
    start::read_with_starts,
    table::sheet::{Content, read_sheet},
    whole::check_whole,
};

#[cfg(test)]
mod tests;
