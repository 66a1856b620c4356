//! A pair of which one is even and the other odd, as two pairs of half the degree.
//!
//! The two parts of a real polynomial along a vertical line, or along a circle with a real centre,
//! are such a pair. Their quotient is t·g(t²), so each pole of g at some u > 0 gives it two equal
//! jumps. The indices of g(u) and of u·g(u) count that jump once each. At a negative pole they
//! cancel, and at 0 just one of them jumps, as the quotient does. So its index is their sum.
//!
//! Sylvester's matrix then has half the rows. That halves the digits of its minors, their degree
//! in the parameter and their degree in π, and the work falls with all three.

use super::counter::Symbolic;
use crate::number::Ring;
use crate::polynomial::{Poly, RealPoly};

pub struct Halves {
    /// These are the two polynomials in u = t², after the odd one is divided by t.
    pub plain: [Symbolic; 2],
    /// These are the same, but with the odd one times u.
    pub raised: [Symbolic; 2],
    /// This is the even one at 0. Unless it vanishes, the two pairs have the same gcd.
    pub at_origin: RealPoly,
}

impl Halves {
    pub fn of(p: &Symbolic, q: &Symbolic) -> Option<Self> {
        let has_one_parity = |p: &Symbolic| p.terms().all(|(power, _)| power % 2 == p.degree() % 2);
        let is_opposite = p.degree() % 2 != q.degree() % 2;
        if q.is_zero() || !is_opposite || !has_one_parity(p) || !has_one_parity(q) {
            return None;
        }
        let odd = 1 - p.degree() % 2;
        let plain = [p, q].map(|p| Poly::new(p.coefficients()[p.degree() % 2..].to_vec()));
        let plain = plain.map(|p| p.deflated(2));
        let mut raised = plain.clone();
        raised[odd] = times_variable(&plain[odd]);
        Some(Self {
            at_origin: plain[1 - odd].coefficients()[0].clone(),
            plain,
            raised,
        })
    }
}

/// Returns the gcd of the whole pair, from those of its halves.
pub fn whole_gcd(plain: &Symbolic, raised: &Symbolic) -> Symbolic {
    let even = plain.inflated(2);
    if raised.degree() > plain.degree() {
        times_variable(&even)
    } else {
        even
    }
}

fn times_variable(p: &Symbolic) -> Symbolic {
    let coefficients = p.coefficients().iter().cloned();
    let zero = RealPoly::integer(0);
    std::iter::once(zero).chain(coefficients).collect()
}
