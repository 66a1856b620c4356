//! Polynomials whose coefficients may hold parameters.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigInt;

use super::{
    Constant, Constants, IntPoly, MultiPoly, Poly, Polynomial, RealPoly, TypedFactors, Unreduced,
};
use crate::number::{Rational, Ring};

/// `Name` is a Latin or Greek letter, perhaps with a subscript of letters and digits after an
/// underscore.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Name(Arc<str>);

impl Name {
    pub fn new(letter: char, subscript: &str) -> Self {
        let text = if subscript.is_empty() {
            letter.to_string()
        } else {
            format!("{letter}_{subscript}")
        };
        Self(text.into())
    }

    pub fn letter(&self) -> char {
        self.0.chars().next().unwrap_or('x')
    }

    pub fn subscript(&self) -> &str {
        self.0
            .split_once('_')
            .map_or("", |(_, subscript)| subscript)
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

/// `Values` holds values for parameters.
pub type Values = BTreeMap<Name, Constant>;

/// `Family` is a polynomial with parameters in its coefficients, such as `ax^2 + bx + c`.
// The polynomial is numerator / denominator, in lowest terms. Letter i of each coefficient is
// `parameters[i]`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub(crate) variable: Name,
    /// The parameters are in alphabetical order. Some may no longer occur.
    pub(crate) parameters: Vec<Name>,
    pub(crate) numerator: Poly<MultiPoly>,
    /// These are factors of the numerator.
    pub(crate) factors: TypedFactors,
    /// The denominator is positive.
    pub(crate) denominator: BigInt,
    /// Where this is 0, something was divided by 0. No such point is a root.
    pub(crate) excluded: Poly<MultiPoly>,
    /// These are the last few letters, and the parameters that were given irrational values.
    pub(crate) constants: Constants,
}

/// `Unbound` says why a family is not one particular polynomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Unbound {
    Missing(Vec<Name>),
    Zero,
    /// Something is divided by 0 everywhere.
    Undefined,
}

fn highest_power(p: &Poly<MultiPoly>, letter: usize) -> usize {
    p.coefficients()
        .iter()
        .map(|c| c.degree_in(letter))
        .max()
        .unwrap_or(0)
}

/// Returns `p` with a value for one letter, times the power of its denominator that keeps it whole.
fn substituted(p: &Poly<MultiPoly>, letter: usize, value: &Rational) -> Poly<MultiPoly> {
    let degree = highest_power(p, letter);
    p.map(|c| c.substitute(letter, value, degree))
}

impl Family {
    /// Returns the indices of the parameters that occur.
    pub(crate) fn free(&self) -> Vec<usize> {
        let occurs =
            |&index: &usize| self.degree_in(index) > 0 && !self.constants.0.contains_key(&index);
        (0..self.parameters.len()).filter(occurs).collect()
    }

    pub(crate) fn free_names(&self) -> Vec<Name> {
        self.free()
            .into_iter()
            .map(|index| self.parameters[index].clone())
            .collect()
    }

    /// Returns the names of the parameters, in alphabetical order.
    pub fn parameters(&self) -> Vec<String> {
        self.parameters.iter().map(Name::to_string).collect()
    }

    /// Returns the polynomial with a value for each of the [`parameters`](Self::parameters), or
    /// `None` if it is zero or a value is missing.
    ///
    /// ```
    /// # use sturm::Family;
    /// let family: Family = "x^2 - a/2".parse()?;
    /// assert_eq!(family.parameters(), ["a"]);
    /// assert_eq!(family.at(["3".parse()?]).unwrap().to_string(), "x^2 - 3/2");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn at(
        &self,
        values: impl IntoIterator<Item = num_rational::BigRational>,
    ) -> Option<Polynomial> {
        let values = self
            .parameters
            .iter()
            .cloned()
            .zip(values.into_iter().map(|x| Rational::from(x).into()));
        self.substitute(&values.collect()).to_polynomial().ok()
    }

    pub(crate) fn degree_in(&self, parameter: usize) -> usize {
        highest_power(&self.numerator, parameter).max(highest_power(&self.excluded, parameter))
    }

    /// Returns a bound on how many bits `values` add to a coefficient.
    pub(crate) fn growth(&self, values: &Values) -> u64 {
        let added = |(index, name)| {
            values.get(name).map_or(0, Constant::bits) * self.degree_in(index) as u64
        };
        self.parameters.iter().enumerate().map(added).sum()
    }

    /// Puts in those of `values` that name a parameter.
    pub(crate) fn substitute(&self, values: &Values) -> Self {
        let mut family = self.clone();
        for (index, name) in self.parameters.iter().enumerate() {
            if let Some(value) = values.get(name) {
                let Some(value) = value.rational() else {
                    family.constants.0.insert(index, value.clone());
                    continue;
                };
                let degree = highest_power(&family.numerator, index);
                family.denominator *= value.denominator().power(degree);
                family.numerator = substituted(&family.numerator, index, value);
                family.excluded = substituted(&family.excluded, index, value);
                for factor in &mut family.factors.0 {
                    factor.polynomial = substituted(&factor.polynomial, index, value);
                }
            }
        }
        family
    }

    pub(crate) fn to_polynomial(&self) -> Result<Polynomial, Unbound> {
        self.to_unreduced().map(Unreduced::reduced)
    }

    pub(crate) fn to_unreduced(&self) -> Result<Unreduced, Unbound> {
        let bound = |p: &Poly<MultiPoly>| {
            let coefficients = p.coefficients().iter();
            let numbers: Option<RealPoly> = if self.constants.0.is_empty() {
                let integers: Option<IntPoly> = coefficients.map(MultiPoly::constant).collect();
                integers.map(Into::into)
            } else {
                coefficients.map(|c| self.constants.number(c)).collect()
            };
            numbers.ok_or_else(|| Unbound::Missing(self.free_names()))
        };
        let numerator = bound(&self.numerator)?;
        let excluded = bound(&self.excluded)?;
        if excluded.is_zero() {
            return Err(Unbound::Undefined);
        }
        let integers = if excluded.degree() == 0 || numerator.is_zero() {
            numerator
        } else {
            numerator.without_roots_of(&excluded)
        };
        let scale = Constant::from(self.denominator.clone()).reciprocal();
        Unreduced::new(&scale, integers, self.variable.clone()).ok_or(Unbound::Zero)
    }
}
