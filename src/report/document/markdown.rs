//! Markdown with `$` mathematics, as GitHub and Pandoc read it.

use super::{Block, rewrite};
use crate::notation::to_latex;

fn formula(text: &str) -> String {
    to_latex(text)
        .replace("\\allowbreak\n", "")
        .replace('|', "\\vert ")
        .trim_end()
        .to_owned()
}

fn escaped(prose: &str) -> String {
    let escape = |c: char| {
        if "\\`*_[]<>|#$&~@".contains(c) {
            format!("\\{c}")
        } else {
            c.to_string()
        }
    };
    prose.chars().map(escape).collect()
}

fn line(text: &str) -> String {
    rewrite(text, escaped, |text| format!("${}$", formula(text)))
}

pub fn render(blocks: &[Block]) -> String {
    let row = |cells: &Vec<String>| {
        format!(
            "|{}\n",
            cells
                .iter()
                .map(|cell| format!(" {} |", line(cell)))
                .collect::<String>()
        )
    };
    let block = |block: &Block| match block {
        Block::Heading(text) => format!("## {}\n", line(text)),
        Block::Paragraph(text) => line(text) + "\n",
        Block::Note(text) => escaped(text) + "\n",
        Block::Formulas(lines) => lines
            .iter()
            .map(|text| format!("$${}$$\n", formula(text)))
            .collect::<Vec<_>>()
            .join("\n"),
        Block::Table(table) => {
            let rule = format!("|{}\n", " --- |".repeat(table.header.len()));
            row(&table.header) + &rule + &table.rows.iter().map(row).collect::<String>()
        }
    };
    blocks.iter().map(block).collect::<Vec<_>>().join("\n")
}
