//! Rational numbers that stay quick when they are long.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::integer::{self, div_rem, gcd, multiply};
use super::numeral;
use super::{Dyadic, Sign, Wide};

/// `Rational` is a `BigRational` in lowest terms, with its own operators. Those of num-rational
/// take a bit-by-bit gcd, and compare by a recursion as deep as the continued fractions agree,
/// which close roots would overflow.
#[derive(Clone, Debug)]
pub struct Rational(BigRational);

impl Rational {
    /// Reduces a fraction to lowest terms. The denominator must not be 0.
    pub fn new(numerator: BigInt, denominator: BigInt) -> Self {
        let common = gcd(&numerator, &denominator);
        if common.is_one() {
            return Self::coprime(numerator, denominator);
        }
        Self::coprime(
            div_rem(&numerator, &common).0,
            div_rem(&denominator, &common).0,
        )
    }

    /// Makes a fraction from parts that are known to share no factor.
    pub fn coprime(numerator: BigInt, denominator: BigInt) -> Self {
        if denominator.is_negative() {
            return Self(BigRational::new_raw(-numerator, -denominator));
        }
        Self(BigRational::new_raw(numerator, denominator))
    }

    pub fn ratio(numerator: i64, denominator: i64) -> Self {
        Self::new(numerator.into(), denominator.into())
    }

    /// Returns digits · 10^exponent.
    pub fn decimal(digits: BigInt, exponent: i64) -> Self {
        let power = integer::power_of_ten(exponent.unsigned_abs());
        if exponent >= 0 {
            multiply(&digits, &power).into()
        } else {
            Self::new(digits, power)
        }
    }

    pub fn numerator(&self) -> &BigInt {
        self.0.numer()
    }

    pub fn denominator(&self) -> &BigInt {
        self.0.denom()
    }

    pub fn sign(&self) -> Sign {
        Sign::of(self.numerator())
    }

    pub fn is_zero(&self) -> bool {
        self.numerator().is_zero()
    }

    pub fn is_integer(&self) -> bool {
        self.denominator().is_one()
    }

    pub fn is_one(&self) -> bool {
        self.is_integer() && self.numerator().is_one()
    }

    /// Returns the length of the longer part.
    pub fn bits(&self) -> u64 {
        self.numerator().bits().max(self.denominator().bits())
    }

    pub fn abs(&self) -> Self {
        Self::coprime(self.numerator().abs(), self.denominator().clone())
    }

    pub fn reciprocal(&self) -> Self {
        Self::coprime(self.denominator().clone(), self.numerator().clone())
    }

    /// Returns ⌊self / step⌋, without a gcd.
    pub fn whole_steps(&self, step: &Self) -> BigInt {
        let below = multiply(self.denominator(), step.numerator());
        let (quotient, remainder) =
            div_rem(&multiply(self.numerator(), step.denominator()), &below);
        if Sign::of(&remainder).opposes(Sign::of(&below)) {
            quotient - 1
        } else {
            quotient
        }
    }

    /// Returns the integer nearest to self / step. Halves go up.
    pub fn in_steps(&self, step: &Self) -> BigInt {
        let doubled = Self(BigRational::new_raw(
            self.numerator() * 2,
            self.denominator().clone(),
        ));
        (doubled.whole_steps(step) + 1) >> 1
    }

    pub fn times(&self, n: i64) -> Self {
        self * &n.into()
    }

    pub fn over(&self, n: i64) -> Self {
        self * &Self::ratio(1, n)
    }

    pub fn midpoint(&self, other: &Self) -> Self {
        (self + other).over(2)
    }

    /// Returns self within a relative 5u.
    pub fn to_wide(&self) -> Wide {
        Wide::from_integer(self.numerator()) / Wide::from_integer(self.denominator())
    }

    /// Returns self within a relative 2^−bits.
    pub fn to_dyadic(&self, bits: u64) -> Dyadic {
        match self.denominator().trailing_zeros() {
            Some(twos) if twos + 1 == self.denominator().bits() => {
                Dyadic::new(self.numerator().clone(), -(twos as i64)).rounded(bits)
            }
            _ => Dyadic::quotient(self.numerator(), self.denominator(), bits),
        }
    }
}

impl From<BigInt> for Rational {
    fn from(n: BigInt) -> Self {
        Self(BigRational::from_integer(n))
    }
}

impl From<i64> for Rational {
    fn from(n: i64) -> Self {
        BigInt::from(n).into()
    }
}

impl From<BigRational> for Rational {
    fn from(value: BigRational) -> Self {
        let (numerator, denominator) = value.into_raw();
        Self::new(numerator, denominator)
    }
}

impl From<Rational> for BigRational {
    fn from(value: Rational) -> Self {
        value.0
    }
}

/// A fraction is written as `-5/6` or `2`.
impl std::fmt::Display for Rational {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let minus = if self.sign() == Sign::Negative {
            "-"
        } else {
            ""
        };
        match self.numerator().to_i128() {
            Some(short) => write!(f, "{short}")?,
            None => write!(f, "{minus}{}", numeral::write(self.numerator()))?,
        }
        if self.is_integer() {
            Ok(())
        } else {
            write!(f, "/{}", numeral::write(self.denominator()))
        }
    }
}

impl PartialEq for Rational {
    fn eq(&self, other: &Self) -> bool {
        self.numerator() == other.numerator() && self.denominator() == other.denominator()
    }
}

impl Eq for Rational {}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.sign() != other.sign() {
            return self.sign().cmp(&other.sign());
        }
        // Each float is within 5u, so a wider gap between them settles it without long products.
        let a = self.to_wide();
        let b = other.to_wide();
        if (a - b).abs() > a.abs().shifted(-45) {
            return (a - b).sign().cmp(&Sign::Zero);
        }
        let left = multiply(self.numerator(), other.denominator());
        let right = multiply(other.numerator(), self.denominator());
        left.cmp(&right)
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Neg for &Rational {
    type Output = Rational;
    fn neg(self) -> Rational {
        Rational::coprime(-self.numerator(), self.denominator().clone())
    }
}

impl Add for &Rational {
    type Output = Rational;
    fn add(self, other: Self) -> Rational {
        if self.is_integer() && other.is_integer() {
            return (self.numerator() + other.numerator()).into();
        }
        let ratio = Rational::new(self.denominator().clone(), other.denominator().clone());
        let sum = multiply(self.numerator(), ratio.denominator())
            + multiply(other.numerator(), ratio.numerator());
        Rational::new(sum, multiply(self.denominator(), ratio.denominator()))
    }
}

impl Sub for &Rational {
    type Output = Rational;
    fn sub(self, other: Self) -> Rational {
        self + &-other
    }
}

impl Mul for &Rational {
    type Output = Rational;
    fn mul(self, other: Self) -> Rational {
        if self.is_integer() && other.is_integer() {
            return multiply(self.numerator(), other.numerator()).into();
        }
        // Cancelling crosswise keeps each gcd as short as the shorter factor.
        let a = Rational::new(self.numerator().clone(), other.denominator().clone());
        let b = Rational::new(other.numerator().clone(), self.denominator().clone());
        Rational::coprime(
            multiply(a.numerator(), b.numerator()),
            multiply(a.denominator(), b.denominator()),
        )
    }
}

impl Div for &Rational {
    type Output = Rational;
    fn div(self, other: Self) -> Rational {
        Mul::mul(self, &other.reciprocal())
    }
}
