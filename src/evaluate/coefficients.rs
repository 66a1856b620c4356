//! What evaluation needs of a polynomial: integers that stand for its coefficients.

use std::ops::Deref;
use std::sync::Arc;

use crate::number::Sign;
use crate::polynomial::{IntPoly, RealPoly, Rounded};

pub enum Integers<'a> {
    Exact(&'a IntPoly),
    Rounded(Arc<Rounded>),
}

impl Integers<'_> {
    /// Returns the power of two that the integers are to be multiplied by.
    pub fn unit(&self) -> i64 {
        if let Self::Rounded(rounded) = self {
            rounded.unit
        } else {
            0
        }
    }

    /// Returns how often rounding may double an error. Callers ask for so many bits that rounding
    /// at most doubles theirs.
    pub fn slack(&self) -> i64 {
        matches!(self, Self::Rounded(_)).into()
    }
}

impl Deref for Integers<'_> {
    type Target = IntPoly;
    fn deref(&self) -> &IntPoly {
        match self {
            Self::Exact(p) => p,
            Self::Rounded(rounded) => &rounded.integers,
        }
    }
}

pub trait Coefficients {
    fn degree(&self) -> usize;
    /// Returns the coefficients, each within a relative 2^−bits.
    fn rounded(&self, bits: u64) -> Integers<'_>;
    /// Returns the exact polynomial. Any positive multiple will do, as it only serves to prove a 0.
    fn exact(&self) -> RealPoly;
    /// Returns the precision that is worth trying before the exact test for 0.
    fn cheap_bits(&self) -> u64 {
        0
    }

    fn leading_sign(&self) -> Sign {
        self.rounded(1).leading_sign()
    }
}

impl Coefficients for IntPoly {
    fn degree(&self) -> usize {
        self.degree()
    }

    fn rounded(&self, _: u64) -> Integers<'_> {
        Integers::Exact(self)
    }

    fn exact(&self) -> RealPoly {
        self.clone().into()
    }
}

impl Coefficients for RealPoly {
    fn degree(&self) -> usize {
        self.degree()
    }

    fn rounded(&self, bits: u64) -> Integers<'_> {
        match self {
            Self::Integer(p) => Integers::Exact(p),
            Self::General(p) => Integers::Rounded(p.rounded(bits)),
        }
    }

    fn exact(&self) -> RealPoly {
        self.clone()
    }

    fn cheap_bits(&self) -> u64 {
        if self.integers().is_some() { 0 } else { 400 }
    }
}
