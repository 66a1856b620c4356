//! Taking a text through the stages: finding what kind of page it is, and the formula in it.

use std::str::FromStr;

use super::error::{Cause, ParseError};
use super::formula;
use super::limits;
use super::options::{Options, Wanted};
use super::reading::{Reading, StatementReading, Topic};
use super::record::{Choice, Record, Rule};
use super::span::Span;
use super::table::{Rewritten, coefficients, display, headings, mpsolve};
use super::text::lines::has_several_lines;
use super::text::normalise::normalise;
use super::text::transcript::{self, Exchange, Subject};
use crate::polynomial::{Family, Polynomial, Values};
use crate::statement::Statement;

/// What a text was read as, with the account of all its parts.
pub struct Accounted {
    pub topic: Topic,
    pub record: Record,
}

/// Reads a non-zero polynomial. Letters other than the variable become parameters.
pub fn read(text: &str, options: &Options) -> Result<Reading, ParseError> {
    read_polynomial(text, options, Wanted::Polynomial)
}

pub fn read_polynomial(
    text: &str,
    options: &Options,
    wanted: Wanted,
) -> Result<Reading, ParseError> {
    match read_topic(text, options, wanted)? {
        Topic::Polynomial(reading) => Ok(reading),
        Topic::Statement(_) => Err(Cause::Inequality.at(Span::new(0, text.len()))),
    }
}

pub fn read_statement(
    text: &str,
    options: &Options,
    wanted: Wanted,
) -> Result<StatementReading, ParseError> {
    match read_topic(text, options, wanted)? {
        Topic::Statement(reading) => Ok(reading),
        Topic::Polynomial(reading) => Err(Cause::NotAStatement.at(reading.whole)),
    }
}

pub fn read_topic(text: &str, options: &Options, wanted: Wanted) -> Result<Topic, ParseError> {
    let Accounted { mut topic, record } = account(text, options, wanted)?;
    let remarks = topic.remarks_mut();
    remarks.note = record.note(text);
    remarks.has_left_out = record
        .set_aside
        .iter()
        .any(|part| part.rule.noun().is_some());
    Ok(topic)
}

pub fn account(text: &str, options: &Options, wanted: Wanted) -> Result<Accounted, ParseError> {
    if text.len() > limits::INPUT_BYTES {
        return Err(Cause::TooLong.at(Span::default()));
    }
    let accounted = Reader { options, wanted }.read_page(text)?;
    if let Topic::Polynomial(reading) = &accounted.topic
        && reading.family.numerator.is_zero()
        && wanted != Wanted::Expression
    {
        return Err(Cause::Zero.at(reading.whole));
    }
    Ok(accounted)
}

struct Reader<'a> {
    options: &'a Options,
    wanted: Wanted,
}

