//! The signs at one point, and all that the column at the cursor is worked out from.

use crate::chain::Chain;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::flaw::Flaw;
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::ShownPolynomial;
use crate::explorer::screen::theme::Medium;
use crate::number::{Sign, variations};
use crate::real::Point;

/// The sign of each member at one point.
#[derive(Clone, Default)]
pub struct Column(pub Vec<Sign>);

impl Column {
    pub fn variations(&self) -> usize {
        variations(self.0.iter().copied())
    }

    /// Whether this is a multiple root, where even the last member is 0.
    pub fn vanishes(&self) -> bool {
        self.0.last() == Some(&Sign::Zero)
    }

    /// Whether this member's sign is opposite to the last non-zero one above it.
    pub fn changes_at(&self, index: usize) -> bool {
        self.0[..index]
            .iter()
            .rfind(|sign| !sign.is_zero())
            .is_some_and(|above| above.opposes(self.0[index]))
    }
}

#[derive(Clone, PartialEq)]
pub struct AtCursor {
    pub subject: Same<ShownPolynomial>,
    /// The whole chain, or `None` while there is only p and p′.
    pub chain: Option<Same<Chain>>,
    /// If `chain` is flawed, how, and a true chain.
    pub flaw: Option<(Same<Flaw>, Same<Chain>)>,
    pub roots: Option<Same<Roots>>,
    pub turns: Option<Same<Turns>>,
    pub cursor: Same<Point>,
    pub grid: Grid,
    pub medium: Medium,
}
