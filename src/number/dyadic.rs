//! Exact binary fractions, which add and compare without a gcd.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::{Rational, Sign, Wide, integer};

/// `Dyadic` is mantissa · 2^exponent, with an odd mantissa unless it is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dyadic {
    mantissa: BigInt,
    exponent: i64,
}

impl Dyadic {
    pub fn new(mantissa: BigInt, exponent: i64) -> Self {
        match mantissa.trailing_zeros() {
            None => Self::default(),
            Some(0) => Self { mantissa, exponent },
            Some(zeros) => Self {
                mantissa: mantissa >> zeros,
                exponent: exponent + zeros as i64,
            },
        }
    }

    pub fn power_of_two(exponent: i64) -> Self {
        Self {
            mantissa: BigInt::one(),
            exponent,
        }
    }

    pub fn mantissa(&self) -> &BigInt {
        &self.mantissa
    }

    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    pub fn is_zero(&self) -> bool {
        self.mantissa.is_zero()
    }

    pub fn sign(&self) -> Sign {
        Sign::of(&self.mantissa)
    }

    pub fn abs(&self) -> Self {
        Self {
            mantissa: self.mantissa.abs(),
            exponent: self.exponent,
        }
    }

    /// Returns the e with 2^(e − 1) ≤ |self| < 2^e.
    pub fn magnitude(&self) -> i64 {
        self.mantissa.bits() as i64 + self.exponent
    }

    /// Returns self · 2^shift.
    pub fn shifted(&self, shift: i64) -> Self {
        self.clone().into_shifted(shift)
    }

    fn into_shifted(self, shift: i64) -> Self {
        if self.is_zero() {
            self
        } else {
            Self {
                exponent: self.exponent + shift,
                ..self
            }
        }
    }

    /// Returns ⌊self / 2^unit⌋.
    pub fn in_units(&self, unit: i64) -> BigInt {
        integer::shifted(&self.mantissa, self.exponent - unit)
    }

    /// Returns the nearest whole number. A half goes up.
    pub fn nearest_integer(&self) -> BigInt {
        (self.in_units(-1) + 1) >> 1
    }

    /// Returns the greatest multiple of 2^unit that is not above self.
    pub fn floor_to(&self, unit: i64) -> Self {
        if unit <= self.exponent {
            self.clone()
        } else {
            Self::new(self.in_units(unit), unit)
        }
    }

    /// Returns self within a relative 2^−bits.
    pub fn rounded(&self, bits: u64) -> Self {
        self.floor_to(self.magnitude() - 1 - bits as i64)
    }

    pub fn midpoint(&self, other: &Self) -> Self {
        (self + other).shifted(-1)
    }

    /// Returns a / b within a relative 2^−bits.
    pub fn quotient(a: &BigInt, b: &BigInt, bits: u64) -> Self {
        // Cutting each operand and the quotient to bits + 3 places costs 2^−(bits + 2) each.
        let kept = bits as i64 + 3;
        let b_cut = (b.bits() as i64 - kept).max(0);
        let a_cut = a.bits() as i64 - (b.bits() as i64 - b_cut) - kept;
        let quotient =
            integer::div_rem(&integer::shifted(a, -a_cut), &integer::shifted(b, -b_cut)).0;
        Self::new(quotient, a_cut - b_cut)
    }

    /// Returns self / other within a relative 2^−bits.
    pub fn divided(&self, other: &Self, bits: u64) -> Self {
        Self::quotient(&self.mantissa, &other.mantissa, bits)
            .shifted(self.exponent - other.exponent)
    }

    /// Returns self within a relative 2u.
    pub fn to_wide(&self) -> Wide {
        Wide::from_integer(&self.mantissa).shifted(self.exponent)
    }

    pub fn to_rational(&self) -> Rational {
        Rational::coprime(
            &self.mantissa << self.exponent.max(0),
            BigInt::one() << (-self.exponent).max(0),
        )
    }
}

impl From<Wide> for Dyadic {
    fn from(value: Wide) -> Self {
        Self::new(
            ((value.mantissa * Wide::factor(52)) as i64).into(),
            value.exponent - 52,
        )
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.sign() != other.sign() || self.is_zero() {
            return self.sign().cmp(&other.sign());
        }
        match self.magnitude().cmp(&other.magnitude()) {
            Ordering::Equal => {
                // Rounding never reverses an order, so floats that differ settle it.
                let mut difference = (self.to_wide() - other.to_wide()).sign();
                if difference == Sign::Zero {
                    difference = (self - other).sign();
                }
                difference.cmp(&Sign::Zero)
            }
            by_size if self.sign() == Sign::Positive => by_size,
            by_size => by_size.reverse(),
        }
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic {
            mantissa: -&self.mantissa,
            exponent: self.exponent,
        }
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: Self) -> Dyadic {
        if self.is_zero() {
            return other.clone();
        }
        if other.is_zero() {
            return self.clone();
        }
        let (fine, coarse) = if self.exponent <= other.exponent {
            (self, other)
        } else {
            (other, self)
        };
        Dyadic::new(
            coarse.in_units(fine.exponent) + &fine.mantissa,
            fine.exponent,
        )
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: Self) -> Dyadic {
        self + &-other
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: Self) -> Dyadic {
        Dyadic::new(
            integer::multiply(&self.mantissa, &other.mantissa),
            self.exponent,
        )
        .into_shifted(other.exponent)
    }
}
