//! The part of a worked solution that isolates the roots. Runs of bisections are folded, as in the
//! explorer.

use super::{Solution, node_interval};
use crate::chain::{NodeId, Status, Tree};
use crate::real::Real;
use crate::report::document::{Document, Table};
use crate::report::text::{Text, math, text};

/// Makes the row for the node `id`, which came from halving what `parent` names.
fn row(tree: &Tree, parent: Text, id: NodeId) -> [Text; 4] {
    let outcome = match tree.status(id) {
        Status::Empty => "no root",
        Status::Isolated => "one root",
        Status::Cluster => "a cluster",
        Status::Split | Status::Unresolved => "halve again",
    };
    let node = tree.node(id);
    let [a, b] = node.variations();
    [
        parent,
        math(node_interval(node)),
        math(format!("{a} − {b} = {}", node.count())),
        outcome.into(),
    ]
}

pub fn write(solution: &Solution, document: &mut Document) {
    let tree = &solution.tree;
    let mut table = Table::new([
        "halve".into(),
        "into".into(),
        math("V(a) − V(b)"),
        "outcome".into(),
    ]);
    let mut new_ends: Vec<Real> = Vec::new();
    let mut is_folded = false;
    let mut pending = vec![NodeId::ROOT];
    while let Some(mut id) = pending.pop() {
        if let Some(run) = tree.run(id) {
            let first = tree.node(id);
            let times = run.skipped.len();
            let parent = text! { [node_interval(first)] ", {times} times" };
            table.row(row(tree, parent, run.last));
            for end in tree.node(run.last).ends() {
                if !first.ends().contains(&end) {
                    new_ends.push(end.clone());
                }
            }
            id = run.last;
            is_folded = true;
        }
        let node = tree.node(id);
        if let Some([left, right]) = node.children() {
            table.row(row(tree, math(node_interval(node)), left));
            table.row(row(tree, Text::default(), right));
            new_ends.push(node.middle().into());
            pending.extend([right, left]);
        }
    }
    if new_ends.is_empty() {
        return;
    }
    let mut introduction = text! { "Halve each interval that holds more than one root." };
    if is_folded {
        introduction += " Where one half keeps all the roots several times in a row, only the last \
                         such half is given.";
    }
    introduction += " The signs at the new ends are:";
    document.heading("Isolating the roots");
    document.paragraph(introduction);
    document.table(solution.signs_at(new_ends));
    document.table(table);
}
