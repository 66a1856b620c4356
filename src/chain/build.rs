//! Building the chain within a memory budget: exactly, or with long members only enclosed.

use num_bigint::BigInt;

use super::balls::{self, Lost};
use super::body::Body;
use super::opening::Opening;
use super::remainders::Remainders;
use super::{Chain, Scale};
use crate::polynomial::{Polynomial, RealPoly};
use crate::real::Interval;
use crate::task;

/// Members are exact at least until they are this long, as up to there they can be shown.
const LONGEST_SHOWN: u64 = 1500;

/// Below this degree, exact members over the integers are quick at any length.
pub const LEAST_ENCLOSED_DEGREE: usize = 24;

/// This is the most memory that a chain may take, in megabytes.
const BUDGET_MB: u64 = 256;

/// Growth is measured over this many members before it is trusted to go on.
const TREND: usize = 12;

/// The chain would not fit its memory budget of 256 MB. Roots and counts do not need it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the Sturm chain would take about {megabytes} MB, past its budget of {BUDGET_MB} MB")]
pub struct ChainTooLarge {
    megabytes: u64,
}

fn within_budget(bytes: f64) -> Result<(), ChainTooLarge> {
    let megabytes = (bytes / 1e6).ceil() as u64;
    if megabytes <= BUDGET_MB {
        Ok(())
    } else {
        Err(ChainTooLarge { megabytes })
    }
}

fn bytes(p: &RealPoly) -> f64 {
    (p.total_bits() / 8) as f64 + ((p.degree() + 1) * size_of::<BigInt>()) as f64
}

impl Polynomial {
    /// Returns the Sturm chain. For dense degree n and τ-bit coefficients it takes about n³τ/3
    /// bits.
    ///
    /// # Errors
    /// If it would take more than 256 MB.
    pub fn sturm_chain(&self) -> Result<Chain, ChainTooLarge> {
        Opening::canonical(self).completed(Members::Exact)
    }

    /// Returns the Sturm chain, with long members only enclosed. Signs and values are quick, and
    /// exact members are slow.
    #[cfg(feature = "app")]
    pub(crate) fn chain_for_signs(&self) -> Result<Chain, ChainTooLarge> {
        Opening::canonical(self).completed(Members::Enclosed)
    }

    /// Returns the chain of just p and p′.
    pub(crate) fn chain_opening(&self) -> Chain {
        let slope = Self::scaled(&self.scale, self.body.derivative(), self.variable.clone());
        Chain::opening(std::iter::once(self).chain(&slope))
    }

    /// Returns the Cauchy index of q / p on (a, b): its jumps from −∞ to +∞, less those the other
    /// way. It is V(a) − V(b) for the chain p, q, −rem(p, q), …, so with q = p′ it is the number of
    /// roots. A pole at an end is left out.
    ///
    /// ```
    /// # use sturm::Polynomial;
    /// let [p, q]: [Polynomial; 2] = ["x^2 - 1".parse()?, "x - 5".parse()?];
    /// assert_eq!(p.cauchy_index(&q, &"(0, inf)".parse()?)?, -1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the chain would take more than 256 MB.
    pub fn cauchy_index(&self, q: &Self, interval: &Interval) -> Result<isize, ChainTooLarge> {
        Ok(Chain::of_pair(self, q)?.index(interval.lower.point(), interval.upper.point()))
    }
}

#[derive(PartialEq)]
pub(super) enum Members {
    Exact,
    Enclosed,
}

impl Opening {
    pub(super) fn completed(self, wanted: Members) -> Result<Chain, ChainTooLarge> {
        self.completed_while(wanted, |_| true)
    }

    /// Adds members for as long as `has_room` holds of the chain so far.
    pub(super) fn completed_while(
        self,
        wanted: Members,
        has_room: impl FnMut(&Chain) -> bool,
    ) -> Result<Chain, ChainTooLarge> {
        match self.remainders() {
            Some(remainders) => self.chain.extended(remainders, wanted, has_room),
            None => Ok(self.chain),
        }
    }
}

impl Chain {
    /// Returns the chain p, q, −rem(p, q), …. The degrees may stand in any order.
    pub(crate) fn of_pair(p: &Polynomial, q: &Polynomial) -> Result<Self, ChainTooLarge> {
        Opening::of_pair(p.clone().into(), q.clone().into()).completed(Members::Exact)
    }

