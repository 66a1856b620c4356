//! The entries that were taken from a table, and the formula that they make.
//!
//! Every likely separator and decimal mark is tried. A text is read if all that make sense of it
//! agree.

use super::amount::{self, Decimals};
use super::cell::{Cell, Look};
use super::grid::Grid;
use super::split::Separator;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Order;
use crate::syntax::record::{Choice, Record, quoted};
use crate::syntax::span::Span;
use crate::syntax::text::normalise::Plain;

#[derive(Clone)]
pub struct Entry {
    /// The text is written as an item of a list.
    pub text: String,
    pub span: Span,
}

impl Entry {
    pub fn of(cell: &Cell, decimals: Decimals) -> Result<Self, ParseError> {
        Ok(Self {
            text: cell.item(decimals)?,
            span: cell.span,
        })
    }

    /// The entry for a power or a period that the table skips.
    pub fn zero(near: Span) -> Self {
        Self {
            text: "0".to_owned(),
            span: near,
        }
    }
}

pub struct Extract {
    /// One list, or the rows of a matrix.
    pub rows: Vec<Vec<Entry>>,
    pub record: Record,
    /// The time from one cash flow to the next, such as `year` or `7 days`.
    #[cfg_attr(not(feature = "app"), allow(dead_code))]
    pub period: Option<String>,
}

/// A formula, with the record of the text that it was made from.
pub struct Rewritten {
    pub formula: Plain<'static>,
    pub record: Record,
}

impl Extract {
    pub fn list(entries: Vec<Entry>, record: Record) -> Self {
        Self {
            rows: vec![entries],
            record,
            period: None,
        }
    }

    fn texts(&self) -> impl Iterator<Item = &str> {
        self.rows.iter().flatten().map(|entry| entry.text.as_str())
    }

    fn opening(&self) -> String {
        self.texts()
            .take(3)
            .map(|text| crate::notation::abridged(text, 20))
            .collect::<Vec<_>>()
            .join(", ")
    }

    /// The rows, each in square brackets, between `before` and `after`.
    pub fn rewritten(self, before: &str, after: &str) -> Rewritten {
        let mut formula = Plain::default();
        let mut joint = format!("{before}[");
        let mut end = Span::default();
        for row in &self.rows {
            for entry in row {
                let start = entry.span.start;
                formula.push(&joint, Span { start, end: start });
                formula.push(&entry.text, entry.span);
                joint = ", ".to_owned();
                end = Span {
                    start: entry.span.end,
                    end: entry.span.end,
                };
            }
            joint = "], [".to_owned();
        }
        formula.push(&format!("]{after}"), end);
        Rewritten {
            formula,
            record: self.record,
        }
    }

    /// Whether some entry, such as 2.50, is a number only if the decimal mark is a point.
    fn shows_decimal_point(&self, text: &str) -> bool {
        self.rows.iter().flatten().any(|entry| {
            let cell = &text[entry.span.range()];
            amount::numeral(cell, Decimals::Point).is_some()
                && amount::numeral(cell, Decimals::Comma).is_none()
        })
    }

    /// Says what became of the first number whose comma could have had the other meaning.
    fn note_doubtful_comma(&mut self, text: &str) {
        let is_doubtful = |cell: &str| {
            let readings =
                [Decimals::Point, Decimals::Comma].map(|decimals| amount::numeral(cell, decimals));
            cell.contains(',') && readings.iter().all(Option::is_some) && readings[0] != readings[1]
        };
        if let Some(entry) = self
            .rows
            .iter()
            .flatten()
            .find(|entry| is_doubtful(&text[entry.span.range()]))
        {
            let sentence = format!(
                "Read {} as {}.",
                quoted(&text[entry.span.range()]),
                entry.text
            );
            self.record.choose(Choice::Layout(sentence));
        }
    }
}

/// Whether the text gives a reason to take commas for decimal marks, even if points make sense.
fn may_be_continental(text: &str, grid: &Grid) -> bool {
    let has_commas = |cell: &Cell| cell.look == Look::Number && cell.text.contains(',');
    let has_bare_commas =
        !text.contains('"') && grid.rows.iter().flat_map(|row| &row.cells).any(has_commas);
    grid.separator == Separator::Mark(b';') || text.contains('€') || has_bare_commas
}

/// What `read` makes of the text, if there is just one such thing.
pub fn agreed(
    text: &str,
    grids: Vec<Grid>,
    read: impl Fn(Grid, Decimals) -> Result<Extract, ParseError>,
) -> Result<Extract, ParseError> {
    let is_english = text.contains(['£', '¥', '₹']) || text.contains('$') && !text.contains("R$");
    let mut readings: Vec<Extract> = Vec::new();
    let mut best_error = None;
    for grid in grids {
        let usual = read(grid.clone(), Decimals::Point);
        let tries_commas = match &usual {
            Ok(extract) if is_english || extract.shows_decimal_point(text) => false,
            Ok(_) => may_be_continental(text, &grid),
            Err(_) => true,
        };
        let mut attempts = vec![usual];
        if tries_commas {
            attempts.push(read(grid, Decimals::Comma));
        }
        for attempt in attempts {
            match attempt {
                Ok(extract) => {
                    let is_known = readings
                        .iter()
                        .any(|known| known.texts().eq(extract.texts()));
                    if !is_known {
                        readings.push(extract);
                    }
                }
                Err(error) => {
                    // The refusal from the reading that got furthest is the likeliest to be true.
                    if best_error
                        .as_ref()
                        .is_none_or(|first| supersedes(&error, first))
                    {
                        best_error = Some(error);
                    }
                }
            }
        }
    }
    if let [first, second, ..] = &readings[..] {
        let cause = format!(
            "the table can be read in two ways: it starts {}, or {}",
            first.opening(),
            second.opening()
        );
        let place = first.rows[0][0].span;
        return Err(
            Cause::layout(cause, "give it a header, or save it with plain numbers").at(place),
        );
    }
    let Some(mut only) = readings.pop() else {
        return Err(best_error.unwrap_or(Cause::Empty.at(Span::default())));
    };
    only.note_doubtful_comma(text);
    Ok(only)
}

/// Whether a later refusal shows that the first was only about the decimal mark.
fn supersedes(later: &ParseError, first: &ParseError) -> bool {
    matches!(first.cause, Cause::Expected(_)) && later.span.start > first.span.start
}

/// A coefficient, with the power that it belongs to.
pub struct Term {
    pub power: usize,
    pub entry: Entry,
}

/// All the coefficients, in this order. There is at least one term.
pub fn dense(mut terms: Vec<Term>, order: Order) -> Result<Vec<Entry>, ParseError> {
    terms.sort_by_key(|term| term.power);
    let mut entries = Vec::new();
    for Term { power, entry } in terms {
        if power < entries.len() {
            return Err(Cause::RepeatedPower.at(entry.span));
        }
        if power > limits::DEGREE {
            return Err(Cause::DegreeTooHigh.at(entry.span));
        }
        entries.resize(power, Entry::zero(entry.span));
        entries.push(entry);
    }
    if order == Order::Descending {
        entries.reverse();
    }
    Ok(entries)
}
