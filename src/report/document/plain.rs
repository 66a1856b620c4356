//! Plain text for a terminal or a pipe.

use super::{Block, Charset, Table, rewrite};

const LINE_LENGTH: usize = 79;

/// A longer cell sticks out, so that it does not push the whole table off the screen.
const WIDEST_COLUMN: usize = 60;

pub fn render(blocks: &[Block], charset: Charset) -> String {
    let block = |block: &Block| match block {
        Block::Heading(text) => {
            let text = charset.spell(&text.replace('$', ""));
            format!(
                "{text}\n{}\n",
                charset.spell("─").repeat(text.chars().count())
            )
        }
        Block::Paragraph(text) => paragraph(text, charset),
        Block::Note(text) => wrapped(charset.spell(text).split(' ')),
        Block::Formulas(lines) => lines
            .iter()
            .map(|line| charset.spell(line) + "\n")
            .collect(),
        Block::Table(rows) => table(rows, charset),
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}

/// Lines break between words, never inside a formula.
fn paragraph(text: &str, charset: Charset) -> String {
    let breakable = rewrite(
        text,
        |prose| charset.spell(prose).replace(' ', "\n"),
        |formula| charset.spell(formula),
    );
    wrapped(breakable.lines())
}

fn wrapped<'a>(words: impl Iterator<Item = &'a str>) -> String {
    let (mut wrapped, mut column) = (String::new(), 0);
    for word in words {
        let length = word.chars().count();
        if column > 0 {
            let fits = column + 1 + length <= LINE_LENGTH;
            wrapped.push(if fits { ' ' } else { '\n' });
            column = if fits { column + 1 } else { 0 };
        }
        wrapped += word;
        column += length;
    }
    wrapped + "\n"
}

fn table(table: &Table, charset: Charset) -> String {
    let plain = |cell: &str| charset.spell(&cell.replace('$', ""));
    let widths = table.widths(|cell| {
        Some(plain(cell).chars().count())
            .filter(|&n| n <= WIDEST_COLUMN)
            .unwrap_or(0)
    });
    let line = |row: &Vec<String>| {
        let cells: String = row
            .iter()
            .zip(&widths)
            .map(|(cell, &width)| format!("  {:width$}", plain(cell)))
            .collect();
        cells.trim_end().to_owned() + "\n"
    };
    table.lines().map(line).collect()
}