    fn extended(
        mut self,
        mut remainders: Remainders,
        wanted: Members,
        mut has_room: impl FnMut(&Self) -> bool,
    ) -> Result<Self, ChainTooLarge> {
        let degree = remainders.bodies[0].degree();
        let first_height = remainders.heights()[1];
        let mut used = bytes(self.body(0)) + bytes(self.body(1));
        let mut next_attempt = (wanted == Members::Enclosed).then_some(0);
        let least_enclosed = match self.body(0) {
            RealPoly::Integer(_) => LEAST_ENCLOSED_DEGREE,
            RealPoly::General(_) => 1,
        };
        loop {
            let current = &remainders.bodies[1];
            let budget_check = within_budget(used + self.bytes_to_come(&remainders));
            task::report("building the chain", degree - current.degree(), degree);
            let is_growing = current.height() > LONGEST_SHOWN.max(2 * first_height);
            if next_attempt.is_some_and(|length| length <= self.len())
                && current.degree() >= least_enclosed
                && (is_growing || budget_check.is_err())
            {
                match self.enclose_rest(&remainders, degree) {
                    Ok(()) => return Ok(self),
                    Err(Some(Lost::Doubt(members))) => {
                        next_attempt = Some(self.len() + members + 1);
                    }
                    Err(_) => next_attempt = None,
                }
            }
            budget_check?;
            if !has_room(&self) {
                return Ok(self);
            }
            let Some((body, step)) = remainders.next() else {
                return Ok(self);
            };
            used += bytes(&body);
            self.push(Body::Exact(body), Scale::Step(step));
        }
    }

    /// Tries a few precisions, as long as those are well short of what exact members would take.
    fn enclose_rest(
        &mut self,
        remainders: &Remainders,
        whole_degree: usize,
    ) -> Result<(), Option<Lost>> {
        let [a, b] = &remainders.bodies;
        let degree = b.degree() as u64;
        let height = b.height();
        let growth =
            height.saturating_sub(self.body(1).height()) / (whole_degree - b.degree()) as u64;
        let each = (size_of::<BigInt>() + 32) as f64 + balls::MOST_BITS as f64 / 8.0;
        let needed = each * (b.powers().len() * b.degree()) as f64 / 2.0;
        if within_budget(needed).is_err() {
            return Err(None);
        }
        // No enclosure proves the remainder of 0 that ends the chain, but the gcd says where it is.
        let gcd = self.body(0).common_factor(self.body(1)).normalised().part;
        if gcd.degree() == b.degree() {
            return Err(None);
        }
        let spare = 3 * balls::LEAST_BITS;
        let exact_bits = height + degree * growth;
        let steps = degree - gcd.degree() as u64;
        let mut bits = spare + steps * 7 / 2;
        loop {
            let report =
                |reached| task::report("building the chain", whole_degree - reached, whole_degree);
            let lost = match balls::members_after([a, b], &gcd, bits, report) {
                Ok(members) => {
                    for body in Body::enclosed(remainders.bodies.clone(), members, gcd) {
                        self.push(body, Scale::Enclosed);
                    }
                    return Ok(());
                }
                Err(lost) => lost,
            };
            bits = match lost {
                Lost::Precision(members) => {
                    (spare + bits * steps / (members as u64 + 1) * 9 / 8).max(bits * 3 / 2)
                }
                Lost::Doubt(_) => 3 * bits,
            };
            if bits > exact_bits / 3 {
                return Err(Some(lost));
            }
        }
    }

    /// Returns an estimate of the bytes still to come: those of the next division, or of all the
    /// rest once a trend shows.
    fn bytes_to_come(&self, remainders: &Remainders) -> f64 {
        let [previous, current] = &remainders.bodies;
        let heights = remainders.heights().map(|height| height as f64);
        let degree = current.degree() as f64;
        let filled = current.powers().len() as f64 / (degree + 1.0);
        let next_height =
            heights[0] + (previous.degree() - current.degree() + 1) as f64 * heights[1];
        let next = degree * filled * next_height / 8.0;
        if remainders.run < TREND {
            return next;
        }
        let earlier = self.body(self.len() - TREND);
        let dropped = (earlier.degree() - current.degree()) as f64;
        let growth = (heights[1] - earlier.height() as f64).max(0.0) / dropped;
        let bits = heights[1] * degree.powi(2) / 2.0 + growth * degree.powi(3) / 6.0;
        next.max(filled * bits / 8.0 * (TREND - 1) as f64 / dropped)
    }
}
