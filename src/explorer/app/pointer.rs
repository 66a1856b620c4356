//! The mouse.

use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::{App, Overlay};
use crate::explorer::grid::Direction;
use crate::explorer::navigation::motion::Motion;
use crate::explorer::panes;
use crate::explorer::scene::Pane;

impl App {
    pub(super) fn point(&mut self, mouse: MouseEvent) {
        let at = Position::new(mouse.column, mouse.row);
        let pane = self.layout.panes.iter().find(|(_, area)| area.contains(at)).map(|(&pane, _)| pane);
        let is_exploring = self.overlay.is_none() && self.prompt.is_none() && self.editing.is_none();
        match mouse.kind {
            MouseEventKind::ScrollUp => self.scroll(at, pane.filter(|_| is_exploring), Direction::Left),
            MouseEventKind::ScrollDown => self.scroll(at, pane.filter(|_| is_exploring), Direction::Right),
            MouseEventKind::Down(MouseButton::Left) if is_exploring => {
                self.notice = None;
                self.click(at, pane);
            }
            MouseEventKind::Drag(MouseButton::Left) if is_exploring => self.drag(at),
            MouseEventKind::Down(MouseButton::Left) => match panes::entry_at(self, at) {
                Some(entry) => self.open_entry(entry),
                None => _ = self.overlay.take_if(|overlay| !matches!(overlay, Overlay::Confirm(_))),
            },
            _ => {}
        }
    }

    fn column_at(&self, at: Position) -> Option<usize> {
        let mut strips = [Pane::Plot, Pane::Signs].into_iter().filter_map(|pane| self.layout.strip(pane));
        strips.find(|strip| strip.contains(at)).map(|strip| usize::from(at.x - strip.x))
    }

    fn scroll(&mut self, at: Position, pane: Option<Pane>, direction: Direction) {
        let round = self.grid.round;
        match pane {
            Some(Pane::Plot) => {
                self.steer(Motion::Zoom(direction.choose(round.finer(), round.coarser()), self.column_at(at)))
            }
            Some(Pane::Tree) => self.select_row_beside(direction),
            Some(Pane::Chain | Pane::Signs) => self.select_member(direction),
            None => {
                self.scroll_overlay(direction, if matches!(self.overlay, Some(Overlay::Menu { .. })) { 1 } else { 3 })
            }
        }
    }

    fn drag(&mut self, at: Position) {
        let track = self.layout.track();
        if track.contains(at) {
            self.scene.parameter = panes::first_slider(self) + usize::from(at.y - track.y);
            let value = self.active_parameter().map(|name| self.track(name).x(usize::from(at.x - track.x)));
            value.into_iter().for_each(|value| self.set_parameter(value));
        } else if let Some(column) = self.column_at(at) {
            self.steer(Motion::ToColumn(column));
        }
    }

    fn click(&mut self, at: Position, pane: Option<Pane>) {
        if self.layout.header.contains(at) {
            return self.edit();
        }
        pane.into_iter().for_each(|pane| self.focus(pane));
        let row = pane
            .and_then(|pane| self.layout.inner(pane))
            .filter(|inner| inner.contains(at))
            .map(|inner| usize::from(at.y - inner.y));
        match (pane, row) {
            (Some(Pane::Tree), Some(row)) => {
                self.select_row(self.outline.as_ref().map_or(0, |outline| outline.first_row) + row)
            }
            (Some(Pane::Chain), Some(row)) => {
                self.scene.member = panes::member_at(self, row).unwrap_or(self.scene.member)
            }
            _ => self.drag(at),
        }
    }
}
