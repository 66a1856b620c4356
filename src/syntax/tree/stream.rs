//! Tokens as the parser takes them. Their memory is given back as the tree grows, so the two are never both whole.

use crate::syntax::error::Span;
use crate::syntax::tokens::token::{Kind, Token, span_of};

const TOKENS_BETWEEN_RELEASES: usize = 1 << 18;

pub struct Stream {
    /// The next token is the last.
    ahead: Vec<Token>,
    /// The latest comes first.
    pub behind: [Option<Token>; 2],
    end: u32,
}

impl Stream {
    pub fn new(mut tokens: Vec<Token>) -> Self {
        let end = span_of(&tokens).end;
        tokens.reverse();
        Self {
            ahead: tokens,
            behind: [None; 2],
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
        self.behind = [self.ahead.pop().or(self.behind[0]), self.behind[0]];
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
        self.ahead
            .last_mut()
            .into_iter()
            .for_each(|token| token.span.start += 1);
        Span {
            start,
            end: start + 1,
        }
    }

    /// The next token, or the empty place after the last.
    pub fn here(&self) -> Span {
        self.ahead.last().map_or(
            Span {
                start: self.end,
                end: self.end,
            },
            |token| token.span,
        )
    }

    /// From `start` to the token just taken.
    pub fn since(&self, start: Span) -> Span {
        self.behind[0].map_or(start, |last| start.to(last.span))
    }

    /// Whether the token just taken came straight after a caret.
    pub fn is_after_exponent(&self) -> bool {
        self.behind[1].is_some_and(|token| token.kind == Kind::Caret)
    }
}
