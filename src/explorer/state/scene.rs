//! Everything that the user has chosen. All else on the screen is derived from it, so a lesson
//! step is a scene.

use std::collections::{BTreeMap, BTreeSet};

use serde::Deserialize;

use crate::certainty::Noise;
use crate::chain::{Form, NodeId, Tree};
use crate::explorer::geometry::grid::View;
use crate::explorer::jobs::worker::Same;
use crate::number::Rational;
use crate::polynomial::{Name, Values};
use crate::real::{End, Interval, Point};
use crate::region::Region;
use crate::syntax::Options;

/// A polynomial as it was typed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Formula {
    pub text: String,
    pub options: Options,
    /// The user's own chain, as `P0; P1; …`.
    pub chain: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Pane {
    Tree,
    #[default]
    Plot,
    Chain,
    Signs,
    Roots,
}

impl Pane {
    pub const ALL: [Self; 5] = [
        Self::Tree,
        Self::Plot,
        Self::Chain,
        Self::Signs,
        Self::Roots,
    ];

    /// Whether the pane stays on the screen while a long division is shown.
    pub fn stays_under_division(self) -> bool {
        matches!(self, Self::Chain | Self::Signs)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scale {
    #[default]
    Linear,
    /// Logarithmic on both sides of 0.
    Log,
}

/// The way down to a node, as in `LRR`. Unlike a `NodeId`, it keeps its meaning when the tree is
/// grown anew.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path(pub String);

impl Path {
    pub fn of(tree: &Tree, id: NodeId) -> Self {
        let ancestors: Vec<NodeId> =
            std::iter::successors(Some(id), |&id| tree.node(id).parent()).collect();
        let is_left = |pair: &[NodeId]| {
            tree.node(pair[1])
                .children()
                .is_some_and(|[left, _]| left == pair[0])
        };
        Self(
            ancestors
                .windows(2)
                .rev()
                .map(|pair| if is_left(pair) { 'L' } else { 'R' })
                .collect(),
        )
    }

    /// The node at the end, or the last one on the way if the tree does not go that far.
    pub fn nearest(&self, tree: &Tree) -> NodeId {
        self.0.bytes().fold(NodeId::ROOT, |id, turn| {
            tree.node(id)
                .children()
                .map_or(id, |halves| halves[usize::from(turn == b'R')])
        })
    }

    pub fn find(&self, tree: &Tree) -> Option<NodeId> {
        let id = self.nearest(tree);
        (Self::of(tree, id) == *self).then_some(id)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum TreeStep {
    /// Bisect the leftmost unresolved interval.
    Next,
    Isolate,
    Bisect(Path),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Start {
    #[default]
    TightBound,
    CauchyBound,
    Between([Same<Point>; 2]),
}

/// How to grow the tree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub start: Start,
    pub tolerance: Option<Rational>,
    pub steps: Vec<TreeStep>,
}

/// Which ends belong to an interval.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ends {
    pub includes_lower: bool,
    pub includes_upper: bool,
}

impl Default for Ends {
    /// Sturm's theorem counts in (a, b].
    fn default() -> Self {
        Self {
            includes_lower: false,
            includes_upper: true,
        }
    }
}

impl Ends {
    pub fn brackets(self) -> [char; 2] {
        [
            if self.includes_lower { '[' } else { '(' },
            if self.includes_upper { ']' } else { ')' },
        ]
    }

    /// The interval between two points that may come in either order.
    pub fn between(self, [a, b]: &[Same<Point>; 2]) -> Interval {
        let end = |x: &Point, is_included| {
            if is_included {
                End::Closed(x.clone())
            } else {
                End::Open(x.clone())
            }
        };
        let a: &Point = a;
        let b: &Point = b;
        Interval {
            lower: end(a.min(b), self.includes_lower),
            upper: end(a.max(b), self.includes_upper),
        }
    }
}

/// One of the two ends that can be pinned.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pin {
    A,
    B,
}

#[derive(Clone, PartialEq)]
pub struct Pinned {
    pub points: [Same<Point>; 2],
    pub ends: Ends,
}

/// The selected row of the tree.
#[derive(Clone, Debug, PartialEq)]
pub enum Selection {
    Node(Path),
    /// The folded run of bisections below this node.
    Fold(Path),
    /// Whatever the last step bisected.
    Latest,
}

/// Choices that outlast a change of polynomial.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Display {
    pub focus: Pane,
    pub maximised: bool,
    pub hidden: BTreeSet<Pane>,
    pub answers_hidden: bool,
    pub form: Form,
    pub symbolic: bool,
    /// Whether the members are divided by gcd(p, p′).
    pub reduced: bool,
    /// `None` leaves the choice to the plot.
    pub scale: Option<Scale>,
    /// Whether the view follows the selected interval of the tree.
    pub follows: bool,
    /// The share of itself by which each coefficient may be off.
    pub noise: Option<Noise>,
}

/// What the plot shows.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Face {
    /// The curve of a polynomial, or the sides of a statement.
    #[default]
    Graph,
    Plane(PlaneFace),
}

