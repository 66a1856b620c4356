//! Isolating roots as in the textbook: count with the Sturm chain, and halve what holds more than
//! one.

use std::sync::Arc;

use num_rational::BigRational;

use super::Chain;
use crate::number::Rational;
#[cfg(feature = "app")]
use crate::real::{End, Interval};
use crate::real::{Point, Real};
use crate::task;

/// `Tree` is a binary tree of intervals (a, b], each with V(a), V(b) and so its number of distinct
/// roots.
#[derive(Clone, Debug)]
pub struct Tree {
    chain: Arc<Chain>,
    nodes: Vec<Node>,
    /// This is the number of nodes before each step that can be undone.
    steps: Vec<usize>,
    tolerance: Option<Rational>,
}

/// A `NodeId` names a node of one [`Tree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(usize);

impl NodeId {
    /// This is the interval that the tree starts from.
    pub const ROOT: Self = Self(0);
}

#[derive(Debug)]
struct Boundary {
    x: Real,
    variations: usize,
}

/// `Node` is one interval (a, b] of a [`Tree`].
#[derive(Clone, Debug)]
pub struct Node {
    ends: [Arc<Boundary>; 2],
    parent: Option<NodeId>,
    children: Option<[NodeId; 2]>,
}

impl Node {
    /// Returns a and b.
    pub fn ends(&self) -> [&Real; 2] {
        [&self.ends[0].x, &self.ends[1].x]
    }

    /// Returns V(a) and V(b). At a multiple root they come from the reduced chain.
    pub fn variations(&self) -> [usize; 2] {
        [self.ends[0].variations, self.ends[1].variations]
    }

    /// Returns V(a) − V(b): the number of distinct roots.
    pub fn count(&self) -> usize {
        self.ends[0].variations - self.ends[1].variations
    }

    /// Returns the left and right halves, once the interval has been bisected.
    pub fn children(&self) -> Option<[NodeId; 2]> {
        self.children
    }

    /// Returns the interval that this is a half of.
    pub fn parent(&self) -> Option<NodeId> {
        self.parent
    }

    /// Returns the midpoint, or a rational point near it if an end is irrational. The ends must
    /// differ.
    pub(crate) fn middle(&self) -> Rational {
        match self.ends().map(Real::rational) {
            [Some(a), Some(b)] => a.midpoint(b),
            _ => self.ends[0].x.between(&self.ends[1].x),
        }
    }

    /// Returns whether both ends are nearer than `tolerance` to the middle.
    pub(crate) fn is_within(&self, tolerance: &Rational) -> bool {
        let [a, b] = self.ends();
        let middle = self.middle();
        Real::from(&middle - tolerance) < *a && *b < Real::from(&middle + tolerance)
    }
}

#[cfg(feature = "app")]
pub(crate) struct Run {
    pub skipped: Vec<NodeId>,
    pub last: NodeId,
}

/// `Status` says what is known about a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The interval holds no root.
    Empty,
    /// The interval holds one root.
    Isolated,
    /// The interval holds several roots, all within the tolerance of its midpoint.
    Cluster,
    /// The interval holds several roots and is still to be bisected.
    Unresolved,
    /// The interval has been bisected.
    Split,
}

impl Tree {
    /// Returns a tree of the one interval between two points, given in either order.
    pub fn new(chain: Arc<Chain>, a: Real, b: Real) -> Self {
        let ordered = if a <= b { [a, b] } else { [b, a] };
        let ends = ordered.map(|x| boundary(&chain, x));
        Self {
            chain,
            nodes: vec![Node {
                ends,
                parent: None,
                children: None,
            }],
            steps: Vec::new(),
            tolerance: None,
        }
    }

    /// Returns a tree over an interval, with ±bound in place of infinite ends. All roots must lie
    /// within the bound.
    #[cfg(feature = "app")]
    pub(crate) fn covering(chain: Arc<Chain>, interval: &Interval, bound: &Rational) -> Self {
        let [a, b] = [&interval.lower, &interval.upper].map(|end| end.point().finite().cloned());
        let stand_in = |end: &End, other: &Option<Real>| match end.point() {
            Point::Finite(x) => x.clone(),
            Point::NegativeInfinity => other.iter().cloned().fold(Real::from(-bound), Real::min),
            Point::PositiveInfinity => other
                .iter()
                .cloned()
                .fold(Real::from(bound.clone()), Real::max),
        };
        Self::new(
            chain,
            stand_in(&interval.lower, &b),
            stand_in(&interval.upper, &a),
        )
    }

