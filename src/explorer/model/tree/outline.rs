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
    /// One character a level.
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
        let (tree, rows) = (&grown.tree, rows(&grown.tree, &scene.unfolded));
        let row_of = |id| row_of(&rows, tree, id);
        let selected = scene.selection.as_ref().map(|selection| match selection {
            Selection::Node(path) => row_of(path.nearest(tree)),
            Selection::Fold(path) => (row_of(path.nearest(tree)) + 1).min(rows.len() - 1),
            Selection::Latest => {
                // The half that the next step would work on.
                let halves = grown
                    .bisected
                    .iter()
                    .rev()
                    .flatten()
                    .next()
                    .and_then(|&id| tree.node(id).children());
                let busiest = halves.and_then(|halves| {
                    halves
                        .into_iter()
                        .rev()
                        .max_by_key(|&id| tree.node(id).count().min(2))
                });
                row_of(busiest.unwrap_or(NodeId::ROOT))
            }
        });
        let (unfolded, selection) = (scene.unfolded.clone(), scene.selection.clone());
        let outline = Self {
            rows,
            selected,
            ends: None,
            unfolded,
            selection,
            grown,
        };
        Self {
            ends: outline.selected_node().map(|id| outline.ends_of(id)),
            ..outline
        }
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

fn rows(tree: &Tree, unfolded: &BTreeSet<Path>) -> Vec<Row> {
    let unfolded: Vec<NodeId> = unfolded.iter().filter_map(|path| path.find(tree)).collect();
    let (mut rows, mut stack) = (
        Vec::new(),
        vec![Row {
            id: NodeId::ROOT,
            kind: Kind::Node,
            guides: Vec::new(),
        }],
    );
    while let Some(row) = stack.pop() {
        let (top, kept) = (
            row.id,
            &row.guides[row.guides.len().saturating_sub(DEEPEST_GUIDES)..],
        );
        let trunk: Vec<char> = kept
            .iter()
            .map(|guide| {
                if "├│".contains(*guide) {
                    '│'
                } else {
                    ' '
                }
            })
            .collect();
        let below = |id, kind, guide| Row {
            id,
            kind,
            guides: trunk.iter().copied().chain([guide]).collect(),
        };
        rows.push(row);

        let mut parent = top;
        if let Some(run) = tree.run(top) {
            let skipped = &run.skipped;
            let is_open = unfolded.contains(&top);
            rows.push(below(
                top,
                Kind::Fold {
                    bisections: skipped.len(),
                    is_open,
                },
                '┊',
            ));
            // An open run stays at one level, however long it is.
            let halves = skipped
                .iter()
                .filter(|_| is_open)
                .flat_map(|&id| tree.node(id).children())
                .flatten();
            rows.extend(halves.map(|id| below(id, Kind::Node, '┊')));
            parent = run.last;
        }
        if let Some([left, right]) = tree.node(parent).children() {
            stack.extend([below(right, Kind::Node, '└'), below(left, Kind::Node, '├')]);
        }
    }
    rows
}

/// The row of a node, or the fold that hides it.
fn row_of(rows: &[Row], tree: &Tree, id: NodeId) -> usize {
    let shown: BTreeSet<NodeId> = rows.iter().map(|row| row.id).collect();
    let visible =
        std::iter::successors(Some(id), |&id| tree.node(id).parent()).find(|id| shown.contains(id));
    rows.iter()
        .position(|row| Some(row.id) == visible)
        .map_or(0, |index| index + usize::from(visible != Some(id)))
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
