//! Guessing rational roots from the Newton polygon.
//!
//! Where two neighbouring terms outweigh all the others, there is a root close to the x at which
//! those two cancel. Newton's method finishes it, and needs only the few terms that matter at that
//! size. These are guesses, which the caller proves or drops.

use num_bigint::BigInt;
use num_traits::Zero;

use super::convergents::convergents;
use crate::evaluate::value_within;
use crate::number::{Dyadic, Rational, integer};
use crate::polynomial::IntPoly;
use crate::task;

/// Values are taken to this many bits more than a step needs.
const SPARE_BITS: u64 = 8;

/// A continued fraction is followed this far, which finds a fraction if one of its parts is short.
const MOST_QUOTIENTS: usize = 32;

/// A fraction is believed once it agrees with a root to this many bits more than it has itself.
const EVIDENCE_BITS: u64 = 32;

/// Returns, for each root that is far from all others in size, a fraction that it may be.
pub fn fractions(p: &IntPoly) -> Vec<Rational> {
    let slope = p.derivative();
    let mut fractions = Vec::new();
    for power in 0..p.degree() {
        task::checkpoint();
        if let Some(root) = LoneRoot::on_edge(p, power) {
            fractions.extend(root.nearest_fraction(p, &slope));
        }
    }
    fractions
}

/// `LoneRoot` is a root, known to about so many bits.
struct LoneRoot {
    near: Dyadic,
    bits: u64,
}

/// Returns the bits that a step of Newton's method falls short of doubling.
fn loss(p: &IntPoly) -> u64 {
    integer::bit_length(p.degree()) + 2
}

impl LoneRoot {
    /// Returns the root at which the term of this power and the next cancel, if the others are so
    /// much smaller there that Newton's method will converge.
    fn on_edge(p: &IntPoly, power: usize) -> Option<Self> {
        let low = &p.coefficients()[power];
        let high = &p.coefficients()[power + 1];
        if low.is_zero() || high.is_zero() {
            return None;
        }
        let log_root = low.bits() as i64 - high.bits() as i64;
        let log_term = |power: usize, c: &BigInt| c.bits() as i64 + power as i64 * log_root;
        let mut lead = high.bits().max(low.bits()) as i64;
        for (other, c) in p.terms() {
            if other != power && other != power + 1 {
                lead = lead.min(log_term(power, low) - log_term(other, c) - 4);
            }
            if lead < 2 * loss(p) as i64 {
                return None;
            }
        }
        let bits = lead as u64;
        let near = -&Dyadic::quotient(low, high, bits + SPARE_BITS);
        Some(Self { near, bits })
    }

    /// A rational root times the leading coefficient is whole, so that product is rounded.
    fn nearest_fraction(mut self, p: &IntPoly, slope: &IntPoly) -> Option<Rational> {
        let whole_bits = u64::try_from(p.leading().bits() as i64 + self.near.magnitude()).ok()?;
        let wanted = whole_bits + SPARE_BITS;
        while self.bits < wanted {
            // The leading coefficient holds the denominators of all the roots, so one root may be
            // far shorter.
            if 4 * self.bits < wanted
                && let Some(fraction) = self.short_fraction()
            {
                return Some(fraction);
            }
            let bits = wanted.min(2 * self.bits - loss(p));
            let gain = bits - self.bits + SPARE_BITS;
            let value = value_within(p, &self.near, bits + SPARE_BITS).centre;
            let rise = value_within(slope, &self.near, gain + loss(p)).centre;
            if rise.is_zero() {
                return None;
            }
            let near = (&self.near - &value.divided(&rise, gain)).rounded(bits + SPARE_BITS);
            if near.is_zero() {
                return None;
            }
            self = Self { near, bits };
        }
        let product = &self.near * &Dyadic::new(p.leading().clone(), 0);
        Some(Rational::new(
            product.nearest_integer(),
            p.leading().clone(),
        ))
    }

    /// Returns a convergent of the continued fraction that is too close to be so by chance.
    fn short_fraction(&self) -> Option<Rational> {
        let near = self.near.to_rational();
        for convergent in convergents(&near).take(MOST_QUOTIENTS) {
            let denominator_bits = convergent.denominator.bits();
            if convergent.numerator.bits() + denominator_bits + EVIDENCE_BITS > self.bits {
                return None;
            }
            // The relative error is the remainder over the product of these two.
            let product_bits = denominator_bits + near.numerator().bits();
            let remainder = &convergent.remainder;
            if remainder.is_zero() || remainder.bits() + self.bits <= product_bits + SPARE_BITS {
                return Some(convergent.into());
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::roots::rational::split;
    use crate::testing::{self, for_seeds};

    /// Returns fractions of rising size, each some 2^step times the last.
    fn spread(rng: &mut fastrand::Rng, step: u64) -> Vec<Rational> {
        let denominator = testing::integer(rng, 40);
        let mut roots = Vec::new();
        for place in 0..rng.u64(3..12) {
            let size = BigInt::from(1) << (place * step + 9);
            let numerator =
                (size + testing::integer(rng, place * step + 8)) * [1, -1][rng.usize(..2)];
            roots.push(Rational::new(numerator, denominator.clone()));
        }
        roots
    }

    #[test]
    fn roots_of_very_different_sizes_are_guessed_exactly() {
        for_seeds(40, |rng| {
            let step = rng.u64(24..200);
            let roots = spread(rng, step);
            assert_eq!(fractions(&IntPoly::with_roots(&roots)), roots);
        });
    }

    #[test]
    fn short_roots_are_guessed_under_a_long_leading_coefficient() {
        let root = |power: i32| testing::number(&format!("-7/3 * 10^({})", 30 * power));
        let roots: Vec<Rational> = (-12..12).map(root).collect();
        assert_eq!(fractions(&IntPoly::with_roots(&roots)), roots);
    }

    #[test]
    fn wrong_and_missing_guesses_do_not_change_the_rational_roots() {
        for_seeds(40, |rng| {
            let step = rng.u64(1..60);
            let mut roots = spread(rng, step);
            let irrational = IntPoly::with_roots(&spread(rng, step + 30)).inflated(2);
            let irrational = irrational.times(&testing::whole(&testing::poly("x^2 - 10^90 x + 1")));
            let mut found = split(IntPoly::with_roots(&roots).times(&irrational)).roots;
            roots.sort();
            found.sort();
            assert_eq!(found, roots);
        });
    }
}
