//! Regions of the complex plane, and the roots in them.
//!
//! The answer comes from the roots' discs, with a gcd to say which roots lie exactly on a boundary.
//! The same count is worked by Sturm chains along the boundary, for a solution that can be followed
//! by hand.

mod census;
mod clusters;
#[cfg(feature = "app")]
pub mod contour;
mod family;
mod path;
#[cfg(feature = "app")]
pub mod routh;
mod shape;

pub use census::{Census, Stability};
#[cfg(feature = "app")]
pub use census::{Position, Side};
#[cfg(feature = "app")]
pub use shape::System;
pub use shape::{Bound, Curve, Region};

#[cfg(test)]
mod tests;
