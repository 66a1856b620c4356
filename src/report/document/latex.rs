//! A whole LaTeX document that needs only the standard packages, and in which nothing runs off the page.

use super::{Block, Table, rewrite};
use crate::notation::{to_ascii, to_latex, to_narrow_latex};

// Display mathematics cannot break across lines, so formulas are set as inline ones with a hanging indent.
const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{array,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\setlength{\lineskip}{5pt}
\setlength{\lineskiplimit}{3pt}
\setlength{\tabcolsep}{0.5em}
\renewcommand{\arraystretch}{1.35}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcommand{\formula}[1]{{\leftskip=4em\hspace*{-2em}$\displaystyle #1$\par}}
\raggedright
\begin{document}
";

/// The width of the text, and of the space between two columns, in digits.
const LINE_LENGTH: usize = 86;
const COLUMN_GAP: usize = 2;

fn line(text: &str) -> String {
    respelt(text, to_latex)
}

fn respelt(text: &str, formula: impl Fn(&str) -> String) -> String {
    let escape = |c: char| match c {
        '#' | '%' | '&' | '_' | '{' | '}' => format!("\\{c}"),
        '–' => "--".to_owned(),
        '’' => "'".to_owned(),
        _ => c.to_string(),
    };
    rewrite(
        text,
        |prose| prose.chars().map(escape).collect(),
        |text| format!("${}$", formula(text)),
    )
}

/// Any text at all, in characters that pdfLaTeX can set without further packages.
fn note(text: &str) -> String {
    let mut is_quoting = false;
    let spell = |c: char| match c {
        '"' => {
            is_quoting = !is_quoting;
            if is_quoting { "``" } else { "''" }.to_owned()
        }
        '#' | '%' | '&' | '_' | '{' | '}' | '$' => format!("\\{c}"),
        '\\' => "\\textbackslash{}".to_owned(),
        '^' => "\\textasciicircum{}".to_owned(),
        '~' => "\\textasciitilde{}".to_owned(),
        '<' | '>' | '|' => format!("${c}$"),
        _ => c.to_string(),
    };
    let is_accented = |c: char| ('À'..='ÿ').contains(&c) && !"ÐÞðþ×÷".contains(c);
    let runs = text
        .split_inclusive(is_accented)
        .map(|run| match run.strip_suffix(is_accented) {
            Some(before) => to_ascii(before) + &run[before.len()..],
            None => to_ascii(run),
        });
    runs.collect::<String>().chars().map(spell).collect()
}

pub fn render(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", line(text)),
        Block::Paragraph(text) => line(text) + "\n",
        Block::Note(text) => note(text) + "\n",
        Block::Formulas(lines) => lines
            .iter()
            .map(|text| format!("\\formula{{{}}}\n", to_latex(text)))
            .collect(),
        Block::Table(rows) => table(rows),
    };
    format!(
        "{PREAMBLE}\n{}\n\\end{{document}}\n",
        blocks.iter().map(block).collect::<Vec<_>>().join("\n")
    )
}

/// About how many digits wide a cell is when set.
fn set_width(cell: &str) -> usize {
    let quarters = |c: char| match c {
        '$' => 0,
        '0'..='9' => 4,
        '−' | '+' | '=' | '≈' | '<' | '>' | '≤' | '≥' | '≠' | '∞' => 9,
        ' ' | '.' | ',' | '(' | ')' | '[' | ']' => 3,
        _ if c.is_uppercase() || c == 'm' => 8,
        _ => 5,
    };
    let powers_of_ten = cell
        .split('$')
        .skip(1)
        .step_by(2)
        .map(|formula| formula.matches('e').count())
        .sum::<usize>();
    cell.chars().map(quarters).sum::<usize>() / 4 + 4 * powers_of_ten + 1
}

/// Narrow columns keep their width. If the table is too wide, the others share what is left, and wrap. Every
/// width is stated, since longtable would otherwise need a second run to line up its columns.
fn table(table: &Table) -> String {
    let widths = table.widths(set_width);
    let room = LINE_LENGTH.saturating_sub(COLUMN_GAP * widths.len());
    let fits = |&limit: &usize| widths.iter().map(|&width| width.min(limit)).sum::<usize>() <= room;
    let limit = (1..=LINE_LENGTH).rev().find(fits).unwrap_or(1);
    let columns: String = widths
        .iter()
        .map(|&width| format!("L{{{}em}}", width.min(limit) as f64 / 2.0))
        .collect();
    // A run of digits shares its line with a sign, a bracket or a power of ten.
    let cell = |(cell, &width): (&String, &usize)| {
        respelt(cell, |formula| {
            to_narrow_latex(
                formula,
                if width > limit {
                    limit.saturating_sub(7).max(3)
                } else {
                    width
                },
            )
        })
    };
    let row = |cells: &Vec<String>| {
        cells
            .iter()
            .zip(&widths)
            .map(cell)
            .collect::<Vec<_>>()
            .join(" & ")
            + " \\\\\n"
    };
    let body: String = table.rows.iter().map(row).collect();
    format!(
        "\\begin{{longtable}}{{{columns}}}\n{}\\hline\n\\endhead\n{body}\\end{{longtable}}\n",
        row(&table.header)
    )
}
