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
    let word_exponent = (u64::MAX >> 1).ilog(prime.0.into());
    let word = WordModulus(u64::from(prime.0).pow(word_exponent));
    let image = modular::residues(p, word.0);
    let work = 12 * (roots.len() * p.degree()) as u64;
    let mut roots = task::map(roots.to_vec(), work, |root| word.lift(&image, root.into()));
    let mut known = Image {
        modulus: word.0.into(),
        p: image.into_iter().map(BigInt::from).collect(),
    };
    if !roots.is_empty() {
        let exponent = ((bits + 1) as f64 / f64::from(prime.0).log2()).ceil() as usize;
        for next in images(p, prime, word_exponent as usize, exponent) {
            let slope = known.p.derivative();
            let work = (roots.len() * p.degree()) as u64 * (next.modulus.bits() / 64 + 8).pow(2);
            roots = task::map(roots, work, |root| {
                root.doubled(&next.p, &slope, &known.modulus, &next.modulus)
            });
            known = next;
        }
    }
    Lifted {
        modulus: known.modulus,
        roots: roots.into_iter().map(|root| root.value).collect(),
    }
}

/// `Image` is a polynomial modulo a power of a prime.
struct Image {
    modulus: BigInt,
    p: IntPoly,
}

/// Returns the images on the way up from one exponent to another. Each exponent is at most twice the
/// one before, and they are found from the top, so that the last and dearest step is no longer than
/// it must be.
fn images(p: &IntPoly, prime: Prime, from: usize, mut exponent: usize) -> Vec<Image> {
    let mut images: Vec<Image> = Vec::new();
    while exponent > from {
        let modulus = BigInt::from(prime.0).power(exponent);
        let longer = images.last().map_or(p, |image| &image.p);
        let p = longer.map(|c| integer::div_rem(c, &modulus).1);
        images.push(Image { modulus, p });
        exponent = exponent.div_ceil(2);
    }
    images.reverse();
    images
}

/// `ModularRoot` is a root modulo m, with 1/p′ there modulo at least √m.
struct ModularRoot {
    value: BigInt,
    inverse_slope: BigInt,
}

impl ModularRoot {
    /// Lifts the root from `modulus` to `next`, which divides its square.
    fn doubled(self, p: &IntPoly, slope: &IntPoly, modulus: &BigInt, next: &BigInt) -> Self {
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
            value: (&self.value - at_root(p, next) * &inverse_slope).mod_floor(next),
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
