//! Reading where roots are asked for: an interval of the variable, or a region of the plane.

use std::str::FromStr;

use super::error::{Cause, ParseError};
use super::options::{Options, Wanted};
use super::point::{point_with, split_list};
use super::reader::read_statement;
use super::scope::Scope;
use super::span::Span;
#[cfg(feature = "app")]
use crate::polynomial::Name;
use crate::real::{End, Interval};

/// The one interval on which a statement about the variable holds.
fn solution(text: &str, scope: &Scope) -> Result<Interval, ParseError> {
    let whole = Span::new(0, text.len());
    let read = |variable| {
        let options = Options {
            variable,
            values: scope.values.clone(),
            ..Options::default()
        };
        read_statement(text, &options, Wanted::Claim)
    };
    let reading = read(scope.variable.clone())?;
    let statement = &reading.statement;
    if reading.remarks.has_left_out {
        return Err(Cause::NotAnInterval.at(whole));
    }
    let x = statement.variable_letter();
    let sides = statement
        .comparisons
        .iter()
        .map(|comparison| &comparison.difference)
        .chain(&statement.absolutes);
    let has_variable = sides
        .flat_map(|side| [&side.above, &side.below])
        .any(|p| p.degree_in(x) > 0);
    if has_variable {
        scope.check(&statement.variable, whole)?;
    } else if let Some(found) = statement.parameters.first() {
        return Err(Cause::OtherLetter {
            found: found.clone(),
            variable: statement.variable.clone(),
        }
        .at(whole));
    }
    let chart = statement.solve_with(&scope.values, &Interval::whole_line());
    let pieces = chart
        .map_err(|why| Cause::Unsolvable(why).at(whole))?
        .pieces();
    let [only] = <[Interval; 1]>::try_from(pieces).map_err(|_| Cause::NotAnInterval.at(whole))?;
    Ok(only)
}

fn interval(text: &str, scope: &Scope) -> Result<Interval, ParseError> {
    let whole = Span::new(0, text.len());
    let malformed = || Cause::Expected("an interval such as (0, 1], x > 0 or 0..2").at(whole);
    let end = |text: &str, offset: usize, is_closed: bool| -> Result<End, ParseError> {
        let point = point_with(text, &scope.values).map_err(|error| error.offset(offset))?;
        Ok(if is_closed {
            End::Closed(point)
        } else {
            End::Open(point)
        })
    };
    if let Some((a, b)) = text.split_once("..")
        && !b.starts_with('.')
        && !text.contains([',', '[', '<'])
    {
        let lower = end(a, 0, true)?;
        let upper = end(b, a.len() + 2, true)?;
        return Interval::new(lower, upper).ok_or_else(|| Cause::Backwards.at(whole));
    }
    let signs = ["<", ">", "≤", "≥", "⩽", "⩾", "\\le", "\\ge", "\\lt", "\\gt"];
    let without_left = text.replace("\\left", "");
    if signs.iter().any(|sign| without_left.contains(sign)) {
        return solution(text, scope);
    }
    let trimmed = text.trim();
    let inside = trimmed
        .strip_prefix(['(', '[', ']'])
        .and_then(|rest| rest.strip_suffix([')', ']', '[']));
    let inside = inside.ok_or_else(malformed)?;
    let ends = if inside.contains(';') {
        inside.split(';').collect()
    } else {
        split_list(inside)
    };
    let [a, b] = ends[..] else {
        return Err(malformed());
    };
    let start = text.len() - text.trim_start().len() + 1;
    let lower = end(a, start, trimmed.starts_with('['))?;
    let upper = end(b, start + a.len() + 1, trimmed.ends_with(']'))?;
    Interval::new(lower, upper).ok_or_else(|| Cause::Backwards.at(whole))
}

impl FromStr for Interval {
    type Err = ParseError;

    /// Reads `(0, 1]`, `0 < x <= 1`, `x > 0`, or `0..1`, which is closed.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        interval(text, &Scope::default())
    }
}

/// Where roots are asked for.
#[cfg(feature = "app")]
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Line(Interval),
    Plane(crate::region::Region),
}

#[cfg(feature = "app")]
impl Place {
    /// The count here, for each value of the only parameter.
    pub fn pieces(
        &self,
        family: &crate::polynomial::Family,
    ) -> Result<Vec<crate::parameters::Piece>, crate::parameters::TooHard> {
        match self {
            Self::Line(interval) => family.pieces(interval),
            Self::Plane(region) => family.pieces_in(region),
        }
    }
}

#[cfg(feature = "app")]
pub fn parse_place(text: &str, scope: &Scope) -> Result<Place, ParseError> {
    if super::region::is_region(text) {
        super::region::parse(text, scope).map(Place::Plane)
    } else {
        interval(text, scope).map(Place::Line)
    }
}

/// Whether a place or a list of points has this letter in it.
#[cfg(feature = "app")]
pub fn mentions(text: &str, name: &Name) -> bool {
    use super::tokens::{lex, names};
    let Ok(plain) = super::text::normalise::normalise(text) else {
        return false;
    };
    let tokens = lex::lex(
        &plain.text,
        Span::new(0, plain.text.len()),
        &mut Default::default(),
    );
    names::names_among(&plain.text, &tokens.unwrap_or_default()).any(|found| found == *name)
}
