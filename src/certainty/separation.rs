//! Mahler's bound on how close two roots can be.

use num_bigint::BigInt;

use crate::evaluate::Estimate;
use crate::number::{Rational, Ring, UNIT_ROUNDOFF, by_squaring};
use crate::polynomial::{RealPoly, gcd};

/// Returns √3·n^−(n+2)/2·‖q‖₂^(1−n), where q is the primitive square-free part of `p` and n is its
/// degree. Any two distinct roots, real or not, are further apart than that. There is no such bound
/// unless the coefficients are integers and n ≥ 2.
pub fn separation_bound(p: &RealPoly) -> Option<Estimate> {
    let p = p.integers()?;
    if p.degree() < 2 {
        return None;
    }
    let square_free = gcd(p, &p.derivative()).left.primitive().part;
    let degree = square_free.degree();
    if degree < 2 {
        return None;
    }
    let squared_norm: BigInt = square_free.terms().map(|(_, c)| c.times(c)).sum();
    let divisor = power(degree.into(), degree + 2) * power(squared_norm, degree - 1);
    let square = Estimate::from(&Rational::from(3)) / divisor;
    // A square root does not enlarge a relative error, and rounds once.
    Some(Estimate {
        value: square.value.sqrt(),
        error: square.error + 2.0 * UNIT_ROUNDOFF,
    })
}

fn power(base: BigInt, exponent: usize) -> Estimate {
    let base = Estimate::from(&Rational::from(base));
    by_squaring(&base, exponent, |a, b| *a * *b).unwrap_or(Estimate::ONE)
}
