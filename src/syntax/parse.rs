//! The grammar, by recursive descent.
//!
//! ```text
//! equation = sum ["=" sum]
//! sum      = product {("+" | "-") product}
//! product  = signed {("*" | "/") signed | power}      side by side binds no tighter: 1/2x is x/2
//! signed   = {"+" | "-"} power
//! power    = atom ["^" signed]
//! ```

use super::error::{Cause, ParseError, Span};
use super::expand::{Expander, Pass, Value};
use super::token::{Bracket, Gap, Kind, Token};
use super::words::Function;
use super::{Order, limits};
use crate::number::Ring;
use crate::polynomial::{Monomial, MultiPoly};

type Parsed<T = Value> = Result<T, ParseError>;

/// A long sum is added up whenever this many more bits are waiting, to bound memory.
const PENDING_BITS: f64 = 3e7;

struct Parser<'a> {
    text: &'a str,
    tokens: &'a [Token],
    next: usize,
    /// How many digits of the next token \frac has already taken.
    digits_taken: u32,
    depth: usize,
    variable: usize,
    expander: Expander,
}

/// Which power each item of a list belongs to.
#[derive(Clone, Copy)]
pub enum Powers<'a> {
    InOrder(Order),
    Given(&'a [usize]),
}

/// `variable` is the index of the variable's letter. `list` is given if this is a list of coefficients.
pub fn parse(text: &str, tokens: &[Token], variable: usize, list: Option<Powers>) -> Parsed {
    let run = |expander| {
        let mut parser = Parser { text, tokens, next: 0, digits_taken: 0, depth: 0, variable, expander };
        let value = if let Some(powers) = list { parser.list(powers) } else { parser.equation() }?;
        Ok((value, parser.expander.pass))
    };
    match run(Expander::default())? {
        (_, Pass::Estimated) => run(Expander::performance()).map(|(value, _)| value),
        (value, _) => Ok(value),
    }
}

