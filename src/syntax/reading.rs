//! What a text was read as.

use super::error::{Cause, ParseError, Span};
use super::options::Remark;
use super::value::size;
use crate::polynomial::constant::Field;
use crate::polynomial::{Family, Polynomial, Unbound, Values};
use crate::real::{End, Interval, Point};
use crate::statement::Statement;

/// A parsed polynomial that may have parameters.
#[derive(Clone, Debug)]
pub struct Reading {
    pub family: Family,
    /// What the text was multiplied by to clear its denominators.
    #[cfg(feature = "app")]
    pub cleared: crate::polynomial::MultiPoly,
    /// Whether the variable is a rate of return.
    #[cfg(feature = "app")]
    pub is_rate: bool,
    pub remark: Option<Remark>,
    /// Whether the whole text is one expression, with no label, wrapper or equals sign.
    pub is_bare: bool,
    pub(super) whole: Span,
    /// Where each parameter first appears.
    pub(super) places: Vec<Span>,
}

/// What a text asks about.
#[derive(Clone, Debug)]
pub enum Topic {
    Polynomial(Reading),
    Statement(Statement),
}

/// The values of a rate of return that have a meaning, or else the whole line.
pub fn domain(is_rate: bool) -> Interval {
    let rates = Interval { lower: End::Open((-1).into()), upper: End::Open(Point::PositiveInfinity) };
    if is_rate { rates } else { Interval::whole_line() }
}

impl Reading {
    #[cfg(feature = "app")]
    pub fn domain(&self) -> Interval {
        domain(self.is_rate)
    }

    /// The region, as it is asked about this text.
    #[cfg(feature = "app")]
    pub fn region(&self, region: crate::region::Region) -> crate::region::Region {
        crate::region::Region { is_for_quotient: self.family.excluded.degree() > 0, ..region }
    }

    /// The family with these values put in.
    pub fn substitute(&self, values: &Values) -> Result<Family, ParseError> {
        let coefficients = self.family.numerator.coefficients();
        let height = coefficients.iter().flat_map(|c| c.terms()).map(|(_, c)| c.bits()).max().unwrap_or(0);
        let terms: usize = coefficients.iter().map(|c| c.terms().len()).sum();
        match self.family.growth(values) {
            0 => Ok(()),
            growth => size::check((height + growth) as f64, terms as f64),
        }
        .map_err(|cause| cause.at(self.whole))?;
        let family = self.family.substitute(values);
        if family.constants.0.len() > self.family.constants.0.len() {
            Field::of(family.constants.0.values()).map_err(|why| Cause::Unprovable(why).at(self.whole))?;
        }
        Ok(family)
    }

    /// The one polynomial that these values select.
    pub fn bind(&self, values: &Values) -> Result<Polynomial, ParseError> {
        let polynomial = match self.places.is_empty() {
            true => self.family.to_polynomial(),
            false => self.substitute(values)?.to_polynomial(),
        };
        polynomial.map_err(|unbound| match unbound {
            Unbound::Zero => Cause::Zero.at(self.whole),
            Unbound::Undefined => Cause::DivisionByZero.at(self.whole),
            Unbound::Missing(names) => {
                let first = self.family.parameters.iter().position(|name| names.contains(name));
                Cause::NoValue(names).at(first.map_or(self.whole, |index| self.places[index]))
            }
        })
    }
}
