//! The signs.

pub mod draw;
pub mod explain;
pub mod strips;
pub mod table;
