//! Each member's sign, and V, across the columns of the plot. All of it follows from the isolated
//! zeros.

use crate::chain::Chain;
use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::flaw::counts_up_to;
use crate::explorer::model::marks::{Cell, strip};
use crate::explorer::model::zeros::Zeros;

#[derive(Clone, PartialEq)]
pub struct Scan {
    pub chain: Same<Chain>,
    /// A true chain, if `chain` is flawed.
    pub truth: Option<Same<Chain>>,
    pub members: Vec<usize>,
    pub grid: Grid,
}

pub struct Strips {
    /// A strip for each member that was asked for, in that order.
    pub members: Vec<Vec<Cell>>,
    /// V at the left edge of each column, and then at the right edge of the last.
    pub levels: Vec<usize>,
    /// For a flawed chain, the roots up to each column: as its V counts them, and in truth.
    pub counts: Vec<(i64, usize)>,
}

impl Scan {
    fn strips(&self) -> Vec<Vec<Cell>> {
        let mut strips = Vec::new();
        for &index in &self.members {
            crate::task::report(
                "finding the zeros of the members",
                strips.len(),
                self.members.len(),
            );
            let Zeros { found, sign, .. } = Zeros::of(&self.chain, index, &self.grid);
            strips.push(strip(&found, sign, &self.grid));
        }
        strips
    }

    /// By Sturm's theorem, V is what it was further left, less the roots that have been passed.
    fn levels(&self) -> Vec<usize> {
        let Zeros {
            found: roots, from, ..
        } = Zeros::of(&self.chain, 0, &self.grid);
        let start = self.chain.counting_variations(&from);
        let places: Vec<Place> = roots
            .iter()
            .map(|root| self.grid.place(&root.value))
            .collect();
        let level = |edge: usize| {
            let passed = places.partition_point(|&place| place < Place::Column(edge));
            start.saturating_sub(passed)
        };
        (0..=self.grid.columns).map(level).collect()
    }

    /// The theorem does not hold for a flawed chain, so its V is worked out at each edge.
    fn flawed_levels(&self) -> Vec<usize> {
        let half_step = self.grid.step.over(2);
        let level = |edge: usize| {
            self.chain
                .variations(&(&self.grid.x(edge) - &half_step).into())
        };
        (0..=self.grid.columns).map(level).collect()
    }
}

impl Job for Scan {
    type Output = Strips;

    fn run(&self) -> Strips {
        let members = self.strips();
        let Some(truth) = &self.truth else {
            return Strips {
                members,
                levels: self.levels(),
                counts: Vec::new(),
            };
        };
        let count = |column| counts_up_to(&self.grid.x(column).into(), &self.chain, truth);
        Strips {
            members,
            levels: self.flawed_levels(),
            counts: (0..self.grid.columns).map(count).collect(),
        }
    }
}
