//! Polynomials whose coefficients may hold parameters.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigInt;

use super::{MultiPoly, Poly, Polynomial};
use crate::number::{Rational, Ring};

/// A Latin or Greek letter, perhaps with a subscript of letters and digits after an underscore.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name(Arc<str>);

impl Name {
    pub fn new(letter: char, subscript: &str) -> Self {
        Self(if subscript.is_empty() { letter.to_string() } else { format!("{letter}_{subscript}") }.into())
    }

    pub fn letter(&self) -> char {
        self.0.chars().next().unwrap_or('x')
    }

    pub fn subscript(&self) -> &str {
        self.0.split_once('_').map_or("", |(_, subscript)| subscript)
    }
}

impl Default for Name {
    fn default() -> Self {
        Self::new('x', "")
    }
}

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

/// Values for parameters.
pub type Values = BTreeMap<Name, Rational>;

/// numerator / denominator, in lowest terms. Letter i of each coefficient is `parameters[i]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub variable: Name,
    /// In alphabetical order. Some may no longer occur.
    pub parameters: Vec<Name>,
    pub numerator: Poly<MultiPoly>,
    /// Positive.
    pub denominator: BigInt,
}

/// Why a family is not one particular polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unbound {
    Missing(Vec<Name>),
    Zero,
}

impl Family {
    /// The indices of the parameters that occur.
    pub fn free(&self) -> Vec<usize> {
        let occurs = |&index: &usize| self.numerator.coefficients().iter().any(|c| c.degree_in(index) > 0);
        (0..self.parameters.len()).filter(occurs).collect()
    }

    pub fn free_names(&self) -> Vec<Name> {
        self.free().into_iter().map(|index| self.parameters[index].clone()).collect()
    }

    pub fn degree_in(&self, parameter: usize) -> usize {
        self.numerator.coefficients().iter().map(|c| c.degree_in(parameter)).max().unwrap_or(0)
    }

    /// A bound on how many bits `values` add to a coefficient.
    pub fn growth(&self, values: &Values) -> u64 {
        let added = |(index, name)| values.get(name).map_or(0, Rational::bits) * self.degree_in(index) as u64;
        self.parameters.iter().enumerate().map(added).sum()
    }

    /// Puts in those of `values` that name a parameter.
    pub fn substitute(&self, values: &Values) -> Self {
        let mut family = self.clone();
        for (index, name) in self.parameters.iter().enumerate() {
            if let Some(value) = values.get(name) {
                let degree = family.degree_in(index);
                family.numerator = family.numerator.map(|c| c.substitute(index, value, degree));
                family.denominator *= value.denominator().power(degree);
            }
        }
        family
    }

    pub fn to_polynomial(&self) -> Result<Polynomial, Unbound> {
        let constants: Option<_> = self.numerator.coefficients().iter().map(MultiPoly::constant).collect();
        let integers = constants.ok_or_else(|| Unbound::Missing(self.free_names()))?;
        let scale = Rational::from(self.denominator.clone()).reciprocal();
        Polynomial::scaled(&scale, integers, self.variable.clone()).ok_or(Unbound::Zero)
    }
}
