//! Certified evaluation: values with a proved error bound, in as little precision as settles the
//! question.
//!
//! Throughout, S = Σ|aᵢ||x|ⁱ. Working with b bits leaves an error near 2^−b S, so the precision
//! that a value needs is the accuracy wanted plus the cancellation log₂(S / |p(x)|).

mod blocks;
mod coefficients;
mod complex;
mod estimate;
mod expansion;
mod float;
mod horner;
mod sparse;
mod terms;

pub use coefficients::{Coefficients, Integers};
pub use complex::{Disc, complex_value};
pub use estimate::Estimate;
pub use expansion::{Expansion, Window};

use crate::number::{Dyadic, Rational, Ring, Sign, Wide, integer};
use crate::polynomial::modular::Prime;
use crate::polynomial::{IntPoly, RealPoly};
use crate::task;

/// `Argument` is a real number at which polynomials can be evaluated.
pub trait Argument {
    /// Returns the number within a relative 2^−bits.
    fn approximation(&self, bits: u64) -> Dyadic;
    /// Returns the bits that it takes to write, if it is a fraction.
    fn length(&self) -> Option<u64> {
        None
    }

    /// Tests exactly whether the number is a root of `p`.
    fn is_root_of(&self, p: &RealPoly) -> bool;
}

impl Argument for Rational {
    fn approximation(&self, bits: u64) -> Dyadic {
        self.to_dyadic(bits)
    }

    fn length(&self) -> Option<u64> {
        Some(self.bits())
    }

    fn is_root_of(&self, p: &RealPoly) -> bool {
        let Some(p) = p.integers() else {
            // Unlike the exact value, a gcd tries one prime first.
            let linear = RealPoly::from(IntPoly::with_roots(std::slice::from_ref(self)));
            return linear.common_factor(p).degree() > 0;
        };
        if !self.is_zero()
            && let Some(constant) = p.coefficients().first()
            && constant.divided(self.numerator()).is_none()
        {
            return false;
        }
        // One prime turns away nearly every other number before the long division.
        let possible = Prime::LARGEST.possible_roots(&Prime::LARGEST.image(p), vec![self.clone()]);
        !possible.is_empty() && p.divided(&IntPoly::with_roots(&possible)).is_some()
    }
}

impl Argument for Dyadic {
    fn approximation(&self, bits: u64) -> Dyadic {
        self.rounded(bits)
    }

    fn length(&self) -> Option<u64> {
        Some(self.mantissa().bits() + self.exponent().max(0) as u64)
    }

    fn is_root_of(&self, p: &RealPoly) -> bool {
        self.to_rational().is_root_of(p)
    }
}

/// `Ball` is a value that lies within `radius` of `centre`.
#[derive(Clone, Debug, Default)]
pub struct Ball {
    pub centre: Dyadic,
    pub radius: Wide,
}

impl Ball {
    /// Turns a value of the integers `p` into a value of the polynomial that they stand for.
    fn restored(self, p: &Integers) -> Self {
        match p {
            Integers::Exact(_) => self,
            _ => Self {
                centre: self.centre.shifted(p.unit()),
                radius: self.radius.shifted(p.unit() + p.slack()),
            },
        }
    }

    /// Returns a b with radius ≤ 2^−b |centre|.
    fn accuracy(&self) -> i64 {
        if self.centre.is_zero() {
            i64::MIN
        } else {
            self.centre.magnitude() - 2 - self.radius.exponent
        }
    }
}

/// An `Evaluator` evaluates at one point after another, starting each time from the precision that
/// the last one needed.
#[derive(Clone, Debug, Default)]
pub struct Evaluator {
    cancellation: u64,
}

/// This is the most that `f64` is asked for, cancellation included.
const FLOAT_BITS: u64 = 44;

/// Once x is this much longer than twice the coefficients, blocks of terms beat Horner's rule on
/// plain limbs.
const LONG_ARGUMENT: u64 = 1200;

/// Past this length of x, blocks of terms beat Horner's rule whatever the coefficients, as their
/// products are subquadratic.
const VERY_LONG_ARGUMENT: u64 = 12_000;

impl Evaluator {
    /// Returns the bits that the last value lost, if `f64` was not enough for it.
    pub fn cancellation(&self) -> u64 {
        self.cancellation
    }

    /// Says that the next value is likely to be this many bits smaller than the last.
    pub fn expect_cancellation(&mut self, bits: u64) {
        self.cancellation += bits;
    }

    pub fn sign(&mut self, p: &impl Coefficients, x: &impl Argument) -> Sign {
        self.value(p, x, 1).centre.sign()
    }

