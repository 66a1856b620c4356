//! Tests of the tree of bisections.

use super::*;
use crate::number::Rational;

fn tree(text: &str, a: i64, b: i64) -> Tree {
    Tree::new(
        Arc::new(poly(text).sturm_chain().unwrap()),
        a.into(),
        b.into(),
    )
}

fn leaves(tree: &Tree, status: Status) -> Vec<NodeId> {
    tree.walk()
        .filter(|&id| tree.status(id) == status)
        .collect()
}

#[test]
fn bisecting_to_a_tenth_gives_the_worked_midpoints() {
    let mut tree = tree("x^6-4x^3+x-2", -2, 2);
    tree.isolate();
    while let Some(wide) = leaves(&tree, Status::Isolated)
        .into_iter()
        .find(|&id| !tree.node(id).is_within(&number("1/10")))
    {
        tree.bisect(wide);
    }
    let middles: Vec<Rational> = leaves(&tree, Status::Isolated)
        .into_iter()
        .map(|id| tree.node(id).middle())
        .collect();
    assert_eq!(middles, [number("-0.8125"), number("1.5625")]);
}

#[test]
fn the_tree_isolates_multiple_roots_on_its_midpoints_and_undoes() {
    let mut tree = tree("x^3 (x - 1)^2 (x + 2)", -4, 4);
    tree.bisect(NodeId::ROOT);
    tree.isolate();
    assert_eq!(
        (
            leaves(&tree, Status::Isolated).len(),
            leaves(&tree, Status::Unresolved).len()
        ),
        (3, 0)
    );
    assert!(tree.undo());
    assert_eq!(tree.walk().count(), 3);
    assert!(tree.undo());
    assert!(!tree.undo());
    assert_eq!(tree.status(NodeId::ROOT), Status::Unresolved);
}

#[test]
fn a_cluster_within_the_tolerance_is_left_whole() {
    let mut tree = tree("mignotte(20, 100)", 0, 1);
    tree.set_tolerance(Some(number("1e-6").into()));
    tree.isolate();
    let clusters = leaves(&tree, Status::Cluster);
    assert_eq!(
        clusters
            .iter()
            .map(|&id| tree.node(id).count())
            .collect::<Vec<_>>(),
        [2]
    );
    assert!((&tree.node(clusters[0]).middle() - &number("1/100")).abs() < number("1e-6"));
}
