//! Work off the drawing thread.

pub mod time;
pub mod worker;
