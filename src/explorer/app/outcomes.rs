//! Starting an operation, and acting on how it ended.

use std::path::{Path, PathBuf};

use super::operation::{Content, Operation, Outcome, Save};
use super::state::{App, Effect, Line, Overlay};
use crate::explorer::input::question::Question;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::subject::Subject;
use crate::explorer::screen::svg;
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::scene::Ends;
use crate::files::Existing;
use crate::homework::Reply;
use crate::notation;
use crate::report::document::Markup;

/// Terminals drop or choke on much longer clipboard sequences.
const LONGEST_COPY: usize = 1 << 20;

const UNKNOWN_ENDING: &str = "The name must end with .md, .tex, .txt, .svg or, for a lesson, \
                              .toml or .html, to say what to write.";
const NO_HANDOUT: &str = "An .html file is the handout of a lesson, and none is open. Press o to \
                          choose one.";

impl App {
    pub(super) fn start(&mut self, operation: Operation) {
        // Two saves at once could lose a step.
        if let Some(Operation::Save(_)) = self.operation.as_deref() {
            self.tell("A file is still being written. Esc gives up on it.");
        } else {
            self.operation = Some(Same::new(operation));
        }
    }

    pub fn is_saving(&self) -> bool {
        matches!(self.operation.as_deref(), Some(Operation::Save(_)))
            && self.outcome.running_since().is_some()
    }

    /// The ending of the name says what is written.
    pub(super) fn write(&mut self, path: PathBuf, paper: Paper) {
        let ending = path
            .extension()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        let content = match ending.as_str() {
            "toml" => return self.add_step_to(path),
            "md" | "markdown" => self.solution(Markup::Markdown),
            "tex" => self.solution(Markup::Latex),
            "txt" => self.solution(Markup::Text(self.context.theme.charset)),
            "svg" => Ok(self.picture_without_line(paper)),
            "html" | "htm" => self.handout(&path),
            _ => Err(UNKNOWN_ENDING),
        };
        match content {
            Ok(content) => self.start(Operation::Save(Save {
                path,
                content,
                existing: Existing::Keep,
            })),
            Err(why) => self.refuse(why),
        }
    }

    fn picture_without_line(&mut self, paper: Paper) -> Content {
        let line = self.line.take();
        let picture = svg::file(&self.picture(), paper);
        self.line = line;
        Content::Text(picture)
    }

    fn handout(&self, path: &Path) -> Result<Content, &'static str> {
        let playing = self.player.playing.as_ref().ok_or(NO_HANDOUT)?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy();
        Ok(Content::Handout {
            lesson: Box::new(playing.lesson.clone()),
            name: name.into_owned(),
            writer: self.handout_writer,
        })
    }

    /// The worked answer to what the panes show.
    fn solution(&self, markup: Markup) -> Result<Content, &'static str> {
        let scene = &self.context.scene;
        let model = &self.context.model;
        let subject = match model.subject().cloned() {
            Some(subject) if model.is_current() => subject,
            _ => return Err("There is no polynomial to solve."),
        };
        Ok(match (subject, scene.region().cloned()) {
            (Subject::Statement(solved), _) => Content::Statement { solved, markup },
            (Subject::Polynomial(subject), Some(region)) => Content::Working {
                subject,
                region,
                markup,
            },
            (Subject::Polynomial(subject), None) => Content::Solution {
                subject,
                plan: scene.plan.clone(),
                ends: if scene.is_tree_pinned() {
                    scene.ends
                } else {
                    Ends::default()
                },
                markup,
            },
        })
    }

    pub(super) fn finish_operation(&mut self) {
        let outcome = self
            .outcome
            .want(self.operation.clone(), &self.context.workers);
        if outcome.is_some() || self.outcome.has_failed() {
            self.operation = None;
        }
        let Some(outcome) = outcome else { return };
        match &*outcome {
            Outcome::Answered(answer) => self.accept(answer.clone()),
            Outcome::Replied(reply) => self.hear(Reply::clone(reply)),
            Outcome::Failed(why) => self.refuse(why),
            Outcome::Opened(lesson, file) => {
                self.line = None;
                self.play(lesson.clone(), file.clone());
            }
            Outcome::Exists(save) => self.overlay = Some(Overlay::Confirm(save.clone())),
            Outcome::Copied(text) if text.len() > LONGEST_COPY => {
                self.refuse("That is over 1 MB, too long for a terminal to copy.");
            }
            Outcome::Copied(text) => {
                self.tell(format!(
                    "Sent to the clipboard: {}",
                    notation::abridged(text, 100)
                ));
                self.effects.push(Effect::Copy(text.clone()));
            }
            Outcome::Saved(save) => {
                self.line = None;
                match save.content {
                    Content::Lesson(_) => self.lesson_was_saved(save.path.clone()),
                    _ => self.tell(format!("Wrote {}.", save.path.display())),
                }
            }
            Outcome::Stored(save, stored) => {
                // By now the line may be open for a caption.
                if !matches!(self.line, Some(Line::Prompt(Question::Caption, _))) {
                    self.line = None;
                }
                self.change_was_stored(save, stored);
            }
        }
    }
}
