//! The lesson that is being played, and the file that steps are kept in.

use std::path::PathBuf;

use super::steps::Lesson;

pub struct Playing {
    pub lesson: Lesson,
    pub step: usize,
    /// Whether it came from the file that steps are being added to.
    pub is_recorded: bool,
}

#[derive(Default)]
pub struct Teacher {
    pub playing: Option<Playing>,
    pub file: Option<PathBuf>,
}

impl Teacher {
    /// Whether this is the caption of the present step, and not one that is still being written.
    pub fn has_caption(&self, caption: &str) -> bool {
        self.playing.as_ref().is_some_and(|playing| playing.lesson.steps[playing.step].scene.caption == caption)
    }
}
