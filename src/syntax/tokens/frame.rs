//! Taking off what surrounds a polynomial: closing punctuation, quotes, labels and other systems' wrappers.

use super::token::{Bracket, Kind, Token, bracketed, span_of, top_level};
use super::{letters, list, list::Shape, words};
use crate::polynomial::Name;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError, Span};
use crate::syntax::limits;
use crate::syntax::options::{Order, Remark};

/// The tokens of the polynomial itself, and what its surroundings said about it.
pub struct Frame {
    pub tokens: Vec<Token>,
    pub variable: Option<Name>,
    listing: Listing,
    /// The name of the wrapper that `listing` comes from.
    wrapper: Span,
}

/// What a list means inside a wrapper.
#[derive(Clone, Copy)]
enum Listing {
    Unsaid,
    Coefficients(Order),
    /// MATLAB's and NumPy's `poly`.
    Roots,
}

impl Frame {
    /// The order that the wrapper's name gives to a list.
    pub fn order(&self, text: &str, shape: Shape) -> Result<Option<Remark>, ParseError> {
        let is_list = shape == Shape::List;
        match self.listing {
            Listing::Coefficients(order) if is_list => {
                Ok(Some(Remark::Wrapper { name: text[self.wrapper.range()].to_owned(), order }))
            }
            Listing::Roots if is_list || self.tokens.iter().all(|token| token.kind != Kind::Word) => {
                Err(Cause::Arguments("poly takes a list of roots, not of coefficients").at(self.wrapper))
            }
            _ => Ok(None),
        }
    }
}

struct Unwrapper<'a> {
    text: &'a str,
    tokens: &'a [Token],
    variable: Option<Name>,
    listing: Listing,
    wrapper: Span,
}

pub fn unwrap(text: &str, mut tokens: Vec<Token>) -> Result<Frame, ParseError> {
    let mut state =
        Unwrapper { text, tokens: &tokens, variable: None, listing: Listing::Unsaid, wrapper: Span::default() };
    let mut equals = None;
    for _ in 0..limits::NESTING {
        let before = state.tokens.len();
        state.punctuation();
        state.label();
        equals = state.wrapper()?;
        if state.tokens.len() == before || equals.is_some() {
            break;
        }
    }
    let (kept, Unwrapper { variable, listing, wrapper, .. }) = (span_of(state.tokens), state);
    tokens.retain(|token| kept.start <= token.span.start && token.span.end <= kept.end);
    tokens.iter_mut().filter(|token| Some(token.span) == equals).for_each(|comma| comma.kind = Kind::Equals);
    if tokens.is_empty() {
        return Err(Cause::Empty.at(Span::new(0, text.len())));
    }
    Ok(Frame { tokens, variable, listing, wrapper })
}

impl<'a> Unwrapper<'a> {
    fn punctuation(&mut self) {
        use Kind::*;
        while let [rest @ .., Token { kind: Stop | Semicolon | Comma | Colon, .. }] = self.tokens {
            self.tokens = rest;
        }
        let quotes = self.tokens.iter().filter(|token| token.kind == Quote).count();
        match self.tokens {
            [Token { kind: Quote, .. }, inner @ .., Token { kind: Quote, .. }] if quotes == 2 => self.tokens = inner,
            // Wikipedia puts braces around a whole sentence of mathematics.
            [Token { kind: Open(Bracket::Curly), .. }, inner @ .., _]
                if bracketed(self.tokens).is_some() && is_statement(inner) =>
            {
                self.tokens = inner
            }
            // MATLAB's transpose.
            [.., Token { kind: Close(Bracket::Square), .. }, Token { kind: Quote, .. }] if quotes == 1 => {
                self.tokens = &self.tokens[..self.tokens.len() - 1];
            }
            _ => {}
        }
    }

    fn name(&self, token: &Token) -> Option<Name> {
        (token.kind == Kind::Word).then(|| letters::single_name(token.text(self.text).trim_end_matches('_'))).flatten()
    }

    /// `f(x) =`, `p :=`, `y =`, `x ->`, `@(x)` and `lambda x:`.
    fn label(&mut self) {
        use Kind::*;
        let head: Vec<Kind> = self.tokens.iter().take(8).map(|token| token.kind).collect();
        let primes = head.iter().skip(1).take_while(|&&kind| kind == Quote).count();
        let word = |index: usize| self.tokens[index].text(self.text);
        let (length, argument) = match (head.as_slice(), head.get(1 + primes..).unwrap_or_default()) {
            ([Word, ..], [Open(_), Word, Close(_), Equals | Define | Colon, ..]) if self.names_function(primes) => {
                (5 + primes, Some(2 + primes))
            }
            ([Word, Arrow, ..], _) => (2, Some(0)),
            ([Open(_), Word, Close(_), Arrow, ..], _) => (4, Some(1)),
            ([At, Open(_), Word, Close(_), ..], _) => (4, Some(2)),
            ([Word, Word, Colon, ..], _) if word(0) == "lambda" => (3, Some(1)),
            ([Word, Define | Colon, ..], _) => (2, None),
            ([Word, Equals, ..], _) if self.is_label(word(0), &self.tokens[2..]) => (2, None),
            _ => return,
        };
        if let Some(index) = argument {
            let Some(name) = self.name(&self.tokens[index]) else { return };
            self.variable = Some(name);
        }
        self.tokens = &self.tokens[length..];
    }

