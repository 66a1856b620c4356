//! Isolating roots that crowd around a point away from 0, from that point.
//!
//! The terms of (x + 3)ⁿ − 1 cancel to thousands of bits near its roots, and those of yⁿ − 1 do not
//! cancel at all. Cash flows are alike: their coefficients are short in 1 + r, and long in r. The
//! centre is guessed from the highest coefficients. The change of variable is exact, so a bad guess
//! costs only time.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::convergents::convergents;
use super::descartes::{self, Span};
use crate::evaluate::Evaluator;
use crate::number::{Dyadic, Rational, Ring, Wide};
use crate::polynomial::shift::shift_by_one;
use crate::polynomial::{IntPoly, RealPoly};
use crate::real::{Algebraic, Bracket};
use crate::task;

/// Below this degree, cancellation is cheap to overcome.
const LEAST_DEGREE: usize = 70;

/// Below this degree, choosing among centres costs more than moving to the likeliest one.
const LEAST_DEGREE_TO_CHOOSE: usize = 200;

/// The guess looks at this many coefficients after the leading one.
const HEAD: usize = 64;

/// Unless it is the mean of the roots, a centre has no more bits than this in its denominator.
const LONGEST_DENOMINATOR: u64 = 24;

/// A centre must make the roots look this many bits smaller.
const LEAST_GAIN: f64 = 2.0;

/// The coefficients must become this many times shorter. Roots that are only symmetric about the
/// centre, as Wilkinson's are, halve them, and that does not repay moving the roots back.
const LEAST_SHRINKING: u64 = 3;

/// Roots are refined this far before they are moved back, as that is cheaper around the centre.
const BITS: i64 = 64;

/// Does what [`descartes::isolate`] does. `whole` is `p` before its rational roots were divided
/// out, which shows a centre more clearly.
pub fn isolate(p: IntPoly, whole: &Head, span: &Span) -> Vec<Algebraic> {
    if p.degree() >= LEAST_DEGREE
        && let Some(centre) = whole.centre()
    {
        task::report("moving to the centre of the roots", 0, 0);
        let centred = centred(&p, &centre);
        if LEAST_SHRINKING * centred.total_bits() < p.total_bits() {
            return isolate_around(p.into(), centred, &centre, span);
        }
    }
    descartes::isolate(p, span)
}

/// `Head` holds the highest coefficients of a polynomial, from the leading one down.
pub struct Head {
    coefficients: Vec<BigInt>,
    degree: usize,
}

impl Head {
    pub fn of(p: &IntPoly) -> Self {
        let length = if p.degree() < LEAST_DEGREE {
            0
        } else {
            HEAD + 1
        };
        Self {
            coefficients: p
                .coefficients()
                .iter()
                .rev()
                .take(length)
                .cloned()
                .collect(),
            degree: p.degree(),
        }
    }

    /// Returns a short fraction around which the roots look much smaller than around 0.
    fn centre(&self) -> Option<Rational> {
        let rough = self.rough_centre()?;
        let mean = Rational::new(-&self.coefficients[1], &self.coefficients[0] * self.degree);
        if self.degree < LEAST_DEGREE_TO_CHOOSE {
            let nearest = Rational::from(mean.in_steps(&1.into()));
            return is_near(nearest.to_wide(), rough).then_some(nearest);
        }
        let whole = Dyadic::from(rough).to_rational().in_steps(&1.into());
        let mut candidates = vec![whole.into()];
        candidates.extend(short_convergents(&mean));
        candidates.push(mean);
        candidates.retain(|candidate| is_near(candidate.to_wide(), rough));
        candidates.dedup();

        let mut best = None;
        let mut to_beat = self.log_radius(&0.into()) - LEAST_GAIN;
        for candidate in candidates {
            let log_radius = self.log_radius(&candidate);
            if log_radius < to_beat {
                // The later candidates are longer, so they must be clearly better.
                to_beat = log_radius - 1.0;
                best = Some(candidate);
            }
        }
        best
    }

    /// Returns about c, if the coefficients run like those of (x − c)ⁿ. Nearly every other
    /// polynomial is turned away here, in a few operations.
    fn rough_centre(&self) -> Option<Wide> {
        let at = |k: usize| {
            let above = Wide::from_integer(self.coefficients.get(k - 1)?);
            let own = Wide::from_integer(&self.coefficients[k]);
            let binomial_ratio = (self.degree - k + 1) as f64 / k as f64;
            (!above.is_zero()).then(|| -own / (above * binomial_ratio))
        };
        let last = at(HEAD)?;
        (is_near(at(HEAD / 2)?, last) && is_near(at(HEAD * 3 / 4)?, last)).then_some(last)
    }

