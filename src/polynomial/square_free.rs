//! Splitting a polynomial by the multiplicity of its roots, with Yun's algorithm.

use super::gcd::Gcd;
use super::lift::Lift;
use super::modular::Prime;
use super::{IntPoly, Poly};
use crate::number::{Ring, balanced};

/// `Factor` is a polynomial, and the power to which it divides the polynomial that it came from.
#[derive(Clone, Debug, PartialEq)]
pub struct Factor<P> {
    pub polynomial: P,
    pub multiplicity: usize,
}

impl<P> Factor<P> {
    pub fn as_ref(&self) -> Factor<&P> {
        Factor {
            polynomial: &self.polynomial,
            multiplicity: self.multiplicity,
        }
    }

    pub fn map<Q>(self, apply: impl Fn(P) -> Q) -> Factor<Q> {
        Factor {
            polynomial: apply(self.polynomial),
            multiplicity: self.multiplicity,
        }
    }
}

/// Returns coprime, square-free, non-constant factors whose powers multiply to `p`, up to a
/// constant. A root at 0 comes as the factor x, so no other factor vanishes there.
pub fn square_free_factors(p: &IntPoly) -> Vec<Factor<IntPoly>> {
    apart_from_zero(p, from_images)
}

/// Does what [`square_free_factors`] does, over any ring that has a gcd.
pub fn factors_by<R: Ring>(
    p: &Poly<R>,
    gcd: fn(&Poly<R>, &Poly<R>) -> Gcd<Poly<R>>,
) -> Vec<Factor<Poly<R>>> {
    apart_from_zero(p, |p| by_gcds(p, gcd))
}

fn apart_from_zero<R: Ring>(
    p: &Poly<R>,
    split: impl Fn(Poly<R>) -> Vec<Factor<Poly<R>>>,
) -> Vec<Factor<Poly<R>>> {
    let zeros = p.terms().next().map_or(0, |(power, _)| power);
    let mut factors = Vec::new();
    if zeros > 0 {
        factors.push(Factor {
            polynomial: [0, 1].into_iter().map(R::integer).collect(),
            multiplicity: zeros,
        });
    }
    if p.degree() > zeros {
        let rest = Poly::new(p.coefficients()[zeros..].to_vec());
        // Distinct roots of q other than 0 have distinct kth roots, so q(xᵏ) splits as q does.
        let stride = rest.stride();
        if stride == 1 {
            factors.extend(split(rest));
        } else {
            for factor in split(rest.deflated(stride)) {
                factors.push(factor.map(|q| q.inflated(stride)));
            }
        }
    }
    factors
}

/// Splits p by multiplicity. The repeated factors are guessed from their images modulo primes, and
/// one exact division proves them all: p is then a product of powers whose images are square-free
/// and coprime, and have lost no degree. So the factors are such too.
fn from_images(p: IntPoly) -> Vec<Factor<IntPoly>> {
    let mut shape = Vec::new();
    let mut lifts = Vec::new();
    let distinct_roots =
        |shape: &[Factor<usize>]| shape.iter().map(|factor| factor.polynomial).sum::<usize>();
    for prime in Prime::descending().filter(|prime| prime.reduce(p.leading()) != 0) {
        let images = factors_modulo(prime, prime.image(&p));
        let repeated = || images.iter().filter(|image| image.multiplicity > 1);
        if repeated().next().is_none() {
            return vec![Factor {
                polynomial: p,
                multiplicity: 1,
            }];
        }
        // Modulo an unlucky prime, roots can only merge.
        let degrees: Vec<_> = images
            .iter()
            .map(|image| image.as_ref().map(|image| image.len() - 1))
            .collect();
        if distinct_roots(&degrees) < distinct_roots(&shape) {
            continue;
        }
        if degrees != shape {
            lifts = repeated()
                .map(|image| image.as_ref().map(|_| Lift::new(p.leading().clone())))
                .collect();
            shape = degrees;
        }
        for (lift, image) in lifts.iter_mut().zip(repeated()) {
            lift.polynomial.absorb(prime, &image.polynomial);
        }
        let guess = |lift: &Factor<Lift>| {
            Some(Factor {
                polynomial: lift.polynomial.guess()?,
                multiplicity: lift.multiplicity,
            })
        };
        let guesses: Option<Vec<_>> = lifts.iter().map(guess).collect();
        if let Some(mut factors) = guesses
            && let Some(simple) = cofactor(&p, &factors)
        {
            if simple.degree() > 0 {
                let polynomial = simple.primitive().part.with_positive_lead();
                factors.insert(
                    0,
                    Factor {
                        polynomial,
                        multiplicity: 1,
                    },
                );
            }
            return factors;
        }
    }
    unreachable!("the primes below 2³¹ carry more bits than any coefficient")
}

/// Returns p over the powers of these factors, if they divide it.
fn cofactor(p: &IntPoly, factors: &[Factor<IntPoly>]) -> Option<IntPoly> {
    // The powers of a wrong guess could be far longer than p. Their leading coefficients nearly
    // always tell.
    let leading_bits = |factor: &Factor<IntPoly>| {
        (factor.polynomial.leading().bits() - 1) * factor.multiplicity as u64
    };
    if factors.iter().map(leading_bits).sum::<u64>() >= p.leading().bits() {
        return None;
    }
    let powers: Vec<IntPoly> = factors
        .iter()
        .map(|factor| factor.polynomial.power(factor.multiplicity))
        .collect();
    p.divided(&balanced(&powers, IntPoly::times)?)
}

/// Does what [`by_gcds`] does, modulo a prime above the degree.
fn factors_modulo(prime: Prime, p: Vec<u32>) -> Vec<Factor<Vec<u32>>> {
    let mut factors = Vec::new();
    let mut multiplicity = 0;
    let mut right = prime.derivative(&p);
    let mut left = p;
    while left.len() > 1 {
        let divisor = prime.gcd(left.clone(), right.clone());
        if multiplicity == 0 && divisor.len() == 1 {
            return vec![Factor {
                polynomial: left,
                multiplicity: 1,
            }];
        }
        left = prime.quotient(left, &divisor);
        right = prime.difference(prime.quotient(right, &divisor), &prime.derivative(&left));
        if multiplicity > 0 && divisor.len() > 1 {
            factors.push(Factor {
                polynomial: divisor,
                multiplicity,
            });
        }
        multiplicity += 1;
    }
    factors
}

fn by_gcds<R: Ring>(
    p: Poly<R>,
    gcd: fn(&Poly<R>, &Poly<R>) -> Gcd<Poly<R>>,
) -> Vec<Factor<Poly<R>>> {
    let mut split = gcd(&p, &p.derivative());
    if split.divisor.degree() == 0 {
        return vec![Factor {
            polynomial: p,
            multiplicity: 1,
        }];
    }
    let mut factors = Vec::new();
    let mut multiplicity = 0;
    while split.left.degree() > 0 {
        multiplicity += 1;
        split = gcd(&split.left, &split.right.minus(&split.left.derivative()));
        if split.divisor.degree() > 0 {
            factors.push(Factor {
                polynomial: split.divisor.clone(),
                multiplicity,
            });
        }
    }
    factors
}