    /// Whether the start is a name like f in `f(x) =`, and not a factor or a function like sin.
    fn names_function(&self, primes: usize) -> bool {
        let name = self.tokens[0].text(self.text);
        let refused = matches!(words::objection(name), Some(Cause::Function(_)));
        !refused && words::function(name).is_none() && name != self.tokens[2 + primes].text(self.text)
    }

    /// `y = x^2` and `p = 3` name a polynomial, while `x = 3`, `k = x^2` and `y = y^2` are equations.
    fn is_label(&self, word: &str, right: &[Token]) -> bool {
        let mut others = right.iter().filter(|token| token.kind == Kind::Word).map(|token| token.text(self.text));
        if letters::single_name(word).is_none() {
            let is_product = word.contains('x') && !word.contains(['e', 'i']);
            return !is_product && (word.len() > 2 || !others.any(|other| other.contains(|c| word.contains(c))));
        }
        let is_wrapped = match right {
            [name, rest @ ..] => bracketed(rest).is_some() && wrapper_listing(name.text(self.text)).is_some(),
            [] => false,
        };
        let names_polynomials = word.starts_with(['p', 'q', 'f', 'g', 'P', 'Q']);
        let has_letters = others.clone().any(|other| !words::is_numeric(other));
        let recurs = others
            .any(|other| other.contains(word) && words::function(other).is_none() && words::constant(other).is_none());
        if words::constant(word) == Some(Transcendental::Pi) {
            return false;
        }
        is_wrapped
            || list::shape(self.text, right) == Shape::List
            || !["x", "a", "b", "c", "d", "k", "m", "n"].contains(&word)
                && !recurs
                && (has_letters || names_polynomials)
    }

    /// Steps inside `Poly(…)` and its kind. For `Eq(a, b)`, returns the comma that stands for an equals sign.
    fn wrapper(&mut self) -> Result<Option<Span>, ParseError> {
        let Some((name, inner)) = self.tokens.split_first().and_then(|(name, rest)| Some((name, bracketed(rest)?)))
        else {
            return Ok(None);
        };
        let mut commas = top_level(inner).filter(|&index| inner[index].kind == Kind::Comma);
        if name.text(self.text) == "Eq" {
            self.tokens = inner;
            return Ok(commas.next().map(|index| inner[index].span));
        }
        let Some(listing) = wrapper_listing(name.text(self.text)) else { return Ok(None) };
        let ends: Vec<usize> = commas.chain([inner.len()]).collect();
        for pair in ends.windows(2) {
            self.option(&inner[pair[0] + 1..pair[1]])?;
        }
        if !matches!(listing, Listing::Unsaid) {
            (self.listing, self.wrapper) = (listing, name.span);
        }
        self.tokens = &inner[..ends[0]];
        Ok(None)
    }

    /// A further argument of a wrapper. Any that might change the polynomial is refused.
    fn option(&mut self, tokens: &'a [Token]) -> Result<(), ParseError> {
        let words: Vec<&Token> = tokens.iter().filter(|token| token.kind != Kind::Quote).collect();
        let spelt: String = words.iter().map(|token| token.text(self.text)).collect();
        let (key, value) = spelt.split_once('=').unwrap_or(("", &spelt));
        match (key, value) {
            ("", "" | "Reals") | ("domain", "Reals") | ("dtype", _) | ("domain" | "window", "[-1,1]" | "[-1.,1.]") => {}
            ("domain", ring) if ["ZZ", "QQ", "RR", "EX"].iter().any(|known| ring.starts_with(known)) => {}
            ("" | "symbol" | "variable", name) if letters::single_name(name).is_some() => {
                self.variable = letters::single_name(name);
            }
            _ => {
                return Err(
                    Cause::Arguments("this argument may change the polynomial, so it is not read").at(span_of(tokens))
                );
            }
        }
        Ok(())
    }
}

fn is_statement(tokens: &[Token]) -> bool {
    top_level(tokens).any(|index| matches!(tokens[index].kind, Kind::Equals | Kind::Define | Kind::Stop))
        || matches!(tokens, [.., last] if last.kind == Kind::Comma)
            && top_level(tokens).filter(|&index| tokens[index].kind == Kind::Comma).count() == 1
}

fn wrapper_listing(word: &str) -> Option<Listing> {
    Some(match word {
        "Poly" | "PurePoly" | "Pol" | "poly1d" | "poly2sym" | "roots" => Listing::Coefficients(Order::Descending),
        "Polynomial" | "Polrev" | "polyroots" => Listing::Coefficients(Order::Ascending),
        "poly" => Listing::Roots,
        "array"
        | "asarray"
        | "Matrix"
        | "vector"
        | "list"
        | "List"
        | "sympify"
        | "str2sym"
        | "solve"
        | "Solve"
        | "Reduce"
        | "solveset"
        | "reduce_inequalities"
        | "NSolve"
        | "fsolve"
        | "Roots"
        | "nroots"
        | "polroots"
        | "polrootsreal"
        | "polsturm" => Listing::Unsaid,
        _ => return None,
    })
}
