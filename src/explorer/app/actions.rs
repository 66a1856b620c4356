//! Who carries out each action: the focused pane, any pane, the navigator, or the explorer itself.

use super::state::{App, Effect, Line, Overlay};
use crate::explorer::app::operation::Errand;
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::input::question::Question;
use crate::explorer::state::scene::{Pane, Selection};

impl App {
    pub(super) fn act(&mut self, action: Action) {
        use Action::*;
        let stage = &mut self.stage;
        match action {
            Open if stage.workers.has_stopped() => return stage.workers.resume(),
            Slide(_) | Critical(_) | NextParameter | ToggleSymbolic | Ask(Question::Value)
                if stage.model.parameters().is_empty() =>
            {
                return stage.tell(
                    "There are no parameters. Press e and use another letter, as in x^3 - 3x + a.",
                );
            }
            Bisect | Isolate | Focus(Pane::Tree) | RevealNext | ToggleForm | DrawMember
            | ToggleReduced
                if stage.model.solved().is_some() =>
            {
                return stage.tell("That is for a polynomial. Select a row of the chart with ↑ ↓, and Enter opens it.");
            }
            _ => {}
        }
        let focus = Some(stage.scene.display.focus);
        if self
            .panes
            .all_mut()
            .any(|part| part.pane() == focus && part.intercept(action, stage))
        {
            return;
        }
        self.panes
            .all_mut()
            .for_each(|part| part.act(action, stage));
        let excuse = stage
            .navigator
            .act(action, &mut stage.scene, &stage.workers);
        excuse.into_iter().for_each(|excuse| stage.tell(excuse));
        match action {
            Focus(pane) => self.focus(pane),
            CycleFocus(direction) => self
                .next_shown_pane(direction)
                .into_iter()
                .for_each(|pane| self.focus(pane)),
            Maximise => stage.scene.display.maximised ^= true,
            HidePane => self.hide_pane(),
            HideAnswers => stage.scene.display.answers_hidden ^= true,
            Open if stage.model.solved().is_some() => {
                let row = Some(stage.scene.member).filter(|&row| row < stage.member_count());
                self.open_row(row);
            }
            Open => {
                stage.scene.member = stage
                    .scene
                    .member
                    .min(stage.member_count().saturating_sub(1));
                self.overlay = Some(Overlay::Member(Default::default()));
            }
            Ask(question) => self.ask(question),
            LessonStep(direction) => self.turn_page(direction),
            KeepStep => self.keep_step(),
            ListSteps => self.list_steps(),
            Revise(revision) => self.revise(revision, None),
            Copy => match self.focused().and_then(|part| part.clipping(&self.stage)) {
                Some(clipping) => self.send(Errand::Copy(clipping)),
                None => self.stage.tell("There is nothing selected to copy."),
            },
            Edit => self.edit(),
            Menu => self.overlay = Some(Overlay::Examples { selected: 0 }),
            Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            Commands => {
                (self.overlay, self.line) = (None, Some(Line::Commands(Default::default())));
                self.commands_run.rewind();
                stage.navigator.pause();
            }
            Cancel => self.cancel(),
            Quit => self.effects.push(Effect::Quit),
            _ => {}
        }
    }

    pub(super) fn focus(&mut self, pane: Pane) {
        let scene = &mut self.stage.scene;
        scene.display.focus = pane;
        scene.display.hidden.remove(&pane);
        if pane == Pane::Tree && scene.selection.is_none() {
            scene.selection = Some(Selection::Node(Default::default()));
        }
    }

    /// Goes to a row of the statement's chart, or back to the statement. The view and the cursor stay.
    fn open_row(&mut self, row: Option<usize>) {
        let scene = &mut self.stage.scene;
        (scene.member, scene.member_drawn, scene.revealed) = (
            std::mem::replace(&mut scene.row, row).unwrap_or(0),
            false,
            None,
        );
        (scene.plan.steps, scene.selection, scene.display.focus) = (Vec::new(), None, Pane::Plot);
    }

    fn next_shown_pane(&self, direction: Direction) -> Option<Pane> {
        let (display, count) = (&self.stage.scene.display, Pane::ALL.len());
        let turn = |steps: usize| {
            Pane::ALL[(display.focus as usize + direction.choose(count - steps, steps)) % count]
        };
        (1..count).map(turn).find(|pane| {
            !display.hidden.contains(pane)
                && (*pane != Pane::Tree || self.stage.model.solved().is_none())
        })
    }

    fn hide_pane(&mut self) {
        let Some(next) = self.next_shown_pane(Direction::Right) else {
            return self.stage.tell("The last pane cannot be hidden.");
        };
        let display = &mut self.stage.scene.display;
        let hidden = std::mem::replace(&mut display.focus, next);
        display.hidden.insert(hidden);
        self.stage.tell(format!(
            "Press {} to bring the pane back.",
            hidden as usize + 1
        ));
    }

    /// Stops whatever is going on, the most pressing thing first.
    fn cancel(&mut self) {
        let stage = &mut self.stage;
        let was_moving = stage.navigator.halt();
        self.errand = None;
        // A pane has stopped something of its own, and said so.
        if stage.notice.is_some() {
            return;
        }
        if stage.workers.is_slow() {
            stage.workers.stop();
            stage.tell("Stopped. Enter starts the unfinished work again.");
        } else if !was_moving
            && stage.scene.selection.take().is_none()
            && !std::mem::take(&mut stage.scene.display.maximised)
            && stage.scene.row.is_some()
        {
            self.open_row(None);
        }
    }
}
