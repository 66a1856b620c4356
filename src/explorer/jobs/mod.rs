//! All the mathematics that the screen needs, as jobs for other threads. Each yields something ready to draw.

pub mod axis;
pub mod curve;
pub mod detail;
pub mod errand;
mod explain;
mod landmarks;
pub mod motion;
pub mod plot;
mod sampler;
pub mod signs;
pub mod slider;
pub mod strips;
pub mod subject;
pub mod synopsis;
pub mod tree;
