//! Playing, recording and revising lessons.

use std::path::PathBuf;

use super::state::{App, Overlay};
use crate::explorer::app::operation::{Content, Operation, Save};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::action::{LessonAction, Revision};
use crate::explorer::input::question::Question;
use crate::explorer::lesson::store::{self, Meanwhile, Stored};
use crate::explorer::lesson::{Edit, Kept, Lesson, LessonPlayer, Playing, Revised, Step};
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Scene;
use crate::files::Existing;
use crate::notation::printable;

const NO_LESSON: &str = "No lesson is open. Press o to choose one, or K to start your own.";
const BUILT_IN: &str = "This lesson is built in. Type :save and a file name to make it your own.";

impl App {
    pub(super) fn act_on_lesson(&mut self, action: LessonAction) {
        let Some(playing) = &self.player.playing else {
            match action {
                LessonAction::Keep => self.keep_step(),
                LessonAction::Revise(_) => self.refuse(NO_LESSON),
                LessonAction::NextStep | LessonAction::PreviousStep | LessonAction::ListSteps => {
                    self.tell(NO_LESSON);
                }
            }
            return;
        };
        let step = playing.step;
        match action {
            LessonAction::NextStep if step + 1 == playing.lesson.steps.len() => {
                self.tell("That was the last step.");
            }
            LessonAction::NextStep => self.show_step(step + 1),
            LessonAction::PreviousStep => self.show_step(step.saturating_sub(1)),
            LessonAction::ListSteps => self.overlay = Some(Overlay::Steps { selected: step }),
            LessonAction::Keep => self.keep_step(),
            LessonAction::Revise(revision) => self.revise(revision, None),
        }
    }

    pub(super) fn play(&mut self, lesson: Lesson, file: Option<PathBuf>) {
        let playing = Playing {
            lesson,
            step: 0,
            is_recorded: file.is_some(),
        };
        self.player = LessonPlayer {
            playing: Some(playing),
            file: file.or(self.player.file.take()),
            ..LessonPlayer::default()
        };
        self.show_step(0);
        self.context.model.homework.forget_solved();
    }

    pub fn show_step(&mut self, index: usize) {
        let Some(playing) = &mut self.player.playing else {
            return;
        };
        let Some(Step { mut scene, sweeps }) = playing.lesson.steps.get(index).cloned() else {
            return;
        };
        playing.step = index;
        // Keeping the same formula keeps everything that has been worked out for it.
        if self.context.scene.formula.as_deref() == scene.formula.as_deref() {
            scene.formula.clone_from(&self.context.scene.formula);
        }
        self.show(scene);
        self.player.kept = None;
        self.player.is_caption_cleared = false;
        if sweeps {
            self.context
                .navigator
                .start_sweep(Direction::Right, &mut self.context.workers);
        }
    }

