//! The tree as rows, with long runs of bisections folded.

use std::collections::BTreeSet;

use super::grow::Grown;
use crate::chain::{NodeId, Tree};
use crate::explorer::jobs::worker::Same;
use crate::explorer::state::scene::{Path, Scene, Selection};
use crate::real::Point;

/// Only the innermost levels of guide lines are kept.
const DEEPEST_GUIDES: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Node,
    /// Stands below its node for this many bisections that kept all the roots in one half.
    Fold {
        bisections: usize,
        is_open: bool,
    },
}

#[derive(Clone)]
pub struct Row {
    pub id: NodeId,
    pub kind: Kind,
    /// The guide lines have one character for each level.
    pub guides: Vec<char>,
}

/// The rows of a grown tree, with the scene's folds and selection.
pub struct Outline {
    pub grown: Same<Grown>,
    pub rows: Vec<Row>,
    pub selected: Option<usize>,
    /// The ends of the selected node.
    pub ends: Option<[Same<Point>; 2]>,
    unfolded: BTreeSet<Path>,
    selection: Option<Selection>,
}

impl Outline {
    pub fn new(grown: Same<Grown>, scene: &Scene) -> Self {
        let rows = rows(&grown.tree, &scene.unfolded);
        let selected = scene
            .selection
            .as_ref()
            .map(|selection| selected_row(&rows, &grown, selection));
        let mut outline = Self {
            grown,
            rows,
            selected,
            ends: None,
            unfolded: scene.unfolded.clone(),
            selection: scene.selection.clone(),
        };
        outline.ends = outline.selected_node().map(|id| outline.ends_of(id));
        outline
    }

    pub fn is_of(&self, grown: &Same<Grown>, scene: &Scene) -> bool {
        self.grown == *grown && self.unfolded == scene.unfolded && self.selection == scene.selection
    }

    pub fn selected_node(&self) -> Option<NodeId> {
        self.selected.map(|row| self.rows[row].id)
    }

    pub fn ends_of(&self, id: NodeId) -> [Same<Point>; 2] {
        self.grown
            .tree
            .node(id)
            .ends()
            .map(|end| Same::new(end.clone().into()))
    }
}

fn selected_row(rows: &[Row], grown: &Grown, selection: &Selection) -> usize {
    let tree = &grown.tree;
    match selection {
        Selection::Node(path) => row_of(rows, tree, path.nearest(tree)),
        Selection::Fold(path) => {
            let node_row = row_of(rows, tree, path.nearest(tree));
            (node_row + 1).min(rows.len() - 1)
        }
        Selection::Latest => row_of(rows, tree, latest_half(grown).unwrap_or(NodeId::ROOT)),
    }
}

/// The half of the latest bisection that the next step would work on.
fn latest_half(grown: &Grown) -> Option<NodeId> {
    let latest = *grown.bisected.iter().flatten().next_back()?;
    let [left, right] = grown.tree.node(latest).children()?;
    let roots_up_to_two = |id| grown.tree.node(id).count().min(2);
    if roots_up_to_two(right) > roots_up_to_two(left) {
        Some(right)
    } else {
        Some(left)
    }
}

/// The guide lines that go on below a row with these guides.
fn continued_guides(guides: &[char]) -> Vec<char> {
    let kept = &guides[guides.len().saturating_sub(DEEPEST_GUIDES)..];
    let continued = |guide: &char| match guide {
        '├' | '│' => '│',
        _ => ' ',
    };
    kept.iter().map(continued).collect()
}

fn rows(tree: &Tree, unfolded: &BTreeSet<Path>) -> Vec<Row> {
    let unfolded: Vec<NodeId> = unfolded.iter().filter_map(|path| path.find(tree)).collect();
    let mut rows = Vec::new();
    let mut stack = vec![Row {
        id: NodeId::ROOT,
        kind: Kind::Node,
        guides: Vec::new(),
    }];
    while let Some(row) = stack.pop() {
        let top = row.id;
        let outer_guides = continued_guides(&row.guides);
        let below = |id, kind, guide| Row {
            id,
            kind,
            guides: outer_guides.iter().copied().chain([guide]).collect(),
        };
        rows.push(row);

        let mut parent = top;
        if let Some(run) = tree.run(top) {
            let is_open = unfolded.contains(&top);
            let fold = Kind::Fold {
                bisections: run.skipped.len(),
                is_open,
            };
            rows.push(below(top, fold, '┊'));
            if is_open {
                // An open run stays at one level, however long it is.
                let halves = run.skipped.iter().flat_map(|&id| tree.node(id).children());
                rows.extend(halves.flatten().map(|id| below(id, Kind::Node, '┊')));
            }
            parent = run.last;
        }
        if let Some([left, right]) = tree.node(parent).children() {
            stack.push(below(right, Kind::Node, '└'));
            stack.push(below(left, Kind::Node, '├'));
        }
    }
    rows
}

/// The row of a node, or the fold that hides it.
fn row_of(rows: &[Row], tree: &Tree, id: NodeId) -> usize {
    let shown: BTreeSet<NodeId> = rows.iter().map(|row| row.id).collect();
    let visible =
        std::iter::successors(Some(id), |&id| tree.node(id).parent()).find(|id| shown.contains(id));
    match rows.iter().position(|row| Some(row.id) == visible) {
        Some(index) if visible == Some(id) => index,
        // A fold is the row after that of its node.
        Some(index) => index + 1,
        None => 0,
    }
}

impl Row {
    pub fn selection(&self, tree: &Tree) -> Selection {
        let path = Path::of(tree, self.id);
        if self.kind == Kind::Node {
            Selection::Node(path)
        } else {
            Selection::Fold(path)
        }
    }
}
