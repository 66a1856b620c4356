//! A worked solution that a student could hand in: bound, chain, signs, bisections, refinement and
//! conclusion.

mod bisections;
mod conclusion;
mod count;
mod descartes;
mod method;
mod refine;
mod write;

use std::sync::Arc;

pub use method::Method;

use crate::chain::{Chain, ChainTooLarge, Form, Node, NodeId, Overlong, Room, Status, Tree};
use crate::notation;
use crate::number::Rational;
use crate::polynomial::Polynomial;
use crate::real::{Interval, Point, Real};
use crate::report::division::{ChainDivision, TooLarge};
use crate::report::document::Table;
use crate::report::tables::sign_table;
use crate::roots::rules::Bounds;
use crate::roots::{Count, Root, bounds};
use refine::{Approximation, Refinement};

/// Nobody hands in a chain of more digits than this.
pub const MOST_CHAIN_DIGITS: u64 = 1_000_000;

/// Each root takes a table row for each bit of the tolerance.
const FINEST_TOLERANCE: i64 = -300;

#[derive(Debug, thiserror::Error)]
pub enum TooLong {
    #[error(transparent)]
    Chain(#[from] ChainTooLarge),
    #[error(
        "the chain has over {MOST_CHAIN_DIGITS} digits, which is too long for a worked solution"
    )]
    Digits,
    #[error("the tolerance of a worked solution is limited to 1e{FINEST_TOLERANCE}")]
    Tolerance,
}

impl From<Overlong> for TooLong {
    fn from(cause: Overlong) -> Self {
        match cause {
            Overlong::Memory(error) => Self::Chain(error),
            Overlong::Digits => Self::Digits,
        }
    }
}

pub struct Problem {
    pub polynomial: Polynomial,
    pub interval: Interval,
    /// Without a tolerance, all roots are separated, and each is refined to 1/1000.
    pub tolerance: Option<Rational>,
    pub method: Method,
}

/// What became of one leaf of the tree that holds roots.
pub struct Finding {
    pub node: NodeId,
    /// These roots of the leaf are in the interval. There is one, or several in a cluster.
    pub roots: Vec<Root>,
    pub approximation: Approximation,
    refinement: Option<Refinement>,
}

pub struct Solution {
    pub problem: Problem,
    pub chain: Arc<Chain>,
    pub tree: Tree,
    pub bounds: Bounds,
    /// These are the roots in (a, b], where the tree counts, and any root at a.
    roots: Vec<Root>,
    pub findings: Vec<Finding>,
    /// The long divisions are worked out only if they are asked for.
    pub divisions: Option<Vec<Result<ChainDivision, TooLarge>>>,
}

impl Solution {
    /// Adds the long division behind each member of the chain.
    pub fn set_out_divisions(&mut self) {
        self.divisions = Some(ChainDivision::all(&self.chain, Form::Exact));
    }

    /// Counts the roots in the interval that was asked about.
    pub fn count(&self) -> Count {
        Count::of(self.findings.iter().flat_map(|finding| &finding.roots))
    }

    fn variable(&self) -> String {
        notation::name(&self.problem.polynomial.variable)
    }

    fn signs_at(&self, points: impl IntoIterator<Item = Real>) -> Table {
        let points: Vec<Point> = points.into_iter().map(Point::from).collect();
        sign_table(&self.chain.reduced(), &self.variable(), &points)
    }
}

impl Problem {
    fn accuracy(&self) -> Rational {
        self.tolerance
            .clone()
            .unwrap_or_else(|| Rational::ratio(1, 1000))
    }

    pub fn solve(self) -> Result<Solution, TooLong> {
        if self.accuracy() < Rational::decimal(1.into(), FINEST_TOLERANCE) {
            return Err(TooLong::Tolerance);
        }
        let chain = Arc::new(self.polynomial.chain_within(Room {
            form: Form::Exact,
            digits: MOST_CHAIN_DIGITS,
        })?);
        let mut tree = Tree::covering(
            chain.clone(),
            &self.interval,
            &bounds::tight(&self.polynomial.body),
        );
        tree.set_tolerance(self.tolerance.clone().map(Into::into));
        tree.isolate();

        let [a, b] = tree.node(NodeId::ROOT).ends().map(Real::clone);
        let mut roots = self.polynomial.real_roots();
        roots.retain(|root| a <= root.value && root.value <= b);
        let mut findings = Vec::new();
        if let Some(root) = roots.first()
            && root.value == a
            && self.interval.contains(&a)
        {
            findings.push(Finding {
                node: NodeId::ROOT,
                roots: vec![root.clone()],
                approximation: Approximation::near(&a, &self.accuracy()),
                refinement: None,
            });
        }
        for id in tree.walk() {
            if matches!(tree.status(id), Status::Isolated | Status::Cluster)
                && let Some(finding) = self.finding(&chain, &tree, id, &roots)
            {
                findings.push(finding);
            }
        }
        let bounds = Bounds::new(
            &self.polynomial.body,
            self.interval.lower.point(),
            self.interval.upper.point(),
        );
        Ok(Solution {
            problem: self,
            chain,
            tree,
            bounds,
            roots,
            findings,
            divisions: None,
        })
    }

    fn finding(&self, chain: &Chain, tree: &Tree, id: NodeId, roots: &[Root]) -> Option<Finding> {
        let node = tree.node(id);
        let [a, b] = node.ends();
        let inside = |root: &&Root| {
            *a < root.value && root.value <= *b && self.interval.contains(&root.value)
        };
        let roots: Vec<Root> = roots.iter().filter(inside).cloned().collect();
        let root = &roots.first()?.value;
        let mut refinement = None;
        let approximation = if node.count() > 1 {
            Approximation {
                value: node.middle(),
                error: self.accuracy(),
            }
        } else if root == b {
            Approximation::near(root, &self.accuracy())
        } else {
            let square_free = chain.reduced().members(Form::Exact).next()?;
            let ends = [inner_end(a, root), inner_end(b, root)];
            let refined = self
                .method
                .refine(&square_free, root, ends, &self.accuracy());
            let result = refined.result.clone();
            refinement = Some(refined);
            result
        };
        Some(Finding {
            node: id,
            roots,
            approximation,
            refinement,
        })
    }
}

/// Gives the end itself if it is rational, or else a rational point between it and the root.
fn inner_end(end: &Real, root: &Real) -> Rational {
    end.rational().cloned().unwrap_or_else(|| end.between(root))
}

/// Writes the interval (a, b] of a node.
fn node_interval(node: &Node) -> String {
    let [a, b] = node.ends().map(|end| Point::from(end.clone()));
    notation::interval(&Interval::half_open(a, b))
}

#[cfg(test)]
mod tests;
