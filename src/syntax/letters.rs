//! Turning words into letters and functions, and choosing which letter is the variable.

use super::error::{Cause, ParseError, Span};
use super::list::Shape;
use super::token::{Gap, Kind, Token};
use super::words::{self, Function};
use super::{Options, limits};
use crate::notation::greek;
use crate::polynomial::Name;

/// Letters that are taken for the variable before any other, when there is no x.
const CUSTOMARY: &str = "XyztsuvwYZTλ";

/// In the parsed tokens, letter i is parameter i, and the variable comes after them.
pub struct Letters {
    pub variable: Name,
    pub parameters: Vec<Name>,
    pub places: Vec<Span>,
}

impl Letters {
    pub fn variable_index(&self) -> usize {
        self.parameters.len()
    }
}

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

struct Occurrence {
    name: Name,
    span: Span,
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

    fn expand(&mut self, text: &str, tokens: &[Token], at: usize, resolved: &mut Vec<Token>) -> Result<(), ParseError> {
        let (token, word) = (tokens[at], tokens[at].text(text));
        let (letters, suffix) = split(word);
        let following: Vec<Kind> = if word.len() > 1 || word == "S" {
            tokens[at + 1..].iter().take(3).map(|t| t.kind).collect()
        } else {
            Vec::new()
        };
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
                return Err(Cause::Constant("π".to_owned()).at(token.span));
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
        // Python's 3j.
        if word.eq_ignore_ascii_case("j") && token.gap == Gap::None && at > 0 && tokens[at - 1].kind == Kind::Number {
            let is_new = !self.0.iter().any(|seen| seen.name.letter().eq_ignore_ascii_case(&'j'));
            if is_new && tokens.iter().any(|other| other.kind == Kind::Word && other.text(text) != word) {
                return Err(Cause::Imaginary('j').at(token.span));
            }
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

/// `declared` is a variable that a label or a wrapper named.
pub fn resolve(
    text: &str,
    tokens: Vec<Token>,
    options: &Options,
    declared: Option<Name>,
    shape: Shape,
) -> Result<(Vec<Token>, Letters), ParseError> {
    let (mut seen, mut resolved) = (Seen::default(), Vec::with_capacity(tokens.len()));
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Word => seen.expand(text, &tokens, index, &mut resolved)?,
            _ => resolved.push(*token),
        }
    }
    drop(tokens);
    let has_powers = resolved
        .windows(2)
        .any(|pair| matches!([pair[0].kind, pair[1].kind], [Kind::Letter(_) | Kind::Close(_), Kind::Caret]));
    if let Some(error) = seen.lost_exponent(has_powers || shape == Shape::List) {
        return Err(error);
    }
    let has_family = resolved.iter().any(|token| matches!(token.kind, Kind::Function(Function::Family(_))));
    let declared = declared.filter(|name| {
        has_family || shape == Shape::List || seen.0.is_empty() || seen.0.iter().any(|seen| seen.name == *name)
    });
    let variable = match options.variable.clone().or(declared) {
        Some(name) => name,
        None if shape == Shape::List => Name::default(),
        None => choose_variable(&seen, options, has_family)?,
    };
    // A list has no other letter by which to tell Python's 1j from a multiple of a parameter.
    let is_unit = |seen: &&Occurrence| {
        seen.name == Name::new('j', "")
            && text[..seen.span.start as usize].ends_with(|c: char| c.is_ascii_digit() || c == '.')
            && !options.values.contains_key(&seen.name)
    };
    if let Some(unit) = seen.0.iter().find(is_unit).filter(|_| shape == Shape::List) {
        return Err(Cause::Imaginary('j').at(unit.span));
    }
    if let Some(found) = seen.0.iter().find(|seen| seen.name == variable && shape == Shape::List) {
        return Err(Cause::VariableInList.at(found.span));
    }

    let mut others: Vec<&Occurrence> = seen.0.iter().filter(|seen| seen.name != variable).collect();
    others.sort_by_key(|seen| &seen.name);
    if let Some(extra) = others.get(limits::PARAMETERS) {
        return Err(Cause::TooManyLetters.at(extra.span));
    }
    let position = |seen: &Occurrence| others.iter().position(|other| other.name == seen.name).unwrap_or(others.len());
    let renumbered: Vec<u8> = seen.0.iter().map(|seen| position(seen) as u8).collect();
    for token in &mut resolved {
        if let Kind::Letter(index) = &mut token.kind {
            *index = renumbered[usize::from(*index)];
        }
    }
    let (parameters, places) = others.into_iter().map(|seen| (seen.name.clone(), seen.span)).unzip();
    Ok((resolved, Letters { variable, parameters, places }))
}

fn choose_variable(seen: &Seen, options: &Options, has_family: bool) -> Result<Name, ParseError> {
    let free: Vec<&Occurrence> = seen.0.iter().filter(|seen| !options.values.contains_key(&seen.name)).collect();
    let is_customary = |name: &Name| name.letter() == 'x' || CUSTOMARY.contains(name.letter());
    let customary: Vec<&Occurrence> = free.iter().copied().filter(|seen| is_customary(&seen.name)).collect();
    match (free.as_slice(), customary.as_slice()) {
        _ if seen.0.iter().any(|seen| seen.name == Name::default()) => Ok(Name::default()),
        (_, [only]) => Ok(only.name.clone()),
        (_, []) if has_family || free.is_empty() => Ok(Name::default()),
        ([only], _) => Ok(only.name.clone()),
        _ => Err(Cause::WhichVariable(free.iter().map(|seen| seen.name.clone()).collect()).at(free[1].span)),
    }
}
