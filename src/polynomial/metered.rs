//! Polynomials in several letters, whose arithmetic stops when the ration runs out.

use super::{Monomial, MultiPoly, Poly};
use crate::number::Ring;
use crate::task::{self, Exhausted};

/// `Metered` is a polynomial, or else the mark that one was too dear to work out.
///
/// Any operation on that mark gives the mark at once, as with a NaN. So an algorithm that is written
/// for any ring runs quickly to its end, and needs no error path of its own.
#[derive(Clone, PartialEq)]
pub struct Metered(Option<MultiPoly>);

impl From<MultiPoly> for Metered {
    fn from(p: MultiPoly) -> Self {
        Self(Some(p))
    }
}

impl Metered {
    pub fn settled(self) -> Result<MultiPoly, Exhausted> {
        self.0.ok_or(Exhausted)
    }
}

impl Poly<MultiPoly> {
    pub fn metered(&self) -> Poly<Metered> {
        self.map(|c| c.clone().into())
    }
}

impl Poly<Metered> {
    pub fn settled(self) -> Result<Poly<MultiPoly>, Exhausted> {
        let coefficients = self.into_coefficients().into_iter();
        coefficients.map(Metered::settled).collect()
    }
}

impl Ring for Metered {
    fn integer(n: i64) -> Self {
        MultiPoly::integer(n).into()
    }

    fn vanishes(&self) -> bool {
        self.0.as_ref().is_some_and(MultiPoly::vanishes)
    }

    fn negated(&self) -> Self {
        Self(self.0.as_ref().map(MultiPoly::negated))
    }

    fn minus(self, other: &Self) -> Self {
        match (self.0, &other.0) {
            (Some(a), Some(b)) if task::afford(0).is_ok() => a.minus(b).into(),
            _ => Self(None),
        }
    }

    fn times(&self, other: &Self) -> Self {
        let (Some(a), Some(b)) = (&self.0, &other.0) else {
            return Self(None);
        };
        let is_in_range = |letter| a.degree_in(letter) + b.degree_in(letter) <= Monomial::HIGHEST;
        let cost = if a.letters().all(is_in_range) {
            a.product_cost(b)
        } else {
            u64::MAX
        };
        Self(task::afford(cost).ok().map(|()| a.times(b)))
    }

    /// A quotient costs about as much as the product that made its dividend, which was affordable.
    fn divided(&self, divisor: &Self) -> Option<Self> {
        match (&self.0, &divisor.0) {
            (Some(a), Some(b)) if task::afford(0).is_ok() => a.divided(b).map(Self::from),
            _ => Some(Self(None)),
        }
    }
}
