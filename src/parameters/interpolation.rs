//! Subresultants whose coefficients are polynomials in one parameter, from their values.
//!
//! Each coefficient is a determinant, of a known degree in the parameter. So it is enough to run
//! the sequence on plain numbers at that many consecutive values, and to interpolate. That spares
//! all products and quotients of long polynomials.

use num_bigint::BigInt;

use super::counter::Symbolic;
use super::principal::Sequence;
use crate::chain::exact_remainder;
use crate::number::Ring;
use crate::polynomial::{Constant, Poly, RealPoly, Subresultants};
use crate::task;

/// The values start here, as the smallest whole numbers are often special.
const FIRST_VALUE: i64 = 3;

/// `Number` is what the coefficients of a family can be made of.
pub trait Number: Ring {
    /// Returns the polynomial, if it is made of such numbers.
    fn coefficients_of(p: &RealPoly) -> Option<Poly<Self>>;
    fn to_real(p: Poly<Self>) -> RealPoly;
    fn sequence(p: &Poly<Self>, q: &Poly<Self>) -> Sequence<Self>;
}

impl Number for BigInt {
    fn coefficients_of(p: &RealPoly) -> Option<Poly<Self>> {
        p.integers().cloned()
    }

    fn to_real(p: Poly<Self>) -> RealPoly {
        p.into()
    }

    fn sequence(p: &Poly<Self>, q: &Poly<Self>) -> Sequence<Self> {
        Sequence::by(p, q, exact_remainder)
    }
}

impl Number for Constant {
    fn coefficients_of(p: &RealPoly) -> Option<Poly<Self>> {
        Some(p.constants().into_owned())
    }

    fn to_real(p: Poly<Self>) -> RealPoly {
        p.into()
    }

    fn sequence(p: &Poly<Self>, q: &Poly<Self>) -> Sequence<Self> {
        Sequence::by(p, q, Subresultants::plain_remainder)
    }
}

/// `Sampled` holds the sequence at the values start, start + 1, ….
pub struct Sampled<N> {
    start: i64,
    samples: Vec<Sequence<N>>,
    /// For each index of the sequence, this bounds the degree in the parameter.
    degrees: Vec<usize>,
}

impl<N: Number> Sampled<N> {
    /// Returns `None` unless all coefficients are made of such numbers. `q` must be of lower degree
    /// than `p`, and not zero.
    pub fn new(p: &Symbolic, q: &Symbolic) -> Option<Self> {
        let p = with_numbers(p)?;
        let q = with_numbers(q)?;
        let degrees = degree_bounds(&p, &q);
        let mut sampled = Self {
            start: FIRST_VALUE,
            samples: Vec::new(),
            degrees,
        };
        // A principal coefficient that is 0 at more values than its degree is 0 everywhere. So a
        // run of that many values with the same gaps has just the gaps of the symbolic sequence.
        // Only finitely many values can break a run.
        while sampled.samples.len() <= sampled.degrees[p.len() - 1] {
            task::checkpoint();
            let value = sampled.start + sampled.samples.len() as i64;
            if let Some(next) = sample(&p, &q, value)
                && sampled.has_the_gaps_of(&next)
            {
                sampled.samples.push(next);
            } else {
                sampled.start = value + 1;
                sampled.samples.clear();
            }
        }
        Some(sampled)
    }

    /// Returns what [`Sequence::principal`] would hold.
    pub fn principal(&self) -> Vec<RealPoly> {
        let coefficient = |index: usize| {
            let values = self.samples_for(index).iter();
            interpolate(
                self.start,
                values.map(|s| s.principal[index].clone()).collect(),
            )
        };
        (0..self.degrees.len()).map(coefficient).collect()
    }

    /// Returns what [`Sequence::member`] would.
    pub fn member(&self, index: usize) -> Symbolic {
        let samples = self.samples_for(index).iter();
        let members: Vec<Poly<N>> = samples.map(|s| s.member(index)).collect();
        let coefficient = |power: usize| {
            let values = members.iter().map(|member| &member.coefficients()[power]);
            interpolate(self.start, values.cloned().collect())
        };
        (0..members[0].coefficients().len())
            .map(coefficient)
            .collect()
    }

    fn has_the_gaps_of(&self, other: &Sequence<N>) -> bool {
        let Some(first) = self.samples.first() else {
            return true;
        };
        let mut pairs = first.principal.iter().zip(&other.principal);
        pairs.all(|(a, b)| a.vanishes() == b.vanishes())
    }

