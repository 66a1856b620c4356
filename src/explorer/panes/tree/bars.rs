//! The tree along the axis: a row of bars for each level, down to the last that is wide enough to
//! see.

use std::collections::BTreeSet;

use super::describe::{exact_labels, width_label};
use crate::chain::{Node, NodeId};
use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::tree::grow::Grown;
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
    /// The bar of a node, unless it is out of view.
    fn bar(&self, id: NodeId, ends: [Place; 2]) -> Option<Bar> {
        if ends[0] == Place::After || ends[1] == Place::Before {
            return None;
        }
        Some(Bar {
            names: Vec::new(),
            id,
            ends,
            count: self.grown.tree.node(id).count(),
            is_carried: false,
            goes_on: false,
            is_selected: false,
        })
    }

    fn is_split(&self, bar: &Bar) -> bool {
        self.grown.tree.node(bar.id).children().is_some()
    }

    fn is_selected(&self, bar: &Bar) -> bool {
        Some(bar.id) == self.selected && !bar.is_carried
    }

    /// `outside` lies just beyond the view at each end. Most of a deep tree is there, and comparing
    /// is quicker than placing.
    fn next_level(&self, level: &[Bar], outside: &[Real; 2]) -> Vec<Bar> {
        let tree = &self.grown.tree;
        let mut next = Vec::new();
        for bar in level {
            let Some([left, right]) = tree.node(bar.id).children() else {
                next.push(Bar {
                    is_carried: true,
                    ..bar.clone()
                });
                continue;
            };
            let middle = match tree.node(left).ends()[1] {
                x if *x < outside[0] => Place::Before,
                x if *x > outside[1] => Place::After,
                x => self.grid.place(x),
            };
            next.extend(self.bar(left, [bar.ends[0], middle]));
            next.extend(self.bar(right, [middle, bar.ends[1]]));
        }
        next
    }

    /// The rows end at the last level, or sooner if the selected one would be left above them.
    fn levels(&self) -> Vec<Vec<Bar>> {
        let [a, b] = self.grown.tree.node(NodeId::ROOT).ends();
        let top = self.bar(NodeId::ROOT, [self.grid.place(a), self.grid.place(b)]);
        let outside = [self.grid.shifted(-1).x(0), self.grid.x(self.grid.columns)].map(Real::from);
        let mut levels = vec![Vec::from_iter(top)];
        let mut bar_columns = b.difference(a, 8) / self.grid.round.to_wide();
        while bar_columns >= NARROWEST_SPLIT.into() {
            let last = &levels[levels.len() - 1];
            if !last.iter().any(|bar| self.is_split(bar)) {
                break;
            }
            crate::task::checkpoint();
            if levels.len() == self.rows && levels[0].iter().any(|bar| self.is_selected(bar)) {
                break;
            }
            let next = self.next_level(last, &outside);
            levels.push(next);
            levels.drain(..levels.len().saturating_sub(self.rows));
            bar_columns = bar_columns * 0.5;
        }
        levels
    }

    /// Marks the selected bar. If it is not drawn, its ancestor in the last level stands in for it.
    fn mark_selection(&self, levels: &mut [Vec<Bar>]) {
        for bar in levels.iter_mut().flatten() {
            bar.is_selected = self.is_selected(bar);
        }
        if levels.iter().flatten().any(|bar| bar.is_selected) {
            return;
        }
        let Some(last) = levels.last_mut() else {
            return;
        };
        let parent = |&id: &NodeId| self.grown.tree.node(id).parent();
        let ancestors: BTreeSet<NodeId> = std::iter::successors(self.selected, parent).collect();
        for bar in last {
            bar.is_selected = ancestors.contains(&bar.id);
        }
    }
}

fn names(node: &Node) -> Vec<String> {
    let mut names = Vec::new();
    if let Some(label) = exact_labels(node).first() {
        names.push(format!(" in {label}"));
    }
    names.push(format!(", width {}", width_label(node)));
    names
}

impl Job for LayOutBars {
    type Output = Vec<Vec<Bar>>;
    fn run(&self) -> Self::Output {
        let mut levels = self.levels();
        self.mark_selection(&mut levels);
        for bar in levels.iter_mut().flatten() {
            bar.names = names(self.grown.tree.node(bar.id));
        }
        if let Some(last) = levels.last_mut() {
            for bar in last {
                bar.goes_on = self.is_split(bar);
            }
        }
        levels
    }
}
