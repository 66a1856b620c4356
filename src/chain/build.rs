//! Building the chain over the integers, within a memory budget.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::exact_remainder::exact_remainder;
use super::{Chain, Scale};
use crate::number::{Ring, Sign};
use crate::polynomial::{Division, IntPoly, Polynomial, Subresultants};
use crate::real::Interval;
use crate::task;

/// The most memory that a chain may take, in megabytes.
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
    if megabytes <= BUDGET_MB { Ok(()) } else { Err(ChainTooLarge { megabytes }) }
}

fn bytes(p: &IntPoly) -> f64 {
    (p.total_bits() / 8) as f64 + size_of_val(p.coefficients()) as f64
}

impl Polynomial {
    /// The Sturm chain. For dense degree n and τ-bit coefficients it takes about n³τ/3 bits.
    ///
    /// # Errors
    /// If it would take more than 256 MB.
    pub fn sturm_chain(&self) -> Result<Chain, ChainTooLarge> {
        self.chain_opening().completed()
    }

    /// Just p and p′.
    pub(crate) fn chain_opening(&self) -> Chain {
        let slope = Self::scaled(&self.scale, self.integer.derivative(), self.variable.clone());
        Chain::opening(std::iter::once(self).chain(&slope))
    }

    /// The Cauchy index of q / p on (a, b): its jumps from −∞ to +∞, less those the other way. It is V(a) − V(b) for
    /// the chain p, q, −rem(p, q), …, so with q = p′ it is the number of roots. A pole at an end is left out.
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

/// A subresultant sequence whose last two members are the chain's last two, times `multiples`.
struct Run {
    sequence: Subresultants<BigInt>,
    multiples: [BigInt; 2],
    length: usize,
}

impl Chain {
    /// The chain p, q, −rem(p, q), …. The degrees may stand in any order.
    pub(crate) fn of_pair(p: &Polynomial, q: &Polynomial) -> Result<Self, ChainTooLarge> {
        // Subresultants need falling degrees, which at most two plain divisions bring about.
        let mut members = vec![p.clone(), q.clone()];
        while let [.., dividend, divisor] = &members[..]
            && dividend.degree() <= divisor.degree()
        {
            let Some(next) = dividend.minus_remainder(divisor) else { return Ok(Self::opening(&members)) };
            members.push(next);
        }
        Self::opening(&members).completed()
    }

    fn new_run(&self) -> Run {
        let [previous, current] = [2, 1].map(|back| IntPoly::clone(self.integer(self.len() - back)));
        Run { sequence: Subresultants::new(previous, current), multiples: [BigInt::one(), BigInt::one()], length: 0 }
    }

    fn completed(mut self) -> Result<Self, ChainTooLarge> {
        if self.len() < 2 {
            return Ok(self);
        }
        let degree = self.integer(self.len() - 2).degree();
        let mut used = bytes(self.integer(0)) + bytes(self.integer(1));
        let mut run = self.new_run();
        loop {
            task::report("building the chain", degree - run.sequence.current.degree(), degree);
            within_budget(used + self.outlook(&run))?;
            let Some(Division { multiplier, divisor }) = run.sequence.advance(exact_remainder) else { return Ok(self) };

            // −rem of the chain's last two members is divisor / (multiplier · multiples[0]) times the subresultant.
            let denominator = multiplier.times(&run.multiples[0]);
            let primitive = run.sequence.current.clone().primitive();
            let (integer, multiple) = match Sign::of(&divisor) * Sign::of(&denominator) {
                Sign::Negative => {
                    (primitive.part.into_coefficients().into_iter().map(|c| -c).collect(), -primitive.content)
                }
                _ => (primitive.part, primitive.content),
            };
            let scale = Scale::Step { numerator: divisor.times(&multiple).abs(), denominator: denominator.abs() };
            let mostly_content = multiple.bits() > 32 + integer.height() / 2;
            used += bytes(&integer);
            self.push(Arc::new(integer), scale);
            // Subresultants of the classical families are nearly all content. Starting again sheds it.
            if mostly_content {
                run = self.new_run();
            } else {
                run.multiples = [std::mem::take(&mut run.multiples[1]), multiple];
                run.length += 1;
            }
        }
    }

    /// An estimate of the bytes still to come: those of the next division, or of all the rest once a trend shows.
    fn outlook(&self, run: &Run) -> f64 {
        let Subresultants { previous, current, .. } = &run.sequence;
        let degree = current.degree() as f64;
        let filled = current.terms().count() as f64 / (degree + 1.0);
        let next_height = previous.height() as f64 + (run.sequence.gap() + 1) as f64 * current.height() as f64;
        let next = degree * filled * next_height / 8.0;
        if run.length < TREND {
            return next;
        }
        let earlier = self.integer(self.len() - TREND);
        let dropped = (earlier.degree() - current.degree()) as f64;
        let growth = (current.height() as f64 - earlier.height() as f64).max(0.0) / dropped;
        let bits = current.height() as f64 * degree.powi(2) / 2.0 + growth * degree.powi(3) / 6.0;
        next.max(filled * bits / 8.0 * (TREND - 1) as f64 / dropped)
    }
}
