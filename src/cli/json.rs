//! The JSON of things that several subcommands print. Exact numbers are strings in lowest terms.

use serde_json::{Map, Value, json};

use crate::chain::{Chain, Form};
use crate::notation::{self, Decimal, to_ascii};
use crate::number::Rational;
use crate::polynomial::{Constant, Family, Polynomial};
use crate::real::{Point, Real};
use crate::region::{Census, Region};
use crate::report::plane::stability_word;
use crate::roots::Root;

pub fn polynomial(p: &Polynomial) -> Value {
    let coefficients = p.coefficient_texts();
    if !p.is_rational() {
        return json!({"text": p.to_string(), "coefficients": coefficients.iter().map(|c| to_ascii(c)).collect::<Value>()});
    }
    let text = to_ascii(&notation::with_coefficients(&p.variable, &coefficients));
    // Built by hand, as `json!` would copy every string once more.
    Map::from_iter([
        ("text".to_owned(), text.into()),
        ("coefficients".to_owned(), coefficients.into()),
    ])
    .into()
}

pub fn family(family: &Family) -> Value {
    let scale = Constant::from(family.denominator.clone()).reciprocal();
    let text = |c: &_| {
        to_ascii(&notation::multivariate(
            std::slice::from_ref(c),
            &scale,
            &family.parameters,
            &family.constants,
            &family.variable,
        ))
    };
    let coefficients: Vec<String> = family.numerator.coefficients().iter().map(text).collect();
    let parameters: Vec<String> = family
        .free_names()
        .iter()
        .map(|name| to_ascii(&notation::name(name)))
        .collect();
    json!({"text": family.to_string(), "coefficients": coefficients, "parameters": parameters})
}

/// The polynomial, followed by `fields`.
pub fn about(polynomial: Value, fields: Value) -> Value {
    let mut object = Map::from_iter([("polynomial".to_owned(), polynomial)]);
    if let Value::Object(fields) = fields {
        object.extend(fields);
    }
    object.into()
}

pub fn chain(chain: &Chain, form: Form) -> Value {
    chain
        .members(form)
        .map(|member| polynomial(&member))
        .collect()
}

/// A point that was found as a root is rounded, and starts with `~`.
pub fn point(x: &Point) -> String {
    x.rational().map_or_else(
        || to_ascii(&notation::point(x, notation::Style::Fraction)),
        Rational::to_string,
    )
}

pub fn number(x: &Real, decimal: &Decimal) -> Value {
    let (closed_form, bounds) = (x.closed_form(), x.bounds());
    json!({
        "lower": bounds.start().to_string(),
        "upper": bounds.end().to_string(),
        "exact": x.rational().map(Rational::to_string),
        "decimal": decimal.to_string(),
        "closed_form": closed_form.as_deref().map(to_ascii),
    })
}

pub fn root(root: &Root, decimal: &Decimal) -> Value {
    let mut fields = number(&root.value, decimal);
    fields["multiplicity"] = root.multiplicity.into();
    fields
}

/// What every answer about a region says.
pub fn census(census: &Census, region: &Region) -> Value {
    json!({
        "region": region.to_string(),
        "distinct": census.count().distinct,
        "with_multiplicity": census.count().with_multiplicity,
        "on_boundary": census.on_boundary(),
        "stability": census.stability().map(stability_word),
    })
}

/// The value on one line. An answer is mostly long strings of digits, so those that need no escape are copied whole.
pub fn line(value: &Value) -> String {
    let mut line = String::new();
    append(&mut line, value);
    line + "\n"
}

fn append(line: &mut String, value: &Value) {
    match value {
        Value::String(text) => append_string(line, text),
        Value::Array(items) => {
            line.push('[');
            for (index, item) in items.iter().enumerate() {
                line.extend((index > 0).then_some(','));
                append(line, item);
            }
            line.push(']');
        }
        Value::Object(fields) => {
            line.push('{');
            for (index, (name, field)) in fields.iter().enumerate() {
                line.extend((index > 0).then_some(','));
                append_string(line, name);
                line.push(':');
                append(line, field);
            }
            line.push('}');
        }
        Value::Null | Value::Bool(_) | Value::Number(_) => *line += &value.to_string(),
    }
}

fn append_string(line: &mut String, text: &str) {
    match text.bytes().fold(false, |any, byte| {
        any | (byte < b' ') | (byte == b'"') | (byte == b'\\')
    }) {
        true => *line += &Value::from(text).to_string(),
        false => line.extend(["\"", text, "\""]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_what_serde_writes() {
        let texts: Value = ('\0'..='\u{ff}')
            .chain(['√', '\u{2028}'])
            .map(|c| format!("1{c}2"))
            .collect();
        let value = json!({"a\"b": texts, "": [[], {}, null, true, -3, {"c": [""], "d": 0}]});
        assert_eq!(line(&value), format!("{value}\n"));
    }
}
