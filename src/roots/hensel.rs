//! Lifting simple roots modulo a prime to roots modulo a power of it, by Newton's method.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;

use crate::number::{Ring, integer};
use crate::polynomial::IntPoly;
use crate::polynomial::modular::{self, Prime};
use crate::task;

pub struct Lifted {
    pub modulus: BigInt,
    pub roots: Vec<BigInt>,
}

/// Lifts to a modulus of more than `bits` bits, and at least to the largest power that fits a word.
pub fn lift(p: &IntPoly, prime: Prime, roots: &[u32], bits: u64) -> Lifted {
    let powers = std::iter::successors(Some(1u64), |power| power.checked_mul(prime.0.into()));
    let word = WordModulus(
        powers
            .take_while(|&power| power < 1 << 63)
            .last()
            .unwrap_or(1),
    );
    let image = modular::residues(p, word.0);
    let work = 12 * (roots.len() * p.degree()) as u64;
    let mut roots = task::map(roots.to_vec(), work, |root| word.lift(&image, root.into()));
    let mut modulus = BigInt::from(word.0);
    while modulus.bits() <= bits && !roots.is_empty() {
        let square = modulus.times(&modulus);
        let reduced = p.map(|c| integer::div_rem(c, &square).1);
        let slope = reduced
            .derivative()
            .map(|c| integer::div_rem(c, &modulus).1);
        let work = (roots.len() * p.degree()) as u64 * (square.bits() / 64 + 8).pow(2);
        roots = task::map(roots, work, |root| {
            root.doubled(&reduced, &slope, &modulus, &square)
        });
        modulus = square;
    }
    Lifted {
        modulus,
        roots: roots.into_iter().map(|root| root.value).collect(),
    }
}

/// `ModularRoot` is a root modulo m, with 1/p′ there modulo at least √m.
struct ModularRoot {
    value: BigInt,
    inverse_slope: BigInt,
}

impl ModularRoot {
    fn doubled(self, p: &IntPoly, slope: &IntPoly, modulus: &BigInt, square: &BigInt) -> Self {
        let at_root = |p: &IntPoly, modulus: &BigInt| {
            let mut sum = BigInt::zero();
            for c in p.coefficients().iter().rev() {
                task::checkpoint();
                sum = integer::div_rem(&(sum.times(&self.value) + c), modulus).1;
            }
            sum
        };
        let correction = BigInt::from(2) - at_root(slope, modulus) * &self.inverse_slope;
        let inverse_slope = (correction * &self.inverse_slope).mod_floor(modulus);
        Self {
            value: (&self.value - at_root(p, square) * &inverse_slope).mod_floor(square),
            inverse_slope,
        }
    }
}

/// `WordModulus` is a modulus below 2⁶³.
#[derive(Clone, Copy)]
struct WordModulus(u64);

impl WordModulus {
    fn lift(self, p: &[u64], mut root: u64) -> ModularRoot {
        let reduce_once = |n: u64| n.min(n.wrapping_sub(self.0));
        loop {
            // This is Shoup's multiplication by a fixed factor, as in `Prime::multiply_add`.
            let prepared = ((u128::from(root) << 64) / u128::from(self.0)) as u64;
            let step = |sum: u64, c: u64| {
                let quotient = ((u128::from(sum) * u128::from(prepared)) >> 64) as u64;
                let product = sum
                    .wrapping_mul(root)
                    .wrapping_sub(quotient.wrapping_mul(self.0));
                reduce_once(reduce_once(product) + c)
            };
            let mut value = 0;
            let mut slope = 0;
            for &c in p.iter().rev() {
                slope = step(slope, value);
                value = step(value, c);
            }
            let inverse = modular::inverse(slope, self.0);
            if value == 0 {
                return ModularRoot {
                    value: root.into(),
                    inverse_slope: inverse.into(),
                };
            }
            let correction = u128::from(value) * u128::from(inverse) % u128::from(self.0);
            root = reduce_once(root + self.0 - correction as u64);
        }
    }
}
