//! A single term with short numbers. Most nodes of a long input are such, and need no allocation or
//! estimate.

use num_integer::Integer;

use crate::number::numeral;
use crate::polynomial::Monomial;
use crate::syntax::limits;

/// A term is in lowest terms, with a positive denominator. Each operation gives `None` where the
/// general code must take over.
#[derive(Clone, Copy)]
pub struct Term {
    pub monomial: Monomial,
    /// The sum of the monomial's exponents.
    degree: usize,
    pub numerator: i128,
    pub denominator: i64,
}

impl Term {
    pub const ONE: Self = Self {
        monomial: Monomial::ONE,
        degree: 0,
        numerator: 1,
        denominator: 1,
    };

    pub fn number(numeral: &str) -> Option<Self> {
        Some(Self {
            numerator: numeral::read_short(numeral)?.try_into().ok()?,
            ..Self::ONE
        })
    }

    pub fn letter(index: usize) -> Self {
        Self {
            monomial: Monomial::power(index, 1),
            degree: 1,
            ..Self::ONE
        }
    }

    pub fn is_letter(self, index: usize) -> bool {
        self.monomial == Monomial::power(index, 1) && self.numerator == 1 && self.denominator == 1
    }

    pub fn negated(self) -> Option<Self> {
        Some(Self {
            numerator: self.numerator.checked_neg()?,
            ..self
        })
    }

    pub fn reciprocal(self) -> Option<Self> {
        if self.degree != 0 || self.numerator <= 0 {
            return None;
        }
        Some(Self {
            numerator: self.denominator.into(),
            denominator: self.numerator.try_into().ok()?,
            ..self
        })
    }

    pub fn times(self, other: Self) -> Option<Self> {
        let degree = self.degree + other.degree;
        if degree > limits::DEGREE {
            return None;
        }
        let numerator = self.numerator.checked_mul(other.numerator)?;
        let denominator = self.denominator.checked_mul(other.denominator)?;
        let product = Self {
            monomial: self.monomial.times(other.monomial),
            degree,
            numerator,
            denominator,
        };
        if denominator == 1 {
            return Some(product);
        }
        let common = ((numerator % i128::from(denominator)) as i64).gcd(&denominator);
        Some(Self {
            numerator: numerator / i128::from(common),
            denominator: denominator / common,
            ..product
        })
    }

    pub fn power(self, exponent: Self) -> Option<Self> {
        if exponent.degree != 0 || exponent.denominator != 1 {
            return None;
        }
        let n = u16::try_from(exponent.numerator).ok()?;
        let degree = self.degree * usize::from(n);
        if degree > limits::DEGREE {
            return None;
        }
        let (numerator, denominator) = match (self.numerator, self.denominator) {
            (1, 1) => (1, 1),
            (above, below) => (above.checked_pow(n.into())?, below.checked_pow(n.into())?),
        };
        Some(Self {
            monomial: self.monomial.pow(n.into()),
            degree,
            numerator,
            denominator,
        })
    }
}

/// A sum with like terms merged, over its least common denominator.
pub struct Sum {
    pub numerators: Vec<(Monomial, i128)>,
    pub denominator: i64,
}

/// Adds up the terms, if all the numbers stay short.
pub fn sum(terms: &mut [Term]) -> Option<Sum> {
    let mut common: i64 = 1;
    for term in terms.iter() {
        let own = term.denominator;
        if own != common && own != 1 {
            common = (common / common.gcd(&own)).checked_mul(own)?;
        }
    }
    terms.sort_unstable_by_key(|term| term.monomial);
    let mut numerators = Vec::new();
    for alike in terms.chunk_by(|a, b| a.monomial == b.monomial) {
        let mut total: i128 = 0;
        for term in alike {
            let factor = if term.denominator == common {
                1
            } else {
                common / term.denominator
            };
            total = total.checked_add(term.numerator.checked_mul(factor.into())?)?;
        }
        numerators.push((alike[0].monomial, total));
    }
    Some(Sum {
        numerators,
        denominator: common,
    })
}
