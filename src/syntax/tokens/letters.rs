//! Turning words into letters and functions.

use super::list::Shape;
use super::names::{single_letter, single_name, split, subscript};
use super::token::{Gap, Kind, Token};
use super::words::{self, Function};
use crate::notation::vocabulary::LONG_WORD;
use crate::polynomial::constant::Transcendental;
use crate::polynomial::{Name, Values};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Options;
use crate::syntax::record::{Choice, Record};
use crate::syntax::span::Span;

pub struct Occurrence {
    pub name: Name,
    pub span: Span,
    /// Whether digits follow the letter with no underscore, as in x3.
    has_bare_digits: bool,
}

/// The letters of a formula.
pub struct Found {
    /// Each name once, in order of first appearance.
    pub letters: Vec<Occurrence>,
    /// The letters that stand for their values, in order of first appearance.
    pub given: Vec<Name>,
}

struct Resolver<'a> {
    found: Found,
    /// The letters that are to stand for their values.
    given: &'a Values,
    /// Those of e, E, i and I that are letters here.
    ordinary_letters: Vec<char>,
}

impl Resolver<'_> {
    fn kind(&mut self, letter: char, suffix: &str, span: Span) -> Result<Kind, ParseError> {
        let subscript = subscript(suffix).ok_or_else(|| Cause::Subscript.at(span))?;
        let is_same = |name: &Name| name.letter() == letter && name.subscript() == subscript;
        let Found { letters, given } = &mut self.found;
        if let Some(index) = letters.iter().position(|seen| is_same(&seen.name)) {
            return Ok(Kind::Letter(index as u8));
        }
        let name = Name::new(letter, subscript);
        if self.given.contains_key(&name) {
            let index = given.iter().position(is_same).unwrap_or(given.len());
            if index == given.len() {
                given.push(name);
            }
            return u8::try_from(index)
                .map(Kind::Given)
                .map_err(|_| Cause::TooManyLetters.at(span));
        }
        let has_bare_digits = suffix.starts_with(|c: char| c.is_ascii_digit());
        letters.push(Occurrence {
            name,
            span,
            has_bare_digits,
        });
        let count = letters.len();
        if count > limits::PARAMETERS + 1 {
            return Err(self
                .lost_exponent(false)
                .unwrap_or_else(|| Cause::TooManyLetters.at(span)));
        }
        Ok(Kind::Letter(count as u8 - 1))
    }

    /// Why a run of letters is no product. In a short run, an e or an i that is a letter here is
    /// like any other.
    fn objection(&self, letters: &str) -> Option<Cause> {
        let objection = words::objection(letters)?;
        let is_ordinary =
            |letter: char| !"eEiI".contains(letter) || self.ordinary_letters.contains(&letter);
        let is_about_a_letter =
            matches!(objection, Cause::ConstantAsName('e') | Cause::Imaginary(_));
        if is_about_a_letter && letters.chars().all(is_ordinary) {
            None
        } else {
            Some(objection)
        }
    }

    /// x1 is a name only if x does not occur too, and nothing suggests that exponents were lost.
    fn lost_exponent(&self, has_powers: bool) -> Option<ParseError> {
        let letters = &self.found.letters;
        let is_bare = |letter| {
            letters
                .iter()
                .any(|seen| seen.name == Name::new(letter, ""))
        };
        let may_be_power = |name: &Name| {
            is_bare(name.letter()) || !has_powers && !["0", "1"].contains(&name.subscript())
        };
        let suspect = letters
            .iter()
            .find(|seen| seen.has_bare_digits && may_be_power(&seen.name))?;
        let cause = Cause::LostExponent {
            letter: suspect.name.letter(),
            digits: suspect.name.subscript().to_owned(),
        };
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
        let is_same =
            |seen: &Occurrence| word.len() == 1 && word != "S" && &text[seen.span.range()] == word;
        if let Some(index) = self.found.letters.iter().position(is_same) {
            resolved.push(Token {
                kind: Kind::Letter(index as u8),
                ..token
            });
            return Ok(());
        }
        let is_letter_e = word == "e" && self.ordinary_letters.contains(&'e');
        if !is_letter_e && let Some(constant) = words::constant(word) {
            resolved.push(Token {
                kind: Kind::Constant(constant),
                ..token
            });
            return Ok(());
        }
        if words::is_infinite(word) {
            resolved.push(Token {
                kind: Kind::Infinity,
                ..token
            });
            return Ok(());
        }
        let (letters, suffix) = split(word);
        let following: Vec<Kind> = if word.len() > 1 || word == "S" {
            after.iter().take(3).map(|t| t.kind).collect()
        } else {
            Vec::new()
        };
        let function = match following.as_slice() {
            // SymPy writes a half as S(1)/2.
            [Kind::Open(_), Kind::Number, Kind::Close(_)] if word == "S" => Some(Function::Same),
            [Kind::Open(_), ..] => words::function(word),
            _ => None,
        };
        if let Some(function) = function {
            resolved.push(Token {
                kind: Kind::Function(function),
                ..token
            });
            return Ok(());
        }
        if let Some(letter) = single_letter(letters)
            && !letter.is_ascii()
        {
            if letter == 'π' {
                return Err(Cause::ConstantAsName('π').at(token.span));
            }
            resolved.push(Token {
                kind: self.kind(letter, suffix, token.span)?,
                ..token
            });
            return Ok(());
        }
        if word.len() > 2 && words::function(word).is_some() {
            return Err(
                Cause::Arguments("this function needs its arguments in brackets").at(token.span),
            );
        }
        if let Some(cause) = self.objection(letters) {
            return Err(cause.at(token.span));
        }
        for (offset, letter) in letters.char_indices() {
            let suffix = if offset + 1 == letters.len() {
                suffix
            } else {
                ""
            };
            let start = token.span.start as usize + offset;
            let end = if suffix.is_empty() {
                start + 1
            } else {
                token.span.end as usize
            };
            let span = Span::new(start, end);
            let gap = if offset == 0 { token.gap } else { Gap::None };
            resolved.push(Token {
                kind: self.kind(letter, suffix, span)?,
                gap,
                span,
            });
        }
        Ok(())
    }
}

