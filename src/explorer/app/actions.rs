//! Handing each action to its one owner, and those that the explorer owns itself.

use super::operation::Operation;
use super::state::{App, Effect, Line, Overlay};
use crate::explorer::input::action::{Action, FocusedAction, GeneralAction, ScreenAction};
use crate::explorer::input::palette::Palette;
use crate::explorer::panes::chain::ChainPane;
use crate::explorer::panes::members;
use crate::explorer::panes::tree::TreePane;
use crate::explorer::panes::update::NOT_FOR_A_STATEMENT;
use crate::explorer::state::change::{Change, Setting};
use crate::explorer::state::scene::Pane;

impl App {
    pub(super) fn act(&mut self, action: Action) {
        if let Some(updates) = self.panes.division.act(action, &self.context) {
            return self.apply(updates);
        }
        let context = &mut self.context;
        let updates = match action {
            Action::Tree(action) => self.panes.tree.act(action, context),
            Action::Chain(action) => ChainPane::act(action, context),
            Action::Plot(action) => self.panes.plot.act(action, context),
            Action::Roots(action) => self.panes.roots.act(action, context),
            Action::Slider(action) => self.panes.sliders.act(action, context),
            Action::Move(action) => {
                let arrival = context.navigator.act(action, &mut context.workers);
                return self.arrive(arrival);
            }
            Action::Sweep(action) => {
                let arrival = context.navigator.act_on_sweep(action, &mut context.workers);
                return self.arrive(arrival);
            }
            Action::Focused(action) => {
                return self.act_on_pane(self.context.scene.display.focus, action);
            }
            Action::Screen(action) => return self.act_on_screen(action),
            Action::Lesson(action) => return self.act_on_lesson(action),
            Action::General(action) => return self.act_in_general(action),
            Action::Ask(question) => return self.ask(question),
        };
        self.apply(updates);
    }

    pub(super) fn act_on_pane(&mut self, pane: Pane, action: FocusedAction) {
        let context = &mut self.context;
        let Some(component) = self.panes.get_mut(pane) else {
            return;
        };
        let updates = match action {
            FocusedAction::Select(direction) => component.select(direction, context),
            FocusedAction::Open if context.workers.has_stopped() => {
                return context.workers.resume();
            }
            FocusedAction::Open => component.open(context),
            FocusedAction::Dive => vec![component.dive(context).into()],
            FocusedAction::Copy => {
                return match component.clipboard_text(context) {
                    Some(text) => self.start(Operation::Copy(text)),
                    None => self.tell("There is nothing selected to copy."),
                };
            }
        };
        self.apply(updates);
    }

    fn act_on_screen(&mut self, action: ScreenAction) {
        match action {
            ScreenAction::Focus(pane) if !self.can_focus(pane) => self.tell(NOT_FOR_A_STATEMENT),
            ScreenAction::Focus(pane) => self.change(Change::Focus(pane)),
            ScreenAction::NextPane => {
                if let Some(&pane) = self.other_panes().first() {
                    self.change(Change::Focus(pane));
                }
            }
            ScreenAction::PreviousPane => {
                if let Some(&pane) = self.other_panes().last() {
                    self.change(Change::Focus(pane));
                }
            }
            ScreenAction::HidePane => self.hide_pane(),
            ScreenAction::Maximise => self.change(Change::Toggle(Setting::Maximised)),
            ScreenAction::HideAnswers => self.change(Change::Toggle(Setting::AnswersHidden)),
        }
    }

    /// A statement has no tree.
    fn can_focus(&self, pane: Pane) -> bool {
        pane != Pane::Tree || self.context.model.statement().is_none()
    }

    /// The panes that Tab would visit before it came back to this one.
    fn other_panes(&self) -> Vec<Pane> {
        let display = &self.context.scene.display;
        let mut panes = Pane::ALL.to_vec();
        panes.rotate_left(display.focus as usize);
        panes.retain(|&pane| {
            pane != display.focus && !display.hidden.contains(&pane) && self.can_focus(pane)
        });
        if self.context.scene.division.is_some() {
            panes.retain(|pane| pane.stays_under_division());
        }
        panes
    }

    fn hide_pane(&mut self) {
        let Some(&next) = self.other_panes().first() else {
            self.tell("The last pane cannot be hidden.");
            return;
        };
        let number = self.context.scene.display.focus as usize + 1;
        self.change(Change::HideFocusedPane { next });
        self.tell(format!("Press {number} to bring the pane back."));
    }

    pub(super) fn act_in_general(&mut self, action: GeneralAction) {
        match action {
            GeneralAction::Edit => self.edit(),
            GeneralAction::Try => self.begin_try(),
            GeneralAction::Menu => self.overlay = Some(Overlay::Examples { selected: 0 }),
            GeneralAction::Help => self.overlay = Some(Overlay::Help { scroll: 0 }),
            GeneralAction::Commands => {
                self.overlay = None;
                self.line = Some(Line::Commands(Palette::default()));
                self.commands_run.rewind();
                self.context.navigator.pause();
            }
            GeneralAction::Cancel => self.cancel(),
            GeneralAction::Quit => self.effects.push(Effect::Quit),
        }
    }

    /// Stops whatever is going on, the most pressing thing first.
    fn cancel(&mut self) {
        let was_moving = self.context.navigator.is_moving();
        self.context.navigator.halt();
        self.operation = None;

        if let Some(updates) = TreePane::stop_growing(&self.context) {
            self.apply(updates);
        } else if self.context.workers.is_slow() {
            self.context.workers.stop();
            self.tell("Stopped. Enter starts the unfinished work again.");
        } else if !was_moving {
            self.step_back();
        }
    }

    fn step_back(&mut self) {
        let scene = &self.context.scene;
        if scene.division.is_some() {
            self.change(Change::CloseDivision);
        } else if scene.selection.is_some() {
            self.change(Change::SelectInTree(None));
        } else if scene.display.maximised {
            self.change(Change::Toggle(Setting::Maximised));
        } else if scene.row.is_some() {
            self.apply(members::close_row(&self.context));
        }
    }
}
