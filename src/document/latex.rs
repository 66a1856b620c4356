//! A whole LaTeX document that needs only the standard packages, and in which nothing runs off the page.

use super::{Block, Table, rewrite};
use crate::notation::to_latex;

// Display mathematics cannot break across lines, so formulas are set as inline ones with a hanging indent.
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\setlength{\lineskip}{5pt}
\setlength{\lineskiplimit}{3pt}
\renewcommand{\arraystretch}{1.35}
\newcommand{\formula}[1]{{\leftskip=4em\hspace*{-2em}$\displaystyle #1$\par}}
\raggedright
\begin{document}
";

/// About how many characters fit across the page, and how many of them the space between columns takes.
const LINE_LENGTH: usize = 84;
const COLUMN_GAP: usize = 2;

fn line(text: &str) -> String {
    let escape = |c: char| match c {
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '–' => "--".to_owned(),
        '’' => "'".to_owned(),
        _ => c.to_string(),
    };
    rewrite(text, |prose| prose.chars().map(escape).collect(), |text| format!("${}$", to_latex(text)))
}

pub fn render(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", line(text)),
        Block::Paragraph(text) => line(text) + "\n",
        Block::Formulas(lines) => lines.iter().map(|text| format!("\\formula{{{}}}\n", to_latex(text))).collect(),
        Block::Table(rows) => table(rows),
    };
    format!("{PREAMBLE}\n{}\n\\end{{document}}\n", blocks.iter().map(block).collect::<Vec<_>>().join("\n"))
}

/// Narrow columns keep their width. If the table is too wide, the others share what is left, and wrap.
fn table(table: &Table) -> String {
    let widths = table.widths(|cell| cell.chars().filter(|&c| c != '$').count());
    let room = LINE_LENGTH.saturating_sub(COLUMN_GAP * widths.len());
    let fits = |&limit: &usize| widths.iter().map(|&width| width.min(limit)).sum::<usize>() <= room;
    let limit = (1..=LINE_LENGTH).rev().find(fits).unwrap_or(1);
    let wrapped = format!(">{{\\raggedright\\arraybackslash}}p{{{:.3}\\linewidth}}", limit as f64 / LINE_LENGTH as f64);
    let columns: String = widths.iter().map(|&width| if width <= limit { "l" } else { &wrapped }).collect();
    let row = |cells: &Vec<String>| cells.iter().map(|cell| line(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
    let body: String = table.rows.iter().map(row).collect();
    format!("\\begin{{longtable}}{{{columns}}}\n{}\\hline\n\\endhead\n{body}\\end{{longtable}}\n", row(&table.header))
}
