//! Cutting a text into rows of cells, in each way that is likely.

use super::cell::{Cell, Look};
use super::separators::likely_separators;
use super::split::{Separator, Splitter, comment, is_typesetting, logical_lines};
use crate::syntax::record::{Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::lines::{Stretch, has_blank_line};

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
