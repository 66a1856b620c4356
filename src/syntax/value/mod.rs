//! From the syntax tree to its value.

mod claims;
mod expand;
mod families;
mod makers;
mod numbers;
mod operand;
mod poles;
mod quotient;
pub mod size;
mod term;
mod walk;

pub use walk::{Context, Meaning, Origin, evaluate};
