//! Cutting a text into rows of cells, in each way that is likely.

use csv_core::{ReadFieldResult, ReaderBuilder, Terminator};

use super::cell::{Cell, Look};
use crate::syntax::error::Span;
use crate::syntax::record::{Record, Rule};
use crate::syntax::text::lines::{Stretch, has_blank_line, length_while, lines};

/// A quoted cell may run over this many lines.
const TALLEST_CELL: usize = 5;

/// The separator is chosen by this many lines from the end.
const LINES_SAMPLED: usize = 200;

/// How R starts to number the columns of a matrix.
pub const R_HEADER: &str = "[,1]";

#[derive(Clone, Copy, PartialEq)]
pub enum Separator {
    Mark(u8),
    Spaces,
    /// Cells are parted by two spaces or more, so that a cell may hold single ones.
    WideSpaces,
    /// Each line is one cell.
    None,
}

#[derive(Clone)]
pub struct Row {
    /// There is at least one cell, and the last is not empty.
    pub cells: Vec<Cell>,
    pub follows_blank: bool,
    /// The whole line, if it is a comment. Its cells are what follows the mark.
    pub comment: Option<Span>,
}

impl Row {
    pub fn of(cells: Vec<Cell>) -> Self {
        Self {
            cells,
            follows_blank: false,
            comment: None,
        }
    }

    /// Past the end of the row, a cell is empty.
    pub fn cell(&self, column: usize) -> Cell {
        self.cells
            .get(column)
            .cloned()
            .unwrap_or_else(|| Cell::empty(self.span().end))
    }

    pub fn span(&self) -> Span {
        self.cells[0].span.to(self.cells[self.cells.len() - 1].span)
    }

    pub fn count(&self, look: Look) -> usize {
        self.cells.iter().filter(|cell| cell.look == look).count()
    }

    pub fn has_numbers(&self) -> bool {
        self.comment.is_none() && self.count(Look::Number) > 0
    }

    /// The note names the row by the first thing in it.
    pub fn set_aside(&self, rule: Rule, record: &mut Record) {
        if let Some(line) = self.comment {
            record.set_aside(line, Rule::Comment);
            return;
        }
        let filled = self.cells.iter().filter(|cell| cell.look != Look::Empty);
        for (index, cell) in filled.enumerate() {
            record.set_aside(cell.span, if index == 0 { rule } else { Rule::Rest });
        }
    }
}

#[derive(Clone)]
pub struct Grid {
    pub rows: Vec<Row>,
    pub separator: Separator,
    /// It accounts for all but the cells.
    pub record: Record,
}

/// Splits lines into cells.
struct Splitter {
    separator: Separator,
    reader: csv_core::Reader,
}

impl Splitter {
    fn new(separator: Separator) -> Self {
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

    fn cells(&mut self, line: Stretch) -> Vec<Cell> {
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
fn logical_lines(text: &str) -> Vec<Stretch<'_>> {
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
fn declared_separator(line: &str) -> Option<u8> {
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
fn comment(line: Stretch) -> Option<Stretch> {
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

fn likely_separators(all: &[Stretch]) -> Vec<Separator> {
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

impl Grid {
    /// The text, cut in each way that it may be meant.
    pub fn all(text: &str) -> Vec<Self> {
        let lines = logical_lines(text);
        likely_separators(&lines)
            .into_iter()
            .map(|separator| Self::cut(text, &lines, separator))
            .collect()
    }

    fn cut(text: &str, lines: &[Stretch], separator: Separator) -> Self {
        let mut grid = Self {
            rows: Vec::new(),
            separator,
            record: Record::default(),
        };
        let mut splitter = Splitter::new(separator);
        let mut follows_blank = false;
        let mut last_end = 0;
        for &line in lines {
            crate::task::checkpoint();
            follows_blank |= last_end > 0 && has_blank_line(&text[last_end..line.start]);
            last_end = line.end();
            if is_typesetting(line.text) {
                grid.record.set_aside(line.span(), Rule::Typesetting);
                continue;
            }
            let remark = comment(line);
            let cells = splitter.cells(remark.unwrap_or(line));
            grid.record_punctuation(line.span(), &cells);
            if cells.is_empty() || line.text.chars().all(|c| ",;\" \t".contains(c)) {
                grid.record.set_aside(line.span(), Rule::Punctuation);
                follows_blank = true;
                continue;
            }
            grid.rows.push(Row {
                cells,
                follows_blank,
                comment: remark.map(|_| line.span()),
            });
            follows_blank = false;
        }
        grid
    }

    /// Sets aside all that lies between the cells of a line.
    fn record_punctuation(&mut self, line: Span, cells: &[Cell]) {
        let mut start = line.start;
        for cell in cells {
            let end = cell.span.start;
            self.record
                .set_aside(Span { start, end }, Rule::Punctuation);
            start = cell.span.end;
        }
        let end = line.end;
        self.record
            .set_aside(Span { start, end }, Rule::Punctuation);
    }

    pub fn is_spaced(&self) -> bool {
        matches!(self.separator, Separator::Spaces | Separator::WideSpaces)
    }
}
