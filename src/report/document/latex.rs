//! A whole LaTeX document that needs only the standard packages, and in which nothing runs off
//! the page.

use super::array::{Engine, array};
use super::{Block, Table};
use crate::notation::{to_ascii, to_latex, to_narrow_latex};
use crate::report::text::{Span, Text};

// Display mathematics cannot break across lines, so formulas are set as inline ones with a hanging
// indent.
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

/// The text is as wide as this many digits.
pub const LINE_LENGTH: usize = 86;

/// The space between two columns is as wide as this many digits.
const COLUMN_GAP: usize = 2;

pub fn document(body: &str) -> String {
    format!("{PREAMBLE}\n{body}\n\\end{{document}}\n")
}

pub fn block(block: &Block) -> String {
    match block {
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", inline(text, to_latex)),
        Block::Paragraph(text) => inline(text, to_latex) + "\n",
        Block::Formulas(lines) => lines
            .iter()
            .map(|line| format!("\\formula{{{}}}\n", to_latex(line)))
            .collect(),
        Block::Table(rows) => table(rows),
        Block::Together(part) => {
            let body = part.join_blocks(boxed_block);
            format!(
                "\\bigskip\\begin{{minipage}}{{\\linewidth}}\\raggedright\n{body}\\end{{minipage}}\n"
            )
        }
        Block::Division { tableau, equations } => match array(tableau, Engine::Latex) {
            Some(array) => format!("\\nopagebreak\\hspace*{{1em}}${array}$\n"),
            None => self::block(&Block::Formulas(equations.clone())),
        },
    }
}

/// Sets a block inside a box, where a longtable cannot go and paragraphs have no space between.
fn boxed_block(inner: &Block) -> String {
    match inner {
        Block::Heading(text) => format!("\\textbf{{\\boldmath {}}}\n", inline(text, to_latex)),
        Block::Table(rows) => format!("\\smallskip\\hspace*{{1.5em}}{}", short_table(rows)),
        _ => format!("\\smallskip\n{}", block(inner)),
    }
}

/// Sets a table that fits on the page as it is.
fn short_table(table: &Table) -> String {
    let widths = table.widths(set_width);
    let columns = "c".repeat(widths.len());
    let header = row(&table.header, &widths, LINE_LENGTH);
    let mut body = String::new();
    for cells in &table.rows {
        body += &row(cells, &widths, LINE_LENGTH);
    }
    let start = format!("\\renewcommand{{\\arraystretch}}{{1.2}}\\begin{{tabular}}{{{columns}}}");
    format!("{start}\n{header}\\hline\n{body}\\end{{tabular}}\n")
}

fn inline(text: &Text, spell_formula: impl Fn(&str) -> String) -> String {
    let mut line = String::new();
    for span in text.spans() {
        line += &match span {
            Span::Prose(words) => prose(words),
            Span::Formula(unicode) => format!("${}$", spell_formula(unicode)),
            Span::Verbatim(words) => verbatim(words),
        };
    }
    line
}

fn prose(words: &str) -> String {
    let mut escaped = String::new();
    for c in words.chars() {
        match c {
            '#' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', c]),
            '–' => escaped += "--",
            '’' => escaped += "'",
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Spells any text at all in characters that pdfLaTeX can set without further packages.
fn verbatim(words: &str) -> String {
    let mut escaped = String::new();
    let mut is_quoting = false;
    for c in ascii_with_accents(words).chars() {
        match c {
            '"' => {
                escaped += if is_quoting { "''" } else { "``" };
                is_quoting = !is_quoting;
            }
            '#' | '%' | '&' | '_' | '{' | '}' | '$' => escaped.extend(['\\', c]),
            '\\' => escaped += "\\textbackslash{}",
            '^' => escaped += "\\textasciicircum{}",
            '~' => escaped += "\\textasciitilde{}",
            '<' | '>' | '|' => escaped += &format!("${c}$"),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// Respells a text in ASCII, except for the accented letters that pdfLaTeX knows.
fn ascii_with_accents(words: &str) -> String {
    let is_accented = |c: char| ('À'..='ÿ').contains(&c) && !"ÐÞðþ×÷".contains(c);
    let mut spelt = String::new();
    for run in words.split_inclusive(is_accented) {
        let before_accent = run.strip_suffix(is_accented).unwrap_or(run);
        spelt += &to_ascii(before_accent);
        spelt += &run[before_accent.len()..];
    }
    spelt
}

/// Estimates how many digits wide a cell is when it is set.
pub fn set_width(cell: &Text) -> usize {
    let quarters = |c: char| match c {
        '0'..='9' => 4,
        '−' | '+' | '=' | '≈' | '<' | '>' | '≤' | '≥' | '≠' | '∞' => 9,
        ' ' | '.' | ',' | '(' | ')' | '[' | ']' => 3,
        _ if c.is_uppercase() || c == 'm' => 8,
        _ => 5,
    };
    let mut powers_of_ten = 0;
    for span in cell.spans() {
        if let Span::Formula(formula) = span {
            powers_of_ten += formula.matches('e').count();
        }
    }
    cell.plain().chars().map(quarters).sum::<usize>() / 4 + 4 * powers_of_ten + 1
}

/// Narrow columns keep their width. If the table is too wide, the others share what is left, and
/// wrap. Every width is stated, since longtable would otherwise need a second run to line up its
/// columns.
fn table(table: &Table) -> String {
    let widths = table.widths(set_width);
    let limit = width_limit(&widths);
    let columns: String = widths
        .iter()
        .map(|&width| format!("L{{{}em}}", width.min(limit) as f64 / 2.0))
        .collect();
    let header = row(&table.header, &widths, limit);
    let body: String = table
        .rows
        .iter()
        .map(|cells| row(cells, &widths, limit))
        .collect();
    format!(
        "\\begin{{longtable}}{{{columns}}}\n{header}\\hline\n\\endhead\n{body}\\end{{longtable}}\n"
    )
}

/// Finds the greatest width that any column may have if the table is to fit the page.
fn width_limit(widths: &[usize]) -> usize {
    let room = LINE_LENGTH.saturating_sub(COLUMN_GAP * widths.len());
    let total = |limit: usize| widths.iter().map(|&width| width.min(limit)).sum::<usize>();
    (1..=LINE_LENGTH)
        .rev()
        .find(|&limit| total(limit) <= room)
        .unwrap_or(1)
}

fn row(cells: &[Text], widths: &[usize], limit: usize) -> String {
    let mut set_cells = Vec::new();
    for (cell, &width) in cells.iter().zip(widths) {
        // A run of digits shares its line with a sign, a bracket or a power of ten.
        let longest_run = if width > limit {
            limit.saturating_sub(7).max(3)
        } else {
            width
        };
        set_cells.push(inline(cell, |formula| {
            to_narrow_latex(formula, longest_run)
        }));
    }
    set_cells.join(" & ") + " \\\\\n"
}
