//! The gcd of polynomials over the constants, from its images modulo primes.
//!
//! A repeated factor is mostly as short as it was typed, while the remainders on the way to it are
//! very long. So the work here follows the length of the gcd. One image bounds its degree, and a
//! guess of that degree which divides both polynomials is the gcd.

use super::form::{Constant, Transcendental};
use super::fraction::{Fraction, common_letter};
use super::image::{Image, Tower};
use super::interpolate::{Functions, Sample, Samples};
use super::whole::Whole;
use crate::polynomial::lift::Lift;
use crate::polynomial::modular::Prime;
use crate::polynomial::{IntPoly, Poly};

/// A gcd that takes more values of π than this is left to subresultants.
const MOST_POINTS: usize = 400;

/// A gcd that takes more primes than this is left to subresultants.
const MOST_PRIMES: usize = 512;

/// Returns distinct values for π or e. Any would be sound, and these are seldom unlucky.
fn points(prime: Prime) -> impl Iterator<Item = u32> {
    (1..=MOST_POINTS as u32).map(move |n| prime.inverse(1_234_567 + n))
}

struct Pair {
    polynomials: [Vec<Whole>; 2],
    tower: Tower,
    letter: Option<Transcendental>,
}

/// `Shape` says how the coefficients of [`Functions`] lie in one list: each numerator in a slot of
/// the same length, and then the denominator.
#[derive(Clone, Copy, PartialEq)]
struct Shape {
    numerators: usize,
    slot: usize,
    denominator: usize,
}

impl Pair {
    fn new(a: &Poly<Constant>, b: &Poly<Constant>) -> Option<Self> {
        let a = a.row()?;
        let b = b.row()?;
        Some(Self {
            letter: common_letter([a.letter, b.letter]).ok()?,
            tower: Tower::of(a.above.iter().chain(&b.above))?,
            polynomials: [a.above, b.above],
        })
    }

    fn gcd_at(&self, prime: Prime, point: u32) -> Option<Vec<Vec<u32>>> {
        let [a, b] = &self.polynomials;
        Image::new(&self.tower, prime, point, 1).gcd([a, b])
    }

    /// Returns the coordinates of the monic gcd modulo a prime, if it has this degree there.
    fn gcd_modulo(&self, prime: Prime, degree: usize) -> Option<Functions> {
        let mut samples = Samples::new(prime);
        for point in points(prime) {
            let image = self.gcd_at(prime, point)?;
            if image.len() != degree + 1 {
                return None;
            }
            let sample = samples.add(point, image.concat());
            if sample == Sample::Foretold || self.letter.is_none() {
                return Some(samples.functions());
            }
        }
        None
    }

    /// Returns the first guess at the gcd that passes the test.
    fn lifted(
        &self,
        degree: usize,
        is_right: impl Fn(&Poly<Constant>) -> bool,
    ) -> Option<Poly<Constant>> {
        let mut lift = Lift::new(0.into());
        let mut first_shape = None;
        for prime in Prime::descending().take(MOST_PRIMES) {
            let functions = self.gcd_modulo(prime, degree)?;
            let shape = Shape {
                numerators: functions.numerators.len(),
                slot: functions.numerators.first()?.len(),
                denominator: functions.denominator.len(),
            };
            if *first_shape.get_or_insert(shape) != shape || shape.denominator == 0 {
                return None;
            }
            let mut image = functions.numerators.concat();
            image.extend(functions.denominator);
            // A guess is worth the exact test only once another prime agrees with it.
            if let Some(guess) = lift.guess_without_lead()
                && is_proportional(prime, &prime.image(&guess), &image)
            {
                return Some(self.assemble(&guess, shape, degree)).filter(is_right);
            }
            lift.absorb(prime, &image);
        }
        None
    }

    fn assemble(&self, list: &IntPoly, shape: Shape, degree: usize) -> Poly<Constant> {
        let (above, below) = list.coefficients().split_at(shape.numerators * shape.slot);
        let below = IntPoly::new(below.to_vec());
        let leaf = |slot: &[_]| Whole::Leaf(IntPoly::new(slot.to_vec()));
        let leaves: Vec<Whole> = above.chunks(shape.slot).map(leaf).collect();
        let coefficient = |coordinates| {
            Fraction::new(self.tower.assemble(coordinates), below.clone(), self.letter).into()
        };
        let coefficients = leaves.chunks(leaves.len() / (degree + 1));
        coefficients.map(coefficient).collect()
    }
}

/// Tests whether two lists that are not empty are multiples of each other.
fn is_proportional(prime: Prime, a: &[u32], b: &[u32]) -> bool {
    let last = a.len() - 1;
    let agree = |(&x, &y): (&u32, &u32)| prime.times(x, b[last]) == prime.times(y, a[last]);
    a.len() == b.len() && a.iter().zip(b).all(agree)
}

impl Poly<Constant> {
    /// Returns the monic gcd of two non-zero polynomials, unless the images fail to show it.
    pub(super) fn gcd_by_images(&self, other: &Self) -> Option<Self> {
        let pair = Pair::new(self, other)?;
        let prime = Prime::LARGEST;
        let degree = pair.gcd_at(prime, points(prime).next()?)?.len() - 1;
        if degree == 0 {
            return Some(Self::one());
        }
        let [lower, higher] = if self.degree() <= other.degree() {
            [self, other]
        } else {
            [other, self]
        };
        if degree == lower.degree() {
            let monic = lower.monic();
            return higher.clone().modulo(&monic).is_zero().then_some(monic);
        }
        // Subresultants are quick if they have just one short division to do.
        if degree + 2 >= higher.degree() {
            return None;
        }
        pair.lifted(degree, |guess| {
            let divides = |p: &Self| p.clone().modulo(guess).is_zero();
            let is_monic = guess.degree() == degree && guess.leading().is_one();
            is_monic && divides(self) && divides(other)
        })
    }
}
