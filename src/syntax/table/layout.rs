//! Finding the titles, the header and the rows of numbers in a grid.

use super::cell::{Cell, Look};
use super::grid::{Grid, Row};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::record::{Record, Rule, quoted};
use crate::syntax::span::Span;

/// A refusal lists this many headings to choose from.
const MOST_LISTED: usize = 6;

/// Which way the items of one kind run in the text.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(feature = "app"), allow(dead_code))]
pub enum Direction {
    Down,
    /// The grid was turned, so the table's columns are the text's rows.
    Across,
}

pub struct Table {
    pub header: Option<Row>,
    /// There is at least one row.
    pub rows: Vec<Row>,
    pub width: usize,
    pub direction: Direction,
    /// It accounts for all but the header and the rows.
    pub record: Record,
}

/// Whether the cells count 0, 1, 2, …, as the columns of a data frame do.
pub fn counts_from_zero(cells: &[Cell]) -> bool {
    !cells.is_empty()
        && cells
            .iter()
            .zip(0u32..)
            .all(|(cell, number)| cell.text == number.to_string())
}

fn is_headings(row: &Row) -> bool {
    row.comment.is_none() && row.count(Look::Words) > 1 && !row.has_numbers()
}

/// The first row of numbers that belongs to the table.
fn first_body_row(grid: &Grid) -> Option<usize> {
    let rows = &grid.rows;
    let first = rows.iter().position(Row::has_numbers)?;
    if let [row, next, ..] = &rows[first..] {
        let has_corner = row.cells[0].look == Look::Empty && next.cells[0].look != Look::Empty;
        let lacks_corner = grid.is_spaced() && row.cells.len() + 1 == next.cells.len();
        if has_corner && counts_from_zero(&row.cells[1..])
            || lacks_corner && counts_from_zero(&row.cells)
        {
            return Some(first + 1);
        }
    }
    // Settings such as "Discount rate, 10%" may stand above a blank line and a header.
    let is_setting = |row: &Row| row.cells[0].look == Look::Words && row.count(Look::Number) <= 1;
    let Some(blank) = (first + 1..rows.len()).find(|&index| rows[index].follows_blank) else {
        return Some(first);
    };
    let body = blank
        + rows[blank..]
            .iter()
            .take_while(|row| !row.has_numbers())
            .count();
    let has_own_header = body > blank && body < rows.len() && is_headings(&rows[body - 1]);
    let are_settings =
        rows[first..blank].iter().all(is_setting) && !rows[..first].last().is_some_and(is_headings);
    if has_own_header && are_settings {
        return Some(body);
    }
    Some(first)
}

