//! The subresultants of two polynomials in one parameter, kept for use at every value of it.

use std::cell::OnceCell;

use super::counter::Symbolic;
use super::principal::Sequence;
use crate::number::Ring;
use crate::polynomial::RealPoly;
use crate::polynomial::constant::Sylvester;

/// From this degree of the second polynomial, images modulo primes are the faster way.
const LEAST_DEGREE_FOR_IMAGES: usize = 3;

pub struct PairSequence {
    pub pair: [Symbolic; 2],
    /// These are the principal coefficients, as in a [`Sequence`].
    pub principal: Vec<RealPoly>,
    /// This is there if it gave the principal coefficients.
    matrix: Option<Sylvester>,
    /// This is worked out only for what the matrix does not give.
    plain: OnceCell<Sequence<RealPoly>>,
    gcds: Vec<OnceCell<Symbolic>>,
}

impl PairSequence {
    pub fn new(pair: [Symbolic; 2]) -> Self {
        let mut sequence = Self {
            gcds: vec![OnceCell::new(); pair[0].degree() + 1],
            pair,
            principal: Vec::new(),
            matrix: None,
            plain: OnceCell::new(),
        };
        let [p, q] = &sequence.pair;
        if q.degree() >= LEAST_DEGREE_FOR_IMAGES
            && let Some(matrix) = Sylvester::new(p, q)
            && let Some(lower) = matrix.principal()
        {
            sequence.principal.push(p.leading().clone());
            let above_q = p.degree() - q.degree();
            sequence.principal.resize(above_q, RealPoly::integer(0));
            sequence.principal.extend(lower);
            sequence.matrix = Some(matrix);
        } else {
            sequence.principal = sequence.plain().principal.clone();
        }
        sequence
    }

    /// Returns the gcd at the values where this is the last principal coefficient that is not 0.
    pub fn gcd(&self, index: usize) -> &Symbolic {
        self.gcds[index].get_or_init(|| without_content(self.member(index)))
    }

    /// Returns what [`Sequence::member`] does, for a principal coefficient that is not 0.
    fn member(&self, index: usize) -> Symbolic {
        let [p, _] = &self.pair;
        if index == 0 {
            return p.clone();
        }
        if let Some(matrix) = &self.matrix
            && let Some(member) = matrix.member(p.degree() - index)
        {
            return member;
        }
        self.plain().member(index)
    }

    fn plain(&self) -> &Sequence<RealPoly> {
        let [p, q] = &self.pair;
        self.plain.get_or_init(|| Sequence::new(p, q))
    }
}

/// Divides out what all the coefficients share. It divides the leading one, so it is not 0 where
/// the gcd is used. It is most of a repeated factor's subresultant, and would be raised to a high
/// power in the next sequence.
pub fn without_content(p: Symbolic) -> Symbolic {
    let mut content = p.leading().clone();
    for (_, c) in p.terms() {
        if content.degree() > 0 {
            content = content.common_factor(c);
        }
    }
    if content.degree() > 0 {
        return without_number(p.map(|c| c.over(&content)));
    }
    without_number(p)
}

fn without_number(p: Symbolic) -> Symbolic {
    let mut numbers = Vec::new();
    for c in p.coefficients() {
        numbers.extend_from_slice(c.constants().coefficients());
    }
    let all: RealPoly = numbers.into_iter().collect();
    let number = RealPoly::from(all.normalised().content);
    p.map(|c| c.over(&number))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polynomial::{IntPoly, Poly, Polynomial};
    use crate::testing::{self, for_seeds};

    /// Returns a polynomial with many zeros, so that gaps and special values are common.
    fn symbolic(rng: &mut fastrand::Rng, degree: usize) -> Symbolic {
        let mut coefficients: Vec<IntPoly> = Vec::new();
        for _ in 0..degree {
            let terms = 0..rng.usize(..4) * usize::from(rng.bool());
            coefficients.push(terms.map(|_| rng.i8(-4..5).into()).collect());
        }
        coefficients.push(IntPoly::new(vec![
            rng.i8(-8..0).into(),
            rng.i8(0..2).into(),
        ]));
        coefficients.into_iter().map(RealPoly::from).collect()
    }

    /// Returns whether the sequence came from images.
    fn assert_like_plain(p: &Symbolic, q: &Symbolic) -> bool {
        let quick = PairSequence::new([p.clone(), q.clone()]);
        let plain = Sequence::new(p, q);
        assert_eq!(quick.principal, plain.principal);
        for index in 0..=p.degree() {
            if !plain.principal[index].is_zero() {
                assert_eq!(quick.member(index), plain.member(index));
            }
        }
        quick.plain.get().is_none()
    }

    #[test]
    fn images_give_the_plain_sequence() {
        for_seeds(200, |rng| {
            let [degree, shared] = [rng.usize(4..8), rng.usize(..2)];
            let lower = rng.usize(3..degree);
            let bits = rng.u64(1..100);
            let long = RealPoly::from(testing::dense(rng, 1, bits));
            let common = symbolic(rng, shared);
            let p = symbolic(rng, degree).plus(&Poly::new(vec![long]));
            let q = symbolic(rng, lower);
            assert!(assert_like_plain(&p.product(&common), &q.product(&common)));
        });
    }

    #[test]
    fn images_over_constants_give_the_plain_sequence() {
        let shifts = [
            "sqrt(2)x + 1",
            "x - 1000pi^3",
            "cbrt(1009)x + 1/pi",
            "sqrt(900 + sqrt(2))x + sqrt(3)",
            "x/(1 + e) + sqrt(e^3 + 77)",
        ];
        for_seeds(30, |rng| {
            let shift = Polynomial::with_constants(shifts[rng.usize(..shifts.len())]).unwrap();
            let mut term = vec![RealPoly::integer(0); rng.usize(..4)];
            term.push(shift.body);
            let p = symbolic(rng, 4).plus(&Poly::new(term));
            assert!(assert_like_plain(&p, &p.derivative()));
        });
    }

    #[test]
    fn a_radical_that_lies_in_the_field_below_it_gives_the_plain_sequence() {
        // The cube root is 1 + √2, so these share a root that their forms do not show.
        let number = |text| Polynomial::with_constants(text).unwrap().body;
        let linear = |text| Poly::new(vec![number(text), RealPoly::integer(1)]);
        for_seeds(3, |rng| {
            let p = symbolic(rng, 3).product(&linear("x + cbrt(7 + 5sqrt(2))"));
            let q = symbolic(rng, 2).product(&linear("x + 1 + sqrt(2)"));
            assert_like_plain(&p, &q);
        });
    }
}
