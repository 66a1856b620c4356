//! Reading numbers, points and parameter values.

use std::str::FromStr;

use super::error::{Cause, ParseError};
use super::options::{Options, Wanted};
use super::reader::read_polynomial;
use super::span::Span;
use super::text::lines::depth_change;
use super::tokens::words;
use crate::number::Rational;
use crate::polynomial::{Constant, Family, Poly, Values};
use crate::real::Point;
#[cfg(feature = "app")]
use {super::tokens::names, crate::number::Sign, crate::polynomial::Name};

pub(super) fn expected(what: &'static str, text: &str) -> ParseError {
    Cause::Expected(what).at(Span::new(0, text.len()))
}

/// Whether a text is one expression, with nothing around it.
pub fn is_expression(text: &str) -> bool {
    let options = Options {
        variable: Some(crate::polynomial::Name::new('λ', "")),
        ..Options::default()
    };
    read_polynomial(text, &options, Wanted::Expression)
        .is_ok_and(|reading| reading.is_bare && !reading.remarks.has_left_out)
}

/// Reads any expression without letters, such as `-2.5e-3` or `1/101 + sqrt(2)`.
pub fn parse_number(text: &str) -> Result<Constant, ParseError> {
    number_with(text, &Values::new())
}

/// Reads a number, in which the letters that have values may stand.
pub fn number_with(text: &str, values: &Values) -> Result<Constant, ParseError> {
    let options = Options {
        values: values.clone(),
        ..Options::default()
    };
    let family = match read_polynomial(text, &options, Wanted::Expression) {
        Err(ParseError {
            cause:
                Cause::Empty
                | Cause::Word(_)
                | Cause::WhichVariable(_)
                | Cause::NoWholeValue(_)
                | Cause::VariableInExponent,
            ..
        }) => None,
        Err(error) => return Err(error),
        // A number has no note of its own, so nothing of it may be set aside.
        Ok(reading) if reading.remarks.has_left_out => None,
        Ok(reading) => Some(reading.family),
    };
    let number = family.and_then(as_number);
    number.ok_or_else(|| expected("a number", text))
}

/// The value of a family that has neither a variable nor a parameter in it.
fn as_number(family: Family) -> Option<Constant> {
    if family.numerator.degree() != 0 || family.excluded != Poly::one() {
        return None;
    }
    let coefficients = family.numerator.coefficients();
    let numerator = coefficients.first().cloned().unwrap_or_default();
    match family.constants.number(&numerator)? {
        Constant::Rational(x) if family.constants.0.is_empty() => {
            Some(Rational::coprime(x.numerator().clone(), family.denominator).into())
        }
        x => Some(&x / &family.denominator.into()),
    }
}

/// The pieces between those commas that are outside brackets.
pub fn split_list(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let separates = |c: char| {
        depth += depth_change(c);
        c == ',' && depth <= 0
    };
    text.split(separates).collect()
}

#[cfg(feature = "app")]
pub fn parse_positive(text: &str) -> Result<Rational, ParseError> {
    match parse_number(text)?.rational() {
        Some(x) if x.sign() == Sign::Positive => Ok(x.clone()),
        _ => Err(expected("a fraction or a decimal above 0", text)),
    }
}

pub fn parse_point(text: &str) -> Result<Point, ParseError> {
    point_with(text, &Values::new())
}

/// Reads a number or an infinity, with letters that have values.
pub fn point_with(text: &str, values: &Values) -> Result<Point, ParseError> {
    let trimmed = text.trim();
    let unsigned = trimmed
        .strip_prefix(['+', '-', '−', '–'])
        .unwrap_or(trimmed)
        .trim_start();
    if !words::is_infinite(unsigned) {
        return number_with(text, values).map(|x| Point::Finite(x.into()));
    }
    Ok(if trimmed.starts_with(['-', '−', '–']) {
        Point::NegativeInfinity
    } else {
        Point::PositiveInfinity
    })
}

#[cfg(feature = "app")]
pub fn parse_name(text: &str) -> Result<Name, ParseError> {
    let name = names::single_name(&crate::notation::to_ascii(text.trim()))
        .ok_or_else(|| expected("a letter", text))?;
    if name.letter() == 'π' {
        Err(Cause::ConstantAsName('π').at(Span::new(0, text.len())))
    } else {
        Ok(name)
    }
}

/// Reads a letter and its value, as in `a=3/2`.
#[cfg(feature = "app")]
pub fn parse_assignment(text: &str) -> Result<(Name, Constant), ParseError> {
    let (name, value) = text
        .split_once('=')
        .ok_or_else(|| expected("a letter and its value, as in a=3/2,", text))?;
    let letter = parse_name(name)?;
    let number = parse_number(value).map_err(|error| error.offset(name.len() + 1))?;
    Ok((letter, number))
}

impl FromStr for Point {
    type Err = ParseError;

    /// Reads a number such as `1/3`, `-2.5e-3`, `sqrt(2)` or `pi/4`, or `inf` or `-inf`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_point(text)
    }
}
