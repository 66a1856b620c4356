//! What a text was read as.

use super::error::{Cause, ParseError};
#[cfg(feature = "app")]
use super::scope::Scope;
use super::span::Span;
use super::value::{Origin, size};
#[cfg(feature = "app")]
use crate::polynomial::Name;
use crate::polynomial::constant::Field;
use crate::polynomial::{Family, Polynomial, Unbound, Unreduced, Values};
use crate::real::{End, Interval, Point};
use crate::statement::Statement;

/// What a reading leaves to be said, besides its value.
#[derive(Clone, Debug, Default)]
#[cfg_attr(not(feature = "app"), allow(dead_code))]
pub struct Remarks {
    /// What was set aside or chosen, for the user.
    pub note: Option<String>,
    /// Whether the note tells of a part that was set aside.
    pub has_left_out: bool,
    /// The letters that were read as their values, and so are no parameters.
    pub given: Values,
    /// Those of them that are whole numbers in an exponent, or in the degree of a family.
    pub whole: Values,
    /// Whether anything says what the variable is called. A list of coefficients does not.
    pub is_variable_named: bool,
}

/// A parsed polynomial that may have parameters.
#[derive(Clone, Debug)]
#[cfg_attr(not(feature = "app"), allow(dead_code))]
pub struct Reading {
    pub family: Family,
    /// What the text was multiplied by to clear its denominators.
    pub cleared: crate::polynomial::MultiPoly,
    pub(super) origin: Origin,
    pub remarks: Remarks,
    /// Whether the whole text is one expression, with no label, wrapper or equals sign.
    pub is_bare: bool,
    pub(super) whole: Span,
    /// Where each parameter first appears.
    pub(super) places: Vec<Span>,
}

#[derive(Clone, Debug)]
pub struct StatementReading {
    pub statement: Statement,
    pub remarks: Remarks,
}

/// What a text asks about.
#[derive(Clone, Debug)]
pub enum Topic {
    Polynomial(Reading),
    Statement(StatementReading),
}

impl Topic {
    pub(super) fn remarks_mut(&mut self) -> &mut Remarks {
        match self {
            Self::Polynomial(reading) => &mut reading.remarks,
            Self::Statement(reading) => &mut reading.remarks,
        }
    }

    pub(super) fn map_spans(&mut self, map: impl Fn(Span) -> Span) {
        if let Self::Polynomial(reading) = self {
            for span in reading.places.iter_mut().chain([&mut reading.whole]) {
                *span = map(*span);
            }
        }
    }
}

/// The values of a rate of return that have a meaning, or else the whole line.
pub fn domain(origin: Origin) -> Interval {
    let rates = Interval {
        lower: End::Open((-1).into()),
        upper: End::Open(Point::PositiveInfinity),
    };
    if origin == Origin::CashFlows {
        rates
    } else {
        Interval::whole_line()
    }
}

#[cfg(feature = "app")]
impl Remarks {
    fn scope(&self, variable: &Name, parameters: &[Name], values: &Values) -> Scope {
        let variable = self.is_variable_named.then(|| variable.clone());
        Scope {
            variable,
            parameters: parameters.to_vec(),
            values: values.clone(),
        }
    }
}

#[cfg(feature = "app")]
impl StatementReading {
    /// What the letters of an interval mean beside this text.
    pub fn scope(&self, values: &Values) -> Scope {
        self.remarks
            .scope(&self.statement.variable, &self.statement.parameters, values)
    }
}

impl Reading {
    /// Whether the variable is a rate of return.
    #[cfg(feature = "app")]
    pub fn is_rate(&self) -> bool {
        self.origin == Origin::CashFlows
    }

    #[cfg(feature = "app")]
    pub fn domain(&self) -> Interval {
        domain(self.origin)
    }

    /// What the letters of an interval or a region mean beside this text.
    #[cfg(feature = "app")]
    pub fn scope(&self, values: &Values) -> Scope {
        self.remarks
            .scope(&self.family.variable, &self.family.parameters, values)
    }

    /// The region, as it is asked about this text.
    #[cfg(feature = "app")]
    pub fn region(&self, region: crate::region::Region) -> crate::region::Region {
        use crate::region::{Region, System};
        let system = if self.family.excluded.degree() > 0 {
            System::Quotient
        } else {
            match self.origin {
                Origin::Matrix => System::Matrix,
                Origin::Formula | Origin::CashFlows => System::Polynomial,
            }
        };
        Region { system, ..region }
    }

    /// The family with these values put in.
    pub fn substitute(&self, values: &Values) -> Result<Family, ParseError> {
        let coefficients = self.family.numerator.coefficients();
        let height = coefficients
            .iter()
            .flat_map(|c| c.terms())
            .map(|(_, c)| c.bits())
            .max()
            .unwrap_or(0);
        let terms: usize = coefficients.iter().map(|c| c.terms().len()).sum();
        let growth = self.family.growth(values);
        if growth > 0 {
            size::check((height + growth) as f64, terms as f64)
                .map_err(|cause| cause.at(self.whole))?;
        }
        let family = self.family.substitute(values);
        if family.constants.0.len() > self.family.constants.0.len() {
            Field::of(family.constants.0.values())
                .map_err(|why| Cause::Unprovable(why).at(self.whole))?;
        }
        Ok(family)
    }

    /// The one polynomial that these values select.
    pub fn bind(&self, values: &Values) -> Result<Polynomial, ParseError> {
        self.bind_unreduced(values).map(Unreduced::reduced)
    }

    /// Does what [`bind`](Self::bind) does, short of finding the content.
    pub fn bind_unreduced(&self, values: &Values) -> Result<Unreduced, ParseError> {
        let polynomial = if self.places.is_empty() {
            self.family.to_unreduced()
        } else {
            self.substitute(values)?.to_unreduced()
        };
        polynomial.map_err(|unbound| match unbound {
            Unbound::Zero => Cause::Zero.at(self.whole),
            Unbound::Undefined => Cause::DivisionByZero.at(self.whole),
            Unbound::Missing(names) => {
                let first = self
                    .family
                    .parameters
                    .iter()
                    .position(|name| names.contains(name));
                Cause::NoValue(names).at(first.map_or(self.whole, |index| self.places[index]))
            }
        })
    }
}
