//! The tree.

pub mod draw;
pub mod grow;
pub mod outline;
