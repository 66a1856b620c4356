//! Which version of the format a value needs.

use toml::Value;

use super::write::pane;
use crate::explorer::state::scene::Pane;
use crate::polynomial::Family;
use crate::syntax::{self, Cause, Options};

/// Version 1 holds polynomials, written without quotients or the functions that make one from something else.
fn is_beyond_version_1(text: &str) -> bool {
    let is_plain =
        |reading: syntax::Reading| reading.family.excluded == crate::polynomial::Poly::one();
    let lower = text.to_lowercase();
    [
        "npv",
        "irr",
        "charpoly",
        "characteristic",
        "diff",
        "deriv",
        "abs",
        "|",
    ]
    .iter()
    .any(|word| lower.contains(word))
        || syntax::read_topic(text, &Options::default(), syntax::Wanted::Either).is_ok_and(
            |topic| match topic {
                syntax::Topic::Polynomial(reading) => !is_plain(reading),
                syntax::Topic::Statement(_) => true,
            },
        )
}

/// Nor has it roots, π or e.
fn has_constants(value: &Value) -> bool {
    let is_irrational = |piece: &str| {
        piece
            .parse::<Family>()
            .is_err_and(|error| error.cause == Cause::Irrational)
    };
    match value {
        Value::String(text) => {
            let members = text
                .trim_matches(['[', ']', '{', '}', ' '])
                .split([';', '\n'])
                .flat_map(syntax::split_list);
            members.chain([text.as_str()]).any(is_irrational)
        }
        Value::Array(items) => items.iter().any(has_constants),
        Value::Table(table) => table.values().any(has_constants),
        _ => false,
    }
}

/// The oldest version of the format that has these fields.
pub fn version_for(fields: &[(&str, Value)]) -> i64 {
    let roots = pane(Pane::Roots);
    let is_new = |(key, value): &(&str, Value)| match *key {
        "focus" => *value == roots,
        "polynomial" => value.as_str().is_some_and(is_beyond_version_1) || has_constants(value),
        "values" => {
            has_constants(value)
                || value
                    .as_table()
                    .is_some_and(|all| all.values().any(Value::is_table))
        }
        "chain" | "cursor" | "a" | "b" | "tree_interval" => has_constants(value),
        "panes" => value.as_array().is_some_and(|panes| panes.contains(&roots)),
        _ => [
            "ends", "list", "follow", "reduced", "flawed", "row", "plane", "region", "trail",
        ]
        .contains(key),
    };
    if fields.iter().any(is_new) { 2 } else { 1 }
}
