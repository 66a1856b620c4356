//! Polynomials with rational coefficients.

use std::sync::Arc;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::{IntPoly, Name};
use crate::number::{Rational, Ring, Sign, integer};

/// A non-zero polynomial in one variable with rational coefficients.
///
/// It parses from ordinary notation, and displays as ASCII text that parses back to it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    /// Positive. Kept apart so that all real work is on integers.
    pub(crate) scale: Rational,
    /// With coprime coefficients.
    pub(crate) integer: Arc<IntPoly>,
    pub(crate) variable: Name,
}

impl Polynomial {
    /// The polynomial in x with these coefficients, from the constant term up, or `None` if all are zero.
    pub fn new(coefficients: impl IntoIterator<Item = BigRational>) -> Option<Self> {
        let coefficients: Vec<Rational> = coefficients.into_iter().map(Into::into).collect();
        let common = coefficients.iter().fold(BigInt::one(), |common, c| integer::lcm(&common, c.denominator()));
        let numerators = coefficients.iter().map(|c| c.numerator().times(&common.over(c.denominator()))).collect();
        Self::scaled(&Rational::from(common).reciprocal(), numerators, Name::default())
    }

    #[cfg(feature = "app")]
    pub(crate) fn one(variable: Name) -> Self {
        Self { scale: 1.into(), integer: Arc::new(IntPoly::one()), variable }
    }

    /// scale · p, for a scale that is not 0, or `None` if p is zero.
    pub(crate) fn scaled(scale: &Rational, p: IntPoly, variable: Name) -> Option<Self> {
        (!p.is_zero()).then(|| {
            let primitive = if scale.sign() == Sign::Negative { p.map(Ring::negated) } else { p }.primitive();
            Self { scale: &scale.abs() * &primitive.content.into(), integer: Arc::new(primitive.part), variable }
        })
    }

    /// The highest power with a non-zero coefficient.
    pub fn degree(&self) -> usize {
        self.integer.degree()
    }

    /// The coefficients in lowest terms, from the constant term up.
    pub fn coefficients(&self) -> Vec<BigRational> {
        (0..=self.degree()).map(|power| self.coefficient(power).into()).collect()
    }

    /// The positive multiple of this polynomial whose coefficients are coprime integers.
    pub fn integer_form(&self) -> Self {
        Self { scale: 1.into(), ..self.clone() }
    }

    pub(crate) fn coefficient(&self, power: usize) -> Rational {
        let c = self.integer.coefficients().get(power).cloned().unwrap_or_default().into();
        if self.scale.is_one() { c } else { &self.scale * &c }
    }

    /// An upper bound on the length of all numerators and denominators together.
    #[cfg(feature = "app")]
    pub(crate) fn total_bits(&self) -> u64 {
        let scale = self.scale.numerator().bits() + self.scale.denominator().bits();
        self.integer.total_bits() + self.integer.terms().count() as u64 * scale
    }

    #[cfg(feature = "app")]
    pub(crate) fn value(&self, x: &Rational) -> Rational {
        &self.scale * &self.integer.value(x)
    }

    /// The multiple of this polynomial whose leading coefficient is 1.
    pub(crate) fn monic(&self) -> Self {
        let integer = IntPoly::clone(&self.integer).with_positive_lead();
        let scale = Rational::from(integer.leading().clone()).reciprocal();
        Self { scale, integer: Arc::new(integer), variable: self.variable.clone() }
    }

    /// −rem(self, divisor), or `None` if it is zero.
    pub(crate) fn minus_remainder(&self, divisor: &Self) -> Option<Self> {
        let (remainder, multiplier) = match self.degree().checked_sub(divisor.degree()) {
            Some(gap) => (self.integer.pseudo_remainder(&divisor.integer), divisor.integer.leading().power(gap + 1)),
            None => (IntPoly::clone(&self.integer), BigInt::one()),
        };
        Self::scaled(&(&self.scale / &(-multiplier).into()), remainder, self.variable.clone())
    }

    /// The quotient of long division, or `None` if it is zero.
    #[cfg(feature = "app")]
    pub(crate) fn quotient(&self, divisor: &Self) -> Option<Self> {
        let gap = self.degree().checked_sub(divisor.degree())?;
        let scale = &(&self.scale / &divisor.scale) / &divisor.integer.leading().power(gap + 1).into();
        Self::scaled(&scale, self.integer.pseudo_quotient(&divisor.integer), self.variable.clone())
    }
}
