//! What every pane may read. The panes meet here, and know nothing of each other.

use std::ops::Range;

use ratatui::layout::Rect;

use super::member_rows::{self, MemberRow};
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
    /// This member has a row, however long the chain is.
    pub member_in_view: usize,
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
            member_in_view: 0,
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

    /// During a try the curve appears only at the end.
    pub fn shows_curve(&self) -> bool {
        !self.scene.is_try || self.model.homework.is_finished()
    }

    /// Whether V and the counts may be shown.
    pub fn shows_counts(&self) -> bool {
        !self.scene.display.answers_hidden && self.scene.revealed.is_none()
    }

    /// Whether the view is worth drawing. One that is about to be replaced would only flicker.
    pub fn is_framed(&self) -> bool {
        let is_overdue = || self.workers.is_slow() || self.workers.has_stopped();
        let is_settled = self.scene.view.is_some() && !self.navigator.is_reframing();
        self.axis.is_current() && (is_settled || is_overdue())
    }

    pub fn marked_points(&self) -> [Option<Same<Point>>; 2] {
        self.model.marked_points(&self.scene)
    }

    pub fn marked_ends(&self) -> Ends {
        self.model.marked_ends(&self.scene)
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

    pub fn member_rows(&self) -> Vec<MemberRow> {
        let count = self.member_count();
        let room = self.layout.member_rows();
        let wanted = self.member_in_view.min(count.saturating_sub(1));
        if self.model.statement().is_some() {
            member_rows::scrolled(count, room, wanted)
        } else {
            member_rows::elided(count, room, wanted)
        }
    }

    /// The members that are on the screen.
    pub fn shown_members(&self) -> Vec<usize> {
        self.member_rows()
            .iter()
            .filter_map(MemberRow::member)
            .collect()
    }

    /// The members from the first on the screen to the last, gaps included.
    pub fn member_span(&self) -> Range<usize> {
        let shown = self.shown_members();
        match (shown.first(), shown.last()) {
            (Some(&first), Some(&last)) => first..last + 1,
            _ => 0..0,
        }
    }

    /// The rows from one member to the next.
    pub fn member_spacing(&self) -> usize {
        self.layout.member_spacing(self.member_count())
    }
}
