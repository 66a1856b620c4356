//! Lessons: TOML files of steps, each of which is a whole scene.

mod edit;
mod format;
mod loose;
mod read;
mod steps;
mod teacher;
mod write;

pub use edit::append;
pub use read::parse;
pub use steps::{Lesson, Step};
pub use teacher::{Playing, Teacher};

/// The text of the built-in lesson of this name.
pub fn built_in(name: &str) -> Option<&'static str> {
    super::examples::lessons().find(|&(own, _)| own == name).map(|(_, text)| text)
}

pub fn built_in_names() -> Vec<&'static str> {
    super::examples::lessons().map(|(name, _)| name).collect()
}

#[cfg(test)]
mod tests;
