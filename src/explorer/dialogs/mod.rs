//! What takes the keyboard for a while.

pub mod errand;
pub mod help;
pub mod menu;
