//! What takes the keyboard for a while, and the errands that it leads to.

pub mod errand;
pub mod help;
pub mod menu;
pub mod palette;
pub mod typist;
