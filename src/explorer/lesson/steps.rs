//! A lesson as the explorer holds it.

use crate::explorer::state::scene::Scene;
use crate::files::TextFile;

/// The newest version of the format. A file gets the oldest version that has all the fields that it
/// uses.
pub const VERSION: i64 = 3;

/// A lesson that is played has at least one step.
#[derive(Clone)]
pub struct Lesson {
    pub title: Option<String>,
    pub steps: Vec<Step>,
    /// The text that it was read from.
    pub source: TextFile,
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
    pub line: usize,
    pub cause: String,
}
