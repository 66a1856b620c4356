//! Reading numbers, points, intervals and parameter values.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::options::Options;
use super::reader::{Wanted, read_polynomial, read_statement};
#[cfg(feature = "app")]
use crate::polynomial::Name;
use crate::polynomial::{Constant, Poly};

#[cfg(feature = "app")]
use super::tokens::{letters, words};
use crate::number::Rational;
#[cfg(feature = "app")]
use crate::number::Sign;
use crate::real::{End, Interval, Point};

fn expected(what: &'static str, text: &str) -> ParseError {
    Cause::Expected(what).at(Span::new(0, text.len()))
}

/// Any expression without letters, such as `-2.5e-3` or `1/101 + sqrt(2)`.
pub fn parse_number(text: &str) -> Result<Constant, ParseError> {
    let family = match read_polynomial(text, &Options::default(), Wanted::Expression) {
        Err(ParseError { cause: Cause::Empty | Cause::Word(_) | Cause::WhichVariable(_), .. }) => None,
        reading => Some(reading?.family),
    };
    let number =
        family.filter(|family| family.numerator.degree() == 0 && family.excluded == Poly::one()).and_then(|family| {
            match family.constants.number(&family.numerator.coefficients().first().cloned().unwrap_or_default())? {
                Constant::Rational(x) if family.constants.0.is_empty() => {
                    Some(Rational::coprime(x.numerator().clone(), family.denominator).into())
                }
                x => Some(&x / &family.denominator.into()),
            }
        });
    number.ok_or_else(|| expected("a number", text))
}

/// The pieces between those commas that are outside brackets.
pub fn split_list(text: &str) -> Vec<&str> {
    let mut depth = 0;
    let separates = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        c == ',' && depth <= 0
    };
    text.split(separates).collect()
}

#[cfg(feature = "app")]
pub fn parse_positive(text: &str) -> Result<Rational, ParseError> {
    let x = parse_number(text)?.rational().filter(|x| x.sign() == Sign::Positive).cloned();
    x.ok_or_else(|| expected("a fraction or a decimal above 0", text))
}

pub fn parse_point(text: &str) -> Result<Point, ParseError> {
    let trimmed = text.trim();
    let unsigned = trimmed.strip_prefix(['+', '-', '−', '–']).unwrap_or(trimmed).trim_start();
    if !["inf", "infinity", "oo", "∞", "\\infty"].iter().any(|name| name.eq_ignore_ascii_case(unsigned)) {
        return parse_number(text).map(|x| Point::Finite(x.into()));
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
pub fn parse_assignment(text: &str) -> Result<(Name, Constant), ParseError> {
    let (name, value) = text.split_once('=').ok_or_else(|| expected("a letter and its value, as in a=3/2,", text))?;
    Ok((parse_name(name)?, parse_number(value).map_err(|error| error.offset(name.len() + 1))?))
}

impl FromStr for Point {
    type Err = ParseError;

    /// Reads a number such as `1/3`, `-2.5e-3`, `sqrt(2)` or `pi/4`, or `inf` or `-inf`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        parse_point(text)
    }
}

impl FromStr for Interval {
    type Err = ParseError;

    /// Reads `(0, 1]`, `0 < x <= 1`, `x > 0`, or `0..1`, which is closed.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let malformed = || expected("an interval such as (0, 1], x > 0 or 0..2", text);
        let (trimmed, whole) = (text.trim(), Span::new(0, text.len()));
        let end = |text: &str, offset: usize, closed: bool| {
            parse_point(text).map(if closed { End::Closed } else { End::Open }).map_err(|error| error.offset(offset))
        };
        if let Some((a, b)) =
            text.split_once("..").filter(|(_, b)| !b.starts_with('.') && !text.contains([',', '[', '<']))
        {
            return Self::new(end(a, 0, true)?, end(b, a.len() + 2, true)?).ok_or_else(|| Cause::Backwards.at(whole));
        }
        if ["<", ">", "≤", "≥", "⩽", "⩾", "\\le", "\\ge", "\\lt", "\\gt"]
            .iter()
            .any(|sign| text.replace("\\left", "").contains(sign))
        {
            let chart = read_statement(text, &Options::default(), Wanted::Claim)?.solve(&Self::whole_line());
            let only = chart.ok().and_then(|chart| <[Self; 1]>::try_from(chart.pieces()).ok());
            return only.map(|[interval]| interval).ok_or_else(|| Cause::NotAnInterval.at(whole));
        }
        let inside = trimmed.strip_prefix(['(', '[', ']']).and_then(|rest| rest.strip_suffix([')', ']', '[']));
        let inside = inside.ok_or_else(malformed)?;
        let ends = if inside.contains(';') { inside.split(';').collect() } else { split_list(inside) };
        let [a, b] = ends[..] else { return Err(malformed()) };
        let start = text.len() - text.trim_start().len() + 1;
        let (lower, upper) =
            (end(a, start, trimmed.starts_with('['))?, end(b, start + a.len() + 1, trimmed.ends_with(']'))?);
        Self::new(lower, upper).ok_or_else(|| Cause::Backwards.at(whole))
    }
}
