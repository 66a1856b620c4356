//! Reading the value of a single field: a number, a point, a view or a node of the tree.
//!
//! A parameter called `source` is the text of the whole file.

use toml::{Spanned, Table, Value};

use super::fault::{Checked, Fault};
use crate::certainty::Noise;
use crate::explorer::geometry::grid::View;
use crate::explorer::lesson::format::{self, Pair};
use crate::explorer::state::scene::{Ends, Path, TreeStep};
use crate::notation::counted;
use crate::number::{Rational, Sign};
use crate::polynomial::constant::Unprovable;
use crate::polynomial::{Constant, Name, Polynomial, Values};
use crate::real::Point;
use crate::syntax;

/// Reads a field that may have been left out.
pub fn optional<T, U>(
    field: &Option<T>,
    read: impl FnOnce(&T) -> Checked<U>,
) -> Checked<Option<U>> {
    field.as_ref().map(read).transpose()
}

pub fn name(text: &Spanned<String>) -> Checked<Name> {
    syntax::parse_name(text.get_ref()).map_err(|error| Fault::at(text, error))
}

/// The text of a number, with or without quotes.
fn number_text<'a>(source: &'a str, value: &'a Spanned<Value>) -> Checked<&'a str> {
    match value.get_ref() {
        Value::String(text) => Ok(text),
        // TOML would round 0.1 to binary, so it is read from the text.
        Value::Integer(_) | Value::Float(_) => Ok(&source[value.span()]),
        _ => Err(Fault::at(
            value,
            "a number should come here, such as \"1/3\"",
        )),
    }
}

fn point(source: &str, value: &Spanned<Value>) -> Checked<Point> {
    syntax::parse_point(number_text(source, value)?).map_err(|error| Fault::at(value, error))
}

pub fn noise(source: &str, value: &Spanned<Value>) -> Checked<Noise> {
    let noise = number_text(source, value)?.parse::<Noise>();
    noise.map_err(|error| Fault::at(value, error))
}

pub fn tolerance(source: &str, value: &Spanned<Value>) -> Checked<Rational> {
    match point(source, value)?.rational() {
        Some(number) if number.sign() == Sign::Positive => Ok(number.clone()),
        Some(_) => Err(Fault::at(value, "a tolerance is above 0")),
        None => Err(Fault::at(value, "this number must be finite, and rational")),
    }
}

/// Reads a number, or `{ root = 2, of = "x^2 - 2" }`. Without `of`, it is a root of `own`.
pub fn position(
    source: &str,
    value: &Spanned<Value>,
    own: Option<&Polynomial>,
    values: &Values,
) -> Checked<Point> {
    match value.get_ref() {
        Value::Table(table) => root(table, own, values).map_err(|cause| Fault::at(value, cause)),
        _ => point(source, value),
    }
}

fn root(table: &Table, own: Option<&Polynomial>, values: &Values) -> Result<Point, String> {
    let malformed = "a root is written { root = 2 }, or { root = 2, of = \"x^2 - 2\" }";
    let polynomial = match table.get("of") {
        Some(of) => {
            let text = of.as_str().ok_or(malformed)?;
            Some(format::defining_polynomial(text, values).map_err(|error| error.to_string())?)
        }
        None => own.cloned(),
    };
    if table.keys().any(|key| key != "root" && key != "of") {
        return Err(malformed.to_owned());
    }
    let number = table
        .get("root")
        .and_then(Value::as_integer)
        .ok_or(malformed)?;
    let roots = polynomial.map(|p| p.real_roots()).unwrap_or_default();
    match usize::try_from(number) {
        Ok(number) if (1..=roots.len()).contains(&number) => {
            Ok(roots[number - 1].value.clone().into())
        }
        _ => Err(format!(
            "roots count from 1, and the polynomial has {}",
            counted(roots.len(), "real root")
        )),
    }
}

/// Reads a finite number. If that has no closed form, it goes by `name`.
pub fn constant(source: &str, value: &Spanned<Value>, name: &Name) -> Checked<Constant> {
    let point = position(source, value, None, &Values::new())?;
    let Some(real) = point.finite() else {
        return Err(Fault::at(value, "this number must be finite"));
    };
    real.to_constant(name)
        .ok_or_else(|| Fault::at(value, Unprovable::Degree))
}

pub fn view(source: &str, ends: &Pair) -> Checked<View> {
    let [from, to] = ends.get_ref();
    let from = constant(source, from, &Name::default())?;
    let to = constant(source, to, &Name::default())?;
    View::between_constants(&from, &to)
        .ok_or_else(|| Fault::at(ends, "the left end must come first"))
}

pub fn ends(text: &Spanned<String>) -> Checked<Ends> {
    match text.get_ref().trim().as_bytes() {
        [open @ (b'(' | b'['), close @ (b')' | b']')] => Ok(Ends {
            includes_lower: *open == b'[',
            includes_upper: *close == b']',
        }),
        _ => Err(Fault::at(text, "the ends are two brackets, such as \"[)\"")),
    }
}

pub fn path(text: &Spanned<String>) -> Checked<Path> {
    let spelt = text.get_ref().trim().to_uppercase();
    let turns = spelt.strip_prefix("TOP").unwrap_or(&spelt);
    if turns.bytes().all(|turn| turn == b'L' || turn == b'R') {
        Ok(Path(turns.to_owned()))
    } else {
        Err(Fault::at(
            text,
            "a node is \"top\", or the way down to it, such as \"LR\"",
        ))
    }
}

pub fn tree_step(text: &Spanned<String>) -> Checked<TreeStep> {
    let malformed = "a tree step is \"bisect\", \"isolate\", or a node such as \"LR\"";
    match text.get_ref().trim().to_lowercase().as_str() {
        "bisect" => Ok(TreeStep::Next),
        "isolate" => Ok(TreeStep::Isolate),
        _ => path(text)
            .map(TreeStep::Bisect)
            .map_err(|_| Fault::at(text, malformed)),
    }
}
