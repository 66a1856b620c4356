//! Asking for a number, a caption or a file name, and the errands that follow.

use std::path::{Path, PathBuf};

use crossterm::event::{Event, KeyCode};

use super::{App, Effect, Notice, Overlay};
use crate::algebra::{Point, Sign};
use crate::document::Markup;
use crate::explorer::dialogs::errand::{Clipping, Content, Errand, Outcome, Save};
use crate::explorer::editor::Editor;
use crate::explorer::navigation::motion::Motion;
use crate::explorer::scene::Pane;
use crate::explorer::worker::{Activity, Same, Work};
use crate::explorer::{panes, svg};
use crate::files::Existing;
use crate::notation;

/// Terminals drop or choke on much longer clipboard sequences.
const LONGEST_COPY: usize = 1 << 20;

#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    Position,
    Width,
    Tolerance,
    Value,
    Caption,
    File,
    LessonFile,
}

/// It stays open until its answer has been acted on, so a refusal loses no typing.
pub struct Prompt {
    question: Question,
    pub label: String,
    pub advice: &'static str,
    pub editor: Editor,
}

impl App {
    pub(super) fn ask(&mut self, question: Question) {
        let name = |name: Option<&_>| name.map(notation::name).unwrap_or_default();
        let (label, advice) = match question {
            Question::Position => {
                let variable = name(self.subject().map(|subject| &subject.polynomial.variable));
                (format!("Go to {variable} ="), "Any exact number, such as 1/3, -2.5e-3 or inf.")
            }
            Question::Width => {
                ("Width of the view:".to_owned(), "For example 1e-1000. The view is centred on the cursor.")
            }
            Question::Tolerance => (
                "Tolerance ε =".to_owned(),
                "Roots within ε of a midpoint are left as a cluster. Leave it empty for none.",
            ),
            Question::Value => {
                (format!("{} =", name(self.active_parameter())), "Any exact number, such as 3/2 or -0.01.")
            }
            Question::Caption => ("Caption:".to_owned(), "It is shown above the panes, and K keeps it with the step."),
            Question::File => (
                "Write to file:".to_owned(),
                "End the name with .md, .tex or .txt for the worked solution, .svg for this screen, or .toml to add a step to a lesson.",
            ),
            Question::LessonFile => (
                "Lesson file:".to_owned(),
                "Enter alone chooses lesson.toml. From now on K adds a step to it. Play it with sturm --lesson FILE.",
            ),
        };
        let editor = Editor::new(if question == Question::Caption && !self.is_caption_kept() {
            &self.scene.caption
        } else {
            ""
        });
        self.prompt = Some(Prompt { question, label, advice, editor });
        self.sweep.iter_mut().for_each(|sweep| sweep.due = None);
    }

    pub(super) fn event_in_prompt(&mut self, event: &Event, key: Option<KeyCode>) {
        let Some(prompt) = &mut self.prompt else { return };
        let text = prompt.editor.text().trim().to_owned();
        match (key, prompt.question) {
            (Some(KeyCode::Esc), _) => (self.prompt, self.errand) = (None, None),
            (Some(KeyCode::Enter), Question::Caption) => (self.scene.caption, self.prompt) = (text, None),
            (Some(KeyCode::Enter), Question::LessonFile) => {
                let path = expanded(if text.is_empty() { "lesson" } else { &text });
                self.save_step(if path.extension().is_none() { path.with_extension("toml") } else { path });
            }
            (Some(KeyCode::Enter), question) if text.is_empty() => {
                self.prompt = None;
                self.replan(|plan| _ = plan.tolerance.take_if(|_| question == Question::Tolerance));
            }
            (Some(KeyCode::Enter), Question::File) => self.write(expanded(&text)),
            (Some(KeyCode::Enter), _) => self.send(Errand::Parse(text)),
            _ => _ = prompt.editor.handle(event),
        }
    }

    pub(super) fn send(&mut self, errand: Errand) {
        // Two saves at once could lose a step.
        match self.errand.as_deref() {
            Some(Errand::Save(_)) => self.tell("A file is still being written. Esc gives up on it."),
            _ => self.errand = Some(Same::new(errand)),
        }
    }

    pub fn is_saving(&self) -> bool {
        matches!(self.errand.as_deref(), Some(Errand::Save(_)))
            && self.cells.errand.activity().running_since().is_some()
    }

    fn refuse(&mut self, why: impl Into<String>) {
        self.notice = Some(Notice::Error(why.into()));
    }

