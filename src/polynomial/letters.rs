//! Letters of a multivariate polynomial that stand for irrational constants.

use std::collections::BTreeMap;

use super::{Constant, Monomial, MultiPoly, RealPoly};
use crate::number::Ring;

/// By letter. Arithmetic treats them as unknowns, so a polynomial in them may be 0 without looking so.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Constants(pub BTreeMap<usize, Constant>);

impl Constants {
    /// The non-zero terms in the other letters, in ascending order.
    pub fn terms(&self, p: &MultiPoly) -> Vec<(Monomial, Constant)> {
        if self.0.is_empty() {
            return p
                .terms()
                .iter()
                .map(|(monomial, c)| (*monomial, c.clone().into()))
                .collect();
        }
        let (mut sums, mut powers) = (BTreeMap::<Monomial, Constant>::new(), BTreeMap::new());
        for (monomial, c) in p.terms() {
            let (mut rest, mut term) = (*monomial, Constant::from(c.clone()));
            for (&letter, value) in &self.0 {
                let exponent = monomial.exponent(letter);
                let power = powers
                    .entry([letter, exponent])
                    .or_insert_with(|| value.power(exponent));
                (rest, term) = (rest.without(letter), &term * power);
            }
            sums.entry(rest)
                .and_modify(|sum| *sum = &*sum + &term)
                .or_insert(term);
        }
        sums.into_iter().filter(|(_, c)| !c.is_zero()).collect()
    }

    /// The value, if no other letter occurs.
    pub fn number(&self, p: &MultiPoly) -> Option<Constant> {
        match &mut self.terms(p)[..] {
            [] => Some(0.into()),
            [(Monomial::ONE, c)] => Some(std::mem::replace(c, 0.into())),
            _ => None,
        }
    }

    /// As a polynomial in one letter, which must be the only other.
    pub fn dense(&self, p: &MultiPoly, letter: usize) -> RealPoly {
        p.to_dense(letter)
            .filter(|_| !self.0.contains_key(&letter))
            .map(RealPoly::from)
            .unwrap_or_else(|| {
                let mut coefficients = vec![Constant::from(0); p.degree_in(letter) + 1];
                self.terms(p)
                    .into_iter()
                    .for_each(|(monomial, c)| coefficients[monomial.exponent(letter)] = c);
                coefficients.into_iter().collect()
            })
    }
}
