//! The grammar, by recursive descent. It builds the tree and computes nothing.
//!
//! ```text
//! statement   = disjunction ["implies" statement]
//! disjunction = conjunction {"or" conjunction}
//! conjunction = negation {"and" negation}
//! negation    = {"not"} sum {relation sum}
//! sum         = product {("+" | "-") product}
//! product     = signed {("*" | "/") signed | power}
//! signed      = {"+" | "-"} power
//! power       = atom ["^" signed]
//! ```
//! Side by side binds no tighter than `*`, so 1/2x is x/2. Brackets may hold any of these. Whether
//! numbers, lists and statements each stand where they can is left to the walk.

use super::node::{Node, Operation, Tree};
use super::stream::Stream;
use crate::notation::vocabulary::{Connective, Function};
use crate::number::Relation;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::record::{Choice, Record};
use crate::syntax::span::Span;
use crate::syntax::text::lines::has_blank_line;
use crate::syntax::tokens::list::Shape;
use crate::syntax::tokens::token::{Bracket, Gap, Kind, Token};

type Parsed<T = ()> = Result<T, ParseError>;

/// A long sum or product is a tree of nodes with this many operands, so that a walk holds few
/// results at a time.
const GROUP: u16 = 128;

struct Parser<'a> {
    text: &'a str,
    tokens: Stream,
    depth: usize,
    tree: Tree,
    record: &'a mut Record,
    /// Where the last line began that went on a sum with a sign, outside all brackets.
    continuation: Option<Span>,
}

pub fn parse(text: &str, tokens: Vec<Token>, shape: Shape, record: &mut Record) -> Parsed<Tree> {
    let tokens = Stream::new(tokens);
    let mut parser = Parser {
        text,
        tokens,
        depth: 0,
        tree: Tree::default(),
        record,
        continuation: None,
    };
    match shape {
        Shape::List => parser.coefficients()?,
        Shape::Expression => parser.statement()?,
    }
    parser.finish()?;
    Ok(parser.tree)
}