/// The letters e and i are constants unless a flag names them. So is e, unless it stands beside d,
/// as in the general quartic.
fn ordinary_letters(text: &str, tokens: &[Token], options: &Options) -> Vec<char> {
    let named = options
        .values
        .keys()
        .chain(&options.variable)
        .map(Name::letter);
    let mut ordinary_letters: Vec<char> = named.filter(|&letter| "eEiI".contains(letter)).collect();
    let has_d = |token: &Token| {
        let word = token.text(text);
        let is_product = word.len() <= 2 || words::objection(word).is_none();
        token.kind == Kind::Word && word.contains('d') && !word.contains(['_', '\\']) && is_product
    };
    if text.contains('d') && text.contains('e') && tokens.iter().any(has_d) {
        ordinary_letters.push('e');
    }
    ordinary_letters
}

/// Says which of its two meanings e has, where it could have had the other.
fn account_for_e(
    tokens: &[Token],
    found: &Found,
    options: &Options,
    record: &mut Record,
) -> Result<(), ParseError> {
    let has = |letter: char| {
        found
            .letters
            .iter()
            .any(|seen| seen.name == Name::new(letter, ""))
    };
    let is_constant = |token: &&Token| {
        matches!(
            token.kind,
            Kind::Constant(Transcendental::E) | Kind::Function(Function::Exponential)
        )
    };
    if has('e') {
        if let Some(constant) = tokens.iter().find(is_constant) {
            return Err(Cause::TwoMeaningsOfE.at(constant.span));
        }
        if !options.names(&Name::new('e', "")) {
            record.choose(Choice::EIsParameter);
        }
    } else if ['a', 'b', 'c', 'f'].into_iter().any(has)
        && tokens
            .iter()
            .any(|token| token.kind == Kind::Constant(Transcendental::E))
    {
        record.choose(Choice::EIsConstant);
    }
    Ok(())
}

/// Replaces each word by a function, or by letters that are numbered as they first appear. Those in
/// `given` stand for their values.
pub fn resolve(
    text: &str,
    tokens: &mut Vec<Token>,
    shape: Shape,
    options: &Options,
    given: &Values,
    record: &mut Record,
) -> Result<Found, ParseError> {
    let found = Found {
        letters: Vec::new(),
        given: Vec::new(),
    };
    let mut resolver = Resolver {
        found,
        given,
        ordinary_letters: ordinary_letters(text, tokens, options),
    };
    // A long input has no room for a second copy, so the tokens move up by as many places as words
    // can need.
    let spare = |token: &Token| match token.text(text) {
        word if token.kind == Kind::Word && word.len() > 1 => {
            split(word).0.len().clamp(1, LONG_WORD) - 1
        }
        _ => 0,
    };
    let room: usize = tokens.iter().map(spare).sum();
    let mut written = 0;
    let filler = Token {
        kind: Kind::Stop,
        gap: Gap::None,
        span: Span::default(),
    };
    tokens.splice(..0, std::iter::repeat_n(filler, room));
    let mut pieces = Vec::new();
    let mut before = None;
    for at in room..tokens.len() {
        let token = tokens[at];
        if token.kind == Kind::Word {
            // Python writes an imaginary number as 3j.
            let word = token.text(text);
            let is_suffix = word.eq_ignore_ascii_case("j")
                && token.gap == Gap::None
                && before == Some(Kind::Number);
            if is_suffix && !single_name(word).is_some_and(|name| options.names(&name)) {
                let is_other = |other: &Token| other.kind == Kind::Word && other.text(text) != word;
                let is_new = !resolver
                    .found
                    .letters
                    .iter()
                    .any(|seen| seen.name.letter().eq_ignore_ascii_case(&'j'));
                let is_named =
                    |other: &Token| matches!(other.kind, Kind::Letter(_) | Kind::Function(_));
                if is_new
                    && (tokens[..written].iter().any(is_named) || tokens[at..].iter().any(is_other))
                {
                    return Err(Cause::Imaginary('j').at(token.span));
                }
            }
            resolver.expand(text, token, &tokens[at + 1..], &mut pieces)?;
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
    account_for_e(tokens, &resolver.found, options, record)?;
    let has_powers = tokens.windows(2).any(|pair| {
        matches!(
            [pair[0].kind, pair[1].kind],
            [Kind::Letter(_) | Kind::Close(_), Kind::Caret]
        )
    });
    match resolver.lost_exponent(has_powers || shape == Shape::List) {
        Some(error) => Err(error),
        None => Ok(resolver.found),
    }
}
