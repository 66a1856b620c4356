//! Turning words into letters and functions.

use super::list::Shape;
use super::token::{Gap, Kind, Token};
use super::words::{self, Function};
use crate::notation::greek;
use crate::notation::vocabulary::LONG_WORD;
use crate::polynomial::Name;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::limits;

/// A word as its letters, and the digits or subscript after them.
fn split(word: &str) -> (&str, &str) {
    let (letters, suffix) = word.split_at(word.find(|c: char| c == '_' || c.is_ascii_digit()).unwrap_or(word.len()));
    (letters.trim_end(), suffix)
}

fn single_letter(letters: &str) -> Option<char> {
    let mut chars = letters.chars();
    let only =
        chars.next().filter(|&c| chars.next().is_none() && (c.is_ascii_alphabetic() || greek::name(c).is_some()));
    let bracketed = || greek::letter(&letters.strip_prefix("\\[")?.strip_suffix(']')?.to_lowercase());
    only.or_else(|| greek::letter(letters.trim_start_matches('\\'))).or_else(bracketed)
}

fn subscript(suffix: &str) -> Option<&str> {
    let inside = suffix.trim_start_matches('_').trim_start_matches('{').trim_end_matches('}');
    let delimited = suffix.ends_with('}') || inside.len() == 1 || inside.bytes().all(|byte| byte.is_ascii_digit());
    let valid = inside.bytes().all(|byte| byte.is_ascii_alphanumeric()) && inside.is_empty() == suffix.is_empty();
    (delimited && valid && inside.len() <= 20).then_some(inside)
}

/// The name that a word is, if it is just one.
pub fn single_name(word: &str) -> Option<Name> {
    let (letters, suffix) = split(word);
    Some(Name::new(single_letter(letters)?, subscript(suffix)?))
}

pub struct Occurrence {
    pub name: Name,
    pub span: Span,
    /// As in x3, with no underscore.
    glued: bool,
}

/// Each name once, in order of first appearance.
#[derive(Default)]
struct Seen(Vec<Occurrence>);

impl Seen {
    fn index(&mut self, letter: char, suffix: &str, span: Span) -> Result<u8, ParseError> {
        let subscript = subscript(suffix).ok_or_else(|| Cause::Subscript.at(span))?;
        let same = |seen: &Occurrence| seen.name.letter() == letter && seen.name.subscript() == subscript;
        if let Some(index) = self.0.iter().position(same) {
            return Ok(index as u8);
        }
        let glued = suffix.starts_with(|c: char| c.is_ascii_digit());
        self.0.push(Occurrence { name: Name::new(letter, subscript), span, glued });
        if self.0.len() > limits::PARAMETERS + 1 {
            return Err(self.lost_exponent(false).unwrap_or_else(|| Cause::TooManyLetters.at(span)));
        }
        Ok(self.0.len() as u8 - 1)
    }

    /// x1 is a name only if x does not occur too, and nothing suggests that exponents were lost.
    fn lost_exponent(&self, has_powers: bool) -> Option<ParseError> {
        let is_bare = |letter| self.0.iter().any(|seen| seen.name == Name::new(letter, ""));
        let suspect =
            self.0.iter().filter(|seen| seen.glued).find(|seen| {
                is_bare(seen.name.letter()) || !has_powers && !["0", "1"].contains(&seen.name.subscript())
            })?;
        let cause = Cause::LostExponent { letter: suspect.name.letter(), digits: suspect.name.subscript().to_owned() };
        Some(cause.at(suspect.span))
    }

