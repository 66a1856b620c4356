//! Floating point with an exponent that does not overflow.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;

use super::Sign;

/// The unit roundoff u = 2⁻⁵³ is the relative error of one rounded operation on `f64` or [`Wide`].
pub const UNIT_ROUNDOFF: f64 = f64::EPSILON / 2.0;

/// `Wide` is mantissa · 2^exponent, where the mantissa is 0 or has 1 ≤ |mantissa| < 2.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wide {
    pub mantissa: f64,
    pub exponent: i64,
}

impl Wide {
    pub const ZERO: Self = Self {
        mantissa: 0.0,
        exponent: 0,
    };
    pub const ONE: Self = Self::power_of_two(0);

    /// Returns value · 2^exponent, exactly. `value` must be finite.
    #[inline]
    pub fn new(value: f64, exponent: i64) -> Self {
        let own = (value.to_bits() >> 52 & 0x7ff) as i64;
        match own {
            0 if value == 0.0 => Self::ZERO,
            0 => Self::new(value * Self::factor(64), exponent - 64),
            _ => {
                let mantissa = f64::from_bits(value.to_bits() & !(0x7ff << 52) | 1023 << 52);
                Self {
                    mantissa,
                    exponent: exponent + own - 1023,
                }
            }
        }
    }

    pub const fn power_of_two(exponent: i64) -> Self {
        Self {
            mantissa: 1.0,
            exponent,
        }
    }

    /// Returns 2^exponent as an `f64`: 0 below the normal range, infinite above it.
    #[inline(always)]
    pub fn factor(exponent: i64) -> f64 {
        f64::from_bits(((exponent.clamp(-1023, 1024) + 1023) as u64) << 52)
    }

    /// Returns `n` within a relative 2u: its top 64 bits, rounded once.
    #[inline]
    pub fn from_integer(n: &BigInt) -> Self {
        let mut limbs = n.iter_u64_digits();
        let length = limbs.len() as i64;
        let Some(top) = limbs.next_back() else {
            return Self::ZERO;
        };
        let spare = top.leading_zeros();
        let second = limbs.next_back().unwrap_or(0);
        let top_two = u128::from(top) << 64 | u128::from(second);
        let head = (top_two << spare >> 64) as u64;
        Self::new(
            head as f64 * f64::from(Sign::of(n) as i8),
            64 * (length - 1) - i64::from(spare),
        )
    }

    /// Returns the nearest `f64`, but 0 below the normal range and infinite above it.
    pub fn to_f64(self) -> f64 {
        if self.is_zero() {
            0.0
        } else {
            self.mantissa * Self::factor(self.exponent)
        }
    }

    pub fn is_zero(self) -> bool {
        self.mantissa == 0.0
    }

    pub fn sign(self) -> Sign {
        self.mantissa
            .partial_cmp(&0.0)
            .map_or(Sign::Zero, Sign::from)
    }

    pub fn abs(self) -> Self {
        Self {
            mantissa: self.mantissa.abs(),
            ..self
        }
    }

    /// Returns self · 2^shift, exactly.
    pub fn shifted(self, shift: i64) -> Self {
        Self::new(self.mantissa, self.exponent + shift)
    }

    /// Returns log₂|self|, which is −∞ for 0.
    pub fn log2(self) -> f64 {
        self.mantissa.abs().log2() + self.exponent as f64
    }

    pub fn log10(self) -> f64 {
        self.log2() * std::f64::consts::LOG10_2
    }

    /// Returns the square root within a relative u, for self ≥ 0.
    pub fn sqrt(self) -> Self {
        Self::new(
            (self.mantissa * Self::factor(self.exponent.rem_euclid(2))).sqrt(),
            self.exponent.div_euclid(2),
        )
    }

    /// Returns about 2^exponent.
    pub fn exp2(exponent: f64) -> Self {
        Self::new(
            (exponent - exponent.floor()).exp2(),
            exponent.floor() as i64,
        )
    }

    /// Returns selfⁿ by squaring, within a relative (1 + u)^(|n| + 1) − 1.
    pub fn pow(self, n: i64) -> Self {
        let exponent = n.unsigned_abs();
        let mut power = Self::ONE;
        for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
            power = power * power;
            if exponent >> bit & 1 == 1 {
                power = power * self;
            }
        }
        if n < 0 { Self::ONE / power } else { power }
    }

    pub fn max(self, other: Self) -> Self {
        if other > self { other } else { self }
    }

    pub fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }
}

impl From<f64> for Wide {
    fn from(value: f64) -> Self {
        Self::new(value, 0)
    }
}

impl PartialOrd for Wide {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        (*self - *other).mantissa.partial_cmp(&0.0)
    }
}

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        Self {
            mantissa: -self.mantissa,
            ..self
        }
    }
}

impl Add for Wide {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        if self.is_zero() {
            return other;
        }
        if other.is_zero() {
            return self;
        }
        let (large, small) = if self.exponent >= other.exponent {
            (self, other)
        } else {
            (other, self)
        };
        Self::new(
            large.mantissa + small.mantissa * Self::factor(small.exponent - large.exponent),
            large.exponent,
        )
    }
}

impl Sub for Wide {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(
            self.mantissa * other.mantissa,
            self.exponent + other.exponent,
        )
    }
}

impl Mul<f64> for Wide {
    type Output = Self;
    fn mul(self, other: f64) -> Self {
        self * Self::from(other)
    }
}

impl Div for Wide {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        Self::new(
            self.mantissa / other.mantissa,
            self.exponent - other.exponent,
        )
    }
}
