//! The names that a word stands for: single letters, each perhaps with a subscript.

use super::token::{Kind, Token};
use super::words::{self};
use crate::notation::greek;
use crate::polynomial::Name;

/// A word as its letters, and the digits or subscript after them.
pub fn split(word: &str) -> (&str, &str) {
    let length = word
        .find(|c: char| c == '_' || c.is_ascii_digit())
        .unwrap_or(word.len());
    let (letters, suffix) = word.split_at(length);
    (letters.trim_end(), suffix)
}

pub fn single_letter(letters: &str) -> Option<char> {
    let mut chars = letters.chars();
    if let Some(only) = chars.next()
        && chars.next().is_none()
        && (only.is_ascii_alphabetic() || greek::name(only).is_some())
    {
        return Some(only);
    }
    if let Some(letter) = greek::letter(letters.trim_start_matches('\\')) {
        return Some(letter);
    }
    // Mathematica writes λ as \[Lambda].
    let name = letters.strip_prefix("\\[")?.strip_suffix(']')?;
    greek::letter(&name.to_lowercase())
}

pub fn subscript(suffix: &str) -> Option<&str> {
    let inside = suffix
        .trim_start_matches('_')
        .trim_start_matches('{')
        .trim_end_matches('}');
    let delimited = suffix.ends_with('}')
        || inside.len() == 1
        || inside.bytes().all(|byte| byte.is_ascii_digit());
    let valid = inside.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && inside.is_empty() == suffix.is_empty();
    let is_subscript = delimited && valid && inside.len() <= 20;
    is_subscript.then_some(inside)
}

/// The name that a word is, if it is just one.
pub fn single_name(word: &str) -> Option<Name> {
    let (letters, suffix) = split(word);
    Some(Name::new(single_letter(letters)?, subscript(suffix)?))
}

/// The names that the words among these tokens may stand for.
pub fn names_among(text: &str, tokens: &[Token]) -> impl Iterator<Item = Name> {
    tokens
        .iter()
        .filter(|token| token.kind == Kind::Word)
        .flat_map(|token| names_in(token.text(text)))
}

fn names_in(word: &str) -> Vec<Name> {
    if words::function(word).is_some() {
        return Vec::new();
    }
    if let Some(name) = single_name(word) {
        return vec![name];
    }
    let (run, suffix) = split(word);
    let last_subscript = subscript(suffix).unwrap_or_default();
    let mut names = Vec::new();
    for (at, letter) in run.char_indices() {
        let is_last = at + 1 == run.len();
        names.push(Name::new(letter, if is_last { last_subscript } else { "" }));
    }
    names
}
