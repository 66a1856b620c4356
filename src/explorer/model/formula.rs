//! Reading the typed text, as a polynomial or as a statement.

use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::polynomial::{Name, Values};
use crate::syntax::{self, ParseError, Reading, Remarks, Scope, StatementReading, Topic, Wanted};

#[derive(Clone, PartialEq)]
pub struct ParseFormula(pub Same<Formula>);

/// Reads a text again, for other values of its whole-number sliders.
#[derive(Clone, PartialEq)]
pub struct Reread {
    pub formula: Same<Formula>,
    pub earlier: ParsedFormula,
    pub whole: Values,
}

/// Why a text cannot be read with some values of its whole-number sliders.
#[derive(Clone, Debug, thiserror::Error)]
pub enum RefusedValues {
    #[error("{0}")]
    Unreadable(ParseError),
    /// The text can be read only if some other letter stands for its value.
    #[error("the sliders of the other letters could not be kept")]
    OtherSliders,
}

/// What a text was read as.
#[derive(Clone, PartialEq)]
pub enum ParsedFormula {
    Polynomial(Same<Reading>),
    Statement(Same<StatementReading>),
}

impl ParsedFormula {
    /// A whole-number slider that the formula has no value for starts at a small one.
    pub fn of(formula: &Formula) -> Result<Self, ParseError> {
        let wanted = if formula.chain.is_some() {
            Wanted::Polynomial
        } else {
            Wanted::Either
        };
        match syntax::read_with_starts(&formula.text, &formula.options, wanted)? {
            Topic::Polynomial(reading) => Ok(Self::Polynomial(Same::new(reading))),
            Topic::Statement(statement) => Ok(Self::Statement(Same::new(statement))),
        }
    }

    /// The same formula, with its whole-number sliders at these values. Other values are ignored.
    pub fn at(&self, formula: &Formula, values: &Values) -> Result<Self, RefusedValues> {
        let whole = self.whole_values_in(values);
        if whole == self.remarks().whole {
            return Ok(self.clone());
        }
        let mut formula = formula.clone();
        for (name, value) in whole {
            syntax::check_whole(&name, &value).map_err(RefusedValues::Unreadable)?;
            formula.options.values.insert(name, value);
        }
        let parsed = Self::of(&formula).map_err(RefusedValues::Unreadable)?;
        if parsed.sliders() != self.sliders() {
            return Err(RefusedValues::OtherSliders);
        }
        Ok(parsed)
    }

    /// Where `values` puts the whole-number sliders. One that it leaves out stays as it was read.
    pub fn whole_values_in(&self, values: &Values) -> Values {
        let mut whole = self.remarks().whole.clone();
        for (name, value) in &mut whole {
            if let Some(wanted) = values.get(name) {
                value.clone_from(wanted);
            }
        }
        whole
    }

    /// The letters that have sliders: the parameters, and then the whole numbers.
    pub fn sliders(&self) -> Vec<Name> {
        let whole = self.remarks().whole.keys();
        self.parameters().iter().chain(whole).cloned().collect()
    }

    /// Where each slider stands until it is given a value.
    pub fn starts(&self) -> Values {
        let mut starts = self.remarks().whole.clone();
        for name in self.parameters() {
            starts.insert(name.clone(), 1.into());
        }
        starts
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

impl Job for Reread {
    type Output = Result<ParsedFormula, RefusedValues>;
    fn run(&self) -> Self::Output {
        crate::task::report("reading", 0, 0);
        self.earlier.at(&self.formula, &self.whole)
    }
}
