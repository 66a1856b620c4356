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
    fn start_afresh(&self) -> Grown {
        let p = self.chain.body(0);
        let (interval, bound) = match &self.plan.start {
            Start::TightBound => (Interval::whole_line(), bounds::tight(p)),
            Start::CauchyBound => (Interval::whole_line(), bounds::rational_cauchy(p)),
            Start::Between(ends) => (Ends::default().between(ends), bounds::tight(p)),
        };
        let mut tree = Tree::covering(self.chain.0.clone(), &interval, &bound);
        tree.set_tolerance(self.plan.tolerance.clone().map(Into::into));
        let plan = self.plan.clone();
        let tolerance = plan
            .tolerance
            .as_ref()
            .map(|tolerance| notation::rational(tolerance, Style::Fraction));
        Grown {
            chain: self.chain.clone(),
            plan,
            tree,
            bisected: Vec::new(),
            is_isolated: false,
            levels: 1,
            tolerance,
        }
    }

    /// The earlier tree, cut back to the steps that it shares with the plan.
    fn reuse_earlier(&self) -> Option<Grown> {
        let earlier = self.earlier.as_deref()?;
        let has_same_start = earlier.chain == self.chain
            && earlier.plan.start == self.plan.start
            && earlier.plan.tolerance == self.plan.tolerance;
        if !has_same_start {
            return None;
        }
        let steps = earlier.plan.steps.iter().zip(&self.plan.steps);
        let shared = steps.take_while(|(old, new)| old == new).count();
        let mut grown = earlier.clone();
        grown.plan = self.plan.clone();
        for bisected in grown.bisected.drain(shared..) {
            if bisected.is_some() {
                grown.tree.undo();
            }
        }
        Some(grown)
    }
}

/// Takes a step, and returns the first node that it bisected.
fn take_step(tree: &mut Tree, step: &TreeStep) -> Option<NodeId> {
    let first = match step {
        TreeStep::Bisect(path) => path.find(tree)?,
        _ => tree.unresolved().next()?,
    };
    if *step == TreeStep::Isolate {
        tree.isolate();
    } else {
        tree.bisect(first)?;
    }
    Some(first)
}

fn count_levels(tree: &Tree) -> usize {
    let mut count = 0;
    let mut level = vec![NodeId::ROOT];
    while !level.is_empty() {
        count += 1;
        level = level
            .iter()
            .filter_map(|&id| tree.node(id).children())
            .flatten()
            .collect();
    }
    count
}

impl Job for Grow {
    type Output = Grown;
    fn run(&self) -> Grown {
        let mut grown = self.reuse_earlier().unwrap_or_else(|| self.start_afresh());
        for step in &self.plan.steps[grown.bisected.len()..] {
            let first = take_step(&mut grown.tree, step);
            grown.bisected.push(first);
        }
        grown.levels = count_levels(&grown.tree);
        grown.is_isolated = grown.tree.unresolved().next().is_none();
        grown
    }
}
