//! Playing and recording lessons.

use std::path::{Path, PathBuf};

use super::state::App;
use crate::explorer::dialogs::errand::{Content, Errand, Save};
use crate::explorer::grid::Direction;
use crate::explorer::lesson::{Lesson, Playing, Step};
use crate::explorer::question::Question;
use crate::explorer::text::wrap;
use crate::files::Existing;
use crate::notation::printable;

impl App {
    pub(super) fn play(&mut self, lesson: Lesson, file: Option<PathBuf>) {
        self.teacher.playing = Some(Playing { lesson, step: 0, is_recorded: file.is_some() });
        self.teacher.file = file.or(self.teacher.file.take());
        self.show_step();
    }

    fn show_step(&mut self) {
        let Some(playing) = &self.teacher.playing else { return };
        let Step { mut scene, sweeps } = playing.lesson.steps[playing.step].clone();
        // Keeping the same formula keeps everything that has been worked out for it.
        if self.stage.scene.formula.as_deref() == scene.formula.as_deref() {
            scene.formula = self.stage.scene.formula.clone();
        }
        self.show(scene);
        if sweeps {
            self.stage.navigator.start_sweep(Direction::Right, &self.stage.workers);
        }
    }

    pub(super) fn turn_page(&mut self, direction: Direction) {
        let Some(Playing { lesson, step, .. }) = &mut self.teacher.playing else {
            return self.stage.tell("No lesson is open. Press o to choose one, or K to start your own.");
        };
        match direction.choose(Some(step.saturating_sub(1)), Some(*step + 1).filter(|&next| next < lesson.steps.len()))
        {
            Some(next) => *step = next,
            None => return self.stage.tell("That was the last step."),
        }
        self.show_step();
    }

    pub(super) fn keep_step(&mut self) {
        match self.teacher.file.clone() {
            Some(path) => self.save_step(path),
            None => self.ask(Question::LessonFile),
        }
    }

    pub(super) fn save_step(&mut self, path: PathBuf) {
        let mut scene = self.stage.scene.clone();
        scene.values = self.stage.model.values_in_use(&scene);
        self.panes.all().for_each(|part| part.record(&mut scene));
        let existing = if self.teacher.file.as_ref() == Some(&path) { Existing::Replace } else { Existing::Keep };
        let step = Step { scene, sweeps: self.stage.navigator.sweep.as_ref().is_some_and(|sweep| sweep.due.is_some()) };
        self.send(Errand::Save(Save { path, content: Content::Step(Box::new(step)), existing }));
    }

    pub(super) fn step_was_kept(&mut self, path: &Path, lesson: &Lesson) {
        let steps = lesson.steps.len();
        // In the middle of a built-in lesson, the remote should carry on with that one.
        if self.teacher.playing.as_ref().is_none_or(|playing| playing.is_recorded) {
            self.teacher.playing = Some(Playing { lesson: lesson.clone(), step: steps - 1, is_recorded: true });
        }
        self.teacher.file = Some(path.to_owned());
        self.stage.tell(format!("Kept as step {steps} of {}.", path.display()));
    }

    pub(super) fn caption_lines(&self) -> Vec<String> {
        let caption = self.stage.theme.charset.spell(&printable(&self.stage.scene.caption));
        let width = usize::from(self.stage.layout.screen.width).saturating_sub(2);
        if caption.trim().is_empty() { Vec::new() } else { wrap(&caption, width) }
    }
}
