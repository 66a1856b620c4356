//! The words for those intervals of the tree that are on the screen.

use std::collections::BTreeMap;

use crate::chain::{Node, NodeId, Status};
use crate::evaluate::Estimate;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::tree::grow::Grown;
use crate::notation::{self, Decimal, Style};
use crate::real::Real;

/// Ends with more bits than this are never written out.
const LONGEST_EXACT: u64 = 200;

#[derive(Clone, PartialEq)]
pub struct Describe {
    pub grown: Same<Grown>,
    pub nodes: Vec<NodeId>,
}

pub struct Descriptions {
    pub grown: Same<Grown>,
    pub nodes: BTreeMap<NodeId, Description>,
}

pub struct Description {
    pub status: Status,
    /// The interval with exact ends, in each way of writing it. There are none if the ends are
    /// long.
    pub exact: Vec<String>,
    /// The interval with rounded ends that still differ, the longest first.
    pub rounded: Vec<String>,
    pub width: String,
    pub middle: String,
}

pub fn exact_labels(node: &Node) -> Vec<String> {
    let is_long = |end: &Real| {
        end.rational()
            .is_some_and(|end| end.bits() >= LONGEST_EXACT)
    };
    if node.ends().into_iter().any(is_long) {
        return Vec::new();
    }
    let labels = notation::Labels::among(node.ends());
    let spellings = [Style::Fraction, Style::Decimal]
        .map(|style| node.ends().map(|end| labels.real(end, style)));
    let mut intervals = Vec::new();
    for space in [" ", ""] {
        for [a, b] in &spellings {
            intervals.push(format!("({a},{space}{b}]"));
        }
    }
    intervals
}

pub fn width_label(node: &Node) -> String {
    let [a, b] = node.ends();
    notation::estimate(Estimate::difference(b, a), 1)
}

fn rounded_labels(node: &Node) -> Vec<String> {
    let rounded = (2..=9)
        .rev()
        .map(|digits| node.ends().map(|end| Decimal::of(end, digits)));
    let distinct = rounded.take_while(|[a, b]| a.to_rational() != b.to_rational());
    distinct
        .map(|[a, b]| format!("≈({}, {}]", a.unicode(), b.unicode()))
        .collect()
}

impl Job for Describe {
    type Output = Descriptions;
    fn run(&self) -> Descriptions {
        let tree = &self.grown.tree;
        let describe = |&id: &NodeId| {
            let node = tree.node(id);
            let [a, b] = node.ends();
            let middle = if a == b {
                a.clone()
            } else {
                node.middle().into()
            };
            let description = Description {
                status: tree.status(id),
                exact: exact_labels(node),
                rounded: rounded_labels(node),
                width: width_label(node),
                middle: Decimal::of(&middle, 12).unicode(),
            };
            (id, description)
        };
        Descriptions {
            grown: self.grown.clone(),
            nodes: self.nodes.iter().map(describe).collect(),
        }
    }
}
