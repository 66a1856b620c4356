//! Finding every rational root of a square-free polynomial, without factoring any integer.
//!
//! A rational root is a root modulo each prime that does not divide the leading coefficient. Each
//! round finds the roots modulo one such prime by trial, lifts the simple ones, and divides out
//! those that prove rational. The search ends with a round in which every root was simple, and was
//! either matched or lifted far enough to show that no fraction matches it.

use num_bigint::BigInt;
use num_integer::Integer;

use super::{bounds, hensel, polygon};
use crate::number::Rational;
use crate::polynomial::IntPoly;
use crate::polynomial::lift::reconstruct;
use crate::polynomial::modular::Prime;
use crate::task;

/// `Split` holds the rational roots, and the factor that has all the others.
pub struct Split {
    pub roots: Vec<Rational>,
    pub rest: IntPoly,
}

/// A long lift is dear, so this many primes are looked at first: one of them is likely to have no
/// roots at all.
const LOOKS_BEFORE_LONG_LIFT: usize = 12;

pub fn split(p: IntPoly) -> Split {
    let mut split = Split {
        roots: Vec::new(),
        rest: p,
    };
    let mut next_prime = split.rest.degree().max(100) as u32;
    let mut bits = 0;
    let mut rounds = 0;
    while split.rest.degree() > 1 {
        task::report("looking for rational roots", split.roots.len(), 0);
        let p = &split.rest;
        let looks = if bits == 0 { 1 } else { LOOKS_BEFORE_LONG_LIFT };
        let Some(found) = ModularRoots::fewest(p, &mut next_prime, looks) else {
            return split;
        };

        // Most polynomials are settled by now. In the others, guesses may spare the long lifts.
        rounds += 1;
        if rounds == 2 {
            let guesses = possible_roots(p, polygon::fractions(p));
            if !guesses.is_empty() {
                split.divide_out(guesses);
                continue;
            }
        }

        // lc · root is an integer, which a modulus above twice its size determines.
        let enough = p.leading().bits() + bounds::log_bound(p).max(0) as u64 + 2;
        let lifted = hensel::lift(p, found.prime, &found.simple, bits.min(enough));
        let decisive = lifted.modulus.bits() > enough;
        // With a short leading coefficient, one product finds all that reconstruction would.
        let is_lead_short = 2 * p.leading().bits() + 2 <= lifted.modulus.bits();
        let recognise = |residue: &BigInt| {
            if decisive || is_lead_short {
                Some(times_leading(p, residue, &lifted.modulus))
            } else {
                reconstruct(residue, &lifted.modulus)
            }
        };
        let candidates = lifted.roots.iter().filter_map(recognise).collect();
        let candidates = possible_roots(p, candidates);

        let before = split.roots.len();
        split.divide_out(candidates);
        let matched = split.roots.len() - before;
        if found.repeated == 0 && (decisive || matched == found.simple.len()) {
            return split;
        }
        match matched {
            0 if decisive || found.simple.is_empty() => next_prime += next_prime / 2,
            0 => bits = 4 * lifted.modulus.bits(),
            _ => {}
        }
    }
    if let [constant, slope] = split.rest.coefficients() {
        split.roots.push(Rational::new(-constant, slope.clone()));
        split.rest = IntPoly::one();
    }
    split
}

/// Drops nearly all the candidates that are no roots, without long arithmetic.
fn possible_roots(p: &IntPoly, candidates: Vec<Rational>) -> Vec<Rational> {
    if candidates.is_empty() {
        return candidates;
    }
    Prime::LARGEST.possible_roots(&Prime::LARGEST.image(p), candidates)
}

impl Split {
    /// Keeps the candidates that are roots, as exact division proves.
    fn divide_out(&mut self, mut candidates: Vec<Rational>) {
        if candidates.is_empty() {
            return;
        }
        if let Some(rest) = self.rest.divided(&IntPoly::with_roots(&candidates)) {
            self.rest = rest;
            self.roots.append(&mut candidates);
        } else if candidates.len() > 1 {
            self.divide_out(candidates.split_off(candidates.len() / 2));
            self.divide_out(candidates);
        }
    }
}

struct ModularRoots {
    prime: Prime,
    simple: Vec<u32>,
    repeated: usize,
}

impl ModularRoots {
    /// Returns the best of the next `looks` usable primes, or `None` if one of them has no roots.
    fn fewest(p: &IntPoly, next_prime: &mut u32, looks: usize) -> Option<Self> {
        let usable = Prime::ascending(*next_prime).filter(|prime| prime.reduce(p.leading()) != 0);
        let mut found = Vec::new();
        for prime in usable.take(looks) {
            *next_prime = prime.0 + 1;
            let roots = Self::new(p, prime);
            if roots.simple.is_empty() && roots.repeated == 0 {
                return None;
            }
            found.push(roots);
        }
        found
            .into_iter()
            .min_by_key(|found| (found.repeated, found.simple.len()))
    }

    fn new(p: &IntPoly, prime: Prime) -> Self {
        let image = prime.image(p);
        let slope = prime.derivative(&image);
        let all: Vec<u32> = (0..prime.0).collect();
        let roots: Vec<u32> = all
            .chunks(1024)
            .flat_map(|points| zeros_among(prime, &image, points))
            .collect();
        let repeated = zeros_among(prime, &slope, &roots);
        let simple = roots
            .into_iter()
            .filter(|root| repeated.binary_search(root).is_err())
            .collect();
        Self {
            prime,
            simple,
            repeated: repeated.len(),
        }
    }
}

fn zeros_among(prime: Prime, p: &[u32], points: &[u32]) -> Vec<u32> {
    points
        .iter()
        .zip(prime.values(p, points))
        .filter(|&(_, value)| value == 0)
        .map(|(&x, _)| x)
        .collect()
}

fn times_leading(p: &IntPoly, residue: &BigInt, modulus: &BigInt) -> Rational {
    let mut product = (residue * p.leading()).mod_floor(modulus);
    if &product * 2 > *modulus {
        product -= modulus;
    }
    Rational::new(product, p.leading().clone())
}
