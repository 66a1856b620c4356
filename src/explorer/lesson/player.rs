//! The lesson that is being played, and the file that steps are kept in.

use std::path::PathBuf;

use super::edit::Revised;
use super::steps::Lesson;
use crate::explorer::state::scene::Scene;

#[derive(Clone)]
pub struct Playing {
    pub lesson: Lesson,
    pub step: usize,
    /// Whether the lesson is the one in the player's file, and so can be revised.
    pub is_recorded: bool,
}

/// A step that was just saved from the screen.
pub struct Kept {
    pub scene: Scene,
    pub lesson: Lesson,
    pub step: usize,
}

#[derive(Default)]
pub struct LessonPlayer {
    pub playing: Option<Playing>,
    pub file: Option<PathBuf>,
    /// The file's earlier versions, the latest last.
    pub earlier: Vec<Revised>,
    pub kept: Option<Kept>,
    /// Whether the user has taken the present step's caption off the screen. A caption also leaves
    /// with its polynomial, and that is no wish to erase it.
    pub is_caption_cleared: bool,
}

impl LessonPlayer {
    pub fn recorded(&self) -> Option<&Playing> {
        self.playing.as_ref().filter(|playing| playing.is_recorded)
    }

    /// The step that was just kept, while the screen is still that one.
    pub fn kept_as(&self, scene: &Scene) -> Option<&Kept> {
        let kept = self.kept.as_ref()?;
        let recaptioned = Scene {
            caption: kept.scene.caption.clone(),
            ..scene.clone()
        };
        (recaptioned == kept.scene).then_some(kept)
    }

    /// Whether this is the caption of a step, and not one that is still being written.
    pub fn has_caption(&self, caption: &str) -> bool {
        self.playing
            .as_ref()
            .is_some_and(|playing| playing.lesson.steps[playing.step].scene.caption == caption)
    }
}