    fn write(&mut self, path: PathBuf) {
        let solution = |markup| {
            Some(Content::Solution { subject: self.subject()?.clone(), plan: self.scene.plan.clone(), markup })
        };
        let content = match path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).as_deref() {
            Some("md" | "markdown" | "tex" | "txt") if !self.is_current() => {
                return self.refuse("There is no polynomial to solve.");
            }
            Some("md" | "markdown") => solution(Markup::Markdown),
            Some("tex") => solution(Markup::Latex),
            Some("txt") => solution(Markup::Text(self.theme.charset)),
            Some("toml") => return self.save_step(path),
            Some("svg") => {
                let prompt = self.prompt.take();
                let picture = svg::render(&panes::draw(self).buffer);
                self.prompt = prompt;
                Some(Content::Text(picture))
            }
            _ => None,
        };
        match content {
            Some(content) => self.send(Errand::Save(Save { path, content, existing: Existing::Keep })),
            None => self.refuse("The name must end with .md, .tex, .txt, .svg or .toml, to say what to write."),
        }
    }

    pub(super) fn confirm_save(&mut self) {
        if let Some(Overlay::Confirm(save)) = self.overlay.take() {
            self.send(Errand::Save(Save { existing: Existing::Replace, ..save }));
        }
    }

    pub(super) fn copy(&mut self) {
        let (cursor, display) = (self.scene.cursor.clone(), &self.scene.display);
        let focus = if matches!(self.overlay, Some(Overlay::Detail { .. })) { Pane::Chain } else { display.focus };
        let clipping = match focus {
            Pane::Tree => self.outline.as_ref().and_then(|outline| outline.ends.clone()).map(Clipping::Interval),
            Pane::Plot => cursor.map(|x| Clipping::Number(x, self.grid.clone())),
            Pane::Chain => {
                self.shown_members().map(|members| Clipping::Member(members, self.scene.member, display.form))
            }
            Pane::Signs => {
                let points = cursor.into_iter().chain(self.marked_ends().into_iter().flatten()).collect();
                self.chain().map(|chain| Clipping::Signs(chain.clone(), points))
            }
        };
        match clipping {
            Some(clipping) => self.send(Errand::Copy(clipping)),
            None => self.tell("There is nothing selected to copy."),
        }
    }

    pub(super) fn derive_errand(&mut self) {
        let outcome = self.cells.errand.want(self.errand.clone(), &self.wake);
        self.errand.take_if(|_| outcome.is_some() || self.cells.errand.activity() == Activity::Failed);
        match outcome.as_deref() {
            None => {}
            Some(Outcome::Parsed(Ok(x))) => self.take_number(x),
            Some(Outcome::Parsed(Err(error))) => self.refuse(panes::refusal_text(error)),
            Some(Outcome::Failed(why)) => self.refuse(why),
            Some(Outcome::Exists(save)) => self.overlay = Some(Overlay::Confirm(save.clone())),
            Some(Outcome::Copied(text)) if text.len() > LONGEST_COPY => {
                self.refuse("That is over 1 MB, too long for a terminal to copy.")
            }
            Some(Outcome::Copied(text)) => {
                self.tell(format!("Sent to the clipboard: {}", notation::abridged(text, 100)));
                self.effects.push(Effect::Copy(text.clone()));
            }
            Some(Outcome::Saved(save)) => {
                self.prompt = None;
                self.tell(format!("Wrote {}.", save.path.display()));
            }
            Some(Outcome::Kept(path, lesson)) => {
                self.prompt = None;
                self.step_was_kept(path, lesson);
            }
        }
    }

    fn take_number(&mut self, x: &Point) {
        let positive = x.rational().filter(|x| x.sign() == Sign::Positive).cloned();
        match (self.prompt.as_ref().map(|prompt| prompt.question), x.rational(), positive) {
            (Some(Question::Position), ..) => self.steer(Motion::To(Same::new(x.clone()))),
            (Some(Question::Value), Some(value), _) => self.set_parameter(value.clone()),
            (Some(Question::Width), _, Some(width)) => self.steer(Motion::Width(width.to_wide())),
            (Some(Question::Tolerance), _, Some(tolerance)) => self.replan(|plan| plan.tolerance = Some(tolerance)),
            (Some(Question::Value), ..) => return self.refuse("The value must be finite."),
            _ => return self.refuse("This must be a finite number above 0."),
        }
        self.prompt = None;
    }
}

/// No shell has seen this name, so `~` is still there.
fn expanded(name: &str) -> PathBuf {
    let under_home = Path::new(name).strip_prefix("~").ok().zip(std::env::home_dir());
    under_home.map_or_else(|| name.into(), |(rest, home)| home.join(rest))
}
