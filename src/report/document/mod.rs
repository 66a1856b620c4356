//! Reports as a few kinds of block, written once and rendered as text, Markdown or LaTeX.
//!
//! In prose and in table cells, formulas stand between `$` signs, in Unicode. Outside a note, the
//! only text of a user's that gets in is the names of letters, so no other `$` can occur.

mod latex;
mod markdown;
mod plain;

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
        if self == Self::Ascii {
            crate::notation::to_ascii(text)
        } else {
            text.to_owned()
        }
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
    /// Plain text, which may quote the user and holds no formula.
    Note(String),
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
        Self {
            header: header.into_iter().map(Into::into).collect(),
            rows: Vec::new(),
        }
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = String>) {
        self.rows.push(cells.into_iter().collect());
    }

    pub fn transposed(&self) -> Self {
        let mut columns = (0..self.header.len())
            .map(|column| self.lines().map(|row| row[column].clone()).collect());
        Self {
            header: columns.next().unwrap_or_default(),
            rows: columns.collect(),
        }
    }

    /// About how many characters a line takes.
    pub fn width(&self) -> usize {
        self.widths(|cell| cell.chars().filter(|&c| c != '$').count() + 2)
            .iter()
            .sum()
    }

    fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        std::iter::once(&self.header).chain(&self.rows)
    }

    /// The length of the longest cell in each column, as `measure` sees it.
    fn widths(&self, measure: impl Fn(&str) -> usize) -> Vec<usize> {
        (0..self.header.len())
            .map(|column| {
                self.lines()
                    .map(|row| measure(&row[column]))
                    .max()
                    .unwrap_or(0)
            })
            .collect()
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

    /// Leaves only the first terms of an opening formula that would run to many lines.
    pub fn abridge_opening(&mut self) {
        const LONGEST: usize = 400;
        if let Some(Block::Formulas(lines)) = self.0.first_mut()
            && lines[0].len() > LONGEST
        {
            let starts = lines[0]
                .match_indices(['+', '−'])
                .map(|(at, _)| at)
                .filter(|&at| lines[0][..at].ends_with(' '));
            let cut = starts
                .take_while(|&at| at < LONGEST / 6)
                .last()
                .filter(|&at| !lines[0][..at].ends_with("= "));
            lines[0] = cut.map_or(lines[0].clone(), |cut| format!("{}+ …", &lines[0][..cut]));
        }
    }

    /// A paragraph straight after the opening formula.
    pub fn preface(&mut self, text: String) {
        self.0.insert(self.0.len().min(1), Block::Paragraph(text));
    }

    /// A note straight after the opening formula.
    pub fn note(&mut self, text: &str) {
        self.0
            .insert(self.0.len().min(1), Block::Note(format!("Note: {text}")));
    }

    pub fn formulas(&mut self, lines: impl IntoIterator<Item = String>) {
        self.0.push(Block::Formulas(lines.into_iter().collect()));
    }

    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    pub fn render(&self, markup: Markup) -> String {
        match markup {
            Markup::Text(charset) => plain::render(&self.0, charset),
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
    line.split('$')
        .enumerate()
        .map(|(index, part)| {
            if index % 2 == 0 {
                prose(part)
            } else {
                formula(part)
            }
        })
        .collect()
}
