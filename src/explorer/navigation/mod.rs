//! Where the cursor and the view are, and how they move.

mod axis;
mod motion;
mod navigator;
mod plane;
mod sweep;

pub use axis::Axis;
pub use motion::Motion;
pub use navigator::{Arrival, Navigator};
