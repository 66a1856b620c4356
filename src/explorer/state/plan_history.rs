//! Changing the plan that the tree grows by, and taking changes back.

use crate::explorer::jobs::worker::Same;
use crate::explorer::state::scene::{Plan, Scene, Start};
use crate::real::Point;

#[derive(Default)]
pub struct PlanHistory {
    earlier: Vec<Plan>,
}

impl PlanHistory {
    pub fn change(&mut self, plan: &mut Plan, change: impl FnOnce(&mut Plan)) {
        let before = plan.clone();
        change(plan);
        if *plan != before {
            self.earlier.push(before);
        }
    }

    /// A pinned interval restarts the tree. Undo brings back one that had grown.
    pub fn set_pins(&mut self, scene: &mut Scene, pins: [Option<Same<Point>>; 2]) {
        (scene.pins, scene.selection) = (pins, None);
        let start = match (scene.pinned(), &scene.plan.start) {
            (Some(pins), _) => Start::Between(pins),
            (None, Start::Between(_)) => Start::TightBound,
            (None, _) => return,
        };
        if scene.plan.steps.is_empty() {
            scene.plan.start = start;
        } else {
            self.change(&mut scene.plan, |plan| {
                (plan.start, plan.steps) = (start, Vec::new())
            });
        }
    }

    /// Returns whether there was anything to undo. A tree from a lesson has steps, but no history.
    pub fn undo(&mut self, plan: &mut Plan) -> bool {
        self.earlier.pop().map(|earlier| *plan = earlier).is_some() || plan.steps.pop().is_some()
    }

    /// Goes back to an earlier plan, and forgets those after it.
    pub fn return_to(&mut self, plan: &mut Plan, earlier: Plan) {
        self.earlier.truncate(
            self.earlier
                .iter()
                .rposition(|plan| *plan == earlier)
                .unwrap_or(usize::MAX),
        );
        *plan = earlier;
    }

    /// Returns the name of the bound that the tree now starts from.
    pub fn toggle_bound(&mut self, plan: &mut Plan) -> &'static str {
        let (start, name) = match plan.start {
            Start::CauchyBound => (
                Start::TightBound,
                "2M, for the least power of two M with every |aᵢ/aₙ| ≤ Mᵏ, where k = n − i",
            ),
            _ => (
                Start::CauchyBound,
                "Cauchy’s bound, 1 + max|aᵢ/aₙ| over i < n",
            ),
        };
        self.change(plan, |plan| (plan.start, plan.steps) = (start, Vec::new()));
        name
    }
}
