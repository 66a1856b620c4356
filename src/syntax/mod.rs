//! From text, as people type and paste it, to polynomials, numbers and intervals.
//!
//! ```text
//! text → normalise → transcript or table → lex → frame (labels, wrappers, lists) → letters → parse, which expands as it goes
//! ```
//! Spans always refer to the original text. Whatever could be read in two ways is refused.

mod clutter;
mod commas;
mod error;
mod expand;
mod families;
mod frame;
mod letters;
mod lex;
pub mod limits;
mod lines;
mod list;
mod lookalikes;
mod members;
mod normalise;
mod parse;
mod point;
mod size;
mod table;
mod token;
mod transcript;
mod words;

use std::str::FromStr;

pub use error::{Cause, ParseError};
pub use members::read_members;
pub use point::{parse_assignment, parse_name, parse_point, parse_positive};
pub use words::spells_a_word;

use crate::polynomial::{Family, Name, Polynomial, Unbound, Values};
use error::Span;
use list::Shape;
use parse::Powers;
use table::{Table, Term};
use token::{Gap, Kind, Token};
use transcript::{Exchange, Subject};

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Descending,
    Ascending,
}

/// A choice that was made in reading, which the user should hear of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The order was taken from the name of a wrapper. Systems that share a name may differ.
    Wrapper { name: String, order: Order },
    /// A heading hints that the lowest power comes first, and the list was not read so.
    Heading,
}

impl std::fmt::Display for Remark {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Wrapper { name, order } => {
                let end = if *order == Order::Ascending { "lowest" } else { "highest" };
                write!(f, "the list in {name}(…) was read with the {end} power first")
            }
            Self::Heading => write!(f, "the list was read with the highest power first; --ascending reverses that"),
        }
    }
}

/// What the text itself cannot say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub order: Order,
    pub variable: Option<Name>,
    /// Letters that have been given values, and so are not the variable.
    pub values: Values,
}

/// A parsed polynomial that may have parameters.
#[derive(Clone, Debug)]
pub struct Reading {
    pub family: Family,
    pub remark: Option<Remark>,
    /// Whether the whole text is one expression, with no label, wrapper or equals sign.
    pub is_bare: bool,
    whole: Span,
    /// Where each parameter first appears.
    places: Vec<Span>,
}

impl Reading {
    /// The family with these values put in.
    pub fn substitute(&self, values: &Values) -> Result<Family, ParseError> {
        let coefficients = self.family.numerator.coefficients();
        let height = coefficients.iter().flat_map(|c| c.terms()).map(|(_, c)| c.bits()).max().unwrap_or(0);
        let terms: usize = coefficients.iter().map(|c| c.terms().len()).sum();
        match self.family.growth(values) {
            0 => Ok(()),
            growth => limits::check_size((height + growth) as f64, terms as f64),
        }
        .map_err(|cause| cause.at(self.whole))?;
        Ok(self.family.substitute(values))
    }

    /// The one polynomial that these values select.
    pub fn bind(&self, values: &Values) -> Result<Polynomial, ParseError> {
        let polynomial = match self.places.is_empty() {
            true => self.family.to_polynomial(),
            false => self.substitute(values)?.to_polynomial(),
        };
        polynomial.map_err(|unbound| match unbound {
            Unbound::Zero => Cause::Zero.at(self.whole),
            Unbound::Missing(names) => {
                let first = self.family.parameters.iter().position(|name| names.contains(name));
                Cause::NoValue(names).at(first.map_or(self.whole, |index| self.places[index]))
            }
        })
    }
}

/// Reads a non-zero polynomial. Letters other than the variable become parameters.
pub fn read(text: &str, options: &Options) -> Result<Reading, ParseError> {
    let reading = read_any(text, options, None)?;
    if reading.family.numerator.is_zero() { Err(Cause::Zero.at(reading.whole)) } else { Ok(reading) }
}

/// Reads any polynomial, zero too. Without a `shape`, the text decides it.
fn read_any(text: &str, options: &Options, shape: Option<Shape>) -> Result<Reading, ParseError> {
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
        let mut tokens = Vec::new();
        for term in terms {
            let mut cell = lex::lex(self.text, term.cell)?;
            cell.first_mut().ok_or_else(|| Cause::EmptyCell.at(term.cell))?.gap = Gap::Space;
            tokens.append(&mut cell);
            tokens.push(Token { kind: Kind::Semicolon, gap: Gap::None, span: term.cell });
        }
        let powers: Vec<usize> = terms.iter().map(|term| term.power).collect();
        let items = list::separate_cells(self.text, tokens)?;
        self.expand(items, None, Some(Powers::Given(&powers)))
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
        let (tokens, powers) = match shape {
            Shape::List => (list::separate_items(text, &frame.tokens)?, Some(Powers::InOrder(order))),
            Shape::Expression => {
                list::refuse_arithmetic(&frame.tokens)?;
                (commas::join_in_expression(text, frame.tokens)?, None)
            }
        };
        Ok(Reading {
            remark,
            is_bare: is_whole && shape == Shape::Expression,
            ..self.expand(tokens, frame.variable, powers)?
        })
    }

    fn expand(&self, tokens: Vec<Token>, declared: Option<Name>, list: Option<Powers>) -> Result<Reading, ParseError> {
        let (whole, shape) = (token::span_of(&tokens), if list.is_some() { Shape::List } else { Shape::Expression });
        let (tokens, letters) = letters::resolve(self.text, tokens, self.options, declared, shape)?;
        if shape == Shape::Expression {
            lookalikes::refuse(self.text, &tokens)?;
        }
        let value = parse::parse(self.text, &tokens, letters.variable_index(), list)?;
        let family = Family {
            numerator: value.numerator.collect_in(letters.variable_index()),
            denominator: value.denominator,
            variable: letters.variable,
            parameters: letters.parameters,
        };
        Ok(Reading { family, remark: None, is_bare: false, whole, places: letters.places })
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

#[cfg(test)]
mod tests;
