//! The factors of a family in one parameter: those that were typed, and those that repeat at every
//! value.
//!
//! Subresultants of a product are far longer than those of its factors and their pairs, which say as
//! much. Repeated factors are guessed from those at some values. All factors are proved by
//! multiplying them out.

use std::collections::BTreeMap;

use super::counter::Symbolic;
use super::pair_sequence::without_content;
use crate::number::{Rational, Ring};
use crate::polynomial::{Constant, Factor, Poly, RealPoly};
use crate::task;

/// The values start here, far from those at which the roots of a typed family tend to meet.
const FIRST_VALUE: i64 = 1009;

/// Each pair of factors has a sequence of its own, so many small factors are quicker as one.
const MOST_TYPED_FACTORS: usize = 10;

/// `Sample` holds the product of the factors of each multiplicity, at one value.
type Sample = BTreeMap<usize, Poly<Constant>>;

/// Returns powers whose product is `p`, apart from a polynomial in the parameter alone.
pub fn factors(p: &Symbolic, mut typed: Vec<Factor<Symbolic>>) -> Vec<Factor<Symbolic>> {
    if typed.len() > MOST_TYPED_FACTORS || !is_product(p, &typed) {
        return by_multiplicity(p);
    }
    // A critical value keeps the polynomial that first gave it, and low degrees give short ones.
    typed.sort_by_key(|factor| factor.polynomial.degree());
    let mut factors = Vec::new();
    for outer in typed {
        for mut inner in by_multiplicity(&without_content(outer.polynomial)) {
            inner.multiplicity *= outer.multiplicity;
            factors.push(inner);
        }
    }
    factors
}

/// Returns `p` as its only factor if nothing is repeated, or if a value that was tried is special.
fn by_multiplicity(p: &Symbolic) -> Vec<Factor<Symbolic>> {
    match guess(p) {
        Some(factors) if is_product(p, &factors) => factors,
        _ => vec![Factor {
            polynomial: p.clone(),
            multiplicity: 1,
        }],
    }
}

/// Tests whether a non-zero `p` is the product of these powers and a function of the parameter.
fn is_product(p: &Symbolic, factors: &[Factor<Symbolic>]) -> bool {
    let mut degree = 0;
    for factor in factors {
        if factor.polynomial.degree() == 0 {
            return false;
        }
        degree += factor.polynomial.degree() * factor.multiplicity;
    }
    if p.is_zero() || degree != p.degree() {
        return false;
    }
    let mut whole = Symbolic::one();
    for factor in factors {
        for _ in 0..factor.multiplicity {
            task::checkpoint();
            whole = whole.product(&factor.polynomial);
        }
    }
    p.map(|c| c.times(whole.leading())) == whole.map(|c| c.times(p.leading()))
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

/// Returns the polynomial with these values at start, start + 1, …, by Newton's forward
/// differences.
fn interpolate(start: i64, mut values: Vec<Constant>) -> RealPoly {
    let take = |slot: &mut Constant| std::mem::replace(slot, Constant::integer(0));
    let mut factorial = Constant::integer(1);
    let mut newton = Vec::with_capacity(values.len());
    while values.iter().any(|value| !value.vanishes()) {
        task::checkpoint();
        // The first of the differences of this order gives the next term, and is used up.
        for next in (1..values.len()).rev() {
            values[next] = take(&mut values[next]).minus(&values[next - 1]);
        }
        newton.push(values.remove(0).over(&factorial));
        factorial = factorial.times(&Constant::integer(newton.len() as i64));
    }
    // Horner's rule multiplies out Σ newtonⱼ (k − start) ⋯ (k − start − j + 1), in place.
    for low in (0..newton.len()).rev() {
        task::checkpoint();
        let node = Constant::integer(start + low as i64);
        for power in low..newton.len() - 1 {
            let product = newton[power + 1].times(&node);
            newton[power] = take(&mut newton[power]).minus(&product);
        }
    }
    newton.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax::{Options, read};

    fn symbolic(text: &str) -> Symbolic {
        let family = read(text, &Options::default()).unwrap().family;
        family.symbolic(&family.numerator)
    }

    /// Returns the degree and the multiplicity of each factor.
    fn shapes(factors: &[Factor<Symbolic>]) -> Vec<[usize; 2]> {
        let shape = |factor: &Factor<Symbolic>| [factor.polynomial.degree(), factor.multiplicity];
        factors.iter().map(shape).collect()
    }

    #[test]
    fn repeated_factors_are_found_with_their_multiplicities() {
        let p = symbolic("(a - 1)x^2 (a x^2 - sqrt(2))^3 (x + a^2)^2 (x - 7)");
        assert_eq!(shapes(&factors(&p, Vec::new())), [[1, 1], [2, 2], [2, 3]]);
    }

    #[test]
    fn factors_that_repeat_only_at_a_value_that_is_tried_are_not_taken() {
        for value in FIRST_VALUE..FIRST_VALUE + 3 {
            let plain = symbolic(&format!("x^2 - a + {value}"));
            assert_eq!(shapes(&by_multiplicity(&plain)), [[2, 1]]);
            let with_square = symbolic(&format!("(x^2 - a + {value})(x - a)^2"));
            assert_eq!(shapes(&by_multiplicity(&with_square)), [[4, 1]]);
        }
    }

    #[test]
    fn typed_factors_are_taken_only_if_they_multiply_out() {
        let p = symbolic("(x^2 - a)(x^2 + 2a x + a^2)");
        let typed = |texts: [&str; 2]| {
            let once = |text| Factor {
                polynomial: symbolic(text),
                multiplicity: 1,
            };
            shapes(&factors(&p, texts.map(once).into()))
        };
        assert_eq!(typed(["x - 1", "x^3 + a"]), [[2, 1], [1, 2]]);
        assert_eq!(typed(["(x + a)^2", "2x^2 - 2a"]), [[1, 2], [2, 1]]);
    }
}
