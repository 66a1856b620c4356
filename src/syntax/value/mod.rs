//! From the syntax tree to its value.

mod expand;
mod families;
pub mod size;
mod term;
mod walk;

pub use walk::{Context, Powers, evaluate};