impl Parser<'_> {
    fn equation(&mut self) -> Parsed {
        let start = self.here();
        let mut sides = vec![self.sum()?];
        if self.eat(Kind::Equals) {
            sides.push(self.sum()?.negated());
        }
        self.finish()?;
        self.expand(start, |expander| expander.sum(sides))
    }

    fn list(&mut self, powers: Powers) -> Parsed {
        let start = self.here();
        let mut items = self.items(limits::DEGREE + 1, Cause::DegreeTooHigh)?;
        self.finish()?;
        let count = items.len();
        for (index, item) in items.iter_mut().enumerate() {
            let power = match powers {
                Powers::InOrder(Order::Ascending) => index,
                Powers::InOrder(Order::Descending) => count - 1 - index,
                Powers::Given(powers) if powers.len() == count => powers[index],
                Powers::Given(_) => return Err(Cause::RaggedRow.at(start)),
            };
            let monomial = MultiPoly::from_iter([(Monomial::power(self.variable, power), 1.into())]);
            if item.numerator.degree_in(self.variable) > 0 && self.expander.pass != Pass::Estimated {
                return Err(Cause::VariableInList.at(self.since(start)));
            }
            item.numerator = item.numerator.times(&monomial);
        }
        self.expand(start, |expander| expander.sum(items))
    }

    fn peek(&self) -> Option<Kind> {
        self.tokens.get(self.next).map(|token| token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek() == Some(kind);
        self.next += usize::from(found);
        found
    }

    /// The next token, or the empty place after the last.
    fn here(&self) -> Span {
        let end = self.tokens.last().map_or(0, |last| last.span.end);
        let rest_of = |token: &Token| Span { start: token.span.start + self.digits_taken, ..token.span };
        self.tokens.get(self.next).map_or(Span { start: end, end }, rest_of)
    }

    fn since(&self, start: Span) -> Span {
        self.tokens[..self.next].last().map_or(start, |last| start.to(last.span))
    }

    /// Does some arithmetic, and blames a refusal on everything from `start` to here.
    fn expand(&mut self, start: Span, work: impl FnOnce(&mut Expander) -> Result<Value, Cause>) -> Parsed {
        work(&mut self.expander).map_err(|cause| cause.at(self.since(start)))
    }

    fn finish(&self) -> Parsed<()> {
        let cause = match self.peek() {
            None => return Ok(()),
            Some(Kind::Close(_)) => Cause::Unopened,
            Some(Kind::Equals) if self.depth == 0 => Cause::SecondEquals,
            Some(_) => Cause::Unexpected,
        };
        Err(cause.at(self.here()))
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            return Err(Cause::TooDeep.at(self.here()));
        }
        self.depth += 1;
        let value = inner(self)?;
        self.depth -= 1;
        Ok(value)
    }

    /// Sums with commas between them.
    fn items(&mut self, most: usize, too_many: Cause) -> Parsed<Vec<Value>> {
        let (mut items, mut weight) = (Vec::new(), 0.0);
        loop {
            let start = self.here();
            let item = self.sum()?;
            weight += item.weight();
            if items.len() == most || weight > limits::TOTAL_BITS as f64 {
                return Err(if items.len() == most { too_many } else { Cause::TooLarge }.at(self.since(start)));
            }
            items.push(item);
            if !self.eat(Kind::Comma) {
                return Ok(items);
            }
        }
    }

    fn sum(&mut self) -> Parsed {
        let start = self.here();
        let (mut terms, mut room) = (vec![self.product()?], PENDING_BITS);
        while matches!(self.peek(), Some(Kind::Plus | Kind::Minus)) {
            let term = self.product()?;
            room -= term.weight();
            terms.push(term);
            if room < 0.0 {
                terms = vec![self.expand(start, |expander| expander.sum(terms))?];
                room = terms[0].weight().max(PENDING_BITS);
            }
        }
        self.expand(start, |expander| expander.sum(terms))
    }

    fn product(&mut self) -> Parsed {
        let start = self.here();
        let (mut factors, mut room) = (vec![self.signed()?], PENDING_BITS);
        loop {
            let factor = if self.eat(Kind::Times) {
                self.signed()?
            } else if self.eat(Kind::Divide) {
                self.divisor(Self::signed)?
            } else if self.peek().is_some_and(Kind::starts_operand) {
                self.allow_side_by_side()?;
                self.power()?
            } else {
                return self.expand(start, |expander| expander.product(factors));
            };
            room -= factor.weight();
            factors.push(factor);
            if room < 0.0 {
                factors = vec![self.expand(start, |expander| expander.product(factors))?];
                room = PENDING_BITS;
            }
        }
    }

    /// The reciprocal of what `operand` reads.
    fn divisor(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.here();
        operand(self)?.reciprocal().map_err(|cause| cause.at(self.since(start)))
    }

    fn allow_side_by_side(&self) -> Parsed<()> {
        let (before, token) = (self.tokens[self.next - 1], self.tokens[self.next]);
        let ends_exponent = self.next > 1 && self.tokens[self.next - 2].kind == Kind::Caret;
        let kinds = || self.tokens[self.next..].iter().take(7).map(|token| token.kind).collect::<Vec<_>>();
        let cause = match token.kind {
            _ if token.gap == Gap::Line => Cause::BrokenLine,
            Kind::Number if before.kind == Kind::Number => Cause::TwoNumbers,
            Kind::Number => Cause::NumberAfterFactor,
            // 2\frac{1}{2} may be a mixed number.
            Kind::Frac if before.kind == Kind::Number && !ends_exponent => match kinds().as_slice() {
                [_, Kind::Number, ..] | [_, _, Kind::Number, Kind::Close(_), _, Kind::Number, Kind::Close(_)] => {
                    Cause::TwoNumbers
                }
                _ => return Ok(()),
            },
            _ => return Ok(()),
        };
        Err(cause.at(token.span))
    }

    fn signed(&mut self) -> Parsed {
        let mut negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.peek() {
            negative ^= sign == Kind::Minus;
            self.next += 1;
        }
        self.power().map(|value| if negative { value.negated() } else { value })
    }

    fn power(&mut self) -> Parsed {
        let start = self.here();
        let base = self.atom()?;
        if !self.eat(Kind::Caret) {
            return Ok(base);
        }
        let braced = self.peek() == Some(Kind::Open(Bracket::Curly));
        let exponent = if braced { self.atom() } else { self.nested(Self::signed) }?;
        if self.peek() == Some(Kind::Caret) {
            return Err(Cause::DoubleExponent.at(self.here()));
        }
        self.expand(start, |expander| expander.power(base, &exponent))
    }

    fn atom(&mut self) -> Parsed {
        let (start, kind) = (self.here(), self.peek());
        self.next += usize::from(kind.is_some_and(|kind| !matches!(kind, Kind::Open(_))));
        match kind {
            Some(Kind::Number) => {
                let text = self.text;
                self.digits_taken = 0;
                let number = self.expand(start, |expander| expander.number(&text[start.range()]))?;
                let is_exponent = self.next > 1 && self.tokens[self.next - 2].kind == Kind::Caret;
                if is_exponent || !self.eat(Kind::Vulgar) {
                    return Ok(number);
                }
                let parts = vec![number, self.group()?];
                self.expand(start, |expander| expander.sum(parts))
            }
            Some(Kind::Letter(index)) => Ok(MultiPoly::letter(index.into()).into()),
            Some(Kind::Open(_) | Kind::Vulgar) => self.group(),
            Some(Kind::Quote) => {
                let value = self.nested(Self::sum)?;
                if self.eat(Kind::Quote) { Ok(value) } else { Err(Cause::Unexpected.at(start)) }
            }
            Some(Kind::Frac) => {
                let parts = vec![self.nested(Self::latex_argument)?, self.nested(|p| p.divisor(Self::latex_argument))?];
                self.expand(start, |expander| expander.product(parts))
            }
            Some(Kind::Function(function)) => self.call(function, start),
            _ => Err(Cause::MissingOperand.at(start)),
        }
    }

    /// Without braces an argument is one character, as in \frac12.
    fn latex_argument(&mut self) -> Parsed {
        let start = self.here();
        let numeral = &self.text[start.range()];
        if self.peek() != Some(Kind::Number) || numeral.len() == 1 || !numeral.bytes().all(|byte| byte.is_ascii_digit())
        {
            return self.atom();
        }
        self.digits_taken += 1;
        self.expand(start, |expander| expander.number(&numeral[..1]))
    }

    fn bracketed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let open = self.here();
        let Some(Kind::Open(bracket)) = self.peek() else { return Err(Cause::Unexpected.at(open)) };
        self.nested(|parser| {
            parser.next += 1;
            let value = inner(parser)?;
            if !parser.eat(Kind::Close(bracket)) {
                parser.finish()?;
                return Err(Cause::Unclosed.at(open));
            }
            Ok(value)
        })
    }

    fn group(&mut self) -> Parsed {
        self.bracketed(|parser| {
            let start = parser.here();
            let mut parts = vec![parser.sum()?];
            if parser.eat(Kind::Over) {
                parts.push(parser.divisor(Self::sum)?);
            }
            parser.expand(start, |expander| expander.product(parts))
        })
    }

    fn call(&mut self, function: Function, start: Span) -> Parsed {
        let wrong_count = Cause::Arguments("this function takes another number of arguments");
        let mut arguments = self.bracketed(|parser| parser.items(limits::DEGREE + 1, wrong_count.clone()))?;
        let variable = self.variable;
        self.expand(start, |expander| match (function, arguments.as_mut_slice()) {
            (Function::Family(named), _) => named.expand(arguments, variable, expander),
            (Function::Sum, _) | (Function::Same | Function::Ratio, [_]) => expander.sum(arguments),
            (Function::Product, _) => expander.product(arguments),
            (Function::Ratio, [_, divisor]) => {
                *divisor = divisor.reciprocal()?;
                expander.product(arguments)
            }
            (Function::Power, [base, exponent]) => expander.power(base.clone(), exponent),
            _ => Err(wrong_count),
        })
    }
}
