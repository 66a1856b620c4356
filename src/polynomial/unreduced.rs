//! A polynomial before the content of its coefficients has been found.

use super::{Constant, Name, Normalised, Polynomial, RealPoly};
use crate::number::{Ring, Sign};

/// The content is dear if each coefficient has more than this many bits for each power. The gcd
/// takes time in the square of their length, and nothing else about real roots does.
#[cfg(feature = "app")]
const DEAR_BITS_PER_POWER: u64 = 2000;

/// `Unreduced` is a non-zero polynomial whose body is not yet normalised.
#[derive(Clone)]
pub struct Unreduced(Polynomial);

impl From<Polynomial> for Unreduced {
    fn from(p: Polynomial) -> Self {
        Self(p)
    }
}

impl Unreduced {
    /// Returns scale · p, for a scale that is not 0, or `None` if p is zero.
    pub fn new(scale: &Constant, mut p: RealPoly, variable: Name) -> Option<Self> {
        if p.is_zero() {
            return None;
        }
        if scale.sign() == Sign::Negative {
            p = p.negated();
        }
        Some(Self(Polynomial {
            scale: scale.abs(),
            body: p,
            variable,
        }))
    }

    pub fn body(&self) -> &RealPoly {
        &self.0.body
    }

    /// Returns minus the remainder of long division, or `None` if it is zero.
    pub fn minus_remainder(&self, divisor: &Self) -> Option<Self> {
        let [dividend, divisor] = [self.body(), divisor.body()];
        let (remainder, multiplier) = match dividend.degree().checked_sub(divisor.degree()) {
            Some(gap) => (
                dividend.pseudo_remainder(divisor),
                divisor.leading().power(gap + 1),
            ),
            None => (dividend.clone(), 1.into()),
        };
        let scale = &self.0.scale / &-&multiplier;
        Self::new(&scale, remainder, self.0.variable.clone())
    }

    pub fn reduced(self) -> Polynomial {
        let Normalised { content, part } = self.0.body.normalised();
        Polynomial {
            scale: &self.0.scale * &content,
            body: part,
            variable: self.0.variable,
        }
    }

    /// Returns a polynomial that may only be written out and have its real roots found. Neither
    /// needs a normalised body, so a content that is dear to find stays in it.
    #[cfg(feature = "app")]
    pub fn for_real_roots(self) -> Polynomial {
        let Some(p) = self.0.body.integers() else {
            return self.reduced();
        };
        let dear_bits = DEAR_BITS_PER_POWER * p.coefficients().len() as u64;
        if p.terms().all(|(_, c)| c.bits() > dear_bits) {
            self.0
        } else {
            self.reduced()
        }
    }
}
