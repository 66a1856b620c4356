//! Polynomials in Unicode, written so that they parse back.

use super::terms::{Term, power, sum};
use super::to_ascii;
#[cfg(feature = "app")]
use super::{
    ascii::push_ascii,
    terms::{name, write_sum},
};
use crate::number::Sign;
use crate::polynomial::RealPoly;
use crate::polynomial::{Constant, Constants, Family, Monomial, MultiPoly, Name, Polynomial};

/// Writes a polynomial in ASCII from its rational coefficients as text, from the constant term up.
#[cfg(feature = "app")]
pub fn ascii_with_coefficients(variable: &Name, coefficients: &[String]) -> String {
    let terms = coefficients
        .iter()
        .enumerate()
        .rev()
        .filter(|(_, c)| *c != "0");
    let terms = terms.map(|(exponent, c)| Term {
        coefficient: c.into(),
        factors: power(variable, exponent),
    });
    // The text may be very long, so it is respelt a piece at a time, and is never moved.
    let mut text = String::with_capacity(coefficients.iter().map(|c| c.len() + 16).sum());
    write_sum(terms, |piece| push_ascii(&mut text, piece));
    text
}

pub fn polynomial(p: &Polynomial) -> String {
    let term = |exponent| {
        crate::task::checkpoint();
        Term::new(&p.coefficient(exponent), power(&p.variable, exponent))
    };
    sum(p.body.powers().into_iter().rev().map(term))
}

pub fn in_letter(variable: &Name, p: &RealPoly) -> String {
    polynomial(&Polynomial {
        scale: 1.into(),
        body: p.clone(),
        variable: variable.clone(),
    })
}

/// Writes `p(x) = …`.
#[cfg(feature = "app")]
pub fn definition(p: &Polynomial) -> String {
    format!("p({}) = {}", name(&p.variable), polynomial(p))
}

pub fn family(family: &Family) -> String {
    let scale = Constant::from(family.denominator.clone()).reciprocal();
    multivariate(
        family.numerator.coefficients(),
        &scale,
        &family.parameters,
        &family.constants,
        &family.variable,
    )
}

/// The terms of scale · p, where letter i is `letters[i]`, with each term followed by `tail`, a
/// power of the variable.
fn terms(
    p: &[(Monomial, Constant)],
    scale: &Constant,
    letters: &[Name],
    tail: &str,
) -> Vec<Term<'static>> {
    let term = |(monomial, c): &(Monomial, Constant)| {
        let powers = letters
            .iter()
            .enumerate()
            .map(|(index, letter)| power(letter, monomial.exponent(index)));
        let powers: Vec<String> = powers
            .chain([tail.to_owned()])
            .filter(|power| !power.is_empty())
            .collect();
        let joined = powers.concat();
        // Side by side, letters must not spell a word or run into a name of several characters.
        let plain = |power: &String| {
            power.starts_with(|c: char| c.is_ascii()) && !to_ascii(power).contains('_')
        };
        let safe = powers.iter().all(plain) && !super::vocabulary::spells_a_word(&joined);
        let factors = if safe { joined } else { powers.join("·") };
        Term::new(&(scale * c), factors)
    };
    p.iter().rev().map(term).collect()
}

/// An expression in parameters alone, starting with a positive term if it has one: b² − 4ac.
pub fn expression(p: &MultiPoly, letters: &[Name], constants: &Constants) -> String {
    let mut terms = terms(&constants.terms(p), &1.into(), letters, "");
    if let Some(first) = terms
        .iter()
        .position(|term| !term.coefficient.starts_with('-'))
    {
        terms[..=first].rotate_right(1);
    }
    sum(terms)
}

/// Writes scale · Σ coefficients[k] · variableᵏ, where letter i of each coefficient is
/// `letters[i]`.
pub fn multivariate(
    coefficients: &[MultiPoly],
    scale: &Constant,
    letters: &[Name],
    constants: &Constants,
    variable: &Name,
) -> String {
    let mut all = Vec::new();
    for (exponent, coefficient) in coefficients.iter().enumerate().rev() {
        let tail = power(variable, exponent);
        let parts = constants.terms(coefficient);
        if parts.len() < 2 || exponent == 0 {
            all.extend(terms(&parts, scale, letters, &tail));
            continue;
        }
        let (_, leading) = &parts[parts.len() - 1];
        let is_negative = scale.sign() * leading.sign() == Sign::Negative;
        let sign = if is_negative { "-1" } else { "1" };
        let scale = if is_negative { -scale } else { scale.clone() };
        let inside = sum(terms(&parts, &scale, letters, ""));
        all.push(Term {
            coefficient: sign.into(),
            factors: format!("({inside}){tail}"),
        });
    }
    sum(all)
}

impl Polynomial {
    /// The coefficients as in `-5/6`, from the constant term up.
    #[cfg(feature = "app")]
    pub(crate) fn coefficient_texts(&self) -> Vec<String> {
        let mut texts = Vec::with_capacity(self.degree() + 1);
        for power in 0..=self.degree() {
            crate::task::checkpoint();
            texts.push(super::constant::plain(&self.coefficient(power)));
        }
        texts
    }
}

impl std::fmt::Display for Polynomial {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&to_ascii(&polynomial(self)))
    }
}

impl std::fmt::Display for Family {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&to_ascii(&family(self)))
    }
}
