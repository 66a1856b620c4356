//! Taking off what surrounds a polynomial: closing punctuation, quotes, labels and other systems'
//! wrappers.

use super::label::Equation;
use super::list::Shape;
use super::token::{Bracket, Kind, Token, bracketed, span_of, split, top_level};
use super::wrappers::{Items, Wrapper, wrapper};
use super::{names, words};
use crate::polynomial::Name;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::{Options, Order, Wanted};
use crate::syntax::record::{Choice, Record, Rule};
use crate::syntax::span::Span;

/// The tokens of the polynomial itself, and what its surroundings said about it.
pub struct Frame {
    pub tokens: Vec<Token>,
    pub variable: Option<Name>,
    listing: Option<Listing>,
}

/// A wrapper that says what a list means.
#[derive(Clone, Copy)]
struct Listing {
    items: Items,
    name: Span,
}

impl Frame {
    /// The order that the wrapper's name gives to a list.
    pub fn order(
        &self,
        text: &str,
        shape: Shape,
        record: &mut Record,
    ) -> Result<Option<Order>, ParseError> {
        let Some(Listing { items, name }) = self.listing else {
            return Ok(None);
        };
        let is_list = shape == Shape::List;
        match items {
            Items::Coefficients(order) if is_list => {
                record.choose(Choice::OrderOfWrapper {
                    name: text[name.range()].to_owned(),
                    order,
                });
                Ok(Some(order))
            }
            Items::Roots if is_list || self.tokens.iter().all(|token| token.kind != Kind::Word) => {
                Err(Cause::Arguments("poly takes a list of roots, not of coefficients").at(name))
            }
            _ => Ok(None),
        }
    }
}

struct Unwrapper<'a> {
    text: &'a str,
    tokens: &'a [Token],
    options: &'a Options,
    wanted: Wanted,
    record: &'a mut Record,
    variable: Option<Name>,
    listing: Option<Listing>,
    /// The comma of `Eq(a, b)`, which stands for an equals sign.
    equals: Option<Span>,
}

pub fn unwrap(
    text: &str,
    mut tokens: Vec<Token>,
    options: &Options,
    wanted: Wanted,
    record: &mut Record,
) -> Result<Frame, ParseError> {
    let mut unwrapper = Unwrapper {
        text,
        tokens: &tokens,
        options,
        wanted,
        record,
        variable: None,
        listing: None,
        equals: None,
    };
    for _ in 0..limits::NESTING {
        let before = unwrapper.tokens.len();
        unwrapper.take_punctuation();
        unwrapper.take_label()?;
        unwrapper.take_wrapper()?;
        if unwrapper.tokens.len() == before || unwrapper.equals.is_some() {
            break;
        }
    }
    let kept = span_of(unwrapper.tokens);
    let Unwrapper {
        variable,
        listing,
        equals,
        ..
    } = unwrapper;
    tokens.retain(|token| kept.start <= token.span.start && token.span.end <= kept.end);
    if let Some(span) = equals
        && let Some(comma) = tokens.iter_mut().find(|token| token.span == span)
    {
        comma.kind = Kind::Equals;
    }
    if tokens.is_empty() {
        return Err(Cause::Empty.at(Span::new(0, text.len())));
    }
    Ok(Frame {
        tokens,
        variable,
        listing,
    })
}

