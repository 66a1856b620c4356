//! Markdown with mathematics between dollar signs, as GitHub and Pandoc read it.

use super::array::{Engine, array};
use super::{Block, Table};
use crate::notation::to_latex;
use crate::report::text::{Span, Text};

pub fn block(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("## {}\n", inline(text)),
        Block::Paragraph(text) => inline(text) + "\n",
        Block::Formulas(lines) => {
            let displays: Vec<String> = lines
                .iter()
                .map(|line| format!("$${}$$\n", formula(line)))
                .collect();
            displays.join("\n")
        }
        Block::Table(rows) => table(rows),
        Block::Together(part) => part.join_blocks(self::block),
        Block::Division { tableau, equations } => match array(tableau, Engine::Browser) {
            Some(array) => format!("$$\n{array}\n$$\n"),
            None => self::block(&Block::Formulas(equations.clone())),
        },
    }
}

fn inline(text: &Text) -> String {
    let mut line = String::new();
    for span in text.spans() {
        match span {
            Span::Prose(words) | Span::Verbatim(words) => line += &escape(words),
            Span::Formula(unicode) => line += &format!("${}$", formula(unicode)),
        }
    }
    line
}

fn formula(unicode: &str) -> String {
    to_latex(unicode)
        .replace("\\allowbreak\n", "")
        .replace('|', "\\vert ")
        .trim_end()
        .to_owned()
}

fn escape(words: &str) -> String {
    let mut escaped = String::new();
    for c in words.chars() {
        if "\\`*_[]<>|#$&~@".contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}

fn table(table: &Table) -> String {
    let mut output = row(&table.header);
    output += &format!("|{}\n", " --- |".repeat(table.header.len()));
    for cells in &table.rows {
        output += &row(cells);
    }
    output
}

fn row(cells: &[Text]) -> String {
    let mut line = "|".to_owned();
    for cell in cells {
        line += &format!(" {} |", inline(cell));
    }
    line + "\n"
}
