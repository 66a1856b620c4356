//! Tokens. They hold no text of their own, only a span.

use super::words::Function;
use crate::notation::vocabulary::Connective;
use crate::number::Relation;
use crate::polynomial::constant::Transcendental;
use crate::syntax::span::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    /// Whichever kind was typed around cash flows, a matrix or one of its rows.
    List,
    /// LaTeX's brace before several statements that hold together.
    System,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// A run of letters with any digits or subscript after it. It later becomes letters or a
    /// function.
    Word,
    Letter(u8),
    /// A letter that stands for its value, by its place among those that do.
    Given(u8),
    Constant(Transcendental),
    Infinity,
    Function(Function),
    /// A root sign of this index, which takes one number or bracket.
    Radical(u8),
    /// It comes before the brackets that hold a vulgar fraction.
    Vulgar,
    Frac,
    Over,
    Plus,
    Minus,
    Times,
    Divide,
    Caret,
    Open(Bracket),
    Close(Bracket),
    Quote,
    Comma,
    Semicolon,
    Colon,
    Equals,
    /// This is any relation but equality.
    Relation(Relation),
    Connective(Connective),
    /// It later becomes a function and its brackets, or an or.
    Bar,
    /// This is `:=`.
    Define,
    /// This is `->`.
    Arrow,
    At,
    Stop,
}

impl Kind {
    pub fn starts_operand(self) -> bool {
        use Kind::*;
        self.is_atom() || matches!(self, Function(_) | Radical(_) | Vulgar | Frac | Open(_))
    }

    pub fn relation(self) -> Option<Relation> {
        match self {
            Self::Equals => Some(Relation::EQUAL),
            Self::Relation(relation) => Some(relation),
            _ => None,
        }
    }

    pub fn compares(self) -> bool {
        self.relation().is_some() || matches!(self, Self::Function(Function::Compare(_)))
    }

    /// Whether it can only be part of a statement.
    pub fn is_logical(self) -> bool {
        matches!(
            self,
            Self::Relation(_)
                | Self::Connective(_)
                | Self::Function(Function::Compare(_) | Function::Connect(_))
        )
    }

    pub fn ends_operand(self) -> bool {
        self.is_atom() || matches!(self, Self::Close(_))
    }

    fn is_atom(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Number | Word | Letter(_) | Given(_) | Constant(_) | Infinity
        )
    }

    /// Whether it only stands around or between items.
    pub fn is_punctuation(self) -> bool {
        matches!(
            self,
            Self::Open(_) | Self::Close(_) | Self::Comma | Self::Semicolon
        )
    }
}

/// What lies between a token and the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Tab,
    /// There is more than one tab, as around an empty cell.
    Tabs,
    Line,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub span: Span,
}

impl Token {
    pub fn text(self, source: &str) -> &str {
        &source[self.span.range()]
    }
}

pub fn span_of(tokens: &[Token]) -> Span {
    match (tokens.first(), tokens.last()) {
        (Some(first), Some(last)) => first.span.to(last.span),
        _ => Span::default(),
    }
}

/// The indices of the tokens that no bracket encloses. The outermost brackets themselves count.
pub fn top_level(tokens: &[Token]) -> impl Iterator<Item = usize> {
    let mut depth = 0usize;
    (0..tokens.len()).filter(move |&index| {
        let before = depth;
        match tokens[index].kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) => depth = depth.saturating_sub(1),
            _ => {}
        }
        before.min(depth) == 0
    })
}

/// What lies inside, if one pair of brackets holds all the tokens.
pub fn bracketed(tokens: &[Token]) -> Option<&[Token]> {
    let [first, inner @ .., last] = tokens else {
        return None;
    };
    let paired = matches!((first.kind, last.kind), (Kind::Open(a), Kind::Close(b)) if a == b);
    let encloses_all = paired && top_level(tokens).nth(1) == Some(tokens.len() - 1);
    encloses_all.then_some(inner)
}

/// The brackets that these tokens start with, and all between them.
pub fn leading_group(tokens: &[Token]) -> Option<&[Token]> {
    if !matches!(tokens.first()?.kind, Kind::Open(_)) {
        return None;
    }
    let group = &tokens[..=top_level(tokens).nth(1)?];
    bracketed(group)?;
    Some(group)
}

/// The pieces between the tokens of this kind that no bracket encloses. An empty last one is
/// dropped.
pub fn split(tokens: &[Token], separator: Kind) -> Vec<&[Token]> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for end in top_level(tokens).filter(|&index| tokens[index].kind == separator) {
        pieces.push(&tokens[start..end]);
        start = end + 1;
    }
    if start < tokens.len() {
        pieces.push(&tokens[start..]);
    }
    pieces
}

/// Whether white space alone starts a new item here. As in MATLAB, `1 -2` is two items and `1 - 2`
/// is one.
pub fn is_spaced_apart(tokens: &[Token], index: usize) -> bool {
    let token = tokens[index];
    let signed = || {
        tokens
            .get(index + 1)
            .is_some_and(|next| next.gap == Gap::None)
            || token.gap == Gap::Line
    };
    let starts =
        token.kind.starts_operand() && (token.kind != Kind::Vulgar || token.gap == Gap::Line);
    if index == 0 || token.gap == Gap::None {
        return false;
    }
    let before = tokens[index - 1];
    let is_between_quotes = before.kind == Kind::Quote && token.kind == Kind::Quote;
    is_between_quotes
        || before.kind.ends_operand()
            && (starts || matches!(token.kind, Kind::Plus | Kind::Minus) && signed())
}
