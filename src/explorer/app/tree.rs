//! Pinning an interval, and growing and browsing the tree.

use std::collections::BTreeSet;

use super::App;
use crate::algebra::Point;
use crate::explorer::grid::Direction;
use crate::explorer::navigation::motion::Motion;
use crate::explorer::panes::tree::grow::{Grow, Grown};
use crate::explorer::panes::tree::outline::{self, Kind, Row};
use crate::explorer::scene::{Pane, Path, Plan, Selection, Start, TreeStep};
use crate::explorer::worker::{Same, Work};
use crate::roots::{NodeId, Status};

/// The rows of the last tree that was grown for the present chain.
pub struct Outline {
    pub grown: Same<Grown>,
    pub rows: Vec<Row>,
    pub selected: Option<usize>,
    /// The ends of the selected node.
    pub ends: Option<[Same<Point>; 2]>,
    pub first_row: usize,
    unfolded: BTreeSet<Path>,
    selection: Option<Selection>,
}

impl Outline {
    fn new(grown: Same<Grown>, unfolded: BTreeSet<Path>, selection: Option<Selection>, first_row: usize) -> Self {
        let (tree, rows) = (&grown.tree, outline::rows(&grown.tree, &unfolded));
        let row_of = |id| outline::row_of(&rows, tree, id);
        let selected = selection.as_ref().map(|selection| match selection {
            Selection::Node(path) => row_of(path.nearest(tree)),
            Selection::Fold(path) => (row_of(path.nearest(tree)) + 1).min(rows.len() - 1),
            Selection::Latest => {
                // The half that the next step would work on.
                let halves = grown.bisected.iter().rev().flatten().next().and_then(|&id| tree.node(id).children());
                let busiest =
                    halves.and_then(|halves| halves.into_iter().rev().max_by_key(|&id| tree.node(id).count().min(2)));
                row_of(busiest.unwrap_or(NodeId::ROOT))
            }
        });
        let ends = selected.map(|row| tree.node(rows[row].id).ends().map(|end| Same::new(end.clone().into())));
        Self { rows, selected, ends, first_row, unfolded, selection, grown }
    }
}

impl App {
    pub(super) fn derive_tree(&mut self) {
        let earlier = self.cells.tree.latest().cloned();
        let grow = self.chain().cloned().map(|chain| Grow { chain, plan: self.scene.plan.clone(), earlier });
        self.cells.tree.want(grow, &self.wake);
        let grown = self.cells.tree.latest().filter(|grown| Some(&grown.chain) == self.chain()).cloned();
        let (unfolded, selection) = (&self.scene.unfolded, &self.scene.selection);
        let first_row = self.outline.as_ref().map_or(0, |outline| outline.first_row);
        let is_fresh = |old: &Outline| {
            Some(&old.grown) == grown.as_ref() && old.unfolded == *unfolded && old.selection == *selection
        };
        let kept = self.outline.take().filter(is_fresh);
        self.outline = kept.or_else(|| Some(Outline::new(grown?, unfolded.clone(), selection.clone(), first_row)));

        let height = self.layout.inner(Pane::Tree).map_or(1, |inner| usize::from(inner.height).max(1));
        if let Some(Outline { rows, selected, first_row, .. }) = &mut self.outline {
            if let Some(row) = *selected {
                let margin = usize::from(height > 2);
                *first_row = (*first_row).clamp((row + 1 + margin).saturating_sub(height), row.saturating_sub(margin));
            }
            *first_row = (*first_row).min(rows.len().saturating_sub(height));
        }
    }

    /// The ends that the plot and the sign table show: the selected node's, or else the pins.
    pub fn marked_ends(&self) -> [Option<Same<Point>>; 2] {
        let selected = self.outline.as_ref().and_then(|outline| outline.ends.clone());
        selected.map_or_else(|| self.scene.pins.clone(), |ends| ends.map(Some))
    }

    pub(super) fn replan(&mut self, change: impl FnOnce(&mut Plan)) {
        let before = self.scene.plan.clone();
        change(&mut self.scene.plan);
        if self.scene.plan != before {
            self.earlier_plans.push(before);
        }
    }

    pub(super) fn pin(&mut self, end: usize) {
        let mut pins = self.scene.pins.clone();
        pins[end] = self.scene.cursor.clone();
        self.set_pins(pins);
        if self.scene.pinned().is_none() {
            self.tell(["Pinned a. Move the cursor, and press b.", "Pinned b. Move the cursor, and press a."][end]);
        }
    }

