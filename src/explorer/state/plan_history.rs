//! The earlier plans of the tree, for taking changes back.

use super::scene::Plan;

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

    pub fn can_undo(&self, plan: &Plan) -> bool {
        !self.earlier.is_empty() || !plan.steps.is_empty()
    }

    pub fn undo(&mut self, plan: &mut Plan) {
        if let Some(earlier) = self.earlier.pop() {
            *plan = earlier;
        } else {
            // A tree from a lesson has steps, but no history.
            plan.steps.pop();
        }
    }

    /// Goes back to an earlier plan, and forgets those after it.
    pub fn return_to(&mut self, plan: &mut Plan, earlier: Plan) {
        if let Some(index) = self.earlier.iter().rposition(|plan| *plan == earlier) {
            self.earlier.truncate(index);
        }
        *plan = earlier;
    }
}
