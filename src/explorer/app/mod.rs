//! The whole explorer without its terminal: it takes events, and gives frames.

mod actions;
mod asking;
mod footer;
mod frame;
mod header;
mod input;
mod menus;
mod operation;
mod overlay;
mod pointer;
mod state;
mod status;
mod teaching;
mod typing;

#[cfg(test)]
pub use state::Line;
pub use state::{App, Effect, Opening};
