//! Tokens. They hold no text of their own, only a span.

use super::words::Function;
use crate::notation::vocabulary::Connective;
use crate::number::Relation;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Square,
    Curly,
    /// Whichever kind was typed around cash flows, a matrix or one of its rows.
    List,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Number,
    /// A run of letters with any digits or subscript after it. It later becomes letters or a function.
    Word,
    Letter(u8),
    Constant(Transcendental),
    Function(Function),
    /// A root sign of this index, which takes one number or bracket.
    Radical(u8),
    /// Comes before the brackets that hold a vulgar fraction.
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
    /// Any but equality.
    Relation(Relation),
    Connective(Connective),
    /// It later becomes a function and its brackets, or an or.
    Bar,
    /// `:=`
    Define,
    /// `->`
    Arrow,
    At,
    Stop,
}

impl Kind {
    pub fn starts_operand(self) -> bool {
        use Kind::*;
        matches!(self, Number | Word | Letter(_) | Constant(_) | Function(_) | Radical(_) | Vulgar | Frac | Open(_))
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
            Self::Relation(_) | Self::Connective(_) | Self::Function(Function::Compare(_) | Function::Connect(_))
        )
    }

    pub fn ends_operand(self) -> bool {
        matches!(self, Self::Number | Self::Word | Self::Letter(_) | Self::Constant(_) | Self::Close(_))
    }
}

/// What lies between a token and the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    None,
    Space,
    Tab,
    /// More than one, as around an empty cell.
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
    tokens.first().zip(tokens.last()).map_or_else(Span::default, |(first, last)| first.span.to(last.span))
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
    let [first, inner @ .., last] = tokens else { return None };
    let paired = matches!((first.kind, last.kind), (Kind::Open(a), Kind::Close(b)) if a == b);
    (paired && top_level(tokens).nth(1) == Some(tokens.len() - 1)).then_some(inner)
}
