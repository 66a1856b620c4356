//! A text that is said to hold cash flows or a matrix, as a call of `npv` or `charpoly`.

use super::amount::Decimals;
use super::extract::{self, Extract};
use super::grid::Grid;
use super::separators::R_HEADER;
use super::{display, flows, matrix};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::options::{Options, Wanted};
use crate::syntax::record::{Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::normalise::normalise;
use crate::syntax::tokens::token::{Bracket, Kind, Token, bracketed, span_of};
use crate::syntax::tokens::{containers, frame, lex, words};

/// No table within the limits on flows and matrices needs more.
const MOST_BYTES: usize = 2 << 20;

/// What a file is said to hold.
#[derive(Clone, Copy, Debug, PartialEq, clap::ValueEnum)]
pub enum Content {
    Npv,
    Charpoly,
}

impl Content {
    fn function(self) -> &'static str {
        match self {
            Self::Npv => "npv",
            Self::Charpoly => "charpoly",
        }
    }
}

#[derive(Debug)]
pub struct Sheet {
    pub formula: String,
    /// The time from one cash flow to the next, such as `year`, where the table gives it.
    pub period: Option<String>,
    pub note: Option<String>,
    #[cfg(test)]
    pub record: Record,
}

impl Sheet {
    fn new(text: &str, formula: String, period: Option<String>, record: Record) -> Self {
        Self {
            formula,
            period,
            note: record.note(text),
            #[cfg(test)]
            record,
        }
    }
}

/// The text as a list from a program, as in `flows = [-100, 110];`, if it is one.
fn literal(text: &str, content: Content) -> Option<Sheet> {
    let plain = normalise(text).ok()?;
    let mut inner = Record::default();
    let tokens = lex::lex(&plain.text, Span::new(0, plain.text.len()), &mut inner).ok()?;
    let options = Options::default();
    let frame = frame::unwrap(
        &plain.text,
        tokens,
        &options,
        Wanted::Polynomial,
        &mut inner,
    );
    let tokens = frame.ok()?.tokens;
    let is_call_of = |is_wanted: &dyn Fn(&str) -> bool| match &tokens[..] {
        [name, group @ ..] => is_wanted(name.text(&plain.text)) && bracketed(group).is_some(),
        [] => false,
    };
    let is_made = is_call_of(&|name| words::function(name) == words::function(content.function()));
    let opens_list =
        |first: &Token| matches!(first.kind, Kind::Open(bracket) if bracket != Bracket::Round);
    let is_tuple =
        bracketed(&tokens).is_some_and(|items| items.iter().any(|item| item.kind == Kind::Comma));
    if !is_made && !is_tuple && !is_call_of(&containers::is_container) && !opens_list(&tokens[0]) {
        return None;
    }
    // What lies inside is read again with the formula, and accounted for then.
    let list = span_of(&tokens);
    inner.set_aside.retain(|part| !list.contains(part.span));
    inner.kept.push(list);
    let mut record = Record::default();
    record.absorb(inner, |span| plain.original(span));
    for span in plain.dropped() {
        record.set_aside(span, Rule::Typesetting);
    }
    let list = &plain.text[list.range()];
    let formula = if is_made {
        list.to_owned()
    } else {
        format!("{}({list})", content.function())
    };
    Some(Sheet::new(text, formula, None, record))
}

/// `column` names the column that holds the flows.
pub fn read_sheet(text: &str, content: Content, column: Option<&str>) -> Result<Sheet, ParseError> {
    if text.len() > MOST_BYTES {
        return Err(Cause::Arguments("the table passes the limit of 2 MB").at(Span::default()));
    }
    if column.is_some() && content == Content::Charpoly {
        return Err(
            Cause::layout("a matrix takes all the columns", "leave out --column")
                .at(Span::default()),
        );
    }
    if column.is_none()
        && !text.contains(R_HEADER)
        && let Some(sheet) = literal(text, content)
    {
        return Ok(sheet);
    }
    let read = |grid: Grid, decimals: Decimals| match content {
        Content::Npv => flows::extract(grid, decimals, column),
        Content::Charpoly => matrix::extract(grid, decimals),
    };
    let extract: Extract = match display::grid(text) {
        Some(grid) => read(grid?, Decimals::Point)?,
        None => extract::agreed(text, Grid::all(text), read)?,
    };
    let period = extract.period.clone();
    let rewritten = match content {
        Content::Npv => extract.rewritten("npv(", ")"),
        Content::Charpoly => extract.rewritten("charpoly([", "])"),
    };
    Ok(Sheet::new(
        text,
        rewritten.formula.text.into_owned(),
        period,
        rewritten.record,
    ))
}
