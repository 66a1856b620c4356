//! The plot.

pub mod curve;
pub mod draw;
pub mod picture;
pub mod sampler;
pub mod y_axis;
