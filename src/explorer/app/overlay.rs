//! What is drawn over the panes, and the keys that it takes.

use ratatui::layout::{Margin, Position};

use super::operation::{Content, Operation, Save};
use super::state::{App, Overlay};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::action::{
    Action, ChainAction, FocusedAction, GeneralAction, MoveAction, Revision, TreeAction,
};
use crate::explorer::input::event::{Key, Vertical};
use crate::explorer::input::{commands, help};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::PLAIN;
use crate::explorer::state::scene::Pane;
use crate::files::Existing;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let Some(overlay) = &app.overlay else { return };
    let layout = &app.context.layout;
    canvas.caret = None;
    canvas.dim(if app.notice.is_some() {
        layout.body
    } else {
        layout.screen
    });
    match overlay {
        Overlay::Help { scroll } => help::draw(canvas, layout, *scroll),
        Overlay::Examples { .. } | Overlay::Steps { .. } => app.draw_menu(canvas),
        Overlay::Member(window) => window.draw(canvas, &app.context),
        Overlay::Confirm(save) => draw_confirmation(canvas, layout, save),
    }
}

fn draw_confirmation(canvas: &mut Canvas, layout: &Layout, save: &Save) {
    let inside = canvas.window(
        layout.overlay(56, 5),
        "The file exists",
        "y yes, any other key no",
    );
    let name = canvas.abridged(&save.path.display().to_string(), 90);
    let verb = match save.content {
        Content::Change { .. } => "Add this step to",
        _ => "Replace",
    };
    canvas.paragraph(
        inside.inner(Margin::new(1, 0)),
        &format!("{verb} {name}?"),
        PLAIN,
    );
}

/// In a list that runs downwards, left is earlier.
fn along_list(direction: Direction) -> Vertical {
    direction.choose(Vertical::Up, Vertical::Down)
}

impl App {
    /// A click outside the panes opens what it is on, or else closes the overlay.
    pub(super) fn click_on_overlay(&mut self, at: Position) {
        if let Some(index) = self.item_at(at) {
            self.open_item(index);
        } else if !matches!(self.overlay, Some(Overlay::Confirm(_))) {
            self.overlay = None;
        }
    }

    pub(super) fn scroll_overlay(&mut self, direction: Vertical, lines: usize) {
        let last_item = self.last_item();
        let (last, position) = match &mut self.overlay {
            Some(Overlay::Help { scroll }) => (help::last_scroll(&self.context.layout), scroll),
            Some(Overlay::Examples { selected } | Overlay::Steps { selected }) => {
                (last_item, selected)
            }
            Some(Overlay::Member(window)) => {
                (window.last_scroll(&self.context), &mut window.scroll)
            }
            Some(Overlay::Confirm(_)) | None => return,
        };
        *position = direction.moved(*position, lines).min(last);
    }

    pub(super) fn key_in_overlay(&mut self, key: Key) {
        match &self.overlay {
            Some(Overlay::Confirm(save)) => self.confirm(save.clone(), key),
            Some(Overlay::Examples { selected }) if key == Key::Enter => self.open_item(*selected),
            Some(Overlay::Steps { selected }) => self.key_in_steps(key, *selected),
            Some(Overlay::Member(_)) => self.key_in_member(key),
            Some(Overlay::Examples { .. } | Overlay::Help { .. }) | None => {
                self.key_in_any_overlay(key);
            }
        }
    }

    fn confirm(&mut self, save: Save, key: Key) {
        self.overlay = None;
        if matches!(key, Key::Char('y' | 'Y')) {
            self.start(Operation::Save(Save {
                existing: Existing::Replace,
                ..save
            }));
        }
    }

    fn key_in_steps(&mut self, key: Key, selected: usize) {
        match (key, commands::action(key)) {
            (Key::Enter, _) => self.open_item(selected),
            (Key::Char('x') | Key::Delete, _) => self.revise(Revision::Delete, Some(selected)),
            (_, Some(Action::Tree(TreeAction::Undo))) => self.revise(Revision::Undo, None),
            (_, Some(Action::Move(MoveAction::Pan(direction)))) => {
                let place = along_list(direction).moved(selected, 1);
                self.revise(Revision::MoveTo(place), Some(selected));
            }
            _ => self.key_in_any_overlay(key),
        }
    }

    fn key_in_member(&mut self, key: Key) {
        match commands::action(key) {
            Some(Action::Move(MoveAction::Step(direction))) => {
                self.scroll_overlay(Vertical::Up, usize::MAX);
                self.act_on_pane(Pane::Chain, FocusedAction::Select(along_list(direction)));
            }
            Some(Action::Focused(FocusedAction::Copy)) => {
                self.act_on_pane(Pane::Chain, FocusedAction::Copy);
            }
            Some(action @ Action::Chain(ChainAction::ToggleForm)) => self.act(action),
            _ => self.key_in_any_overlay(key),
        }
    }

    fn key_in_any_overlay(&mut self, key: Key) {
        let page = usize::from(self.context.layout.screen.height.saturating_sub(5)).max(1);
        match (key, commands::action(key)) {
            (Key::PageUp, _) => self.scroll_overlay(Vertical::Up, page),
            (Key::PageDown, _) => self.scroll_overlay(Vertical::Down, page),
            (Key::Home, _) => self.scroll_overlay(Vertical::Up, usize::MAX),
            (Key::End, _) => self.scroll_overlay(Vertical::Down, usize::MAX),
            (Key::Enter, _) => self.overlay = None,
            (_, Some(Action::Focused(FocusedAction::Select(direction)))) => {
                self.scroll_overlay(direction, 1);
            }
            (_, Some(Action::General(action))) => match action {
                GeneralAction::Commands if !self.context.scene.is_try => {
                    self.act_in_general(action);
                }
                GeneralAction::Cancel
                | GeneralAction::Quit
                | GeneralAction::Help
                | GeneralAction::Menu => self.overlay = None,
                GeneralAction::Edit | GeneralAction::Try | GeneralAction::Commands => {}
            },
            // Other keys mean nothing while an overlay is open.
            _ => {}
        }
    }
}
