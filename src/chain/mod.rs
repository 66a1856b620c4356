//! The Sturm chain: building it, reading its signs, and counting roots with them.

mod build;
pub mod check;
mod exact_remainder;
mod subresultant;
mod tree;

use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;

pub use build::ChainTooLarge;
pub use subresultant::Subresultants;
pub use tree::{Node, NodeId, Status, Tree};

use crate::evaluate::{Estimate, Evaluator};
use crate::number::{Rational, Sign, variations};
use crate::polynomial::{IntPoly, Name, Polynomial};
use crate::real::{End, Interval, Point, Real};
use crate::roots::{Root, real_roots};

/// The chain p₀ = p, p₁ = p′, pᵢ₊₁ = −rem(pᵢ₋₁, pᵢ). It ends with gcd(p, p′), up to a constant.
#[derive(Debug)]
pub struct Chain {
    members: Vec<Member>,
    variable: Name,
    /// Whether the members are somebody's own, and not the results of division.
    is_given: bool,
    reduced: OnceLock<Arc<Self>>,
}

/// A member as a positive scale times a polynomial with coprime integer coefficients. Exact scales grow with
/// the square of the degree, so they are multiplied out only when somebody looks.
#[derive(Debug)]
struct Member {
    integer: Arc<IntPoly>,
    scale: Scale,
    estimate: Estimate,
    zeros: Arc<OnceLock<Arc<[Root]>>>,
}

#[derive(Clone, Debug)]
enum Scale {
    Given(Rational),
    /// Relative to the member two places before.
    Step {
        numerator: BigInt,
        denominator: BigInt,
    },
}

/// Which positive multiple of each member is meant. Signs are the same in both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// The fractions that long division gives.
    #[default]
    Exact,
    /// Scaled to coprime integers.
    Integer,
}

impl Chain {
    fn empty(variable: Name) -> Self {
        Self { members: Vec::new(), variable, is_given: false, reduced: OnceLock::new() }
    }

    /// A chain of given members. The caller has checked that it is a Sturm chain.
    pub(crate) fn given(members: &[Polynomial]) -> Self {
        let mut chain = Self { is_given: true, ..Self::empty(members[0].variable.clone()) };
        members.iter().for_each(|p| chain.push(p.integer.clone(), Scale::Given(p.scale.clone())));
        chain
    }

    fn push(&mut self, integer: Arc<IntPoly>, scale: Scale) {
        let estimate = match &scale {
            Scale::Given(scale) => scale.into(),
            Scale::Step { numerator, denominator } => {
                self.members[self.members.len() - 2].estimate * numerator.into() / denominator.into()
            }
        };
        self.members.push(Member { integer, scale, estimate, zeros: Arc::default() });
    }

    /// The members in order. Exact fractions take time in the cube of the degree or more, so they come one by one.
    pub fn members(&self, form: Form) -> impl ExactSizeIterator<Item = Polynomial> {
        let mut scales: [Rational; 2] = [1.into(), 1.into()];
        self.members.iter().enumerate().map(move |(index, member)| {
            crate::task::checkpoint();
            let scale = &mut scales[index % 2];
            match (form, &member.scale) {
                (Form::Integer, _) => {}
                (Form::Exact, Scale::Given(given)) => *scale = given.clone(),
                (Form::Exact, Scale::Step { numerator, denominator }) => {
                    *scale = &*scale * &Rational::new(numerator.clone(), denominator.clone());
                }
            }
            Polynomial { scale: scale.clone(), integer: member.integer.clone(), variable: self.variable.clone() }
        })
    }

