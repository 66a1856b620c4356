//! Bounds on the coordinates of sums and products of whole constants.

use num_bigint::BigInt;
use num_traits::Signed;

use super::whole::Whole;
use crate::number::{Ring, integer};

/// `Size` bounds the leaves of a number: their degree, and the sum of all their coefficients
/// without signs.
///
/// A radical is given a size whose power is at least that of its radicand. So putting the radicand
/// for that power makes nothing larger, and the size of a product is at most the product of the
/// sizes.
#[derive(Clone, Default)]
pub struct Size {
    pub degree: usize,
    pub norm: BigInt,
}

impl Size {
    pub fn of(x: &Whole) -> Self {
        match x {
            Whole::Leaf(p) => Self {
                degree: p.degree(),
                norm: p.coefficients().iter().map(Signed::abs).sum(),
            },
            Whole::Sum(radical, parts) => {
                let index = radical.polynomial.degree();
                let own = Self::of(radical.whole_radicand()).root(index);
                let mut sum = Self::default();
                for (power, part) in parts.iter().enumerate() {
                    if !part.is_zero() {
                        sum = sum.plus(&Self::of(part).times(&own.power(power)));
                    }
                }
                sum
            }
        }
    }

    pub fn plus(self, other: &Self) -> Self {
        Self {
            degree: self.degree.max(other.degree),
            norm: self.norm + &other.norm,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            degree: self.degree + other.degree,
            norm: self.norm.times(&other.norm),
        }
    }

    pub fn power(&self, exponent: usize) -> Self {
        Self {
            degree: self.degree * exponent,
            norm: self.norm.power(exponent),
        }
    }

    /// Returns the least size whose power is at least this one, for a norm of at least 1.
    fn root(&self, index: usize) -> Self {
        Self {
            degree: self.degree.div_ceil(index),
            norm: integer::root(&(&self.norm - 1), index) + 1,
        }
    }
}
