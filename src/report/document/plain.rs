//! Plain text for a terminal or a pipe.

use super::tableau::{Divisor, Tableau};
use super::{Block, Charset, Table};
use crate::report::text::{Span, Text};

const LINE_LENGTH: usize = 79;

/// A cell longer than this sticks out, so that it does not push the whole table off the screen.
const WIDEST_COLUMN: usize = 60;

pub fn block(block: &Block, charset: Charset) -> String {
    match block {
        Block::Heading(text) => {
            let heading = charset.spell(&text.plain());
            let rule = charset.spell("─").repeat(heading.chars().count());
            format!("{heading}\n{rule}\n")
        }
        Block::Paragraph(text) => wrap(&words(text, charset)),
        Block::Formulas(lines) => lines
            .iter()
            .map(|line| charset.spell(line) + "\n")
            .collect(),
        Block::Table(rows) => table(rows, charset),
        Block::Together(part) => part.join_blocks(|inner| self::block(inner, charset)),
        Block::Division { tableau, equations } => match division(tableau, charset) {
            Some(lines) => lines,
            None => self::block(&Block::Formulas(equations.clone()), charset),
        },
    }
}

/// Sets a division in columns, unless its lines would be too long.
fn division(tableau: &Tableau, charset: Charset) -> Option<String> {
    const INDENT: &str = "  ";
    let typed = Divisor::WIDEST_FIRST
        .into_iter()
        .map(|divisor| tableau.typed(divisor, charset))
        .find(|typed| INDENT.len() + typed.width() <= LINE_LENGTH)?;
    let mut output = String::new();
    for (index, line) in typed.lines.iter().enumerate() {
        output += &format!("{INDENT}{}\n", line.text);
        if let Some(rule) = typed.rule_under(index) {
            output += &format!("{INDENT}{rule}\n");
        }
    }
    Some(output)
}

/// Splits a text where a line may break, which is never inside a formula.
fn words(text: &Text, charset: Charset) -> Vec<String> {
    let mut words = Vec::new();
    let mut word = String::new();
    for span in text.spans() {
        match span {
            Span::Formula(formula) => word += &charset.spell(formula),
            Span::Prose(prose) | Span::Verbatim(prose) => {
                for c in charset.spell(prose).chars() {
                    if c == ' ' {
                        words.push(std::mem::take(&mut word));
                    } else {
                        word.push(c);
                    }
                }
            }
        }
    }
    words.push(word);
    words
}

fn wrap(words: &[String]) -> String {
    let mut wrapped = String::new();
    let mut column = 0;
    for word in words {
        let length = word.chars().count();
        if column > 0 {
            if column + 1 + length <= LINE_LENGTH {
                wrapped.push(' ');
                column += 1;
            } else {
                wrapped.push('\n');
                column = 0;
            }
        }
        wrapped += word;
        column += length;
    }
    wrapped + "\n"
}

fn table(table: &Table, charset: Charset) -> String {
    let widths = table.widths(|cell| {
        let length = charset.spell(&cell.plain()).chars().count();
        if length <= WIDEST_COLUMN { length } else { 0 }
    });
    let mut output = String::new();
    for row in table.lines() {
        let mut line = String::new();
        for (cell, &width) in row.iter().zip(&widths) {
            line += &format!("  {:width$}", charset.spell(&cell.plain()));
        }
        output += line.trim_end();
        output.push('\n');
    }
    output
}
