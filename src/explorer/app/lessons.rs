//! Playing, recording and revising lessons.

use std::path::PathBuf;

use super::state::{App, Overlay};
use crate::explorer::app::operation::{Content, Operation, Save};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Revision;
use crate::explorer::input::question::Question;
use crate::explorer::lesson::store::{Change, Meanwhile, Stored};
use crate::explorer::lesson::{Edit, Kept, Lesson, LessonPlayer, Playing, Revised, Step};
use crate::explorer::screen::text::wrap;
use crate::files::Existing;
use crate::notation::printable;

const NO_LESSON: &str = "No lesson is open. Press o to choose one, or K to start your own.";

impl App {
    pub(super) fn play(&mut self, lesson: Lesson, file: Option<PathBuf>) {
        let playing = Some(Playing {
            lesson,
            step: 0,
            is_recorded: file.is_some(),
        });
        self.player = LessonPlayer {
            playing,
            file: file.or(self.player.file.take()),
            ..LessonPlayer::default()
        };
        self.show_step(0);
    }

    /// Returns whether there is such a step.
    pub fn show_step(&mut self, index: usize) -> bool {
        let Some(playing) = self
            .player
            .playing
            .as_mut()
            .filter(|playing| index < playing.lesson.steps.len())
        else {
            return false;
        };
        playing.step = index;
        let Step { mut scene, sweeps } = playing.lesson.steps[index].clone();
        // Keeping the same formula keeps everything that has been worked out for it.
        if self.context.scene.formula.as_deref() == scene.formula.as_deref() {
            scene.formula = self.context.scene.formula.clone();
        }
        self.show(scene);
        self.player.kept = None;
        if sweeps {
            self.context
                .navigator
                .start_sweep(Direction::Right, &self.context.workers);
        }
        true
    }

    pub(super) fn turn_page(&mut self, direction: Direction) {
        match self.player.playing.as_ref().map(|playing| playing.step) {
            None => self.context.tell(NO_LESSON),
            Some(step) if self.show_step(direction.choose(step.saturating_sub(1), step + 1)) => {}
            Some(_) => self.context.tell("That was the last step."),
        }
    }

    pub(super) fn list_steps(&mut self) {
        match &self.player.playing {
            Some(playing) => {
                self.overlay = Some(Overlay::Steps {
                    selected: playing.step,
                })
            }
            None => self.context.tell(NO_LESSON),
        }
    }

