//! Tokens as the parser takes them. Their memory is given back as the tree grows, so the two are
//! never both whole.

use crate::syntax::span::Span;
use crate::syntax::tokens::token::{Kind, Token, span_of};

const TOKENS_BETWEEN_RELEASES: usize = 1 << 18;

pub struct Stream {
    /// The next token is the last.
    ahead: Vec<Token>,
    /// The token that was taken last.
    pub previous: Option<Token>,
    before_previous: Option<Token>,
    end: u32,
}

impl Stream {
    pub fn new(mut tokens: Vec<Token>) -> Self {
        let end = span_of(&tokens).end;
        tokens.reverse();
        Self {
            ahead: tokens,
            previous: None,
            before_previous: None,
            end,
        }
    }

    pub fn ahead(&self) -> impl Iterator<Item = Token> {
        self.ahead.iter().rev().copied()
    }

    pub fn peek(&self) -> Option<Kind> {
        self.ahead.last().map(|token| token.kind)
    }

    pub fn advance(&mut self) {
        self.before_previous = self.previous;
        if let Some(token) = self.ahead.pop() {
            self.previous = Some(token);
        }
        if self.ahead.len() % TOKENS_BETWEEN_RELEASES == TOKENS_BETWEEN_RELEASES - 1 {
            crate::task::checkpoint();
            self.ahead.shrink_to_fit();
        }
    }

    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek() == Some(kind);
        if found {
            self.advance();
        }
        found
    }

    /// Splits the first byte off the next token.
    pub fn take_digit(&mut self) -> Span {
        let start = self.here().start;
        if let Some(token) = self.ahead.last_mut() {
            token.span.start += 1;
        }
        Span {
            start,
            end: start + 1,
        }
    }

    /// The next token, or the empty place after the last.
    pub fn here(&self) -> Span {
        match self.ahead.last() {
            Some(token) => token.span,
            None => Span {
                start: self.end,
                end: self.end,
            },
        }
    }

    /// The span from `start` to the token just taken.
    pub fn since(&self, start: Span) -> Span {
        self.previous.map_or(start, |last| start.to(last.span))
    }

    /// Whether the token just taken came straight after a caret.
    pub fn is_after_exponent(&self) -> bool {
        self.before_previous
            .is_some_and(|token| token.kind == Kind::Caret)
    }
}
