//! The whole explorer without its terminal: it takes events, and gives frames.

mod actions;
mod editing;
mod footer;
mod frame;
mod header;
mod homework;
mod input;
mod lessons;
mod menus;
mod operation;
mod outcomes;
mod overlay;
mod pointer;
mod prompt;
mod refresh;
mod state;
mod status;
mod summary;
mod welcome;

#[cfg(test)]
pub use state::Line;
pub use state::{App, Effect, Notice, Opening};

#[cfg(test)]
mod tests;
