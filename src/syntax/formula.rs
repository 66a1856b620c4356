//! Reading one formula of a normalised text: its tokens, its tree, and what it comes to.

use super::error::{Cause, ParseError};
use super::options::{Options, Order, Wanted};
use super::reading::{self, Reading, Remarks, StatementReading, Topic};
use super::record::Record;
use super::span::Span;
use super::tokens::list::{self, Shape};
use super::tokens::token::{self, Kind, Token};
use super::tokens::words::{self, Function};
use super::tokens::{
    bars, calls, commas, containers, frame, letters, lex, literals, lookalikes, names,
};
use super::tree::variable::Letters;
use super::tree::{parse, variable};
use super::value::{self, Context, Meaning};
use super::whole::NamedTree;
use crate::number::Relation;
use crate::polynomial::{Factor, Family, MultiPoly, Name, TypedFactors, Values};
use crate::statement::{Logic, Power, Ratio, Statement};

/// What is known of a formula once its surroundings are off.
struct Formula<'a> {
    text: &'a str,
    options: &'a Options,
    wanted: Wanted,
    /// The variable that a label or a wrapper named.
    declared: Option<Name>,
    shape: Shape,
    order: Order,
}

pub fn read(
    text: &str,
    part: Span,
    options: &Options,
    wanted: Wanted,
    record: &mut Record,
) -> Result<Topic, ParseError> {
    let tokens = bars::resolve(lex::lex(text, part, record)?)?;
    lookalikes::refuse_drawings(text, &tokens)?;
    let count = tokens.len();
    let tokens = containers::strip(text, tokens, record);
    let frame = frame::unwrap(text, tokens, options, wanted, record)?;
    calls::refuse_unknown(text, &frame.tokens)?;
    let has_equals = frame.tokens.iter().any(|token| token.kind == Kind::Equals);
    let is_whole = part.start == 0 && count == frame.tokens.len() && !has_equals;
    let shape = if wanted == Wanted::Expression {
        Shape::Expression
    } else {
        list::shape(text, &frame.tokens)
    };
    let order = frame.order(text, shape, record)?.unwrap_or(options.order);
    let tokens = match shape {
        Shape::List => {
            list::record_punctuation(&frame.tokens, record);
            list::separate_items(text, &frame.tokens)?
        }
        Shape::Expression => {
            list::refuse_arithmetic(&frame.tokens)?;
            commas::join_in_expression(text, literals::resolve(text, frame.tokens, record)?)?
        }
    };
    for token in &tokens {
        record.keep(text, token.span);
    }
    let formula = Formula {
        text,
        options,
        wanted,
        declared: frame.variable,
        shape,
        order,
    };
    let mut topic = formula.with_values(tokens, record)?;
    if let Topic::Polynomial(reading) = &mut topic {
        reading.is_bare &= is_whole;
    }
    Ok(topic)
}

