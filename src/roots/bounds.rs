//! Bounds on the size of roots.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;

use crate::number::{Dyadic, Rational, Sign, integer};
use crate::polynomial::{IntPoly, Polynomial};

/// The least e with |aₙ₋ₖ / aₙ| ≤ 2^((e − 1)k) for all the counted terms, if there are any. For |x| ≥ 2^e those
/// terms add up to less than |aₙxⁿ|(1/2 + 1/4 + …), so they cannot cancel the leading one.
fn outgrown_at(p: &IntPoly, counted: impl Fn(&BigInt) -> bool) -> Option<i64> {
    let lower_terms = p.terms().filter(|&(power, c)| power < p.degree() && counted(c));
    let exponent = |(power, c)| 1 - (-integer::ceil_log2_ratio(c, p.leading())).div_euclid((p.degree() - power) as i64);
    lower_terms.map(exponent).max()
}

/// An e such that every root has |x| < 2^e. Fujiwara's own bound halves the constant term, and can be attained.
pub fn log_bound(p: &IntPoly) -> i64 {
    outgrown_at(p, |_| true).unwrap_or(0)
}

/// An e such that every positive root is below 2^e, or `None` if the signs rule out positive roots.
pub fn log_positive_bound(p: &IntPoly) -> Option<i64> {
    outgrown_at(p, |c| Sign::of(c) != p.leading_sign())
}

pub fn cauchy(p: &IntPoly) -> Rational {
    let largest = p.coefficients()[..p.degree()].iter().map(Signed::abs).max().unwrap_or_default();
    Rational::new(largest + p.leading().abs(), p.leading().abs())
}

pub fn tight(p: &IntPoly) -> Rational {
    Dyadic::power_of_two(log_bound(p)).to_rational()
}

impl Polynomial {
    /// Cauchy's bound 1 + max|aᵢ / aₙ|. Every root is smaller in absolute value.
    pub fn cauchy_bound(&self) -> BigRational {
        cauchy(&self.integer).into()
    }

    /// 2M, for the least power of two M with every |aₙ₋ₖ / aₙ| ≤ Mᵏ, or 1 for a single term. Every root is smaller in
    /// absolute value, and it is usually far below Cauchy's bound.
    pub fn root_bound(&self) -> BigRational {
        tight(&self.integer).into()
    }
}
