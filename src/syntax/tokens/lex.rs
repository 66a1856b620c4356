//! Cutting normalised text into tokens, past clutter and LaTeX's layout commands.

use super::environment::Environment;
use super::logic::{self, Surroundings};
use super::token::{Bracket, Gap, Kind, Token};
use super::{calls, clutter};
use crate::notation::{greek, leading_bytes};
use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::record::{Record, Rule};
use crate::syntax::text::{lines::length_while, normalise::VULGAR};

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

#[rustfmt::skip]
const LAYOUT: [&str; 24] = [
    "left", "right", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "Bigl", "Bigr", "biggl", "biggr", "Biggl",
    "Biggr", "displaystyle", "textstyle", "nonumber", "notag", "mathrm", "mathit", "mathbf", "operatorname", "text",
    "boxed",
];
const SPACES: [&str; 7] = [
    "quad",
    "qquad",
    "enspace",
    "thinspace",
    "medspace",
    "thickspace",
    "negthinspace",
];
const WITH_IGNORED_ARGUMENT: [&str; 6] = ["begin", "end", "label", "tag", "hspace", "phantom"];

/// What the start of the remaining text is.
enum Piece {
    Token(Kind),
    Space(Gap),
    /// It leaves this much of a gap.
    SetAside(Rule, Gap),
}

fn typesetting(gap: Gap) -> Piece {
    Piece::SetAside(Rule::Typesetting, gap)
}

