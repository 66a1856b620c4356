//! Telling a list of coefficients from an expression, and finding its items.

use super::error::{Cause, ParseError};
use super::token::{Gap, Kind, Token, bracketed, span_of, top_level};
use super::{commas, limits, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Expression,
    List,
}

fn without_brackets(mut tokens: &[Token]) -> &[Token] {
    for _ in 0..limits::NESTING {
        let Some(inner) = bracketed(tokens) else { break };
        tokens = inner;
    }
    tokens
}

fn is_separator(token: &Token) -> bool {
    matches!(token.kind, Kind::Comma | Kind::Semicolon)
}

/// Whether white space alone starts a new item here. As in MATLAB, `1 -2` is two items and `1 - 2` is one.
fn is_spaced_apart(tokens: &[Token], index: usize) -> bool {
    let token = tokens[index];
    let signed = || tokens.get(index + 1).is_some_and(|next| next.gap == Gap::None) || token.gap == Gap::Line;
    let starts = token.kind.starts_operand() && (token.kind != Kind::Vulgar || token.gap == Gap::Line);
    index > 0
        && token.gap > Gap::None
        && tokens[index - 1].kind.ends_operand()
        && (starts || matches!(token.kind, Kind::Plus | Kind::Minus) && signed())
}

pub fn shape(text: &str, tokens: &[Token]) -> Shape {
    let has_letters = tokens.iter().any(|token| token.kind == Kind::Word && !words::is_numeric(token.text(text)));
    if has_letters && bracketed(tokens).is_none() {
        return Shape::Expression;
    }
    let inner = without_brackets(tokens);
    let divides = |index: usize| match has_letters {
        true => is_separator(&inner[index]) && !commas::is_tight(text, inner, index),
        false => is_separator(&inner[index]) || is_spaced_apart(inner, index),
    };
    if top_level(inner).any(divides) { Shape::List } else { Shape::Expression }
}

/// The items, with a comma between each two.
pub fn separate_items(text: &str, all: &[Token]) -> Result<Vec<Token>, ParseError> {
    let inner = without_brackets(all);
    let bare = inner.len() == all.len();
    let inner = inner.split_last().filter(|(last, _)| is_separator(last)).map_or(inner, |(_, rest)| rest);
    let tokens = with_decimal_commas(text, inner, bare)?;

    let punctuated = top_level(&tokens).any(|index| is_separator(&tokens[index]));
    let mut starts = top_level(&tokens).filter(|&index| is_spaced_apart(&tokens, index)).peekable();
    let (mut items, mut row_lengths) = (Vec::with_capacity(tokens.len()), vec![1]);
    for (index, &token) in tokens.iter().enumerate() {
        let spaced = starts.next_if_eq(&index).is_some() && (!punctuated || token.gap == Gap::Line);
        if spaced {
            items.push(Token { kind: Kind::Comma, ..token });
        }
        items.push(if is_separator(&token) { Token { kind: Kind::Comma, ..token } } else { token });
        match row_lengths.last_mut() {
            Some(length) if is_separator(&token) || spaced && token.gap != Gap::Line => *length += 1,
            _ if spaced => row_lengths.push(1),
            _ => {}
        }
    }
    if bare && row_lengths.len() > 1 && row_lengths.iter().all(|&length| length > 1 && length == row_lengths[0]) {
        return Err(Cause::Table.at(span_of(all)));
    }
    Ok(items)
}

/// Commas are decimal if something else separates the items and every comma sits inside a number.
fn with_decimal_commas(text: &str, tokens: &[Token], bare: bool) -> Result<Vec<Token>, ParseError> {
    let (tight, loose): (Vec<usize>, Vec<usize>) = top_level(tokens)
        .filter(|&index| tokens[index].kind == Kind::Comma)
        .partition(|&index| commas::is_tight(text, tokens, index));
    let Some(&first) = tight.first() else { return Ok(tokens.to_vec()) };
    let in_a_row = tight.windows(2).any(|pair| pair[1] == pair[0] + 2);
    let otherwise_separated =
        top_level(tokens).any(|i| tokens[i].kind == Kind::Semicolon || is_spaced_apart(tokens, i));
    if otherwise_separated && loose.is_empty() && !in_a_row {
        return commas::join(text, tokens.to_vec(), |_| true);
    }
    // 1,5 alone and [1,5, 2,5] may be decimals, and no item starts with a 0 as in 1,000.
    let spaced_loose =
        !loose.is_empty() && loose.iter().all(|&i| tokens.get(i + 1).is_some_and(|next| next.gap > Gap::None));
    let alternating = !in_a_row && tight.len() == loose.len() + 1 && (spaced_loose || bare && loose.is_empty());
    let padded =
        tight.iter().find(|&&index| matches!(tokens[index + 1].text(text).as_bytes(), [b'0', b'0'..=b'9', ..]));
    match padded.copied().or(alternating.then_some(first)) {
        Some(index) => Err(Cause::AmbiguousComma.at(tokens[index].span)),
        None => Ok(tokens.to_vec()),
    }
}