impl Parser<'_> {
    /// Adds a node for everything from `start` to here.
    fn push(&mut self, operation: Operation, start: Span) {
        self.tree.nodes.push(Node {
            operation,
            span: self.tokens.since(start),
        });
    }

    fn statement(&mut self) -> Parsed {
        let start = self.tokens.here();
        self.joined(Connective::Or, |parser| {
            parser.joined(Connective::And, Self::negation)
        })?;
        if self.tokens.eat(Kind::Connective(Connective::Implies)) {
            self.nested(Self::statement)?;
            self.push(
                Operation::Call(Function::Connect(Connective::Implies), 2),
                start,
            );
        }
        Ok(())
    }

    fn joined(&mut self, connective: Connective, part: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.tokens.here();
        part(self)?;
        let join = |count| Operation::Call(Function::Connect(connective), count);
        self.series(start, join, |parser| {
            if !parser.tokens.eat(Kind::Connective(connective)) {
                return Ok(false);
            }
            part(parser)?;
            Ok(true)
        })
    }

    fn negation(&mut self) -> Parsed {
        let start = self.tokens.here();
        if self.tokens.eat(Kind::Connective(Connective::Not)) {
            self.nested(Self::negation)?;
            self.push(
                Operation::Call(Function::Connect(Connective::Not), 1),
                start,
            );
            return Ok(());
        }
        self.sum()?;
        let mut last = None;
        while let Some(relation) = self.tokens.peek().and_then(Kind::relation) {
            // A new line between two comparisons starts a new statement, whatever sign it has.
            if last.is_some()
                && let Some(line) = self.continuation
            {
                return Err(Cause::SecondStatement.at(line));
            }
            if relation == Relation::EQUAL && last == Some(relation) {
                return Err(Cause::SecondEquals.at(self.tokens.here()));
            }
            self.tokens.advance();
            self.continuation = None;
            self.sum()?;
            let operation = if last.is_some() {
                Operation::Chain(relation)
            } else {
                Operation::Compare(relation)
            };
            self.push(operation, start);
            last = Some(relation);
        }
        Ok(())
    }

    fn coefficients(&mut self) -> Parsed {
        let start = self.tokens.here();
        let count = self.items(Cause::DegreeTooHigh)?;
        self.push(Operation::Coefficients(count), start);
        Ok(())
    }

    fn finish(&self) -> Parsed {
        let cause = match self.tokens.peek() {
            None => return Ok(()),
            Some(Kind::Close(_)) => Cause::Unopened,

            Some(_) => Cause::Unexpected,
        };
        Err(cause.at(self.tokens.here()))
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        if self.depth == limits::NESTING {
            return Err(Cause::TooDeep.at(self.tokens.here()));
        }
        let outside = self.continuation;
        self.depth += 1;
        let value = inner(self)?;
        self.depth -= 1;
        self.continuation = outside;
        Ok(value)
    }

    /// Reads items with commas between them, and returns their number.
    fn items(&mut self, too_many: Cause) -> Parsed<u16> {
        let mut count = 0;
        loop {
            let start = self.tokens.here();
            self.statement()?;
            if usize::from(count) > limits::DEGREE {
                return Err(too_many.at(self.tokens.since(start)));
            }
            count += 1;
            if !self.tokens.eat(Kind::Comma) {
                return Ok(count);
            }
        }
    }

    /// Joins the operand that began at `start` with as many more as `further` reads.
    fn series(
        &mut self,
        start: Span,
        join: impl Fn(u16) -> Operation,
        further: impl Fn(&mut Self) -> Parsed<bool>,
    ) -> Parsed {
        let mut count = 1;
        while further(self)? {
            count += 1;
            // As in counting, a full group carries one to the level above.
            let mut carried = count;
            while carried % u32::from(GROUP) == 0 {
                self.push(join(GROUP), start);
                carried /= u32::from(GROUP);
            }
        }
        let mut waiting = 0;
        while count > 0 {
            waiting += (count % u32::from(GROUP)) as u16;
            count /= u32::from(GROUP);
        }
        if waiting > 1 {
            self.push(join(waiting), start);
        }
        Ok(())
    }

    fn sum(&mut self) -> Parsed {
        let start = self.tokens.here();
        self.product()?;
        self.series(start, Operation::Sum, |parser| match parser.tokens.peek() {
            Some(Kind::Plus | Kind::Minus) => {
                parser.note_continuation()?;
                parser.product()?;
                Ok(true)
            }
            _ => Ok(false),
        })
    }

    /// Looks at the sign that goes on a sum. At the start of a line, a minus might begin another.
    fn note_continuation(&mut self) -> Parsed {
        let (Some(before), Some(sign)) = (self.tokens.previous, self.tokens.ahead().next()) else {
            return Ok(());
        };
        if sign.gap != Gap::Line {
            return Ok(());
        }
        self.continuation = Some(sign.span);
        if sign.kind == Kind::Minus && self.depth == 0 {
            if has_blank_line(&self.text[before.span.end as usize..sign.span.start as usize]) {
                return Err(Cause::SecondPolynomial.at(sign.span));
            }
            self.record.choose(Choice::JoinedLines);
        }
        Ok(())
    }

    fn product(&mut self) -> Parsed {
        let start = self.tokens.here();
        self.signed()?;
        self.series(start, Operation::Product, |parser| {
            if parser.tokens.eat(Kind::Times) {
                parser.signed()?;
            } else if parser.tokens.eat(Kind::Divide) {
                parser.divisor(Self::signed)?;
            } else if parser.tokens.peek().is_some_and(Kind::starts_operand) {
                parser.side_by_side(start)?;
            } else {
                return Ok(false);
            }
            Ok(true)
        })
    }

    /// Reads a factor with no sign before it, in the product that began at `start`.
    fn side_by_side(&mut self, start: Span) -> Parsed {
        self.check_side_by_side()?;
        let is_touching = self
            .tokens
            .ahead()
            .next()
            .is_some_and(|token| token.gap == Gap::None);
        let is_after_divisor = self.tree.nodes.last().is_some_and(|last| {
            let is_bare = self
                .tokens
                .previous
                .is_some_and(|token| token.span.end == last.span.end);
            last.operation == Operation::Reciprocal && is_bare
        });
        self.power()?;
        if is_touching && is_after_divisor {
            self.record
                .choose(Choice::FactorAfterDivisor(self.tokens.since(start)));
        }
        Ok(())
    }

    /// Adds the reciprocal of what `operand` reads.
    fn divisor(&mut self, operand: fn(&mut Self) -> Parsed) -> Parsed {
        let start = self.tokens.here();
        operand(self)?;
        self.push(Operation::Reciprocal, start);
        Ok(())
    }

    fn check_side_by_side(&self) -> Parsed {
        let (Some(before), Some(token)) = (self.tokens.previous, self.tokens.ahead().next()) else {
            return Ok(());
        };
        let cause = if token.gap == Gap::Line {
            if self.is_between_comparisons() {
                Cause::SecondStatement
            } else {
                Cause::BrokenLine
            }
        } else if before.kind == Kind::Number
            && (token.kind == Kind::Number || self.may_be_mixed_number())
        {
            Cause::TwoNumbers
        } else if token.kind == Kind::Number {
            Cause::NumberAfterFactor
        } else {
            return Ok(());
        };
        Err(cause.at(token.span))
    }

    /// Whether the number just taken may make one number with a fraction, as in `2\frac{1}{2}`.
    fn may_be_mixed_number(&self) -> bool {
        use Kind::{Close, Frac, Number};
        if self.tokens.peek() != Some(Frac) || self.tokens.is_after_exponent() {
            return false;
        }
        let ahead = self.tokens.ahead().take(7);
        let kinds: Vec<Kind> = ahead.map(|token| token.kind).collect();
        matches!(
            kinds[..],
            [_, Number, ..] | [_, _, Number, Close(_), _, Number, Close(_)]
        )
    }

    fn is_between_comparisons(&self) -> bool {
        let earlier = &self.text[..self.tokens.here().start as usize];
        let has_sign = ["<", ">", "=", "\\le", "\\ge"]
            .iter()
            .any(|sign| earlier.contains(sign));
        has_sign && self.tokens.ahead().any(|token| token.kind.compares())
    }

    fn signed(&mut self) -> Parsed {
        let start = self.tokens.here();
        let mut negative = false;
        while let Some(sign @ (Kind::Plus | Kind::Minus)) = self.tokens.peek() {
            negative ^= sign == Kind::Minus;
            self.tokens.advance();
        }
        self.power()?;
        if negative {
            self.push(Operation::Negative, start);
        }
        Ok(())
    }

    fn power(&mut self) -> Parsed {
        let start = self.tokens.here();
        self.atom()?;
        if !self.tokens.eat(Kind::Caret) {
            return Ok(());
        }
        let is_braced = self.tokens.peek() == Some(Kind::Open(Bracket::Curly));
        if is_braced {
            self.atom()?;
        } else {
            self.nested(Self::signed)?;
        }
        if self.tokens.peek() == Some(Kind::Caret) {
            return Err(Cause::DoubleExponent.at(self.tokens.here()));
        }
        self.push(Operation::Power, start);
        Ok(())
    }

    fn atom(&mut self) -> Parsed {
        let start = self.tokens.here();
        let kind = self.tokens.peek();
        if kind.is_some_and(|kind| !matches!(kind, Kind::Open(_))) {
            self.tokens.advance();
        }
        match kind {
            Some(Kind::Number) => {
                self.push(Operation::Number, start);
                if !self.tokens.is_after_exponent() && self.tokens.eat(Kind::Vulgar) {
                    self.group()?;
                    self.push(Operation::Sum(2), start);
                }
            }
            Some(Kind::Letter(index)) => self.push(Operation::Letter(index), start),
            Some(Kind::Given(index)) => self.push(Operation::Given(index), start),
            Some(Kind::Infinity) => self.push(Operation::Infinity, start),
            Some(Kind::Open(Bracket::System)) => self.bracketed(Self::system)?,
            Some(Kind::Constant(which)) => self.push(Operation::Constant(which), start),
            Some(Kind::Radical(index)) => {
                if self.text[start.range()].starts_with('\\') {
                    self.nested(Self::latex_argument)?;
                } else {
                    self.nested(Self::atom)?;
                }
                self.push(Operation::Call(Function::Radical(index), 1), start);
            }
            Some(Kind::Open(Bracket::List)) => {
                let count = self.bracketed(|parser| parser.items(Cause::DegreeTooHigh))?;
                self.push(Operation::List(count), start);
            }
            Some(Kind::Open(_) | Kind::Vulgar) => self.group()?,
            Some(Kind::Quote) => {
                self.nested(Self::sum)?;
                if !self.tokens.eat(Kind::Quote) {
                    return Err(Cause::Unexpected.at(start));
                }
            }
            Some(Kind::Frac) => {
                self.nested(Self::latex_argument)?;
                self.nested(|parser| parser.divisor(Self::latex_argument))?;
                self.push(Operation::Product(2), start);
            }
            Some(Kind::Function(function)) => {
                let count = self.bracketed(|parser| parser.items(Cause::ArgumentCount))?;
                self.push(Operation::Call(function, count), start);
            }
            _ => return Err(Cause::MissingOperand.at(start)),
        }
        Ok(())
    }

    /// Reads rows that hold together. Each may end with a comma or a stop.
    fn system(&mut self) -> Parsed {
        let start = self.tokens.here();
        self.statement()?;
        let join = |count| Operation::Call(Function::Connect(Connective::And), count);
        self.series(start, join, |parser| {
            let mut has_ended = false;
            while let Some(mark @ (Kind::Semicolon | Kind::Comma | Kind::Stop)) =
                parser.tokens.peek()
            {
                has_ended |= mark == Kind::Semicolon;
                parser.tokens.advance();
            }
            let is_last = parser.tokens.peek() == Some(Kind::Close(Bracket::System));
            if !has_ended || is_last {
                return Ok(false);
            }
            parser.statement()?;
            Ok(true)
        })
    }

    /// Without braces an argument is one character, as in \frac12.
    fn latex_argument(&mut self) -> Parsed {
        let numeral = &self.text[self.tokens.here().range()];
        let is_digits = self.tokens.peek() == Some(Kind::Number)
            && numeral.bytes().all(|byte| byte.is_ascii_digit());
        if !is_digits || numeral.len() == 1 {
            return self.atom();
        }
        let span = self.tokens.take_digit();
        self.tree.nodes.push(Node {
            operation: Operation::Number,
            span,
        });
        Ok(())
    }

    fn bracketed<T>(&mut self, inner: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        let open = self.tokens.here();
        let Some(Kind::Open(bracket)) = self.tokens.peek() else {
            return Err(Cause::Unexpected.at(open));
        };
        self.nested(|parser| {
            parser.tokens.advance();
            let value = inner(parser)?;
            if !parser.tokens.eat(Kind::Close(bracket)) {
                parser.finish()?;
                return Err(Cause::Unclosed.at(open));
            }
            Ok(value)
        })
    }

    fn group(&mut self) -> Parsed {
        self.bracketed(|parser| {
            let start = parser.tokens.here();
            parser.statement()?;
            if parser.tokens.eat(Kind::Over) {
                parser.divisor(Self::sum)?;
                parser.push(Operation::Product(2), start);
            }
            Ok(())
        })
    }
}
