//! Counting real roots from the signs of the principal subresultant coefficients of p and p′.
//!
//! These are determinants in the coefficients of p, so putting in values for parameters commutes with computing
//! them, as long as the leading coefficient does not vanish.

use crate::chain::Subresultants;
use crate::number::Sign;
use crate::polynomial::{MultiPoly, Poly};

/// The number of distinct real roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Distinct {
    /// This many.
    Roots(usize),
    /// The polynomial is zero.
    Everywhere,
}

/// The coefficients for degrees n, n − 1, …, 0 of a non-zero p. The first is its leading coefficient.
pub fn principal_coefficients(p: &Poly<MultiPoly>) -> Vec<MultiPoly> {
    let mut coefficients = vec![MultiPoly::default(); p.degree() + 1];
    coefficients[0] = p.leading().clone();
    if p.degree() > 0 {
        let mut sequence = Subresultants::new(p.clone(), p.derivative());
        loop {
            coefficients[p.degree() - sequence.current.degree()] = sequence.principal();
            if sequence.advance(Subresultants::plain_remainder).is_none() {
                break;
            }
        }
    }
    coefficients
}

/// Permanences less variations, generalised over runs of zeros. Signs that cannot occur may give a negative number.
pub fn count(signs: &[Sign]) -> isize {
    let nonzero: Vec<usize> = (0..signs.len()).filter(|&index| !signs[index].is_zero()).collect();
    let step = |pair: &[usize]| {
        let agreement = (signs[pair[0]] * signs[pair[1]]) as isize;
        [0, agreement, 0, -agreement][(pair[1] - pair[0]) % 4]
    };
    nonzero.windows(2).map(step).sum()
}

/// p without its leading term.
pub fn truncated(p: &Poly<MultiPoly>) -> Poly<MultiPoly> {
    Poly::new(p.coefficients()[..p.degree()].to_vec())
}
