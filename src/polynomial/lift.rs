//! Rebuilding an integer polynomial from its images modulo primes, each known only up to a factor.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::IntPoly;
use super::modular::Prime;
use crate::number::{Rational, Ring, integer};

/// Beyond this length of the modulus, Euclid's algorithm costs more than ending early could save.
const LONGEST_RECONSTRUCTION: u64 = 30_000;

/// `Lift` rebuilds a polynomial, made monic, by Chinese remaindering.
pub struct Lift {
    /// This is a multiple of the true leading coefficient.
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
        let scale = prime.inverse(image[image.len() - 1]);
        let step = prime.inverse(prime.reduce(&self.modulus));
        self.residues.resize(image.len(), BigInt::zero());
        for (c, &residue) in self.residues.iter_mut().zip(image) {
            let difference = prime.times(residue, scale) + prime.0 - prime.reduce(c);
            *c += &self.modulus * prime.times(difference, step);
        }
        self.modulus *= prime.0;
        self.primes += 1;
    }

    /// Guesses the polynomial, made primitive and with a positive leading coefficient. With enough
    /// primes the guess is right, and before that there is seldom one. The true leading coefficient
    /// may be far shorter than its known multiple, so now and then it is looked for.
    pub fn guess(&self) -> Option<IntPoly> {
        let mut candidate = self.cleared_by(&self.leading);
        if candidate.is_none() && self.primes.is_power_of_two() {
            candidate = self.cleared_by(&self.common_denominator()?);
        }
        Some(candidate?.primitive().part.with_positive_lead())
    }

    /// Guesses as [`guess`](Self::guess) does, where 0 is the only known multiple of the leading
    /// coefficient.
    pub fn guess_without_lead(&self) -> Option<IntPoly> {
        self.cleared_by(&self.common_denominator()?)
    }

    /// Multiplies the residues by `factor`, if every product is well short of the modulus.
    fn cleared_by(&self, factor: &BigInt) -> Option<IntPoly> {
        if factor.bits() >= self.modulus.bits() {
            return None;
        }
        self.residues
            .iter()
            .map(|c| self.short_product(c, factor))
            .collect()
    }

    /// Returns the residue of least size, if that is well short of the modulus.
    fn short_product(&self, c: &BigInt, factor: &BigInt) -> Option<BigInt> {
        let product = c.times(factor).mod_floor(&self.modulus);
        let is_short = |n: &BigInt| n.bits() + 8 <= self.modulus.bits();
        if is_short(&product) {
            return Some(product);
        }
        let negative = product - &self.modulus;
        is_short(&negative).then_some(negative)
    }

    fn common_denominator(&self) -> Option<BigInt> {
        let mut common = BigInt::one();
        for c in &self.residues {
            if self.short_product(c, &common).is_some() {
                continue;
            }
            let residue = c.times(&common).mod_floor(&self.modulus);
            let fraction = reconstruct(&residue, &self.modulus)?;
            common *= fraction.denominator();
            // The true leading coefficient divides its known multiple.
            self.leading.divided(&common)?;
        }
        Some(common)
    }
}

/// Looks for a short fraction with this residue. A fraction much shorter than the modulus shows as
/// the largest quotient in Euclid's algorithm.
pub fn reconstruct(residue: &BigInt, modulus: &BigInt) -> Option<Rational> {
    let mut r = modulus.clone();
    let mut next_r = residue.clone();
    let mut t = BigInt::zero();
    let mut next_t = BigInt::one();
    let mut largest = 10;
    let mut best = None;
    // No later quotient is longer than the remainder.
    while r.bits() > largest && !next_r.is_zero() && modulus.bits() < LONGEST_RECONSTRUCTION {
        crate::task::checkpoint();
        let (quotient, remainder) = r.div_rem(&next_r);
        if quotient.bits() > largest {
            largest = quotient.bits();
            best = Some((next_r.clone(), next_t.clone()));
        }
        t -= quotient * &next_t;
        r = next_r;
        next_r = remainder;
        std::mem::swap(&mut t, &mut next_t);
    }
    // If the two shared a factor, the fraction would no longer match the residue, and count for the
    // wrong root.
    let (numerator, denominator) = best.filter(|(a, b)| integer::gcd(a, b).is_one())?;
    Some(Rational::coprime(numerator, denominator))
}
