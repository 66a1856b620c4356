//! The separate terms aᵢxⁱ in fixed point. Gaps are crossed by squaring, so few terms mean little
//! work.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::number::{Dyadic, by_squaring, integer};
use crate::polynomial::IntPoly;
use crate::task;

/// Returns an e with |aᵢxⁱ| < 2^e. One spare bit covers the rounding of the logarithm.
fn size(power: usize, c: &BigInt, log_x: f64) -> i64 {
    c.bits() as i64 + (power as f64 * log_x) as i64 + 2
}

/// Returns an e with every |aᵢxⁱ| < 2^e, for x ≠ 0.
pub fn top(p: &IntPoly, x: &Dyadic) -> i64 {
    let log_x = x.to_wide().log2();
    p.terms()
        .map(|(power, c)| size(power, c, log_x))
        .max()
        .unwrap_or(0)
}

/// Returns the relative accuracy of x, in bits, that [`in_units`] needs.
pub fn argument_bits(p: &IntPoly, x: &Dyadic, unit: i64) -> u64 {
    (top(p, x) - unit).max(0) as u64 + integer::bit_length(p.degree()) + 4
}

/// Returns the polynomial whose coefficient i is aᵢxⁱ / 2^unit, off by less than 2. That holds at
/// every point within [`argument_bits`] of `x` ≠ 0.
pub fn in_units(p: &IntPoly, x: &Dyadic, unit: i64) -> IntPoly {
    // With δ = 2^−bits, xⁱ gathers iδ from the point, iδ from cutting x and at most iδ from cutting
    // products. As 3nδ · 2^top is below 3/16 of a unit, and cutting the two factors to the term's
    // own length adds 1/8, the final rounding down leaves the error under 2.
    let bits = argument_bits(p, x, unit);
    let log_x = x.to_wide().log2();
    let x = x.rounded(bits);
    let mut terms = vec![BigInt::zero(); p.coefficients().len()];
    let mut power = Dyadic::power_of_two(0);
    let mut reached = 0;
    for (i, c) in p.terms() {
        let Ok(length) = u64::try_from(size(i, c, log_x) - unit) else {
            continue;
        };
        task::checkpoint();
        if i > reached {
            power = (&power * &rounded_power(&x, i - reached, bits)).rounded(bits);
            reached = i;
        }
        let cut = c.bits().saturating_sub(length + 5) as i64;
        let factor = power.rounded(length + 4);
        let term = integer::multiply(&(c >> cut), factor.mantissa());
        terms[i] = integer::shifted(&term, cut + factor.exponent() - unit);
    }
    IntPoly::new(terms)
}

pub fn rounded_power(x: &Dyadic, exponent: usize, bits: u64) -> Dyadic {
    by_squaring(x, exponent, |a, b| (a * b).rounded(bits))
        .unwrap_or_else(|| Dyadic::power_of_two(0))
}
