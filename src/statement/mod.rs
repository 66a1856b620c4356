//! Statements about one variable: where they hold, and why.
//!
//! The real roots of all numerators and denominators cut the line into cells, and every sign is
//! constant on each.

mod branch;
mod chart;
mod form;
mod values;

#[cfg(feature = "app")]
pub use branch::Signed;
pub use branch::Unsolvable;
#[cfg(feature = "app")]
pub use chart::Truth;
pub use chart::{Chart, Role, Row};
pub use form::{Comparison, Logic, Ratio, Statement};

#[cfg(test)]
mod tests;
