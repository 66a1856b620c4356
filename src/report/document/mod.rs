//! Reports as a few kinds of block, written once and rendered as text, Markdown or LaTeX.
//!
//! In prose and in table cells, formulas stand between `$` signs, in Unicode. The only text of a user's that
//! gets in is the names of letters, so no other `$` can occur.

mod latex;
mod markdown;
mod text;

use crate::number::Sign;

/// The characters that text may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

impl Charset {
    pub fn spell(self, text: &str) -> String {
        if self == Self::Ascii { crate::notation::to_ascii(text) } else { text.to_owned() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Markup {
    Text(Charset),
    Markdown,
    Latex,
}

enum Block {
    Heading(String),
    Paragraph(String),
    /// One formula a line, without `$` signs.
    Formulas(Vec<String>),
    Table(Table),
}

pub struct Table {
    pub header: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new<S: Into<String>>(header: impl IntoIterator<Item = S>) -> Self {
        Self { header: header.into_iter().map(Into::into).collect(), rows: Vec::new() }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }

    fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        std::iter::once(&self.header).chain(&self.rows)
    }

    /// The length of the longest cell in each column, as `measure` sees it.
    fn widths(&self, measure: impl Fn(&str) -> usize) -> Vec<usize> {
        (0..self.header.len()).map(|column| self.lines().map(|row| measure(&row[column])).max().unwrap_or(0)).collect()
    }
}

#[derive(Default)]
pub struct Document(Vec<Block>);

impl Document {
    pub fn starting_with(formula: String) -> Self {
        Self(vec![Block::Formulas(vec![formula])])
    }

    pub fn heading(&mut self, text: impl Into<String>) {
        self.0.push(Block::Heading(text.into()));
    }

    pub fn paragraph(&mut self, text: impl Into<String>) {
        self.0.push(Block::Paragraph(text.into()));
    }

    pub fn formulas(&mut self, lines: impl IntoIterator<Item = String>) {
        self.0.push(Block::Formulas(lines.into_iter().collect()));
    }

    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    pub fn render(&self, markup: Markup) -> String {
        match markup {
            Markup::Text(charset) => text::render(&self.0, charset),
            Markup::Markdown => markdown::render(&self.0),
            Markup::Latex => latex::render(&self.0),
        }
    }
}

/// A formula, for use in prose or a cell.
pub fn math(formula: impl std::fmt::Display) -> String {
    format!("${formula}$")
}

pub fn sign_symbol(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "−",
        Sign::Zero => "0",
        Sign::Positive => "+",
    }
}

/// Rewrites the prose and the formulas of a line, each in its own way.
fn rewrite(line: &str, prose: impl Fn(&str) -> String, formula: impl Fn(&str) -> String) -> String {
    line.split('$').enumerate().map(|(index, part)| if index % 2 == 0 { prose(part) } else { formula(part) }).collect()
}
