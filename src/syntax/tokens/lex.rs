//! Cutting normalised text into tokens, past clutter and LaTeX's layout commands.

use super::environment::Environment;
use super::logic::{self, Surroundings};
use super::scanned::{Piece, Scanned, refusal, set_aside, space, token, typesetting};
use super::token::{Bracket, Gap, Kind, Token};
use super::{calls, clutter, words};
use crate::notation::{abridged, greek, leading_bytes};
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
    "left",
    "right",
    "big",
    "Big",
    "bigg",
    "Bigg",
    "bigl",
    "bigr",
    "Bigl",
    "Bigr",
    "biggl",
    "biggr",
    "Biggl",
    "Biggr",
    "displaystyle",
    "textstyle",
    "nonumber",
    "notag",
    "mathrm",
    "mathit",
    "mathbf",
    "operatorname",
    "text",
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

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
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
        '\\' => command(rest),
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

/// The length of the first of two things that are written as one word, as in `2pix`, `ex` and
/// `xsqrt(2)`.
fn first_factor(letters: &str) -> Option<usize> {
    match letters.as_bytes() {
        [b'p', b'i', b'x' | b'y' | b'z' | b'r' | b't'] | b"pisqrt" => Some(2),
        b"isqrt" => None,
        [b'x' | b'y' | b'z' | b'r' | b't', b'p', b'i']
        | b"ex"
        | b"xe"
        | [_, b's', b'q', b'r', b't'] => Some(1),
        _ => None,
    }
}

fn leading_digits(text: &str) -> usize {
    leading_bytes(text, u8::is_ascii_digit)
}

/// The length of a numeral. It has digits, a point, and any system's exponent: `1e-3`, `1.5 E-30`,
/// `1.0D+00`, `1.6*^-19`, ``1.5`20``.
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
    let marker_length = match markers
        .iter()
        .find(|marker| text[end..].starts_with(*marker))
    {
        Some(marker) => marker.len(),
        None if fortran => 1,
        None => return end,
    };
    let mut exponent = end + marker_length;
    if text[exponent..].starts_with(['+', '-']) {
        exponent += 1;
    }
    if starts_with_digit(&text[exponent..]) {
        digits(exponent)
    } else {
        end
    }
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
    let is_identifier = has_more_letters && is_name && has_word;
    is_identifier.then_some(length)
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

/// Scans a text that starts with a backslash.
fn command(text: &str) -> Scanned {
    let Some(symbol) = text[1..].chars().next() else {
        return typesetting(1, Gap::Space);
    };
    // Mathematica writes λ as \[Lambda].
    if let Some(rest) = text.strip_prefix("\\[") {
        let (name, after) = rest.split_at(length_while(rest, |c| c.is_ascii_alphabetic()));
        if after.starts_with(']') && greek::letter(&name.to_lowercase()).is_some() {
            return token(name.len() + 3, Kind::Word);
        }
    }
    match symbol {
        '\\' => typesetting(2, Gap::Line),
        '(' | ')' | '[' | ']' | ',' | ';' | ':' | '!' | ' ' | '>' => typesetting(2, Gap::Space),
        '{' => token(2, Kind::Open(Bracket::Curly)),
        '}' => token(2, Kind::Close(Bracket::Curly)),
        _ if symbol.is_ascii_alphabetic() => named_command(text),
        _ => refusal(1, Cause::Character('\\')),
    }
}

fn named_command(text: &str) -> Scanned {
    let length = 1 + length_while(&text[1..], |c| c.is_ascii_alphabetic());
    let name = &text[1..length];
    let after = &text[length..];
    if let Some(kind) = logic::command(name) {
        return token(length, kind);
    }
    match name {
        "frac" | "dfrac" | "tfrac" | "cfrac" | "nicefrac" | "sfrac" => token(length, Kind::Frac),
        "sqrt" => radical(length, after),
        "infty" => token(length, Kind::Word),
        "over" => token(length, Kind::Over),
        "cdot" | "times" | "ast" | "centerdot" | "bullet" => token(length, Kind::Times),
        "div" => token(length, Kind::Divide),
        "coloneqq" => token(length, Kind::Define),
        "mapsto" | "to" => token(length, Kind::Arrow),
        "lbrack" => token(length, Kind::Open(Bracket::Square)),
        "rbrack" => token(length, Kind::Close(Bracket::Square)),
        "lbrace" => token(length, Kind::Open(Bracket::Curly)),
        "rbrace" => token(length, Kind::Close(Bracket::Curly)),
        "dots" | "ldots" | "cdots" | "dotsb" | "vdots" => refusal(length, Cause::Ellipsis),
        "left" | "right" if after.starts_with('.') => typesetting(length + 1, Gap::None),
        _ if SPACES.contains(&name) => typesetting(length, Gap::Space),
        _ if LAYOUT.contains(&name) => typesetting(length, Gap::None),
        _ if WITH_IGNORED_ARGUMENT.contains(&name) && after.starts_with('{') => {
            match text.find('}') {
                Some(close) if name == "tag" => set_aside(close + 1, Rule::Label),
                Some(close) => typesetting(close + 1, Gap::Space),
                None => refusal(length + 1, Cause::Unclosed),
            }
        }
        _ if greek::letter(name).is_some() => token(word_length(text, length), Kind::Word),
        _ => match words::objection(name) {
            Some(cause @ Cause::Function(_)) => refusal(length, cause),
            _ => refusal(length, Cause::Command(abridged(name, 30))),
        },
    }
}

/// Scans `\sqrt`, which is `length` bytes long, with any index at the start of `after`.
fn radical(length: usize, after: &str) -> Scanned {
    let Some(rest) = after.strip_prefix('[') else {
        return token(length, Kind::Radical(2));
    };
    let malformed = Cause::Expected("an index such as [3]");
    let Some((written, _)) = rest.split_once(']') else {
        return refusal(length + 1, malformed);
    };
    let length = length + written.len() + 2;
    match written.trim().parse::<u64>() {
        Ok(index) if index > 0 => {
            let index = u8::try_from(index).unwrap_or(u8::MAX);
            token(length, Kind::Radical(index))
        }
        _ => refusal(length, malformed),
    }
}
