//! Cauchy indices, and so counts of real roots, from the signs of principal subresultant
//! coefficients.
//!
//! These are determinants in the coefficients of p and q, so putting in values for parameters
//! commutes with computing them, as long as the leading coefficient of p does not vanish.

use crate::number::{Ring, Sign};
use crate::polynomial::{Poly, Subresultants};

/// `Distinct` is the number of distinct roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Distinct {
    /// There are this many distinct roots.
    Roots(usize),
    /// The polynomial is zero.
    Everywhere,
    /// Something is divided by 0 at every point.
    Undefined,
}

/// `Sequence` holds the subresultants of a non-zero p and a q of lower degree, for the degrees n,
/// n − 1, …, 0.
pub struct Sequence<R> {
    /// The first principal coefficient is the leading coefficient of p.
    pub principal: Vec<R>,
    members: Vec<Option<Poly<R>>>,
}

impl<R: Ring> Sequence<R> {
    pub fn new(p: &Poly<R>, q: &Poly<R>) -> Self {
        let mut principal = vec![R::integer(0); p.degree() + 1];
        let mut members = vec![None; p.degree() + 1];
        principal[0] = p.leading().clone();
        members[0] = Some(p.clone());
        let mut sequence = Subresultants::new(p.clone(), q.clone());
        while !q.is_zero() {
            let index = p.degree() - sequence.current.degree();
            principal[index] = sequence.principal();
            members[index] = Some(sequence.current.clone());
            let division = sequence.advance(Subresultants::plain_remainder);
            if division.is_none() {
                break;
            }
        }
        Self { principal, members }
    }

    /// Returns the subresultant that leads with this principal coefficient. Where that is the last
    /// one that is not 0, it is the gcd.
    pub fn member(&self, index: usize) -> Poly<R> {
        match &self.members[index] {
            Some(member) if *member.leading() == self.principal[index] => member.clone(),
            Some(member) => member.map(|c| c.times(&self.principal[index]).over(member.leading())),
            None => Poly::new(Vec::new()),
        }
    }
}

/// Counts permanences less variations, generalised over runs of zeros. Signs that cannot occur may
/// give a negative number.
pub fn count(signs: &[Sign]) -> isize {
    let nonzero: Vec<usize> = (0..signs.len())
        .filter(|&index| !signs[index].is_zero())
        .collect();
    let step = |pair: &[usize]| {
        let agreement = (signs[pair[0]] * signs[pair[1]]) as isize;
        [0, agreement, 0, -agreement][(pair[1] - pair[0]) % 4]
    };
    nonzero.windows(2).map(step).sum()
}

/// Returns p without its leading term.
pub fn truncated<R: Ring>(p: &Poly<R>) -> Poly<R> {
    Poly::new(p.coefficients()[..p.degree()].to_vec())
}
