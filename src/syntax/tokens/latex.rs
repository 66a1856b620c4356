//! Scanning LaTeX's commands.

use super::lengths::word_length;
use super::logic::{self};
use super::scanned::{Scanned, refusal, set_aside, token, typesetting};
use super::token::{Bracket, Gap, Kind};
use super::words;
use crate::notation::{abridged, greek};
use crate::syntax::error::Cause;
use crate::syntax::record::Rule;
use crate::syntax::text::lines::length_while;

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

/// Scans a text that starts with a backslash.
pub fn command(text: &str) -> Scanned {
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
