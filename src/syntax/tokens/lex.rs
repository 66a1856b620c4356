//! Cutting normalised text into tokens, past clutter and LaTeX's layout commands.

use super::environment::Environment;
use super::lengths::{
    first_factor, identifier_length, number_length, starts_with_digit, word_length,
};
use super::logic::Surroundings;
use super::scanned::{Piece, Scanned, refusal, set_aside, space, token, typesetting};
use super::token::{Bracket, Gap, Kind, Token};
use super::{calls, clutter, latex};
use crate::notation::greek;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::record::{Record, Rule};
use crate::syntax::span::Span;
use crate::syntax::text::{lines::length_while, normalise::VULGAR};

/// Later stages look for the partner of each bracket, which takes time in proportion to the depth.
/// This leaves room for wrappers, which come off before the parser holds a formula to its limit.
const MOST_OPEN_BRACKETS: usize = 2 * limits::NESTING;

/// Module names that may come before a function.
const MODULES: [&str; 11] = [
    "np.",
    "numpy.",
    "npf.",
    "sp.",
    "sympy.",
    "sym.",
    "polynomial.",
    "fractions.",
    "decimal.",
    "math.",
    "Math.",
];

/// The tokens in one part of the text.
pub fn lex(text: &str, part: Span, record: &mut Record) -> Result<Vec<Token>, ParseError> {
    let text = &text[..part.end as usize];
    let mut tokens = Vec::<Token>::new();
    let mut position = part.start as usize;
    let mut gap = Gap::Line;
    let mut depth = 0usize;
    let mut surroundings = Surroundings::of(text);
    let mut environment = Environment::None;
    while let Some(c) = text[position..].chars().next() {
        let rest = &text[position..];
        let touching = if gap == Gap::None {
            tokens.last().map(|token| token.kind)
        } else {
            None
        };
        // Within a line these characters start no clutter, matrix or logic, and they make up most
        // of a long input.
        let is_plain =
            gap != Gap::Line && matches!(c, '0'..='9' | '+' | '*' | '^' | ' ' | 'p'..='z');
        let Scanned { length, piece } = if is_plain {
            scan(rest, c, touching)
        } else if let Some(found) = clutter::find(text, position, gap, &tokens) {
            set_aside(found.length, found.rule)
        } else if rest.starts_with("...") {
            dots(rest, gap, tokens.last())
        } else if let Some(mark) = environment.take_mark(rest) {
            token(mark.length, mark.kind)
        } else if let Some(found) = surroundings.scan(text, position, tokens.last(), gap) {
            found
        } else {
            scan(rest, c, touching)
        };
        let span = Span::new(position, position + length);
        match piece {
            Ok(Piece::Token(kind)) => {
                match kind {
                    Kind::Open(_) if depth == MOST_OPEN_BRACKETS => {
                        return Err(Cause::TooDeep.at(span));
                    }
                    Kind::Open(_) => depth += 1,
                    Kind::Close(_) => depth = depth.saturating_sub(1),
                    _ => {}
                }
                surroundings.pass(kind, gap);
                tokens.push(Token { kind, gap, span });
                gap = Gap::None;
            }
            Ok(Piece::Space(Gap::Tab)) if gap == Gap::Tab => gap = Gap::Tabs,
            Ok(Piece::Space(space)) => gap = gap.max(space),
            Ok(Piece::SetAside(rule, space)) => {
                record.set_aside(span, rule);
                gap = gap.max(space);
            }
            Err(cause) => {
                // What is strange inside a foreign call is not the cause.
                calls::refuse_unknown_around(text, &tokens)?;
                return Err(cause.at(span));
            }
        }
        position += length;
        if tokens.len() % 65_536 == 65_535 {
            crate::task::checkpoint();
        }
    }
    Ok(tokens)
}

/// MATLAB continues a line with three dots at its end. Anywhere else they stand for terms left out.
fn dots(rest: &str, gap: Gap, before: Option<&Token>) -> Scanned {
    let length = 3 + length_while(&rest[3..], char::is_whitespace);
    let after = &rest[length..];
    let is_between_operators = before.is_some_and(|before| {
        matches!(before.kind, Kind::Plus | Kind::Minus) && after.starts_with(['+', '-'])
            || before.kind == Kind::Comma && after.starts_with(',')
    });
    let ends_line = gap != Gap::Line && rest[..length].contains(['\n', '\r']);
    if ends_line && !after.is_empty() && !is_between_operators {
        typesetting(length, Gap::Space)
    } else {
        refusal(3, Cause::Ellipsis)
    }
}

