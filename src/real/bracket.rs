//! An interval that holds one root.

use crate::number::{Dyadic, Sign};

/// `Bracket` is an open interval, on one side of 0, in which a polynomial has exactly one root, a
/// simple one. The ends are no roots.
#[derive(Clone, Debug)]
pub struct Bracket {
    pub lower: Dyadic,
    pub upper: Dyadic,
    /// This is the sign of the polynomial at `lower`.
    pub lower_sign: Sign,
}

impl Bracket {
    /// Returns the bracket of the mirrored root, which is a root of p(−x).
    pub fn mirrored(&self) -> Self {
        Self {
            lower: -&self.upper,
            upper: -&self.lower,
            lower_sign: -self.lower_sign,
        }
    }

    pub fn width(&self) -> Dyadic {
        &self.upper - &self.lower
    }

    /// Returns a b such that the width is below 2^−b of every point inside.
    pub fn accuracy(&self) -> i64 {
        self.lower.magnitude().min(self.upper.magnitude()) - 1 - self.width().magnitude()
    }

    pub(super) fn contains(&self, x: &Dyadic) -> bool {
        self.lower < *x && *x < self.upper
    }
}
