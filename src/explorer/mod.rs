//! The explorer. Data flows one way: event → action → scene → jobs → frame.

// Each folder imports only from those above it. tests/layers.rs holds them to that.
mod jobs;

mod geometry;

mod state;

mod screen;

mod model;

pub mod lesson;

mod input;

mod navigation;

mod panes;

mod app;

pub mod handout;

mod terminal;

#[cfg(test)]
mod tests;

pub use app::Opening;
pub use screen::theme::{Colours, Medium, Theme};
pub use state::scene::Formula;
pub use terminal::{Mouse, run};
