//! Work off the drawing thread.

pub mod worker;
