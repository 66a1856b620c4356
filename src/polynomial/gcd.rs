//! The greatest common divisor of integer polynomials, from its images modulo primes.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::IntPoly;
use super::modular::Prime;
use crate::number::{Ring, integer};

/// The primitive gcd, with a positive leading coefficient, and what it leaves of each argument.
pub struct Gcd<P = IntPoly> {
    pub divisor: P,
    pub left: P,
    pub right: P,
}

impl<P> Gcd<P> {
    pub fn map<Q>(self, apply: impl Fn(P) -> Q) -> Gcd<Q> {
        Gcd { divisor: apply(self.divisor), left: apply(self.left), right: apply(self.right) }
    }
}

/// The gcd of `a`, which must not be zero, and `b`.
///
/// Modulo a prime that divides neither leading coefficient, the gcd's degree can only be too high. So one
/// constant image proves coprimality, and a common divisor of the least degree seen is the greatest.
pub fn gcd(a: &IntPoly, b: &IntPoly) -> Gcd {
    if b.is_zero() {
        let divisor = a.clone().primitive().part.with_positive_lead();
        return Gcd { left: IntPoly::new(vec![a.leading().over(divisor.leading())]), right: b.clone(), divisor };
    }
    let mut lift: Option<Lift> = None;
    for prime in Prime::descending() {
        let (a_image, b_image) = (prime.image(a), prime.image(b));
        if a_image.last() == Some(&0) || b_image.last() == Some(&0) {
            continue;
        }
        let common = prime.gcd(a_image.clone(), b_image);
        let degree = common.len() - 1;
        if degree == 0 {
            return Gcd { divisor: IntPoly::one(), left: a.clone(), right: b.clone() };
        }
        lift.take_if(|lift| degree < lift.degree);
        let lift = lift.get_or_insert_with(|| Lift::new(a, b, degree));
        if degree == lift.degree {
            let image = match lift.target {
                Target::Divisor => common,
                Target::Cofactor => prime.quotient(a_image, &common),
            };
            lift.absorb(prime, &image);
            if let Some(found) = lift.finish(a, b) {
                return found;
            }
        }
    }
    unreachable!("the primes below 2³¹ carry more bits than any coefficient")
}

/// The lower in degree of the gcd and its cofactor is rebuilt, as it tends to have the shorter coefficients.
#[derive(Clone, Copy)]
enum Target {
    Divisor,
    Cofactor,
}

/// Chinese remaindering of the target, scaled to a known multiple of its leading coefficient.
struct Lift {
    degree: usize,
    target: Target,
    leading: BigInt,
    modulus: BigInt,
    /// Residues of least absolute value.
    coefficients: Vec<BigInt>,
}

impl Lift {
    fn new(a: &IntPoly, b: &IntPoly, degree: usize) -> Self {
        let (target, leading) = if 4 * degree > 3 * a.degree() {
            (Target::Cofactor, a.leading().clone())
        } else {
            (Target::Divisor, integer::gcd(a.leading(), b.leading()))
        };
        Self { degree, target, leading, modulus: BigInt::one(), coefficients: Vec::new() }
    }

    fn absorb(&mut self, prime: Prime, image: &[u32]) {
        let scale = prime.times(prime.reduce(&self.leading), prime.inverse(image[image.len() - 1]));
        let step = prime.inverse(prime.reduce(&self.modulus));
        self.coefficients.resize(image.len(), BigInt::zero());
        for (c, &residue) in self.coefficients.iter_mut().zip(image) {
            let digit = i64::from(prime.times(prime.times(residue, scale) + prime.0 - prime.reduce(c), step));
            *c += &self.modulus * if 2 * digit > prime.0.into() { digit - i64::from(prime.0) } else { digit };
        }
        self.modulus *= prime.0;
    }

    /// Tries the candidate once it is well short of the modulus, which an unfinished lift seldom is.
    fn finish(&self, a: &IntPoly, b: &IntPoly) -> Option<Gcd> {
        let needed = self.coefficients.iter().map(BigInt::bits).max()?.max(self.leading.bits());
        if needed + 8 > self.modulus.bits() {
            return None;
        }
        let candidate = IntPoly::new(self.coefficients.clone()).primitive().part.with_positive_lead();
        let divisor = match self.target {
            Target::Divisor => candidate,
            Target::Cofactor => a.divided(&candidate)?.primitive().part.with_positive_lead(),
        };
        Some(Gcd { left: a.divided(&divisor)?, right: b.divided(&divisor)?, divisor })
    }
}
