//! What is drawn over the panes, and the keys that it takes.

use crate::explorer::input::event::Key;
use ratatui::layout::{Margin, Position};

use super::state::{App, Overlay};
use crate::explorer::app::operation::{Content, Operation, Save};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::{self, Action, Revision};
use crate::explorer::input::help;
use crate::explorer::panes::component::Component;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::theme::PLAIN;
use crate::files::Existing;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (Some(overlay), layout) = (&app.overlay, &app.context.layout) else {
        return;
    };
    canvas.caret = None;
    canvas.dim(if app.context.notice.is_some() {
        layout.body
    } else {
        layout.screen
    });
    match overlay {
        Overlay::Help { scroll } => help::draw(canvas, layout, *scroll),
        Overlay::Examples { .. } | Overlay::Steps { .. } => app.draw_menu(canvas),
        Overlay::Member(window) => window.draw(canvas, &app.context),
        Overlay::Confirm(save) => {
            let inside = canvas.window(
                layout.overlay(56, 5),
                "The file exists",
                "y yes, any other key no",
            );
            let name = canvas.abridged(&save.path.display().to_string(), 90);
            let verb = if let Content::Change { .. } = save.content {
                "Add this step to"
            } else {
                "Replace"
            };
            canvas.paragraph(
                inside.inner(Margin::new(1, 0)),
                &format!("{verb} {name}?"),
                PLAIN,
            );
        }
    }
}

impl App {
    /// A click outside the panes opens what it is on, or else closes the overlay.
    pub(super) fn click_on_overlay(&mut self, at: Position) {
        match self.item_at(at) {
            Some(index) => self.open_item(index),
            None => {
                _ = self
                    .overlay
                    .take_if(|overlay| !matches!(overlay, Overlay::Confirm(_)))
            }
        }
    }

    pub(super) fn scroll_overlay(&mut self, direction: Direction, lines: usize) {
        let last_item = self.menu().map_or(0, |menu| menu.items.len() - 1);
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
        *position = direction
            .choose(
                position.saturating_sub(lines),
                position.saturating_add(lines),
            )
            .min(last);
    }

    pub(super) fn key_in_overlay(&mut self, key: Key) {
        let page = usize::from(self.context.layout.screen.height.saturating_sub(5)).max(1);
        match (key, commands::action(key), &mut self.overlay) {
            (_, _, Some(Overlay::Confirm(save))) => {
                let save = Save {
                    existing: Existing::Replace,
                    ..save.clone()
                };
                self.overlay = None;
                if matches!(key, Key::Char('y' | 'Y')) {
                    self.send(Operation::Save(save));
                }
            }
            (
                Key::Enter,
                _,
                &mut Some(Overlay::Examples { selected } | Overlay::Steps { selected }),
            ) => self.open_item(selected),
            (_, Some(Action::Pan(direction)), &mut Some(Overlay::Steps { selected })) => {
                self.revise(
                    Revision::Move(direction.choose(selected.saturating_sub(1), selected + 1)),
                    Some(selected),
                );
            }
            (Key::Char('x') | Key::Delete, _, &mut Some(Overlay::Steps { selected })) => {
                self.revise(Revision::Delete, Some(selected))
            }
            (_, Some(Action::Undo), Some(Overlay::Steps { .. })) => {
                self.revise(Revision::Undo, None)
            }
            (_, Some(Action::Select(direction)), _) => self.scroll_overlay(direction, 1),
            (_, Some(Action::LessonStep(direction)), _) => self.scroll_overlay(direction, page),
            (Key::Home, ..) => self.scroll_overlay(Direction::Left, usize::MAX),
            (Key::End, ..) => self.scroll_overlay(Direction::Right, usize::MAX),
            (_, Some(Action::Step(direction)), Some(Overlay::Member(window))) => {
                window.scroll = 0;
                self.panes
                    .chain
                    .act(Action::Select(direction), &mut self.context);
            }
            (_, Some(Action::Copy), Some(Overlay::Member(_))) => {
                self.panes
                    .chain
                    .clipboard_text(&self.context)
                    .into_iter()
                    .for_each(|text| self.send(Operation::Copy(text)));
            }
            (_, Some(action @ Action::ToggleForm), Some(Overlay::Member(_)))
            | (_, Some(action @ Action::Commands), _) => self.act(action),
            (
                _,
                Some(Action::Cancel | Action::Quit | Action::Help | Action::Open | Action::Menu),
                _,
            ) => self.overlay = None,
            _ => {}
        }
    }
}
