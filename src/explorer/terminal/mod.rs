//! The only folder that knows crossterm, signals and the real clock.

mod clipboard;
mod clock;
mod events;
mod job_control;
mod message;
mod screen;
mod session;
mod windows_keys;

pub use screen::Mouse;
pub use session::run;
