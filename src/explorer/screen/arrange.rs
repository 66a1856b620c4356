//! Sharing the screen out among the panes.
//!
//! Room goes to the proof first: to the signs and V, then to each member, whole, and then to the
//! curve. The working gets what the tree and the list of roots leave.

use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout as Split, Rect};

use super::layout::{LARGEST, Layout, Needs};
use super::text::wrap;
use crate::explorer::state::scene::{Display, Pane};

/// The least width at which words stand beside the axis.
const WIDE: u16 = 40;
/// The least height at which one band stands above the other.
const TALL: u16 = 9;
/// On a lower screen there is no bottom border, and a long status covers the footer.
const LOW: u16 = 21;
/// The working is not worth a border in fewer rows.
const LEAST_WORKING: u16 = 2;
/// The list of roots keeps this many rows, so that both roots of a pair can be seen.
const LEAST_LISTED: u16 = 2;
/// A tree that has yet to grow keeps this many rows, for its advice, if the working can spare them.
const YOUNG_TREE: u16 = 4;

fn rows(count: usize) -> u16 {
    count.min(LARGEST.height.into()) as u16
}

/// Two areas, one above the other, with `gap` rows between. The lower has this height.
fn stacked(area: Rect, lower: u16, gap: u16) -> [Rect; 2] {
    Split::vertical([Fill(1), Length(lower)])
        .spacing(gap)
        .areas(area)
}

/// Lays the screen out. The caption goes beside the plot if it fits there, and else above it.
pub fn arrange(screen: Rect, display: &Display, needs: &Needs) -> Layout {
    if needs.caption.trim().is_empty() {
        return Arranger::new(screen, display, needs, 0).arrange();
    }
    let beside = Arranger::new(screen, display, needs, 0);
    if beside.has_free_corner() {
        let mut layout = beside.arrange();
        if move_caption_to_working(&mut layout, needs) {
            return layout;
        }
    }
    let lines = wrap(&needs.caption, Layout::text_width(screen)).len();
    Arranger::new(screen, display, needs, lines).arrange()
}

/// Returns whether the caption fits. The working keeps the rows under it, if there are enough.
fn move_caption_to_working(layout: &mut Layout, needs: &Needs) -> bool {
    let corner = layout.working;
    let lines = rows(wrap(&needs.caption, Layout::text_width(corner)).len());
    if corner.is_empty() || lines > corner.height {
        return false;
    }
    layout.boxes.retain(|&area| area != corner);
    let spare = (corner.height - lines).saturating_sub(1);
    if needs.has_working && spare >= LEAST_WORKING {
        [layout.caption, layout.working] = stacked(corner, spare, 1);
        layout.boxes.push(layout.working);
    } else {
        layout.caption = corner;
        layout.working = Rect::ZERO;
    }
    layout.boxes.push(layout.caption);
    true
}

fn shown_panes(display: &Display, needs: &Needs, body: Rect) -> Vec<Pane> {
    let focus = display.focus;
    let is_top = |pane| matches!(pane, Pane::Tree | Pane::Plot | Pane::Roots);
    let is_on_axis = |pane| matches!(pane, Pane::Plot | Pane::Signs);
    let is_shown = |&pane: &Pane| {
        if Some(pane) == needs.absent
            || needs.division_rows.is_some() && !pane.stays_under_division()
        {
            return false;
        }
        let fits_across = body.width >= WIDE || is_on_axis(pane) && is_on_axis(focus);
        let fits_down = body.height >= TALL || is_top(pane) == is_top(focus);
        let has_room = !display.maximised || focus == Pane::Tree && pane == Pane::Roots;
        pane == focus || fits_across && fits_down && has_room && !display.hidden.contains(&pane)
    };
    Pane::ALL.into_iter().filter(is_shown).collect()
}

struct Arranger<'a> {
    display: &'a Display,
    needs: &'a Needs,
    shown: Vec<Pane>,
    layout: Layout,
}

impl<'a> Arranger<'a> {
    /// Sets out the lines above and below the panes.
    fn new(screen: Rect, display: &'a Display, needs: &'a Needs, caption_lines: usize) -> Self {
        let band = |wanted: usize, share: u16| Length(rows(wanted).min(screen.height / share));
        let below = if screen.height < LOW {
            band(2, 4)
        } else {
            Length(3)
        };
        let bands = [
            band(1, 1),
            band(needs.sliders, 5),
            band(caption_lines, 4),
            Fill(1),
            below,
        ];
        let [header, sliders, caption, body, below] = Split::vertical(bands).areas(screen);
        let layout = Layout {
            screen,
            header,
            sliders,
            caption,
            body,
            status: Rect {
                height: below.height.min(2),
                ..below
            },
            footer: stacked(below, 1, 0)[1],
            stairs: 1,
            footnotes: needs.footnotes,
            ..Layout::default()
        };
        Self {
            display,
            needs,
            shown: shown_panes(display, needs, body),
            layout,
        }
    }

