//! What each action does.

use super::prompt::Question;
use super::{App, Effect, Overlay};
use crate::chain::Form;
use crate::explorer::commands::Action;
use crate::explorer::grid::Direction;
use crate::explorer::navigation::motion::Motion;
use crate::explorer::scene::{Pane, Scale};
use crate::explorer::worker::Activity;

/// How many more columns a far move goes.
const STRIDE: usize = 9;

impl App {
    pub(super) fn act(&mut self, action: Action) {
        let display = &mut self.scene.display;
        match action {
            Action::Step(direction) => self.steer(Motion::Step(direction, 0)),
            Action::Stride(direction) => self.steer(Motion::Step(direction, STRIDE)),
            Action::Root(direction) => self.steer(Motion::Root(direction)),
            Action::Zero(direction) => self.steer(Motion::Zero(direction)),
            Action::Pan(direction) => self.steer(Motion::Pan(direction)),
            Action::ZoomIn => self.steer(Motion::Zoom(self.grid.round.finer(), None)),
            Action::ZoomOut => self.steer(Motion::Zoom(self.grid.round.coarser(), None)),
            Action::Fit => self.steer(Motion::Fit),
            Action::Frame => self.dive(),
            Action::Back => self.back_out(),
            Action::Sweep => self.toggle_sweep(),
            Action::ReverseSweep => self.reverse_sweep(),
            Action::SweepSpeed(direction) => self.change_sweep_speed(direction),

            Action::Pin(end) => self.pin(end),
            Action::Unpin => self.set_pins([None, None]),
            Action::Bisect => self.bisect_next(),
            Action::Isolate => self.isolate(),
            Action::Undo => self.undo(),
            Action::ToggleBound => self.toggle_bound(),

            Action::Focus(pane) => self.focus(pane),
            Action::CycleFocus(direction) => self.cycle_focus(direction),
            Action::Maximise => display.maximised ^= true,
            Action::HidePane => self.hide_pane(),
            Action::HideAnswers => display.answers_hidden ^= true,
            Action::ToggleScale => display.scale = if display.scale == Scale::Log { Scale::Linear } else { Scale::Log },
            Action::ToggleForm => display.form = if display.form == Form::Exact { Form::Integer } else { Form::Exact },
            Action::DrawMember => self.toggle_drawn_member(),
            Action::Select(direction) if display.focus == Pane::Tree => self.select_row_beside(direction),
            Action::Select(direction) => self.select_member(direction),
            Action::Open => self.open_row(),
            Action::RevealNext => self.reveal_next(),
            Action::RevealAll => self.scene.revealed = None,

            Action::Slide(_)
            | Action::Critical(_)
            | Action::NextParameter
            | Action::SetParameter
            | Action::ToggleSymbolic
                if self.parameters().is_empty() =>
            {
                self.tell("There are no parameters. Press e and use another letter, as in x^3 - 3x + a.");
            }
            Action::Slide(direction) => self.slide(direction),
            Action::Critical(direction) => self.jump_to_critical(direction),
            Action::NextParameter => self.scene.parameter = (self.scene.parameter + 1) % self.parameters().len(),
            Action::ToggleSymbolic => self.scene.display.symbolic ^= true,

            Action::GoTo => self.ask(Question::Position),
            Action::SetWidth => self.ask(Question::Width),
            Action::SetTolerance => self.ask(Question::Tolerance),
            Action::SetParameter => self.ask(Question::Value),
            Action::SetCaption => self.ask(Question::Caption),
            Action::Write => self.ask(Question::File),

            Action::LessonStep(direction) => self.turn_page(direction),
            Action::KeepStep => self.keep_step(),
            Action::Copy => self.copy(),
            Action::Edit => self.edit(),
            Action::Menu => self.overlay = Some(Overlay::Menu { selected: 0 }),
            Action::Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            Action::Cancel => self.cancel(),
            Action::Quit => self.effects.push(Effect::Quit),
        }
    }

    pub(super) fn focus(&mut self, pane: Pane) {
        self.scene.display.focus = pane;
        self.scene.display.hidden.remove(&pane);
        if pane == Pane::Tree && self.scene.selection.is_none() {
            self.scene.selection = Some(crate::explorer::scene::Selection::Node(Default::default()));
        }
    }

    fn next_shown_pane(&self, direction: Direction) -> Option<Pane> {
        let display = &self.scene.display;
        let turn = |steps: usize| Pane::ALL[(display.focus as usize + direction.choose(4 - steps, steps)) % 4];
        (1..4).map(turn).find(|pane| !display.hidden.contains(pane))
    }

    fn cycle_focus(&mut self, direction: Direction) {
        self.next_shown_pane(direction).into_iter().for_each(|pane| self.focus(pane));
    }

    fn hide_pane(&mut self) {
        let Some(next) = self.next_shown_pane(Direction::Right) else {
            return self.tell("The last pane cannot be hidden.");
        };
        let hidden = std::mem::replace(&mut self.scene.display.focus, next);
        self.scene.display.hidden.insert(hidden);
        self.tell(format!("Press {} to bring the pane back.", hidden as usize + 1));
    }

    pub(super) fn select_member(&mut self, direction: Direction) {
        let count = self
            .cells
            .lines
            .get()
            .filter(|_| self.shows_symbolic_chain())
            .map_or(self.member_count(), |lines| lines.lines.len());
        let member = self.scene.member;
        self.scene.member = direction.choose(member.saturating_sub(1), member + 1).min(count.saturating_sub(1));
        self.scroll_to_member(self.scene.member);
    }

    fn toggle_drawn_member(&mut self) {
        self.scene.member_drawn ^= true;
        if self.scene.member_drawn && self.scene.member == 0 {
            self.select_member(Direction::Right);
        }
    }

    fn open_row(&mut self) {
        if self.cells.activities().any(|activity| activity == Activity::Stopped) {
            self.cells.for_each(|work| work.resume());
        } else if self.scene.display.focus == Pane::Tree {
            self.open_tree_row();
        } else {
            self.scene.member = self.scene.member.min(self.member_count().saturating_sub(1));
            self.overlay = Some(Overlay::Detail { scroll: 0 });
        }
    }

    /// Stops whatever is going on, the most pressing thing first.
    fn cancel(&mut self) {
        let was_moving = self.sweep.take().is_some() | self.motion.take().is_some();
        self.errand = None;
        if self.abandon_tree_steps() {
            self.tell("Stopped. The tree is as it was.");
        } else if self.is_slow() {
            self.cells.for_each(|work| work.stop());
            self.tell("Stopped. Enter starts the unfinished work again.");
        } else if !was_moving && self.scene.selection.take().is_none() {
            self.scene.display.maximised = false;
        }
    }
}
