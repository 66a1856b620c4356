//! What all panes share. They meet here, and know nothing of each other.

use std::ops::Range;

use ratatui::layout::Rect;

use crate::explorer::geometry::deep_number::DeepNumber;
use crate::explorer::jobs::worker::{Same, Workers};
use crate::explorer::model::Model;
use crate::explorer::navigation::{Axis, Motion, Navigator};
use crate::explorer::screen::canvas::{Canvas, columns};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, Theme};
use crate::explorer::state::scene::{Ends, Pane, Scene};
use crate::real::Point;

/// Shown in place of the explanation until the next key.
pub enum Notice {
    Info(String),
    Error(String),
}

pub struct Context {
    pub theme: Theme,
    pub scene: Scene,
    pub model: Model,
    pub layout: Layout,
    pub axis: Axis,
    pub navigator: Navigator,
    /// How far the rows of the members are scrolled.
    pub first_member: usize,
    pub notice: Option<Notice>,
    pub workers: Workers,
}

impl Context {
    pub fn new(theme: Theme, screen: Rect, workers: Workers) -> Self {
        Self {
            theme,
            scene: Scene::default(),
            model: Model::default(),
            layout: Layout {
                screen,
                ..Layout::default()
            },
            axis: Axis::default(),
            navigator: Navigator::default(),
            first_member: 0,
            notice: None,
            workers,
        }
    }

    pub fn tell(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice::Info(text.into()));
    }

    pub fn refuse(&mut self, why: impl Into<String>) {
        self.notice = Some(Notice::Error(why.into()));
    }

    pub fn steer(&mut self, motion: Motion) {
        self.navigator.steer(motion, &self.workers);
    }

    pub fn has_focus(&self, pane: Pane) -> bool {
        self.scene.display.focus == pane
    }

    /// Whether V and the counts may be shown.
    pub fn shows_counts(&self) -> bool {
        !self.scene.display.answers_hidden && self.scene.revealed.is_none()
    }

    /// Whether the view is worth drawing. One that is about to be replaced would only flicker.
    pub fn is_framed(&self) -> bool {
        self.axis.is_current()
            && (self.scene.view.is_some() || self.workers.is_slow() || self.workers.has_stopped())
    }

    /// The ends that are marked on the axis and in the table: the selected interval's, or else the pins.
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
        let all = self.model.members().map_or(0, |chain| chain.len());
        let all = self
            .model
            .lines
            .get()
            .map_or(all, |lines| lines.lines.len());
        self.scene
            .revealed
            .map_or(all, |revealed| revealed.min(all))
    }

    /// The title above the signs, which says where the cursor is and carries its line through.
    pub fn draw_signs_title(&self, canvas: &mut Canvas, x: Option<&DeepNumber>) {
        let border = self.layout.title(Pane::Signs);
        let rest = match x.zip(self.model.subject()) {
            None => vec![(" …", PLAIN).into()],
            Some((x, subject)) => {
                let relation = if x.is_rounded { '≈' } else { '=' };
                let lead = format!(
                    " at {} {relation} ",
                    crate::notation::name(subject.variable())
                );
                let room = usize::from(border.width).saturating_sub(canvas.width(&lead) + 9);
                [vec![(lead, PLAIN).into()], canvas.deep_number(x, room)].concat()
            }
        };
        let free =
            usize::from(border.width - canvas.title(border, Pane::Signs, "Signs", rest).width);
        let cursor = self
            .axis
            .cursor()
            .filter(|_| self.layout.ruler.y < border.y);
        canvas.cursor_line(
            columns(border, free, usize::MAX),
            cursor.and_then(|column| column.checked_sub(free)),
        );
    }

    /// The members that are on the screen.
    pub fn shown_members(&self) -> Range<usize> {
        let (count, rows) = (self.member_count(), self.layout.member_rows());
        let first = self.first_member.min(count.saturating_sub(rows));
        first..count.min(first + rows)
    }

    pub fn scroll_to_member(&mut self, index: usize) {
        let lowest = (index + 1).saturating_sub(self.layout.member_rows().max(1));
        self.first_member = self.shown_members().start.clamp(lowest, index);
    }
}
