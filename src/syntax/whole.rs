//! Letters in an exponent, or in the degree of a family. No family of polynomials can hold one, so
//! the text is read anew for each whole number that such a letter stands for.

use super::error::{Cause, ParseError};
use super::tree::exponents::{self, ExponentLetter};
use super::tree::node::{Operation, Tree};
use super::tree::variable::Letters;
use crate::notation::{self, Style};
use crate::number::Rational;
use crate::polynomial::{Constant, Name, Values};

/// A longer value is abridged in a refusal.
const LONGEST_VALUE: usize = 20;

fn is_whole(value: &Constant) -> bool {
    value.rational().is_some_and(Rational::is_integer)
}

/// Refuses a value for a whole-number slider that is no whole number.
#[cfg(feature = "app")]
pub fn check_whole(name: &Name, value: &Constant) -> Result<(), ParseError> {
    if is_whole(value) {
        Ok(())
    } else {
        Err(not_whole(name, value).at(super::span::Span::default()))
    }
}

fn not_whole(name: &Name, value: &Constant) -> Cause {
    Cause::NotWhole {
        name: name.clone(),
        value: written(value),
    }
}

fn written(value: &Constant) -> String {
    let exact = notation::constant(value, Style::Fraction);
    notation::abridged(&exact, LONGEST_VALUE)
}

/// A tree, and what its letters are.
pub struct NamedTree<'a> {
    pub tree: &'a Tree,
    pub letters: &'a Letters,
    /// The letters that stand for their values, and those values, as the tree numbers them.
    pub given: &'a [Name],
    pub numbers: &'a [Constant],
}

impl NamedTree<'_> {
    /// The letters in exponents that stand for whole numbers.
    pub fn whole_values(&self) -> Result<Values, ParseError> {
        if self.given.is_empty() {
            return Ok(Values::new());
        }
        let mut values = self.values_of(&exponents::letters(self.tree)?);
        values.retain(|_, value| is_whole(value));
        Ok(values)
    }

    /// Blames the letters in exponents for a refusal of the tree, if it comes from them.
    pub fn explain(&self, error: ParseError) -> ParseError {
        let Ok(mut found) = exponents::letters(self.tree) else {
            return error;
        };
        if let Some(error) = self.refuse_free_letters(&found) {
            return error;
        }
        found.retain(|letter| error.span.contains(letter.node.span));
        let values = self.values_of(&found);
        if values.is_empty() {
            return error;
        }
        let needs_whole_number = matches!(
            error.cause,
            Cause::FractionalPower
                | Cause::IrrationalExponent
                | Cause::NegativeBase
                | Cause::FamilyDegree
        );
        if needs_whole_number
            && let Some((name, value)) = values.iter().find(|(_, value)| !is_whole(value))
        {
            return not_whole(name, value).at(error.span);
        }
        if !needs_whole_number && !error.cause.is_about_size() {
            return error;
        }
        let equations: Vec<String> = values
            .iter()
            .map(|(name, value)| format!("{} = {}", notation::name(name), written(value)))
            .collect();
        let cause = Cause::AtValues {
            names: values.into_keys().collect(),
            equations: equations.join(" and "),
            cause: Box::new(error.cause),
        };
        cause.at(error.span)
    }

    fn refuse_free_letters(&self, found: &[ExponentLetter]) -> Option<ParseError> {
        let mut names = Vec::new();
        let mut first = None;
        for letter in found {
            let Operation::Letter(index) = letter.node.operation else {
                continue;
            };
            let Some(name) = self.letters.parameters.get(usize::from(index)) else {
                return Some(Cause::VariableInExponent.at(letter.owner));
            };
            first.get_or_insert(letter.node.span);
            if !names.contains(name) {
                names.push(name.clone());
            }
        }
        names.sort();
        Some(Cause::NoWholeValue(names).at(first?))
    }

    fn values_of(&self, found: &[ExponentLetter]) -> Values {
        let mut values = Values::new();
        for letter in found {
            if let Operation::Given(index) = letter.node.operation {
                let index = usize::from(index);
                values
                    .entry(self.given[index].clone())
                    .or_insert_with(|| self.numbers[index].clone());
            }
        }
        values
    }
}
