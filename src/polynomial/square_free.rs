//! Splitting a polynomial by the multiplicity of its roots, with Yun's algorithm.

use super::gcd::{Gcd, gcd};
use super::{IntPoly, Poly};
use crate::number::Ring;

/// A square-free polynomial whose roots all have one multiplicity in the polynomial that it came from.
pub struct Factor<P> {
    pub polynomial: P,
    pub multiplicity: usize,
}

impl<P> Factor<P> {
    pub fn map<Q>(self, apply: impl Fn(P) -> Q) -> Factor<Q> {
        Factor { polynomial: apply(self.polynomial), multiplicity: self.multiplicity }
    }
}

/// Coprime, non-constant factors whose powers multiply to `p`, up to a constant. A root at 0 comes as the
/// factor x, so no other factor vanishes there.
pub fn square_free_factors(p: &IntPoly) -> Vec<Factor<IntPoly>> {
    factors_by(p, gcd)
}

/// The same over any ring that has a gcd.
pub fn factors_by<R: Ring>(p: &Poly<R>, gcd: fn(&Poly<R>, &Poly<R>) -> Gcd<Poly<R>>) -> Vec<Factor<Poly<R>>> {
    let mut factors = Vec::new();
    let zeros = p.terms().next().map_or(0, |(power, _)| power);
    if zeros > 0 {
        factors.push(Factor { polynomial: [0, 1].into_iter().map(R::integer).collect(), multiplicity: zeros });
    }
    let p = Poly::new(p.coefficients()[zeros..].to_vec());
    if p.degree() == 0 {
        return factors;
    }
    let mut split = gcd(&p, &p.derivative());
    if split.divisor.degree() == 0 {
        factors.push(Factor { polynomial: p, multiplicity: 1 });
        return factors;
    }
    let mut multiplicity = 0;
    while split.left.degree() > 0 {
        multiplicity += 1;
        split = gcd(&split.left, &split.right.minus(&split.left.derivative()));
        if split.divisor.degree() > 0 {
            factors.push(Factor { polynomial: split.divisor.clone(), multiplicity });
        }
    }
    factors
}
