//! Cash flows and matrices among the arguments of a function, brought to one form from every
//! system's spelling.

use super::token::{
    Bracket, Gap, Kind, Token, bracketed, is_spaced_apart, leading_group, span_of, split, top_level,
};
use super::words::{self, Function};
use super::{commas, list};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::record::Record;

/// Each list gets brackets of the kind `List`, and commas between its items.
pub fn resolve(
    text: &str,
    tokens: Vec<Token>,
    record: &mut Record,
) -> Result<Vec<Token>, ParseError> {
    let list_function = |token: &Token| {
        if token.kind != Kind::Word || token.span.range().len() <= 2 {
            return None;
        }
        let function = words::function(token.text(text))?;
        let takes_lists = function == Function::PresentValue || function.takes_matrix();
        takes_lists.then_some(function)
    };
    if !tokens.iter().any(|token| list_function(token).is_some()) {
        return Ok(tokens);
    }
    let mut resolved = Vec::new();
    let mut rest = &tokens[..];
    while let [first, after @ ..] = rest {
        resolved.push(*first);
        rest = after;
        let Some(function) = list_function(first) else {
            continue;
        };
        let Some(group) = leading_group(after) else {
            continue;
        };
        list::record_punctuation(group, record);
        resolved.push(group[0]);
        if function.takes_matrix() {
            resolved.extend(matrix_arguments(text, group)?);
        } else {
            resolved.extend(flows(text, group)?);
        }
        resolved.push(group[group.len() - 1]);
        rest = &after[group.len()..];
    }
    Ok(resolved)
}

fn inside(group: &[Token]) -> &[Token] {
    &group[1..group.len() - 1]
}

/// The items in list brackets, which take the places of the first and last of `around`.
fn listed(around: &[Token], items: Vec<Token>) -> Vec<Token> {
    let bracket = |kind, token: &Token| Token {
        kind,
        gap: Gap::None,
        span: token.span,
    };
    let [Some(first), Some(last)] = [around.first(), around.last()] else {
        return items;
    };
    let mut list = Vec::with_capacity(items.len() + 2);
    list.push(bracket(Kind::Open(Bracket::List), first));
    list.extend(items);
    list.push(bracket(Kind::Close(Bracket::List), last));
    list
}

/// What lies inside any round brackets around a list.
fn unwrapped(mut tokens: &[Token]) -> &[Token] {
    for _ in 0..crate::syntax::limits::NESTING {
        match bracketed(tokens) {
            Some(inner)
                if tokens[0].kind == Kind::Open(Bracket::Round) && bracketed(inner).is_some() =>
            {
                tokens = inner;
            }
            _ => break,
        }
    }
    tokens
}

/// A spreadsheet's NPV starts with a rate, which is small beside the flows.
fn refuse_rate(text: &str, arguments: &[Token]) -> Result<(), ParseError> {
    let size = |token: &Token| token.text(text).parse::<f64>().ok();
    let [first, second, rest @ ..] = arguments else {
        return Ok(());
    };
    let is_small = size(first).is_some_and(|size| 0.0 < size && size < 1.0);
    let has_large = rest.iter().filter_map(size).any(|size| size >= 2.0);
    if is_small && list::is_separator(second) && has_large {
        return Err(Cause::RateAmongFlows.at(first.span));
    }
    Ok(())
}

fn flows(text: &str, group: &[Token]) -> Result<Vec<Token>, ParseError> {
    let items = |group| {
        let items = list::separate_items(text, group)?;
        list::refuse_bracketed_items(&items, true)?;
        Ok(listed(group, items))
    };
    refuse_rate(text, inside(group))?;
    let mut rest = unwrapped(inside(group));
    let starts_list = |tokens: &[Token], index: usize| match tokens[index].kind {
        Kind::Open(Bracket::Square) => true,
        Kind::Open(_) => index == 0 && bracketed(tokens).is_some(),
        _ => false,
    };
    let starts: Vec<_> = top_level(rest)
        .filter(|&index| starts_list(rest, index))
        .map(|index| rest[index].span)
        .collect();
    if starts.is_empty() {
        return items(group);
    }
    let mut resolved = Vec::new();
    let mut starts = starts.into_iter().peekable();
    while let [first, after @ ..] = rest {
        let is_start = starts.next_if_eq(&first.span).is_some();
        if is_start && let Some(group) = leading_group(rest) {
            resolved.extend(items(group)?);
            rest = &rest[group.len()..];
        } else {
            resolved.push(*first);
            rest = after;
        }
    }
    Ok(resolved)
}

fn matrix_arguments(text: &str, group: &[Token]) -> Result<Vec<Token>, ParseError> {
    let all = inside(group);
    let first = split(all, Kind::Comma).first().copied().unwrap_or_default();
    match unwrapped(first) {
        written if bracketed(written).is_some() => {
            Ok([matrix(text, written)?, all[first.len()..].to_vec()].concat())
        }
        _ => matrix(text, group),
    }
}

fn matrix(text: &str, mut group: &[Token]) -> Result<Vec<Token>, ParseError> {
    // LaTeX puts brackets of its own around an array.
    if bracketed(inside(group))
        .is_some_and(|inner| top_level(inner).any(|index| inner[index].kind == Kind::Semicolon))
    {
        group = inside(group);
    }
    let all = inside(group);
    let mut rows = Vec::new();
    let top: Vec<usize> = top_level(all)
        .filter(|&index| !list::is_separator(&all[index]))
        .collect();
    let nested: Option<Vec<&[Token]>> = top
        .chunks(2)
        .map(|ends| bracketed(&all[ends[0]..=*ends.last()?]))
        .collect();
    let written = nested.unwrap_or_else(|| match split(all, Kind::Semicolon) {
        one if one.len() == 1 => all
            .chunk_by(|last, next| next.gap != Gap::Line || last.kind == Kind::Comma)
            .collect(),
        several => several,
    });
    for row in written {
        commas::refuse_thousands(text, row)?;
        let comma = |token: &Token| Token {
            kind: Kind::Comma,
            gap: Gap::Space,
            ..*token
        };
        let has_commas = top_level(row).any(|index| row[index].kind == Kind::Comma);
        let starts: Vec<usize> = top_level(row)
            .filter(|&index| is_spaced_apart(row, index))
            .collect();
        let is_doubtful =
            |&&index: &&usize| has_commas && matches!(row[index].kind, Kind::Plus | Kind::Minus);
        if let Some(&index) = starts.iter().find(is_doubtful) {
            return Err(Cause::DoubtfulSign.at(row[index].span));
        }
        let Some(first) = row.first() else {
            return Err(Cause::NotSquare.at(span_of(group)));
        };
        let mut items = Vec::new();
        for (index, token) in row.iter().enumerate() {
            if !has_commas && starts.binary_search(&index).is_ok() {
                items.push(comma(token));
            }
            items.push(*token);
        }
        if !rows.is_empty() {
            rows.push(comma(first));
        }
        rows.extend(listed(row, items));
    }
    Ok(listed(group, rows))
}
