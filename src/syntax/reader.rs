//! Taking a text through the stages.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::limits;
use super::options::{Options, Order, Remark};
use super::reading::{self, Reading, Topic};
use super::table::cells;
use super::table::layout::{Table, Term};
use super::text::lines::has_several_lines;
use super::text::normalise;
use super::text::transcript::{self, Exchange, Subject};
use super::tokens::list::{self, Shape};
use super::tokens::token::{self, Kind, Token};
use super::tokens::{bars, commas, frame, letters, lex, literals, lookalikes};
use super::tree::variable::Letters;
use super::tree::{parse, variable};
use super::value::{self, Context, Meaning, Powers};
use crate::number::Relation;
use crate::polynomial::{Family, MultiPoly, Name, Polynomial, Values};
use crate::statement::{Logic, Ratio, Statement};

/// What the caller has use for.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Polynomial,
    /// A polynomial with no root, π or e in it.
    Rational,
    /// One expression, never a list. It may be 0.
    Expression,
    /// An expression alone is taken to equal 0.
    #[cfg(feature = "app")]
    Statement,
    /// It must have a comparison.
    Claim,
    /// A polynomial if it can be read as one.
    #[cfg(feature = "app")]
    Either,
}

/// Reads a non-zero polynomial. Letters other than the variable become parameters.
pub fn read(text: &str, options: &Options) -> Result<Reading, ParseError> {
    read_polynomial(text, options, Wanted::Polynomial)
}

pub fn read_polynomial(text: &str, options: &Options, wanted: Wanted) -> Result<Reading, ParseError> {
    match read_topic(text, options, wanted)? {
        Topic::Polynomial(reading) => Ok(reading),
        Topic::Statement(_) => Err(Cause::Inequality.at(Span::new(0, text.len()))),
    }
}

pub fn read_statement(text: &str, options: &Options, wanted: Wanted) -> Result<Statement, ParseError> {
    match read_topic(text, options, wanted)? {
        Topic::Statement(statement) => Ok(statement),
        Topic::Polynomial(reading) => Err(Cause::NotAStatement.at(reading.whole)),
    }
}

pub fn read_topic(text: &str, options: &Options, wanted: Wanted) -> Result<Topic, ParseError> {
    if text.len() > limits::INPUT_BYTES {
        return Err(Cause::TooLong.at(Span::default()));
    }
    let plain = normalise::normalise(text)?;
    let reader = Reader { text: &plain.text, options, wanted };
    let mut topic = reader.page().map_err(|error| error.mapped(|span| plain.original(span)))?;
    if let Topic::Polynomial(reading) = &mut topic {
        reading.places.iter_mut().chain([&mut reading.whole]).for_each(|span| *span = plain.original(*span));
        if reading.family.numerator.is_zero() && wanted != Wanted::Expression {
            return Err(Cause::Zero.at(reading.whole));
        }
    }
    Ok(topic)
}

/// Reads normalised text.
struct Reader<'a> {
    text: &'a str,
    options: &'a Options,
    wanted: Wanted,
}