/// The tokens in one part of the text.
pub fn lex(text: &str, part: Span, record: &mut Record) -> Result<Vec<Token>, ParseError> {
    let text = &text[..part.end as usize];
    let mut tokens = Vec::<Token>::new();
    let mut position = part.start as usize;
    let mut gap = Gap::Line;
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
        let unusual = || match clutter::find(text, position, gap, &tokens) {
            Some(found) => Some((found.length, Ok(Piece::SetAside(found.rule, Gap::Space)))),
            None if rest.starts_with("...") => Some(dots(rest, gap, tokens.last())),
            None => environment
                .mark(rest)
                .map(|mark| (mark.length, Ok(mark.kind)))
                .or_else(|| surroundings.token(text, position, tokens.last(), gap))
                .map(|(length, kind)| (length, kind.map(Piece::Token))),
        };
        let (length, piece) = (!is_plain)
            .then(unusual)
            .flatten()
            .unwrap_or_else(|| piece(rest, c, touching));
        let span = Span::new(position, position + length);
        match piece {
            Ok(Piece::Token(kind)) => {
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
fn dots(rest: &str, gap: Gap, before: Option<&Token>) -> (usize, Result<Piece, Cause>) {
    let length = 3 + length_while(&rest[3..], char::is_whitespace);
    let after = &rest[length..];
    let is_between_operators = before.is_some_and(|before| {
        matches!(before.kind, Kind::Plus | Kind::Minus) && after.starts_with(['+', '-'])
            || before.kind == Kind::Comma && after.starts_with(',')
    });
    match gap != Gap::Line
        && rest[..length].contains(['\n', '\r'])
        && !after.is_empty()
        && !is_between_operators
    {
        true => (length, Ok(typesetting(Gap::Space))),
        false => (3, Err(Cause::Ellipsis)),
    }
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

/// The length and meaning of what starts `rest`. `touching` is the token just before, if no space intervenes.
fn piece(rest: &str, c: char, touching: Option<Kind>) -> (usize, Result<Piece, Cause>) {
    let token = |length, kind| (length, Ok(Piece::Token(kind)));
    let skip = |length, gap| (length, Ok(typesetting(gap)));
    let after = &rest[c.len_utf8()..];
    let block_comment = |end: &str| match rest[2..].find(end) {
        Some(inside) => (inside + 4, Ok(Piece::SetAside(Rule::Comment, Gap::Space))),
        None => (2, Err(Cause::Unclosed)),
    };
    match c {
        '0'..='9' => token(number_length(rest), Kind::Number),
        '+' => token(1, Kind::Plus),
        '-' if after.starts_with('>') => token(2, Kind::Arrow),
        '-' => token(1, Kind::Minus),
        '*' if after.starts_with('*') => token(2, Kind::Caret),
        '*' => token(1, Kind::Times),
        '^' => token(1, Kind::Caret),
        '\n' | '\r' | '\x0c' => (1, Ok(Piece::Space(Gap::Line))),
        '\t' => (1, Ok(Piece::Space(Gap::Tab))),
        ' ' | '\x0b' => (1, Ok(Piece::Space(Gap::Space))),
        // Where ~ and & are operators, the logic has taken them already.
        '~' | '&' | '$' | '`' => skip(1, Gap::Space),
        '_' => (1, Err(Cause::StraySubscript)),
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
        '{' if after.starts_with('}') => skip(2, Gap::None),
        '(' => token(1, Kind::Open(Bracket::Round)),
        '[' => token(1, Kind::Open(Bracket::Square)),
        '{' => token(1, Kind::Open(Bracket::Curly)),
        ')' => token(1, Kind::Close(Bracket::Round)),
        ']' => token(1, Kind::Close(Bracket::Square)),
        '}' => token(1, Kind::Close(Bracket::Curly)),
        '…' | '⋯' | '⋮' => (c.len_utf8(), Err(Cause::Ellipsis)),
        '.' if starts_with_digit(after) => token(number_length(rest), Kind::Number),
        '.' if after.starts_with(['^', '*', '/', '\'']) => skip(1, Gap::None),
        '.' => token(1, Kind::Stop),
        ',' => token(1, Kind::Comma),
        ';' => token(1, Kind::Semicolon),
        ':' if after.starts_with('=') => token(2, Kind::Define),
        ':' => token(1, Kind::Colon),
        '=' => token(1 + usize::from(after.starts_with('=')), Kind::Equals),
        '\'' | '"' => token(1, Kind::Quote),
        '@' => token(1, Kind::At),
        VULGAR => token(c.len_utf8(), Kind::Vulgar),

        '√' | '∛' | '∜' => token(
            c.len_utf8(),
            Kind::Radical(2 + (c as u32 - '√' as u32) as u8),
        ),
        'π' | '∞' => token(c.len_utf8(), Kind::Word),
        '\\' => command(rest),
        _ if c.is_ascii_alphabetic() => {
            match MODULES.iter().find(|module| rest.starts_with(*module)) {
                Some(module) if rest[module.len()..].starts_with(char::is_alphabetic) => {
                    skip(module.len(), Gap::None)
                }
                _ => {
                    let (letters, after) =
                        rest.split_at(length_while(rest, |c| c.is_ascii_alphabetic()));
                    match (letters, first_factor(letters)) {
                        ("sqrt", _) if starts_with_digit(after.trim_start_matches(' ')) => {
                            token(4, Kind::Radical(2))
                        }
                        (_, Some(length)) => token(length, Kind::Word),
                        _ => token(
                            identifier_length(rest)
                                .unwrap_or_else(|| word_length(rest, letters.len())),
                            Kind::Word,
                        ),
                    }
                }
            }
        }
        _ if greek::name(c).is_some() => token(word_length(rest, c.len_utf8()), Kind::Word),
        _ => (c.len_utf8(), Err(Cause::Character(c))),
    }
}

/// The length of the first of two things that are written as one word, as in `2pix`, `ex` and `xsqrt(2)`.
fn first_factor(letters: &str) -> Option<usize> {
    match letters.as_bytes() {
        [b'p', b'i', b'x' | b'y' | b'z' | b'r' | b't'] | b"pisqrt" => Some(2),
        [b'x' | b'y' | b'z' | b'r' | b't', b'p', b'i']
        | b"ex"
        | b"xe"
        | [_, b's', b'q', b'r', b't'] => (letters != "isqrt").then_some(1),
        _ => None,
    }
}

fn leading_digits(text: &str) -> usize {
    leading_bytes(text, u8::is_ascii_digit)
}

/// Digits, a point, and any system's exponent: `1e-3`, `1.5 E-30`, `1.0D+00`, `1.6*^-19`, ``1.5`20``.
fn number_length(text: &str) -> usize {
    let digits = |from: usize| {
        let mut end = from + leading_digits(&text[from..]);
        while end > from
            && text[end..]
                .strip_prefix('_')
                .is_some_and(|group| length_while(group, |c| c.is_ascii_digit()) == 3)
        {
            end += 1 + leading_digits(&text[end + 1..]);
        }
        end
    };
    let mut end = digits(0);
    if !matches!(
        text.as_bytes()[end..],
        [b'.' | b'`' | b'e' | b'E', ..] | [b'*', b'^', ..]
    ) {
        return end;
    }
    let has_point = text[end..].starts_with('.') && !text[end..].starts_with("..");
    if has_point {
        end = digits(end + 1);
    }
    if text[end..].starts_with('`') {
        end += length_while(&text[end..], |c| c == '`' || c == '.' || c.is_ascii_digit());
    }
    let markers: &[&str] = if has_point {
        &["e", "E", "*^", " E", "D"]
    } else {
        &["e", "E", "*^"]
    };
    let fortran = has_point
        && matches!(
            text.as_bytes()[end..],
            [b'd', b'0'..=b'9', ..] | [b'd', b'+' | b'-', b'0', b'0'..=b'9', ..]
        );
    let marker = markers
        .iter()
        .find(|marker| text[end..].starts_with(*marker))
        .or(fortran.then_some(&"d"));
    let exponent = marker
        .map(|marker| end + marker.len())
        .map(|at| at + usize::from(text[at..].starts_with(['+', '-'])));
    exponent
        .filter(|&at| starts_with_digit(&text[at..]))
        .map_or(end, digits)
}

/// The length of a name from a program, such as `all_roots` or `poly2sym`, where it is called or
/// assigned to. Anywhere else its letters are a product, and its underscore starts a subscript.
fn identifier_length(text: &str) -> Option<usize> {
    let letters = length_while(text, |c| c.is_ascii_alphabetic());
    if letters < 2 {
        return None;
    }
    let length = length_while(text, |c| c.is_ascii_alphanumeric() || c == '_');
    let has_more_letters = text[letters..length].contains(|c: char| c.is_ascii_alphabetic());
    let is_name = text[length..]
        .trim_start_matches(' ')
        .starts_with(['(', '[', '=']);
    // In ab_1x(x + 1) and kx2y = 0 the pieces are too short to be words.
    let has_word = text[..length]
        .split(|c: char| !c.is_ascii_alphabetic())
        .any(|piece| piece.len() > 2);
    (has_more_letters && is_name && has_word).then_some(length)
}

/// Extends `letters` bytes of letters over the digits or the subscript after them.
fn word_length(text: &str, letters: usize) -> usize {
    let rest = &text[letters..];
    let Some(subscript) = rest.trim_start_matches(' ').strip_prefix('_') else {
        return letters + length_while(rest, |c| c.is_ascii_digit());
    };
    let inside = |text| length_while(text, |c| c.is_ascii_alphanumeric());
    let length = match subscript.strip_prefix('{') {
        Some(braced) if braced[inside(braced)..].starts_with('}') => inside(braced) + 2,
        _ if starts_with_digit(subscript) => length_while(subscript, |c| c.is_ascii_digit()),
        _ => length_while(subscript, |c| c.is_ascii_alphabetic()),
    };
    text.len() - subscript.len() + length
}

fn command(text: &str) -> (usize, Result<Piece, Cause>) {
    let name = &text[1..1 + length_while(&text[1..], |c| c.is_ascii_alphabetic())];
    let Some(symbol) = text[1..].chars().next() else {
        return (1, Ok(typesetting(Gap::Space)));
    };
    // Mathematica writes λ as \[Lambda].
    let bracketed = text
        .strip_prefix("\\[")
        .map(|rest| &rest[..length_while(rest, |c| c.is_ascii_alphabetic())]);
    if let Some(name) = bracketed.filter(|name| {
        text[2 + name.len()..].starts_with(']') && greek::letter(&name.to_lowercase()).is_some()
    }) {
        return (name.len() + 3, Ok(Piece::Token(Kind::Word)));
    }
    let mut length = 1 + name.len().max(symbol.len_utf8());
    if let Some(kind) = logic::command(name) {
        return (length, Ok(Piece::Token(kind)));
    }
    let piece = match name {
        "" => match symbol {
            '\\' => typesetting(Gap::Line),
            '(' | ')' | '[' | ']' | ',' | ';' | ':' | '!' | ' ' | '>' => typesetting(Gap::Space),
            '{' => Piece::Token(Kind::Open(Bracket::Curly)),
            '}' => Piece::Token(Kind::Close(Bracket::Curly)),
            _ => return (1, Err(Cause::Character('\\'))),
        },
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => Piece::Token(Kind::Frac),
        "sqrt" => match text[length..]
            .strip_prefix('[')
            .map(|rest| rest.split_once(']').map(|(index, _)| index))
        {
            None => Piece::Token(Kind::Radical(2)),
            Some(index) => {
                length += index.map_or(1, |index| index.len() + 2);
                let index = index
                    .and_then(|index| index.trim().parse::<u64>().ok())
                    .filter(|&index| index > 0);
                let Some(index) = index else {
                    return (length, Err(Cause::Expected("an index such as [3]")));
                };
                Piece::Token(Kind::Radical(index.min(u8::MAX.into()) as u8))
            }
        },
        "infty" => Piece::Token(Kind::Word),
        "over" => Piece::Token(Kind::Over),
        "cdot" | "times" | "ast" | "centerdot" | "bullet" => Piece::Token(Kind::Times),
        "div" => Piece::Token(Kind::Divide),
        "coloneqq" => Piece::Token(Kind::Define),
        "mapsto" | "to" => Piece::Token(Kind::Arrow),
        "lbrack" => Piece::Token(Kind::Open(Bracket::Square)),
        "rbrack" => Piece::Token(Kind::Close(Bracket::Square)),
        "lbrace" => Piece::Token(Kind::Open(Bracket::Curly)),
        "rbrace" => Piece::Token(Kind::Close(Bracket::Curly)),
        "dots" | "ldots" | "cdots" | "dotsb" | "vdots" => return (length, Err(Cause::Ellipsis)),
        _ if SPACES.contains(&name) => typesetting(Gap::Space),
        _ if LAYOUT.contains(&name) => {
            length +=
                usize::from(["left", "right"].contains(&name) && text[length..].starts_with('.'));
            typesetting(Gap::None)
        }
        _ if WITH_IGNORED_ARGUMENT.contains(&name) && text[length..].starts_with('{') => {
            let Some(close) = text.find('}') else {
                return (length + 1, Err(Cause::Unclosed));
            };
            length = close + 1;
            if name == "tag" {
                Piece::SetAside(Rule::Label, Gap::Space)
            } else {
                typesetting(Gap::Space)
            }
        }
        _ if greek::letter(name).is_some() => {
            return (word_length(text, length), Ok(Piece::Token(Kind::Word)));
        }
        _ => {
            let known =
                super::words::objection(name).filter(|cause| matches!(cause, Cause::Function(_)));
            return (
                length,
                Err(known.unwrap_or_else(|| Cause::Command(crate::notation::abridged(name, 30)))),
            );
        }
    };
    (length, Ok(piece))
}
