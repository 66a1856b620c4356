//! Lessons: TOML files of steps, each of which is a whole scene.

mod edit;
pub mod examples;
mod fields;
mod format;
mod lenient;
mod literal;
mod outline;
mod player;
pub mod practice;
mod read;
mod sheet;
mod steps;
pub mod store;
mod version;
mod write;

use std::path::{Path, PathBuf};

pub use edit::{Edit, Revised};
pub use player::{Kept, LessonPlayer, Playing};
pub use read::parse;
pub use steps::{Lesson, Step};

/// The text of the built-in lesson of this name.
pub fn built_in(name: &str) -> Option<&'static str> {
    examples::lessons()
        .find(|&(own, _)| own == name)
        .map(|(_, text)| text)
}

pub fn built_in_names() -> Vec<&'static str> {
    examples::lessons().map(|(name, _)| name).collect()
}

/// Opens a lesson file, or else the built-in lesson of that name. The path comes back if it was a
/// file.
pub fn open(name: &Path) -> Result<(Lesson, Option<PathBuf>), String> {
    if let Some(text) = name.to_str().and_then(built_in)
        && !name.is_file()
    {
        let lesson = parse(text).map_err(|fault| fault.to_string())?;
        return Ok((lesson, None));
    }
    Ok((store::open(name)?, Some(name.to_owned())))
}

#[cfg(test)]
mod tests;
