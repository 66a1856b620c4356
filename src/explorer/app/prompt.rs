//! The bottom line, and the commands and answers that are typed on it.

use super::operation::Operation;
use super::state::{App, Line};
use crate::explorer::input::action::{Action, GeneralAction, Revision};
use crate::explorer::input::editor::Editor;
use crate::explorer::input::event::{Event, Key};
use crate::explorer::input::palette::Choice;
use crate::explorer::input::question::{Answer, Question};
use crate::explorer::navigation::Motion;
use crate::explorer::panes::plot::PlotPane;
use crate::explorer::panes::sliders::{NO_PARAMETERS, Sliders};
use crate::explorer::screen::theme::Paper;
use crate::explorer::state::change::Change;
use crate::files;

/// `:save` with one of these endings means `:write`.
const NOT_LESSONS: [&str; 6] = [".svg", ".md", ".tex", ".txt", ".html", ".htm"];

impl App {
    pub(super) fn ask(&mut self, question: Question) {
        if question == Question::Value && self.context.model.sliders().is_empty() {
            self.tell(NO_PARAMETERS);
            return;
        }
        let editor = match question {
            Question::Caption => Editor::new(&self.unsaved_caption()),
            _ => Editor::new(""),
        };
        self.line = Some(Line::Prompt(question, editor));
        self.context.navigator.pause();
    }

    pub(super) fn event_in_line(&mut self, event: &Event) {
        let Some(line) = &mut self.line else { return };
        match (event.key(), line) {
            (_, Line::Homework(_)) => self.event_in_answer(event),
            (Some(Key::Esc), _) => self.abandon_line(),
            (Some(Key::Enter), Line::Prompt(question, editor)) => {
                let question = *question;
                let text = editor.text().trim().to_owned();
                self.answer(question, text);
            }
            (Some(Key::Tab), Line::Prompt(question, editor)) if question.is_about_a_file() => {
                *editor = Editor::new(&files::completed(editor.text()));
            }
            (Some(Key::Up), Line::Prompt(Question::Caption, editor)) => {
                *editor = Editor::new(&self.context.scene.caption);
            }
            (_, Line::Prompt(_, editor)) => {
                editor.handle(event);
            }
            (Some(Key::Enter), Line::Commands(palette)) => match palette.choice() {
                Some(choice) => self.run(choice),
                None => self.refuse("There is no such command. Delete some letters to see more."),
            },
            (Some(Key::Backspace), Line::Commands(palette)) if palette.editor.text().is_empty() => {
                self.line = None;
            }
            (_, Line::Commands(palette)) => {
                palette.handle(event, &mut self.commands_run, &self.context.model.sliders());
            }
        }
    }

    /// A file that is being written is given up only if that is slow.
    fn abandon_line(&mut self) {
        self.line = None;
        let is_save = matches!(self.operation.as_deref(), Some(Operation::Save(_)));
        if !is_save || self.context.workers.is_slow() {
            self.operation = None;
        }
    }

    fn run(&mut self, Choice { command, argument }: Choice) {
        self.commands_run
            .remember(format!("{} {argument}", command.name()).trim_end());
        let needs_polynomial = !matches!(
            command.action,
            Action::General(
                GeneralAction::Edit
                    | GeneralAction::Menu
                    | GeneralAction::Help
                    | GeneralAction::Quit
            )
        );
        if needs_polynomial && self.shows_welcome() {
            self.refuse("Type a polynomial first.");
            return;
        }
        match command.action {
            Action::Ask(question) if !argument.is_empty() => self.answer(question, argument),
            Action::General(GeneralAction::Menu) if !argument.is_empty() => {
                self.start(Operation::Open(files::expanded(&argument)));
            }
            Action::General(GeneralAction::Edit) if !argument.is_empty() => {
                self.line = None;
                self.edit();
                self.formula_editor.replace_text(&argument);
                self.formula_editor.accept();
            }
            action => {
                self.line = None;
                self.act(action);
            }
        }
    }

    fn answer(&mut self, question: Question, text: String) {
        match question {
            Question::Caption => {
                self.line = None;
                self.set_caption(text);
            }
            Question::LessonCopy if NOT_LESSONS.iter().any(|ending| text.ends_with(ending)) => {
                self.write(files::expanded(&text), Paper::Dark);
            }
            Question::LessonCopy => self.save_lesson_as(lesson_path(&text)),
            Question::LessonFile => self.add_step_to(lesson_path(&text)),
            _ if text.is_empty() && !matches!(question, Question::Tolerance | Question::Noise) => {
                self.line = None;
            }
            Question::File(paper) => self.write(files::expanded(&text), paper),
            Question::StepNumber | Question::NewPlace => match self.step_numbered(&text) {
                Err(why) => self.refuse(why),
                Ok(index) => {
                    self.line = None;
                    if question == Question::NewPlace {
                        self.revise(Revision::MoveTo(index), None);
                    } else {
                        self.show_step(index);
                    }
                }
            },
            Question::Position
            | Question::Interval
            | Question::View
            | Question::Width
            | Question::Tolerance
            | Question::Noise
            | Question::Value => {
                let scope = self.context.model.scope(&self.context.scene);
                self.start(Operation::Read(question, text, scope));
            }
        }
    }

    /// Acts on an answer that has been read. The line stays open if it is refused.
    pub(super) fn accept(&mut self, answer: Answer) {
        let context = &self.context;
        let updates = match answer {
            Answer::Position(x) => Ok(vec![Motion::To(x).into()]),
            Answer::View(view) => Ok(vec![Motion::Show(view).into()]),
            Answer::Width(width) => Ok(vec![Motion::Width(width).into()]),
            Answer::Tolerance(tolerance) => Ok(vec![Change::SetTolerance(tolerance).into()]),
            Answer::Interval(pinned) => {
                let framing = Motion::FrameInterval(pinned.points.clone());
                Ok(vec![Change::PinInterval(pinned).into(), framing.into()])
            }
            Answer::Noise(noise) => PlotPane::show_noise(noise, context),
            Answer::Region(region) => PlotPane::show_region(region, context),
            Answer::Value(name, value) => Sliders::set_value(name.as_ref(), value, context),
        };
        match updates {
            Ok(updates) => {
                self.line = None;
                self.apply(updates);
            }
            Err(why) => self.refuse(why),
        }
    }
}

fn lesson_path(text: &str) -> std::path::PathBuf {
    let path = files::expanded(if text.is_empty() { "lesson" } else { text });
    if path.extension().is_none() {
        path.with_extension("toml")
    } else {
        path
    }
}
