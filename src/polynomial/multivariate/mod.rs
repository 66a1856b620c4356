//! Sparse integer polynomials in a few letters.

mod arithmetic;
mod packing;

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{IntPoly, Metered, Monomial, Poly};
use crate::number::{Rational, Ring, Sign, integer};
use crate::task::Exhausted;

/// `MultiPoly` holds non-zero terms in ascending order of their monomials.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MultiPoly(Vec<(Monomial, BigInt)>);

impl FromIterator<(Monomial, BigInt)> for MultiPoly {
    fn from_iter<I: IntoIterator<Item = (Monomial, BigInt)>>(terms: I) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_by_key(|(monomial, _)| *monomial);
        terms.dedup_by(|(monomial, c), (kept, sum)| {
            let alike = monomial == kept;
            if alike {
                *sum += std::mem::take(c);
            }
            alike
        });
        terms.retain(|(_, c)| !c.is_zero());
        Self(terms)
    }
}

impl From<BigInt> for MultiPoly {
    fn from(n: BigInt) -> Self {
        Self::from_iter([(Monomial::ONE, n)])
    }
}

impl MultiPoly {
    pub fn letter(letter: usize) -> Self {
        Self(vec![(Monomial::power(letter, 1), BigInt::one())])
    }

    pub fn from_dense(p: IntPoly, letter: usize) -> Self {
        p.into_coefficients()
            .into_iter()
            .enumerate()
            .map(|(power, c)| (Monomial::power(letter, power), c))
            .collect()
    }

    pub fn terms(&self) -> &[(Monomial, BigInt)] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<(Monomial, BigInt)> {
        self.0
    }

    pub fn degree_in(&self, letter: usize) -> usize {
        self.0
            .iter()
            .map(|(monomial, _)| monomial.exponent(letter))
            .max()
            .unwrap_or(0)
    }

    /// Returns the letters that occur.
    pub fn letters(&self) -> impl Iterator<Item = usize> + use<> {
        let all = Monomial(self.0.iter().fold(0, |all, (monomial, _)| all | monomial.0));
        (0..Monomial::LETTERS).filter(move |&letter| all.exponent(letter) > 0)
    }

    /// Returns the value, if no letter occurs.
    pub fn constant(&self) -> Option<BigInt> {
        match self.0.as_slice() {
            [] => Some(BigInt::zero()),
            [(Monomial::ONE, c)] => Some(c.clone()),
            _ => None,
        }
    }

    /// Returns the sign of the coefficient of the highest monomial.
    pub fn leading_sign(&self) -> Sign {
        self.0.last().map_or(Sign::Zero, |(_, c)| Sign::of(c))
    }

    /// Returns the positive gcd of the coefficients, or 0.
    pub fn content(&self) -> BigInt {
        self.0
            .iter()
            .fold(BigInt::zero(), |content, (_, c)| integer::gcd(&content, c))
    }

    pub fn scaled(self, factor: &BigInt) -> Self {
        if factor.is_one() {
            return self;
        }
        self.0
            .iter()
            .map(|(monomial, c)| (*monomial, c.times(factor)))
            .collect()
    }

    pub fn derivative(&self, letter: usize) -> Self {
        let lowered = |(monomial, c): &(Monomial, BigInt)| {
            Some((
                monomial.divided(Monomial::power(letter, 1))?,
                c * monomial.exponent(letter),
            ))
        };
        self.0.iter().filter_map(lowered).collect()
    }

    /// Returns the value where letter i is `point[i]`.
    pub fn value(&self, point: &[i64]) -> BigInt {
        let term = |(monomial, c): &(Monomial, BigInt)| {
            let powers = point
                .iter()
                .enumerate()
                .map(|(letter, &x)| BigInt::from(x).pow(monomial.exponent(letter) as u32));
            powers.fold(c.clone(), |product, power| product * power)
        };
        self.0.iter().map(term).sum()
    }

    /// Returns self as a polynomial in one letter, if no other occurs.
    pub fn to_dense(&self, letter: usize) -> Option<IntPoly> {
        if self.letters().any(|other| other != letter) {
            return None;
        }
        let mut coefficients = vec![BigInt::zero(); self.degree_in(letter) + 1];
        for (monomial, c) in &self.0 {
            coefficients[monomial.exponent(letter)] = c.clone();
        }
        Some(IntPoly::new(coefficients))
    }

    /// Returns self as a polynomial in one letter, whose coefficients hold the others.
    pub fn collect_in(self, letter: usize) -> Poly<Self> {
        let mut coefficients = vec![Self::default(); self.degree_in(letter) + 1];
        for (monomial, c) in self.0 {
            coefficients[monomial.exponent(letter)]
                .0
                .push((monomial.without(letter), c));
        }
        Poly::new(coefficients)
    }

    /// Returns the inverse of [`collect_in`](Self::collect_in).
    pub fn from_collected(p: Poly<Self>, letter: usize) -> Self {
        let raised = |(power, c): (usize, Self)| {
            c.0.into_iter()
                .map(move |(monomial, c)| (monomial.times(Monomial::power(letter, power)), c))
        };
        p.into_coefficients()
            .into_iter()
            .enumerate()
            .flat_map(raised)
            .collect()
    }

    /// Puts a value for a letter, and multiplies by its denominator to the power `degree` ≥ the
    /// letter's degree.
    pub fn substitute(&self, letter: usize, value: &Rational, degree: usize) -> Self {
        let term = |(monomial, c): &(Monomial, BigInt)| {
            let power = monomial.exponent(letter);
            let factor = value
                .numerator()
                .power(power)
                .times(&value.denominator().power(degree - power));
            (monomial.without(letter), c.times(&factor))
        };
        self.0.iter().map(term).collect()
    }

    /// Puts above / below for a letter, and multiplies by `below` to the power `degree` ≥ the
    /// letter's degree.
    pub fn compose(
        &self,
        letter: usize,
        value: [&Self; 2],
        degree: usize,
    ) -> Result<Self, Exhausted> {
        let [above, below] = value.map(|p| Metered::from(p.clone()));
        let collected = self.clone().collect_in(letter).metered();
        let mut sum = Metered::integer(0);
        let mut scale = below.power(degree - collected.degree());
        for (power, c) in collected.coefficients().iter().enumerate().rev() {
            sum = sum.times(&above).plus(&c.times(&scale));
            if power > 0 {
                scale = scale.times(&below);
            }
        }
        sum.settled()
    }

    /// Returns the polynomial with the letter replaced by the letter plus 1.
    pub fn shifted(&self, letter: usize) -> Self {
        let mut parts = BTreeMap::<Monomial, Vec<BigInt>>::new();
        for (monomial, c) in &self.0 {
            let part = parts.entry(monomial.without(letter)).or_default();
            part.resize(monomial.exponent(letter), BigInt::zero());
            part.push(c.clone());
        }
        let shifted = |(rest, part): (Monomial, Vec<BigInt>)| {
            let part = Self::from_dense(
                super::shift::shift_by_one(&IntPoly::new(part), usize::MAX),
                letter,
            );
            part.0
                .into_iter()
                .map(move |(monomial, c)| (monomial.times(rest), c))
        };
        parts.into_iter().flat_map(shifted).collect()
    }
}
