//! Polynomials in a power of the variable: p(x) = q(xᵏ).

use num_integer::Integer;

use super::Poly;
use crate::number::Ring;

impl<R: Ring> Poly<R> {
    /// Returns the greatest k for which this is a polynomial in xᵏ, or 1 for a constant.
    pub fn stride(&self) -> usize {
        let mut stride = 0;
        for (power, _) in self.terms() {
            stride = stride.gcd(&power);
            if stride == 1 {
                break;
            }
        }
        stride.max(1)
    }

    /// Returns q, where this is q(x^stride).
    pub fn deflated(&self, stride: usize) -> Self {
        let kept = self.coefficients().iter().step_by(stride);
        kept.cloned().collect()
    }

    /// Returns p(x^stride).
    pub fn inflated(&self, stride: usize) -> Self {
        let mut coefficients = vec![R::integer(0); self.degree() * stride + 1];
        for (power, c) in self.terms() {
            coefficients[power * stride] = c.clone();
        }
        Self::new(coefficients)
    }
}