    fn has(&self, pane: Pane) -> bool {
        self.shown.contains(&pane)
    }

    fn has_upper_words(&self) -> bool {
        self.has(Pane::Tree) || self.has(Pane::Roots)
    }

    fn has_upper_axis(&self) -> bool {
        self.has(Pane::Plot) || self.has(Pane::Tree)
    }

    /// Whether the plot stands over the signs with nothing to its left.
    fn has_free_corner(&self) -> bool {
        self.has(Pane::Plot) && self.has(Pane::Signs) && !self.has_upper_words()
    }

    fn arrange(mut self) -> Layout {
        let body = self.layout.body;
        let inside = Rect::new(
            1,
            body.y + 1,
            body.width.saturating_sub(2),
            body.height.saturating_sub(1),
        );
        let [top, bottom] = self.bands(inside);
        if self.needs.division_rows.is_some() {
            self.layout.division = top;
            self.layout.boxes.push(top);
        } else {
            self.arrange_top(top);
        }
        self.arrange_bottom(bottom);

        self.layout.boxes.retain(|area| !area.is_empty());
        let axes = [
            self.layout.ruler,
            self.layout.strips,
            self.halves(inside)[1],
        ];
        let axis = axes.into_iter().find(|area| !area.is_empty());
        self.layout.columns = axis.map_or(1, |area| area.width.into());
        self.layout
    }

    /// The width left of the divider. It grows for each member that can then be whole.
    fn words_width(&self) -> u16 {
        let width = self.layout.body.width;
        if !self.has_upper_words() && !self.has(Pane::Chain) {
            return (width * 3 / 10).min(30);
        }
        let usual = if width < 80 {
            (width * 2 / 5).saturating_sub(1)
        } else {
            (16 + width / 5).min(56)
        };
        if !self.has(Pane::Chain) || !self.has(Pane::Signs) {
            return usual;
        }
        // The axis keeps three eighths of the screen, and there are three borders.
        let most = usize::from(width - width * 3 / 8).saturating_sub(3);
        let widths = self
            .needs
            .member_widths
            .iter()
            .filter(|&&width| width <= most);
        widths
            .max()
            .map_or(usual, |&widest| usual.max(widest as u16))
    }

    /// The words and the axis.
    fn halves(&self, area: Rect) -> [Rect; 2] {
        Split::horizontal([Length(self.words_width()), Fill(1)])
            .spacing(1)
            .areas(area)
    }

    /// The band of the plot and the band of the members. It also settles the height of V.
    fn bands(&mut self, inside: Rect) -> [Rect; 2] {
        let needs = self.needs;
        let has_top =
            self.has_upper_axis() || self.has(Pane::Roots) || needs.division_rows.is_some();
        if !self.has(Pane::Chain) && !self.has(Pane::Signs) {
            return [inside, Rect::ZERO];
        }
        let ruler = if self.has_own_ruler() { needs.ruler } else { 0 };
        let flat = rows(needs.members + 1 + needs.footnotes + ruler);
        let with_stairs = flat + rows(needs.stairs.saturating_sub(1));
        let wants_stairs = self.has(Pane::Signs) && needs.stairs > 1;
        if !has_top {
            if wants_stairs && with_stairs <= inside.height {
                self.layout.stairs = needs.stairs;
            }
            return [Rect::ZERO, inside];
        }

        let room = inside.height.saturating_sub(1);
        let half = room / 2;
        let usual = room * 2 / 5;
        let least = room.saturating_sub(5).min(5 + rows(needs.footnotes));
        let is_tree_busy =
            matches!(self.display.focus, Pane::Tree | Pane::Roots) || self.display.follows;
        let for_stairs = match needs.division_rows {
            Some(division) => room.saturating_sub(rows(division)).min(half),
            None if is_tree_busy => usual,
            None => half,
        };
        let height = if wants_stairs && with_stairs <= for_stairs {
            self.layout.stairs = needs.stairs;
            with_stairs
        } else if flat <= half || matches!(self.display.focus, Pane::Chain | Pane::Signs) {
            flat.min(half.max(least))
        } else {
            flat.min(usual.max(least))
        };
        stacked(inside, height, 1)
    }