    /// Returns the greatest log₂|qₙ₋ₖ / qₙ| / k in the later half of the head of q(z) = p(centre + z).
    fn log_radius(&self, centre: &Rational) -> f64 {
        task::checkpoint();
        // With centre = a/b, coefficient n − k of bⁿp((a + y)/b) is Σ pₙ₋ⱼ bʲ C(n − j, k − j) aᵏ⁻ʲ.
        let mut sums = vec![BigInt::zero(); HEAD + 1];
        let mut scale = BigInt::one();
        for (j, c) in self.coefficients.iter().enumerate() {
            let mut term = c * &scale;
            for (k, sum) in sums.iter_mut().enumerate().skip(j) {
                *sum += &term;
                term = term * centre.numerator() * (self.degree - k) / (k - j + 1);
            }
            scale *= centre.denominator();
        }
        let log = |n: &BigInt| Wide::from_integer(n).abs().log2();
        let log_radius = (HEAD / 2..=HEAD)
            .filter(|&k| !sums[k].is_zero())
            .map(|k| (log(&sums[k]) - log(&sums[0])) / k as f64)
            .fold(f64::NEG_INFINITY, f64::max);
        log_radius - log(centre.denominator())
    }
}

fn is_near(a: Wide, b: Wide) -> bool {
    (a - b).abs() * 8.0 < b.abs()
}

/// Returns the short convergents of the continued fraction of `x`, other than `x` itself.
fn short_convergents(x: &Rational) -> impl Iterator<Item = Rational> {
    convergents(x)
        .take_while(|c| !c.remainder.is_zero() && c.denominator.bits() <= LONGEST_DENOMINATOR)
        .map(Rational::from)
}

/// Returns the primitive positive multiple of p((a + y)/b), for a centre a/b that is not 0.
fn centred(p: &IntPoly, centre: &Rational) -> IntPoly {
    // With y = at it is a multiple of Σ pᵢ aⁱ bⁿ⁻ⁱ (1 + t)ⁱ, which is a shift by 1.
    let [a, b] = [centre.numerator(), centre.denominator()];
    let mut terms = p.coefficients().to_vec();
    with_powers(terms.iter_mut(), a, BigInt::times);
    with_powers(terms.iter_mut().rev(), b, BigInt::times);
    let mut terms = shift_by_one(&IntPoly::new(terms), usize::MAX).into_coefficients();
    with_powers(terms.iter_mut(), a, BigInt::over);
    IntPoly::new(terms).primitive().part
}

/// Combines the terms with 1, base, base², ….
fn with_powers<'a>(
    terms: impl Iterator<Item = &'a mut BigInt>,
    base: &BigInt,
    combine: impl Fn(&BigInt, &BigInt) -> BigInt,
) {
    let mut power = BigInt::one();
    for term in terms {
        task::checkpoint();
        *term = combine(term, &power);
        power *= base;
    }
}

fn isolate_around(p: RealPoly, centred: IntPoly, centre: &Rational, span: &Span) -> Vec<Algebraic> {
    let a = Dyadic::new(centre.numerator().clone(), 0);
    let b = Dyadic::new(centre.denominator().clone(), 0);
    let to_centred = |x: &Dyadic| &(x * &b) - &a;
    let span = Span {
        lower: span.lower.as_ref().map(to_centred),
        upper: span.upper.as_ref().map(to_centred),
    };
    let work = (p.degree() as u64).pow(2) * (centred.height() / 64 + 1);
    task::map(descartes::isolate(centred, &span), work, |root| {
        // The ends are rounded outwards, so the root stays inside. No other enters while they stay
        // within the bracket that isolated it. The map rises, so the sign at the lower end is kept.
        let outer = root.bracket();
        root.bracket_to(BITS + 4);
        let bracket = root.decide(|inner| {
            let unit = inner.width().magnitude() - b.magnitude() - 2;
            let step = &b.shifted(unit).to_rational();
            let steps_below = |y: &Dyadic| (y + &a).to_rational().whole_steps(step);
            // An end that needs no rounding stays, as a root may lie extremely close to it.
            let steps_above = |y: &Dyadic| -(-&(y + &a)).to_rational().whole_steps(step);
            let moved = Bracket {
                lower: Dyadic::new(steps_below(&inner.lower), unit),
                upper: Dyadic::new(steps_above(&inner.upper), unit),
                lower_sign: inner.lower_sign,
            };
            let is_isolating =
                outer.lower <= to_centred(&moved.lower) && to_centred(&moved.upper) <= outer.upper;
            let is_narrow = moved.lower.sign() == moved.upper.sign() && moved.accuracy() >= BITS;
            (is_isolating && is_narrow).then_some(moved)
        });
        Algebraic::new(p.clone(), bracket, None, Evaluator::default())
    })
}

#[cfg(test)]
mod tests;
