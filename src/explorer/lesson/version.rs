//! Which version of the format a value needs.

use toml::Value;

use super::fields::pane_name;
use crate::explorer::state::scene::Pane;
use crate::polynomial::{Family, Poly};
use crate::syntax::{self, Cause, Options, Topic, Wanted};

/// The version of the format that a field needs if it is written.
#[derive(Clone, Copy, Debug)]
pub enum Version {
    Since(i64),
    /// Version 1 has the field, but not all of its values.
    ByValue(fn(&Value) -> i64),
}

impl Version {
    pub fn needed_for(self, value: &Value) -> i64 {
        match self {
            Self::Since(version) => version,
            Self::ByValue(version_of) => version_of(value),
        }
    }
}

/// Version 1 holds polynomials that are written without quotients, and without the functions that
/// make one from something else. Whole-number sliders need version 3.
pub fn of_polynomial(value: &Value) -> i64 {
    match value.as_str() {
        Some(text) if has_letter_in_exponent(text) => 3,
        Some(text) if names_newer_function(text) || is_quotient_or_statement(text) => 2,
        _ => of_numbers(value),
    }
}

/// Version 1 has no radicals, π or e.
pub fn of_numbers(value: &Value) -> i64 {
    if has_constants(value) { 2 } else { 1 }
}

/// In version 1, a parameter cannot stand on a root of a polynomial.
pub fn of_values(values: &Value) -> i64 {
    match values.as_table() {
        Some(table) if table.values().any(Value::is_table) => 2,
        _ => of_numbers(values),
    }
}

/// Version 1 has no list of roots. The value is one pane or an array of them.
pub fn of_panes(value: &Value) -> i64 {
    match value {
        Value::String(name) if name == pane_name(Pane::Roots) => 2,
        Value::Array(panes) => panes.iter().map(of_panes).max().unwrap_or(1),
        _ => 1,
    }
}

fn names_newer_function(text: &str) -> bool {
    let words = [
        "npv",
        "irr",
        "charpoly",
        "characteristic",
        "diff",
        "deriv",
        "abs",
        "|",
    ];
    let text = text.to_lowercase();
    words.iter().any(|word| text.contains(word))
}

/// Without its value, such a letter may be taken for the variable.
fn has_letter_in_exponent(text: &str) -> bool {
    syntax::read_topic(text, &Options::default(), Wanted::Either).is_err_and(|error| {
        matches!(
            error.cause,
            Cause::NoWholeValue(_) | Cause::VariableInExponent
        )
    })
}

fn is_quotient_or_statement(text: &str) -> bool {
    match syntax::read_topic(text, &Options::default(), Wanted::Either) {
        Ok(Topic::Polynomial(reading)) => reading.family.excluded != Poly::one(),
        Ok(Topic::Statement(_)) => true,
        Err(_) => false,
    }
}

fn has_constants(value: &Value) -> bool {
    match value {
        Value::String(text) => {
            let mut members = text
                .trim_matches(['[', ']', '{', '}', ' '])
                .split([';', '\n'])
                .flat_map(syntax::split_list);
            members.any(is_irrational) || is_irrational(text)
        }
        Value::Array(items) => items.iter().any(has_constants),
        Value::Table(table) => table.values().any(has_constants),
        _ => false,
    }
}

fn is_irrational(text: &str) -> bool {
    text.parse::<Family>()
        .is_err_and(|error| error.cause == Cause::Irrational)
}
