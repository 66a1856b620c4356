//! The explorer. Data flows one way: event → action → scene → jobs → frame.

mod app;
mod canvas;
mod commands;
mod deep_number;
mod dialogs;
#[cfg(test)]
mod driver;
mod editor;
mod examples;
mod grid;
pub mod handout;
mod job_control;
mod layout;
pub mod lesson;
mod message;
mod model;
mod navigation;
mod panes;
mod part;
mod question;
mod scene;
mod session;
mod stage;
mod svg;
mod terminal;
mod text;
mod theme;
mod worker;

pub use app::Opening;
pub use scene::Formula;
pub use session::run;
pub use terminal::Mouse;
pub use theme::{Colours, Theme};

#[cfg(test)]
mod tests;