    /// Whether the members in this form have more than about this many digits in all.
    pub(crate) fn is_longer_than(&self, form: Form, digits: u64) -> bool {
        let mut bits = 0;
        self.members(form).any(|p| {
            bits += p.total_bits();
            bits * 3 / 10 > digits
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn integer(&self, index: usize) -> &Arc<IntPoly> {
        &self.members[index].integer
    }

    fn last(&self) -> &IntPoly {
        self.integer(self.len() - 1)
    }

    /// The factor that takes a member's integer form to `form`.
    pub(crate) fn scale(&self, index: usize, form: Form) -> Estimate {
        if form == Form::Exact { self.members[index].estimate } else { Estimate::ONE }
    }

    /// A member's value to about nine digits. It is zero only if the true value is.
    pub(crate) fn value(&self, index: usize, x: &Real, form: Form) -> Estimate {
        Estimate::from(&Evaluator::default().value(self.integer(index), x, 28)) * self.scale(index, form)
    }

    /// The real zeros of a member, found once.
    pub(crate) fn zeros(&self, index: usize) -> Arc<[Root]> {
        // Two threads may both compute them; blocking in `get_or_init` could not be cancelled.
        let member = &self.members[index];
        member.zeros.get().cloned().unwrap_or_else(|| {
            let zeros = real_roots(&member.integer).into();
            member.zeros.get_or_init(|| zeros).clone()
        })
    }

    /// Lets equal members at the start of two chains find their zeros only once.
    pub(crate) fn share_zeros(&mut self, other: &Self) {
        let pairs = self.members.iter_mut().zip(&other.members).filter(|(own, other)| own.integer == other.integer);
        pairs.for_each(|(own, other)| own.zeros = other.zeros.clone());
    }

    pub(crate) fn variable(&self) -> &Name {
        &self.variable
    }

    pub(crate) fn is_given(&self) -> bool {
        self.is_given
    }

    /// Whether this member is minus the remainder of the two before it.
    pub(crate) fn is_by_division(&self, index: usize) -> bool {
        matches!(self.members[index].scale, Scale::Step { .. })
    }

    /// The monic gcd(p, p′), if it is not constant.
    pub fn common_factor(&self) -> Option<Polynomial> {
        let integer = self.integer(self.len() - 1).clone();
        (integer.degree() > 0).then(|| Polynomial { scale: 1.into(), integer, variable: self.variable.clone() }.monic())
    }

    /// The chain with each member divided by the monic gcd. Unlike the chain itself, it does not vanish at a
    /// multiple root. It is not the chain of p / gcd.
    pub fn reduced(&self) -> Arc<Self> {
        self.reduced.get().cloned().unwrap_or_else(|| {
            let divisor = self.last().clone().with_positive_lead();
            let mut reduced = Self::empty(self.variable.clone());
            for member in &self.members {
                let integer = member.integer.divided(&divisor).expect("the gcd divides every member");
                let scale = match &member.scale {
                    Scale::Given(scale) => Scale::Given(scale * &divisor.leading().clone().into()),
                    step => step.clone(),
                };
                reduced.push(Arc::new(integer), scale);
            }
            self.reduced.get_or_init(|| Arc::new(reduced)).clone()
        })
    }

    /// The sign of each member at a point.
    pub fn signs(&self, x: &Point) -> Vec<Sign> {
        self.members.iter().map(|member| x.sign_of(&member.integer)).collect()
    }

    /// V(x): the number of sign changes along the chain, skipping zeros. It is 0 at a multiple root.
    pub fn variations(&self, x: &Point) -> usize {
        variations(self.signs(x))
    }

    /// V(x), taken from the reduced chain at a multiple root.
    pub(crate) fn counting_variations(&self, x: &Point) -> usize {
        match self.signs(x) {
            signs if signs[self.len() - 1].is_zero() => self.reduced().variations(x),
            signs => variations(signs),
        }
    }

    /// The number of distinct roots in an interval, by Sturm's theorem. Either end may be a root, even a multiple one.
    pub fn count(&self, interval: &Interval) -> usize {
        let Interval { lower, upper } = interval;
        let is_root = |end: &End| end.point().sign_of(self.integer(0)).is_zero();
        let half_open = self.counting_variations(lower.point()) - self.counting_variations(upper.point());
        let (gained, lost) = (lower.is_closed() && is_root(lower), !upper.is_closed() && is_root(upper));
        (half_open + usize::from(gained)).saturating_sub(lost.into())
    }
}

#[cfg(test)]
mod tests;
