//! Numbers of any size known to a dozen digits, with a proved relative error: enough to print a few
//! of them.

use std::ops::{Div, Mul};

use super::Ball;
use crate::number::{Rational, UNIT_ROUNDOFF, Wide};
use crate::polynomial::Constant;

/// `Estimate` is a number within a relative `error` of `value`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    pub value: Wide,
    pub error: f64,
}

impl Estimate {
    /// This is a factor that is 1 but for rounding.
    pub const ROUNDED_ONE: Self = Self {
        value: Wide::ONE,
        error: UNIT_ROUNDOFF,
    };

    #[cfg(feature = "app")]
    pub const ONE: Self = Self {
        value: Wide::ONE,
        error: 0.0,
    };

    #[cfg(feature = "app")]
    pub fn power_of_ten(exponent: i64) -> Self {
        let error = 2.0 * (exponent.unsigned_abs() + 1) as f64 * UNIT_ROUNDOFF;
        Self {
            value: Wide::from(10.0).pow(exponent),
            error,
        }
    }

    #[cfg(feature = "app")]
    pub fn abs(self) -> Self {
        Self {
            value: self.value.abs(),
            ..self
        }
    }

    /// Bounds the error of a product or a quotient. Relative errors add, to first order. While they
    /// stay below 2⁻¹², the factor covers the higher orders.
    fn joint_error(self, other: Self) -> f64 {
        (self.error + other.error) * (1.0 + 4.0 * self.error.max(other.error)) + 2.0 * UNIT_ROUNDOFF
    }
}

impl From<&Rational> for Estimate {
    fn from(x: &Rational) -> Self {
        Self {
            value: x.to_wide(),
            error: 6.0 * UNIT_ROUNDOFF,
        }
    }
}

impl From<&Constant> for Estimate {
    fn from(x: &Constant) -> Self {
        Self {
            value: x.to_wide(),
            error: 6.0 * UNIT_ROUNDOFF,
        }
    }
}

impl From<&Ball> for Estimate {
    fn from(ball: &Ball) -> Self {
        let value = ball.centre.to_wide();
        let spread = if value.is_zero() {
            0.0
        } else {
            (ball.radius / value.abs()).to_f64()
        };
        Self {
            value,
            error: 1.01 * spread + 3.0 * UNIT_ROUNDOFF,
        }
    }
}

impl Mul for Estimate {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self {
            value: self.value * other.value,
            error: self.joint_error(other),
        }
    }
}

impl Div for Estimate {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self {
            value: self.value / other.value,
            error: self.joint_error(other),
        }
    }
}
