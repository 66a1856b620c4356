//! Reports as a few kinds of block, written once and rendered as text, Markdown or LaTeX.

mod array;
mod latex;
mod markdown;
mod plain;
mod table;
pub mod tableau;

pub use table::Table;
use tableau::Tableau;

use super::text::{Text, text};
use crate::notation::to_ascii;
use crate::number::Sign;

/// An opening formula of more bytes than this may be abridged.
const LONGEST_OPENING: usize = 400;

/// The characters that text may use.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Charset {
    #[default]
    Unicode,
    Ascii,
}

impl Charset {
    pub fn spell(self, text: &str) -> String {
        match self {
            Self::Unicode => text.to_owned(),
            Self::Ascii => to_ascii(text),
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
    Heading(Text),
    Paragraph(Text),
    /// Each of these formulas gets a line of its own.
    Formulas(Vec<String>),
    Table(Table),
    /// No page break comes between these blocks, which are much shorter than a page.
    Together(Document),
    /// The equations say the same as the tableau, and stand in for it if it is too large.
    Division {
        tableau: Tableau,
        equations: Vec<String>,
    },
}

#[derive(Default)]
pub struct Document(Vec<Block>);

impl Document {
    pub fn starting_with(formula: String) -> Self {
        Self(vec![Block::Formulas(vec![formula])])
    }

    pub fn heading(&mut self, text: impl Into<Text>) {
        self.0.push(Block::Heading(text.into()));
    }

    pub fn paragraph(&mut self, text: impl Into<Text>) {
        self.0.push(Block::Paragraph(text.into()));
    }

    /// Leaves only the first terms of an opening formula that would run to many lines.
    pub fn abridge_opening(&mut self) {
        if let Some(Block::Formulas(lines)) = self.0.first_mut()
            && let Some(abridged) = first_terms(&lines[0])
        {
            lines[0] = abridged;
        }
    }

    /// Puts a paragraph straight after the opening formula.
    pub fn preface(&mut self, text: Text) {
        let after_opening = self.0.len().min(1);
        self.0.insert(after_opening, Block::Paragraph(text));
    }

    /// Puts a note, which may quote the user, straight after the opening formula.
    pub fn note(&mut self, note: &str) {
        self.preface(text! { "Note: " (Text::verbatim(note)) });
    }

    pub fn formulas(&mut self, lines: impl IntoIterator<Item = String>) {
        self.0.push(Block::Formulas(lines.into_iter().collect()));
    }

    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    /// Adds a short document that is not to be split between pages.
    pub fn keep_together(&mut self, part: Self) {
        self.0.push(Block::Together(part));
    }

    pub fn division(&mut self, tableau: Tableau, equations: Vec<String>) {
        self.0.push(Block::Division { tableau, equations });
    }

    pub fn render(&self, markup: Markup) -> String {
        match markup {
            Markup::Text(charset) => self.join_blocks(|block| plain::block(block, charset)),
            Markup::Markdown => self.join_blocks(markdown::block),
            Markup::Latex => latex::document(&self.join_blocks(latex::block)),
        }
    }

    fn join_blocks(&self, render: impl Fn(&Block) -> String) -> String {
        let blocks: Vec<String> = self.0.iter().map(render).collect();
        blocks.join("\n")
    }
}

/// Cuts a long equation short between two terms. It returns `None` if the equation is short, or if
/// no whole term would be left.
fn first_terms(equation: &str) -> Option<String> {
    if equation.len() <= LONGEST_OPENING {
        return None;
    }
    let kept = equation
        .match_indices(['+', '−'])
        .map(|(at, _)| &equation[..at])
        .take_while(|before| before.len() < LONGEST_OPENING / 6)
        .filter(|before| before.ends_with(' '))
        .last()?;
    if kept.ends_with("= ") {
        return None;
    }
    Some(format!("{kept}+ …"))
}

pub fn sign_symbol(sign: Sign) -> &'static str {
    match sign {
        Sign::Negative => "−",
        Sign::Zero => "0",
        Sign::Positive => "+",
    }
}
