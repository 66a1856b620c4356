//! The tree along the axis: a row of bars for each level, down to the last that is wide enough to see.

use std::collections::BTreeSet;

use super::describe::exact_labels;
use crate::chain::{NodeId, Tree};
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::tree::grow::Grown;
use crate::notation;
use crate::real::Real;

/// A narrower interval is not split on the screen: its halves would have no room for their counts.
const NARROWEST_SPLIT: f64 = 4.0;

#[derive(Clone, PartialEq)]
pub struct LayOutBars {
    pub grown: Same<Grown>,
    pub grid: Grid,
    pub rows: usize,
    pub selected: Option<NodeId>,
}

#[derive(Clone)]
pub struct Bar {
    /// Ways to say which interval it is, the best first.
    pub names: Vec<String>,
    pub id: NodeId,
    pub ends: [Place; 2],
    pub count: usize,
    /// Whether it is a leaf of a level above, repeated.
    pub is_carried: bool,
    /// Whether it has halves that are not drawn.
    pub goes_on: bool,
    pub is_selected: bool,
}

impl LayOutBars {
    fn bar(&self, id: NodeId, ends: [Place; 2]) -> Option<Bar> {
        let count = self.grown.tree.node(id).count();
        let bar = Bar {
            names: Vec::new(),
            id,
            ends,
            count,
            is_carried: false,
            goes_on: false,
            is_selected: false,
        };
        (ends[0] != Place::After && ends[1] != Place::Before).then_some(bar)
    }

    /// `outside` lies just beyond the view at each end. Most of a deep tree is there, and comparing is quicker than placing.
    fn next_level(&self, tree: &Tree, level: &[Bar], outside: &[Real; 2]) -> Vec<Bar> {
        let below = |bar: &Bar| match tree.node(bar.id).children() {
            None => [
                Some(Bar {
                    is_carried: true,
                    ..bar.clone()
                }),
                None,
            ],
            Some([left, right]) => {
                let middle = match tree.node(left).ends()[1] {
                    x if *x < outside[0] => Place::Before,
                    x if *x > outside[1] => Place::After,
                    x => self.grid.place(x),
                };
                [
                    self.bar(left, [bar.ends[0], middle]),
                    self.bar(right, [middle, bar.ends[1]]),
                ]
            }
        };
        level.iter().flat_map(below).flatten().collect()
    }
}

impl Job for LayOutBars {
    type Output = Vec<Vec<Bar>>;
    fn run(&self) -> Self::Output {
        let (tree, top) = (&self.grown.tree, self.grown.tree.node(NodeId::ROOT).ends());
        let mut columns = top[1].difference(top[0], 8) / self.grid.round.to_wide();
        let mut levels = vec![Vec::from_iter(
            self.bar(NodeId::ROOT, top.map(|end| self.grid.place(end))),
        )];
        let is_split = |bar: &Bar| tree.node(bar.id).children().is_some();
        let is_selected = |bar: &Bar| Some(bar.id) == self.selected && !bar.is_carried;
        let outside = [self.grid.shifted(-1).x(0), self.grid.x(self.grid.columns)].map(Real::from);
        // The rows end at the last level, or sooner if the selected one would be left above them.
        while columns >= NARROWEST_SPLIT.into() && levels[levels.len() - 1].iter().any(is_split) {
            crate::task::checkpoint();
            if levels.len() == self.rows && levels[0].iter().any(is_selected) {
                break;
            }
            levels.push(self.next_level(tree, &levels[levels.len() - 1], &outside));
            levels.drain(..levels.len().saturating_sub(self.rows));
            columns = columns * 0.5;
        }
        let lineage: BTreeSet<NodeId> =
            std::iter::successors(self.selected, |&id| tree.node(id).parent()).collect();
        for bar in levels.iter_mut().flatten() {
            bar.is_selected = is_selected(bar);
            let (node, [a, b]) = (tree.node(bar.id), tree.node(bar.id).ends());
            let exact = exact_labels(node)
                .into_iter()
                .take(1)
                .map(|label| format!(" in {label}"));
            bar.names = exact
                .chain([format!(
                    ", width {}",
                    notation::estimate(Estimate::difference(b, a), 1)
                )])
                .collect();
        }
        let is_shown = levels.iter().flatten().any(|bar| bar.is_selected);
        for bar in levels.last_mut().into_iter().flatten() {
            bar.goes_on = is_split(bar);
            bar.is_selected |= !is_shown && lineage.contains(&bar.id);
        }
        levels
    }
}