impl Reader<'_> {
    /// A file or a table says what it is. Other text is a table only if it is no formula.
    fn read_page(&self, text: &str) -> Result<Accounted, ParseError> {
        let is_one_line = !has_several_lines(text) && self.options.column.is_none();
        if is_one_line || self.wanted == Wanted::Expression {
            return self.read_formulas(text);
        }
        if let Some(file) = mpsolve::read(text, self.options.order) {
            return self.read_rewritten(file?);
        }
        if self.options.column.is_some() || headings::has_powers(text) {
            return self.read_rewritten(coefficients::read(text, self.options)?);
        }
        if display::is_scaled_or_wrapped(text)
            && !transcript::starts_with_formula(text)
            && let Some(list) = display::read(text, self.options)
        {
            return self.read_rewritten(list?);
        }
        let error = match self.read_formulas(text) {
            Ok(accounted) => return Ok(accounted),
            Err(error) => error,
        };
        match headings::under_headings(text, self.options) {
            Some(table) => self.read_rewritten(table?),
            None => Err(error),
        }
    }

    fn read_rewritten(&self, rewritten: Rewritten) -> Result<Accounted, ParseError> {
        let Rewritten {
            formula,
            mut record,
        } = rewritten;
        let original = |span| formula.original(span);
        let Accounted {
            mut topic,
            record: mut inner,
        } = self
            .read_formulas(&formula.text)
            .map_err(|error| error.mapped(original))?;
        // The brackets and commas of the formula are not the user's.
        inner.kept.clear();
        inner.set_aside.retain(|part| part.rule.noun().is_some());
        record.absorb(inner, original);
        topic.map_spans(original);
        if let Topic::Polynomial(reading) = &mut topic {
            reading.is_bare = false;
        }
        Ok(Accounted { topic, record })
    }

    /// Reads one formula, or a transcript of two.
    fn read_formulas(&self, text: &str) -> Result<Accounted, ParseError> {
        let plain = normalise(text)?;
        let original = |span| plain.original(span);
        let mut inner = Record::default();
        let mut topic = self
            .read_normalised(&plain.text, &mut inner)
            .map_err(|error| error.mapped(original))?;
        topic.map_spans(original);
        let mut record = Record::default();
        record.absorb(inner, original);
        for span in plain.dropped() {
            record.set_aside(span, Rule::Typesetting);
        }
        Ok(Accounted { topic, record })
    }

    fn read_normalised(&self, text: &str, record: &mut Record) -> Result<Topic, ParseError> {
        let exchange = if has_several_lines(text) {
            transcript::exchange(text)?
        } else {
            None
        };
        let topic = match exchange {
            Some(exchange) => self.read_exchange(text, exchange, record)?,
            None => formula::read(
                text,
                Span::new(0, text.len()),
                self.options,
                self.wanted,
                record,
            )?,
        };
        if text.trim_start().starts_with("julia>") {
            for choice in &record.choices {
                if let Choice::FactorAfterDivisor(span) = choice {
                    return Err(Cause::JuliaDivision.at(*span));
                }
            }
        }
        Ok(topic)
    }

    fn read_exchange(
        &self,
        text: &str,
        exchange: Exchange,
        record: &mut Record,
    ) -> Result<Topic, ParseError> {
        let Exchange {
            input,
            output,
            subject,
        } = exchange;
        let read = |part, record: &mut Record| {
            formula::read(text, part, self.options, self.wanted, record)
        };
        match subject {
            Subject::Input => {
                record.set_aside(output, Rule::Output);
                read(input, record)
            }
            Subject::Output => {
                record.set_aside(input, Rule::Input);
                read(output, record)
            }
            Subject::Both => match (read(input, record)?, read(output, record)?) {
                (Topic::Polynomial(asked), Topic::Polynomial(answer))
                    if asked.family == answer.family =>
                {
                    Ok(Topic::Polynomial(asked))
                }
                (_, Topic::Polynomial(answer)) => Err(Cause::SecondPolynomial.at(answer.whole)),
                (asked, Topic::Statement(_)) => {
                    record.set_aside(output, Rule::Output);
                    Ok(asked)
                }
            },
        }
    }
}

impl Polynomial {
    /// Reads what [`str::parse`] does, and also roots of numbers, and π or e.
    ///
    /// ```
    /// let p = sturm::Polynomial::with_constants("x^2 - 2√2x + 2")?;
    /// let root = &p.real_roots()[0];
    /// assert_eq!(root.value().closed_form().unwrap(), "√2");
    /// assert_eq!(root.multiplicity(), 2);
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

    /// Reads ordinary notation, Unicode, LaTeX, the output of other systems, or a list of
    /// coefficients from the highest power down. Decimals are exact. A quotient gives its
    /// numerator, without the roots at which it divides by 0.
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

    /// Reads comparisons in ordinary notation, Unicode, LaTeX, or the spelling of SymPy or
    /// Mathematica.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        Ok(read_statement(text, &Options::default(), Wanted::Claim)?.statement)
    }
}