    fn expand(
        &mut self,
        text: &str,
        token: Token,
        after: &[Token],
        resolved: &mut Vec<Token>,
    ) -> Result<(), ParseError> {
        let word = token.text(text);
        let is_same = |seen: &Occurrence| word.len() == 1 && word != "S" && &text[seen.span.range()] == word;
        if let Some(index) = self.0.iter().position(is_same) {
            resolved.push(Token { kind: Kind::Letter(index as u8), ..token });
            return Ok(());
        }
        if let Some(constant) = words::constant(word) {
            resolved.push(Token { kind: Kind::Constant(constant), ..token });
            return Ok(());
        }
        let (letters, suffix) = split(word);
        let following: Vec<Kind> =
            if word.len() > 1 || word == "S" { after.iter().take(3).map(|t| t.kind).collect() } else { Vec::new() };
        let function = match following.as_slice() {
            // SymPy's S(1)/2.
            [Kind::Open(_), Kind::Number, Kind::Close(_)] if word == "S" => Some(Function::Same),
            [Kind::Open(_), ..] => words::function(word),
            _ => None,
        };
        if let Some(function) = function {
            resolved.push(Token { kind: Kind::Function(function), ..token });
            return Ok(());
        }
        if let Some(letter) = single_letter(letters).filter(|letter| !letter.is_ascii()) {
            if letter == 'π' {
                return Err(Cause::ConstantAsName('π').at(token.span));
            }
            resolved.push(Token { kind: Kind::Letter(self.index(letter, suffix, token.span)?), ..token });
            return Ok(());
        }
        if word.len() > 2 && words::function(word).is_some() {
            return Err(Cause::Arguments("this function needs its arguments in brackets").at(token.span));
        }
        if let Some(cause) = words::objection(letters) {
            return Err(cause.at(token.span));
        }
        for (offset, letter) in letters.char_indices() {
            let suffix = if offset + 1 == letters.len() { suffix } else { "" };
            let start = token.span.start as usize + offset;
            let (span, gap) = (
                Span::new(start, if suffix.is_empty() { start + 1 } else { token.span.end as usize }),
                if offset == 0 { token.gap } else { Gap::None },
            );
            resolved.push(Token { kind: Kind::Letter(self.index(letter, suffix, span)?), gap, span });
        }
        Ok(())
    }
}

/// Replaces each word by a function, or by letters that are numbered as they first appear.
pub fn resolve(text: &str, tokens: &mut Vec<Token>, shape: Shape) -> Result<Vec<Occurrence>, ParseError> {
    // A long input has no room for a second copy, so the tokens move up by as many places as words can need.
    let spare = |token: &Token| match token.text(text) {
        word if token.kind == Kind::Word && word.len() > 1 => split(word).0.len().clamp(1, LONG_WORD) - 1,
        _ => 0,
    };
    let (room, mut seen, mut written) = (tokens.iter().map(spare).sum::<usize>(), Seen::default(), 0);
    tokens.splice(..0, std::iter::repeat_n(Token { kind: Kind::Stop, gap: Gap::None, span: Span::default() }, room));
    let (mut pieces, mut before) = (Vec::new(), None);
    for at in room..tokens.len() {
        let token = tokens[at];
        if token.kind == Kind::Word {
            // Python's 3j.
            let word = token.text(text);
            if word.eq_ignore_ascii_case("j") && token.gap == Gap::None && before == Some(Kind::Number) {
                let is_other = |other: &Token| other.kind == Kind::Word && other.text(text) != word;
                let is_new = !seen.0.iter().any(|seen| seen.name.letter().eq_ignore_ascii_case(&'j'));
                let is_named = |other: &Token| matches!(other.kind, Kind::Letter(_) | Kind::Function(_));
                if is_new && (tokens[..written].iter().any(is_named) || tokens[at..].iter().any(is_other)) {
                    return Err(Cause::Imaginary('j').at(token.span));
                }
            }
            seen.expand(text, token, &tokens[at + 1..], &mut pieces)?;
        } else {
            pieces.push(token);
        }
        for piece in pieces.drain(..) {
            tokens[written] = piece;
            written += 1;
        }
        before = Some(token.kind);
    }
    tokens.truncate(written);
    // In ax⁴ + bx³ + cx² + dx + e, the e is meant as a parameter.
    if seen.0.iter().any(|seen| seen.name == Name::new('d', ""))
        && let Some(e) = tokens.iter().find(|token| token.kind == Kind::Constant(Transcendental::E))
    {
        return Err(Cause::ConstantAsName('e').at(e.span));
    }
    let has_powers = tokens
        .windows(2)
        .any(|pair| matches!([pair[0].kind, pair[1].kind], [Kind::Letter(_) | Kind::Close(_), Kind::Caret]));
    seen.lost_exponent(has_powers || shape == Shape::List).map_or(Ok(seen.0), Err)
}