impl Formula<'_> {
    /// A letter with a value stays a parameter where it can, so that a slider can move it. Where
    /// only a number may stand, as under a root sign, it stands for its value.
    fn with_values(&self, tokens: Vec<Token>, record: &mut Record) -> Result<Topic, ParseError> {
        let mut values = self.options.values.clone();
        values.retain(|name, _| {
            Some(name) != self.options.variable.as_ref() && Some(name) != self.declared.as_ref()
        });
        // What cancels in a transfer function depends on the values.
        let has_poles = || {
            tokens
                .iter()
                .any(|token| words::function(token.text(self.text)) == Some(Function::Poles))
        };
        if values.is_empty()
            || self.wanted == Wanted::Expression
            || self.wanted != Wanted::Either && has_poles()
        {
            return self.evaluate(tokens, &values, record);
        }
        let mut given = Values::new();
        loop {
            let error = match self.evaluate(tokens.clone(), &given, record) {
                Ok(topic) => return Ok(topic),
                Err(error) => error,
            };
            let before = given.len();
            for name in self.names_at_fault(&error, &tokens) {
                if let Some(value) = values.remove(&name) {
                    given.insert(name, value);
                }
            }
            if given.len() == before {
                return Err(error);
            }
        }
    }

    /// The letters whose values might cure an error.
    fn names_at_fault(&self, error: &ParseError, tokens: &[Token]) -> Vec<Name> {
        let mut at_fault = tokens.to_vec();
        match &error.cause {
            Cause::NoWholeValue(names) => return names.clone(),
            Cause::TooManyLetters | Cause::TooManySymbols => {}
            _ => at_fault.retain(|token| error.span.contains(token.span)),
        }
        names::names_among(self.text, &at_fault).collect()
    }

    /// The letters in `given` stand for their values.
    fn evaluate(
        &self,
        mut tokens: Vec<Token>,
        given: &Values,
        record: &mut Record,
    ) -> Result<Topic, ParseError> {
        let text = self.text;
        let whole = token::span_of(&tokens);
        let found = letters::resolve(text, &mut tokens, self.shape, self.options, given, record)?;
        if self.shape == Shape::Expression {
            lookalikes::refuse(text, &tokens)?;
        }
        if self.wanted.is_polynomial()
            && let Some(token) = tokens.iter().find(|token| token.kind.is_logical())
        {
            return Err(Cause::Inequality.at(token.span));
        }
        let mut tree = parse::parse(text, tokens, self.shape, record)?;
        let letters = variable::choose(
            text,
            &mut tree,
            &found.letters,
            self.options,
            self.declared.clone(),
        )?;
        let mut names = letters.parameters.clone();
        names.push(letters.variable.clone());
        let numbers: Vec<_> = found.given.iter().map(|name| given[name].clone()).collect();
        let context = Context {
            text,
            letters: &names,
            given: &numbers,
            order: self.order,
        };
        let named = NamedTree {
            tree: &tree,
            letters: &letters,
            given: &found.given,
            numbers: &numbers,
        };
        let mut meaning = value::evaluate(&tree, context).map_err(|error| named.explain(error))?;
        for choice in std::mem::take(&mut meaning.choices) {
            record.choose(choice);
        }
        let remarks = Remarks {
            whole: named.whole_values()?,
            given: found.given.into_iter().zip(numbers).collect(),
            is_variable_named: letters.is_variable_named,
            ..Remarks::default()
        };
        self.topic(meaning, letters, remarks, whole)
    }

    fn topic(
        &self,
        meaning: Meaning,
        letters: Letters,
        remarks: Remarks,
        whole: Span,
    ) -> Result<Topic, ParseError> {
        let is_equality = match &meaning.comparisons[..] {
            [only] => only.relation == Relation::EQUAL,
            _ => false,
        };
        let is_equation = is_equality && matches!(meaning.logic, None | Some(Logic::Compare(_)));
        let has_bars = !meaning.absolutes.is_empty();
        if self.wanted == Wanted::Claim && meaning.logic.is_none() {
            return Err(Cause::NotAStatement.at(whole));
        }
        if self.wanted == Wanted::Rational && meaning.has_constants {
            return Err(Cause::Irrational.at(whole));
        }
        if self.wanted.is_polynomial() && has_bars {
            return Err(Cause::Absolute.at(whole));
        }
        let takes_polynomial = self.wanted.is_polynomial() || self.wanted == Wanted::Either;
        if takes_polynomial && is_equation && !has_bars {
            let reading = self.polynomial(meaning, letters, remarks, whole);
            return Ok(Topic::Polynomial(reading));
        }
        let statement = Statement {
            variable: letters.variable,
            parameters: letters.parameters,
            logic: meaning.logic.unwrap_or(Logic::Compare(0)),
            comparisons: meaning.comparisons,
            absolutes: meaning.absolutes,
            excluded: meaning.excluded,
            hidden: meaning.hidden,
            domain: reading::domain(meaning.origin),
            constants: meaning.constants,
        };
        Ok(Topic::Statement(StatementReading { statement, remarks }))
    }

    fn polynomial(
        &self,
        mut meaning: Meaning,
        letters: Letters,
        remarks: Remarks,
        whole: Span,
    ) -> Reading {
        let x = letters.variable_index();
        let comparison = meaning.comparisons.remove(0);
        let factors = match comparison.product {
            Some(product) => product.factors,
            None => meaning.factors,
        };
        let Ratio { above, below } = comparison.difference;
        let denominator = below.content();
        let constants = meaning.constants;
        let mut numerator = above.collect_in(x);
        if meaning.has_constants {
            numerator = numerator.map(|c| {
                if constants.terms(c).is_empty() {
                    MultiPoly::default()
                } else {
                    c.clone()
                }
            });
        }
        Reading {
            cleared: crate::number::Ring::over(&below, &denominator.clone().into()),
            origin: meaning.origin,
            remarks,
            is_bare: self.shape == Shape::Expression && meaning.excluded.constant().is_some(),
            whole,
            places: letters.places,
            family: Family {
                numerator,
                factors: numerator_factors(factors, x),
                constants,
                denominator,
                excluded: meaning.excluded.collect_in(x),
                variable: letters.variable,
                parameters: letters.parameters,
            },
        }
    }
}

/// Returns what the typed factors of a quotient put above its line, in letter `x`.
fn numerator_factors(factors: Vec<Power<Ratio<MultiPoly>>>, x: usize) -> TypedFactors {
    let mut kept = Vec::new();
    for Power { base, exponent } in factors {
        let side = if exponent > 0 { base.above } else { base.below };
        let polynomial = side.collect_in(x);
        if exponent != 0 && polynomial.degree() > 0 {
            kept.push(Factor {
                polynomial,
                multiplicity: exponent.unsigned_abs() as usize,
            });
        }
    }
    TypedFactors(kept)
}
