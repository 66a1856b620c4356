//! The sliders.

pub mod draw;
pub mod survey;