/// What is drawn in the complex plane besides the roots.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlaneFace {
    pub region: Option<Same<Region>>,
    /// The lowest and the highest value of the active parameter that the roots have left a trail
    /// over.
    pub trail: Option<[Rational; 2]>,
}

/// What the view does when a slider moves.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Framing {
    #[default]
    Still,
    /// It stays with the root, the pair or the near miss in its middle.
    Dived,
}

/// How much of a long division is shown.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Extent {
    Whole,
    /// Only this many lines under the dividend are shown, and the member itself is not revealed.
    Lines(usize),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub formula: Option<Same<Formula>>,
    pub values: Values,
    /// The stretch of values that each slider covers, once it has been chosen.
    pub ranges: BTreeMap<Name, View>,
    /// The slider that the keys move. Those of whole numbers come after the others.
    pub parameter: usize,
    /// `None` until the roots have been framed.
    pub view: Option<View>,
    pub framing: Framing,
    pub cursor: Option<Same<Point>>,
    pub pins: [Option<Same<Point>>; 2],
    pub ends: Ends,
    pub face: Face,
    pub plan: Plan,
    pub selection: Option<Selection>,
    /// The nodes whose folded runs have been opened.
    pub unfolded: BTreeSet<Path>,
    /// The row of a statement's chart that is open as a polynomial of its own.
    pub row: Option<usize>,
    /// The selected member of the chain, or row of the chart.
    pub member: usize,
    pub member_drawn: bool,
    /// How many members are shown, if not all.
    pub revealed: Option<usize>,
    /// The long division that made the selected member, if it is shown.
    pub division: Option<Extent>,
    /// Whether the student is to do the proof, with all but p hidden.
    pub is_try: bool,
    pub display: Display,
    pub caption: String,
}

impl Scene {
    pub fn of(formula: Formula) -> Self {
        Self {
            values: formula.options.values.clone(),
            formula: Some(Same::new(formula)),
            ..Self::default()
        }
    }

    /// A fresh start on another polynomial.
    pub fn restarted(&self, formula: Same<Formula>) -> Self {
        let face = match &self.face {
            Face::Graph => Face::Graph,
            Face::Plane(plane) => Face::Plane(PlaneFace {
                region: plane.region.clone(),
                trail: None,
            }),
        };
        Self {
            formula: Some(formula),
            values: self.values.clone(),
            display: self.display.clone(),
            face,
            ..Self::default()
        }
    }

    pub fn plane(&self) -> Option<&PlaneFace> {
        match &self.face {
            Face::Graph => None,
            Face::Plane(plane) => Some(plane),
        }
    }

    pub fn region(&self) -> Option<&Same<Region>> {
        self.plane()?.region.as_ref()
    }

    pub fn trail(&self) -> Option<&[Rational; 2]> {
        self.plane()?.trail.as_ref()
    }

    /// Whether the tree starts from the interval between the pins.
    pub fn is_tree_pinned(&self) -> bool {
        self.pinned()
            .is_some_and(|pins| self.plan.start == Start::Between(pins))
    }

    pub fn pinned(&self) -> Option<[Same<Point>; 2]> {
        Some([self.pins[0].clone()?, self.pins[1].clone()?])
    }
}
