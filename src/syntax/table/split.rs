//! Cutting a text into lines, and a line into cells at a given separator.

use super::cell::{Cell, Look};
use crate::syntax::text::lines::{Stretch, length_while, lines};
use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

/// A quoted cell may run over this many lines.
const TALLEST_CELL: usize = 5;

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Mark(u8),
    Spaces,
    /// Cells are parted by two spaces or more, so that a cell may hold single ones.
    WideSpaces,
    /// Each line is one cell.
    None,
}

/// Splits lines into cells.
pub struct Splitter {
    separator: Separator,
    reader: csv_core::Reader,
}

impl Splitter {
    pub fn new(separator: Separator) -> Self {
        // Lines are found beforehand, since the reader would pass over blank ones in silence.
        let delimiter = match separator {
            Separator::Mark(mark) => mark,
            Separator::Spaces => b' ',
            Separator::WideSpaces | Separator::None => 1,
        };
        Self {
            separator,
            reader: ReaderBuilder::new()
                .delimiter(delimiter)
                .terminator(Terminator::Any(0))
                .build(),
        }
    }

    /// Takes the first cell off `remaining`, with its separator.
    fn take_cell(&mut self, remaining: &mut Stretch) -> Cell {
        let rest = self.first_cell_extent(*remaining);
        let mut unquoted = vec![0; rest.text.len() + 1];
        self.reader.reset();
        let (result, taken, written) = self.reader.read_field(rest.text.as_bytes(), &mut unquoted);
        let has_separator = matches!(result, ReadFieldResult::Field { .. });
        let raw = Stretch {
            text: &rest.text[..taken - usize::from(has_separator)],
            ..rest
        };
        let span = raw.trimmed(|c| c.is_whitespace() || c == '"').span();
        *remaining = remaining.after(taken.max(1));
        Cell::new(&String::from_utf8_lossy(&unquoted[..written]), span)
    }

    pub fn cells(&mut self, line: Stretch) -> Vec<Cell> {
        let mut cells = Vec::new();
        let is_tabbed = self.separator == Separator::Mark(b'\t');
        let mut rest = line;
        loop {
            rest = rest.after(length_while(rest.text, |c| {
                c == ' ' || c == '\t' && !is_tabbed
            }));
            if rest.text.is_empty() {
                break;
            }
            cells.push(self.take_cell(&mut rest));
        }
        while cells.last().is_some_and(|cell| cell.look == Look::Empty) {
            cells.pop();
        }
        // Markdown starts each row with a bar.
        if self.separator == Separator::Mark(b'|')
            && line.text.trim_start().starts_with('|')
            && !cells.is_empty()
        {
            cells.remove(0);
        }
        cells
    }

    /// As much of `rest` as its first cell and separator can take.
    fn first_cell_extent<'a>(&self, rest: Stretch<'a>) -> Stretch<'a> {
        let quoted = match rest.text.strip_prefix('"') {
            Some(inside) => closing_quote(inside).map_or(0, |at| at + 2),
            None => 0,
        };
        let after = &rest.text[quoted..];
        let end = match self.separator {
            Separator::Mark(mark) => after.find(char::from(mark)).map(|at| at + 1),
            Separator::Spaces => after.find([' ', '\t']),
            Separator::WideSpaces => after.find("  "),
            Separator::None => None,
        };
        Stretch {
            text: &rest.text[..quoted + end.unwrap_or(after.len())],
            ..rest
        }
    }
}

/// Where a quoted cell ends. A doubled quote is part of it.
fn closing_quote(inside: &str) -> Option<usize> {
    let mut from = 0;
    loop {
        let at = from + inside[from..].find('"')?;
        if !inside[at + 1..].starts_with('"') {
            return Some(at);
        }
        from = at + 2;
    }
}

/// The lines that are not blank. One that ends inside a quoted cell takes in the next.
pub fn logical_lines(text: &str) -> Vec<Stretch<'_>> {
    let physical: Vec<Stretch> = lines(text).collect();
    let is_balanced = |text: &str| text.matches('"').count().is_multiple_of(2);
    let mut joined = Vec::new();
    let mut rest = &physical[..];
    while let [first, ..] = rest {
        let opens_cell = |at: usize| at == 0 || first.text[..at].ends_with([',', ';', '\t']);
        let is_open = !is_balanced(first.text) && first.text.rfind('"').is_some_and(opens_cell);
        let closes = |line: &Stretch| is_balanced(&text[first.start..line.end()]);
        let last = if is_open {
            rest.iter().take(TALLEST_CELL).position(closes).unwrap_or(0)
        } else {
            0
        };
        joined.push(Stretch {
            text: &text[first.start..rest[last].end()],
            ..*first
        });
        rest = &rest[last + 1..];
    }
    joined
}

/// The separator that Excel's `sep=;` declares.
pub fn declared_separator(line: &str) -> Option<u8> {
    let mark = line.trim_matches(['"', '\u{feff}']).strip_prefix("sep=")?;
    match mark.as_bytes() {
        [mark] => Some(*mark),
        _ => None,
    }
}

/// Whether a line is a fence, a rule under a header, or the line that declares the separator.
pub fn is_typesetting(line: &str) -> bool {
    let is_rule = line.chars().all(|c| "-=+|:,; \t".contains(c))
        && ["---", "===", "-|", "-:|"]
            .iter()
            .any(|run| line.contains(run));
    is_rule || line.starts_with("```") || declared_separator(line).is_some()
}

/// What follows the mark, if the line is a comment.
pub fn comment(line: Stretch) -> Option<Stretch> {
    for mark in ["# ", "% ", "// ", "## "] {
        if line.text.starts_with(mark) {
            return Some(line.after(mark.len()));
        }
    }
    let after = line.text.strip_prefix('#')?;
    if after.starts_with(char::is_lowercase) {
        Some(line.after(1))
    } else {
        None
    }
}
