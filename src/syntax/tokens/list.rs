//! Telling a list of coefficients from an expression, and finding its items.

use super::token::{Bracket, Gap, Kind, Token, bracketed, is_spaced_apart, span_of, top_level};
use super::{commas, lookalikes::alone_in_brackets, words};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::record::{Record, Rule};
use crate::syntax::text::lines::has_blank_line;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Expression,
    List,
}

fn without_brackets(mut tokens: &[Token]) -> &[Token] {
    for _ in 0..limits::NESTING {
        let Some(inner) = bracketed(tokens) else {
            break;
        };
        tokens = inner;
    }
    tokens
}

pub fn is_separator(token: &Token) -> bool {
    matches!(token.kind, Kind::Comma | Kind::Semicolon)
}

pub fn shape(text: &str, tokens: &[Token]) -> Shape {
    let is_imaginary = |index: usize| {
        index > 0
            && tokens[index].text(text) == "j"
            && tokens[index].gap == Gap::None
            && tokens[index - 1].kind == Kind::Number
    };
    let has_letters = tokens.iter().enumerate().any(|(index, token)| {
        token.kind == Kind::Word && !words::is_numeric(token.text(text)) && !is_imaginary(index)
    });
    let is_statement =
        |token: &Token| token.kind.is_logical() || token.kind == Kind::Open(Bracket::System);
    if has_letters && bracketed(tokens).is_none() || tokens.iter().any(is_statement) {
        return Shape::Expression;
    }
    let inner = without_brackets(tokens);
    let divides = |index: usize| {
        if has_letters {
            is_separator(&inner[index]) && !commas::is_tight(text, inner, index)
        } else {
            is_separator(&inner[index])
                || is_spaced_apart(inner, index)
                || index > 0 && inner[index].gap == Gap::Tab
        }
    };
    if top_level(inner).any(divides) {
        Shape::List
    } else {
        Shape::Expression
    }
}

/// The brackets and separators of a list say only where its items are.
pub fn record_punctuation(tokens: &[Token], record: &mut Record) {
    for token in tokens.iter().filter(|token| token.kind.is_punctuation()) {
        record.set_aside(token.span, Rule::Punctuation);
    }
}

/// The items, with a comma between each two.
pub fn separate_items(text: &str, all: &[Token]) -> Result<Vec<Token>, ParseError> {
    let inner = without_brackets(all);
    let bare = inner.len() == all.len();
    let inner = match inner {
        [rest @ .., last] if is_separator(last) => rest,
        _ => inner,
    };
    if !bare {
        refuse_matrix(text, all, inner)?;
    }
    let tokens = with_decimal_commas(text, inner, bare)?;
    commas::refuse_thousands(text, &tokens)?;
    refuse_bracketed_items(&tokens, bare)?;
    refuse_doubtful_items(text, &tokens, bare)?;

    // The weakest white space that separates items is set by the strongest separator in use.
    let top: Vec<Token> = top_level(&tokens).map(|index| tokens[index]).collect();
    let is_punctuated = top.iter().any(is_separator);
    let has_cells = top
        .iter()
        .skip(1)
        .any(|token| matches!(token.gap, Gap::Tab | Gap::Tabs));
    let starts_item = |&index: &usize| match tokens[index].gap {
        Gap::Line if is_punctuated => is_spaced_apart(&tokens, index),
        _ if is_punctuated || index == 0 => false,
        Gap::Tab | Gap::Tabs | Gap::Line => !matches!(tokens[index].kind, Kind::Close(_)),
        _ => !has_cells && is_spaced_apart(&tokens, index),
    };
    let mut starts = top_level(&tokens).filter(starts_item).peekable();
    refuse_blank_line(text, &top)?;
    let mut items = Vec::with_capacity(tokens.len());
    let mut has_rows = false;
    let mut has_columns = false;
    for (index, &token) in tokens.iter().enumerate() {
        let comma = Token {
            kind: Kind::Comma,
            ..token
        };
        if starts.peek() == Some(&index) {
            starts.next();
            if token.gap == Gap::Tabs {
                return Err(Cause::EmptyCell.at(token.span));
            }
            if token.gap == Gap::Line {
                has_rows = true;
            } else {
                has_columns = true;
            }
            items.push(comma);
        }
        items.push(if is_separator(&token) { comma } else { token });
    }
    if bare && has_rows && (has_columns || is_punctuated) {
        Err(Cause::Table.at(span_of(all)))
    } else {
        Ok(items)
    }
}

