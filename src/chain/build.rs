//! Building the exact chain, within a memory budget.

use num_bigint::BigInt;

use super::exact_remainder::exact_remainder;
use super::{Chain, Scale};
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Division, Normalised, Poly, Polynomial, RealPoly, Subresultants};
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

fn bytes(p: &RealPoly) -> f64 {
    (p.total_bits() / 8) as f64 + ((p.degree() + 1) * size_of::<BigInt>()) as f64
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
        let slope = Self::scaled(&self.scale, self.body.derivative(), self.variable.clone());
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

/// The numbers that a chain is built over.
trait Coefficient: Ring + Into<Constant> {
    fn polynomial(p: &RealPoly) -> Poly<Self>;
    fn real(p: Poly<Self>) -> RealPoly;
    fn remainder(a: &Poly<Self>, b: &Poly<Self>, divisor: &Self) -> Poly<Self>;
    fn height(p: &Poly<Self>) -> u64;
}

impl Coefficient for BigInt {
    fn polynomial(p: &RealPoly) -> Poly<Self> {
        p.integers().expect("integers give integers").clone()
    }

    fn real(p: Poly<Self>) -> RealPoly {
        p.into()
    }

    fn remainder(a: &Poly<Self>, b: &Poly<Self>, divisor: &Self) -> Poly<Self> {
        exact_remainder(a, b, divisor)
    }

    fn height(p: &Poly<Self>) -> u64 {
        p.height()
    }
}

impl Coefficient for Constant {
    fn polynomial(p: &RealPoly) -> Poly<Self> {
        p.constants().into_owned()
    }

    fn real(p: Poly<Self>) -> RealPoly {
        p.into()
    }

    fn remainder(a: &Poly<Self>, b: &Poly<Self>, divisor: &Self) -> Poly<Self> {
        Subresultants::plain_remainder(a, b, divisor)
    }

    fn height(p: &Poly<Self>) -> u64 {
        p.terms().map(|(_, c)| c.bits()).max().unwrap_or(0)
    }
}

/// A subresultant sequence whose last two members are the chain's last two, times `multiples`.
struct Run<R> {
    sequence: Subresultants<R>,
    multiples: [Constant; 2],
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

    fn new_run<R: Coefficient>(&self) -> Run<R> {
        let [previous, current] = [2, 1].map(|back| R::polynomial(self.body(self.len() - back)));
        Run { sequence: Subresultants::new(previous, current), multiples: [1.into(), 1.into()], length: 0 }
    }

    fn completed(self) -> Result<Self, ChainTooLarge> {
        match self.members.iter().all(|member| member.body.integers().is_some()) {
            _ if self.len() < 2 => Ok(self),
            true => self.completed_over::<BigInt>(),
            false => self.completed_over::<Constant>(),
        }
    }

    fn completed_over<R: Coefficient>(mut self) -> Result<Self, ChainTooLarge> {
        let degree = self.body(self.len() - 2).degree();
        let mut used = bytes(self.body(0)) + bytes(self.body(1));
        let mut run = self.new_run::<R>();
        loop {
            task::report("building the chain", degree - run.sequence.current.degree(), degree);
            within_budget(used + self.outlook(&run))?;
            let Some(Division { multiplier, divisor }) = run.sequence.advance(R::remainder) else { return Ok(self) };
            let (multiplier, divisor): (Constant, Constant) = (multiplier.into(), divisor.into());

            // −rem of the chain's last two members is divisor / (multiplier · multiples[0]) times the subresultant.
            let denominator = multiplier.times(&run.multiples[0]);
            let Normalised { content, part } = R::real(run.sequence.current.clone()).normalised();
            let (body, multiple) = match divisor.sign() * denominator.sign() {
                Sign::Negative => (part.negated(), -&content),
                _ => (part, content),
            };
            let scale = Scale::Step { numerator: divisor.times(&multiple).abs(), denominator: denominator.abs() };
            let mostly_content = R::height(&run.sequence.current) > 32 + 3 * body.height() / 2;
            used += bytes(&body);
            self.push(body, scale);
            // Subresultants of the classical families are nearly all content. Starting again sheds it.
            if mostly_content {
                run = self.new_run();
            } else {
                run.multiples = [run.multiples[1].clone(), multiple];
                run.length += 1;
            }
        }
    }

    /// An estimate of the bytes still to come: those of the next division, or of all the rest once a trend shows.
    fn outlook<R: Coefficient>(&self, run: &Run<R>) -> f64 {
        let Subresultants { previous, current, .. } = &run.sequence;
        let degree = current.degree() as f64;
        let filled = current.terms().count() as f64 / (degree + 1.0);
        let next_height = R::height(previous) as f64 + (run.sequence.gap() + 1) as f64 * R::height(current) as f64;
        let next = degree * filled * next_height / 8.0;
        if run.length < TREND {
            return next;
        }
        let earlier = self.body(self.len() - TREND);
        let dropped = (earlier.degree() - current.degree()) as f64;
        let growth = (R::height(current) as f64 - earlier.height() as f64).max(0.0) / dropped;
        let bits = R::height(current) as f64 * degree.powi(2) / 2.0 + growth * degree.powi(3) / 6.0;
        next.max(filled * bits / 8.0 * (TREND - 1) as f64 / dropped)
    }
}