    /// The index of the step with this number. Otherwise it says what is wrong.
    pub(super) fn step_numbered(&mut self, text: &str) -> Option<usize> {
        let count = self
            .player
            .playing
            .as_ref()
            .map(|playing| playing.lesson.steps.len());
        let number = text
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=count.unwrap_or(0)).contains(number));
        if number.is_none() {
            self.context
                .refuse(count.map_or(NO_LESSON.to_owned(), |count| {
                    format!("Give a number from 1 to {count}.")
                }));
        }
        Some(number? - 1)
    }

    fn present_step(&self) -> Box<Step> {
        let mut scene = self.context.scene.clone();
        scene.values = self.context.model.values_in_use(&scene);
        self.panes
            .all()
            .for_each(|component| component.record(&self.context, &mut scene));
        Box::new(Step {
            scene,
            sweeps: self
                .context
                .navigator
                .sweep
                .as_ref()
                .is_some_and(|sweep| sweep.due.is_some()),
        })
    }

    pub(super) fn keep_step(&mut self) {
        match self.player.file.clone() {
            Some(path) => self.add_step_to(path),
            None => self.ask(Question::LessonFile),
        }
    }

    pub(super) fn add_step_to(&mut self, path: PathBuf) {
        let known = self
            .player
            .recorded()
            .filter(|_| self.player.file.as_ref() == Some(&path));
        self.store(
            path,
            known.map(|playing| playing.lesson.clone()),
            Change::Edit(Edit::Append(self.present_step())),
        );
    }

    fn store(&mut self, path: PathBuf, known: Option<Lesson>, change: Change) {
        let existing = if self.player.file.as_ref() == Some(&path) {
            Existing::Replace
        } else {
            Existing::Keep
        };
        let content = Content::Change {
            known: known.map(Box::new),
            change: Box::new(change),
            shown: Box::new(self.context.scene.clone()),
        };
        self.send(Operation::Save(Save {
            path,
            content,
            existing,
        }));
    }

    /// Acts on the step at `index`, or else on the present one, and saves at once.
    pub(super) fn revise(&mut self, revision: Revision, index: Option<usize>) {
        let (Some(path), Some(playing)) = (self.player.file.clone(), self.player.recorded()) else {
            let built_in =
                "This lesson is built in. Type :save and a file name to make it your own.";
            return self.context.refuse(if self.player.playing.is_some() {
                built_in
            } else {
                NO_LESSON
            });
        };
        let (index, known) = (index.unwrap_or(playing.step), playing.lesson.clone());
        let change = match (revision, self.player.earlier.last()) {
            (Revision::Replace, _) => Change::Edit(Edit::Replace(index, self.present_step())),
            (Revision::Insert, _) => Change::Edit(Edit::InsertAfter(index, self.present_step())),
            (Revision::Delete, _) => Change::Edit(Edit::Delete(index)),
            (Revision::Move(to), _) => Change::Edit(Edit::Move { from: index, to }),
            (Revision::Undo, Some(earlier)) => Change::Restore(earlier.clone()),
            (Revision::Undo, None) => {
                return self
                    .context
                    .tell("There is no change to the lesson to undo.");
            }
        };
        self.store(path, Some(known), change);
    }

    pub(super) fn set_caption(&mut self, caption: String) {
        self.context.scene.caption.clone_from(&caption);
        match (
            self.player.kept_as(&self.context.scene),
            self.player.file.clone(),
            self.player.recorded(),
        ) {
            (Some(kept), Some(path), _) => {
                self.store(
                    path,
                    Some(kept.lesson.clone()),
                    Change::Edit(Edit::Caption(kept.step, caption)),
                );
            }
            (.., Some(playing)) => {
                self.context.tell(format!(
                    "K adds this as a new step, and :step replace saves it as step {}.",
                    playing.step + 1
                ));
            }
            _ => {}
        }
    }

    pub(super) fn save_lesson_as(&mut self, path: PathBuf) {
        match &self.player.playing {
            Some(playing) => {
                let content = Content::Lesson(Box::new(playing.lesson.clone()));
                self.send(Operation::Save(Save {
                    path,
                    content,
                    existing: Existing::Keep,
                }));
            }
            None => self.context.refuse(NO_LESSON),
        }
    }

    pub(super) fn lesson_was_saved(&mut self, path: PathBuf) {
        self.context.tell(format!(
            "The lesson is now your own, in {}. :steps revises it.",
            path.display()
        ));
        self.player
            .playing
            .iter_mut()
            .for_each(|playing| playing.is_recorded = true);
        (self.player.file, self.player.kept) = (Some(path), None);
        self.player.earlier.clear();
    }

    pub(super) fn change_was_stored(&mut self, save: &Save, stored: &Stored) {
        let Content::Change { change, shown, .. } = &save.content else {
            return;
        };
        let change = &**change;
        let (Revised { lesson, step }, player) = (stored.revised.clone(), &mut self.player);
        // Going back further would drop what was changed on disk, or belongs to another file.
        if stored.meanwhile == Meanwhile::Merged || player.file.as_ref() != Some(&save.path) {
            player.earlier.clear();
        }
        let left_at = player.recorded().map_or(0, |playing| playing.step);
        match (change, stored.before.steps.len()) {
            (Change::Restore(_), _) => _ = player.earlier.pop(),
            (_, 0) => {}
            (_, count) => player.earlier.push(Revised {
                lesson: stored.before.clone(),
                step: left_at.min(count - 1),
            }),
        }
        // In the middle of a built-in lesson, the remote should carry on with that one.
        if player
            .playing
            .as_ref()
            .is_none_or(|playing| playing.is_recorded)
        {
            player.playing = Some(Playing {
                lesson: lesson.clone(),
                step,
                is_recorded: true,
            });
        }
        (player.file, player.kept) = (
            Some(stored.path.clone()),
            Some(Kept {
                scene: (**shown).clone(),
                lesson,
                step,
            }),
        );
        let (number, name) = (step + 1, stored.path.display());
        let news = match change {
            Change::Edit(Edit::Append(_) | Edit::InsertAfter(..)) => {
                format!("Kept as step {number} of {name}.")
            }
            Change::Edit(Edit::Replace(..)) => format!("Replaced step {number} of {name}."),
            Change::Edit(Edit::Caption(..)) => format!("That is now the caption of step {number}."),
            Change::Edit(Edit::Delete(_)) => {
                "Deleted the step. :step undo brings it back.".to_owned()
            }
            Change::Edit(Edit::Move { .. }) => format!("It is now step {number}."),
            Change::Restore(_) => "Undid the last change to the lesson.".to_owned(),
        };
        if matches!(
            change,
            Change::Restore(_) | Change::Edit(Edit::Delete(_) | Edit::Move { .. })
        ) {
            self.show_step(step);
        }
        if let Some(Overlay::Steps { selected }) = &mut self.overlay {
            *selected = step;
        }
        match stored.meanwhile {
            Meanwhile::Unchanged => self.context.tell(news),
            Meanwhile::Merged => self.context.tell(format!(
                "{news} The file had changed on disk, and those changes are kept."
            )),
            Meanwhile::Parted => {
                self.context
                    .refuse(format!("The file had changed on disk, and is left as it is. Your version is now {name}."));
            }
        }
    }

    pub(super) fn caption_lines(&self) -> Vec<String> {
        let caption = self
            .context
            .theme
            .charset
            .spell(&printable(&self.context.scene.caption));
        let width = usize::from(self.context.layout.screen.width).saturating_sub(2);
        if caption.trim().is_empty() {
            Vec::new()
        } else {
            wrap(&caption, width)
        }
    }
}
