//! Telling a table of coefficients from a formula on several lines, by the headings above it.

use super::coefficients::{names_coefficients, names_powers, powers_across, read};
use super::extract::Rewritten;
use super::grid::Grid;
use super::split::is_typesetting;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::Options;
use crate::syntax::record::{Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::lines::{Stretch, lines};
use crate::syntax::text::normalise::Plain;
use crate::syntax::tokens::words as vocabulary;

/// No more lines than this are taken for titles and headers.
const MOST_HEADINGS: usize = 12;

/// Whether a header says which power each coefficient belongs to. Such a text is no formula.
pub fn has_powers(text: &str) -> bool {
    let top: Vec<Stretch> = lines(text).take(MOST_HEADINGS + 2).collect();
    let headings: Vec<&str> = top
        .iter()
        .map(|line| line.text)
        .take_while(|line| !is_numbers(line))
        .collect();
    if headings
        .iter()
        .any(|line| line.len() < 1000 && names_both_columns(line))
    {
        return true;
    }
    let is_short = top.len() < MOST_HEADINGS + 2 && text.contains([',', ';', '\t', '|']);
    is_short
        && !headings.is_empty()
        && Grid::all(text)
            .iter()
            .any(|grid| powers_across(grid).is_some())
}

/// Whether a line heads one column with powers and another with coefficients.
fn names_both_columns(line: &str) -> bool {
    let marks = [',', ';', '\t', '|'];
    let has_marks = line.contains(marks);
    let separators: &[char] = if has_marks { &marks } else { &[' '] };
    let cells: Vec<&str> = line
        .trim_matches(['#', '%', ' '])
        .split(separators)
        .filter(|cell| !cell.is_empty())
        .collect();
    // Among spaces, "Degree 3 coefficients" is a title.
    let is_header = has_marks || cells.len() == 2;
    is_header
        && cells.iter().any(|cell| names_powers(cell))
        && cells.iter().any(|cell| names_coefficients(cell))
}

fn is_numbers(line: &str) -> bool {
    if !line.contains(|c: char| c.is_ascii_digit()) || line.starts_with(['#', '%']) {
        return false;
    }
    let mut before = ' ';
    for c in line.chars() {
        let is_exponent = "eEDj".contains(c) && (before.is_ascii_digit() || before == '.');
        if c.is_alphabetic() && !is_exponent {
            return false;
        }
        before = c;
    }
    true
}

/// Whether a line above numbers is words, and no part of a formula.
fn is_heading(line: &str, can_continue: bool) -> bool {
    let is_word = |word: &str| {
        let is_foreign = word.chars().count() > 2 && !word.is_ascii();
        vocabulary::function(word).is_none()
            && (is_foreign || matches!(vocabulary::objection(word), Some(Cause::Word(_))))
    };
    let has_operators = line.contains(['+', '*', '^', '=', '/', '\\']) || line.contains(" - ");
    let has_words = line.split(|c: char| !c.is_alphabetic()).any(is_word);
    let starts_with_letter = line
        .trim_start_matches(['"', ' ', ','])
        .starts_with(char::is_alphabetic);
    let is_names =
        !has_operators && !line.contains(['-', '(']) && starts_with_letter && line.trim() != "x";
    let is_decoration = line.starts_with(['#', '%'])
        || is_typesetting(line)
        || !line.contains(char::is_alphanumeric);
    is_decoration || has_words && !has_operators || (has_words || is_names) && !can_continue
}

/// A text that is no formula, read as numbers under headings if that is what it is.
pub fn under_headings(text: &str, options: &Options) -> Option<Result<Rewritten, ParseError>> {
    let all: Vec<Stretch> = lines(text).collect();
    let starts_body = |line: &Stretch| {
        let is_title = line.text.contains(", ") || line.text.starts_with(['#', '%']);
        is_numbers(line.text) || !is_title && line.text.split([',', ';', '\t']).any(is_numbers)
    };
    let first_row = all.iter().take(MOST_HEADINGS + 1).position(starts_body)?;
    let (headings, rows) = all.split_at(first_row);
    if headings.is_empty() {
        // Quoted cells may hold marks that a formula cannot.
        if text.contains('"')
            && let Ok(list) = read(text, options)
        {
            return Some(Ok(list));
        }
        return None;
    }
    // Rows that all start with a sign may be further terms, or exponents that a paste has put on
    // lines of their own.
    let can_continue = rows[1..]
        .iter()
        .all(|row| row.text.trim_start().starts_with(['+', '-']))
        && !rows[0].text.trim().contains([',', ';', '\t']);
    let is_list = rows.len() > 1 || rows[0].text.trim().contains([',', ';', '\t', ' ', '|']);
    if !is_list
        || !headings
            .iter()
            .all(|line| is_heading(line.text, can_continue))
    {
        return None;
    }
    if !rows[0].text.trim_start().starts_with(['[', '{']) {
        return Some(read(text, options));
    }
    let mut record = Record::default();
    for line in headings {
        let rule = if is_typesetting(line.text) {
            Rule::Typesetting
        } else {
            Rule::Title
        };
        record.set_aside(line.span(), rule);
    }
    record.kept.push(Span::new(rows[0].start, text.len()));
    let mut formula = Plain::default();
    formula.copy(Stretch { text, start: 0 }.after(rows[0].start));
    Some(Ok(Rewritten { formula, record }))
}
