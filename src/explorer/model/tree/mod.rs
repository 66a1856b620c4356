//! The isolation tree as the scene plans it, and as rows.

pub mod grow;
pub mod outline;

use grow::Grow;
use outline::Outline;

use crate::chain::Chain;
use crate::explorer::jobs::worker::{Derived, Same, Workers};
use crate::explorer::state::scene::Scene;
use crate::real::Point;

#[derive(Default)]
pub struct TreeModel {
    pub grown: Derived<Grow>,
    /// While the tree grows, these are the rows of the last one that was finished for this chain.
    pub outline: Option<Outline>,
}

impl TreeModel {
    pub fn derive(&mut self, chain: Option<Same<Chain>>, scene: &Scene, workers: &Workers) {
        let job = chain.clone().map(|chain| Grow {
            chain,
            plan: scene.plan.clone(),
            earlier: self.grown.latest().cloned(),
        });
        self.grown.want(job, workers);

        let latest = self.grown.latest();
        let Some(grown) = latest.filter(|grown| Some(&grown.chain) == chain.as_ref()) else {
            self.outline = None;
            return;
        };
        let is_current = |outline: &Outline| outline.is_of(grown, scene);
        if !self.outline.as_ref().is_some_and(is_current) {
            self.outline = Some(Outline::new(grown.clone(), scene));
        }
    }

    pub fn selected_ends(&self) -> Option<&[Same<Point>; 2]> {
        self.outline.as_ref()?.ends.as_ref()
    }
}
