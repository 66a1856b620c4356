//! The points that the cursor can be sent to: roots and turning points.

use std::sync::Arc;

use super::subject::{ShownPolynomial, Subject};
use crate::explorer::jobs::worker::{Job, Same};
use crate::roots::Root;
use crate::statement::Chart;

/// The roots of a polynomial, or the points where the truth of a statement changes.
pub type Roots = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindRoots(pub Subject);

impl Job for FindRoots {
    type Output = Roots;

    fn run(&self) -> Roots {
        match &self.0 {
            Subject::Polynomial(shown) => shown.opening.zeros(0),
            Subject::Statement(solved) => changes_of_truth(&solved.chart),
        }
    }
}

fn changes_of_truth(chart: &Chart) -> Roots {
    // Each window holds the truth left of a point, at it and right of it.
    let windows = chart.truths.windows(3).step_by(2);
    let mut changes = Vec::new();
    for (x, around) in chart.cells.points().iter().zip(windows) {
        if around[0] != around[1] || around[1] != around[2] {
            changes.push(Root {
                value: x.clone(),
                multiplicity: 1,
            });
        }
    }
    changes.into()
}

/// The zeros of p′.
pub type Turns = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindTurns(pub Same<ShownPolynomial>);

impl Job for FindTurns {
    type Output = Turns;

    fn run(&self) -> Turns {
        if self.0.opening.len() > 1 {
            self.0.opening.zeros(1)
        } else {
            Arc::default()
        }
    }
}
