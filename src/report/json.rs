//! The JSON of things that several answers hold. Exact numbers are strings in lowest terms.

use std::io::{self, Write};

use serde::{Serialize, Serializer};
use serde_json::ser::Formatter;

use super::plane::stability_word;
use crate::chain::{Chain, Form};
use crate::notation::{self, Decimal, to_ascii};
use crate::number::Sign;
use crate::polynomial::{Constant, Family, MultiPoly, Polynomial};
use crate::real::{Point, Real};
use crate::region::{Census, Region};

/// Writes an object on one line.
pub fn line(object: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut serializer = serde_json::Serializer::with_formatter(&mut bytes, QuotingBytes);
    let written = object.serialize(&mut serializer);
    written.expect("an answer is an object with named fields");
    bytes.push(b'\n');
    bytes
}

/// `QuotingBytes` writes compact JSON, in which bytes are a string that needs no escapes.
struct QuotingBytes;

impl Formatter for QuotingBytes {
    fn write_byte_array<W: ?Sized + Write>(&mut self, out: &mut W, text: &[u8]) -> io::Result<()> {
        out.write_all(b"\"")?;
        out.write_all(text)?;
        out.write_all(b"\"")
    }
}

/// A string that may hold millions of digits. serde_json looks up each byte of a string to see if
/// it needs an escape, so one that needs none is handed to [`line()`] as bytes.
pub struct LongString(String);

impl LongString {
    pub fn of(value: &impl ToString) -> Self {
        Self(value.to_string())
    }

    fn needs_escapes(&self) -> bool {
        // A fold has no early exit, so the processor tests many bytes at once.
        self.0.bytes().fold(false, |found, byte| {
            found | (byte < b' ') | (byte == b'"') | (byte == b'\\')
        })
    }
}

impl Serialize for LongString {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.needs_escapes() {
            serializer.serialize_str(&self.0)
        } else {
            serializer.serialize_bytes(self.0.as_bytes())
        }
    }
}

#[derive(Serialize)]
pub struct PolynomialJson {
    text: LongString,
    coefficients: Vec<LongString>,
    #[serde(skip_serializing_if = "Option::is_none")]
    parameters: Option<Vec<String>>,
}

impl PolynomialJson {
    pub fn new(p: &Polynomial) -> Self {
        let coefficients = p.coefficient_texts();
        if !p.is_rational() {
            let coefficients = coefficients.iter().map(|c| to_ascii(c)).collect();
            return Self::from_texts(p.to_string(), coefficients);
        }
        // Converting to decimal is slow, so the text reuses the digits of the coefficients.
        let text = notation::ascii_with_coefficients(&p.variable, &coefficients);
        Self::from_texts(text, coefficients)
    }

    pub fn of_family(family: &Family) -> Self {
        let scale = Constant::from(family.denominator.clone()).reciprocal();
        let text = |coefficient: &MultiPoly| {
            to_ascii(&notation::multivariate(
                std::slice::from_ref(coefficient),
                &scale,
                &family.parameters,
                &family.constants,
                &family.variable,
            ))
        };
        let coefficients = family.numerator.coefficients().iter().map(text).collect();
        let parameters = family
            .free_names()
            .iter()
            .map(|name| to_ascii(&notation::name(name)))
            .collect();
        Self::from_texts(family.to_string(), coefficients).with_parameters(parameters)
    }

    pub fn from_texts(text: String, coefficients: Vec<String>) -> Self {
        Self {
            text: LongString(text),
            coefficients: coefficients.into_iter().map(LongString).collect(),
            parameters: None,
        }
    }

    pub fn with_parameters(self, parameters: Vec<String>) -> Self {
        Self {
            parameters: Some(parameters),
            ..self
        }
    }
}

#[derive(Serialize)]
pub struct NumberJson {
    lower: LongString,
    upper: LongString,
    exact: Option<LongString>,
    decimal: LongString,
    closed_form: Option<String>,
}

impl NumberJson {
    pub fn new(x: &Real, decimal: &Decimal) -> Self {
        // The search for a closed form may narrow the bounds, so it comes first.
        let closed_form = x.closed_form();
        let bounds = x.bounds();
        Self {
            lower: LongString::of(bounds.start()),
            upper: LongString::of(bounds.end()),
            exact: x.rational().map(LongString::of),
            decimal: LongString::of(decimal),
            closed_form: closed_form.as_deref().map(to_ascii),
        }
    }
}

/// What every answer about a region says.
#[derive(Serialize)]
pub struct CensusJson {
    region: String,
    distinct: usize,
    with_multiplicity: usize,
    on_boundary: usize,
    stability: Option<&'static str>,
}

impl CensusJson {
    pub fn new(census: &Census, region: &Region) -> Self {
        let count = census.count();
        Self {
            region: region.to_string(),
            distinct: count.distinct,
            with_multiplicity: count.with_multiplicity,
            on_boundary: census.on_boundary(),
            stability: census.stability().map(stability_word),
        }
    }
}

pub fn chain(chain: &Chain, form: Form) -> Vec<PolynomialJson> {
    chain
        .members(form)
        .map(|member| PolynomialJson::new(&member))
        .collect()
}

/// Writes a point. One that was found as a root is rounded, and starts with `~`.
pub fn point(x: &Point) -> String {
    match x.rational() {
        Some(x) => x.to_string(),
        None => to_ascii(&notation::point(x, notation::Style::Fraction)),
    }
}

pub fn signs(signs: &[Sign]) -> Vec<i8> {
    signs.iter().map(|&sign| sign as i8).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_string_is_written_as_any_other_string() {
        for c in ('\0'..='\u{ff}').chain(['√', '\u{2028}']) {
            let text = format!("1{c}2");
            assert_eq!(line(&[LongString::of(&text)]), line(&[text]));
        }
    }
}