impl Unwrapper<'_> {
    fn take_from_start(&mut self, count: usize, rule: Rule) {
        let (taken, rest) = self.tokens.split_at(count);
        self.record.set_aside(span_of(taken), rule);
        self.tokens = rest;
    }

    fn take_from_end(&mut self, count: usize, rule: Rule) {
        let (rest, taken) = self.tokens.split_at(self.tokens.len() - count);
        self.record.set_aside(span_of(taken), rule);
        self.tokens = rest;
    }

    fn take_punctuation(&mut self) {
        use Kind::*;
        while let Some(last) = self.tokens.last()
            && matches!(last.kind, Stop | Semicolon | Comma | Colon)
        {
            self.take_from_end(1, Rule::Punctuation);
        }
        let [first, .., last] = self.tokens else {
            return;
        };
        let quotes = || {
            self.tokens
                .iter()
                .filter(|token| token.kind == Quote)
                .count()
        };
        let is_quoted = first.kind == Quote && last.kind == Quote && quotes() == 2;
        // Wikipedia puts braces around a whole sentence of mathematics.
        let is_braced =
            first.kind == Open(Bracket::Curly) && bracketed(self.tokens).is_some_and(is_sentence);
        // MATLAB's transpose leaves the items of a row or a column as they are.
        let is_transposed = last.kind == Quote
            && self.tokens[self.tokens.len() - 2].kind == Close(Bracket::Square)
            && quotes() == 1;
        if is_quoted || is_braced {
            self.take_from_start(1, Rule::Punctuation);
        }
        if is_quoted || is_braced || is_transposed {
            self.take_from_end(1, Rule::Punctuation);
        }
    }

    /// Takes off a label: `f(x) =`, `p :=`, `y =`, `x ->`, `@(x)` and `lambda x:`.
    fn take_label(&mut self) -> Result<(), ParseError> {
        use Kind::*;
        let head: Vec<Kind> = self.tokens.iter().take(8).map(|token| token.kind).collect();
        let primes = head
            .iter()
            .skip(1)
            .take_while(|&&kind| kind == Quote)
            .count();
        let (length, argument) = match (head.as_slice(), head.get(1 + primes..).unwrap_or_default())
        {
            ([Word, ..], [Open(_), Word, Close(_), Equals | Define | Colon, ..])
                if self.names_function(primes) =>
            {
                (5 + primes, Some(2 + primes))
            }
            ([Word, Arrow, ..], _) => (2, Some(0)),
            ([Open(_), Word, Close(_), Arrow, ..], _) => (4, Some(1)),
            ([At, Open(_), Word, Close(_), ..], _) => (4, Some(2)),
            ([Word, Word, Colon, ..], _) if self.tokens[0].text(self.text) == "lambda" => {
                (3, Some(1))
            }
            ([Word, Define | Colon, ..], _) => (2, None),
            ([Word, Equals, ..], _) if self.names_right_side()? => (2, None),
            _ => return Ok(()),
        };
        if let Some(index) = argument {
            let word = self.tokens[index].text(self.text);
            let Some(name) = names::single_name(word.trim_end_matches('_')) else {
                return Ok(());
            };
            self.variable = Some(name);
        }
        self.take_from_start(length, Rule::Label);
        Ok(())
    }

    fn names_right_side(&self) -> Result<bool, ParseError> {
        let equation = Equation {
            text: self.text,
            left: self.tokens[0],
            right: &self.tokens[2..],
        };
        equation.is_label(self.options, self.wanted)
    }

    /// Whether the start is a name like f in `f(x) =`, and not a factor or a function like sin.
    fn names_function(&self, primes: usize) -> bool {
        let name = self.tokens[0].text(self.text);
        let is_refused = matches!(words::objection(name), Some(Cause::Function(_)));
        let has_value = names::single_name(name).is_some_and(|name| self.options.names(&name));
        let is_argument = name == self.tokens[2 + primes].text(self.text);
        !is_refused && !has_value && !is_argument && words::function(name).is_none()
    }

    /// Steps inside `Poly(…)` and its kind.
    fn take_wrapper(&mut self) -> Result<(), ParseError> {
        let [name, group @ ..] = self.tokens else {
            return Ok(());
        };
        let Some(inner) = bracketed(group) else {
            return Ok(());
        };
        if name.text(self.text) == "Eq"
            && let Some(comma) = top_level(inner).find(|&index| inner[index].kind == Kind::Comma)
        {
            self.equals = Some(inner[comma].span);
            self.take_from_start(2, Rule::Constructor);
            self.take_from_end(1, Rule::Constructor);
            return Ok(());
        }
        let Some(Wrapper { rule, items }) = wrapper(name.text(self.text)) else {
            return Ok(());
        };
        let arguments = split(inner, Kind::Comma);
        let first = arguments.first().copied().unwrap_or_default();
        if let [only] = first
            && only.kind == Kind::Word
            && only.text(self.text) != "x"
        {
            return Err(Cause::NamedElsewhere.at(only.span));
        }
        for option in arguments.iter().skip(1) {
            self.read_option(option)?;
        }
        if let Some(items) = items {
            self.listing = Some(Listing {
                items,
                name: name.span,
            });
        }
        self.take_from_start(1, rule);
        self.take_from_start(1, Rule::Rest);
        self.take_from_end(self.tokens.len() - first.len(), Rule::Rest);
        Ok(())
    }

    /// Reads a further argument of a wrapper. Any that might change the polynomial is refused.
    fn read_option(&mut self, tokens: &[Token]) -> Result<(), ParseError> {
        let unquoted = tokens.iter().filter(|token| token.kind != Kind::Quote);
        let spelt: String = unquoted.map(|token| token.text(self.text)).collect();
        let (key, value) = spelt.split_once('=').unwrap_or(("", &spelt));
        match (key, value) {
            ("", "" | "Reals")
            | ("domain", "Reals")
            | ("dtype", _)
            | ("domain" | "window", "[-1,1]" | "[-1.,1.]") => {}
            ("domain", ring)
                if ["ZZ", "QQ", "RR", "EX"]
                    .iter()
                    .any(|known| ring.starts_with(known)) => {}
            ("" | "symbol" | "variable", name) if names::single_name(name).is_some() => {
                self.variable = names::single_name(name);
            }
            _ => return Err(Cause::UnknownArgument.at(span_of(tokens))),
        }
        Ok(())
    }
}

fn is_sentence(tokens: &[Token]) -> bool {
    let kinds = || top_level(tokens).map(|index| tokens[index].kind);
    let ends_with_comma = tokens.last().is_some_and(|last| last.kind == Kind::Comma);
    kinds().any(|kind| matches!(kind, Kind::Equals | Kind::Define | Kind::Stop))
        || ends_with_comma && kinds().filter(|&kind| kind == Kind::Comma).count() == 1
}
