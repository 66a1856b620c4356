//! The exact view of the real line, its columns, and numbers as a deep view writes them.

pub mod deep_number;
pub mod grid;
