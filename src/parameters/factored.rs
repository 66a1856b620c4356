//! Factors of a family that are repeated at every value of its parameter.
//!
//! Subresultants of f²g are far longer than those of fg and f, which say as much. The factors are
//! guessed from those at some values, and proved by multiplying them out.

use std::collections::BTreeMap;

use super::counter::Symbolic;
use super::interpolation::interpolate;
use super::pair_sequence::without_content;
use crate::number::{Rational, Ring};
use crate::polynomial::{Constant, Factor, Poly, RealPoly};
use crate::task;

/// The values start here, far from those at which the roots of a typed family tend to meet.
const FIRST_VALUE: i64 = 1009;

/// `Factored` is a family as a product of powers, times a polynomial in the parameter alone. None of
/// the factors is 0 throughout at any value.
pub struct Factored {
    /// This has each factor once.
    pub each_once: Symbolic,
    pub factors: Vec<Factor<Symbolic>>,
}

/// `Sample` holds the product of the factors of each multiplicity, at one value.
type Sample = BTreeMap<usize, Poly<Constant>>;

impl Factored {
    /// Returns `None` if no factor is repeated, or if a value that was tried is a special one.
    pub fn of(p: &Symbolic) -> Option<Self> {
        let factors = guess(p)?;
        let mut each_once = Symbolic::one();
        let mut whole = Symbolic::one();
        for factor in &factors {
            each_once = each_once.product(&factor.polynomial);
            for _ in 0..factor.multiplicity {
                task::checkpoint();
                whole = whole.product(&factor.polynomial);
            }
        }
        let is_multiple =
            p.map(|c| c.times(whole.leading())) == whole.map(|c| c.times(p.leading()));
        is_multiple.then_some(Self { each_once, factors })
    }
}

/// A factor that is scaled to lead as `p` does has no higher degree in the parameter than `p` has.
fn guess(p: &Symbolic) -> Option<Vec<Factor<Symbolic>>> {
    let degree = p.coefficients().iter().map(RealPoly::degree).max()?;
    let first = sample(p, FIRST_VALUE)?;
    if first.keys().all(|&multiplicity| multiplicity == 1) {
        return None;
    }
    let mut samples = vec![first];
    for step in 1..=degree {
        samples.push(sample(p, FIRST_VALUE + step as i64)?);
    }
    let mut factors = Vec::new();
    for (&multiplicity, first) in &samples[0] {
        let mut coefficients = Vec::new();
        for power in 0..=first.degree() {
            let value = |sample: &Sample| {
                sample
                    .get(&multiplicity)?
                    .coefficients()
                    .get(power)
                    .cloned()
            };
            let values: Option<Vec<Constant>> = samples.iter().map(value).collect();
            coefficients.push(interpolate(FIRST_VALUE, values?));
        }
        factors.push(Factor {
            polynomial: without_content(Poly::new(coefficients)),
            multiplicity,
        });
    }
    Some(factors)
}

fn sample(p: &Symbolic, value: i64) -> Option<Sample> {
    task::checkpoint();
    let value = Rational::from(value);
    let at_value = p.map(|c| c.value(&value));
    if p.degree() == 0 || at_value.degree() < p.degree() {
        return None;
    }
    let lead = at_value.leading().clone();
    let mut sample = Sample::new();
    for factor in RealPoly::from(at_value)
        .normalised()
        .part
        .square_free_factors()
    {
        let product = sample
            .entry(factor.multiplicity)
            .or_insert_with(|| Poly::new(vec![lead.clone()]));
        *product = product.product(&factor.polynomial.constants().monic());
    }
    Some(sample)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::{Options, read};

    fn symbolic(text: &str) -> Symbolic {
        let family = read(text, &Options::default()).unwrap().family;
        let letter = family.free()[0];
        family.numerator.map(|c| family.constants.dense(c, letter))
    }

    #[test]
    fn repeated_factors_are_found_with_their_multiplicities() {
        let p = symbolic("(a - 1)x^2 (a x^2 - sqrt(2))^3 (x + a^2)^2 (x - 7)");
        let factored = Factored::of(&p).unwrap();
        let shape = |factor: &Factor<Symbolic>| [factor.polynomial.degree(), factor.multiplicity];
        let shapes: Vec<_> = factored.factors.iter().map(shape).collect();
        assert_eq!(shapes, [[1, 1], [2, 2], [2, 3]]);
        assert_eq!(factored.each_once.degree(), 5);
    }

    #[test]
    fn factors_that_repeat_only_at_a_value_that_is_tried_are_not_taken() {
        for value in FIRST_VALUE..FIRST_VALUE + 3 {
            assert!(Factored::of(&symbolic(&format!("x^2 - a + {value}"))).is_none());
            let with_square = symbolic(&format!("(x^2 - a + {value})(x - a)^2"));
            assert!(Factored::of(&with_square).is_none());
        }
    }
}
