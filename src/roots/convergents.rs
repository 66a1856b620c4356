//! The convergents of a continued fraction, from which short fractions are guessed.

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use crate::number::{Rational, integer};

/// `Convergent` is a fraction in lowest terms near a/b. It is off by remainder / (denominator · b).
pub struct Convergent {
    pub numerator: BigInt,
    pub denominator: BigInt,
    pub remainder: BigInt,
}

/// Returns the convergents of `x` in order. The last is `x` itself.
pub fn convergents(x: &Rational) -> impl Iterator<Item = Convergent> {
    let mut dividend = x.numerator().clone();
    let mut divisor = x.denominator().clone();
    let mut numerators = [BigInt::zero(), BigInt::one()];
    let mut denominators = [BigInt::one(), BigInt::zero()];
    std::iter::from_fn(move || {
        if divisor.is_zero() {
            return None;
        }
        let (mut quotient, mut remainder) = integer::div_rem(&dividend, &divisor);
        if remainder.is_negative() {
            quotient -= 1;
            remainder += &divisor;
        }
        for pair in [&mut numerators, &mut denominators] {
            pair[0] += &quotient * &pair[1];
            pair.swap(0, 1);
        }
        dividend = std::mem::replace(&mut divisor, remainder.clone());
        Some(Convergent {
            numerator: numerators[1].clone(),
            denominator: denominators[1].clone(),
            remainder,
        })
    })
}

impl From<Convergent> for Rational {
    fn from(convergent: Convergent) -> Self {
        Self::coprime(convergent.numerator, convergent.denominator)
    }
}
