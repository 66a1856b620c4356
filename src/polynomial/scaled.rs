//! Polynomials in a named variable, as a positive scale times a normalised body.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::One;

use super::{Constant, IntPoly, Name, RealPoly, Unreduced};
use crate::number::{Rational, Ring, integer};

/// `Polynomial` is a non-zero polynomial in one variable with exact real coefficients.
///
/// It parses from ordinary notation, and displays as ASCII text that parses back to it. The
/// coefficients are rational, unless it comes from [`with_constants`](Self::with_constants) or from
/// a [`Statement`](crate::Statement).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Polynomial {
    /// The scale is positive. It is kept apart so that all real work is on integers, if it can be.
    pub(crate) scale: Constant,
    /// The body is normalised.
    pub(crate) body: RealPoly,
    pub(crate) variable: Name,
}

impl Polynomial {
    /// Returns the polynomial in x with these coefficients, from the constant term up, or `None` if
    /// all are zero.
    pub fn new(coefficients: impl IntoIterator<Item = BigRational>) -> Option<Self> {
        let coefficients: Vec<Rational> = coefficients.into_iter().map(Into::into).collect();
        let common = coefficients.iter().fold(BigInt::one(), |common, c| {
            integer::lcm(&common, c.denominator())
        });
        let numerators: IntPoly = coefficients
            .iter()
            .map(|c| c.numerator().times(&common.over(c.denominator())))
            .collect();
        Self::scaled(
            &Constant::from(common).reciprocal(),
            numerators,
            Name::default(),
        )
    }

    /// Returns the polynomial in x with exactly these coefficients, from the constant term up. It
    /// returns `None` if all are zero, or one is not finite.
    ///
    /// A float stands for the binary fraction that it holds, so `0.1` is not quite a tenth. To mean
    /// a tenth, parse the polynomial from text.
    ///
    /// ```
    /// use sturm::Polynomial;
    ///
    /// let p = Polynomial::from_f64([-2.0, 0.0, 1.0]).unwrap();
    /// assert_eq!(p.to_string(), "x^2 - 2");
    /// assert!(Polynomial::from_f64([0.0]).is_none());
    /// assert!(Polynomial::from_f64([1.0, f64::NAN]).is_none());
    /// ```
    pub fn from_f64(coefficients: impl IntoIterator<Item = f64>) -> Option<Self> {
        let exact = coefficients.into_iter().map(BigRational::from_float);
        Self::new(exact.collect::<Option<Vec<_>>>()?)
    }

    /// Returns scale · p, for a scale that is not 0, or `None` if p is zero.
    pub(crate) fn scaled(scale: &Constant, p: impl Into<RealPoly>, variable: Name) -> Option<Self> {
        Some(Unreduced::new(scale, p.into(), variable)?.reduced())
    }

    /// Returns the highest power with a non-zero coefficient.
    pub fn degree(&self) -> usize {
        self.body.degree()
    }

    /// Returns the derivative, or `None` for a constant, since no `Polynomial` is zero.
    ///
    /// ```
    /// let p: sturm::Polynomial = "x^2/4 - 2".parse()?;
    /// let slope = p.derivative().unwrap();
    /// assert_eq!(slope, "x/2".parse()?);
    /// assert!(slope.derivative().unwrap().derivative().is_none());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn derivative(&self) -> Option<Self> {
        Self::scaled(&self.scale, self.body.derivative(), self.variable.clone())
    }

    /// Returns whether every coefficient is written as a fraction.
    pub fn is_rational(&self) -> bool {
        self.scale.rational().is_some() && self.body.integers().is_some()
    }

    /// Returns the coefficients in lowest terms, from the constant term up.
    ///
    /// # Panics
    /// Unless it [`is_rational`](Self::is_rational).
    pub fn coefficients(&self) -> Vec<BigRational> {
        let fraction = |power| {
            self.coefficient(power)
                .rational()
                .expect("the coefficients are rational")
                .clone()
                .into()
        };
        (0..=self.degree()).map(fraction).collect()
    }

    /// Returns the positive multiple of this polynomial whose coefficients are coprime integers, or
    /// at least have no denominators.
    pub fn integer_form(&self) -> Self {
        Self {
            scale: 1.into(),
            ..self.clone()
        }
    }

    pub(crate) fn coefficient(&self, power: usize) -> Constant {
        let c = self.body.coefficient(power);
        if self.scale.is_one() {
            c
        } else {
            &self.scale * &c
        }
    }

    /// Returns about the length of all numerators and denominators together. For fractions it is an
    /// upper bound.
    #[cfg(feature = "app")]
    pub(crate) fn total_bits(&self) -> u64 {
        let scale = self.scale.rational().map_or(self.scale.bits(), |x| {
            x.numerator().bits() + x.denominator().bits()
        });
        self.body.total_bits() + self.body.powers().len() as u64 * scale
    }

    pub(crate) fn value(&self, x: &Rational) -> Constant {
        &self.scale * &self.body.value(x)
    }

    /// Returns the multiple of this polynomial whose leading coefficient is 1.
    pub(crate) fn monic(&self) -> Self {
        let body = self.body.with_positive_lead();
        Self {
            scale: body.leading().reciprocal(),
            body,
            variable: self.variable.clone(),
        }
    }

    /// Returns −rem(self, divisor), or `None` if it is zero.
    #[cfg(any(test, feature = "app"))]
    pub(crate) fn minus_remainder(&self, divisor: &Self) -> Option<Self> {
        let dividend = Unreduced::from(self.clone());
        Some(dividend.minus_remainder(&divisor.clone().into())?.reduced())
    }

    /// Returns the quotient of long division, or `None` if it is zero.
    pub(crate) fn quotient(&self, divisor: &Self) -> Option<Self> {
        let gap = self.degree().checked_sub(divisor.degree())?;
        let scale = &(&self.scale / &divisor.scale) / &divisor.body.leading().power(gap + 1);
        Self::scaled(
            &scale,
            self.body.pseudo_quotient(&divisor.body),
            self.variable.clone(),
        )
    }
}
