//! Telling which bars open an absolute value, which close one, and which mean or.

use super::token::{Bracket, Gap, Kind, Token};
use super::words::Function;
use crate::notation::vocabulary::Connective;
use crate::syntax::error::{Cause, ParseError};

/// What is known within one pair of brackets.
#[derive(Default)]
struct Level {
    open: Vec<Token>,
    has_comparison: bool,
    /// As after `|2|x`, which may be the start of |2|x| − 1|.
    is_doubtful: bool,
}

pub fn resolve(tokens: Vec<Token>) -> Result<Vec<Token>, ParseError> {
    if tokens.iter().all(|token| token.kind != Kind::Bar) {
        return Ok(tokens);
    }
    let (mut resolved, mut outer, mut level) = (Vec::<Token>::new(), Vec::new(), Level::default());
    let mut tokens = tokens.into_iter().peekable();
    while let Some(token) = tokens.next() {
        let is_after_operand = resolved.last().is_some_and(|last| last.kind.ends_operand());
        let next = tokens.peek().copied();
        let kind = match token.kind {
            Kind::Bar if is_after_operand && !level.open.is_empty() => {
                level.open.pop();
                level.is_doubtful = next.is_some_and(|next| next.kind.starts_operand());
                Kind::Close(Bracket::Round)
            }
            Kind::Bar if is_after_operand && level.is_doubtful => return Err(Cause::Bars.at(token.span)),
            Kind::Bar if is_after_operand && level.has_comparison && is_or(next, &resolved) => {
                tokens.next_if(|next| next.kind == Kind::Bar && next.gap == Gap::None);
                Kind::Connective(Connective::Or)
            }
            Kind::Bar => {
                level.open.push(token);
                resolved.extend([
                    Token { kind: Kind::Function(Function::Absolute), ..token },
                    Token { kind: Kind::Open(Bracket::Round), gap: Gap::None, ..token },
                ]);
                continue;
            }
            Kind::Open(_) => {
                outer.push(std::mem::take(&mut level));
                token.kind
            }
            Kind::Close(_) | Kind::Equals | Kind::Relation(_) | Kind::Connective(_) if !level.open.is_empty() => break,
            Kind::Close(_) => {
                let inner = std::mem::replace(&mut level, outer.pop().unwrap_or_default());
                level.has_comparison |= inner.has_comparison;
                token.kind
            }
            Kind::Equals | Kind::Relation(_) | Kind::Connective(_) => {
                level = Level { has_comparison: token.kind.relation().is_some(), ..Level::default() };
                token.kind
            }
            kind => {
                level.has_comparison |= kind.compares();
                kind
            }
        };
        resolved.push(Token { kind, ..token });
    }
    level.open.first().map_or(Ok(resolved), |bar| Err(Cause::UnclosedBar.at(bar.span)))
}

/// After a comparison: two bars, or SymPy's one after a statement in brackets.
fn is_or(next: Option<Token>, before: &[Token]) -> bool {
    let is_after_statement = || {
        let mut depth = 0;
        // The token before the group may be the name of a comparison.
        let length = before.iter().rev().position(|token| {
            depth += i32::from(matches!(token.kind, Kind::Close(_))) - i32::from(matches!(token.kind, Kind::Open(_)));
            depth <= 0
        });
        let (earlier, group) = before.split_at(before.len() - length.map_or(0, |length| length + 1));
        matches!(earlier.last().map(|name| name.kind), Some(Kind::Function(Function::Compare(_))))
            || group.iter().any(|token| token.kind.compares())
    };
    next.is_some_and(|next| next.kind == Kind::Bar && next.gap == Gap::None) || is_after_statement()
}
