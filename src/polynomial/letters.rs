//! Letters of a multivariate polynomial that stand for irrational constants.

use std::collections::BTreeMap;

use super::{Constant, Monomial, MultiPoly, RealPoly};
use crate::number::Ring;

/// `Constants` maps letters to their values. Arithmetic treats the letters as unknowns, so a
/// polynomial in them may be 0 without looking so.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Constants(pub BTreeMap<usize, Constant>);

impl Constants {
    /// Returns the non-zero terms in the other letters, in ascending order.
    pub fn terms(&self, p: &MultiPoly) -> Vec<(Monomial, Constant)> {
        if self.0.is_empty() {
            return p
                .terms()
                .iter()
                .map(|(monomial, c)| (*monomial, c.clone().into()))
                .collect();
        }
        let mut sums = BTreeMap::<Monomial, Constant>::new();
        let mut powers = BTreeMap::new();
        for (monomial, c) in p.terms() {
            let mut rest = *monomial;
            let mut term = Constant::from(c.clone());
            for (&letter, value) in &self.0 {
                let exponent = monomial.exponent(letter);
                let power = powers
                    .entry([letter, exponent])
                    .or_insert_with(|| value.power(exponent));
                rest = rest.without(letter);
                term = &term * power;
            }
            sums.entry(rest)
                .and_modify(|sum| *sum = &*sum + &term)
                .or_insert(term);
        }
        sums.into_iter().filter(|(_, c)| !c.is_zero()).collect()
    }

    /// Returns the value, if no other letter occurs.
    pub fn number(&self, p: &MultiPoly) -> Option<Constant> {
        match &mut self.terms(p)[..] {
            [] => Some(0.into()),
            [(Monomial::ONE, c)] => Some(std::mem::replace(c, 0.into())),
            _ => None,
        }
    }

    /// Returns `p` as a polynomial in one letter, which must be the only other.
    pub fn dense(&self, p: &MultiPoly, letter: usize) -> RealPoly {
        if !self.0.contains_key(&letter)
            && let Some(integers) = p.to_dense(letter)
        {
            return integers.into();
        }
        let mut coefficients = vec![Constant::from(0); p.degree_in(letter) + 1];
        for (monomial, c) in self.terms(p) {
            coefficients[monomial.exponent(letter)] = c;
        }
        coefficients.into_iter().collect()
    }
}
