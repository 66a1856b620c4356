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
    let may_be_or = bars_that_may_be_or(&tokens);
    while let [token, after @ ..] = rest {
        let index = tokens.len() - rest.len();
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
            Kind::Bar if is_after_operand && level.has_comparison && may_be_or[index] => {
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

/// For each token, whether it is a bar that would be an or after a comparison: it is doubled, or no
/// bar is left to close it before the next comparison.
fn bars_that_may_be_or(tokens: &[Token]) -> Vec<bool> {
    let mut may_be_or = vec![false; tokens.len()];
    let mut has_comparison_ahead = false;
    // The count is of the bars up to the next comparison, without those in further brackets.
    let mut bars_ahead = 0usize;
    let mut counts_outside = Vec::new();
    for (index, token) in tokens.iter().enumerate().rev() {
        match token.kind {
            Kind::Bar => {
                let is_doubled = tokens.get(index + 1).is_some_and(is_second_bar);
                may_be_or[index] =
                    is_doubled || has_comparison_ahead && bars_ahead.is_multiple_of(2);
                bars_ahead += 1;
            }
            Kind::Close(_) => counts_outside.push(bars_ahead),
            Kind::Open(_) => bars_ahead = counts_outside.pop().unwrap_or(0),
            kind if kind.compares() => {
                has_comparison_ahead = true;
                bars_ahead = 0;
                counts_outside.clear();
            }
            _ => {}
        }
    }
    may_be_or
}
