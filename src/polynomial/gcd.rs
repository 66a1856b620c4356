//! The greatest common divisor of integer polynomials, from its images modulo primes.

use super::IntPoly;
use super::lift::Lift;
use super::modular::Prime;
use crate::number::{Ring, integer};

/// `Gcd` holds the primitive gcd, with a positive leading coefficient, and what it leaves of each
/// argument.
pub struct Gcd<P = IntPoly> {
    pub divisor: P,
    pub left: P,
    pub right: P,
}

impl<P> Gcd<P> {
    pub fn map<Q>(self, apply: impl Fn(P) -> Q) -> Gcd<Q> {
        Gcd {
            divisor: apply(self.divisor),
            left: apply(self.left),
            right: apply(self.right),
        }
    }
}

/// Returns the gcd of `a`, which must not be zero, and `b`.
///
/// Modulo a prime that divides neither leading coefficient, the gcd's degree can only be too high.
/// So one constant image proves coprimality, and a common divisor of the least degree seen is the
/// greatest.
pub fn gcd(a: &IntPoly, b: &IntPoly) -> Gcd {
    if b.is_zero() {
        let divisor = a.clone().primitive().part.with_positive_lead();
        return Gcd {
            left: IntPoly::new(vec![a.leading().over(divisor.leading())]),
            right: b.clone(),
            divisor,
        };
    }
    let mut attempt: Option<Attempt> = None;
    for prime in Prime::descending() {
        let a_image = prime.image(a);
        let b_image = prime.image(b);
        if a_image.last() == Some(&0) || b_image.last() == Some(&0) {
            continue;
        }
        let common = prime.gcd(a_image.clone(), b_image);
        let degree = common.len() - 1;
        if degree == 0 {
            return Gcd {
                divisor: IntPoly::one(),
                left: a.clone(),
                right: b.clone(),
            };
        }
        if attempt
            .as_ref()
            .is_some_and(|attempt| degree < attempt.degree)
        {
            attempt = None;
        }
        let attempt = attempt.get_or_insert_with(|| Attempt::new(a, b, degree));
        if degree == attempt.degree {
            let image = match attempt.target {
                Target::Divisor => common,
                Target::Cofactor => prime.quotient(a_image, &common),
            };
            attempt.lift.absorb(prime, &image);
            if let Some(found) = attempt.finish(a, b) {
                return found;
            }
        }
    }
    unreachable!("the primes below 2³¹ carry more bits than any coefficient")
}

/// The lower in degree of the gcd and its cofactor is rebuilt, as it tends to have the shorter
/// coefficients.
#[derive(Clone, Copy)]
enum Target {
    Divisor,
    Cofactor,
}

/// `Attempt` holds the images in which the gcd has one degree.
struct Attempt {
    degree: usize,
    target: Target,
    lift: Lift,
}

impl Attempt {
    fn new(a: &IntPoly, b: &IntPoly, degree: usize) -> Self {
        let (target, leading) = if 4 * degree > 3 * a.degree() {
            (Target::Cofactor, a.leading().clone())
        } else {
            (Target::Divisor, integer::gcd(a.leading(), b.leading()))
        };
        Self {
            degree,
            target,
            lift: Lift::new(leading),
        }
    }

    fn finish(&self, a: &IntPoly, b: &IntPoly) -> Option<Gcd> {
        let candidate = self.lift.guess()?;
        let divisor = match self.target {
            Target::Divisor => candidate,
            Target::Cofactor => a.divided(&candidate)?.primitive().part.with_positive_lead(),
        };
        Some(Gcd {
            left: a.divided(&divisor)?,
            right: b.divided(&divisor)?,
            divisor,
        })
    }
}
