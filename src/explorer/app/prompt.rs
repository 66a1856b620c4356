//! The bottom line, the answers that are typed on it, and the operations that follow.

use std::path::PathBuf;

use crate::explorer::input::event::{Event, Key};

use super::state::{App, Effect, Line, Overlay};
use crate::explorer::app::operation::{Content, Operation, Outcome, Save};
use crate::explorer::input::commands::{Action, Revision};
use crate::explorer::input::editor::Editor;
use crate::explorer::input::question::{Answer, Question};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::subject::Subject;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::context::Notice;
use crate::explorer::screen::svg;
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::scene::Ends;
use crate::files::{self, Existing};
use crate::notation;
use crate::report::document::Markup;

/// Terminals drop or choke on much longer clipboard sequences.
const LONGEST_COPY: usize = 1 << 20;

impl App {
    pub(super) fn ask(&mut self, question: Question) {
        let is_draft =
            question == Question::Caption && !self.player.has_caption(&self.context.scene.caption);
        self.line = Some(Line::Prompt(
            question,
            Editor::new(if is_draft {
                &self.context.scene.caption
            } else {
                ""
            }),
        ));
        self.context.navigator.pause();
    }

    pub(super) fn event_in_line(&mut self, event: &Event, key: Option<Key>) {
        let Some(line) = &mut self.line else { return };
        match (key, line) {
            (Some(Key::Esc), _) => {
                self.line = None;
                self.operation.take_if(|operation| {
                    !matches!(**operation, Operation::Save(_)) || self.context.workers.is_slow()
                });
            }
            (Some(Key::Enter), &mut Line::Prompt(question, ref editor)) => {
                let text = editor.text().trim().to_owned();
                self.answer(question, text);
            }
            (Some(Key::Tab), Line::Prompt(question, editor)) if question.is_about_a_file() => {
                *editor = Editor::new(&files::completed(editor.text()));
            }
            (Some(Key::Up), Line::Prompt(Question::Caption, editor)) => {
                *editor = Editor::new(&self.context.scene.caption)
            }
            (_, Line::Prompt(_, editor)) => _ = editor.handle(event),
            (Some(Key::Enter), Line::Commands(palette)) => match palette.choice() {
                Some((command, argument)) => {
                    self.commands_run
                        .remember(format!("{} {argument}", command.name()).trim_end());
                    self.run(command.action, argument);
                }
                None => self
                    .context
                    .refuse("There is no such command. Delete some letters to see more."),
            },
            (Some(Key::Backspace), Line::Commands(palette)) if palette.editor.text().is_empty() => {
                self.line = None
            }
            (_, Line::Commands(palette)) => {
                palette.handle(
                    event,
                    key,
                    &mut self.commands_run,
                    self.context.model.parameters(),
                );
            }
        }
    }

    fn run(&mut self, action: Action, argument: String) {
        let needs_no_polynomial = matches!(
            action,
            Action::Edit | Action::Menu | Action::Help | Action::Quit
        );
        match action {
            _ if self.shows_welcome() && !needs_no_polynomial => {
                self.context.refuse("Type a polynomial first.")
            }
            Action::Ask(question) if !argument.is_empty() => self.answer(question, argument),
            Action::Menu if !argument.is_empty() => {
                self.send(Operation::Open(files::expanded(&argument)))
            }
            _ => {
                self.line = None;
                self.act(action);
                if action == Action::Edit && !argument.is_empty() {
                    self.formula_editor.replace_text(&argument);
                    self.formula_editor.accept();
                }
            }
        }
    }

    fn answer(&mut self, question: Question, text: String) {
        match question {
            Question::Caption => {
                self.line = None;
                self.set_caption(text);
            }
            Question::LessonCopy
                if [".svg", ".md", ".tex", ".txt"]
                    .iter()
                    .any(|ending| text.ends_with(ending)) =>
            {
                self.write(files::expanded(&text), Paper::Dark);
            }
            Question::LessonFile | Question::LessonCopy => {
                let path = files::expanded(if text.is_empty() { "lesson" } else { &text });
                let path = if path.extension().is_none() {
                    path.with_extension("toml")
                } else {
                    path
                };
                if question == Question::LessonFile {
                    self.add_step_to(path)
                } else {
                    self.save_lesson_as(path)
                }
            }
            _ if text.is_empty() && question != Question::Tolerance => self.line = None,
            Question::File(paper) => self.write(files::expanded(&text), paper),
            Question::StepNumber | Question::NewPlace => {
                let Some(index) = self.step_numbered(&text) else {
                    return;
                };
                self.line = None;
                if question == Question::NewPlace {
                    self.revise(Revision::Move(index), None)
                } else {
                    _ = self.show_step(index)
                }
            }
            _ => self.send(Operation::Read(
                question,
                text,
                self.context.model.scope(&self.context.scene),
            )),
        }
    }

