//! Upper estimates for the size of a polynomial that is yet to be computed.

use num_bigint::BigInt;

use crate::number::Wide;
use crate::polynomial::{Monomial, MultiPoly};
use crate::syntax::Cause;
use crate::syntax::limits::{COEFFICIENT_BITS, TERM_BITS, TOTAL_BITS};

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Size {
    pub degrees: [f64; Monomial::LETTERS],
    /// This is log₂ of the sum of the numerator's absolute coefficients, which bounds each and adds
    /// under products.
    pub numerator: f64,
    pub denominator: f64,
    /// This is log₂ of the number of terms before like ones merge, which is also the number of
    /// products to compute.
    pub log_terms: f64,
}

/// Computes log₂(2^a + 2^b).
fn log_sum(a: f64, b: f64) -> f64 {
    a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2()
}

impl Size {
    pub fn of(numerator: &MultiPoly, denominator: &BigInt) -> Self {
        let mut degrees = [0.0; Monomial::LETTERS];
        for letter in numerator.letters() {
            degrees[letter] = numerator.degree_in(letter) as f64;
        }
        // Most operands are single terms, with 1 in two of the three places.
        let log2 = |x: Wide| {
            if x.mantissa == 1.0 {
                x.exponent as f64
            } else {
                x.log2().max(0.0)
            }
        };
        let norm = numerator
            .terms()
            .iter()
            .fold(Wide::ZERO, |sum, (_, c)| sum + Wide::from_integer(c).abs());
        let log_terms = log2((numerator.terms().len() as f64).into());
        Self {
            degrees,
            numerator: log2(norm),
            denominator: log2(Wide::from_integer(denominator)),
            log_terms,
        }
    }

    /// The size of a polynomial of degree n in one letter, with coefficients of about this many
    /// bits.
    pub fn dense(letter: usize, n: f64, bits: f64) -> Self {
        let degrees = std::array::from_fn(|own| if own == letter { n } else { 0.0 });
        Self {
            degrees,
            numerator: bits,
            denominator: 0.0,
            log_terms: (n + 1.0).log2(),
        }
    }

    /// This takes the denominators to divide one another. If they do not, the real sum is checked
    /// in its turn.
    pub fn plus(self, other: Self) -> Self {
        Self {
            degrees: std::array::from_fn(|letter| self.degrees[letter].max(other.degrees[letter])),
            numerator: log_sum(self.numerator, other.numerator),
            denominator: self.denominator.max(other.denominator),
            log_terms: log_sum(self.log_terms, other.log_terms),
        }
    }

    pub fn times(self, other: Self) -> Self {
        Self {
            degrees: std::array::from_fn(|letter| self.degrees[letter] + other.degrees[letter]),
            numerator: self.numerator + other.numerator,
            denominator: self.denominator + other.denominator,
            log_terms: self.log_terms + other.log_terms,
        }
    }

    pub fn power(self, n: f64) -> Self {
        // The last step squares a power n/2, which for t terms has at most C(n/2 + t − 1, t − 1).
        let terms = self.terms().round();
        let half = (n / 2.0).ceil();
        let choices = (1..terms.min(half + 1.0).min(1e5) as u32)
            .map(|k| ((half + terms - f64::from(k)) / f64::from(k)).log2());
        Self {
            degrees: self.degrees.map(|degree| degree * n),
            numerator: self.numerator * n,
            denominator: self.denominator * n,
            log_terms: choices.sum::<f64>() * n.min(2.0),
        }
    }

    pub fn terms(self) -> f64 {
        self.log_terms
            .exp2()
            .min(self.degrees.iter().map(|degree| degree + 1.0).product())
    }

    /// How many letters occur.
    pub fn letters(self) -> usize {
        self.degrees.iter().filter(|&&degree| degree > 0.0).count()
    }
}

/// Checks a polynomial of this many terms, with coefficients of up to this many bits.
pub fn check(bits: f64, terms: f64) -> Result<(), Cause> {
    if bits > COEFFICIENT_BITS as f64 {
        return Err(Cause::NumberTooLarge);
    }
    if terms * (bits + TERM_BITS) > TOTAL_BITS as f64 {
        Err(Cause::TooLarge)
    } else {
        Ok(())
    }
}
