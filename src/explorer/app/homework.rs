//! A try: the student gives each step of the proof on the bottom line, and the tutor replies.

use ratatui::style::Style;

use super::operation::Operation;
use super::state::{App, Line};
use crate::explorer::input::action::{Action, GeneralAction, LessonAction};
use crate::explorer::input::commands;
use crate::explorer::input::editor::Editor;
use crate::explorer::input::event::{Event, Key};
use crate::explorer::screen::theme::PLAIN;
use crate::explorer::state::change::Change;
use crate::homework::{Reply, Verdict};

impl App {
    pub(super) fn begin_try(&mut self) {
        self.context.navigator.halt();
        self.context.model.homework.forget_solved();
        self.change(Change::SetTry(true));
    }

    /// The scene has not changed meanwhile, so the screen comes back as it was.
    fn end_try(&mut self) {
        self.change(Change::SetTry(false));
        self.abandon_answer();
    }

    /// Drops the line, and any answer on it that has yet to be judged.
    pub(super) fn abandon_answer(&mut self) {
        if matches!(self.line, Some(Line::Homework(_))) {
            self.line = None;
        }
        if matches!(
            self.operation.as_deref(),
            Some(Operation::Judge(..) | Operation::Hint(_))
        ) {
            self.operation = None;
        }
    }

    /// Keeps the line open for as long as there is a question, or says why there can be none.
    pub(super) fn derive_homework(&mut self) {
        if !self.context.scene.is_try {
            return;
        }
        let model = &self.context.model;
        if model.is_current() && model.statement().is_some() {
            self.end_try();
            self.refuse("A statement has no chain. Enter opens a row of its chart, to try that.");
        } else if let Some(why) = model.homework.refusal().cloned() {
            self.end_try();
            self.refuse(why);
        } else if model.homework.is_finished() {
            self.abandon_answer();
        } else if self.line.is_none() {
            self.line = Some(Line::Homework(Editor::default()));
        }
    }

    pub(super) fn event_in_answer(&mut self, event: &Event) {
        let Some(Line::Homework(editor)) = &mut self.line else {
            return;
        };
        let attempt = self.context.model.homework.attempt().cloned().map(Box::new);
        match (event.key(), attempt) {
            (Some(Key::Esc), _) => self.end_try(),
            (Some(Key::PageDown), _) => self.act_on_lesson(LessonAction::NextStep),
            (Some(Key::PageUp), _) => self.act_on_lesson(LessonAction::PreviousStep),
            (Some(Key::Tab), Some(attempt)) => self.start(Operation::Hint(attempt)),
            (Some(Key::Enter), Some(attempt)) if !editor.text().trim().is_empty() => {
                let text = editor.text().trim().to_owned();
                self.start(Operation::Judge(attempt, text));
            }
            _ => {
                editor.handle(event);
            }
        }
    }

    /// A wrong answer stays on the line, to be mended.
    pub(super) fn hear(&mut self, reply: Reply) {
        if matches!(reply.verdict, Verdict::Right) {
            self.line = None;
        }
        self.context.model.homework.reply = Some(reply);
    }

    /// Once the proof is done the curve can be looked over. Keys for hidden panes do nothing.
    pub(super) fn key_after_try(&mut self, key: Key) {
        match (key, commands::action(key)) {
            (Key::Enter, _) if self.has_next_step() => self.act_on_lesson(LessonAction::NextStep),
            (Key::Enter | Key::Esc, _) => self.end_try(),
            (_, Some(action @ (Action::Move(_) | Action::Lesson(_)))) => self.act(action),
            (
                _,
                Some(Action::General(
                    action @ (GeneralAction::Quit | GeneralAction::Help | GeneralAction::Menu),
                )),
            ) => self.act_in_general(action),
            _ => {}
        }
    }

    pub(super) fn has_next_step(&self) -> bool {
        let playing = self.player.playing.as_ref();
        playing.is_some_and(|playing| playing.step + 1 < playing.lesson.steps.len())
    }

    /// The tutor's last word stays under the panes while the next answer is typed.
    pub(super) fn homework_message(&self) -> (String, Style) {
        let theme = self.context.theme;
        let homework = &self.context.model.homework;
        let Some(reply) = &homework.reply else {
            return (String::new(), PLAIN);
        };
        if homework.is_finished() {
            let summary = format!("Solved. {}", reply.attempt.summary());
            return (summary, theme.accent());
        }
        let style = match reply.verdict {
            Verdict::Right => theme.accent(),
            Verdict::Wrong => theme.error(),
            Verdict::Hint => PLAIN,
        };
        (reply.sentence.clone(), style)
    }
}