    pub(super) fn accept(&mut self, answer: &Answer) {
        let context = &mut self.context;
        match answer {
            Answer::Position(x) => context.steer(Motion::To(x.clone())),
            Answer::View(view) => context.steer(Motion::Show(view.clone())),
            Answer::Width(width) => context.steer(Motion::Width(*width)),
            _ => self
                .panes
                .all_mut()
                .for_each(|component| component.accept(answer, context)),
        }
        self.line
            .take_if(|_| !matches!(context.notice, Some(Notice::Error(_))));
    }

    pub(super) fn send(&mut self, operation: Operation) {
        // Two saves at once could lose a step.
        match self.operation.as_deref() {
            Some(Operation::Save(_)) => self
                .context
                .tell("A file is still being written. Esc gives up on it."),
            _ => self.operation = Some(Same::new(operation)),
        }
    }

    pub fn is_saving(&self) -> bool {
        matches!(self.operation.as_deref(), Some(Operation::Save(_)))
            && self.outcome.running_since().is_some()
    }

    /// The worked answer to what the panes show.
    fn solution(&self, markup: Markup) -> Option<Content> {
        let scene = &self.context.scene;
        let subject = match self.context.model.subject()?.clone() {
            Subject::Statement(solved) => return Some(Content::Statement { solved, markup }),
            Subject::Polynomial(shown) => shown,
        };
        if let Some(region) = scene.region().cloned() {
            return Some(Content::Working {
                subject,
                region,
                markup,
            });
        }
        let ends = if scene.is_tree_pinned() {
            scene.ends
        } else {
            Ends::default()
        };
        Some(Content::Solution {
            subject,
            plan: scene.plan.clone(),
            ends,
            markup,
        })
    }

    fn write(&mut self, path: PathBuf, paper: Paper) {
        let content = match path
            .extension()
            .map(|extension| extension.to_string_lossy().to_lowercase())
            .as_deref()
        {
            Some("md" | "markdown" | "tex" | "txt") if !self.context.model.is_current() => {
                return self.context.refuse("There is no polynomial to solve.");
            }
            Some("md" | "markdown") => self.solution(Markup::Markdown),
            Some("tex") => self.solution(Markup::Latex),
            Some("txt") => self.solution(Markup::Text(self.context.theme.charset)),
            Some("toml") => return self.add_step_to(path),
            Some("svg") => {
                let line = self.line.take();
                let picture = svg::file(&self.picture(), paper);
                self.line = line;
                Some(Content::Text(picture))
            }
            _ => None,
        };
        match content {
            Some(content) => self.send(Operation::Save(Save { path, content, existing: Existing::Keep })),
            None => self
                .context
                .refuse("The name must end with .md, .tex, .txt, .svg or, for a lesson, .toml, to say what to write."),
        }
    }

    pub(super) fn derive_operation(&mut self) {
        let outcome = self
            .outcome
            .want(self.operation.clone(), &self.context.workers);
        self.operation
            .take_if(|_| outcome.is_some() || self.outcome.has_failed());
        match outcome.as_deref() {
            None => {}
            Some(Outcome::Answered(answer)) => self.accept(answer),
            Some(Outcome::Failed(why)) => self.context.refuse(why),
            Some(Outcome::Opened(lesson, file)) => {
                self.line = None;
                self.play(lesson.clone(), file.clone());
            }
            Some(Outcome::Exists(save)) => self.overlay = Some(Overlay::Confirm(save.clone())),
            Some(Outcome::Copied(text)) if text.len() > LONGEST_COPY => self
                .context
                .refuse("That is over 1 MB, too long for a terminal to copy."),
            Some(Outcome::Copied(text)) => {
                self.context.tell(format!(
                    "Sent to the clipboard: {}",
                    notation::abridged(text, 100)
                ));
                self.effects.push(Effect::Copy(text.clone()));
            }
            Some(Outcome::Saved(save)) => {
                self.line = None;
                match save.content {
                    Content::Lesson(_) => self.lesson_was_saved(save.path.clone()),
                    _ => self.context.tell(format!("Wrote {}.", save.path.display())),
                }
            }
            Some(Outcome::Stored(save, stored)) => {
                // By now the line may be open for a caption.
                self.line
                    .take_if(|line| !matches!(line, Line::Prompt(Question::Caption, _)));
                self.change_was_stored(save, stored);
            }
        }
    }
}