    /// A pinned interval restarts the tree. Undo brings back one that had grown.
    pub(super) fn set_pins(&mut self, pins: [Option<Same<Point>>; 2]) {
        (self.scene.pins, self.scene.selection) = (pins, None);
        match (self.scene.pinned().map(Start::Between), &self.scene.plan) {
            (Some(start), plan) if plan.steps.is_empty() => self.scene.plan.start = start,
            (Some(start), _) => self.replan(|plan| (plan.start, plan.steps) = (start, Vec::new())),
            (None, Plan { start: Start::Between(_), steps, .. }) if steps.is_empty() => {
                self.scene.plan.start = Start::TightBound
            }
            (None, Plan { start: Start::Between(_), .. }) => {
                self.replan(|plan| (plan.start, plan.steps) = Default::default())
            }
            (None, _) => {}
        }
    }

    fn grow(&mut self, step: TreeStep) {
        if self.cells.chain.get().is_some_and(|chain| chain.is_err()) {
            return self.tell("The tree needs the chain. The keys r and R go to the roots without it.");
        }
        let is_done = self.cells.tree.get().is_some_and(|grown| grown.tree.unresolved().next().is_none());
        if is_done && !matches!(step, TreeStep::Bisect(_)) {
            return self.tell("Nothing is left to isolate. To refine a root, select it in the tree and press Enter.");
        }
        self.scene.selection = match step {
            TreeStep::Isolate => (self.scene.display.focus == Pane::Tree).then(|| Selection::Node(Path::default())),
            _ => Some(Selection::Latest),
        };
        self.cells.for_each(|work| work.resume());
        self.replan(|plan| plan.steps.push(step));
    }

    pub(super) fn bisect_next(&mut self) {
        self.grow(TreeStep::Next);
    }

    pub(super) fn isolate(&mut self) {
        self.grow(TreeStep::Isolate);
    }

    pub(super) fn undo(&mut self) {
        // A tree from a lesson has steps, but no history.
        match self.earlier_plans.pop() {
            Some(plan) => self.scene.plan = plan,
            None if self.scene.plan.steps.pop().is_some() => {}
            None => self.tell("There is nothing to undo."),
        }
    }

    /// Goes back to the last tree that was finished, if a step is under way. Returns whether one was.
    pub(super) fn abandon_tree_steps(&mut self) -> bool {
        let finished = self.outline.as_ref().filter(|_| self.cells.tree.activity().running_since().is_some());
        let Some(plan) = finished.map(|outline| outline.grown.plan.clone()) else { return false };
        let kept = self.earlier_plans.iter().rposition(|earlier| *earlier == plan);
        self.earlier_plans.truncate(kept.unwrap_or(usize::MAX));
        self.scene.plan = plan;
        true
    }

    pub(super) fn toggle_bound(&mut self) {
        let (start, name) = match self.scene.plan.start {
            Start::CauchyBound => {
                (Start::TightBound, "2M, for the least power of two M with every |aᵢ/aₙ| ≤ Mᵏ, where k = n − i")
            }
            _ => (Start::CauchyBound, "Cauchy’s bound, 1 + max|aᵢ/aₙ| over i < n"),
        };
        self.replan(|plan| (plan.start, plan.steps) = (start, Vec::new()));
        self.tell(format!("The tree starts from {name}."));
    }

    pub(super) fn select_row(&mut self, row: usize) {
        let Some(Outline { grown, rows, .. }) = &self.outline else { return };
        let Some(row) = rows.get(row) else { return };
        let ends = grown.tree.node(row.id).ends().map(|end| Same::new(end.clone().into()));
        self.scene.selection = Some(row.selection(&grown.tree));
        self.steer(Motion::Reveal(ends));
    }

    pub(super) fn select_row_beside(&mut self, direction: Direction) {
        let selected = self.outline.as_ref().and_then(|outline| outline.selected);
        self.select_row(selected.map_or(0, |row| direction.choose(row.saturating_sub(1), row + 1)));
    }

    pub(super) fn open_tree_row(&mut self) {
        let Some(Outline { grown, rows, selected, .. }) = &self.outline else { return };
        let row = &rows[selected.unwrap_or(0)];
        let path = Path::of(&grown.tree, row.id);
        match (row.kind, grown.tree.status(row.id)) {
            (Kind::Fold { is_open, .. }, _) => {
                self.scene.selection = Some(Selection::Fold(path.clone()));
                _ = if is_open { self.scene.unfolded.remove(&path) } else { self.scene.unfolded.insert(path) };
            }
            (Kind::Node, Status::Empty) => self.tell("This interval holds no root, so there is no need to bisect it."),
            (Kind::Node, Status::Split) => self.dive(),
            (Kind::Node, _) => self.grow(TreeStep::Bisect(path)),
        }
    }
}
