//! Rebuilding an integer polynomial from its images modulo primes, each known only up to a factor.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::IntPoly;
use super::modular::Prime;
use crate::number::{Rational, Ring, integer};

/// Beyond this length of the modulus, Euclid's algorithm costs more than ending early could save.
const LONGEST_RECONSTRUCTION: u64 = 30_000;

/// Chinese remaindering of a polynomial made monic.
pub struct Lift {
    /// A multiple of the true leading coefficient.
    leading: BigInt,
    primes: usize,
    modulus: BigInt,
    residues: Vec<BigInt>,
}

impl Lift {
    pub fn new(leading: BigInt) -> Self {
        Self {
            leading,
            primes: 0,
            modulus: BigInt::one(),
            residues: Vec::new(),
        }
    }

    pub fn absorb(&mut self, prime: Prime, image: &[u32]) {
        let [scale, step] =
            [image[image.len() - 1], prime.reduce(&self.modulus)].map(|n| prime.inverse(n));
        self.residues.resize(image.len(), BigInt::zero());
        for (c, &residue) in self.residues.iter_mut().zip(image) {
            *c += &self.modulus
                * prime.times(
                    prime.times(residue, scale) + prime.0 - prime.reduce(c),
                    step,
                );
        }
        self.modulus *= prime.0;
        self.primes += 1;
    }

    /// Primitive, with a positive leading coefficient. With enough primes it is right, and before that there is seldom
    /// one. The true leading coefficient may be far shorter than its known multiple, so now and then it is looked for.
    pub fn guess(&self) -> Option<IntPoly> {
        let cleared = |factor: &BigInt| -> Option<IntPoly> {
            (factor.bits() < self.modulus.bits()).then_some(())?;
            self.residues
                .iter()
                .map(|c| self.short_product(c, factor))
                .collect()
        };
        let by_fractions = || {
            self.primes
                .is_power_of_two()
                .then(|| cleared(&self.common_denominator()?))
                .flatten()
        };
        Some(
            cleared(&self.leading)
                .or_else(by_fractions)?
                .primitive()
                .part
                .with_positive_lead(),
        )
    }

    /// The residue of least size, if that is well short of the modulus.
    fn short_product(&self, c: &BigInt, factor: &BigInt) -> Option<BigInt> {
        let product = c.times(factor).mod_floor(&self.modulus);
        let is_short = |n: &BigInt| n.bits() + 8 <= self.modulus.bits();
        if is_short(&product) {
            Some(product)
        } else {
            Some(product - &self.modulus).filter(is_short)
        }
    }

    fn common_denominator(&self) -> Option<BigInt> {
        self.residues.iter().try_fold(BigInt::one(), |common, c| {
            if self.short_product(c, &common).is_some() {
                return Some(common);
            }
            let fraction = reconstruct(&c.times(&common).mod_floor(&self.modulus), &self.modulus)?;
            Some(common * fraction.denominator())
                .filter(|common| self.leading.divided(common).is_some())
        })
    }
}

/// A fraction much shorter than the modulus shows as the largest quotient in Euclid's algorithm.
pub fn reconstruct(residue: &BigInt, modulus: &BigInt) -> Option<Rational> {
    let (mut r, mut next_r, mut t, mut next_t) = (
        modulus.clone(),
        residue.clone(),
        BigInt::zero(),
        BigInt::one(),
    );
    let (mut largest, mut best) = (10, None);
    // No later quotient is longer than the remainder.
    while r.bits() > largest && !next_r.is_zero() && modulus.bits() < LONGEST_RECONSTRUCTION {
        crate::task::checkpoint();
        let (quotient, remainder) = r.div_rem(&next_r);
        if quotient.bits() > largest {
            (largest, best) = (quotient.bits(), Some((next_r.clone(), next_t.clone())));
        }
        t -= quotient * &next_t;
        (r, next_r, t, next_t) = (next_r, remainder, next_t, t);
    }
    // If the two shared a factor, the fraction would no longer match the residue, and count for the wrong root.
    let (numerator, denominator) = best.filter(|(a, b)| integer::gcd(a, b).is_one())?;
    Some(Rational::coprime(numerator, denominator))
}
