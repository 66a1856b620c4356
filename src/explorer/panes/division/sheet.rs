//! Arranging the lines of a division for the room that there is, and for how much is revealed.

use std::ops::Range;

use super::job::Worked;
use crate::explorer::screen::text::{head, wrap};
use crate::explorer::state::scene::Extent;

/// The quotient and the dividend come before the lines of working.
const OPENING_LINES: usize = 2;

/// The space between the last remainder and a conclusion beside it.
pub const GAP: usize = 4;

/// How the rules of a division are drawn.
#[derive(Clone, Copy)]
pub enum Rules {
    OnOwnRows,
    /// Underlining saves a third of the rows.
    Underlined,
}

#[derive(Default)]
pub struct SheetRow {
    pub text: String,
    pub underlined: Range<usize>,
    /// A part of the conclusion follows the text.
    pub conclusion: String,
}

/// The rows that are revealed. The size is that of the whole division, so nothing moves as it is
/// revealed.
pub struct Sheet {
    pub rows: Vec<SheetRow>,
    pub width: usize,
    pub height: usize,
}

impl Sheet {
    pub fn new(worked: &Worked, extent: Extent, rules: Rules, room: usize) -> Self {
        let mut rows = working(worked, worked.working_lines(), rules);
        conclude(&mut rows, &worked.conclusion, room);
        let widest = rows.iter().map(SheetRow::width).max().unwrap_or(0);
        let height = rows.len();
        if let Extent::Lines(count) = extent {
            rows = working(worked, count.min(worked.working_lines()), rules);
        }
        Self {
            rows,
            width: widest.max(worked.typed.width()),
            height,
        }
    }
}

impl SheetRow {
    pub fn width(&self) -> usize {
        self.text.chars().count() + self.conclusion.chars().count()
    }

    /// Counts the blanks before the first character.
    pub fn indent(&self) -> usize {
        self.text.len() - self.text.trim_start().len()
    }
}

/// Sets out the problem and this many lines of working. A term of the quotient appears with its
/// product.
fn working(worked: &Worked, count: usize, rules: Rules) -> Vec<SheetRow> {
    let typed = &worked.typed;
    let mut rows = Vec::new();
    for (index, line) in typed.lines.iter().enumerate().take(OPENING_LINES + count) {
        let mut row = SheetRow {
            text: line.text.clone(),
            ..SheetRow::default()
        };
        if let Rules::Underlined = rules {
            row.underlined = line.rule.clone();
        }
        rows.push(row);
        if let Rules::OnOwnRows = rules
            && let Some(text) = typed.rule_under(index)
        {
            rows.push(SheetRow {
                text,
                ..SheetRow::default()
            });
        }
    }
    let terms = &typed.quotient_ends[..count.div_ceil(2)];
    let end = terms.last().copied().unwrap_or(0);
    rows[0].text = head(&rows[0].text, end).to_owned();
    rows
}

/// Puts the conclusion beside the last line if it fits there, or else under its end.
fn conclude(rows: &mut Vec<SheetRow>, conclusion: &str, room: usize) {
    if let Some(last) = rows.last_mut()
        && last.width() + GAP + conclusion.chars().count() <= room
    {
        last.conclusion = " ".repeat(GAP) + conclusion;
        return;
    }
    let end = rows.last().map_or(0, SheetRow::width);
    let lines = wrap(conclusion, room);
    let longest = lines.iter().map(|line| line.chars().count()).max();
    let indent = end.saturating_sub(longest.unwrap_or(0));
    for line in lines {
        rows.push(SheetRow {
            text: " ".repeat(indent),
            conclusion: line,
            ..SheetRow::default()
        });
    }
}
