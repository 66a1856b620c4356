//! Growing the tree as its plan says.

use crate::chain::{Chain, NodeId, Tree};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::{Ends, Plan, Start, TreeStep};
use crate::notation::{self, Style};
use crate::real::Interval;
use crate::roots::bounds;

#[derive(Clone)]
pub struct Grow {
    pub chain: Same<Chain>,
    pub plan: Plan,
    /// An earlier result to build on. It saves time, and does not change the outcome.
    pub earlier: Option<Same<Grown>>,
}

impl PartialEq for Grow {
    fn eq(&self, other: &Self) -> bool {
        self.chain == other.chain && self.plan == other.plan
    }
}

#[derive(Clone)]
pub struct Grown {
    pub chain: Same<Chain>,
    pub plan: Plan,
    pub tree: Tree,
    /// For each step of the plan, the first node that it bisected, if any.
    pub bisected: Vec<Option<NodeId>>,
    pub is_isolated: bool,
    pub levels: usize,
    pub tolerance: Option<String>,
}

impl Grow {
    fn seedling(&self) -> Grown {
        let p = self.chain.body(0);
        let (interval, bound) = match &self.plan.start {
            Start::TightBound => (Interval::whole_line(), bounds::tight(p)),
            Start::CauchyBound => (Interval::whole_line(), bounds::rational_cauchy(p)),
            Start::Between(ends) => (Ends::default().between(ends), bounds::tight(p)),
        };
        let mut tree = Tree::covering(self.chain.0.clone(), &interval, &bound);
        tree.set_tolerance(self.plan.tolerance.clone().map(Into::into));
        let (chain, plan) = (self.chain.clone(), self.plan.clone());
        let tolerance = plan
            .tolerance
            .as_ref()
            .map(|tolerance| notation::rational(tolerance, Style::Fraction));
        Grown {
            chain,
            plan,
            tree,
            bisected: Vec::new(),
            is_isolated: false,
            levels: 1,
            tolerance,
        }
    }

    /// The earlier tree, cut back to the steps that it shares with the plan.
    fn cutting(&self) -> Option<Grown> {
        let Plan {
            start,
            tolerance,
            steps,
        } = &self.plan;
        let fits = |earlier: &&Grown| {
            earlier.chain == self.chain
                && earlier.plan.start == *start
                && earlier.plan.tolerance == *tolerance
        };
        let mut grown = self.earlier.as_deref().filter(fits)?.clone();
        let shared = grown
            .plan
            .steps
            .iter()
            .zip(steps)
            .take_while(|(a, b)| a == b)
            .count();
        grown
            .bisected
            .drain(shared..)
            .flatten()
            .for_each(|_| _ = grown.tree.undo());
        Some(Grown {
            plan: self.plan.clone(),
            ..grown
        })
    }
}

impl Job for Grow {
    type Output = Grown;
    fn run(&self) -> Grown {
        let mut grown = self.cutting().unwrap_or_else(|| self.seedling());
        for step in &self.plan.steps[grown.bisected.len()..] {
            let tree = &mut grown.tree;
            let first = if let TreeStep::Bisect(path) = step {
                path.find(tree)
            } else {
                tree.unresolved().next()
            };
            grown.bisected.push(match step {
                TreeStep::Isolate => first.inspect(|_| tree.isolate()),
                _ => first.filter(|&id| tree.bisect(id).is_some()),
            });
        }
        let halves = |level: &Vec<NodeId>| {
            let below: Vec<NodeId> = level
                .iter()
                .filter_map(|&id| grown.tree.node(id).children())
                .flatten()
                .collect();
            Some(below).filter(|below| !below.is_empty())
        };
        let levels = std::iter::successors(Some(vec![NodeId::ROOT]), halves).count();
        let is_isolated = grown.tree.unresolved().next().is_none();
        Grown {
            is_isolated,
            levels,
            ..grown
        }
    }
}
