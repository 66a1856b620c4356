//! The part of a worked solution that isolates the roots. Runs of bisections are folded, as in the explorer.

use super::Solution;
use crate::chain::{NodeId, Status, Tree};
use crate::real::Real;
use crate::report::document::{Document, Table, math};
use crate::report::tables::span;

fn row(tree: &Tree, first: String, id: NodeId) -> [String; 4] {
    let outcome = match tree.status(id) {
        Status::Empty => "no root",
        Status::Isolated => "one root",
        Status::Cluster => "a cluster",
        Status::Split | Status::Unresolved => "halve again",
    };
    let (node, [a, b]) = (tree.node(id), tree.node(id).variations());
    [
        first,
        math(span(node)),
        math(format!("{a} − {b} = {}", node.count())),
        outcome.to_owned(),
    ]
}

pub fn write(solution: &Solution, document: &mut Document) {
    let (tree, mut table) = (
        &solution.tree,
        Table::new(["halve", "into", "$V(a) − V(b)$", "outcome"]),
    );
    let (mut pending, mut points, mut is_folded) = (vec![NodeId::ROOT], Vec::<Real>::new(), false);
    while let Some(mut id) = pending.pop() {
        if let Some(run) = tree.run(id) {
            table.row(row(
                tree,
                format!("${}$, {} times", span(tree.node(id)), run.skipped.len()),
                run.last,
            ));
            let is_new = |end: &&Real| !tree.node(id).ends().contains(end);
            points.extend(
                tree.node(run.last)
                    .ends()
                    .into_iter()
                    .filter(is_new)
                    .cloned(),
            );
            (id, is_folded) = (run.last, true);
        }
        if let Some([left, right]) = tree.node(id).children() {
            table.row(row(tree, math(span(tree.node(id))), left));
            table.row(row(tree, String::new(), right));
            points.push(tree.node(id).middle().into());
            pending.extend([right, left]);
        }
    }
    if points.is_empty() {
        return;
    }
    let folding = " Where one half keeps all the roots several times in a row, only the last such half is given.";
    document.heading("Isolating the roots");
    document.paragraph(format!(
        "Halve each interval that holds more than one root.{} The signs at the new ends are:",
        if is_folded { folding } else { "" }
    ));
    document.table(solution.signs_at(points));
    document.table(table);
}