    /// Sets ε: an interval narrower than 2ε is a [`Status::Cluster`], and isolation leaves it
    /// alone.
    pub fn set_tolerance(&mut self, tolerance: Option<BigRational>) {
        self.tolerance = tolerance.map(Into::into);
    }

    /// Returns the node of this name.
    ///
    /// # Panics
    /// If the name is from another tree, or its node was undone.
    pub fn node(&self, id: NodeId) -> &Node {
        &self.nodes[id.0]
    }

    /// Returns what is known about a node. Panics as [`node`](Self::node) does.
    pub fn status(&self, id: NodeId) -> Status {
        let node = self.node(id);
        if node.children.is_some() {
            return Status::Split;
        }
        let is_cluster = || {
            self.tolerance
                .as_ref()
                .is_some_and(|tolerance| node.is_within(tolerance))
        };
        match node.count() {
            0 => Status::Empty,
            1 => Status::Isolated,
            _ if is_cluster() => Status::Cluster,
            _ => Status::Unresolved,
        }
    }

    /// Returns every node, each before its halves, from left to right.
    pub fn walk(&self) -> impl Iterator<Item = NodeId> {
        let mut stack = vec![NodeId::ROOT];
        std::iter::from_fn(move || {
            let id = stack.pop()?;
            if let Some([left, right]) = self.node(id).children {
                stack.extend([right, left]);
            }
            Some(id)
        })
    }

    pub(crate) fn unresolved(&self) -> impl Iterator<Item = NodeId> {
        self.walk()
            .filter(|&id| self.status(id) == Status::Unresolved)
    }

    /// Returns the bisections from a node on that keep all its roots in one half, and the interval
    /// that they end with, which is halved in turn. Returns `None` if they are too few to be worth
    /// folding.
    #[cfg(feature = "app")]
    pub(crate) fn run(&self, id: NodeId) -> Option<Run> {
        const SHORTEST: usize = 3;
        let half_with_all_roots = |&id: &NodeId| {
            let inherits =
                |half: &Node| half.count() == self.node(id).count() && half.children.is_some();
            self.node(id)
                .children?
                .into_iter()
                .find(|&half| inherits(self.node(half)))
        };
        let mut skipped: Vec<NodeId> =
            std::iter::successors(Some(id), half_with_all_roots).collect();
        let last = skipped.pop()?;
        (skipped.len() >= SHORTEST).then_some(Run { skipped, last })
    }

    /// Halves a node that holds a root and has not been halved, and returns the halves.
    pub fn bisect(&mut self, id: NodeId) -> Option<[NodeId; 2]> {
        let before = self.nodes.len();
        let halves = self.split(id)?;
        self.steps.push(before);
        Some(halves)
    }

    /// Bisects until no node is unresolved, as one step.
    pub fn isolate(&mut self) {
        let before = self.nodes.len();
        let mut pending: Vec<NodeId> = self.unresolved().collect();
        while let Some(id) = pending.pop() {
            task::report("bisecting", (self.nodes.len() - before) / 2, 0);
            let halves = self.split(id).into_iter().flatten();
            pending.extend(halves.filter(|&half| self.status(half) == Status::Unresolved));
        }
        if self.nodes.len() > before {
            self.steps.push(before);
        }
    }

    /// Takes back the last step. Returns whether there was one.
    pub fn undo(&mut self) -> bool {
        let Some(kept) = self.steps.pop() else {
            return false;
        };
        self.nodes.truncate(kept);
        for node in &mut self.nodes {
            if node.children.is_some_and(|[left, _]| left.0 >= kept) {
                node.children = None;
            }
        }
        true
    }

    fn split(&mut self, id: NodeId) -> Option<[NodeId; 2]> {
        let node = self.nodes.get(id.0)?;
        if node.children.is_some() || node.count() == 0 {
            return None;
        }
        let [a, b] = node.ends.clone();
        let middle = boundary(&self.chain, node.middle().into());
        let halves = [0, 1].map(|offset| NodeId(self.nodes.len() + offset));
        self.nodes[id.0].children = Some(halves);
        self.nodes
            .extend([[a, middle.clone()], [middle, b]].map(|ends| Node {
                ends,
                parent: Some(id),
                children: None,
            }));
        Some(halves)
    }
}

fn boundary(chain: &Chain, x: Real) -> Arc<Boundary> {
    Arc::new(Boundary {
        variations: chain.counting_variations(&Point::Finite(x.clone())),
        x,
    })
}
