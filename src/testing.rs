//! Seeded random polynomials, and slow, obvious arithmetic to test against.

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

use crate::number::{Rational, Sign};
use crate::polynomial::{IntPoly, Name, Polynomial};
use crate::real::Point;

/// Runs `test` once for each seed, and names the seed if it fails.
pub fn for_seeds(count: u64, mut test: impl FnMut(&mut Rng)) {
    struct Report(u64);
    impl Drop for Report {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("failed with seed {}", self.0);
            }
        }
    }
    for seed in 0..count {
        let _report = Report(seed);
        test(&mut Rng::with_seed(seed));
    }
}

pub fn poly(text: &str) -> Polynomial {
    text.parse()
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn point(text: &str) -> Point {
    text.parse().unwrap()
}

pub fn number(text: &str) -> Rational {
    point(text).rational().unwrap().clone()
}

pub fn from_integers(p: IntPoly) -> Polynomial {
    Polynomial::scaled(&1.into(), p, Name::default()).unwrap()
}

/// Returns the integer form.
pub fn whole(p: &Polynomial) -> IntPoly {
    p.body.integers().unwrap().clone()
}

/// Returns a non-zero integer of up to this many bits.
pub fn integer(rng: &mut Rng, bits: u64) -> BigInt {
    let words = (0..bits.div_ceil(32)).map(|_| rng.u32(..)).collect();
    let magnitude = (BigInt::new(num_bigint::Sign::Plus, words)
        >> (bits.next_multiple_of(32) - bits))
        .max(1.into());
    if rng.bool() { -magnitude } else { magnitude }
}

pub fn fraction(rng: &mut Rng, bits: u64) -> Rational {
    Rational::new(integer(rng, bits), integer(rng, bits))
}

pub fn dense(rng: &mut Rng, degree: usize, bits: u64) -> IntPoly {
    (0..=degree).map(|_| integer(rng, bits)).collect()
}

/// Returns a dense, sparse, lopsided, repeated or clustered polynomial, of about this degree at
/// most.
pub fn varied(rng: &mut Rng, most: usize) -> IntPoly {
    let degree = rng.usize(1..=most);
    let bits = [2, 4, 30, 150][rng.usize(..4)];
    match rng.u8(..6) {
        0 => (0..=degree)
            .map(|i| {
                if i == degree || rng.u8(..3) == 0 {
                    integer(rng, bits)
                } else {
                    0.into()
                }
            })
            .collect(),
        1 => (0..=degree)
            .map(|_| integer(rng, 3) << rng.u64(..120))
            .collect(),
        2 => {
            let repeated = dense(rng, degree / 4 + 1, 3);
            dense(rng, degree / 2, bits)
                .times(&repeated)
                .times(&repeated)
        }
        3 => {
            let roots: Vec<Rational> = (0..degree / 2 + 1).map(|_| fraction(rng, 3)).collect();
            IntPoly::with_roots(&roots).times(&dense(rng, degree / 2, 3))
        }
        4 => {
            // Roots of multiplicity up to 4 are pulled apart or off the axis by a tiny change.
            let roots: Vec<Rational> = (0..degree / 3 + 1)
                .flat_map(|_| vec![fraction(rng, 3); rng.usize(1..5)])
                .collect();
            let shift = rng.u64(10..200);
            IntPoly::with_roots(&roots)
                .map(|c| c << shift)
                .minus(&dense(rng, 0, 2))
        }
        _ => dense(rng, degree, bits),
    }
}

/// Returns the chain by long division over `BigRational`.
pub fn plain_chain(p: &Polynomial) -> Vec<Vec<BigRational>> {
    let first = p.coefficients();
    let mut next: Vec<_> = first
        .iter()
        .zip(0..)
        .skip(1)
        .map(|(c, power)| c * BigInt::from(power))
        .collect();
    let mut chain = vec![first];
    while let Some(lead) = next.last() {
        let mut remainder = chain[chain.len() - 1].clone();
        while remainder.len() >= next.len() {
            let digit = &remainder[remainder.len() - 1] / lead;
            let offset = remainder.len() - next.len();
            for (power, c) in next.iter().enumerate() {
                remainder[offset + power] -= &digit * c;
            }
            while remainder.last().is_some_and(Zero::is_zero) {
                remainder.pop();
            }
        }
        chain.push(next);
        next = remainder.into_iter().map(|c| -c).collect();
    }
    chain
}

pub fn plain_sign(coefficients: &[BigRational], x: &Rational) -> Sign {
    let x = BigRational::from(x.clone());
    let mut sum = BigRational::zero();
    for c in coefficients.iter().rev() {
        sum = sum * &x + c;
    }
    Sign::of(sum.numer())
}
