//! What a question is about: a polynomial or a family, and what its roots stand for.

use crate::notation;
use crate::polynomial::{Family, Polynomial, Values};
use crate::real::Interval;
use crate::report::Error;
use crate::report::document::Document;
use crate::report::line::{count_sentence, rate_sentence};
use crate::report::text::Text;
use crate::roots::Count;
use crate::syntax::{ParseError, Place, Reading};

/// What is left of a reading once the given values are put in.
pub enum Subject {
    Polynomial(Polynomial),
    /// At least one parameter is still free.
    Family(Family),
}

impl Subject {
    pub fn new(reading: &Reading, values: &Values) -> Result<Self, ParseError> {
        if !reading.family.parameters.is_empty() {
            let family = reading.substitute(values)?;
            if !family.free().is_empty() {
                return Ok(Self::Family(family));
            }
        }
        Ok(Self::Polynomial(reading.bind(values)?))
    }
}

/// What the real roots of a polynomial stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum RootKind {
    Number,
    RateOfReturn,
}

impl RootKind {
    pub fn of(reading: &Reading) -> Self {
        if reading.is_rate() {
            Self::RateOfReturn
        } else {
            Self::Number
        }
    }

    /// Says how many roots of this kind an interval holds.
    pub fn count_sentence(self, count: Count, interval: &Interval) -> Text {
        match self {
            Self::Number => count_sentence(count, interval),
            Self::RateOfReturn => rate_sentence(count, interval),
        }
    }
}

/// Cuts a place down to the part in which the variable of this reading has a meaning.
pub fn meaningful_place(reading: &Reading, place: Place) -> Result<Place, Error> {
    match place {
        Place::Line(interval) => Ok(Place::Line(meaningful_interval(reading, interval)?)),
        Place::Plane(region) => Ok(Place::Plane(reading.region(region))),
    }
}

/// Does what [`meaningful_place`] does, for a question that is only about the real line.
pub fn meaningful_interval(reading: &Reading, interval: Interval) -> Result<Interval, Error> {
    if !reading.is_rate() {
        return Ok(interval);
    }
    if *interval.upper.point() <= (-1).into() {
        let interval = notation::interval(&interval);
        return Err(Error::NoRateIn { interval });
    }
    Ok(interval.meet(&reading.domain()))
}

/// Starts a document with the polynomial as it was read.
pub fn document_for(p: &Polynomial) -> Document {
    Document::starting_with(notation::definition(p))
}

/// Starts a document with the family as it was read.
pub fn document_for_family(family: &Family) -> Document {
    let variable = notation::name(&family.variable);
    Document::starting_with(format!("p({variable}) = {}", notation::family(family)))
}
