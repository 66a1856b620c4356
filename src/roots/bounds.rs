//! Bounds on the size of roots.

use num_bigint::BigInt;
use num_rational::BigRational;

use crate::evaluate::Coefficients;
use crate::number::{Dyadic, Rational, Sign, integer};
use crate::polynomial::{Constant, IntPoly, Polynomial, RealPoly};
use crate::real::Real;

/// Returns the least e with |aₙ₋ₖ / aₙ| ≤ 2^((e − 1)k) for all the counted terms, if there are any.
/// For |x| ≥ 2^e those terms add up to less than |aₙxⁿ|(1/2 + 1/4 + …), so they cannot cancel the
/// leading one.
fn log_dominance_bound(p: &IntPoly, counted: impl Fn(&BigInt) -> bool) -> Option<i64> {
    let lower_terms = p
        .terms()
        .filter(|&(power, c)| power < p.degree() && counted(c));
    let exponent = |(power, c)| {
        1 - (-integer::ceil_log2_ratio(c, p.leading())).div_euclid((p.degree() - power) as i64)
    };
    lower_terms.map(exponent).max()
}

/// Returns an e such that every root has |x| < 2^e. Fujiwara's own bound halves the constant term,
/// and can be attained.
pub fn log_bound(p: &IntPoly) -> i64 {
    log_dominance_bound(p, |_| true).unwrap_or(0)
}

/// Returns an e such that every positive root is below 2^e, or `None` if the signs rule out
/// positive roots.
pub fn log_positive_bound(p: &IntPoly) -> Option<i64> {
    log_dominance_bound(p, |c| Sign::of(c) != p.leading_sign())
}

pub fn cauchy(p: &RealPoly) -> Constant {
    let largest = (0..p.degree())
        .map(|power| p.coefficient(power).abs())
        .max()
        .unwrap_or_else(|| 0.into());
    &(&largest / &p.leading().abs()) + &1.into()
}

/// Returns Cauchy's bound, or a whole number above it if it is irrational.
pub fn rational_cauchy(p: &RealPoly) -> Rational {
    match cauchy(p) {
        Constant::Rational(bound) => bound,
        bound => (Real::from(bound).step_function(|x| x.whole_steps(&1.into())) + 1u8).into(),
    }
}

pub fn tight(p: &RealPoly) -> Rational {
    let power = |exponent| Dyadic::power_of_two(exponent).to_rational();
    let exponent = log_bound(&p.rounded(60));
    // Rounding may have carried a ratio across a power of two, either way.
    let is_bound = |&exponent: &i64| {
        let limit = |k: usize| &p.leading().abs() * &power((exponent - 1) * k as i64).into();
        p.powers()
            .into_iter()
            .all(|i| p.coefficient(i).abs() <= limit(p.degree() - i))
    };
    let is_exact = p.integers().is_some() || p.powers().len() < 2;
    if is_exact {
        return power(exponent);
    }
    let least = (exponent - 1..=exponent).find(is_bound);
    power(least.unwrap_or(exponent + 1))
}

impl Polynomial {
    /// Returns Cauchy's bound 1 + max|aᵢ / aₙ|. Every root is smaller in absolute value. An
    /// irrational bound is rounded up.
    pub fn cauchy_bound(&self) -> BigRational {
        rational_cauchy(&self.body).into()
    }

    /// Returns 2M, for the least power of two M with every |aₙ₋ₖ / aₙ| ≤ Mᵏ, or 1 for a single
    /// term. Every root is smaller in absolute value, and it is usually far below Cauchy's bound.
    pub fn root_bound(&self) -> BigRational {
        tight(&self.body).into()
    }
}
