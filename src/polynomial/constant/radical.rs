//! Taking roots of constants, in the simplest form that is quickly found.

use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::form::{Constant, Generator, Kind};
use super::terms::Power;
use crate::number::{Rational, Ring, Sign, integer};
use crate::polynomial::{Poly, square_free_factors};

/// Factors are sought up to here, so a base below its square is a prime.
const TRIAL_LIMIT: u32 = 1000;

/// Writes n > 0 as powers of small primes and of what is left. What is left is made no power to a
/// divisor of `index`.
fn factors(mut n: BigInt, index: usize) -> Vec<(BigInt, i64)> {
    let mut factors = Vec::new();
    let may_be_prime = |&k: &u32| [2, 3, 5, 7].iter().all(|&p| k == p || k % p != 0);
    for factor in (2..TRIAL_LIMIT).filter(may_be_prime) {
        if n.to_u32().is_some_and(|n| n < factor * factor) {
            break;
        }
        let mut count = 0;
        while (&n % factor).is_zero() {
            // Squaring keeps a long power of ten from taking a division for each digit.
            let mut power = BigInt::from(factor);
            let mut times = 1;
            while let Some(rest) = n.divided(&power) {
                n = rest;
                count += times;
                power = power.times(&power);
                times *= 2;
            }
        }
        if count > 0 {
            factors.push((factor.into(), count));
        }
    }
    let mut count = 1;
    for degree in (2..=index).filter(|&degree| index.is_multiple_of(degree)) {
        while !n.is_one() {
            let root = integer::root(&n, degree);
            if root.power(degree) != n {
                break;
            }
            n = root;
            count *= degree as i64;
        }
    }
    if !n.is_one() {
        factors.push((n, count));
    }
    factors
}

/// Writes a positive fraction as a product of powers.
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

/// Returns base^(1/index), where the index is a power of the prime.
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
            .is_some_and(|n| *n < (TRIAL_LIMIT * TRIAL_LIMIT).into()),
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
    /// Returns the power as a constant. The exponent is split into a whole number and fractions
    /// over powers of primes.
    fn value(&self) -> Constant {
        let mut rest = self.exponent.clone();
        let mut product = Constant::from(1);
        for (prime, count) in factors(rest.denominator().clone(), 1) {
            let prime = prime.to_usize().unwrap_or(1);
            let index = prime.pow(count as u32);
            let without = |times: usize| &rest - &Rational::ratio(times as i64, index as i64);
            let times = (1..index)
                .find(|&times| !(without(times).denominator() % prime).is_zero())
                .unwrap_or(0);
            product = &product * &generator(&self.base, prime, index).value().power(times);
            rest = without(times);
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
    /// Returns the root of this index that is not negative. The number must not be negative, and
    /// the index must be small.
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
        if index.is_multiple_of(2)
            && terms.len() > 1
            && let Some(root) = self.unnested_square_root()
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
        let inside = Power {
            base: self / &outside.power(index),
            exponent: 1.into(),
        };
        &outside * &rooted(inside)
    }

    /// Returns the square root of a positive number, if it is seen to need no root of a sum.
    fn unnested_square_root(&self) -> Option<Self> {
        let element = match self {
            Self::Element(element) if element.above.terms().count() > 1 => element,
            _ => {
                return (self.denominator().rational().is_some() && self.terms().len() == 1)
                    .then(|| self.root(2));
            }
        };
        let generator = &element.generator;
        let x = element.generator.value();
        if generator.polynomial.is_zero() {
            let above = element.above.cleared().to_integers()?;
            if element.below != Poly::one() {
                return None;
            }
            let mut root = Self::from(1);
            for factor in square_free_factors(&above) {
                let base = factor.polynomial.map(|c| Self::from(c.clone())).value(&x);
                if factor.multiplicity % 2 != 0 && base != x {
                    return None;
                }
                root = &root * &base.power(factor.multiplicity / 2);
            }
            return Some(&root.abs() * &(self / &root.power(2)).root(2));
        }
        // If d² is the norm a² − b²x², and 2y² = a + d, then (y + bx/2y)² = a + bx.
        let [a, b] = element.above.coefficients() else {
            return None;
        };
        let [minus_square, middle, _] = generator.polynomial.coefficients() else {
            return None;
        };
        let is_lower = |c: &Self| c.generator().is_none_or(|own| own.order(generator).is_lt());
        let norm = &(a * a) + &(&(b * b) * minus_square);
        if !middle.is_zero() || norm.sign() != Sign::Positive {
            return None;
        }
        let norm_root = norm.unnested_square_root().filter(is_lower)?;
        let y = (&(a + &norm_root) / &2.into()).unnested_square_root()?;
        Some((&y + &(&(b * &x) / &(&y + &y))).abs())
    }
}
