//! Telling which bars open an absolute value, which close one, and which mean or.

use super::token::{Bracket, Gap, Kind, Token, top_level};
use super::words::Function;
use crate::notation::vocabulary::Connective;
use crate::syntax::error::{Cause, ParseError};

/// What is known within one pair of brackets.
#[derive(Default)]
struct Level {
    open: Vec<Token>,
    has_comparison: bool,
    /// The bars may pair in two ways, as after `|2|x`, which may be the start of |2|x| − 1|.
    is_doubtful: bool,
}

pub fn resolve(tokens: Vec<Token>) -> Result<Vec<Token>, ParseError> {
    if tokens.iter().all(|token| token.kind != Kind::Bar) {
        return Ok(tokens);
    }
    let mut resolved = Vec::<Token>::new();
    let mut outer = Vec::new();
    let mut level = Level::default();
    let mut rest = &tokens[..];
    while let [token, after @ ..] = rest {
        let mut token = *token;
        rest = after;
        let is_after_operand = resolved.last().is_some_and(|last| last.kind.ends_operand());
        let next = rest.first().copied();
        let kind = match token.kind {
            Kind::Bar if is_after_operand && !level.open.is_empty() => {
                level.open.pop();
                level.is_doubtful = next.is_some_and(|next| next.kind.starts_operand());
                Kind::Close(Bracket::Round)
            }
            Kind::Bar if is_after_operand && level.is_doubtful => {
                return Err(Cause::Bars.at(token.span));
            }
            Kind::Bar if is_after_operand && level.has_comparison && is_or(rest) => {
                if let Some(second) = next.filter(is_second_bar) {
                    token.span = token.span.to(second.span);
                    rest = &rest[1..];
                }
                Kind::Connective(Connective::Or)
            }
            Kind::Bar => {
                level.open.push(token);
                resolved.extend([
                    Token {
                        kind: Kind::Function(Function::Absolute),
                        ..token
                    },
                    Token {
                        kind: Kind::Open(Bracket::Round),
                        gap: Gap::None,
                        ..token
                    },
                ]);
                continue;
            }
            Kind::Open(_) => {
                outer.push(std::mem::take(&mut level));
                token.kind
            }
            Kind::Close(_) | Kind::Equals | Kind::Relation(_) | Kind::Connective(_)
                if !level.open.is_empty() =>
            {
                break;
            }
            Kind::Close(_) => {
                let inner = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                level.has_comparison |= inner.has_comparison;
                token.kind
            }
            Kind::Equals | Kind::Relation(_) | Kind::Connective(_) => {
                level = Level {
                    has_comparison: token.kind.relation().is_some(),
                    ..Level::default()
                };
                token.kind
            }
            kind => {
                level.has_comparison |= kind.compares();
                kind
            }
        };
        resolved.push(Token { kind, ..token });
    }
    match level.open.first() {
        Some(bar) => Err(Cause::UnclosedBar.at(bar.span)),
        None => Ok(resolved),
    }
}

fn is_second_bar(token: &Token) -> bool {
    token.kind == Kind::Bar && token.gap == Gap::None
}

/// Whether a bar after a comparison is an or: it is doubled, or no bar is left to close it before
/// the next comparison.
fn is_or(after: &[Token]) -> bool {
    if after.first().is_some_and(is_second_bar) {
        return true;
    }
    let Some(comparison) = after.iter().position(|token| token.kind.compares()) else {
        return false;
    };
    let side = &after[..comparison];
    let bars = top_level(side).filter(|&index| side[index].kind == Kind::Bar);
    bars.count().is_multiple_of(2)
}
