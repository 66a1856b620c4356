//! Polynomials over the constants: their denominators, division, gcds and inverses.

use super::content::remove_content;
use super::form::Constant;
use super::fraction::{Fraction, Row};
use super::whole::Whole;
use crate::polynomial::{IntPoly, Poly, Subresultants, gcd};

impl Poly<Constant> {
    pub fn scaled(&self, factor: &Constant) -> Self {
        self.map(|c| c * factor)
    }

    /// Divides a non-zero polynomial by its leading coefficient.
    pub fn monic(&self) -> Self {
        let lower = &self.coefficients()[..self.degree()];
        // A reciprocal can be very long, and a single term needs none.
        if lower.iter().all(Constant::is_zero) {
            return lower.iter().cloned().chain([1.into()]).collect();
        }
        let factor = self.leading().reciprocal();
        lower
            .iter()
            .map(|c| c * &factor)
            .chain([1.into()])
            .collect()
    }

    /// Returns the monic multiple with its denominators cleared, up to the sign.
    pub fn with_rational_lead(&self) -> Self {
        self.rationalised_as_row()
            .unwrap_or_else(|| self.monic().cleared())
    }

    /// Multiplies numerators as they are, and cancels only what is common to all the products. Put
    /// in lowest terms one by one, each would take a gcd, only to be cleared again.
    fn rationalised_as_row(&self) -> Option<Self> {
        if self.terms().count() == 1 {
            return None;
        }
        let Row { above, letter, .. } = self.row()?;
        let whole = |above| Fraction {
            above,
            below: IntPoly::one(),
            letter,
        };
        let factor = whole(above.last()?.clone()).reciprocal()?.above;
        let mut products: Vec<Whole> = above.iter().map(|c| c.times(&factor)).collect();
        let mut leaves = Vec::new();
        for product in &mut products {
            product.gather(&mut leaves);
        }
        remove_content(leaves);
        Some(products.into_iter().map(|c| whole(c).into()).collect())
    }

    /// Returns a positive number that clears the denominators of all the coefficients.
    pub fn denominator(&self) -> Constant {
        self.terms().fold(1.into(), |common, (_, c)| {
            &common * &(c * &common).denominator()
        })
    }

    pub fn cleared(&self) -> Self {
        self.scaled(&self.denominator())
    }

    pub fn to_integers(&self) -> Option<IntPoly> {
        self.coefficients()
            .iter()
            .map(|c| c.integer_value().cloned())
            .collect()
    }

    pub fn value(&self, x: &Constant) -> Constant {
        self.coefficients()
            .iter()
            .rev()
            .fold(0.into(), |sum, c| &(&sum * x) + c)
    }

    pub(super) fn modulo(self, monic: &Self) -> Self {
        if self.degree() < monic.degree() {
            self
        } else {
            self.pseudo_remainder(monic)
        }
    }

    /// Returns the monic gcd. `self` must not be zero.
    pub fn common_factor(&self, other: &Self) -> Self {
        let [a, b] = [self, other].map(Self::cleared);
        if let Some((a, b)) = a.to_integers().zip(b.to_integers()) {
            return gcd(&a, &b)
                .divisor
                .map(|c| Constant::from(c.clone()))
                .monic();
        }
        if !b.is_zero()
            && let Some(divisor) = a.gcd_by_images(&b)
        {
            return divisor;
        }
        Self::gcd_by_subresultants(a, b)
    }

    pub(super) fn gcd_by_subresultants(mut a: Self, mut b: Self) -> Self {
        // Subresultants need falling degrees.
        while !b.is_zero() && a.degree() <= b.degree() {
            if a.degree() < b.degree() {
                std::mem::swap(&mut a, &mut b);
            } else {
                b = b.pseudo_remainder(&a);
            }
        }
        if b.is_zero() {
            return a.monic();
        }
        let mut sequence = Subresultants::new(a, b);
        sequence.advance_to_end();
        if sequence.current.degree() == 0 {
            Self::one()
        } else {
            sequence.current.monic()
        }
    }

    /// Returns a polynomial whose product with this one is 1 at every root of `modulus` where this
    /// one is not 0.
    pub(super) fn inverse(&self, modulus: &Self) -> Self {
        // Each remainder carries its cofactor in coefficients far enough below its own, so that the
        // same divisions keep both up to date.
        let gap = 2 * modulus.degree();
        let scale = self.denominator();
        let with_cofactor = |p: Self, cofactor: Constant| {
            let zeros = std::iter::repeat_n(0.into(), gap - 1);
            [cofactor]
                .into_iter()
                .chain(zeros)
                .chain(p.into_coefficients())
                .collect()
        };
        let mut sequence = Subresultants::new(
            with_cofactor(modulus.cleared(), 0.into()),
            with_cofactor(self.scaled(&scale), scale),
        );
        while sequence.current.degree() > gap {
            let division = sequence.advance(Subresultants::plain_remainder);
            if division.is_none() {
                break;
            }
        }
        let Subresultants {
            previous, current, ..
        } = sequence;
        if current.degree() == gap {
            return Self::new(current.coefficients()[..gap].to_vec())
                .scaled(&current.leading().reciprocal());
        }
        let smaller =
            modulus.pseudo_quotient(&Self::new(previous.coefficients()[gap..].to_vec()).monic());
        self.clone().modulo(&smaller).inverse(&smaller)
    }
}
