//! The rows of a long division, as far as it has been revealed.

use std::ops::Range;

use crate::explorer::screen::text::head;
use crate::report::document::tableau::Typed;

/// The quotient and the dividend come before the lines of working.
const OPENING_LINES: usize = 2;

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
pub fn working(typed: &Typed, count: usize, rules: Rules) -> Vec<SheetRow> {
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