impl Table {
    /// `named` is the heading that the user asked for, which is then no number.
    pub fn of(
        mut grid: Grid,
        direction: Direction,
        named: Option<&str>,
    ) -> Result<Self, ParseError> {
        let start = first_body_row(&grid)
            .ok_or_else(|| Cause::Expected("a table of numbers").at(Span::default()))?;
        let rows = grid.rows.split_off(start);
        let mut table = Self {
            header: None,
            rows,
            width: 0,
            direction,
            record: std::mem::take(&mut grid.record),
        };
        table.leave_out_comments_and_footer();
        if table.rows.is_empty() {
            return Err(Cause::Expected("a table of numbers").at(Span::default()));
        }
        table.width = table
            .rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0);
        if let Some(last) = grid.rows.pop() {
            table.take_heading(last, grid.is_spaced(), named)?;
        }
        for title in &grid.rows {
            refuse_wordless(title)?;
            title.set_aside(Rule::Title, &mut table.record);
        }
        Ok(table)
    }

    /// Leaves out comments, and words under the table that a blank line parts from it.
    fn leave_out_comments_and_footer(&mut self) {
        let end = self
            .rows
            .iter()
            .rposition(Row::has_numbers)
            .map_or(0, |last| last + 1);
        let is_footer = self.rows.get(end).is_some_and(|row| row.follows_blank)
            && self.rows[end..]
                .iter()
                .all(|row| row.count(Look::Doubtful) == 0);
        for (index, row) in std::mem::take(&mut self.rows).into_iter().enumerate() {
            if row.comment.is_some() || is_footer && index >= end {
                self.leave_out_row(&row);
            } else {
                self.rows.push(row);
            }
        }
    }

    /// The row above the numbers is their header if it is as wide as they are, and else a title.
    fn take_heading(
        &mut self,
        mut row: Row,
        is_spaced: bool,
        named: Option<&str>,
    ) -> Result<(), ParseError> {
        // A data frame prints no heading over its row numbers.
        if is_spaced && row.cells.len() + 1 == self.width && self.is_indexed() {
            row.cells.insert(0, Cell::empty(row.span().start));
        }
        let count = row.cells.len();
        let is_sentence =
            self.rows.len() == 1 && row.cells.iter().any(|cell| cell.text.contains(' '));
        let fits = match row.comment {
            Some(_) => count == self.width && count > 1,
            None => {
                count == self.width
                    || !is_spaced && count > 1 && (count > self.width || !is_sentence)
            }
        };
        if !fits {
            refuse_wordless(&row)?;
            row.set_aside(Rule::Title, &mut self.record);
            return Ok(());
        }
        if let Some(long) = self.rows.iter().find(|body| body.cells.len() > count) {
            return Err(Cause::RaggedRow.at(long.span()));
        }
        let heads_numbers = |column: usize| {
            row.cells[column].look == Look::Words && self.rows[0].cell(column).look == Look::Number
        };
        let is_confirmed = (0..count).any(heads_numbers)
            || named.is_some_and(|name| row.cells.iter().any(|cell| cell.is_named(name)));
        if !is_confirmed
            && let Some(cell) = row.cells.iter().find(|cell| cell.look == Look::Doubtful)
        {
            return Err(doubtful_heading(cell));
        }
        self.width = count;
        self.header = Some(row);
        Ok(())
    }

    fn is_indexed(&self) -> bool {
        let first: Vec<Cell> = self.rows.iter().map(|row| row.cell(0)).collect();
        counts_from_zero(&first) || first.iter().all(|cell| cell.look == Look::Words)
    }

    pub fn heading(&self, column: usize) -> Option<&Cell> {
        self.header
            .as_ref()?
            .cells
            .get(column)
            .filter(|cell| cell.look != Look::Empty)
    }

    pub fn heading_text(&self, column: usize) -> &str {
        self.heading(column).map_or("", |cell| &cell.text)
    }

    pub fn column(&self, column: usize) -> Vec<Cell> {
        self.rows.iter().map(|row| row.cell(column)).collect()
    }

    /// Whether most of what a column holds is numbers.
    pub fn is_numeric(&self, column: usize) -> bool {
        let count = |look| {
            self.column(column)
                .iter()
                .filter(|cell| cell.look == look)
                .count()
        };
        count(Look::Number) > 0 && count(Look::Number) >= count(Look::Words)
    }

    /// What the user calls a column of this table.
    pub fn column_noun(&self) -> &'static str {
        if self.direction == Direction::Down {
            "column"
        } else {
            "row"
        }
    }

    /// Names a column as `the column "Cash flow"`, or `column 2`.
    pub fn column_name(&self, column: usize) -> String {
        match self.heading(column) {
            Some(heading) => format!("the {} {}", self.column_noun(), heading.quoted()),
            None => format!("{} {}", self.column_noun(), column + 1),
        }
    }

    /// The column that `--column` names, by its heading or its number.
    pub fn find_column(&self, name: &str) -> Result<usize, ParseError> {
        let is_named =
            |&column: &usize| self.heading(column).is_some_and(|cell| cell.is_named(name));
        let named: Vec<usize> = (0..self.width).filter(is_named).collect();
        let numbered = name
            .trim()
            .parse::<usize>()
            .ok()
            .filter(|number| (1..=self.width).contains(number));
        match (&named[..], numbered) {
            ([only], _) => Ok(*only),
            ([], Some(number)) => Ok(number - 1),
            ([], None) => Err(self.ask_for_column(
                format!("no column is headed {}", quoted(name)),
                0..self.width,
            )),
            _ => {
                let cause = format!("several columns are headed {}", quoted(name));
                Err(
                    Cause::layout(cause, "give --column its number, counting from 1")
                        .at(self.top()),
                )
            }
        }
    }

    /// A refusal that lists what `--column` could name.
    pub fn ask_for_column(
        &self,
        cause: String,
        columns: impl IntoIterator<Item = usize>,
    ) -> ParseError {
        let name = |column: usize| {
            self.heading(column)
                .map_or_else(|| (column + 1).to_string(), Cell::quoted)
        };
        let names: Vec<String> = columns.into_iter().take(MOST_LISTED).map(name).collect();
        let fix = format!("name one with --column: {}", names.join(", "));
        Cause::layout(cause, fix).at(self.top())
    }

    /// Where a refusal about the whole table points.
    pub fn top(&self) -> Span {
        self.header.as_ref().unwrap_or(&self.rows[0]).span()
    }

    /// Keeps these columns, and leaves out the others.
    pub fn keep_only(&mut self, kept: &[usize]) {
        for column in 0..self.width {
            if kept.contains(&column) {
                self.keep_column(column);
            } else {
                self.leave_out_column(column);
            }
        }
    }

    fn keep_column(&mut self, column: usize) {
        for row in self.header.iter().chain(&self.rows) {
            self.record.kept.push(row.cell(column).span);
        }
    }

    pub fn leave_out_row(&mut self, row: &Row) {
        let rule = if self.direction == Direction::Down {
            Rule::Row
        } else {
            Rule::Column
        };
        row.set_aside(rule, &mut self.record);
    }

    pub fn leave_out_column(&mut self, column: usize) {
        let cells = self
            .header
            .iter()
            .chain(&self.rows)
            .map(|row| row.cell(column));
        let cells: Vec<Cell> = cells.filter(|cell| cell.look != Look::Empty).collect();
        let rule = match (self.direction, self.heading(column)) {
            (Direction::Across, _) => Rule::Row,
            (Direction::Down, Some(_)) => Rule::Column,
            (Direction::Down, None) => Rule::UnnamedColumn(column + 1),
        };
        for (index, cell) in cells.iter().enumerate() {
            self.record
                .set_aside(cell.span, if index == 0 { rule } else { Rule::Rest });
        }
    }

    /// Where only its place says what a row is, a blank line may be a row with nothing in it.
    pub fn refuse_blank_rows(&self) -> Result<(), ParseError> {
        let later = &self.rows[1..];
        let is_double_spaced = later.len() > 1 && later.iter().all(|row| row.follows_blank);
        let is_first_missing =
            self.width == 1 && self.header.is_some() && self.rows[0].follows_blank;
        match later.iter().find(|row| row.follows_blank) {
            Some(row) if !is_double_spaced => Err(Cause::BlankLine.at(row.span())),
            None if is_first_missing && self.header.as_ref().is_some_and(is_one_word) => {
                Err(Cause::BlankLine.at(self.rows[0].span()))
            }
            _ => Ok(()),
        }
    }
}

/// Whether it is a header such as `coefficient`, which unlike a title has no reason to stand apart.
fn is_one_word(row: &Row) -> bool {
    row.cells[0].text.chars().all(char::is_alphabetic)
        && row.cells[0].text.starts_with(char::is_lowercase)
}

fn doubtful_heading(cell: &Cell) -> ParseError {
    let fix = format!(
        "write a plain number, or if it is a heading, add --column {}",
        cell.quoted()
    );
    Cause::layout(
        "this may be a heading, or a number that cannot be read",
        fix,
    )
    .at(cell.span)
}

/// A title has words.
fn refuse_wordless(title: &Row) -> Result<(), ParseError> {
    let has_letters = title
        .cells
        .iter()
        .any(|cell| cell.text.contains(char::is_alphabetic));
    if has_letters || title.comment.is_some() {
        Ok(())
    } else {
        Err(Cause::Expected("a number").at(title.span()))
    }
}
