//! Where everything goes. Words are on the left, and all that is right of the divider shares one x axis.
//!
//! ```text
//!  header, sliders, caption
//! ┌ tree ─────┬ plot ───────┐
//! │           │ curve       │
//! ├ roots ────┤ ruler       │
//! │           │ bars        │
//! ├ chain ────┼ signs ──────┤
//! │ members   │ strips      │
//! └───────────┴─────────────┘   A status of two lines covers this border.
//!  status, footer
//! ```

use std::collections::BTreeMap;

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as Split, Position, Rect, Size};

use crate::explorer::state::scene::{Display, Pane};

/// No more of a terminal than this is used.
pub const LARGEST: Size = Size::new(1000, 500);

/// The least room for words beside the axis, and for one band above the other.
const WIDE: u16 = 40;
const TALL: u16 = 9;

/// On a lower screen there is no bottom border, and a long status covers the footer.
const LOW: u16 = 21;

/// How many rows each thing could use.
#[derive(Default)]
pub struct Needs {
    pub sliders: usize,
    pub caption: usize,
    pub members: usize,
    /// Under the row for V.
    pub footnotes: usize,
    pub tree_rows: usize,
    pub tree_levels: usize,
    pub listed: usize,
    pub ruler: usize,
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
    /// Room to the left of the curve, where no tree or list stands there.
    pub gutter: Rect,
    pub curve: Rect,
    pub ruler: Rect,
    pub bars: Rect,
    /// A row for each member and one for V: their words, and their signs along the axis.
    pub members: Rect,
    pub strips: Rect,
    pub columns: usize,
    pub footnotes: usize,
}

fn rows(count: usize) -> u16 {
    count.min(LARGEST.height.into()) as u16
}

/// Two areas, one above the other, with `gap` rows between. The lower has this height.
fn stacked(area: Rect, lower: u16, gap: u16) -> [Rect; 2] {
    Split::vertical([Fill(1), Length(lower)])
        .spacing(gap)
        .areas(area)
}