    /// Without a plot or a tree above them, the signs carry the numbers of the axis. Under a
    /// division there is no room for that.
    fn has_own_ruler(&self) -> bool {
        self.has(Pane::Signs) && !self.has_upper_axis() && self.needs.division_rows.is_none()
    }

    fn arrange_top(&mut self, top: Rect) {
        let [left, right] = if !self.has_upper_words() && !self.has_free_corner() {
            [Rect::ZERO, top]
        } else if self.has_upper_axis() {
            self.halves(top)
        } else {
            [top, Rect::ZERO]
        };
        self.layout.boxes.push(right);
        self.arrange_axis(right);
        if self.has_upper_words() {
            self.arrange_words(left);
        } else {
            self.place_working(left);
        }
    }

    fn arrange_bottom(&mut self, bottom: Rect) {
        let [mut left, mut right] = if self.has(Pane::Signs) {
            self.halves(bottom)
        } else {
            [bottom, Rect::ZERO]
        };
        self.layout.boxes.extend([left, right]);
        for (pane, area) in [(Pane::Chain, left), (Pane::Signs, right)] {
            if self.has(pane) {
                self.layout.panes.insert(pane, area);
            }
        }
        if self.has_own_ruler() {
            let rest = bottom.height.saturating_sub(rows(self.needs.ruler));
            left = stacked(left, rest, 0)[1];
            [self.layout.ruler, right] = stacked(right, rest, 0);
        }
        self.layout.members = left;
        self.layout.strips = right;
    }

    fn place(&mut self, pane: Pane, area: Rect) {
        self.layout.boxes.push(area);
        self.layout.panes.insert(pane, area);
    }

    fn place_working(&mut self, area: Rect) {
        self.layout.boxes.push(area);
        self.layout.working = area;
    }

    /// Gives the working the lower rows of an area, if a pane that needs so many leaves enough.
    /// Returns what that pane gets.
    fn share_with_working(&mut self, area: Rect, needed: u16) -> Rect {
        let spare = area.height.saturating_sub(needed + 1);
        if !self.needs.has_working || spare < LEAST_WORKING {
            return area;
        }
        let [own, working] = stacked(area, spare, 1);
        self.place_working(working);
        own
    }

    /// The tree, the working and the list of roots, from top to bottom.
    fn arrange_words(&mut self, area: Rect) {
        let room = area.height.saturating_sub(1);
        let mut listed = rows(self.needs.listed).max(1);
        if self.needs.least_working > 0 {
            let tree = if self.has(Pane::Tree) { 2 } else { 0 };
            let left = room.saturating_sub(tree + rows(self.needs.least_working));
            listed = listed.min(left.max(LEAST_LISTED));
        }
        let mut for_tree = area;
        if self.has(Pane::Tree) && self.has(Pane::Roots) && room >= 3 {
            let share = match self.display.focus {
                Pane::Tree => room / 3,
                Pane::Roots => room * 2 / 3,
                _ => room / 2,
            };
            let spare = room.saturating_sub(rows(self.needs.tree_rows.max(3)));
            let [upper, list] = stacked(area, listed.min(share.max(spare)).max(1), 1);
            self.place(Pane::Roots, list);
            for_tree = upper;
        } else if !self.has(Pane::Tree) || self.display.focus == Pane::Roots {
            let list = self.share_with_working(area, listed);
            self.place(Pane::Roots, list);
            return;
        }
        let mut needed = rows(self.needs.tree_rows);
        if for_tree.height >= 3 * YOUNG_TREE {
            needed = needed.max(YOUNG_TREE);
        }
        let tree = self.share_with_working(for_tree, needed);
        self.place(Pane::Tree, tree);
    }

    /// The curve, the ruler, and the bars of the tree.
    fn arrange_axis(&mut self, area: Rect) {
        let ruler = rows(self.needs.ruler);
        let room = area.height.saturating_sub(ruler);
        let levels = rows(self.needs.tree_levels);
        let bars = if !self.has(Pane::Tree) {
            0
        } else if !self.has(Pane::Plot) {
            room
        } else if self.display.focus == Pane::Tree || self.display.follows {
            levels.min(room / 2)
        } else {
            levels.min((room / 5).max(1))
        };
        let layout = &mut self.layout;
        [layout.curve, layout.ruler, layout.bars] =
            Split::vertical([Fill(1), Length(ruler), Length(bars)]).areas(area);
        if self.shown.contains(&Pane::Plot) {
            layout.panes.insert(Pane::Plot, layout.curve);
        }
    }
}
