//! Values at a point off the real axis, with a proved error bound.

use num_bigint::BigInt;

use super::coefficients::{Coefficients, Integers};
use super::{sparse, terms};
use crate::number::{Complex, Dyadic, Ring, UNIT_ROUNDOFF, Wide, integer};
use crate::polynomial::{IntPoly, RealPoly};
use crate::task;

/// Logarithms are held as integers with this many bits after the point.
const FRACTION: u32 = 24;

/// p(z) lies within `radius` of `centre`.
#[derive(Clone, Default)]
pub struct Disc {
    pub centre: Complex<Dyadic>,
    pub radius: Wide,
}

impl Disc {
    /// Turns a value of the integers `p` into a value of the polynomial that they stand for.
    fn restored(self, p: &Integers) -> Self {
        Self {
            centre: self.centre.map(|part| part.shifted(p.unit())),
            radius: self.radius.shifted(p.unit() + p.slack()),
        }
    }

    /// Returns a b with radius ≤ 2^−b |centre|.
    fn accuracy(&self) -> i64 {
        let size = self.centre.to_wide().lower_size();
        if size.is_zero() {
            i64::MIN
        } else {
            size.exponent - 2 - self.radius.exponent
        }
    }
}

/// Evaluates by Horner's rule in `f64`, with an exponent on the side as in `float`.
fn float_value(p: &IntPoly, z: Complex<Wide>) -> Disc {
    let size = z.squared_modulus().sqrt();
    let step = z.map(|part| part.shifted(-size.exponent).to_f64());
    let mut value = Complex::<f64>::default();
    let mut magnitude = 0.0;
    let mut exponent = Wide::from_integer(p.leading()).exponent - size.exponent;
    for c in p.coefficients().iter().rev().map(Wide::from_integer) {
        exponent += size.exponent;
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
        let shrink = Wide::factor(-rise);
        let term = c.mantissa * Wide::factor((c.exponent - exponent).min(0));
        value = value * step.map(|part| part * shrink) + Complex::real(term);
        magnitude = magnitude * size.mantissa * shrink + term.abs();
    }
    // A term meets 2u from its coefficient, and at each step 2u from z, 3u from the product and u
    // from the sum. Using 8(n + 1) covers higher orders, underflow and the rounding of the
    // magnitude.
    let relative = 8.0 * (p.degree() + 1) as f64 * UNIT_ROUNDOFF;
    Disc {
        centre: value.map(|&part| Wide::new(part, exponent).into()),
        radius: Wide::new(magnitude * relative, exponent),
    }
}

/// Divides by the real quadratic with the root z, which takes two real products a step where
/// Horner's rule takes four.
///
/// With bₖ = aₖ + 2 Re z · bₖ₊₁ − |z|² bₖ₊₂, p(z) = b₀ − z̄b₁. Cutting the three parts of bₖ to a
/// unit of at most 2^unit / |z|ᵏ is the same as changing aₖ by under 3 such units, which changes
/// p(z) by under 3 · 2^unit.
fn fixed_value(p: &IntPoly, z: &Complex<Dyadic>, precision: u64) -> Disc {
    let sum = z.re.shifted(1);
    let product = z.squared_length();
    let size = product.to_wide().sqrt();
    let top = terms::top(p, &size.into()) + 1;
    let unit = top - (precision + integer::bit_length(p.degree()) + 2) as i64;
    let log_size = (size.log2() * f64::from(1 << FRACTION)) as i128 + 2;
    let unit_at =
        |k: usize| (((i128::from(unit) << FRACTION) - k as i128 * log_size) >> FRACTION) as i64;
    let moved = |n: BigInt, shift: i64| if shift >= 0 { n << shift } else { n >> -shift };
    let mut last = BigInt::default();
    let mut before = BigInt::default();
    for (k, c) in p.coefficients().iter().enumerate().rev() {
        if k % 64 == 63 {
            task::checkpoint();
        }
        let own = unit_at(k);
        let mut next = moved(
            integer::multiply(&last, sum.mantissa()),
            unit_at(k + 1) + sum.exponent() - own,
        );
        next -= moved(
            integer::multiply(&before, product.mantissa()),
            unit_at(k + 2) + product.exponent() - own,
        );
        next += integer::shifted(c, -own);
        before = last;
        last = next;
    }
    let last = Dyadic::new(last, unit_at(0));
    let before = Dyadic::new(before, unit_at(1));
    Disc {
        centre: Complex {
            re: &last - &(&z.re * &before),
            im: &z.im * &before,
        },
        radius: Wide::power_of_two(top - precision as i64),
    }
}

/// Returns p(z) with a radius of at most 2^−accuracy of the centre, or exactly 0. `cancellation` is
/// a guess at how many bits will be lost, and is left at what it was found to be.
pub fn complex_value(
    p: &RealPoly,
    z: &Complex<Dyadic>,
    accuracy: u64,
    cancellation: &mut u64,
) -> Disc {
    let mut precision = *cancellation + accuracy;
    if precision <= super::FLOAT_BITS {
        let p = p.rounded(53);
        let disc = float_value(&p, z.to_wide()).restored(&p);
        if disc.accuracy() >= accuracy as i64 {
            return disc;
        }
        precision = accuracy + super::FLOAT_BITS;
    }
    precision += 20;
    let mut known_nonzero = false;
    loop {
        let integers = p.rounded(precision + integer::bit_length(p.degree()));
        let disc = if sparse::pays(&integers) {
            sparse::value(&integers, z, precision)
        } else {
            fixed_value(&integers, z, precision)
        };
        let disc = disc.restored(&integers);
        let reached = disc.accuracy();
        if reached >= accuracy as i64 {
            *cancellation = precision.saturating_sub(reached as u64);
            return disc;
        }
        if reached >= 2 {
            precision += accuracy - reached as u64 + 8;
            continue;
        }
        if !known_nonzero && is_root(p, z) {
            return Disc::default();
        }
        known_nonzero = true;
        precision *= 2;
    }
}

fn is_root(p: &RealPoly, z: &Complex<Dyadic>) -> bool {
    // A real z is its own conjugate, so the quadratic would ask for a double root.
    if z.im.is_zero() {
        return super::Argument::is_root_of(&z.re.to_rational(), p);
    }
    let parts = [
        z.squared_length(),
        -&z.re.shifted(1),
        Dyadic::power_of_two(0),
    ];
    let finest = parts.iter().map(Dyadic::exponent).min().unwrap_or(0);
    let quadratic = parts
        .iter()
        .map(|part| part.in_units(finest))
        .collect::<IntPoly>()
        .primitive()
        .part;
    p.integers()
        .is_none_or(|p| quadratic.leading().bits() <= p.leading().bits())
        && p.divided(&quadratic.into()).is_some()
}
