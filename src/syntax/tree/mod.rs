//! The syntax tree, the grammar that builds it, and the choice of its variable.

pub mod exponents;
pub mod node;
pub mod parse;
mod stream;
pub mod variable;
