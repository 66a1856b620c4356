//! Reading numbers, points, intervals and parameter values.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::options::Options;
use super::reader::read_any;
use super::tokens::list::Shape;
#[cfg(feature = "app")]
use super::tokens::{letters, words};
use crate::number::Rational;
#[cfg(feature = "app")]
use crate::number::Sign;
#[cfg(feature = "app")]
use crate::polynomial::Name;
use crate::real::{End, Interval, Point};

fn expected(what: &'static str, text: &str) -> ParseError {
    Cause::Expected(what).at(Span::new(0, text.len()))
}

/// Any expression without letters, such as `-2.5e-3` or `1/101 + 10^-100`.
fn parse_number(text: &str) -> Result<Rational, ParseError> {
    let family = match read_any(text, &Options::default(), Some(Shape::Expression)) {
        Err(ParseError { cause: Cause::Empty | Cause::Word(_) | Cause::WhichVariable(_), .. }) => None,
        reading => Some(reading?.family),
    };
    let number = family.filter(|family| family.numerator.degree() == 0).and_then(|family| {
        let numerator = family.numerator.coefficients().first().cloned().unwrap_or_default().constant()?;
        Some(Rational::coprime(numerator, family.denominator))
    });
    number.ok_or_else(|| expected("a number", text))
}

#[cfg(feature = "app")]
pub fn parse_positive(text: &str) -> Result<Rational, ParseError> {
    Some(parse_number(text)?).filter(|x| x.sign() == Sign::Positive).ok_or_else(|| expected("a number above 0", text))
}

pub fn parse_point(text: &str) -> Result<Point, ParseError> {
    let trimmed = text.trim();
    let unsigned = trimmed.strip_prefix(['+', '-', '−', '–']).unwrap_or(trimmed).trim_start();
    if !["inf", "infinity", "oo", "∞", "\\infty"].iter().any(|name| name.eq_ignore_ascii_case(unsigned)) {
        return parse_number(text).map(Point::from);
    }
    Ok(if trimmed.starts_with(['-', '−', '–']) { Point::NegativeInfinity } else { Point::PositiveInfinity })
}

#[cfg(feature = "app")]
pub fn parse_name(text: &str) -> Result<Name, ParseError> {
    let name =
        letters::single_name(&crate::notation::to_ascii(text.trim())).ok_or_else(|| expected("a letter", text))?;
    let objection =
        if name.letter() == 'π' { words::objection("pi") } else { words::objection(&name.letter().to_string()) };
    objection.map_or(Ok(name), |cause| Err(cause.at(Span::new(0, text.len()))))
}

/// `a=3/2`.
#[cfg(feature = "app")]
pub fn parse_assignment(text: &str) -> Result<(Name, Rational), ParseError> {
    let (name, value) = text.split_once('=').ok_or_else(|| expected("a letter and its value, as in a=3/2,", text))?;
    Ok((parse_name(name)?, parse_number(value).map_err(|error| error.offset(name.len() + 1))?))
}

impl FromStr for Point {
    type Err = ParseError;

    /// Reads a rational number such as `1/3` or `-2.5e-3`, or `inf` or `-inf`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_point(text)
    }
}

impl FromStr for Interval {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        let malformed = || expected("an interval such as (0, 1] or [-2, inf)", text);
        let trimmed = text.trim();
        let inside = trimmed.strip_prefix(['(', '[', ']']).and_then(|rest| rest.strip_suffix([')', ']', '[']));
        let inside = inside.ok_or_else(malformed)?;
        let separator = if inside.contains(';') { ';' } else { ',' };
        let (a, b) = inside.split_once(separator).filter(|(_, b)| !b.contains(separator)).ok_or_else(malformed)?;
        let start = text.len() - text.trim_start().len() + 1;
        let end = |text: &str, offset: usize, closed: bool| {
            let point = parse_point(text).map_err(|error| error.offset(offset))?;
            Ok(if closed { End::Closed(point) } else { End::Open(point) })
        };
        let (lower, upper) =
            (end(a, start, trimmed.starts_with('['))?, end(b, start + a.len() + 1, trimmed.ends_with(']'))?);
        Self::new(lower, upper).ok_or_else(|| Cause::Backwards.at(Span::new(0, text.len())))
    }
}