/// A blank line in a column is an empty cell, or parts two lists, unless every line has one.
fn refuse_blank_line(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let breaks = || {
        tokens
            .windows(2)
            .filter(|pair| pair[1].gap == Gap::Line && !is_separator(&pair[0]))
    };
    let is_blank = |pair: &&[Token]| {
        has_blank_line(&text[pair[0].span.end as usize..pair[1].span.start as usize])
    };
    let is_double_spaced = breaks().count() > 1 && breaks().all(|pair| is_blank(&pair));
    match breaks().find(is_blank) {
        Some(pair) if !is_double_spaced => Err(Cause::BlankLine.at(pair[1].span)),
        _ => Ok(()),
    }
}

/// Whether these tokens hold more than one item.
pub fn is_several(tokens: &[Token]) -> bool {
    top_level(tokens).any(|index| is_separator(&tokens[index]) || is_spaced_apart(tokens, index))
}

/// NumPy breaks a long list at 75 columns, so rows this wide may be one list.
const WRAPPED_WIDTH: usize = 55;

/// Refuses rows of several items each: in brackets of their own, between semicolons, or on lines of
/// equal length.
fn refuse_matrix(text: &str, all: &[Token], inner: &[Token]) -> Result<(), ParseError> {
    let top: Vec<usize> = top_level(inner).collect();
    let is_nested = top.windows(2).any(|pair| {
        let is_argument = pair[0] > 0 && inner[pair[0] - 1].kind == Kind::Word;
        !is_argument && bracketed(&inner[pair[0]..=pair[1]]).is_some_and(is_several)
    });
    let has_semicolons = top
        .iter()
        .any(|&index| inner[index].kind == Kind::Semicolon);
    let rows: Vec<&[Token]> = if has_semicolons {
        inner.split(|token| token.kind == Kind::Semicolon).collect()
    } else {
        inner
            .chunk_by(|last, next| next.gap != Gap::Line || last.kind == Kind::Comma)
            .collect()
    };
    let width = |row: &[Token]| {
        top_level(row)
            .filter(|&i| is_separator(&row[i]) || is_spaced_apart(row, i))
            .count()
    };
    let is_wrapped =
        !has_semicolons && span_of(rows.first().unwrap_or(&inner)).range().len() > WRAPPED_WIDTH;
    let is_grid = rows.len() > 1
        && !is_wrapped
        && rows
            .iter()
            .all(|row| width(row) == width(rows[0]) && is_several(row));
    if !is_nested && !is_grid {
        return Ok(());
    }
    let may_be_decimal =
        |row: &&[Token]| width(row) == 1 && (0..row.len()).any(|i| commas::is_tight(text, row, i));
    if is_nested || !rows.iter().all(may_be_decimal) {
        return Err(Cause::Matrix.at(span_of(all)));
    }
    if all[0].kind == Kind::Open(Bracket::Square) {
        return Err(Cause::MatrixOrDecimals.at(span_of(all)));
    }
    Ok(())
}

/// Refuses NumPy's masked `--`, a date, and the `2 -3` of `[1, 2 -3]`, which MATLAB takes for two
/// items and Python for one.
fn refuse_doubtful_items(text: &str, tokens: &[Token], bare: bool) -> Result<(), ParseError> {
    use Kind::*;
    let is_punctuated = top_level(tokens).any(|index| is_separator(&tokens[index]));
    for index in top_level(tokens) {
        let touching = 1 + tokens[index + 1..]
            .iter()
            .take(4)
            .take_while(|token| token.gap == Gap::None)
            .count();
        let run = &tokens[index..index + touching];
        let is_whole = |token: &Token| token.text(text).bytes().all(|byte| byte.is_ascii_digit());
        let (cause, length) = match run.iter().map(|token| token.kind).collect::<Vec<_>>()[..] {
            [Minus, Minus] | [Minus, Minus, Comma | Semicolon, ..] => (Cause::Masked, 2),
            [Number, Minus, Number, Minus, Number] | [Number, Divide, Number, Divide, Number]
                if bare && run.iter().step_by(2).all(is_whole) =>
            {
                (Cause::Date, 5)
            }
            [Plus | Minus, ..]
                if is_punctuated && run[0].gap != Gap::Line && is_spaced_apart(tokens, index) =>
            {
                (Cause::DoubtfulSign, 1)
            }
            _ => continue,
        };
        return Err(cause.at(span_of(&run[..length])));
    }
    Ok(())
}