    fn samples_for(&self, index: usize) -> &[Sequence<N>] {
        &self.samples[..=self.degrees[index]]
    }
}

/// Returns the polynomial with these values at start, start + 1, …, by Newton's forward
/// differences.
pub fn interpolate<N: Number>(start: i64, mut values: Vec<N>) -> RealPoly {
    let take = |slot: &mut N| std::mem::replace(slot, N::integer(0));
    let mut factorial = N::integer(1);
    let mut newton = Vec::with_capacity(values.len());
    while values.iter().any(|value| !value.vanishes()) {
        task::checkpoint();
        // The first of the differences of this order gives the next term, and is used up.
        for next in (1..values.len()).rev() {
            values[next] = take(&mut values[next]).minus(&values[next - 1]);
        }
        newton.push(values.remove(0).over(&factorial));
        factorial = factorial.times(&N::integer(newton.len() as i64));
    }
    // Horner's rule multiplies out Σ newtonⱼ (k − start) ⋯ (k − start − j + 1), in place.
    for low in (0..newton.len()).rev() {
        task::checkpoint();
        let node = N::integer(start + low as i64);
        for power in low..newton.len() - 1 {
            let product = newton[power + 1].times(&node);
            newton[power] = take(&mut newton[power]).minus(&product);
        }
    }
    N::to_real(Poly::new(newton))
}

fn with_numbers<N: Number>(p: &Symbolic) -> Option<Vec<Poly<N>>> {
    p.coefficients().iter().map(N::coefficients_of).collect()
}

/// The subresultant of degree j has deg q − j rows from p, and deg p − j rows from q.
fn degree_bounds<N: Number>(p: &[Poly<N>], q: &[Poly<N>]) -> Vec<usize> {
    let [in_p, in_q] = [p, q].map(|p| p.iter().map(Poly::degree).max().unwrap_or(0));
    let missing = p.len() - q.len();
    let bound = |index: usize| in_p * index.saturating_sub(missing) + in_q * index;
    // The sequence opens with p itself.
    (0..p.len()).map(|index| bound(index).max(in_p)).collect()
}

/// Returns the sequence at one value, unless a leading coefficient is 0 there.
fn sample<N: Number>(p: &[Poly<N>], q: &[Poly<N>], value: i64) -> Option<Sequence<N>> {
    let value = N::integer(value);
    let at_value = |c: &Poly<N>| {
        let terms = c.coefficients().iter().rev();
        terms.fold(N::integer(0), |sum, term| sum.times(&value).plus(term))
    };
    let [at_p, at_q]: [Poly<N>; 2] = [p, q].map(|p| p.iter().map(at_value).collect());
    let keeps_degrees =
        at_p.coefficients().len() == p.len() && at_q.coefficients().len() == q.len();
    keeps_degrees.then(|| N::sequence(&at_p, &at_q))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polynomial::{IntPoly, Polynomial};
    use crate::testing::for_seeds;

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

    #[test]
    fn interpolation_gives_the_symbolic_sequence() {
        for_seeds(200, |rng| {
            let [degree, shared] = [rng.usize(1..7), rng.usize(..2)];
            let lower = rng.usize(..degree);
            let common = symbolic(rng, shared);
            let [p, q] = [degree, lower].map(|degree| symbolic(rng, degree).product(&common));
            assert_like_symbolic::<BigInt>(&p, &q);
        });
    }

    #[test]
    fn interpolation_over_constants_gives_the_symbolic_sequence() {
        for_seeds(30, |rng| {
            let shift = ["sqrt(2)x + 1", "x - pi", "cbrt(2)x + 1/pi"][rng.usize(..3)];
            let shift = Polynomial::with_constants(shift).unwrap().body;
            let degree = rng.usize(2..5);
            let p = symbolic(rng, degree).plus(&Poly::new(vec![shift]));
            assert!(Sampled::<BigInt>::new(&p, &p.derivative()).is_none());
            assert_like_symbolic::<Constant>(&p, &p.derivative());
        });
    }

    fn assert_like_symbolic<N: Number>(p: &Symbolic, q: &Symbolic) {
        let sampled = Sampled::<N>::new(p, q).unwrap();
        let plain = Sequence::new(p, q);
        assert_eq!(sampled.principal(), plain.principal);
        for index in 0..=p.degree() {
            assert_eq!(sampled.member(index), plain.member(index));
        }
    }
}
