//! Values that are computed off the drawing thread.
//!
//! A [`Job`] is a plain description of its inputs. Each frame says which job it wants, and gets the
//! result only if it is for exactly that job. So a stale result cannot be shown, and superseded
//! work is cancelled by itself.

mod derived;
mod same;
mod workers;

pub use derived::Derived;
pub use same::Same;
pub use workers::{PROGRESS_INTERVAL, Workers};

pub trait Job: Clone + PartialEq + Send + 'static {
    type Output: Send + Sync + 'static;
    fn run(&self) -> Self::Output;

    /// Whether it is a fixed, small amount of arithmetic, which takes less time than waking a
    /// thread.
    fn is_light(&self) -> bool {
        false
    }
}
