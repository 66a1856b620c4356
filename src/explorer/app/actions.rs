//! Who carries out each action: the focused pane, any pane, the navigator, or the explorer itself.

use super::state::{App, Effect, Line, Overlay};
use crate::explorer::app::operation::Operation;
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Question;
use crate::explorer::state::scene::{Pane, Selection};

impl App {
    pub(super) fn act(&mut self, action: Action) {
        use Action::*;
        let context = &mut self.context;
        match action {
            Open if context.workers.has_stopped() => return context.workers.resume(),
            Slide(_) | Critical(_) | NextParameter | ToggleSymbolic | Ask(Question::Value)
                if context.model.parameters().is_empty() =>
            {
                return context.tell(
                    "There are no parameters. Press e and use another letter, as in x^3 - 3x + a.",
                );
            }
            Bisect | Isolate | Focus(Pane::Tree) | RevealNext | ToggleForm | DrawMember
            | ToggleReduced
                if context.model.statement().is_some() =>
            {
                return context.tell("That is for a polynomial. Select a row of the chart with ↑ ↓, and Enter opens it.");
            }
            _ => {}
        }
        let focus = Some(context.scene.display.focus);
        if self
            .panes
            .all_mut()
            .any(|component| component.pane() == focus && component.intercept(action, context))
        {
            return;
        }
        self.panes
            .all_mut()
            .for_each(|component| component.act(action, context));
        let excuse = context
            .navigator
            .act(action, &mut context.scene, &context.workers);
        excuse.into_iter().for_each(|excuse| context.tell(excuse));
        match action {
            Focus(pane) => self.focus(pane),
            CycleFocus(direction) => self
                .next_shown_pane(direction)
                .into_iter()
                .for_each(|pane| self.focus(pane)),
            Maximise => context.scene.display.maximised ^= true,
            HidePane => self.hide_pane(),
            HideAnswers => context.scene.display.answers_hidden ^= true,
            Open if context.model.statement().is_some() => {
                let row = Some(context.scene.member).filter(|&row| row < context.member_count());
                self.open_row(row);
            }
            Open => {
                context.scene.member = context
                    .scene
                    .member
                    .min(context.member_count().saturating_sub(1));
                self.overlay = Some(Overlay::Member(Default::default()));
            }
            Ask(question) => self.ask(question),
            LessonStep(direction) => self.turn_page(direction),
            KeepStep => self.keep_step(),
            ListSteps => self.list_steps(),
            Revise(revision) => self.revise(revision, None),
            Copy => match self
                .focused()
                .and_then(|component| component.clipboard_text(&self.context))
            {
                Some(clipboard_text) => self.send(Operation::Copy(clipboard_text)),
                None => self.context.tell("There is nothing selected to copy."),
            },
            Edit => self.edit(),
            Menu => self.overlay = Some(Overlay::Examples { selected: 0 }),
            Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            Commands => {
                (self.overlay, self.line) = (None, Some(Line::Commands(Default::default())));
                self.commands_run.rewind();
                context.navigator.pause();
            }
            Cancel => self.cancel(),
            Quit => self.effects.push(Effect::Quit),
            _ => {}
        }
    }

    pub(super) fn focus(&mut self, pane: Pane) {
        let scene = &mut self.context.scene;
        scene.display.focus = pane;
        scene.display.hidden.remove(&pane);
        if pane == Pane::Tree && scene.selection.is_none() {
            scene.selection = Some(Selection::Node(Default::default()));
        }
    }

    /// Goes to a row of the statement's chart, or back to the statement. The view and the cursor stay.
    fn open_row(&mut self, row: Option<usize>) {
        let scene = &mut self.context.scene;
        (scene.member, scene.member_drawn, scene.revealed) = (
            std::mem::replace(&mut scene.row, row).unwrap_or(0),
            false,
            None,
        );
        (scene.plan.steps, scene.selection, scene.display.focus) = (Vec::new(), None, Pane::Plot);
    }

    fn next_shown_pane(&self, direction: Direction) -> Option<Pane> {
        let (display, count) = (&self.context.scene.display, Pane::ALL.len());
        let turn = |steps: usize| {
            Pane::ALL[(display.focus as usize + direction.choose(count - steps, steps)) % count]
        };
        (1..count).map(turn).find(|pane| {
            !display.hidden.contains(pane)
                && (*pane != Pane::Tree || self.context.model.statement().is_none())
        })
    }

    fn hide_pane(&mut self) {
        let Some(next) = self.next_shown_pane(Direction::Right) else {
            return self.context.tell("The last pane cannot be hidden.");
        };
        let display = &mut self.context.scene.display;
        let hidden = std::mem::replace(&mut display.focus, next);
        display.hidden.insert(hidden);
        self.context.tell(format!(
            "Press {} to bring the pane back.",
            hidden as usize + 1
        ));
    }

    /// Stops whatever is going on, the most pressing thing first.
    fn cancel(&mut self) {
        let context = &mut self.context;
        let was_moving = context.navigator.halt();
        self.operation = None;
        // A pane has stopped something of its own, and said so.
        if context.notice.is_some() {
            return;
        }
        if context.workers.is_slow() {
            context.workers.stop();
            context.tell("Stopped. Enter starts the unfinished work again.");
        } else if !was_moving
            && context.scene.selection.take().is_none()
            && !std::mem::take(&mut context.scene.display.maximised)
            && context.scene.row.is_some()
        {
            self.open_row(None);
        }
    }
}
