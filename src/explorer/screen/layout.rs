//! Where everything goes. Words are on the left, and all that is right of the divider shares one
//! x axis.
//!
//! ```text
//!  header, sliders, caption
//! ┌ tree ─────┬ plot ───────┐
//! ├ working ──┤ curve       │
//! ├ roots ────┤ ruler       │
//! │           │ bars        │
//! ├ chain ────┼ signs ──────┤
//! │ members   │ strips      │
//! │           │ stairs      │
//! └───────────┴─────────────┘   A status of two lines covers this border.
//!  status, footer
//! ```

use std::collections::BTreeMap;

use ratatui::layout::Constraint::Length;
use ratatui::layout::{Position, Rect, Size};

use crate::explorer::state::scene::Pane;

/// No more of a terminal than this is used.
pub const LARGEST: Size = Size::new(1000, 500);

/// What each thing could use. The numbers count rows, unless they are named as widths.
#[derive(Default)]
pub struct Needs {
    pub sliders: usize,
    /// The caption as it is spelt on the screen.
    pub caption: String,
    pub members: usize,
    /// For each member, the width left of the divider at which it would be whole.
    pub member_widths: Vec<usize>,
    /// V could use a row for each of its values.
    pub stairs: usize,
    /// The rows under those of V.
    pub footnotes: usize,
    pub tree_rows: usize,
    pub tree_levels: usize,
    pub listed: usize,
    pub ruler: usize,
    pub has_working: bool,
    /// The list of roots gives way until the working has this many rows.
    pub least_working: usize,
    /// A long division takes the place of all the upper panes.
    pub division_rows: Option<usize>,
    /// A pane that has nothing to show.
    pub absent: Option<Pane>,
}

/// An area is empty if what it is for is not shown.
#[derive(Clone, Default)]
pub struct Layout {
    pub screen: Rect,
    pub header: Rect,
    pub sliders: Rect,
    pub caption: Rect,
    pub body: Rect,
    pub status: Rect,
    pub footer: Rect,
    /// The insides of the borders.
    pub boxes: Vec<Rect>,
    /// The inside of each pane that is shown. Its title is on the border above.
    pub panes: BTreeMap<Pane, Rect>,
    pub working: Rect,
    pub division: Rect,
    pub curve: Rect,
    pub ruler: Rect,
    pub bars: Rect,
    /// The rows of the members and of V. Their words are on the left, and their strips on the axis.
    pub members: Rect,
    pub strips: Rect,
    pub columns: usize,
    /// The rows that V gets.
    pub stairs: usize,
    pub footnotes: usize,
}

impl Layout {
    pub fn usable(area: Rect) -> Rect {
        Rect::new(
            0,
            0,
            area.width.min(LARGEST.width),
            area.height.min(LARGEST.height),
        )
    }

    /// The width of a text that has a space on each side of it in an area.
    pub fn text_width(area: Rect) -> usize {
        usize::from(area.width).saturating_sub(2)
    }

    /// The stretch of border above a pane.
    pub fn title(&self, pane: Pane) -> Rect {
        self.panes
            .get(&pane)
            .map_or(Rect::ZERO, |&area| Self::above(area))
    }

    pub fn above(area: Rect) -> Rect {
        Rect {
            y: area.y.saturating_sub(1),
            height: area.height.min(1),
            ..area
        }
    }

    /// The pane that a cell or its title belongs to. The bars are the tree's.
    pub fn pane_at(&self, at: Position) -> Option<Pane> {
        let holds = |pane: &Pane| self.panes[pane].contains(at) || self.title(*pane).contains(at);
        let bars = self.bars.contains(at).then_some(Pane::Tree);
        self.panes.keys().copied().find(holds).or(bars)
    }

    /// The column of the axis that a cell of the curve, the ruler or the signs stands in.
    pub fn column_at(&self, at: Position) -> Option<usize> {
        let area = [self.curve, self.ruler, self.strips]
            .into_iter()
            .find(|area| area.contains(at))?;
        Some((at.x - area.x).into())
    }

    /// How many members fit above the rows of V.
    pub fn member_rows(&self) -> usize {
        usize::from(self.members.height).saturating_sub(self.stairs + self.footnotes)
    }

    /// Rows from one member to the next: two where there is that much room to spare.
    pub fn member_spacing(&self, members: usize) -> usize {
        if self.curve.is_empty() && 2 * members <= self.member_rows() {
            2
        } else {
            1
        }
    }

    pub fn overlay(&self, width: u16, height: u16) -> Rect {
        self.screen.centered(Length(width), Length(height))
    }
}
