//! Decimal commas, where they can mean nothing else.

use super::token::{Bracket, Gap, Kind, Token, is_spaced_apart, top_level};
use super::words;
use crate::syntax::error::{Cause, ParseError};

/// Whether the token at `index` is a comma with digits hard against it on both sides.
pub fn is_tight(text: &str, tokens: &[Token], index: usize) -> bool {
    let Some(&[before, comma, after]) = index
        .checked_sub(1)
        .and_then(|start| tokens.get(start..start + 3))
    else {
        return false;
    };
    [before.kind, comma.kind, after.kind] == [Kind::Number, Kind::Comma, Kind::Number]
        && comma.gap.max(after.gap) == Gap::None
        && before.text(text).bytes().all(|byte| byte.is_ascii_digit())
        && !after.text(text).contains('.')
}

/// Makes one number of each tight comma that `is_decimal` accepts, given the tokens before it in
/// turn.
pub fn join(
    text: &str,
    tokens: Vec<Token>,
    mut is_decimal: impl FnMut(&[Token]) -> bool,
) -> Result<Vec<Token>, ParseError> {
    if !tokens.iter().any(|token| token.kind == Kind::Comma) {
        return Ok(tokens);
    }
    let has_points = tokens
        .iter()
        .any(|token| token.kind == Kind::Number && token.text(text).contains('.'));
    let mut joined = Vec::<Token>::with_capacity(tokens.len());
    let mut index = 0;
    while index < tokens.len() {
        let wanted = is_decimal(&tokens[..index]);
        match joined.last_mut() {
            Some(whole) if wanted && is_tight(text, &tokens, index) => {
                let digits = whole.text(text);
                let fraction = tokens[index + 1];
                let places = fraction
                    .text(text)
                    .bytes()
                    .take_while(u8::is_ascii_digit)
                    .count();
                if digits.contains(',')
                    || places == 3 && digits.len() <= 3 && !digits.starts_with('0')
                {
                    return Err(Cause::AmbiguousComma.at(tokens[index].span));
                }
                if has_points {
                    return Err(Cause::MixedDecimals.at(tokens[index].span));
                }
                whole.span = whole.span.to(fraction.span);
                index += 2;
            }
            _ => {
                joined.push(tokens[index]);
                index += 1;
            }
        }
    }
    Ok(joined)
}

/// In an expression a comma is decimal unless it separates the arguments of a function.
pub fn join_in_expression(text: &str, tokens: Vec<Token>) -> Result<Vec<Token>, ParseError> {
    let mut brackets_are_calls = Vec::new();
    let is_function =
        |token: &Token| token.kind == Kind::Word && words::function(token.text(text)).is_some();
    join(text, tokens, |before| {
        if let Some((last, earlier)) = before.split_last() {
            match last.kind {
                Kind::Open(bracket) => {
                    let is_call =
                        bracket == Bracket::List || earlier.last().is_some_and(is_function);
                    brackets_are_calls.push(is_call);
                }
                Kind::Close(_) => {
                    brackets_are_calls.pop();
                }
                _ => {}
            }
        }
        brackets_are_calls.last() != Some(&true)
    })
}

/// Refuses the comma of `-1,500` among items that are otherwise parted by more than a bare comma.
pub fn refuse_thousands(text: &str, items: &[Token]) -> Result<(), ParseError> {
    let digits = |token: &Token| {
        token
            .text(text)
            .bytes()
            .take_while(u8::is_ascii_digit)
            .count()
    };
    let may_mark_thousands = |&index: &usize| {
        let Some([before, comma, after]) = index
            .checked_sub(1)
            .and_then(|start| items.get(start..start + 3))
        else {
            return false;
        };
        [before.kind, comma.kind, after.kind] == [Kind::Number, Kind::Comma, Kind::Number]
            && comma.gap.max(after.gap) == Gap::None
            && digits(before) == before.text(text).len()
            && digits(before) <= 3
            && !before.text(text).starts_with('0')
            && digits(after) == 3
    };
    let parts_widely = |index: usize| match items[index].kind {
        Kind::Comma => items
            .get(index + 1)
            .is_some_and(|next| matches!(next.gap, Gap::Space | Gap::Tab)),
        Kind::Semicolon => true,
        _ => is_spaced_apart(items, index),
    };
    match top_level(items).find(may_mark_thousands) {
        Some(index) if top_level(items).any(parts_widely) => {
            Err(Cause::AmbiguousComma.at(items[index].span))
        }
        _ => Ok(()),
    }
}