/// Refuses Python's `[-10]+[3]*4`, whose square brackets do not merely group.
pub fn refuse_arithmetic(tokens: &[Token]) -> Result<(), ParseError> {
    if tokens.iter().any(|token| token.kind == Kind::Word) {
        return Ok(());
    }
    let top: Vec<usize> = top_level(tokens).collect();
    let is_list = |pair: &[usize]| {
        let group = &tokens[pair[0]..=pair[1]];
        if group[0].kind != Kind::Open(Bracket::Square) {
            return false;
        }
        let Some(inner) = bracketed(group) else {
            return false;
        };
        let unsigned = inner.iter().skip_while(|token| token.kind == Kind::Minus);
        unsigned.count() == 1 || is_several(inner)
    };
    let is_operator = |&index: &usize| {
        matches!(
            tokens[index].kind,
            Kind::Plus | Kind::Minus | Kind::Times | Kind::Divide
        )
    };
    if top.iter().any(is_operator) && top.windows(2).any(is_list) {
        return Err(Cause::ListArithmetic.at(span_of(tokens)));
    }
    Ok(())
}

/// `(2.5)` in a spreadsheet is −2.5, and R starts each row with `[1]`.
pub fn refuse_bracketed_items(tokens: &[Token], bare: bool) -> Result<(), ParseError> {
    let is_call = |index: usize| {
        index > 0
            && matches!(
                tokens[index - 1].kind,
                Kind::Word | Kind::Caret | Kind::Divide | Kind::Times
            )
    };
    if !bare {
        return Ok(());
    }
    for index in top_level(tokens).filter(|&index| !is_call(index)) {
        let Some(group) = alone_in_brackets(tokens, index, |kind| kind == Kind::Number) else {
            continue;
        };
        if group[0].kind == Kind::Open(Bracket::Round) {
            return Err(Cause::AccountingBrackets.at(span_of(group)));
        } else if group[0].span == tokens[0].span
            && tokens.get(3).is_some_and(|next| next.gap == Gap::Space)
        {
            return Err(Cause::Numbering.at(span_of(group)));
        }
    }
    Ok(())
}

/// Commas are decimal if something else separates the items and every comma sits inside a number.
fn with_decimal_commas(text: &str, tokens: &[Token], bare: bool) -> Result<Vec<Token>, ParseError> {
    let (tight, loose): (Vec<usize>, Vec<usize>) = top_level(tokens)
        .filter(|&index| tokens[index].kind == Kind::Comma)
        .partition(|&index| commas::is_tight(text, tokens, index));
    let Some(&first) = tight.first() else {
        return Ok(tokens.to_vec());
    };
    let in_a_row = tight.windows(2).any(|pair| pair[1] == pair[0] + 2);
    let otherwise_separated =
        top_level(tokens).any(|i| tokens[i].kind == Kind::Semicolon || is_spaced_apart(tokens, i));
    if otherwise_separated && loose.is_empty() && !in_a_row {
        return commas::join(text, tokens.to_vec(), |_| true);
    }
    // 1,5 alone and [1,5, 2,5] may be decimals, and no item starts with a 0 as in 1,000.
    let spaced_loose = !loose.is_empty()
        && loose
            .iter()
            .all(|&i| tokens.get(i + 1).is_some_and(|next| next.gap > Gap::None));
    let alternating =
        !in_a_row && tight.len() == loose.len() + 1 && (spaced_loose || bare && loose.is_empty());
    let padded = tight.iter().find(|&&index| {
        matches!(
            tokens[index + 1].text(text).as_bytes(),
            [b'0', b'0'..=b'9', ..]
        )
    });
    if let Some(&index) = padded {
        return Err(Cause::AmbiguousComma.at(tokens[index].span));
    }
    if alternating {
        return Err(Cause::AmbiguousComma.at(tokens[first].span));
    }
    Ok(tokens.to_vec())
}
