//! Subresultants whose coefficients are integer polynomials in one parameter, from their values.
//!
//! Each coefficient is a determinant, of a known degree in the parameter. So it is enough to run
//! the sequence on plain integers at that many consecutive values, and to interpolate. That spares
//! all products and quotients of long polynomials.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::counter::Symbolic;
use super::principal::Sequence;
use crate::chain::exact_remainder;
use crate::number::Ring;
use crate::polynomial::{IntPoly, Poly, RealPoly};
use crate::task;

/// The values start here, as the smallest whole numbers are often special.
const FIRST_VALUE: i64 = 3;

/// `Sampled` holds the sequence at the values start, start + 1, ….
pub struct Sampled {
    start: i64,
    samples: Vec<Sequence<BigInt>>,
    /// For each index of the sequence, this bounds the degree in the parameter.
    degrees: Vec<usize>,
}

impl Sampled {
    /// Returns `None` unless all coefficients are integers. `q` must be of lower degree than `p`,
    /// and not zero.
    pub fn new(p: &Symbolic, q: &Symbolic) -> Option<Self> {
        let p = with_integers(p)?;
        let q = with_integers(q)?;
        let degrees = degree_bounds(&p, &q);
        let mut sampled = Self {
            start: FIRST_VALUE,
            samples: Vec::new(),
            degrees,
        };
        // A principal coefficient that is 0 at more values than its degree is 0 everywhere. So a run
        // of that many values with the same gaps has just the gaps of the symbolic sequence. Only
        // finitely many values can break a run.
        while sampled.samples.len() <= sampled.degrees[p.len() - 1] {
            task::checkpoint();
            let value = sampled.start + sampled.samples.len() as i64;
            match sample(&p, &q, value) {
                Some(next)
                    if sampled
                        .samples
                        .iter()
                        .take(1)
                        .all(|s| have_same_gaps(s, &next)) =>
                {
                    sampled.samples.push(next);
                }
                _ => {
                    sampled.start = value + 1;
                    sampled.samples.clear();
                }
            }
        }
        Some(sampled)
    }

    /// Returns what [`Sequence::principal`] would hold.
    pub fn principal(&self) -> Vec<RealPoly> {
        let coefficient = |index: usize| {
            let values = self.samples_for(index).iter();
            self.interpolate(values.map(|s| s.principal[index].clone()).collect())
        };
        (0..self.degrees.len()).map(coefficient).collect()
    }

    /// Returns what [`Sequence::member`] would.
    pub fn member(&self, index: usize) -> Symbolic {
        let samples = self.samples_for(index).iter();
        let members: Vec<IntPoly> = samples.map(|s| s.member(index)).collect();
        let coefficient = |power: usize| {
            let values = members.iter().map(|member| &member.coefficients()[power]);
            self.interpolate(values.cloned().collect())
        };
        (0..members[0].coefficients().len())
            .map(coefficient)
            .collect()
    }

    fn samples_for(&self, index: usize) -> &[Sequence<BigInt>] {
        &self.samples[..=self.degrees[index]]
    }

    /// Returns the integer polynomial with these values, by Newton's forward differences.
    fn interpolate(&self, mut values: Vec<BigInt>) -> RealPoly {
        let mut factorial = BigInt::one();
        let mut newton = Vec::with_capacity(values.len());
        while values.iter().any(|value| !value.is_zero()) {
            task::checkpoint();
            newton.push(values[0].over(&factorial));
            factorial *= newton.len();
            for next in 1..values.len() {
                let (earlier, later) = values.split_at_mut(next);
                earlier[next - 1] -= &later[0];
                earlier[next - 1] = -std::mem::take(&mut earlier[next - 1]);
            }
            values.pop();
        }
        // Horner's rule multiplies out Σ newtonⱼ (k − start) ⋯ (k − start − j + 1), in place.
        for low in (0..newton.len()).rev() {
            task::checkpoint();
            let node = self.start + low as i64;
            for power in low..newton.len() - 1 {
                let product = &newton[power + 1] * node;
                newton[power] -= product;
            }
        }
        IntPoly::new(newton).into()
    }
}

fn with_integers(p: &Symbolic) -> Option<Vec<&IntPoly>> {
    p.coefficients().iter().map(RealPoly::integers).collect()
}

/// The subresultant of degree j has deg q − j rows from p, and deg p − j rows from q.
fn degree_bounds(p: &[&IntPoly], q: &[&IntPoly]) -> Vec<usize> {
    let [in_p, in_q] = [p, q].map(|p| p.iter().map(|c| c.degree()).max().unwrap_or(0));
    let missing = p.len() - q.len();
    let bound = |index: usize| in_p * index.saturating_sub(missing) + in_q * index;
    // The sequence opens with p itself.
    (0..p.len()).map(|index| bound(index).max(in_p)).collect()
}

/// Returns the sequence at one value, unless a leading coefficient is 0 there.
fn sample(p: &[&IntPoly], q: &[&IntPoly], value: i64) -> Option<Sequence<BigInt>> {
    let at_value = |c: &&IntPoly| {
        let terms = c.coefficients().iter().rev();
        terms.fold(BigInt::zero(), |sum, term| sum * value + term)
    };
    let [at_p, at_q]: [Poly<BigInt>; 2] = [p, q].map(|p| p.iter().map(at_value).collect());
    let keeps_degrees =
        at_p.coefficients().len() == p.len() && at_q.coefficients().len() == q.len();
    keeps_degrees.then(|| Sequence::by(&at_p, &at_q, exact_remainder))
}

fn have_same_gaps(a: &Sequence<BigInt>, b: &Sequence<BigInt>) -> bool {
    let mut pairs = a.principal.iter().zip(&b.principal);
    pairs.all(|(a, b)| a.is_zero() == b.is_zero())
}

#[cfg(test)]
mod tests {
    use super::*;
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
            let sampled = Sampled::new(&p, &q).unwrap();
            let plain = Sequence::new(&p, &q);
            assert_eq!(sampled.principal(), plain.principal);
            for index in 0..=p.degree() {
                assert_eq!(sampled.member(index), plain.member(index));
            }
        });
    }
}
