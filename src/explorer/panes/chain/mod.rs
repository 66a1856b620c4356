//! The chain.

pub mod detail;
pub mod draw;
