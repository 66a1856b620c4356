//! From text, as people type and paste it, to polynomials, numbers and intervals.
//!
//! ```text
//! text → normalise → lex → frame (labels, wrappers, lists) → letters → parse, which expands as it goes
//! ```
//! Spans always refer to the original text. Whatever could be read in two ways is refused.

mod clutter;
mod commas;
mod error;
mod expand;
mod families;
mod frame;
mod letters;
mod lex;
pub mod limits;
mod list;
mod lookalikes;
mod members;
mod normalise;
mod parse;
mod point;
mod size;
mod token;
mod words;

use std::str::FromStr;

pub use error::{Cause, ParseError};
pub use members::read_members;
pub use point::{parse_assignment, parse_name, parse_point, parse_positive};
pub use words::spells_a_word;

use crate::algebra::{Family, Name, Polynomial, Unbound, Values};
use error::Span;
use list::Shape;

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Descending,
    Ascending,
}

/// What the text itself cannot say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub order: Order,
    pub variable: Option<Name>,
    /// Letters that have been given values, and so are not the variable.
    pub values: Values,
}

/// A parsed polynomial that may have parameters.
#[derive(Clone, Debug)]
pub struct Reading {
    pub family: Family,
    whole: Span,
    /// Where each parameter first appears.
    places: Vec<Span>,
}

impl Reading {
    /// The family with these values put in.
    pub fn substitute(&self, values: &Values) -> Result<Family, ParseError> {
        let coefficients = self.family.numerator.coefficients();
        let height = coefficients.iter().flat_map(|c| c.terms()).map(|(_, c)| c.bits()).max().unwrap_or(0);
        let terms: usize = coefficients.iter().map(|c| c.terms().len()).sum();
        match self.family.growth(values) {
            0 => Ok(()),
            growth => limits::check_size((height + growth) as f64, terms as f64),
        }
        .map_err(|cause| cause.at(self.whole))?;
        Ok(self.family.substitute(values))
    }

    /// The one polynomial that these values select.
    pub fn bind(&self, values: &Values) -> Result<Polynomial, ParseError> {
        let polynomial = match self.places.is_empty() {
            true => self.family.to_polynomial(),
            false => self.substitute(values)?.to_polynomial(),
        };
        polynomial.map_err(|unbound| match unbound {
            Unbound::Zero => Cause::Zero.at(self.whole),
            Unbound::Missing(names) => {
                let first = self.family.parameters.iter().position(|name| names.contains(name));
                Cause::NoValue(names).at(first.map_or(self.whole, |index| self.places[index]))
            }
        })
    }
}

/// Reads a non-zero polynomial. Letters other than the variable become parameters.
pub fn read(text: &str, options: &Options) -> Result<Reading, ParseError> {
    let reading = read_any(text, options, None)?;
    if reading.family.numerator.is_zero() { Err(Cause::Zero.at(reading.whole)) } else { Ok(reading) }
}

/// Reads any polynomial, zero too. Without a `shape`, the text decides it.
fn read_any(text: &str, options: &Options, shape: Option<Shape>) -> Result<Reading, ParseError> {
    if text.len() > limits::INPUT_BYTES {
        return Err(Cause::TooLong.at(Span::default()));
    }
    let plain = normalise::normalise(text)?;
    let mut reading =
        read_plain(&plain.text, options, shape).map_err(|error| error.mapped(|span| plain.original(span)))?;
    reading.places.iter_mut().chain([&mut reading.whole]).for_each(|span| *span = plain.original(*span));
    Ok(reading)
}

fn read_plain(text: &str, options: &Options, shape: Option<Shape>) -> Result<Reading, ParseError> {
    let tokens = lex::lex(text)?;
    lookalikes::refuse_raised_exponents(text, &tokens)?;
    let frame = frame::unwrap(text, tokens)?;
    let whole = token::span_of(&frame.tokens);
    let shape = shape.unwrap_or_else(|| list::shape(text, &frame.tokens));
    let order = frame.order(shape, options.order)?;
    let tokens = match shape {
        Shape::List => list::separate_items(text, &frame.tokens)?,
        Shape::Expression => commas::join_in_expression(text, frame.tokens)?,
    };
    let (tokens, letters) = letters::resolve(text, tokens, options, frame.variable, shape)?;
    if shape == Shape::Expression {
        lookalikes::refuse(text, &tokens)?;
    }
    let value = parse::parse(text, &tokens, letters.variable_index(), (shape == Shape::List).then_some(order))?;
    let family = Family {
        numerator: value.numerator.collect_in(letters.variable_index()),
        denominator: value.denominator,
        variable: letters.variable,
        parameters: letters.parameters,
    };
    Ok(Reading { family, whole, places: letters.places })
}

impl FromStr for Polynomial {
    type Err = ParseError;

    /// Reads ordinary notation, Unicode, LaTeX, the output of other systems, or a list of coefficients from the
    /// highest power down. Decimals are exact.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, &Options::default())?.bind(&Values::new())
    }
}

#[cfg(test)]
mod tests;
