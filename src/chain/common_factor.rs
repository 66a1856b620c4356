//! Long chains with a common factor g = gcd(p, p′).
//!
//! Every member is g times a member of the reduced chain, which is the chain of p/g and p′/g. Near
//! a zero of g the digits of an enclosed member all cancel, so there the two factors are evaluated
//! apart.

use super::body::Body;
use super::build::Members;
use super::opening::Opening;
use super::{Chain, ChainTooLarge};
use crate::evaluate::{Coefficients, Estimate, Evaluator};
use crate::number::{Ring, Sign, UNIT_ROUNDOFF, Wide};
#[cfg(feature = "app")]
use crate::polynomial::Polynomial;
use crate::polynomial::RealPoly;
use crate::real::{Point, Real};

/// While g loses no more bits than this, the members' own digits are enough.
const MOST_CANCELLATION: u64 = 32;

impl Chain {
    /// Returns the last member, if it is not constant and some members are only enclosed.
    pub(super) fn enclosed_factor(&self) -> Option<&RealPoly> {
        let last @ Body::Enclosed(_) = &self.members.last()?.body else {
            return None;
        };
        (last.degree() > 0).then(|| last.exactly())
    }

    /// Builds the reduced chain afresh from the first two members, with long members only enclosed.
    /// `gcd` is their primitive gcd, with a positive leading coefficient.
    pub(super) fn of_cofactors(&self, gcd: &RealPoly) -> Result<Self, ChainTooLarge> {
        let mut opening: Vec<_> = self.members(super::Form::Exact).take(2).collect();
        for member in &mut opening {
            member.body = member.body.over(gcd);
            member.scale = &member.scale * &gcd.leading();
        }
        Opening::given(&opening).completed(Members::Enclosed)
    }

    /// Does what [`values`](Self::values) does, if x is at or near a zero of the common factor of
    /// enclosed members.
    pub(super) fn values_by_factors(&self, x: &Real, accuracy: u64) -> Option<Vec<Estimate>> {
        let gcd = self.enclosed_factor()?;
        let mut evaluator = Evaluator::default();
        let factor = Estimate::from(&evaluator.value(gcd, x, accuracy + 2));
        if factor.value.is_zero() {
            return Some(vec![factor; self.len()]);
        }
        if evaluator.cancellation() <= MOST_CANCELLATION {
            return None;
        }
        // Made monic, a member is exactly the product of its factors. Their errors are a quarter of
        // what is allowed each, and the leading coefficients add a few u.
        let monic_factor = factor / leading(gcd);
        let reduced = self.reduced();
        let mut values = reduced.values(x, accuracy + 2);
        for (index, value) in values.iter_mut().enumerate() {
            let monic = *value / leading(&reduced.members[index].body);
            *value = monic * monic_factor * leading(&self.members[index].body);
        }
        Some(values)
    }

    /// Returns the signs just to one side of a zero of the common factor of enclosed members.
    pub(super) fn signs_beside_by_factors(&self, x: &Point, side: Sign) -> Option<Vec<Sign>> {
        let gcd = self.enclosed_factor()?.with_positive_lead();
        if !x.sign_of(&gcd).is_zero() {
            return None;
        }
        let factor = x.sign_beside(&gcd, side);
        let signs = self.reduced().signs_beside(x, side);
        Some(signs.into_iter().map(|sign| sign * factor).collect())
    }
}

fn leading(p: &impl Coefficients) -> Estimate {
    // Rounding to 60 bits and converting are within 3u together.
    let p = p.rounded(60);
    Estimate {
        value: Wide::from_integer(p.leading()).shifted(p.unit()),
        error: 3.0 * UNIT_ROUNDOFF,
    }
}

#[cfg(feature = "app")]
impl Polynomial {
    /// Returns the reduced chain, with long members only enclosed.
    pub(crate) fn reduced_chain_for_signs(&self) -> Result<std::sync::Arc<Chain>, ChainTooLarge> {
        if self.body.integers().is_none() {
            return Ok(self.sturm_chain()?.reduced());
        }
        let gcd = self.body.common_factor(&self.body.derivative());
        Ok(self.chain_opening().of_cofactors(&gcd)?.into())
    }
}
