//! Reading the typed text, as a polynomial or as a statement.

use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::polynomial::{Name, Values};
use crate::syntax::{self, ParseError, Reading, Remarks, Scope, StatementReading, Topic, Wanted};

#[derive(Clone, PartialEq)]
pub struct ParseFormula(pub Same<Formula>);

/// What a text was read as.
#[derive(Clone, PartialEq)]
pub enum ParsedFormula {
    Polynomial(Same<Reading>),
    Statement(Same<StatementReading>),
}

impl ParsedFormula {
    pub fn of(formula: &Formula) -> Result<Self, ParseError> {
        let wanted = if formula.chain.is_some() {
            Wanted::Polynomial
        } else {
            Wanted::Either
        };
        match syntax::read_topic(&formula.text, &formula.options, wanted)? {
            Topic::Polynomial(reading) => Ok(Self::Polynomial(Same::new(reading))),
            Topic::Statement(statement) => Ok(Self::Statement(Same::new(statement))),
        }
    }

    pub fn reading(&self) -> Option<&Same<Reading>> {
        if let Self::Polynomial(reading) = self {
            Some(reading)
        } else {
            None
        }
    }

    pub fn remarks(&self) -> &Remarks {
        match self {
            Self::Polynomial(reading) => &reading.remarks,
            Self::Statement(reading) => &reading.remarks,
        }
    }

    pub fn scope(&self, values: &Values) -> Scope {
        match self {
            Self::Polynomial(reading) => reading.scope(values),
            Self::Statement(reading) => reading.scope(values),
        }
    }

    pub fn parameters(&self) -> &[Name] {
        match self {
            Self::Polynomial(reading) => &reading.family.parameters,
            Self::Statement(reading) => &reading.statement.parameters,
        }
    }

    pub fn variable(&self) -> &Name {
        match self {
            Self::Polynomial(reading) => &reading.family.variable,
            Self::Statement(reading) => &reading.statement.variable,
        }
    }
}

impl Job for ParseFormula {
    type Output = Result<ParsedFormula, ParseError>;
    fn run(&self) -> Self::Output {
        crate::task::report("reading", 0, 0);
        ParsedFormula::of(&self.0)
    }
}