fn shown_panes(display: &Display, body: Rect) -> Vec<Pane> {
    use Pane::*;
    let focus = display.focus;
    let is_top = |pane| matches!(pane, Tree | Plot | Roots);
    let is_on_axis = |pane| matches!(pane, Plot | Signs);
    let is_shown = |&pane: &Pane| {
        let fits = (body.width >= WIDE || is_on_axis(pane) && is_on_axis(focus))
            && (body.height >= TALL || is_top(pane) == is_top(focus));
        let has_room = if display.maximised {
            (focus, pane) == (Tree, Roots)
        } else {
            true
        };
        pane == focus || fits && has_room && !display.hidden.contains(&pane)
    };
    Pane::ALL.into_iter().filter(is_shown).collect()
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

    pub fn new(area: Rect, display: &Display, needs: &Needs) -> Self {
        let screen = Self::usable(area);
        let band = |wanted: usize, share: u16| Length(rows(wanted).min(screen.height / share));
        let below = if screen.height < LOW {
            band(2, 4)
        } else {
            Length(3)
        };
        let bands = [
            band(1, 1),
            band(needs.sliders, 5),
            band(needs.caption, 4),
            Fill(1),
            below,
        ];
        let [header, sliders, caption, body, below] = Split::vertical(bands).areas(screen);
        let (status, [_, footer]) = (
            Rect {
                height: below.height.min(2),
                ..below
            },
            stacked(below, 1, 0),
        );
        let mut layout = Self {
            screen,
            header,
            sliders,
            caption,
            body,
            status,
            footer,
            footnotes: needs.footnotes,
            ..Self::default()
        };
        layout.arrange(display, needs);
        layout
    }

    fn arrange(&mut self, display: &Display, needs: &Needs) {
        use Pane::*;
        let (mut shown, width) = (shown_panes(display, self.body), self.body.width);
        shown.retain(|&pane| Some(pane) != needs.absent);
        let has = |pane| shown.contains(&pane);
        let inside = Rect::new(
            1,
            self.body.y + 1,
            width.saturating_sub(2),
            self.body.height.saturating_sub(1),
        );
        let words = match has(Tree) || has(Roots) || has(Chain) {
            true if width < 80 => (width * 2 / 5).saturating_sub(1),
            true => (16 + width / 5).min(56),
            false => (width * 3 / 10).min(30),
        };
        let halves = |area: Rect| -> [Rect; 2] {
            Split::horizontal([Length(words), Fill(1)])
                .spacing(1)
                .areas(area)
        };

        let has_upper_axis = has(Plot) || has(Tree);
        let [top, bottom] = match (has_upper_axis || has(Roots), has(Chain) || has(Signs)) {
            (true, true) => {
                let room = inside.height.saturating_sub(1);
                let share = if matches!(display.focus, Chain | Signs) {
                    room / 2
                } else {
                    room * 2 / 5
                };
                let wanted = rows(
                    needs.members
                        + 1
                        + needs.footnotes
                        + if has_upper_axis { 0 } else { needs.ruler },
                );
                stacked(
                    inside,
                    wanted.min(share.max(room.saturating_sub(5).min(5 + rows(needs.footnotes)))),
                    1,
                )
            }
            (true, false) => [inside, Rect::ZERO],
            (false, _) => [Rect::ZERO, inside],
        };

        let [left, right] = match (has(Tree) || has(Roots), has_upper_axis) {
            (true, false) => [top, Rect::ZERO],
            (false, _) if !has(Signs) => [Rect::ZERO, top],
            _ => halves(top),
        };
        if has(Tree) || has(Roots) {
            self.boxes.push(right);
            self.arrange_words(left, &shown, display.focus, needs);
        } else {
            self.boxes.push(top);
            self.gutter = left;
        }
        self.arrange_axis(right, &shown, display, needs);

        let [left, right] = if has(Signs) {
            halves(bottom)
        } else {
            [bottom, Rect::ZERO]
        };
        self.boxes.extend([left, right]);
        self.panes.extend(
            [(Chain, left), (Signs, right)]
                .into_iter()
                .filter(|(pane, _)| has(*pane)),
        );
        (self.members, self.strips) = (left, right);
        if has(Signs) && !has_upper_axis {
            let rest = bottom.height.saturating_sub(rows(needs.ruler));
            ([_, self.members], [self.ruler, self.strips]) =
                (stacked(left, rest, 0), stacked(right, rest, 0));
        }
        self.boxes.retain(|area| !area.is_empty());
        let axis = [self.ruler, self.strips, halves(inside)[1]]
            .into_iter()
            .find(|area| !area.is_empty());
        self.columns = axis.map_or(1, |area| area.width.into());
    }

    /// The tree above the list of roots.
    fn arrange_words(&mut self, area: Rect, shown: &[Pane], focus: Pane, needs: &Needs) {
        let room = area.height.saturating_sub(1);
        let parts = match (shown.contains(&Pane::Tree), shown.contains(&Pane::Roots)) {
            (true, true) if room >= 3 => {
                let share = match focus {
                    Pane::Tree => room / 3,
                    Pane::Roots => room * 2 / 3,
                    _ => room / 2,
                };
                let listed =
                    rows(needs.listed).min(share.max(room.saturating_sub(rows(needs.tree_rows))));
                [Pane::Tree, Pane::Roots]
                    .into_iter()
                    .zip(stacked(area, listed.max(1), 1))
                    .collect()
            }
            (true, _) if focus != Pane::Roots => vec![(Pane::Tree, area)],
            _ => vec![(Pane::Roots, area)],
        };
        self.boxes.extend(parts.iter().map(|&(_, area)| area));
        self.panes.extend(parts);
    }

    /// The curve, the ruler, and the bars of the tree.
    fn arrange_axis(&mut self, area: Rect, shown: &[Pane], display: &Display, needs: &Needs) {
        let room = area.height.saturating_sub(rows(needs.ruler));
        let bars = match (shown.contains(&Pane::Tree), shown.contains(&Pane::Plot)) {
            (false, _) => 0,
            (true, false) => room,
            _ if display.focus == Pane::Tree || display.follows => {
                rows(needs.tree_levels).min(room / 2)
            }
            _ => rows(needs.tree_levels).min((room / 5).max(1)),
        };
        let bands = [Fill(1), Length(rows(needs.ruler)), Length(bars)];
        [self.curve, self.ruler, self.bars] = Split::vertical(bands).areas(area);
        self.panes.extend(
            shown
                .contains(&Pane::Plot)
                .then_some((Pane::Plot, self.curve)),
        );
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

    /// How many members fit above the row for V.
    pub fn member_rows(&self) -> usize {
        usize::from(self.members.height).saturating_sub(1 + self.footnotes)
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
