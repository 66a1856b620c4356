//! Signs, and counting their changes.

use std::cmp::Ordering;
use std::ops::{Mul, Neg};

use num_bigint::BigInt;

/// `Sign` is the sign of a real number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Sign {
    /// The number is below zero.
    Negative = -1,
    /// The number is exactly zero.
    Zero = 0,
    /// The number is above zero.
    Positive = 1,
}

impl Sign {
    pub(crate) fn of(n: &BigInt) -> Self {
        n.sign().cmp(&num_bigint::Sign::NoSign).into()
    }

    pub(crate) fn is_zero(self) -> bool {
        self == Self::Zero
    }

    pub(crate) fn pow(self, exponent: usize) -> Self {
        match exponent {
            0 => Self::Positive,
            _ if exponent.is_multiple_of(2) => self * self,
            _ => self,
        }
    }

    pub(crate) fn opposes(self, other: Self) -> bool {
        self * other == Self::Negative
    }
}

impl From<Ordering> for Sign {
    fn from(ordering: Ordering) -> Self {
        match ordering {
            Ordering::Less => Self::Negative,
            Ordering::Equal => Self::Zero,
            Ordering::Greater => Self::Positive,
        }
    }
}

impl Mul for Sign {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        (self as i8 * other as i8).cmp(&0).into()
    }
}

impl Neg for Sign {
    type Output = Self;
    fn neg(self) -> Self {
        self * Self::Negative
    }
}

/// Returns the number of sign changes along a sequence, skipping zeros.
pub fn variations(signs: impl IntoIterator<Item = Sign>) -> usize {
    let mut last = Sign::Zero;
    let mut changes = 0;
    for sign in signs {
        if sign.is_zero() {
            continue;
        }
        if last.opposes(sign) {
            changes += 1;
        }
        last = sign;
    }
    changes
}
