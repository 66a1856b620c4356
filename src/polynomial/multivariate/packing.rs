//! Polynomials in several letters as polynomials in one, whose products are far quicker.
//!
//! The exponents of a monomial are read as the digits of one power, each in a base of its own. That
//! turns products into products, and it can be undone while every exponent stays below its base.

use num_bigint::BigInt;
use num_traits::Zero;

use super::MultiPoly;
use crate::polynomial::{IntPoly, Monomial};

pub struct Packing {
    bases: [usize; Monomial::LETTERS],
    /// This is the number of monomials that fit.
    pub slots: usize,
}

impl Packing {
    /// Makes room for this degree in each letter, unless that takes more slots than can be counted.
    pub fn up_to(degree_in: impl Fn(usize) -> usize) -> Option<Self> {
        let bases = std::array::from_fn(|letter| degree_in(letter) + 1);
        let slots = bases.into_iter().try_fold(1, usize::checked_mul)?;
        Some(Self { bases, slots })
    }

    pub fn pack(&self, p: &MultiPoly) -> IntPoly {
        let mut coefficients = Vec::new();
        for (monomial, c) in p.terms() {
            let mut power = 0;
            for (letter, base) in self.bases.iter().enumerate() {
                power = power * base + monomial.exponent(letter);
            }
            // Terms ascend in the order of their powers.
            coefficients.resize(power, BigInt::zero());
            coefficients.push(c.clone());
        }
        IntPoly::new(coefficients)
    }

    /// The degree of `p` must be below the number of slots.
    pub fn unpack(&self, p: IntPoly) -> MultiPoly {
        let mut terms = Vec::new();
        for (mut power, c) in p.into_coefficients().into_iter().enumerate() {
            if c.is_zero() {
                continue;
            }
            let mut monomial = Monomial::ONE;
            for (letter, base) in self.bases.iter().enumerate().rev() {
                monomial = monomial.times(Monomial::power(letter, power % base));
                power /= base;
            }
            terms.push((monomial, c));
        }
        terms.into_iter().collect()
    }
}
