//! Taking roots of constants, in the simplest form that is quickly found.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::form::{Constant, Generator, Kind};
use super::terms::Power;
use crate::number::{Rational, Ring, Sign, integer};
use crate::polynomial::{Poly, square_free_factors};

/// Factors are sought up to here, so a base below its square is a prime.
const TRIAL: u32 = 1000;

/// n > 0 as powers of small primes and of what is left. That is made no power to a divisor of `index`.
fn factors(mut n: BigInt, index: usize) -> Vec<(BigInt, i64)> {
    let mut factors = Vec::new();
    for factor in 2..TRIAL {
        if n.to_u32().is_some_and(|n| n < factor * factor) {
            break;
        }
        let mut count = 0;
        while (&n % factor).is_zero() {
            // Squaring keeps a long power of ten from taking a division for each digit.
            let (mut power, mut times) = (BigInt::from(factor), 1);
            while let Some(rest) = n.divided(&power) {
                (n, count) = (rest, count + times);
                (power, times) = (power.times(&power), 2 * times);
            }
        }
        factors.extend((count > 0).then(|| (factor.into(), count)));
    }
    let mut count = 1;
    for degree in (2..=index).filter(|&degree| index.is_multiple_of(degree)) {
        while let Some(root) =
            Some(integer::root(&n, degree)).filter(|root| !n.is_one() && root.power(degree) == n)
        {
            (n, count) = (root, count * degree as i64);
        }
    }
    factors.extend((!n.is_one()).then_some((n, count)));
    factors
}

/// Of a positive fraction.
fn powers(x: &Rational, index: usize) -> impl Iterator<Item = Power> {
    let side = |n: &BigInt, sign: i64| {
        let factors = factors(n.clone(), index).into_iter();
        factors.map(move |(base, count)| Power {
            base: base.into(),
            exponent: (sign * count).into(),
        })
    };
    side(x.numerator(), 1).chain(side(x.denominator(), -1))
}

/// base^(1/index), where the index is a power of the prime.
fn generator(base: &Constant, prime: usize, index: usize) -> Arc<Generator> {
    let radicand = if index == prime {
        base.clone()
    } else {
        generator(base, prime, index / prime).value()
    };
    let polynomial = [-&radicand]
        .into_iter()
        .chain(std::iter::repeat_n(0.into(), prime - 1))
        .chain([1.into()])
        .collect();
    let is_prime = match base.generator() {
        None => base
            .integer_value()
            .is_some_and(|n| *n < (TRIAL * TRIAL).into()),
        Some(own) => matches!(own.kind, Kind::Transcendental(_)) && *base == own.value(),
    };
    Generator::new(
        Kind::Radical {
            base: base.clone(),
            index,
        },
        polynomial,
        !is_prime,
    )
}

impl Power {
    /// The exponent is split into a whole number and fractions over powers of primes.
    fn value(&self) -> Constant {
        let (mut rest, mut product) = (self.exponent.clone(), Constant::from(1));
        for (prime, count) in factors(rest.denominator().clone(), 1) {
            let prime = prime.to_usize().unwrap_or(1);
            let index = prime.pow(count as u32);
            let without = |times: usize| &rest - &Rational::ratio(times as i64, index as i64);
            let times = (1..index)
                .find(|&times| !(without(times).denominator() % prime).is_zero())
                .unwrap_or(0);
            (product, rest) = (
                &product * &generator(&self.base, prime, index).value().power(times),
                without(times),
            );
        }
        let whole = self
            .base
            .power(rest.numerator().magnitude().to_usize().unwrap_or(0));
        if rest.sign() == Sign::Negative {
            &product / &whole
        } else {
            &product * &whole
        }
    }
}

impl Constant {
    /// The root of this index that is not negative. The number must not be negative, and the index must be small.
    pub fn root(&self, index: usize) -> Self {
        if index == 1 || self.is_zero() {
            return self.clone();
        }
        let denominator = self.denominator();
        if denominator.rational().is_none() {
            return &(self * &denominator).root(index) / &denominator.root(index);
        }
        let rooted = |Power { base, exponent }| {
            Power {
                base,
                exponent: exponent.over(index as i64),
            }
            .value()
        };
        let terms = self.terms();
        if let [term] = &terms[..]
            && term
                .generators
                .iter()
                .all(|(generator, _)| !matches!(generator.kind, Kind::Named(_)))
        {
            let all = powers(&term.coefficient, index).chain(term.powers());
            return all
                .map(rooted)
                .fold(1.into(), |product, factor| &product * &factor);
        }
        if let Some(root) = (index.is_multiple_of(2) && terms.len() > 1)
            .then(|| self.unnested_square_root())
            .flatten()
        {
            return root.root(index / 2);
        }
        let whole = terms.iter().fold(BigInt::zero(), |common, term| {
            integer::gcd(&common, term.coefficient.numerator())
        });
        let content = Rational::new(
            whole,
            denominator
                .integer_value()
                .cloned()
                .unwrap_or_else(BigInt::one),
        );
        let taken = |Power { base, exponent }| Power {
            base,
            exponent: exponent.whole_steps(&(index as i64).into()).into(),
        };
        let outside = powers(&content, index).fold(Self::from(1), |product, power| {
            &product * &taken(power).value()
        });
        &outside
            * &rooted(Power {
                base: self / &outside.power(index),
                exponent: 1.into(),
            })
    }

    /// The square root of a positive number, if it is seen to need no root of a sum.
    fn unnested_square_root(&self) -> Option<Self> {
        let element = match self {
            Self::Element(element) if element.above.terms().count() > 1 => element,
            _ => {
                return (self.denominator().rational().is_some() && self.terms().len() == 1)
                    .then(|| self.root(2));
            }
        };
        let (generator, x) = (&element.generator, element.generator.value());
        if generator.polynomial.is_zero() {
            let factors = square_free_factors(
                &element
                    .above
                    .cleared()
                    .to_integers()
                    .filter(|_| element.below == Poly::one())?,
            );
            let root = factors.iter().try_fold(Self::from(1), |product, factor| {
                let base = factor.polynomial.map(|c| Self::from(c.clone())).value(&x);
                (factor.multiplicity % 2 == 0 || base == x)
                    .then(|| &product * &base.power(factor.multiplicity / 2))
            })?;
            return Some(&root.abs() * &(self / &root.power(2)).root(2));
        }
        // If d² = a² − b²x² and 2y² = a + d, then (y + bx/2y)² = a + bx.
        let ([a, b], [minus_square, middle, _]) = (
            element.above.coefficients(),
            generator.polynomial.coefficients(),
        ) else {
            return None;
        };
        let is_lower = |c: &Self| c.generator().is_none_or(|own| own.order(generator).is_lt());
        let norm = Some(&(a * a) + &(&(b * b) * minus_square))
            .filter(|norm| middle.is_zero() && norm.sign() == Sign::Positive)?;
        let d = norm.unnested_square_root().filter(is_lower)?;
        let y = (&(a + &d) / &2.into()).unnested_square_root()?;
        Some((&y + &(&(b * &x) / &(&y + &y))).abs())
    }
}
