//! From the syntax tree to its value.

mod claims;
mod expand;
mod families;
mod makers;
mod meaning;
mod numbers;
mod operand;
mod poles;
mod products;
mod quotient;
pub mod size;
mod term;
mod walk;

pub use meaning::{Context, Meaning, Origin};
pub use walk::evaluate;
