//! LaTeX's environments that mean something: a matrix, and a system of statements. Any other only
//! lays out a formula.

use super::token::{Bracket, Kind};

/// No name of an environment, or list of its columns, is longer.
const LONGEST_ARGUMENT: usize = 40;

/// Which environment the lexer is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Environment {
    None,
    Matrix,
    System,
}

/// A piece of an environment's markup. A matrix and a system both get brackets around them and
/// semicolons between their rows, as a matrix has in MATLAB.
pub struct Mark {
    pub length: usize,
    pub kind: Kind,
}

/// The end of the argument in braces that starts at `from`.
fn argument_end(text: &str, from: usize) -> Option<usize> {
    let inside = text[from..]
        .strip_prefix('{')?
        .bytes()
        .take(LONGEST_ARGUMENT)
        .position(|byte| byte == b'}')?;
    Some(from + inside + 2)
}

struct Beginning<'a> {
    name: &'a str,
    /// How many letters describe the columns of an array.
    columns: usize,
    length: usize,
}

fn beginning(text: &str) -> Option<Beginning<'_>> {
    let start = text.len() - text.strip_prefix("\\begin")?.len();
    let end = argument_end(text, start)?;
    let name = &text[start + 1..end - 1];
    let length = if name == "array" {
        argument_end(text, end).unwrap_or(end)
    } else {
        end
    };
    Some(Beginning {
        name,
        columns: (length - end).saturating_sub(2),
        length,
    })
}

/// Where the first of any of these commands starts.
fn find_command(text: &str, commands: &[&str]) -> Option<usize> {
    let mut starts = text.match_indices('\\').map(|(at, _)| at);
    starts.find(|&at| {
        commands
            .iter()
            .any(|command| text[at..].starts_with(command))
    })
}

/// The length of `\begin{cases}`, or of a left brace and the start of the rows after it.
fn system_opening(text: &str) -> Option<usize> {
    let Some(after) = text
        .strip_prefix("\\left\\{")
        .or_else(|| text.strip_prefix("\\left\\lbrace"))
    else {
        return beginning(text)
            .filter(|begun| begun.name.ends_with("cases"))
            .map(|begun| begun.length);
    };
    let rows = after.trim_start();
    let begun = beginning(rows)?;
    let end = find_command(rows, &["\\right", "\\left\\{", "\\left\\lbrace"])?;
    let is_system = rows[end..].starts_with("\\right.");
    is_system.then_some(text.len() - rows.len() + begun.length)
}

fn matrix_opening(text: &str) -> Option<usize> {
    let begun = beginning(text)?;
    let rest = &text[begun.length..];
    let body = &rest[..find_command(rest, &["\\end", "\\begin"]).unwrap_or(rest.len())];
    let is_grid = begun.columns > 1 || begun.name.ends_with("matrix");
    let is_matrix = is_grid && !body.contains('=');
    is_matrix.then_some(begun.length)
}

impl Environment {
    /// The mark at the start of `rest`, if there is one. It may enter or leave an environment.
    pub fn take_mark(&mut self, rest: &str) -> Option<Mark> {
        let bracket = match self {
            Self::None => return self.enter(rest),
            Self::Matrix if rest.starts_with('&') => {
                return Some(Mark {
                    length: 1,
                    kind: Kind::Comma,
                });
            }
            Self::Matrix => Bracket::Square,
            Self::System => Bracket::System,
        };
        if rest.starts_with("\\\\") {
            return Some(Mark {
                length: 2,
                kind: Kind::Semicolon,
            });
        }
        let after = rest.strip_prefix("\\end")?;
        let length = argument_end(rest, rest.len() - after.len())?;
        *self = Self::None;
        Some(Mark {
            length,
            kind: Kind::Close(bracket),
        })
    }

    fn enter(&mut self, rest: &str) -> Option<Mark> {
        if let Some(length) = system_opening(rest) {
            *self = Self::System;
            return Some(Mark {
                length,
                kind: Kind::Open(Bracket::System),
            });
        }
        let length = matrix_opening(rest)?;
        *self = Self::Matrix;
        Some(Mark {
            length,
            kind: Kind::Open(Bracket::Square),
        })
    }
}
