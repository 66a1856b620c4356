//! Telling a name for the polynomial, as in `y = x^2`, from the left side of an equation.

use std::collections::BTreeSet;

use super::list::{self, Shape};
use super::token::{Kind, Token, bracketed};
use super::words::{self, Function};
use super::{names, wrappers};
use crate::notation::vocabulary::LONG_WORD;
use crate::polynomial::Name;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::{Options, Wanted};

/// These letters stand for numbers, so they are never set aside.
const NUMBER_LETTERS: [&str; 8] = ["x", "a", "b", "c", "d", "k", "m", "n"];

/// These are the usual names of polynomials.
const POLYNOMIAL_LETTERS: [char; 4] = ['p', 'q', 'f', 'g'];

/// A word and all that follows its equals sign.
pub struct Equation<'a> {
    pub text: &'a str,
    pub left: Token,
    pub right: &'a [Token],
}

/// The letters that a word would be a product of.
fn names_in(word: &str) -> Vec<Name> {
    match names::single_name(word) {
        Some(name) => vec![name],
        None if word.len() >= LONG_WORD || words::function(word).is_some() => Vec::new(),
        None => word
            .chars()
            .filter(char::is_ascii_alphabetic)
            .map(|letter| Name::new(letter, ""))
            .collect(),
    }
}

impl Equation<'_> {
    fn right_words(&self) -> impl Iterator<Item = &str> {
        self.right
            .iter()
            .filter(|token| token.kind == Kind::Word)
            .map(|token| token.text(self.text))
    }

    fn right_names(&self) -> BTreeSet<Name> {
        let words: BTreeSet<&str> = self
            .right_words()
            .filter(|word| words::constant(word).is_none())
            .collect();
        words.into_iter().flat_map(names_in).collect()
    }

    /// Whether the right side has a letter without a value, besides the variable.
    fn has_free_parameter(&self, options: &Options) -> bool {
        let brings_variable = |word| match words::function(word) {
            Some(Function::Family(_) | Function::PresentValue) => true,
            function => function.is_some_and(Function::takes_matrix),
        };
        let free = self
            .right_names()
            .iter()
            .filter(|name| !options.values.contains_key(name))
            .count();
        free + usize::from(self.right_words().any(brings_variable)) > 1
    }

    /// Whether the right side is a list or a wrapper, which nothing can be said to equal.
    fn is_definition(&self) -> bool {
        let is_wrapped = match self.right {
            [name, rest @ ..] => {
                bracketed(rest).is_some() && wrappers::is_wrapper(name.text(self.text))
            }
            [] => false,
        };
        is_wrapped || list::shape(self.text, self.right) == Shape::List
    }

    /// Whether the left side only names the right.
    pub fn is_label(&self, options: &Options, wanted: Wanted) -> Result<bool, ParseError> {
        let word = self.left.text(self.text);
        if words::constant(word) == Some(Transcendental::Pi)
            || NUMBER_LETTERS.contains(&word) && !self.is_definition()
        {
            return Ok(false);
        }
        let own = names_in(word);
        let is_product = names::single_name(word).is_some() || words::objection(word).is_none();
        if !is_product || self.is_definition() {
            return Ok(true);
        }
        let others = self.right_names();
        let is_short = own.len() < 3;
        let is_in_use = |name: &Name| options.names(name) || is_short && others.contains(name);
        if own.iter().any(is_in_use) || own.len() > 1 && own.contains(&Name::default()) {
            return Ok(false);
        }
        let [name] = &own[..] else { return Ok(true) };
        let names_polynomials = POLYNOMIAL_LETTERS.contains(&name.letter().to_ascii_lowercase());
        if self.right_words().all(words::is_numeric) {
            return Ok(names_polynomials);
        }
        if wanted != Wanted::Family {
            return Ok(true);
        }
        // A question about all values of the parameters needs one.
        if !self.has_free_parameter(options) {
            return Ok(false);
        }
        if name.letter() == 'y' || POLYNOMIAL_LETTERS.contains(&name.letter()) {
            return Ok(true);
        }
        Err(Cause::LabelOrParameter(name.clone()).at(self.left.span))
    }
}
