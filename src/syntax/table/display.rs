//! A matrix or a vector as MATLAB and Octave show it: under its name, perhaps with a common factor,
//! and in blocks of columns if it is wide.

use super::amount::{self, Decimals};
use super::cell::Cell;
use super::coefficients;
use super::extract::Rewritten;
use super::grid::{Grid, Row};
use super::split::Separator;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::Options;
use crate::syntax::record::{Record, Rule};
use crate::syntax::text::lines::{Stretch, lines};
use crate::syntax::text::prompts::{Prompt, matched, prompt};

/// The common factor or the first block comes within this many lines.
const LONGEST_OPENING: usize = 4;

/// The exponent in `1.0e+03 *`, with its `e`.
fn common_factor(line: &str) -> Option<&str> {
    let exponent = line
        .trim()
        .strip_suffix('*')?
        .trim_end()
        .strip_prefix("1.0")?;
    let digits = exponent
        .strip_prefix("e+")
        .or(exponent.strip_prefix("e-"))?;
    let is_number = digits.parse::<u32>().is_ok();
    is_number.then_some(exponent)
}

/// The first column of the block that starts with `Columns 4 through 6`.
fn block_start(line: &str) -> Option<usize> {
    let line = line.trim().trim_end_matches(':');
    let is_whole = |pattern: &&str| matched(line, pattern) == Some(line.len());
    let patterns = ["Columns # through #", "Columns # and #", "Column #"];
    if !patterns.iter().any(is_whole) {
        return None;
    }
    line.split(' ').nth(1)?.parse().ok()
}

fn is_name(line: &str) -> bool {
    let name = line.trim().strip_suffix('=').unwrap_or_default().trim_end();
    name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// Whether the text has a common factor or blocks, which no formula has.
pub fn is_scaled_or_wrapped(text: &str) -> bool {
    let is_mark =
        |line: Stretch| common_factor(line.text).is_some() || block_start(line.text).is_some();
    lines(text).take(LONGEST_OPENING).any(is_mark)
}

fn cells(line: Stretch, exponent: &str) -> Result<Vec<Cell>, ParseError> {
    let pieces = line
        .split(|c| c == ' ' || c == '\t')
        .filter(|piece| !piece.text.is_empty());
    let mut cells = Vec::new();
    for piece in pieces {
        let scaled = format!("{}{exponent}", piece.text);
        if amount::numeral(&scaled, Decimals::Point).is_some() {
            cells.push(Cell::new(&scaled, piece.span()));
        } else if line.text.trim_end().ends_with('i') {
            return Err(Cause::Imaginary('i').at(line.span()));
        } else {
            return Err(Cause::Expected("a number").at(piece.span()));
        }
    }
    Ok(cells)
}

/// The numbers, if the text is such a display.
pub(super) fn grid(text: &str) -> Option<Result<Grid, ParseError>> {
    let mut record = Record::default();
    let mut all = lines(text).peekable();
    let is_input =
        |line: &Stretch| matches!(prompt(line.text.trim_start()), Some((Prompt::Input, _)));
    if let Some(input) = all.next_if(is_input) {
        record.set_aside(input.span(), Rule::Input);
    }
    let name = all.next_if(|line| is_name(line.text));
    let opens_list = all
        .peek()
        .is_some_and(|line| line.text.contains(['[', '{', '(', '\\', ',']));
    if opens_list || name.is_none() && !is_scaled_or_wrapped(text) {
        return None;
    }
    if let Some(name) = name {
        record.set_aside(name.span(), Rule::Label);
    }
    Some(blocks(all, record))
}

fn blocks<'a>(
    body: impl Iterator<Item = Stretch<'a>>,
    mut record: Record,
) -> Result<Grid, ParseError> {
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    let mut exponent = "";
    let mut next_row = 0;
    for line in body {
        let trimmed = line.text.trim();
        if prompt(trimmed).is_some_and(|(_, length)| length == trimmed.len()) {
            record.set_aside(line.span(), Rule::Prompt);
        } else if rows.is_empty()
            && let Some(factor) = common_factor(line.text)
        {
            exponent = factor;
            record.kept.push(line.span());
        } else if let Some(first) = block_start(line.text) {
            if rows.iter().any(|row| row.len() + 1 != first) || rows.is_empty() && first != 1 {
                let cause =
                    Cause::layout("columns are missing before these", "paste all the blocks");
                return Err(cause.at(line.span()));
            }
            next_row = 0;
            record.set_aside(line.span(), Rule::Typesetting);
        } else {
            if next_row == rows.len() {
                rows.push(Vec::new());
            }
            rows[next_row].extend(cells(line, exponent)?);
            next_row += 1;
        }
    }
    let rows = rows
        .into_iter()
        .filter(|cells| !cells.is_empty())
        .map(Row::of)
        .collect();
    Ok(Grid {
        rows,
        separator: Separator::Spaces,
        record,
    })
}

/// The display as a list of coefficients.
pub fn read(text: &str, options: &Options) -> Option<Result<Rewritten, ParseError>> {
    let list = |grid: Grid| {
        if let [first, _, ..] = &grid.rows[..]
            && first.cells.len() > 1
        {
            return Err(Cause::Matrix.at(first.span()));
        }
        Ok(coefficients::extract(grid, Decimals::Point, options)?.rewritten("", ""))
    };
    Some(grid(text)?.and_then(list))
}
