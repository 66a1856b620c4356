//! A cell, and what it looks like on its own.

use super::amount::{self, Decimals};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::record::quoted;
use crate::syntax::span::Span;

/// A longer cell is a plain number or nothing that can be read.
const LONGEST_EXPRESSION: usize = 200;

/// What is written in place of a number.
const MISSING: [&str; 13] = [
    "nan", "na", "n/a", "n.a.", "inf", "infinity", "null", "none", "missing", "true", "false",
    "error", "tbd",
];

/// Before a number, these words make a title of it.
const TITLE_WORDS: [&str; 8] = [
    "degree",
    "deg",
    "order",
    "fit",
    "polynomial",
    "table",
    "project",
    "scenario",
];

#[derive(Clone, Debug)]
pub struct Cell {
    /// The text is without its quotes and padding.
    pub text: String,
    pub span: Span,
    pub look: Look,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Look {
    Empty,
    /// An amount, a constant such as `sqrt(2)`, or digits with marks between them, as in a date.
    Number,
    Words,
    /// It may be a number gone wrong, as `about 3` and `N/A` may.
    Doubtful,
}

/// The runs of letters in a text, in lower case.
pub fn words(text: &str) -> Vec<String> {
    text.split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
        .collect()
}

pub fn has_word(text: &str, wanted: &[&str]) -> bool {
    words(text)
        .iter()
        .any(|word| wanted.contains(&word.as_str()))
}

/// The ASCII twin of a full-width character.
fn to_half_width(c: char) -> char {
    if ('！'..='～').contains(&c) {
        char::from((u32::from(c) - 0xfee0) as u8)
    } else {
        c
    }
}

fn is_constant(text: &str) -> bool {
    let may_be = text.contains(['(', '√', '∛', 'π', '^', '*']) || text.contains("pi");
    may_be && text.len() <= LONGEST_EXPRESSION && crate::syntax::point::parse_number(text).is_ok()
}

/// Whether a number stands apart in the text, unlike those in `a0` and `x^2`.
fn has_separate_number(text: &str) -> bool {
    let mut before = ' ';
    for c in text.chars() {
        let is_attached = before.is_alphanumeric() || "^_{[".contains(before);
        if c.is_ascii_digit() && !is_attached {
            return true;
        }
        before = c;
    }
    false
}

impl Look {
    fn of(text: &str) -> Self {
        if text.is_empty() {
            return Self::Empty;
        }
        // R names rows and columns as [1,] and [,1].
        if text.starts_with("[,") || text.ends_with(",]") {
            return Self::Words;
        }
        let is_digits_and_marks =
            text.contains(|c: char| c.is_ascii_digit()) && !text.contains(char::is_alphabetic);
        if is_digits_and_marks || amount::is_amount(text) || is_constant(text) {
            return Self::Number;
        }
        let lower = text.trim_start_matches(['-', '+']).to_lowercase();
        let is_missing =
            MISSING.contains(&lower.as_str()) || text.starts_with('#') && text.len() > 1;
        let words = words(text);
        let is_annotated =
            has_separate_number(text) && words.len() < 2 && !has_word(text, &TITLE_WORDS);
        let is_marks = words.is_empty() && !["#", "№"].contains(&text);
        if is_missing || is_annotated || is_marks {
            Self::Doubtful
        } else {
            Self::Words
        }
    }
}

impl Cell {
    pub fn new(text: &str, span: Span) -> Self {
        let text =
            text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
        let text: String = text.chars().map(to_half_width).collect();
        Self {
            look: Look::of(&text),
            text,
            span,
        }
    }

    pub fn empty(at: u32) -> Self {
        Self::new("", Span { start: at, end: at })
    }

    pub fn quoted(&self) -> String {
        quoted(&self.text)
    }

    /// Whether this is the heading that the user named, whatever its case and spacing.
    pub fn is_named(&self, name: &str) -> bool {
        let plain = |text: &str| {
            text.split_whitespace()
                .map(str::to_lowercase)
                .collect::<Vec<_>>()
        };
        self.look != Look::Empty && plain(&self.text) == plain(name)
    }

    /// The cell as an item of a list: a number, or an expression such as `sqrt(2)` or `2k`.
    pub fn item(&self, decimals: Decimals) -> Result<String, ParseError> {
        if let Some(numeral) = amount::numeral(&self.text, decimals) {
            return Ok(numeral);
        }
        if self.look == Look::Empty {
            return Err(
                Cause::layout("a cell is empty here", "write 0 if that is meant").at(self.span),
            );
        }
        // Digits with only dashes or slashes between them are a date or a range, and not a sum.
        let is_digits_and_marks = self
            .text
            .chars()
            .all(|c| c.is_ascii_digit() || "-−–/. ".contains(c));
        let has_inner_dash = self.text.chars().skip(1).any(|c| "-−–".contains(c));
        let is_date = is_digits_and_marks && (has_inner_dash || self.text.matches('/').count() > 1);
        let is_missing =
            self.text.starts_with('#') || MISSING.contains(&self.text.to_lowercase().as_str());
        let may_be_expression = !is_date
            && !is_missing
            && !self.text.contains(',')
            && self.text.len() <= LONGEST_EXPRESSION;
        if may_be_expression && crate::syntax::point::is_expression(&self.text) {
            return Ok(self.text.clone());
        }
        Err(Cause::Expected("a number").at(self.span))
    }
}
