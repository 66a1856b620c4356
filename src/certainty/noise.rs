//! A relative error in every coefficient, and the curves that bound its effect.

use super::Side;
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::polynomial::{Constant, Polynomial, RealPoly};

/// `Noise` is the share of itself by which each coefficient may be off. It lies between 0 and 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Noise(Level);

#[derive(Clone, Debug, PartialEq, Eq)]
enum Level {
    F32,
    F64,
    Exact(Rational),
}

/// `Envelopes` are p − E·w and p + E·w on one side of 0. There, every polynomial within the noise
/// lies between them.
#[derive(Clone, Debug)]
pub struct Envelopes {
    pub lower: Polynomial,
    pub upper: Polynomial,
}

impl Noise {
    /// Rounding a number to `f32` changes it by at most 2⁻²⁴ of itself.
    pub const F32: Self = Self(Level::F32);
    /// Rounding a number to `f64` changes it by at most 2⁻⁵³ of itself.
    pub const F64: Self = Self(Level::F64);

    /// Returns `None` unless 0 < error < 1.
    pub fn new(error: Rational) -> Option<Self> {
        let is_share = error.sign() == Sign::Positive && error < 1.into();
        is_share.then_some(Self(Level::Exact(error)))
    }

    pub fn error(&self) -> Rational {
        match &self.0 {
            Level::F32 => Dyadic::power_of_two(-24).to_rational(),
            Level::F64 => Dyadic::power_of_two(-53).to_rational(),
            Level::Exact(error) => error.clone(),
        }
    }

    /// Returns the floating-point type whose rounding this is, if it was given as one.
    pub fn float_name(&self) -> Option<&'static str> {
        match self.0 {
            Level::F32 => Some("f32"),
            Level::F64 => Some("f64"),
            Level::Exact(_) => None,
        }
    }

    /// Returns the envelopes on one side of 0, on the same scale as `p`.
    pub fn envelopes(&self, p: &Polynomial, side: Side) -> Envelopes {
        let error = self.error();
        let numerator = Constant::from(error.numerator().clone());
        let denominator = Constant::from(error.denominator().clone());
        let scale = &p.scale / &denominator;
        let centre = p.body.times(&denominator.into());
        let reach = side.weight(&p.body).times(&numerator.into());
        let rescaled = |body: RealPoly| {
            Polynomial::scaled(&scale, body, p.variable.clone())
                .expect("an error below 1 cancels no coefficient")
        };
        Envelopes {
            lower: rescaled(centre.clone().minus(&reach)),
            upper: rescaled(centre.plus(&reach)),
        }
    }
}
