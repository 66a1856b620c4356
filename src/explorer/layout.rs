//! Where everything goes.
//!
//! ```text
//!  header, sliders, caption
//! ┌ tree ─────┐┌ plot ──────────────┐
//! │           ││ gutter │ columns   │    The plot's columns stand above those of the signs,
//! ├ chain ────┤├ signs ─────────────┤    and each row of the chain lies beside its row of signs.
//! │           ││ gutter │ columns   │
//! └───────────┘└────────────────────┘
//!  status, footer
//! ```

use std::collections::BTreeMap;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as Split, Margin, Rect};

use super::scene::{Display, Pane};

/// The least room for two panes side by side, and for two stacked.
const WIDE: u16 = 72;
const TALL: u16 = 13;

/// A pane of members has a border, a row of headings and a row for V.
const AROUND_MEMBERS: u16 = 4;

/// What takes up room.
pub struct Contents<'a> {
    pub display: &'a Display,
    pub sliders: usize,
    pub caption_lines: usize,
    pub members: usize,
}

#[derive(Clone, Default)]
pub struct Layout {
    pub screen: Rect,
    pub header: Rect,
    pub sliders: Rect,
    pub caption: Rect,
    pub body: Rect,
    pub status: Rect,
    pub footer: Rect,
    /// With their borders.
    pub panes: BTreeMap<Pane, Rect>,
    /// The columns before the plot's, inside the border.
    pub gutter: u16,
}

impl Layout {
    pub fn new(screen: Rect, contents: &Contents) -> Self {
        let rows = |wanted: usize, share: u16| Length((wanted as u16).min(screen.height / share));
        let bands =
            [rows(1, 1), rows(contents.sliders, 5), rows(contents.caption_lines, 4), Fill(1), rows(2, 7), rows(1, 4)];
        let [header, sliders, caption, body, status, footer] = Split::vertical(bands).areas(screen);
        let panes = arrange(body, contents);
        let width = panes.get(&Pane::Signs).map(|area| area.width);
        let gutter = match width {
            None => 10,
            Some(width) => (width / 3).clamp(17, 23) + if Self::rows_line_up(&panes) { 0 } else { 4 },
        };
        Self { screen, header, sliders, caption, body, status, footer, panes, gutter }
    }

    fn rows_line_up(panes: &BTreeMap<Pane, Rect>) -> bool {
        panes.get(&Pane::Chain).zip(panes.get(&Pane::Signs)).is_some_and(|(chain, signs)| chain.y == signs.y)
    }

    /// Whether the chain pane stands beside the signs, and names their rows.
    pub fn chain_is_beside_signs(&self) -> bool {
        Self::rows_line_up(&self.panes)
    }

    pub fn inner(&self, pane: Pane) -> Option<Rect> {
        self.panes.get(&pane).map(|area| area.inner(Margin::new(1, 1)))
    }

    /// The part of the plot or the signs pane that is divided into the grid's columns.
    pub fn strip(&self, pane: Pane) -> Option<Rect> {
        let inner = self.inner(pane)?;
        let gutter = self.gutter.min(inner.width);
        Some(Rect { x: inner.x + gutter, width: inner.width - gutter, ..inner })
    }

    pub fn columns(&self) -> usize {
        let strip = self.strip(Pane::Plot).or_else(|| self.strip(Pane::Signs));
        strip.map_or(self.body.width.saturating_sub(12), |strip| strip.width).into()
    }

    /// The rows of the curve, above the labels.
    pub fn plot_rows(&self) -> usize {
        self.inner(Pane::Plot).map_or(0, |inner| inner.height.saturating_sub(1)).into()
    }

    /// How many members fit in the chain or the signs pane.
    pub fn member_rows(&self, pane: Pane) -> usize {
        self.panes.get(&pane).map_or(0, |area| area.height.saturating_sub(AROUND_MEMBERS)).into()
    }

    /// Rows from one member to the next: two in a pane of full height with room to spare.
    pub fn member_spacing(&self, pane: Pane, members: usize) -> usize {
        let is_full_height = self.panes.get(&pane).is_some_and(|area| area.height == self.body.height);
        if is_full_height && 2 * members <= self.member_rows(pane) { 2 } else { 1 }
    }

    /// The track of a slider.
    pub fn track(&self) -> Rect {
        let label = 22.min(self.sliders.width);
        Rect {
            x: self.sliders.x + label,
            width: (self.sliders.width - label).saturating_sub(8).min(81),
            ..self.sliders
        }
    }

    pub fn overlay(&self, width: u16, height: u16) -> Rect {
        self.screen.centered(Length(width), Length(height))
    }

    /// The overlay that shows a member in full, at its largest.
    pub fn detail(&self) -> Rect {
        self.overlay(self.screen.width.saturating_sub(4).min(120), self.screen.height.saturating_sub(2))
    }
}

fn arrange(body: Rect, contents: &Contents) -> BTreeMap<Pane, Rect> {
    use Pane::*;
    let Display { focus, maximised, hidden, .. } = contents.display;
    let is_left = |pane: Pane| matches!(pane, Tree | Chain);
    let is_top = |pane: Pane| matches!(pane, Tree | Plot);
    let mut shown: Vec<Pane> = Pane::ALL.into_iter().filter(|pane| !hidden.contains(pane) || pane == focus).collect();
    if *maximised || body.width < WIDE && body.height < TALL {
        shown = vec![*focus];
    } else if body.width < WIDE && shown.len() > 2 {
        shown.retain(|&pane| is_left(pane) == is_left(*focus));
    } else if body.height < TALL {
        shown.retain(|&pane| is_top(pane) == is_top(*focus));
    }
    let side_by_side = |area: Rect| Split::horizontal([Length((area.width * 2 / 5).min(60)), Fill(1)]).areas(area);
    let stacked = |area: Rect| {
        let wanted = contents.members.clamp(3, 1000) as u16 + AROUND_MEMBERS;
        let most = if area.height < 26 { (area.height + 2) / 2 } else { area.height * 9 / 20 };
        Split::vertical([Fill(1), Length(wanted.min(most))]).areas::<2>(area)
    };
    match shown[..] {
        [only] => BTreeMap::from([(only, body)]),
        [first, second] if is_top(first) == is_top(second) && body.width >= WIDE => {
            let halves: [Rect; 2] = side_by_side(body);
            [first, second].into_iter().zip(halves).collect()
        }
        [first, second] => [first, second].into_iter().zip(stacked(body)).collect(),
        [_, _, _] => {
            let [left, right]: [Rect; 2] = side_by_side(body);
            let column = |area: Rect, on_left: bool| match shown
                .iter()
                .copied()
                .filter(|&pane| is_left(pane) == on_left)
                .collect::<Vec<_>>()[..]
            {
                [top, bottom] => [top, bottom].into_iter().zip(stacked(area)).collect(),
                ref others => others.iter().map(|&pane| (pane, area)).collect::<Vec<_>>(),
            };
            column(left, true).into_iter().chain(column(right, false)).collect()
        }
        _ => Pane::ALL.into_iter().zip(stacked(body).into_iter().flat_map(side_by_side)).collect(),
    }
}