/// The length and meaning of what starts `rest`. `touching` is the token just before, if no space
/// intervenes.
fn scan(rest: &str, c: char, touching: Option<Kind>) -> Scanned {
    let after = &rest[c.len_utf8()..];
    let block_comment = |end: &str| match rest[2..].find(end) {
        Some(inside) => set_aside(inside + 4, Rule::Comment),
        None => refusal(2, Cause::Unclosed),
    };
    match c {
        '0'..='9' => token(number_length(rest), Kind::Number),
        '+' => token(1, Kind::Plus),
        '-' if after.starts_with('>') => token(2, Kind::Arrow),
        '-' => token(1, Kind::Minus),
        '*' if after.starts_with('*') => token(2, Kind::Caret),
        '*' => token(1, Kind::Times),
        '^' => token(1, Kind::Caret),
        '\n' | '\r' | '\x0c' => space(Gap::Line),
        '\t' => space(Gap::Tab),
        ' ' | '\x0b' => space(Gap::Space),
        // Where ~ and & are operators, the logic has taken them already.
        '~' | '&' | '$' | '`' => typesetting(1, Gap::Space),
        '_' => refusal(1, Cause::StraySubscript),
        // Julia writes fractions as 1//2.
        '/' if touching == Some(Kind::Number)
            && after.strip_prefix('/').is_some_and(starts_with_digit) =>
        {
            token(2, Kind::Divide)
        }
        '/' if after.starts_with('*') => block_comment("*/"),
        '/' => token(1, Kind::Divide),
        '(' if after.starts_with('*') => block_comment("*)"),
        '{' if after.starts_with(",}") => token(3, Kind::Comma),
        '{' if after.starts_with('}') => typesetting(2, Gap::None),
        '(' => token(1, Kind::Open(Bracket::Round)),
        '[' => token(1, Kind::Open(Bracket::Square)),
        '{' => token(1, Kind::Open(Bracket::Curly)),
        ')' => token(1, Kind::Close(Bracket::Round)),
        ']' => token(1, Kind::Close(Bracket::Square)),
        '}' => token(1, Kind::Close(Bracket::Curly)),
        '…' | '⋯' | '⋮' => refusal(c.len_utf8(), Cause::Ellipsis),
        '.' if starts_with_digit(after) => token(number_length(rest), Kind::Number),
        '.' if after.starts_with(['^', '*', '/', '\'']) => typesetting(1, Gap::None),
        '.' => token(1, Kind::Stop),
        ',' => token(1, Kind::Comma),
        ';' => token(1, Kind::Semicolon),
        ':' if after.starts_with('=') => token(2, Kind::Define),
        ':' => token(1, Kind::Colon),
        '=' if after.starts_with('=') => token(2, Kind::Equals),
        '=' => token(1, Kind::Equals),
        '\'' | '"' => token(1, Kind::Quote),
        '@' => token(1, Kind::At),
        VULGAR => token(c.len_utf8(), Kind::Vulgar),

        '√' => token(c.len_utf8(), Kind::Radical(2)),
        '∛' => token(c.len_utf8(), Kind::Radical(3)),
        '∜' => token(c.len_utf8(), Kind::Radical(4)),
        'π' | '∞' => token(c.len_utf8(), Kind::Word),
        '\\' => latex::command(rest),
        _ if c.is_ascii_alphabetic() => word(rest),
        _ if greek::name(c).is_some() => token(word_length(rest, c.len_utf8()), Kind::Word),
        _ => refusal(c.len_utf8(), Cause::Character(c)),
    }
}

/// Scans a text that starts with a Latin letter.
fn word(text: &str) -> Scanned {
    if let Some(module) = MODULES.iter().find(|module| text.starts_with(*module))
        && text[module.len()..].starts_with(char::is_alphabetic)
    {
        return typesetting(module.len(), Gap::None);
    }
    let (letters, after) = text.split_at(length_while(text, |c| c.is_ascii_alphabetic()));
    if letters == "sqrt" && starts_with_digit(after.trim_start_matches(' ')) {
        return token(letters.len(), Kind::Radical(2));
    }
    let length = first_factor(letters)
        .or_else(|| identifier_length(text))
        .unwrap_or_else(|| word_length(text, letters.len()));
    token(length, Kind::Word)
}
