//! The mouse.

use ratatui::layout::Position;

use super::state::{App, Line, Overlay};
use crate::explorer::geometry::grid::Zoom;
use crate::explorer::input::action::FocusedAction;
use crate::explorer::input::event::{Gesture, Vertical};
use crate::explorer::navigation::Motion;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Pane;

/// One notch of the wheel scrolls a long text by this many lines.
const TEXT_LINES: usize = 3;

impl App {
    pub(super) fn point(&mut self, gesture: Gesture, at: Position) {
        let is_exploring = self.overlay.is_none()
            && self.line.is_none()
            && self.formula_editor.editing.is_none()
            && !self.context.scene.is_try;
        if is_exploring {
            self.point_at_panes(gesture, at);
            return;
        }
        match gesture {
            Gesture::Click => self.click_on_overlay(at),
            Gesture::Drag => {}
            Gesture::Scroll(direction) => match (&mut self.line, &self.overlay) {
                (Some(Line::Commands(palette)), _) => palette.select(direction, 1),
                (_, Some(Overlay::Member(_))) => self.scroll_overlay(direction, TEXT_LINES),
                _ => self.scroll_overlay(direction, 1),
            },
        }
    }

    fn point_at_panes(&mut self, gesture: Gesture, at: Position) {
        let pane = self.context.layout.pane_at(at);
        match gesture {
            Gesture::Click if self.context.layout.header.contains(at) => self.edit(),
            Gesture::Click => {
                self.notice = None;
                if let Some(pane) = pane {
                    self.change(Change::Focus(pane));
                }
                self.drag(at);
            }
            Gesture::Drag => self.drag(at),
            Gesture::Scroll(direction) if self.context.layout.division.contains(at) => {
                self.panes.division.scroll_rows(direction, &self.context);
            }
            Gesture::Scroll(direction) => match pane {
                Some(Pane::Plot) => self.zoom_at(at, direction),
                Some(pane) => self.act_on_pane(pane, FocusedAction::Select(direction)),
                None => {}
            },
        }
    }

    fn drag(&mut self, at: Position) {
        let mut updates = Vec::new();
        for component in self.panes.all_mut() {
            updates.extend(component.click(at, &self.context));
        }
        if let Some(column) = self.context.layout.column_at(at) {
            updates.push(Motion::ToColumn(column).into());
        }
        self.apply(updates);
    }

    fn zoom_at(&mut self, at: Position, direction: Vertical) {
        let zoom = match direction {
            Vertical::Up => Zoom::In,
            Vertical::Down => Zoom::Out,
        };
        self.apply(vec![
            Motion::Zoom(zoom, self.context.layout.column_at(at)).into(),
        ]);
    }
}
