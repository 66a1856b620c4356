//! Which separators the cells of a text are likely to have.

use super::split::{Separator, Splitter, comment, declared_separator};
use crate::syntax::text::lines::Stretch;

/// The separator is chosen by this many lines from the end.
const LINES_SAMPLED: usize = 200;

/// How R starts to number the columns of a matrix.
pub const R_HEADER: &str = "[,1]";

/// How a separator fits the lines that hold digits.
struct Fit {
    separator: Separator,
    /// The commonest number of cells above one, and how many lines have it.
    width: usize,
    lines: usize,
}

impl Fit {
    fn of(separator: Separator, lines: &[Stretch]) -> Self {
        let mut splitter = Splitter::new(separator);
        let mut counts = std::collections::BTreeMap::<usize, usize>::new();
        for line in lines {
            *counts.entry(splitter.cells(*line).len()).or_default() += 1;
        }
        let commonest = counts
            .into_iter()
            .filter(|&(width, _)| width > 1)
            .max_by_key(|&(_, lines)| lines);
        let (width, lines) = commonest.unwrap_or((1, 0));
        Self {
            separator,
            width,
            lines,
        }
    }
}

/// Whether every comma has a digit on each side, so that it may belong to a number.
fn are_commas_inside_numbers(line: &str) -> bool {
    let is_digit = |c: char| c.is_ascii_digit();
    line.match_indices(',')
        .all(|(at, _)| line[..at].ends_with(is_digit) && line[at + 1..].starts_with(is_digit))
}

pub fn likely_separators(all: &[Stretch]) -> Vec<Separator> {
    if let Some(mark) = all.first().and_then(|line| declared_separator(line.text)) {
        return vec![Separator::Mark(mark)];
    }
    if all
        .iter()
        .take(LINES_SAMPLED)
        .any(|line| line.text.trim_start().starts_with(R_HEADER))
    {
        return vec![Separator::Spaces];
    }
    let has_digits = |line: &Stretch| line.text.contains(|c: char| c.is_ascii_digit());
    let is_data = |line: &&Stretch| has_digits(line) && comment(**line).is_none();
    let data: Vec<Stretch> = all
        .iter()
        .rev()
        .filter(is_data)
        .take(LINES_SAMPLED)
        .copied()
        .collect();
    // Of equal fits the last is taken, so a tab or a semicolon wins over a comma.
    let marks = [b',', b'|', b';', b'\t'].map(|mark| Fit::of(Separator::Mark(mark), &data));
    let commas = &marks[0];
    let best = marks.iter().max_by_key(|fit| fit.lines).unwrap_or(commas);
    // In a heading of one column, a space would follow the comma.
    let is_header = |line: &Stretch| {
        !has_digits(line)
            && !line.text.contains(", ")
            && Fit::of(commas.separator, &[*line]).width == commas.width
    };
    let is_split = |line: &&Stretch| Fit::of(commas.separator, &[**line]).width == commas.width;
    let is_certain = || {
        best.separator != commas.separator
            || all.iter().take(LINES_SAMPLED).any(is_header)
            || data
                .iter()
                .take(20)
                .filter(is_split)
                .any(|line| !are_commas_inside_numbers(line.text))
    };
    if best.lines > 0 && 2 * best.lines >= data.len() && is_certain() {
        return vec![best.separator];
    }
    let mut likely = Vec::new();
    if 2 * commas.lines > data.len() {
        likely.push(commas.separator);
    }
    let has_two_things = |line: &Stretch| {
        line.text
            .split([' ', '\t'])
            .filter(|piece| piece.contains(char::is_alphanumeric))
            .count()
            > 1
    };
    if 2 * data.iter().filter(|line| has_two_things(line)).count() >= data.len() {
        let [wide, single] =
            [Separator::WideSpaces, Separator::Spaces].map(|spaces| Fit::of(spaces, &data));
        let is_aligned =
            wide.lines > single.lines || wide.lines == single.lines && wide.width == single.width;
        likely.push(if is_aligned {
            wide.separator
        } else {
            single.separator
        });
    }
    likely.push(Separator::None);
    // A column that a spreadsheet saved may have an empty one beside it.
    if likely.len() == 1
        && data
            .iter()
            .all(|line| line.text.trim_end().ends_with([',', ';']))
    {
        let mark = data
            .first()
            .and_then(|line| line.text.trim_end().bytes().last());
        likely = vec![mark.map_or(Separator::None, Separator::Mark)];
    }
    likely
}
