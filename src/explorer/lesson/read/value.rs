//! Reading the value of a single field: a number, a point, a view or a node of the tree.

use toml::{Spanned, Value};

use super::fault::{Checked, at};
use crate::explorer::geometry::grid::View;
use crate::explorer::lesson::format;
use crate::explorer::state::scene::{Ends, Path};
use crate::notation::counted;
use crate::number::Rational;
use crate::polynomial::{Constant, Name, Polynomial, Values};
use crate::real::Point;
use crate::syntax;

pub fn point(text: &str, value: &Spanned<Value>) -> Checked<Point> {
    match value.get_ref() {
        Value::String(number) => syntax::parse_point(number).map_err(at(value)),
        // TOML would round 0.1 to binary, so it is read from the text.
        Value::Integer(_) | Value::Float(_) => {
            syntax::parse_point(&text[value.span()]).map_err(at(value))
        }
        _ => Err(at(value)("a number should come here, such as \"1/3\"")),
    }
}

pub fn number(text: &str, value: &Spanned<Value>) -> Checked<Rational> {
    point(text, value)?
        .rational()
        .cloned()
        .ok_or_else(|| at(value)("this number must be finite, and rational"))
}

/// A number, or `{ root = 2, of = "x^2 - 2" }`. Without `of`, it is a root of `own`.
pub fn position(
    text: &str,
    value: &Spanned<Value>,
    own: Option<&Polynomial>,
    values: &Values,
) -> Checked<Point> {
    let Value::Table(table) = value.get_ref() else {
        return point(text, value);
    };
    let malformed =
        || at(value)("a root is written { root = 2 }, or { root = 2, of = \"x^2 - 2\" }");
    let index = table
        .get("root")
        .and_then(Value::as_integer)
        .filter(|_| table.keys().all(|key| key == "root" || key == "of"));
    let p = match table.get("of") {
        Some(text) => Some(
            format::defining_polynomial(text.as_str().ok_or_else(malformed)?, values)
                .map_err(at(value))?,
        ),
        None => own.cloned(),
    };
    let roots = p.map(|p| p.real_roots()).unwrap_or_default();
    let root = usize::try_from(index.ok_or_else(malformed)?)
        .ok()
        .and_then(|number| roots.get(number.checked_sub(1)?));
    let missing = || {
        at(value)(format!(
            "roots count from 1, and the polynomial has {}",
            counted(roots.len(), "real root")
        ))
    };
    Ok(root.ok_or_else(missing)?.value.clone().into())
}

/// If it has no closed form, it goes by `name`.
pub fn constant(text: &str, value: &Spanned<Value>, name: &Name) -> Checked<Constant> {
    let x = position(text, value, None, &Values::new())?;
    let x = x
        .finite()
        .ok_or_else(|| at(value)("this number must be finite"))?;
    x.to_constant(name)
        .ok_or_else(|| at(value)(crate::polynomial::constant::Unprovable::Degree.to_string()))
}

pub fn view(text: &str, ends: &Spanned<[Spanned<Value>; 2]>) -> Checked<View> {
    let [from, to] = ends
        .get_ref()
        .each_ref()
        .map(|end| constant(text, end, &Name::default()));
    View::between_constants(&from?, &to?).ok_or_else(|| at(ends)("the left end must come first"))
}

pub fn ends(text: &Spanned<String>) -> Checked<Ends> {
    match text.get_ref().trim().as_bytes() {
        [open @ (b'(' | b'['), close @ (b')' | b']')] => Ok(Ends {
            includes_lower: *open == b'[',
            includes_upper: *close == b']',
        }),
        _ => Err(at(text)("the ends are two brackets, such as \"[)\"")),
    }
}

pub fn path(text: &Spanned<String>) -> Checked<Path> {
    let spelt = text.get_ref().trim().to_uppercase();
    let turns = spelt.strip_prefix("TOP").unwrap_or(&spelt);
    let is_valid = turns.bytes().all(|turn| turn == b'L' || turn == b'R');
    is_valid
        .then(|| Path(turns.to_owned()))
        .ok_or_else(|| at(text)("a node is \"top\", or the way down to it, such as \"LR\""))
}
