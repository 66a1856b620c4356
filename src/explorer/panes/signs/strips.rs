//! Each member's sign, and V, across the columns of the plot. All of it follows from the isolated zeros.

use std::ops::Range;

use crate::chain::Chain;
use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::flaw::counts_up_to;
use crate::explorer::model::marks::{Cell, strip};
use crate::explorer::model::zeros::Zeros;

use crate::real::Real;

#[derive(Clone, PartialEq)]
pub struct Scan {
    pub chain: Same<Chain>,
    /// A true chain, if `chain` is flawed.
    pub truth: Option<Same<Chain>>,
    pub members: Range<usize>,
    pub grid: Grid,
}

pub struct Strips {
    pub members: Vec<Vec<Cell>>,
    /// V at the number that each column stands for. At a multiple root it is that of the reduced chain.
    pub variations: Vec<usize>,
    /// For a flawed chain, the roots up to each column: as its V counts them, and in truth.
    pub counts: Vec<(i64, usize)>,
}

impl Scan {
    fn strip(&self, index: usize) -> Vec<Cell> {
        crate::task::report(
            "finding the zeros of the members",
            index - self.members.start,
            self.members.len(),
        );
        let Zeros { found, sign, .. } = Zeros::of(&self.chain, index, &self.grid);
        strip(&found, sign, &self.grid)
    }

    /// By Sturm's theorem, V(x) is V further left less the number of roots from there up to x.
    fn variations(&self) -> Vec<usize> {
        if self.truth.is_some() {
            return (0..self.grid.columns)
                .map(|column| self.chain.variations(&self.grid.x(column).into()))
                .collect();
        }
        let Zeros {
            found: roots, from, ..
        } = Zeros::of(&self.chain, 0, &self.grid);
        let start = self.chain.counting_variations(&from);
        let first_passed = |root: &Real| match self.grid.place(root) {
            Place::Before => 0,
            Place::Column(column) => column + usize::from(*root > self.grid.x(column).into()),
            Place::After => self.grid.columns,
        };
        let passed: Vec<usize> = roots.iter().map(|root| first_passed(&root.value)).collect();
        (0..self.grid.columns)
            .map(|column| start.saturating_sub(passed.partition_point(|&first| first <= column)))
            .collect()
    }
}

impl Job for Scan {
    type Output = Strips;
    fn run(&self) -> Strips {
        let counts = self.truth.iter().flat_map(|truth| {
            (0..self.grid.columns)
                .map(|column| counts_up_to(&self.grid.x(column).into(), &self.chain, truth))
        });
        Strips {
            members: self
                .members
                .clone()
                .map(|index| self.strip(index))
                .collect(),
            variations: self.variations(),
            counts: counts.collect(),
        }
    }
}
