//! Statements about one variable: where they hold, and why.
//!
//! The real roots of all numerators and denominators cut the line into cells, and every sign is
//! constant on each.

mod branch;
mod chart;
#[cfg(feature = "app")]
mod factored;
mod form;
mod product;
#[cfg(feature = "app")]
mod split;
mod values;

pub use branch::Unsolvable;
#[cfg(feature = "app")]
pub use chart::Truth;
pub use chart::{Chart, Role, Row};
#[cfg(feature = "app")]
pub use factored::{Condition, FactorRow, FactoredChart, Place, Source};
pub use form::{Comparison, Logic, Ratio, Statement};
pub use product::{Power, Product, Side};

#[cfg(test)]
mod tests;
