//! Reading the members of somebody's own chain.

use super::error::{Cause, ParseError};
use super::{Options, read};
use crate::polynomial::Polynomial;

/// Reads `P0; P1; …` in the variable of `p`. Without semicolons, members may be one a line, or a list with commas as
/// other systems print it. A 0 at the end is passed over.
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
    let (mut offset, inside) = if is_list {
        (1, &text[1..text.trim_end().len() - 1])
    } else {
        (0, text.trim_end())
    };
    let (separators, mut depth) = (if text.contains(';') { ";" } else { ",\n" }, 0);
    let separates = |c: char| {
        depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
        separators.contains(c) && (depth <= 0 || c != ',')
    };
    let pieces = inside.trim_end_matches(';').split(separates).map(|piece| {
        let start = offset;
        offset += piece.len() + 1;
        (start, piece)
    });
    let member = |(start, piece): (usize, &str)| {
        let bound = read(piece, &options).and_then(|reading| reading.bind(&options.values));
        bound.map_err(|mut error| {
            if let Cause::NoValue(_) = error.cause {
                error.cause = Cause::Expected("the variable of p");
            }
            error.offset(start)
        })
    };
    let mut members: Vec<_> = pieces
        .filter(|&(start, piece)| start <= 1 || !piece.trim().is_empty())
        .map(member)
        .collect();
    if members.len() > 1 {
        members.pop_if(|last| last.as_ref().is_err_and(|error| error.cause == Cause::Zero));
    }
    members.into_iter().collect()
}