    /// Returns p(x) with a radius of at most 2^−accuracy of the centre, for accuracy ≥ 1. The
    /// centre has the true sign, and is 0 only if p(x) is.
    pub fn value(&mut self, p: &impl Coefficients, x: &impl Argument, accuracy: u64) -> Ball {
        let rough = x.approximation(54).to_wide();
        if rough.is_zero() || p.degree() == 0 {
            let p = p.rounded(accuracy + 2);
            let centre = Dyadic::new(
                p.coefficients().first().cloned().unwrap_or_default(),
                p.unit(),
            );
            return Ball {
                radius: centre.to_wide().abs().shifted(-1 - accuracy as i64) * p.slack() as f64,
                centre,
            };
        }
        let mut precision = self.cancellation + accuracy;
        if precision <= FLOAT_BITS {
            let p = p.rounded(53);
            let ball = float::value(&p, rough).restored(&p);
            if ball.accuracy() >= accuracy as i64 {
                return ball;
            }
            precision = accuracy + FLOAT_BITS;
        }
        precision += 24;
        // `cheap` is the highest precision that needs no more than the cheap digits of the
        // coefficients.
        let cheap = p
            .cheap_bits()
            .saturating_sub(integer::bit_length(p.degree()));
        if cheap > accuracy + FLOAT_BITS {
            precision = precision.min(cheap);
        }
        let mut known_nonzero = false;
        loop {
            task::checkpoint();
            let ball = value_within(p, x, precision);
            let reached = ball.accuracy();
            if reached >= accuracy as i64 {
                self.cancellation = precision.saturating_sub(reached as u64);
                return ball;
            }
            if reached > 1 {
                precision += accuracy - reached as u64 + 8;
                continue;
            }
            if precision < cheap {
                precision = cheap.min(2 * precision);
                continue;
            }
            if !known_nonzero && x.is_root_of(&p.exact()) {
                return Ball::default();
            }
            known_nonzero = true;
            // A short fraction has an exact value that is not much longer, and a long one is likely
            // to lie that close to a root.
            let mut likely = 0;
            if precision > 300
                && let Some(length) = x.length()
            {
                let exact = p.rounded(1).height() + length * p.degree() as u64;
                let lost = if exact < 10 * precision {
                    exact
                } else {
                    length
                };
                likely = 2 * accuracy + 128 + lost;
            }
            precision = likely.max(2 * precision);
        }
    }
}

/// Returns p(x) for x ≠ 0, with a radius of a few times 2^−precision of the largest term.
pub fn value_within(p: &impl Coefficients, x: &impl Argument, precision: u64) -> Ball {
    let integers = p.rounded(precision + integer::bit_length(p.degree()));
    value_with_precision(&integers, x, precision).restored(&integers)
}

/// Returns an e with Σ|aᵢ||x|ⁱ < 2^e, for x ≠ 0.
pub fn log_magnitude_sum(p: &impl Coefficients, x: &Dyadic) -> i64 {
    let integers = p.rounded(8);
    float::magnitude_sum(&integers, x.to_wide()) + integers.unit() + integers.slack()
}

fn value_with_precision(p: &IntPoly, x: &impl Argument, precision: u64) -> Ball {
    // With 2^top above every term and 2^g > n, set unit = top − precision − g − 2. Each method is
    // off by less than 2(n + 1) units at the point it is given: at most 2^(top − precision − 1).
    // Moving x by a relative δ moves each term by at most 2nδ · 2^top, so
    // δ = 2^−(precision + 2g + 2) adds at most as much again.
    let guard = integer::bit_length(p.degree());
    let x = x.approximation(precision + 2 * guard + 2);
    let top = terms::top(p, &x);
    let unit = top - (precision + guard + 2) as i64;
    let length = x.mantissa().bits();
    let is_sparse = precision > 256 && p.terms().count() as u64 * guard * 4 < p.degree() as u64;
    let centre = if is_sparse {
        let terms = terms::in_units(p, &x, unit);
        Dyadic::new(terms.coefficients().iter().sum(), unit)
    } else if length > VERY_LONG_ARGUMENT
        || (length > LONG_ARGUMENT && length > LONG_ARGUMENT + 2 * p.height())
    {
        blocks::value(p, &x, precision + 1)
    } else {
        horner::value(p, &x, top, unit)
    };
    Ball {
        centre,
        radius: Wide::power_of_two(top - precision as i64),
    }
}

#[cfg(test)]
mod tests;
