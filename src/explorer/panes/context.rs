//! What every pane may read. The panes meet here, and know nothing of each other.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::explorer::jobs::worker::{Same, Workers};
use crate::explorer::model::Model;
use crate::explorer::navigation::{Axis, Navigator};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::Theme;
use crate::explorer::state::scene::{Ends, Pane};
use crate::explorer::state::store::SceneStore;
use crate::real::Point;

pub struct Context {
    pub theme: Theme,
    pub scene: SceneStore,
    pub model: Model,
    pub layout: Layout,
    pub axis: Axis,
    pub navigator: Navigator,
    /// How far the rows of the members are scrolled.
    pub first_member: usize,
    pub workers: Workers,
}

impl Context {
    pub fn new(theme: Theme, screen: Rect, workers: Workers) -> Self {
        Self {
            theme,
            scene: SceneStore::default(),
            model: Model::default(),
            layout: Layout {
                screen,
                ..Layout::default()
            },
            axis: Axis::default(),
            navigator: Navigator::default(),
            first_member: 0,
            workers,
        }
    }

    pub fn has_focus(&self, pane: Pane) -> bool {
        self.scene.display.focus == pane
    }

    /// The inside of a pane, if it is shown.
    pub fn area(&self, pane: Pane) -> Option<Rect> {
        self.layout.panes.get(&pane).copied()
    }

    /// A pane that is not shown has no rows.
    pub fn height(&self, pane: Pane) -> usize {
        self.area(pane).map_or(0, |area| area.height.into())
    }

    /// Whether V and the counts may be shown.
    pub fn shows_counts(&self) -> bool {
        !self.scene.display.answers_hidden && self.scene.revealed.is_none()
    }

    /// Whether the view is worth drawing. One that is about to be replaced would only flicker.
    pub fn is_framed(&self) -> bool {
        let is_overdue = || self.workers.is_slow() || self.workers.has_stopped();
        self.axis.is_current() && (self.scene.view.is_some() || is_overdue())
    }

    /// The ends that are marked on the axis and in the table. They are those of the selected
    /// interval, or else the pins.
    pub fn marked_points(&self) -> [Option<Same<Point>>; 2] {
        match self.model.tree.selected_ends() {
            Some(ends) => ends.clone().map(Some),
            None => self.scene.pins.clone(),
        }
    }

    pub fn marked_ends(&self) -> Ends {
        if self.model.tree.selected_ends().is_some() {
            Ends::default()
        } else {
            self.scene.ends
        }
    }

    /// How many members have been revealed. With letters there may be more than these values leave.
    pub fn member_count(&self) -> usize {
        if let Some(solved) = self.model.statement() {
            return solved.rows.len();
        }
        let all = match self.model.lines.get() {
            Some(lines) => lines.lines.len(),
            None => self.model.members().map_or(0, |chain| chain.len()),
        };
        self.scene
            .revealed
            .map_or(all, |revealed| revealed.min(all))
    }

    /// The members that are on the screen.
    pub fn shown_members(&self) -> Range<usize> {
        let count = self.member_count();
        let rows = self.layout.member_rows();
        let first = self.first_member.min(count.saturating_sub(rows));
        first..count.min(first + rows)
    }

    pub fn scroll_to_member(&mut self, index: usize) {
        let lowest = (index + 1).saturating_sub(self.layout.member_rows().max(1));
        self.first_member = self.shown_members().start.clamp(lowest, index);
    }
}
