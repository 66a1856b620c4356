//! From text, as people type and paste it, to polynomials, numbers and intervals.
//!
//! ```text
//! text → tokens → tree → value
//! ```
//! Each stage is a folder. Spans always refer to the original text. Whatever could be read in two ways is refused.

mod error;
pub mod limits;
#[cfg(feature = "app")]
mod members;
mod options;
mod point;
mod reader;
mod reading;
mod region;
mod table;
mod text;
mod tokens;
mod tree;
mod value;

pub use error::{Cause, ParseError};
#[cfg(feature = "app")]
pub use members::read_members;
#[cfg(feature = "app")]
pub use options::{Options, Order};
#[cfg(feature = "app")]
pub use point::{parse_assignment, parse_name, parse_point, parse_positive, split_list};
#[cfg(feature = "app")]
pub use reader::{Wanted, read, read_statement, read_topic};
#[cfg(feature = "app")]
pub use reading::{Reading, Topic};
#[cfg(feature = "app")]
pub use region::{Place, parse_place};
#[cfg(feature = "app")]
pub use table::sheet::{Content, read_sheet};

#[cfg(test)]
mod tests;
