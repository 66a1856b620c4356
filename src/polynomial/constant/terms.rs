//! A constant multiplied out, as a sum of products of generators.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::One;

use super::form::{Constant, Generator, Kind};
use crate::number::{Rational, Ring, integer};
use crate::polynomial::Poly;

#[derive(Clone)]
pub struct Term {
    pub coefficient: Rational,
    /// Each generator comes with its exponent, from the lowest up.
    pub generators: Vec<(Arc<Generator>, usize)>,
}

/// The base of a `Power` is a prime, a longer integer, a sum, or one generator that is no radical.
pub struct Power {
    pub base: Constant,
    pub exponent: Rational,
}

impl Term {
    /// Returns the same product, with the radicals of each base taken together.
    pub fn powers(&self) -> Vec<Power> {
        let mut powers: Vec<Power> = Vec::new();
        for (generator, times) in &self.generators {
            let (base, index) = match &generator.kind {
                Kind::Radical { base, index } => (base.clone(), *index),
                _ => (generator.value(), 1),
            };
            let exponent = Rational::ratio(*times as i64, index as i64);
            match powers.iter_mut().find(|known| known.base == base) {
                Some(known) => known.exponent = &known.exponent + &exponent,
                None => powers.push(Power { base, exponent }),
            }
        }
        powers
    }

    pub fn value(&self) -> Constant {
        let mut product = Constant::from(self.coefficient.clone());
        for (generator, times) in &self.generators {
            product = &product * &generator.value().power(*times);
        }
        product
    }
}

impl Constant {
    /// Multiplies the constant out, with lower generators and powers first. Its
    /// [`denominator`](Self::denominator) must be an integer.
    pub fn terms(&self) -> Vec<Term> {
        let element = match self {
            Self::Rational(x) if x.is_zero() => return Vec::new(),
            Self::Rational(x) => {
                return vec![Term {
                    coefficient: x.clone(),
                    generators: Vec::new(),
                }];
            }
            Self::Element(element) => element,
        };
        let mut terms = Vec::new();
        for (power, c) in element.above.terms() {
            for mut term in c.terms() {
                if power > 0 {
                    term.generators.push((element.generator.clone(), power));
                }
                terms.push(term);
            }
        }
        terms
    }

    /// Returns a d > 0 such that d · self is an algebraic integer, with π or e counted as one. By
    /// Gauss's lemma, a monic denominator in those takes no prime away.
    fn integral_multiple(&self) -> BigInt {
        match self {
            Self::Rational(x) => x.denominator().clone(),
            Self::Element(x) => x.above.integral_multiple().times(
                &x.generator
                    .polynomial
                    .integral_multiple()
                    .power(x.above.degree()),
            ),
        }
    }
}

impl Poly<Constant> {
    /// Returns a d such that, if the polynomial is monic, d times any root is an algebraic integer,
    /// and so a whole number for a rational root.
    pub fn integral_multiple(&self) -> BigInt {
        self.terms().fold(BigInt::one(), |common, (_, c)| {
            integer::lcm(&common, &c.integral_multiple())
        })
    }
}
