//! Lessons: TOML files of steps, each of which is a whole scene.

mod edit;
mod format;
mod loose;
mod read;
mod write;

pub use edit::append;
pub use read::parse;

use super::scene::Scene;

/// The version of the format that this program writes, and the newest that it reads.
const VERSION: i64 = 1;

/// It has at least one step.
#[derive(Clone)]
pub struct Lesson {
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub struct Step {
    pub scene: Scene,
    /// Whether a sweep starts as the step opens.
    pub sweeps: bool,
}

#[derive(Debug, thiserror::Error)]
#[error("line {line}: {cause}")]
pub struct Faulty {
    line: usize,
    cause: String,
}

/// The text of the built-in lesson of this name.
pub fn built_in(name: &str) -> Option<&'static str> {
    super::examples::lessons().find(|&(own, _)| own == name).map(|(_, text)| text)
}

pub fn built_in_names() -> Vec<&'static str> {
    super::examples::lessons().map(|(name, _)| name).collect()
}

#[cfg(test)]
mod tests;
