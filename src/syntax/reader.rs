//! Taking a text through the stages.

use std::str::FromStr;

use super::error::{Cause, ParseError, Span};
use super::limits;
use super::options::{Options, Order, Remark};
use super::reading::Reading;
use super::table::cells;
use super::table::layout::{Table, Term};
use super::text::normalise;
use super::text::transcript::{self, Exchange, Subject};
use super::tokens::list::{self, Shape};
use super::tokens::token::{self, Kind, Token};
use super::tokens::{commas, frame, letters, lex, lookalikes};
use super::tree::{parse, variable};
use super::value::{self, Context, Powers};
use crate::polynomial::{Family, Name, Polynomial, Values};

/// Reads a non-zero polynomial. Letters other than the variable become parameters.
pub fn read(text: &str, options: &Options) -> Result<Reading, ParseError> {
    let reading = read_any(text, options, None)?;
    if reading.family.numerator.is_zero() { Err(Cause::Zero.at(reading.whole)) } else { Ok(reading) }
}

/// Reads any polynomial, zero too. Without a `shape`, the text decides it.
pub fn read_any(text: &str, options: &Options, shape: Option<Shape>) -> Result<Reading, ParseError> {
    if text.len() > limits::INPUT_BYTES {
        return Err(Cause::TooLong.at(Span::default()));
    }
    let plain = normalise::normalise(text)?;
    let reader = Reader { text: &plain.text, options, shape };
    let mut reading = reader.page().map_err(|error| error.mapped(|span| plain.original(span)))?;
    reading.places.iter_mut().chain([&mut reading.whole]).for_each(|span| *span = plain.original(*span));
    Ok(reading)
}

/// Reads normalised text.
struct Reader<'a> {
    text: &'a str,
    options: &'a Options,
    shape: Option<Shape>,
}

impl Reader<'_> {
    /// Finds the polynomial in a transcript, a table, or else the whole text.
    fn page(&self) -> Result<Reading, ParseError> {
        if let Some(exchange) = transcript::exchange(self.text)? {
            return self.exchange(exchange);
        }
        let whole = Span::new(0, self.text.len());
        let Some(table) = Table::find(self.text).filter(|_| self.shape.is_none()) else { return self.part(whole) };
        if let Some(terms) = table.terms()? {
            return self.terms(&terms);
        }
        let mut reading = match self.part(whole) {
            Ok(reading) => reading,
            Err(error) => self.part(table.numbers()?.ok_or(error)?)?,
        };
        if self.options.order == Order::Descending && table.hints_at_ascent() {
            reading.remark.get_or_insert(Remark::Heading);
        }
        Ok(reading)
    }

    fn exchange(&self, Exchange { input, output, subject }: Exchange) -> Result<Reading, ParseError> {
        match subject {
            Subject::Input => self.part(input),
            Subject::Output => self.part(output),
            Subject::Both => match (self.part(input)?, self.part(output)?) {
                (asked, answer) if asked.family == answer.family => Ok(asked),
                (_, answer) => Err(Cause::SecondPolynomial.at(answer.whole)),
            },
        }
    }

    fn terms(&self, terms: &[Term]) -> Result<Reading, ParseError> {
        let items = cells::items(self.text, terms.iter().map(|term| term.cell))?;
        let powers: Vec<usize> = terms.iter().map(|term| term.power).collect();
        self.expand(items, None, Shape::List, Powers::Given(&powers))
    }

    fn part(&self, part: Span) -> Result<Reading, ParseError> {
        let text = self.text;
        let tokens = lex::lex(text, part)?;
        lookalikes::refuse_drawings(text, &tokens)?;
        let count = tokens.iter().filter(|token| token.kind != Kind::Equals).count();
        let is_whole = count == tokens.len() && part.start == 0;
        let frame = frame::unwrap(text, tokens)?;
        let is_whole = is_whole && count == frame.tokens.len();
        let shape = self.shape.unwrap_or_else(|| list::shape(text, &frame.tokens));
        let remark = frame.order(text, shape)?;
        let order = if let Some(Remark::Wrapper { order, .. }) = remark { order } else { self.options.order };
        let tokens = match shape {
            Shape::List => list::separate_items(text, &frame.tokens)?,
            Shape::Expression => {
                list::refuse_arithmetic(&frame.tokens)?;
                commas::join_in_expression(text, frame.tokens)?
            }
        };
        let reading = self.expand(tokens, frame.variable, shape, Powers::InOrder(order))?;
        Ok(Reading { remark, is_bare: is_whole && reading.is_bare, ..reading })
    }

    fn expand(
        &self,
        mut tokens: Vec<Token>,
        declared: Option<Name>,
        shape: Shape,
        powers: Powers,
    ) -> Result<Reading, ParseError> {
        let (text, whole) = (self.text, token::span_of(&tokens));
        let seen = letters::resolve(text, &mut tokens, shape)?;
        if shape == Shape::Expression {
            lookalikes::refuse(text, &tokens)?;
        }
        let mut tree = parse::parse(text, tokens, shape)?;
        let letters = variable::choose(text, &mut tree, &seen, self.options, declared)?;
        let value = value::evaluate(&tree, Context { text, variable: letters.variable_index(), powers })?;
        let family = Family {
            numerator: value.numerator.collect_in(letters.variable_index()),
            denominator: value.denominator,
            variable: letters.variable,
            parameters: letters.parameters,
        };
        Ok(Reading { family, remark: None, is_bare: shape == Shape::Expression, whole, places: letters.places })
    }
}

impl FromStr for Polynomial {
    type Err = ParseError;

    /// Reads ordinary notation, Unicode, LaTeX, the output of other systems, or a list of coefficients from the
    /// highest power down. Decimals are exact.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        read(text, &Options::default())?.bind(&Values::new())
    }
}

impl FromStr for Family {
    type Err = ParseError;

    /// Reads what [`Polynomial`] does, with further letters as parameters.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(read(text, &Options::default())?.family)
    }
}
