//! Letters of a multivariate polynomial that stand for irrational constants.

use std::collections::BTreeMap;
use std::convert::Infallible;

use super::{Constant, Monomial, MultiPoly, RealPoly};
use crate::number::Ring;
use crate::task::{self, Exhausted};

/// `Constants` maps letters to their values. Arithmetic treats the letters as unknowns, so a
/// polynomial in them may be 0 without looking so.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Constants(pub BTreeMap<usize, Constant>);

impl Constants {
    /// Returns the non-zero terms in the other letters, in ascending order.
    pub fn terms(&self, p: &MultiPoly) -> Vec<(Monomial, Constant)> {
        let Ok(terms) = self.terms_while(p, || Ok::<(), Infallible>(()));
        terms
    }

    /// Does what [`terms`](Self::terms) does, for as long as the ration lasts.
    pub fn metered_terms(&self, p: &MultiPoly) -> Result<Vec<(Monomial, Constant)>, Exhausted> {
        self.terms_while(p, || task::afford(0))
    }

    /// `go_on` is asked before each product.
    fn terms_while<E>(
        &self,
        p: &MultiPoly,
        go_on: impl Fn() -> Result<(), E>,
    ) -> Result<Vec<(Monomial, Constant)>, E> {
        if self.0.is_empty() {
            let terms = p.terms().iter();
            return Ok(terms
                .map(|(monomial, c)| (*monomial, c.clone().into()))
                .collect());
        }
        let mut sums = BTreeMap::<Monomial, Constant>::new();
        let mut powers = BTreeMap::new();
        for (monomial, c) in p.terms() {
            let mut rest = *monomial;
            let mut term = Constant::from(c.clone());
            for (&letter, value) in &self.0 {
                go_on()?;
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
        Ok(sums.into_iter().filter(|(_, c)| !c.is_zero()).collect())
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
