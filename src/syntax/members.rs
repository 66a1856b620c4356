//! Reading the members of somebody's own chain.

use super::error::{Cause, ParseError};
use super::options::Options;
use super::reader::read;
use super::text::lines::{Stretch, depth_change};
use crate::polynomial::Polynomial;

/// Reads `P0; P1; …` in the variable of `p`. Without semicolons, members may be one a line, or a
/// list with commas as other systems print it. A 0 at the end is passed over.
pub fn read_members(
    text: &str,
    p: &Polynomial,
    options: &Options,
) -> Result<Vec<Polynomial>, ParseError> {
    let options = Options {
        variable: Some(p.variable.clone()),
        column: None,
        ..options.clone()
    };
    let is_list = !text.contains(';')
        && text.starts_with(['[', '{'])
        && text.trim_end().ends_with([']', '}']);
    let trimmed = text.trim_end();
    let inside = if is_list {
        Stretch {
            text: trimmed[1..trimmed.len() - 1].trim_end_matches(';'),
            start: 1,
        }
    } else {
        Stretch {
            text: trimmed.trim_end_matches(';'),
            start: 0,
        }
    };
    let separators = if text.contains(';') { ";" } else { ",\n" };
    let mut depth = 0;
    let separates = |c: char| {
        depth += depth_change(c);
        separators.contains(c) && (depth <= 0 || c != ',')
    };
    let mut members = Vec::new();
    for piece in inside.split(separates) {
        if piece.start <= 1 || !piece.text.trim().is_empty() {
            members.push(read_member(piece, &options));
        }
    }
    if members.len() > 1 {
        members.pop_if(|last| last.as_ref().is_err_and(|error| error.cause == Cause::Zero));
    }
    members.into_iter().collect()
}

fn read_member(piece: Stretch, options: &Options) -> Result<Polynomial, ParseError> {
    let bound = read(piece.text, options).and_then(|reading| reading.bind(&options.values));
    bound.map_err(|mut error| {
        if let Cause::NoValue(_) = error.cause {
            error.cause = Cause::Expected("the variable of p");
        }
        error.offset(piece.start)
    })
}
