//! Writing polynomials in the parameters as products of a few shared factors, so that signs and
//! fractions can be read off. The factors need not be irreducible. They are square-free unless
//! splitting them would take too long: that only makes an answer shorter, and never changes it.

use std::collections::BTreeMap;

use num_bigint::BigInt;

use crate::number::{Rational, Ring, Sign};
use crate::polynomial::{self, Metered, MultiPoly, Poly, Subresultants};
use crate::task::{self, Exhausted};

/// `Product` is constant · Π factorᵉ, with factors named by their index in a [`Basis`].
#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    pub constant: Rational,
    pub powers: BTreeMap<usize, i64>,
}

impl Product {
    pub fn constant(constant: Rational) -> Self {
        Self {
            constant,
            powers: BTreeMap::new(),
        }
    }

    pub fn times(mut self, other: &Self) -> Self {
        for (&factor, power) in &other.powers {
            *self.powers.entry(factor).or_default() += power;
        }
        self.powers.retain(|_, power| *power != 0);
        Self {
            constant: &self.constant * &other.constant,
            ..self
        }
    }

    pub fn reciprocal(&self) -> Self {
        let powers = self
            .powers
            .iter()
            .map(|(&factor, power)| (factor, -power))
            .collect();
        Self {
            constant: self.constant.reciprocal(),
            powers,
        }
    }
}

/// One question may spend this many word operations on gcds, which take under a second.
const ALLOWANCE: u64 = 600_000_000;

#[derive(Clone, Debug)]
pub struct Basis {
    pub factors: Vec<MultiPoly>,
    allowance: u64,
}

impl Default for Basis {
    fn default() -> Self {
        Self {
            factors: Vec::new(),
            allowance: ALLOWANCE,
        }
    }
}

impl Basis {
    /// Returns a common factor of the coefficients, apart from numeric content.
    pub fn content(&mut self, p: &Poly<MultiPoly>) -> MultiPoly {
        task::rationed(&mut self.allowance, || content(p)).unwrap_or_else(|| MultiPoly::integer(1))
    }

    /// Factors `p`, adding to the basis whatever is new.
    pub fn express(&mut self, p: &MultiPoly) -> Product {
        let mut rest = p.clone();
        let mut powers = BTreeMap::new();
        for index in 0.. {
            if let Some(constant) = rest.constant() {
                return Product {
                    constant: constant.into(),
                    powers,
                };
            }
            if index == self.factors.len() {
                let part = task::rationed(&mut self.allowance, || smallest_part(&rest));
                self.factors.push(part.unwrap_or_else(|| normalised(&rest)));
            }
            while let Some(quotient) = rest.divided(&self.factors[index]) {
                rest = quotient;
                *powers.entry(index).or_default() += 1;
            }
        }
        unreachable!("each new factor lowers the degree of the rest")
    }
}

/// Returns `p` without numeric content, and signed so that its smallest coefficient is positive, as
/// discriminants are written.
fn normalised(p: &MultiPoly) -> MultiPoly {
    let smallest = p
        .terms()
        .iter()
        .rev()
        .min_by_key(|(_, c)| c.magnitude())
        .map_or(Sign::Positive, |(_, c)| Sign::of(c));
    p.over(&(p.content() * smallest as i8).into())
}

/// Returns a non-constant factor of `p` that derivatives cannot split further.
fn smallest_part(p: &MultiPoly) -> Result<MultiPoly, Exhausted> {
    let divides = |&letter: &usize| {
        p.terms()
            .iter()
            .all(|(monomial, _)| monomial.exponent(letter) > 0)
    };
    if let Some(letter) = p.letters().find(divides) {
        return Ok(MultiPoly::letter(letter));
    }
    // This gcd holds every repeated factor, and every factor without the letter.
    for letter in p.letters() {
        let common = common_factor(p, &p.derivative(letter))?;
        if common.constant().is_none() {
            return smallest_part(&common);
        }
    }
    Ok(normalised(p))
}

/// Returns the gcd of the coefficients, apart from numeric content.
fn content(p: &Poly<MultiPoly>) -> Result<MultiPoly, Exhausted> {
    let mut coefficients: Vec<&MultiPoly> = p.terms().map(|(_, c)| c).collect();
    coefficients.sort_by_key(|c| c.terms().len());
    let first = coefficients
        .first()
        .map_or_else(|| MultiPoly::integer(1), |c| normalised(c));
    coefficients
        .iter()
        .skip(1)
        .try_fold(first, |common, c| common_factor(&common, c))
}

/// Returns the gcd of non-zero polynomials, apart from numeric content.
pub fn common_factor(a: &MultiPoly, b: &MultiPoly) -> Result<MultiPoly, Exhausted> {
    task::afford(0)?;
    // The remainder sequence is as long as the degree in its letter, and the other degrees grow
    // along it.
    let common = a.letters().filter(|&letter| b.degree_in(letter) > 0);
    let Some(letter) = common.min_by_key(|&letter| a.degree_in(letter).max(b.degree_in(letter)))
    else {
        return Ok(MultiPoly::integer(1));
    };
    if let (Some(a), Some(b)) = (a.to_dense(letter), b.to_dense(letter)) {
        let common = polynomial::gcd(&a, &b).divisor;
        return Ok(normalised(&MultiPoly::from_dense(common, letter)));
    }
    let [a, b] = [a, b].map(|p| p.clone().collect_in(letter));
    let coefficients = a.coefficients().iter().chain(b.coefficients());
    let shared = content(&coefficients.cloned().collect())?;
    if coprime_at_a_point(&a, &b) {
        return Ok(shared);
    }
    let last = last_remainder(a.metered(), b.metered()).settled()?;
    let surplus = Metered::from(content(&last)?);
    let whole = Metered::from(MultiPoly::from_collected(last, letter));
    let common = whole.over(&surplus).times(&shared.into());
    Ok(normalised(&common.settled()?))
}

/// Returns the last member of Euclid's algorithm that is not zero.
fn last_remainder(mut low: Poly<Metered>, mut high: Poly<Metered>) -> Poly<Metered> {
    if low.degree() > high.degree() {
        std::mem::swap(&mut low, &mut high);
    }
    if low.degree() == high.degree() {
        (low, high) = (high.pseudo_remainder(&low), low);
    }
    if low.is_zero() {
        return high;
    }
    let mut sequence = Subresultants::new(high, low);
    sequence.advance_to_end();
    sequence.current
}

/// Returns whether one point proves the two coprime. A common factor would survive at any point
/// where the degree does.
fn coprime_at_a_point(a: &Poly<MultiPoly>, b: &Poly<MultiPoly>) -> bool {
    let [at_a, at_b] =
        [a, b].map(|p| p.map::<BigInt>(|c| c.value(&[17, -29, 43, 59, -71, 89, 101, -113])));
    !at_a.is_zero()
        && at_a.degree() == a.degree()
        && polynomial::gcd(&at_a, &at_b).divisor.degree() == 0
}
