//! Horner's rule in `f64`, with an exponent on the side and an error bound.

use super::Ball;
use crate::number::{UNIT_ROUNDOFF, Wide};
use crate::polynomial::IntPoly;

/// `Sums` holds p(x) and S = Σ|aᵢ||x|ⁱ, both as multiples of 2^exponent.
struct Sums {
    value: f64,
    magnitude: f64,
    exponent: i64,
}

/// Runs Horner's rule. From the leading term on, 1 ≤ magnitude < 2²⁰². So whatever underflows is
/// below 2⁻⁸⁰⁰ S, and nothing overflows.
fn sums(p: &IntPoly, x: Wide) -> Sums {
    let mut value = 0.0;
    let mut magnitude = 0.0;
    let mut exponent = Wide::from_integer(p.leading()).exponent - x.exponent;
    for c in p.coefficients().iter().rev().map(Wide::from_integer) {
        exponent += x.exponent;
        let rise = if c.is_zero() {
            0
        } else {
            (c.exponent - exponent).max(0)
        };
        let rise = if magnitude > Wide::factor(200) {
            rise.max(200)
        } else {
            rise
        };
        exponent += rise;
        let step = x.mantissa * Wide::factor(-rise);
        let term = c.mantissa * Wide::factor((c.exponent - exponent).min(0));
        value = value * step + term;
        magnitude = magnitude * step.abs() + term.abs();
    }
    Sums {
        value,
        magnitude,
        exponent,
    }
}

/// Returns p at any point within a relative 3u of `x` ≠ 0.
pub fn value(p: &IntPoly, x: Wide) -> Ball {
    // A term meets 2u from its coefficient, 3u for each factor x, and two roundings a step:
    // (5n + 3)u in all, to first order. Using 6(n + 1) covers higher orders, underflow and the
    // rounding of S itself, for n < 2⁴⁰.
    let Sums {
        value,
        magnitude,
        exponent,
    } = sums(p, x);
    let relative = 6.0 * (p.degree() + 1) as f64 * UNIT_ROUNDOFF;
    Ball {
        centre: Wide::new(value, exponent).into(),
        radius: Wide::new(magnitude * relative, exponent),
    }
}

/// Returns an e with Σ|aᵢ||x|ⁱ < 2^e at any point within a relative 3u of `x` ≠ 0.
pub fn magnitude_sum(p: &IntPoly, x: Wide) -> i64 {
    let Sums {
        magnitude,
        exponent,
        ..
    } = sums(p, x);
    Wide::new(magnitude, exponent).exponent + 2
}