impl Reader<'_> {
    /// Finds the polynomial in a transcript, a table, or else the whole text.
    fn page(&self) -> Result<Topic, ParseError> {
        let whole = Span::new(0, self.text.len());
        if !has_several_lines(self.text) {
            return self.part(whole);
        }
        if let Some(exchange) = transcript::exchange(self.text)? {
            return self.exchange(exchange);
        }
        let Some(table) = Table::find(self.text).filter(|_| self.wanted != Wanted::Expression) else {
            return self.part(whole);
        };
        if let Some(terms) = table.terms()? {
            return self.terms(&terms);
        }
        let mut topic = match self.part(whole) {
            Ok(topic) => topic,
            Err(error) => self.part(table.numbers()?.ok_or(error)?)?,
        };
        if let Topic::Polynomial(reading) = &mut topic
            && self.options.order == Order::Descending
            && table.hints_at_ascent()
        {
            reading.remark.get_or_insert(Remark::Heading);
        }
        Ok(topic)
    }

    fn exchange(&self, Exchange { input, output, subject }: Exchange) -> Result<Topic, ParseError> {
        match subject {
            Subject::Input => self.part(input),
            Subject::Output => self.part(output),
            Subject::Both => match (self.part(input)?, self.part(output)?) {
                (Topic::Polynomial(asked), Topic::Polynomial(answer)) if asked.family == answer.family => {
                    Ok(Topic::Polynomial(asked))
                }
                (_, Topic::Polynomial(answer)) => Err(Cause::SecondPolynomial.at(answer.whole)),
                (asked, Topic::Statement(_)) => Ok(asked),
            },
        }
    }

    fn terms(&self, terms: &[Term]) -> Result<Topic, ParseError> {
        let items = cells::items(self.text, terms.iter().map(|term| term.cell))?;
        let powers: Vec<usize> = terms.iter().map(|term| term.power).collect();
        self.expand(items, None, Shape::List, Powers::Given(&powers))
    }

    fn part(&self, part: Span) -> Result<Topic, ParseError> {
        let text = self.text;
        let tokens = bars::resolve(lex::lex(text, part)?)?;
        lookalikes::refuse_drawings(text, &tokens)?;
        let count = tokens.iter().filter(|token| token.kind != Kind::Equals).count();
        let is_whole = count == tokens.len() && part.start == 0;
        let frame = frame::unwrap(text, tokens)?;
        let is_whole = is_whole && count == frame.tokens.len();
        let shape =
            if self.wanted == Wanted::Expression { Shape::Expression } else { list::shape(text, &frame.tokens) };
        let remark = frame.order(text, shape)?;
        let order = if let Some(Remark::Wrapper { order, .. }) = remark { order } else { self.options.order };
        let tokens = match shape {
            Shape::List => list::separate_items(text, &frame.tokens)?,
            Shape::Expression => {
                list::refuse_arithmetic(&frame.tokens)?;
                commas::join_in_expression(text, literals::resolve(text, frame.tokens)?)?
            }
        };
        Ok(match self.expand(tokens, frame.variable, shape, Powers::InOrder(order))? {
            Topic::Polynomial(reading) => {
                Topic::Polynomial(Reading { remark, is_bare: is_whole && reading.is_bare, ..reading })
            }
            statement => statement,
        })
    }

    fn expand(
        &self,
        mut tokens: Vec<Token>,
        declared: Option<Name>,
        shape: Shape,
        powers: Powers,
    ) -> Result<Topic, ParseError> {
        let (text, whole) = (self.text, token::span_of(&tokens));
        let seen = letters::resolve(text, &mut tokens, shape)?;
        if shape == Shape::Expression {
            lookalikes::refuse(text, &tokens)?;
        }
        let needs_polynomial = matches!(self.wanted, Wanted::Polynomial | Wanted::Rational | Wanted::Expression);
        if let Some(token) = tokens.iter().find(|token| needs_polynomial && token.kind.is_logical()) {
            return Err(Cause::Inequality.at(token.span));
        }
        let mut tree = parse::parse(text, tokens, shape)?;
        let letters = variable::choose(text, &mut tree, &seen, self.options, declared)?;
        let x = letters.variable_index();
        let Meaning { logic, mut comparisons, absolutes, excluded, is_rate, constants, has_constants } =
            value::evaluate(&tree, Context { text, variable: x, powers })?;
        let Letters { variable, parameters, places } = letters;
        let is_equation = comparisons.len() == 1
            && comparisons[0].relation == Relation::EQUAL
            && matches!(logic, None | Some(Logic::Compare(_)));
        match self.wanted {
            Wanted::Claim if logic.is_none() => return Err(Cause::NotAStatement.at(whole)),
            Wanted::Rational if has_constants => return Err(Cause::Irrational.at(whole)),
            _ if needs_polynomial && !absolutes.is_empty() => return Err(Cause::Absolute.at(whole)),
            _ if needs_polynomial && is_equation => {}
            #[cfg(feature = "app")]
            Wanted::Either if is_equation && absolutes.is_empty() => {}
            _ => {
                let (logic, domain) = (logic.unwrap_or(Logic::Compare(0)), reading::domain(is_rate));
                return Ok(Topic::Statement(Statement {
                    variable,
                    parameters,
                    logic,
                    comparisons,
                    absolutes,
                    excluded,
                    domain,
                    constants,
                }));
            }
        }
        let Ratio { above, below } = comparisons.remove(0).difference;
        let (denominator, is_bare) = (below.content(), shape == Shape::Expression && excluded.constant().is_some());
        #[cfg(feature = "app")]
        let cleared = crate::number::Ring::over(&below, &denominator.clone().into());
        let mut numerator = above.collect_in(x);
        if has_constants {
            numerator = numerator.map(|c| if constants.terms(c).is_empty() { MultiPoly::default() } else { c.clone() });
        }
        let family =
            Family { numerator, constants, denominator, excluded: excluded.collect_in(x), variable, parameters };
        Ok(Topic::Polynomial(Reading {
            family,
            #[cfg(feature = "app")]
            cleared,
            #[cfg(feature = "app")]
            is_rate,
            remark: None,
            is_bare,
            whole,
            places,
        }))
    }
}

impl Polynomial {
    /// Reads what [`str::parse`] does, and also roots of numbers, and π or e.
    ///
    /// ```
    /// let p = sturm::Polynomial::with_constants("x^2 - 2√2x + 2")?;
    /// let root = &p.real_roots()[0];
    /// assert_eq!((root.value().closed_form().unwrap(), root.multiplicity()), ("√2".to_owned(), 2));
    /// assert!(!p.is_rational());
    /// # Ok::<(), sturm::ParseError>(())
    /// ```
    ///
    /// # Errors
    /// If the text is not such a polynomial, or has π and e together.
    pub fn with_constants(text: &str) -> Result<Self, ParseError> {
        read(text, &Options::default())?.bind(&Values::new())
    }
}

impl FromStr for Polynomial {
    type Err = ParseError;

    /// Reads ordinary notation, Unicode, LaTeX, the output of other systems, or a list of coefficients from the
    /// highest power down. Decimals are exact. A quotient gives its numerator, without the roots at which it divides by 0.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_polynomial(text, &Options::default(), Wanted::Rational)?.bind(&Values::new())
    }
}

impl FromStr for Family {
    type Err = ParseError;

    /// Reads what [`Polynomial`] does, with further letters as parameters.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(read_polynomial(text, &Options::default(), Wanted::Rational)?.family)
    }
}

impl FromStr for Statement {
    type Err = ParseError;

    /// Reads comparisons in ordinary notation, Unicode, LaTeX, or the spelling of SymPy or Mathematica.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read_statement(text, &Options::default(), Wanted::Claim)
    }
}
