//! The rules of Descartes and of Budan and Fourier. Each gives an upper bound on the number of
//! roots, counted with multiplicity, that is too large by an even number.

use num_bigint::BigInt;
use num_traits::One;

use crate::evaluate::Coefficients;
use crate::number::{Rational, Ring, Sign, variations};
use crate::polynomial::shift::shift_by_one;
use crate::polynomial::{IntPoly, RealPoly};
use crate::real::Point;

/// `Bounds` holds both bounds for one interval (a, b].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub descartes: Option<usize>,
    pub budan_fourier: usize,
}

impl Bounds {
    pub fn new(p: &RealPoly, a: &Point, b: &Point) -> Self {
        Self {
            descartes: descartes(p, a, b),
            budan_fourier: budan_fourier(p, a, b),
        }
    }
}

/// Returns the bound for (a, b]: the sign changes of p, p′, p″, … at a, less those at b.
pub fn budan_fourier(p: &RealPoly, a: &Point, b: &Point) -> usize {
    let derivatives = std::iter::successors(Some(p.clone()), |p| {
        (p.degree() > 0).then(|| p.derivative())
    });
    let (at_a, at_b): (Vec<_>, Vec<_>) =
        derivatives.map(|p| (a.sign_of(&p), b.sign_of(&p))).unzip();
    variations(at_a) - variations(at_b)
}

/// Returns the bound for (a, b]: the sign changes among the coefficients once (a, b) is mapped to
/// (0, ∞), plus the multiplicity of b. The whole line is split at 0. There is none if an end is
/// irrational.
pub fn descartes(p: &RealPoly, a: &Point, b: &Point) -> Option<usize> {
    let changes = |p: &RealPoly| variations(p.rounded(1).coefficients().iter().map(Sign::of));
    let up_to_and_at_zero = |p: &RealPoly| changes(p) + p.powers().first().unwrap_or(&0);
    Some(match (a, b) {
        _ if a == b => 0,
        (Point::NegativeInfinity, Point::PositiveInfinity) => {
            changes(p) + up_to_and_at_zero(&p.mirrored())
        }
        (a, Point::PositiveInfinity) => changes(&affine(p, a.rational()?, &1.into())),
        (Point::NegativeInfinity, b) => up_to_and_at_zero(&affine(p, b.rational()?, &(-1).into())),
        (a, b) => {
            let on_unit = affine(p, a.rational()?, &(b.rational()? - a.rational()?));
            up_to_and_at_zero(&affine(&on_unit.reversed(), &1.into(), &1.into()))
        }
    })
}

/// Returns a positive multiple of p(origin + step · x).
pub fn affine(p: &RealPoly, origin: &Rational, step: &Rational) -> RealPoly {
    match p.integers() {
        Some(p) if origin.is_zero() => stretched(p, step).into(),
        Some(p) => stretched(
            &shift_by_one(&stretched(p, origin), usize::MAX),
            &(step / origin),
        )
        .into(),
        None => {
            let line: RealPoly = [origin, step]
                .into_iter()
                .map(|c| c.clone().into())
                .collect();
            let mut sum = RealPoly::integer(0);
            for power in (0..=p.degree()).rev() {
                sum = sum.times(&line).plus(&p.coefficient(power).into());
            }
            sum
        }
    }
}

/// Returns a positive multiple of p(factor · x).
fn stretched(p: &IntPoly, factor: &Rational) -> IntPoly {
    let powers = |base: &BigInt| -> Vec<BigInt> {
        std::iter::successors(Some(BigInt::one()), |power| Some(power.times(base)))
            .take(p.degree() + 1)
            .collect()
    };
    let weights = powers(factor.numerator())
        .into_iter()
        .zip(powers(factor.denominator()).into_iter().rev());
    let mut coefficients = Vec::with_capacity(p.coefficients().len());
    for (c, (up, down)) in p.coefficients().iter().zip(weights) {
        crate::task::checkpoint();
        coefficients.push(c.times(&up).times(&down));
    }
    IntPoly::new(coefficients)
}
