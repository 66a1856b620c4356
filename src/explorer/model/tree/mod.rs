//! The isolation tree as the scene plans it, and as rows.

pub mod grow;
pub mod outline;