    /// The index of the step with this number, or what is wrong with it.
    pub(super) fn step_numbered(&self, text: &str) -> Result<usize, String> {
        let playing = self.player.playing.as_ref().ok_or(NO_LESSON)?;
        let count = playing.lesson.steps.len();
        match text.parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => Ok(number - 1),
            _ => Err(format!("Give a number from 1 to {count}.")),
        }
    }

    fn present_step(&self) -> Box<Step> {
        let mut scene = self.context.scene.clone();
        scene.values = self.context.model.values_in_use(&scene);
        scene.values.extend(self.context.model.whole_values());
        for component in self.panes.all() {
            component.record(&self.context, &mut scene);
        }
        let sweep = self.context.navigator.sweep.as_ref();
        let sweeps = sweep.is_some_and(|sweep| sweep.due().is_some());
        Box::new(Step { scene, sweeps })
    }

    /// Makes a step of the screen, with what the screen has dropped from the old step unasked.
    fn replacement_for(&mut self, old: &Step) -> Box<Step> {
        if self.context.scene.caption.is_empty() && !self.player.is_caption_cleared {
            self.change(Change::SetCaption(old.scene.caption.clone()));
        }
        let mut step = self.present_step();
        // Typing the command has paused the step's sweep.
        if old.sweeps && self.context.navigator.sweep.is_some() {
            step.sweeps = true;
        }
        step
    }

    /// A step's caption leaves the screen with its polynomial. One that is not saved yet must stay.
    pub(super) fn unsaved_caption(&self) -> String {
        let caption = &self.context.scene.caption;
        if self.player.has_caption(caption) {
            String::new()
        } else {
            caption.clone()
        }
    }

    fn keep_step(&mut self) {
        match self.player.file.clone() {
            Some(path) => self.add_step_to(path),
            None => self.ask(Question::LessonFile),
        }
    }

    pub(super) fn add_step_to(&mut self, path: PathBuf) {
        let known = match self.player.recorded() {
            Some(playing) if self.player.file.as_ref() == Some(&path) => {
                Some(playing.lesson.clone())
            }
            _ => None,
        };
        let edit = Edit::Append(self.present_step());
        self.store(path, known, store::Change::Edit(edit));
    }

    fn store(&mut self, path: PathBuf, known: Option<Lesson>, change: store::Change) {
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
        self.start(Operation::Save(Save {
            path,
            content,
            existing,
        }));
    }

    /// Acts on the step at `index`, or else on the present one, and saves at once.
    pub(super) fn revise(&mut self, revision: Revision, index: Option<usize>) {
        let Some(playing) = &self.player.playing else {
            return self.refuse(NO_LESSON);
        };
        let path = match &self.player.file {
            Some(path) if playing.is_recorded => path.clone(),
            _ => return self.refuse(BUILT_IN),
        };
        let index = index.unwrap_or(playing.step);
        let known = playing.lesson.clone();
        let edit = match revision {
            Revision::Replace => Edit::Replace(index, self.replacement_for(&known.steps[index])),
            Revision::Insert => Edit::InsertAfter(index, self.present_step()),
            Revision::Delete => Edit::Delete(index),
            Revision::MoveTo(to) => Edit::Move { from: index, to },
            Revision::Undo => return self.undo_revision(path, known),
        };
        self.store(path, Some(known), store::Change::Edit(edit));
    }

    fn undo_revision(&mut self, path: PathBuf, known: Lesson) {
        match self.player.earlier.last().cloned() {
            Some(earlier) => self.store(path, Some(known), store::Change::Restore(earlier)),
            None => self.tell("There is no change to the lesson to undo."),
        }
    }

    pub(super) fn set_caption(&mut self, caption: String) {
        self.player.is_caption_cleared = caption.is_empty();
        self.change(Change::SetCaption(caption.clone()));
        if let Some(kept) = self.player.kept_as(&self.context.scene)
            && let Some(path) = self.player.file.clone()
        {
            let change = store::Change::Edit(Edit::Caption(kept.step, caption));
            self.store(path, Some(kept.lesson.clone()), change);
        } else if let Some(playing) = self.player.recorded() {
            let number = playing.step + 1;
            self.tell(format!(
                "K adds this as a new step, and :step replace saves it as step {number}."
            ));
        }
    }

    pub(super) fn save_lesson_as(&mut self, path: PathBuf) {
        match &self.player.playing {
            Some(playing) => {
                let content = Content::Lesson(Box::new(playing.lesson.clone()));
                self.start(Operation::Save(Save {
                    path,
                    content,
                    existing: Existing::Keep,
                }));
            }
            None => self.refuse(NO_LESSON),
        }
    }

    pub(super) fn lesson_was_saved(&mut self, path: PathBuf) {
        self.tell(format!(
            "The lesson is now your own, in {}. :steps revises it.",
            path.display()
        ));
        if let Some(playing) = &mut self.player.playing {
            playing.is_recorded = true;
        }
        self.player.file = Some(path);
        self.player.kept = None;
        self.player.earlier.clear();
    }

    pub(super) fn change_was_stored(&mut self, save: &Save, stored: &Stored) {
        let Content::Change { change, shown, .. } = &save.content else {
            return;
        };
        self.remember_version(save, change, stored);
        let Revised { lesson, step } = stored.revised.clone();
        // In the middle of a built-in lesson, the remote should carry on with that one.
        let playing = self.player.playing.as_ref();
        if playing.is_none_or(|playing| playing.is_recorded) {
            self.player.playing = Some(Playing {
                lesson: lesson.clone(),
                step,
                is_recorded: true,
            });
        }
        self.player.file = Some(stored.path.clone());
        self.player.is_caption_cleared = false;
        self.player.kept = Some(Kept {
            scene: Scene::clone(shown),
            lesson,
            step,
        });

        let leaves_the_step = matches!(
            **change,
            store::Change::Restore(_) | store::Change::Edit(Edit::Delete(_) | Edit::Move { .. })
        );
        if leaves_the_step {
            self.show_step(step);
        }
        if let Some(Overlay::Steps { selected }) = &mut self.overlay {
            *selected = step;
        }
        let news = news_of(change, stored);
        match stored.meanwhile {
            Meanwhile::Unchanged => self.tell(news),
            Meanwhile::Merged => self.tell(format!(
                "{news} The file had changed on disk, and those changes are kept."
            )),
            Meanwhile::Parted => self.refuse(format!(
                "The file had changed on disk, and is left as it is. Your version is now {}.",
                stored.path.display()
            )),
        }
    }

    /// Keeps the list of versions that `:step undo` goes back through.
    fn remember_version(&mut self, save: &Save, change: &store::Change, stored: &Stored) {
        let player = &mut self.player;
        // Going back further would drop what was changed on disk, or belongs to another file.
        if stored.meanwhile == Meanwhile::Merged || player.file.as_ref() != Some(&save.path) {
            player.earlier.clear();
        }
        if let store::Change::Restore(_) = change {
            player.earlier.pop();
        } else if let Some(last) = stored.before.steps.len().checked_sub(1) {
            let left_at = player.recorded().map_or(0, |playing| playing.step);
            player.earlier.push(Revised {
                lesson: stored.before.clone(),
                step: left_at.min(last),
            });
        }
    }

    pub(super) fn spelt_caption(&self) -> String {
        self.context
            .theme
            .charset
            .spell(&printable(&self.context.scene.caption))
    }
}

fn news_of(change: &store::Change, stored: &Stored) -> String {
    let number = stored.revised.step + 1;
    let name = stored.path.display();
    let store::Change::Edit(edit) = change else {
        return "Undid the last change to the lesson.".to_owned();
    };
    match edit {
        Edit::Append(_) | Edit::InsertAfter(..) => format!("Kept as step {number} of {name}."),
        Edit::Replace(..) if has_lost_chain(stored) => {
            format!("Replaced step {number} of {name}. Its old chain stays in the file.")
        }
        Edit::Replace(..) => format!("Replaced step {number} of {name}."),
        Edit::Caption(..) => format!("That is now the caption of step {number}."),
        Edit::Delete(_) => "Deleted the step. :step undo brings it back.".to_owned(),
        Edit::Move { .. } => format!("It is now step {number}."),
    }
}

fn has_lost_chain(stored: &Stored) -> bool {
    let has_chain = |lesson: &Lesson| {
        let formula = &lesson.steps[stored.revised.step].scene.formula;
        formula
            .as_ref()
            .is_some_and(|formula| formula.chain.is_some())
    };
    has_chain(&stored.before) && !has_chain(&stored.revised.lesson)
}
