//! The mouse.

use crate::explorer::input::event::{Gesture, Vertical};
use ratatui::layout::Position;

use super::state::{App, Line, Overlay};
use crate::explorer::geometry::grid::Direction;
use crate::explorer::input::commands::Action;
use crate::explorer::navigation::Motion;
use crate::explorer::panes::component::Component;
use crate::explorer::state::scene::Pane;

impl App {
    fn is_exploring(&self) -> bool {
        self.overlay.is_none() && self.line.is_none() && self.formula_editor.editing.is_none()
    }

    pub(super) fn point(&mut self, gesture: Gesture, at: Position) {
        match gesture {
            Gesture::Scroll(Vertical::Up) => self.scroll(at, Direction::Left),
            Gesture::Scroll(Vertical::Down) => self.scroll(at, Direction::Right),
            Gesture::Click if !self.is_exploring() => self.click_on_overlay(at),
            Gesture::Click if self.context.layout.header.contains(at) => self.edit(),
            Gesture::Click => {
                self.context.notice = None;
                self.context
                    .layout
                    .pane_at(at)
                    .into_iter()
                    .for_each(|pane| self.focus(pane));
                self.drag(at);
            }
            Gesture::Drag if self.is_exploring() => self.drag(at),
            _ => {}
        }
    }

    fn drag(&mut self, at: Position) {
        self.panes
            .all_mut()
            .for_each(|component| component.point(at, &mut self.context));
        self.context
            .layout
            .column_at(at)
            .into_iter()
            .for_each(|column| self.context.steer(Motion::ToColumn(column)));
    }

    fn scroll(&mut self, at: Position, direction: Direction) {
        let (pane, select) = (
            self.context
                .layout
                .pane_at(at)
                .filter(|_| self.is_exploring()),
            Action::Select(direction),
        );
        match (pane, &mut self.line) {
            (Some(Pane::Plot), _) => self
                .context
                .steer(Motion::Zoom(direction, self.context.layout.column_at(at))),
            (Some(_), _) => {
                if !self.panes.all_mut().any(|component| {
                    component.pane() == pane && component.intercept(select, &mut self.context)
                }) {
                    self.panes.chain.act(select, &mut self.context);
                }
            }
            (None, Some(Line::Commands(palette))) => {
                palette.select(direction.choose(Vertical::Up, Vertical::Down), 1)
            }
            (None, _) => self.scroll_overlay(
                direction,
                if let Some(Overlay::Member(_)) = self.overlay {
                    3
                } else {
                    1
                },
            ),
        }
    }
}
