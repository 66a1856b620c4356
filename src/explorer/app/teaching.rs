//! Playing and recording lessons, and revealing the chain.

use std::path::{Path, PathBuf};

use super::App;
use super::prompt::Question;
use crate::explorer::dialogs::errand::{Content, Errand, Save};
use crate::explorer::grid::Direction;
use crate::explorer::lesson::{Lesson, Step};
use crate::explorer::text::wrap;
use crate::files::Existing;
use crate::notation::printable;

pub struct Playing {
    pub lesson: Lesson,
    pub step: usize,
    /// Whether it came from the file that steps are being added to.
    is_recorded: bool,
}

impl App {
    pub(super) fn play(&mut self, lesson: Lesson, file: Option<PathBuf>) {
        self.lesson = Some(Playing { lesson, step: 0, is_recorded: file.is_some() });
        self.lesson_file = file.or(self.lesson_file.take());
        self.show_step();
    }

    fn show_step(&mut self) {
        let Some(Step { mut scene, sweeps }) =
            self.lesson.as_ref().map(|playing| playing.lesson.steps[playing.step].clone())
        else {
            return;
        };
        // Keeping the same formula keeps everything that has been worked out for it.
        if self.scene.formula.as_deref() == scene.formula.as_deref() {
            scene.formula = self.scene.formula.clone();
        }
        self.show(scene);
        self.scroll_to_member(self.scene.member);
        if sweeps {
            self.start_sweep(Direction::Right);
        }
    }

    pub(super) fn turn_page(&mut self, direction: Direction) {
        let Some(Playing { lesson, step, .. }) = &mut self.lesson else {
            return self.tell("No lesson is open. Press o to choose one, or K to start your own.");
        };
        match direction.choose(Some(step.saturating_sub(1)), Some(*step + 1).filter(|&next| next < lesson.steps.len()))
        {
            Some(next) => *step = next,
            None => return self.tell("That was the last step."),
        }
        self.show_step();
    }

    pub(super) fn keep_step(&mut self) {
        match self.lesson_file.clone() {
            Some(path) => self.save_step(path),
            None => self.ask(Question::LessonFile),
        }
    }

    pub(super) fn save_step(&mut self, path: PathBuf) {
        let mut scene = self.scene.clone();
        scene.values = self.values_in_use();
        scene.selection = self
            .outline
            .as_ref()
            .and_then(|outline| Some(outline.rows[outline.selected?].selection(&outline.grown.tree)));
        let existing = if self.lesson_file.as_ref() == Some(&path) { Existing::Replace } else { Existing::Keep };
        let step = Step { scene, sweeps: self.sweep.as_ref().is_some_and(|sweep| sweep.due.is_some()) };
        self.send(Errand::Save(Save { path, content: Content::Step(Box::new(step)), existing }));
    }

    pub(super) fn step_was_kept(&mut self, path: &Path, lesson: &Lesson) {
        let steps = lesson.steps.len();
        // In the middle of a built-in lesson, the remote should carry on with that one.
        if self.lesson.as_ref().is_none_or(|playing| playing.is_recorded) {
            self.lesson = Some(Playing { lesson: lesson.clone(), step: steps - 1, is_recorded: true });
        }
        self.lesson_file = Some(path.to_owned());
        self.tell(format!("Kept as step {steps} of {}.", path.display()));
    }

    pub(super) fn reveal_next(&mut self) {
        let Some(length) = self.chain().map(|chain| chain.len()) else { return };
        let count = self.scene.revealed.map_or(2, |count| count + 1).min(length);
        self.scene.revealed = (count < length).then_some(count);
        self.scene.member = count - 1;
        self.scroll_to_member(count - 1);
        let line = self.cells.lines.get().and_then(|lines| lines.lines.get(count - 1));
        if let Some(division) = line.and_then(|line| line.division.clone()).filter(|_| count == length) {
            self.tell(format!("{division}. The chain is complete."));
        }
    }

    /// Whether the caption on the screen is that of a step, and not one that is still being written.
    pub(super) fn is_caption_kept(&self) -> bool {
        self.lesson
            .as_ref()
            .is_some_and(|playing| playing.lesson.steps[playing.step].scene.caption == self.scene.caption)
    }

    pub fn caption_lines(&self) -> Vec<String> {
        let caption = self.theme.charset.spell(&printable(&self.scene.caption));
        if caption.trim().is_empty() {
            Vec::new()
        } else {
            wrap(&caption, usize::from(self.layout.screen.width).saturating_sub(2))
        }
    }
}
