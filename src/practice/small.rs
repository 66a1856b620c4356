//! Polynomials up to degree 4 in machine integers, which are quick enough to try by the thousand.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::number::Sign;
use crate::polynomial::{IntPoly, Name, Polynomial};

/// The coefficients run from the constant term up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Small(pub [i64; 5]);

/// The quotient and the remainder of a long division are these polynomials over the denominator,
/// which is positive.
pub struct Division {
    pub quotient: Small,
    pub remainder: Small,
    pub denominator: i64,
}

impl Small {
    pub const ZERO: Self = Self([0; 5]);

    pub fn degree(self) -> usize {
        self.0.iter().rposition(|&c| c != 0).unwrap_or(0)
    }

    pub fn derivative(self) -> Self {
        let [_, linear, square, cube, fourth] = self.0;
        Self([linear, 2 * square, 3 * cube, 4 * fourth, 0])
    }

    pub fn scaled(self, factor: i64) -> Self {
        Self(self.0.map(|c| c * factor))
    }

    /// Divides a polynomial that is not 0 by the positive gcd of its coefficients.
    pub fn primitive(self) -> Self {
        let content = self.0.iter().fold(0, |content, c| c.gcd(&content));
        Self(self.0.map(|c| c / content))
    }

    /// Multiplies two polynomials whose degrees add up to 4 at most.
    pub fn times(self, other: Self) -> Self {
        let mut product = Self::ZERO;
        for i in 0..=self.degree() {
            for j in 0..=other.degree() {
                product.0[i + j] += self.0[i] * other.0[j];
            }
        }
        product
    }

    /// Divides by a polynomial that is not 0, and whose degree is no higher.
    pub fn divide(self, divisor: Self) -> Division {
        let degree = divisor.degree();
        let leading = divisor.0[degree];
        let terms = self.degree() - degree + 1;
        let denominator = leading.abs().pow(terms as u32);
        let mut quotient = Self::ZERO;
        let mut remainder = self.scaled(denominator);
        for shift in (0..terms).rev() {
            let term = remainder.0[degree + shift] / leading;
            quotient.0[shift] = term;
            for power in 0..=degree {
                remainder.0[power + shift] -= term * divisor.0[power];
            }
        }
        Division {
            quotient,
            remainder,
            denominator,
        }
    }

    pub fn sign_at(self, x: i64) -> Sign {
        let value = self.0.iter().rev().fold(0, |sum, c| sum * x + c);
        value.cmp(&0).into()
    }

    /// Converts a polynomial that is not 0 to the type that the rest of the program uses.
    pub fn exact(self) -> Polynomial {
        let integers: IntPoly = self.0.into_iter().map(BigInt::from).collect();
        Polynomial::scaled(&1.into(), integers, Name::default()).expect("it is not 0")
    }
}
