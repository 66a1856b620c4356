//! From the typed text to the polynomial, its roots, its turning points and its chain.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

use crate::number::Wide;

use super::flaw::Flaw;
use super::member_text::PolynomialText;
use crate::chain::{Chain, Form};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::notation::{self, counted};
use crate::polynomial::{Name, Polynomial, Values};
use crate::real::{Interval, Real};
use crate::report::clearing::Clearing;
use crate::report::statement::row_name;
use crate::roots::Root;
use crate::statement::{Chart, Statement};
use crate::syntax::{
    self, Options, ParseError, Reading, Remarks, Scope, StatementReading, Topic, Wanted,
};

/// A longer text is a paste, which reads better expanded.
const LONGEST_TYPED: usize = 300;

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
        Ok(
            match syntax::read_topic(&formula.text, &formula.options, wanted)? {
                Topic::Polynomial(reading) => Self::Polynomial(Same::new(reading)),
                Topic::Statement(statement) => Self::Statement(Same::new(statement)),
            },
        )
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

/// A statement with its sign chart.
pub struct SolvedStatement {
    pub chart: Chart,
    pub rows: Vec<PolynomialText>,
    /// Where it holds, in a few words.
    pub summary: String,
}

impl SolvedStatement {
    fn new(chart: Chart) -> Self {
        let (pieces, has_counterexample) = (chart.pieces(), chart.counterexample().is_some());
        let points = pieces
            .iter()
            .filter(|piece| piece.single_point().is_some())
            .count();
        let summary = match [pieces.len() - points, points] {
            _ if !has_counterexample => "always true".to_owned(),
            [0, 0] => "never true".to_owned(),
            [intervals, 0] => format!("true on {}", counted(intervals, "interval")),
            [0, points] => format!("true at {}", counted(points, "point")),
            _ => format!("true on {}", counted(pieces.len(), "piece")),
        };
        Self {
            rows: chart
                .rows
                .iter()
                .map(|row| PolynomialText::of(&row.polynomial))
                .collect(),
            chart,
            summary,
        }
    }
}

/// The polynomial that the panes show, or the statement.
pub struct Subject {
    /// For a statement it is 1.
    pub polynomial: Polynomial,
    pub solved: Option<Same<SolvedStatement>>,
    /// `None` for a statement, or one of its rows.
    pub reading: Option<Same<Reading>>,
    /// Which points a quotient leaves out, as a sentence.
    pub exclusion: Option<String>,
    pub values: Values,
    pub typed: Option<Typed>,
    /// Just p and p′. It stands in for the chain until that is ready, and holds their zeros for it.
    pub opening: Same<Chain>,
    pub title: PolynomialText,
    /// The heights of its body at those turning points that have been drawn, by their number from the left.
    pub crests: Mutex<BTreeMap<usize, Wide>>,
}

/// The text of the polynomial, where that says more than its expansion.
pub struct Typed {
    pub text: String,
    /// Whether it equals p, as a product does and an equation or a list does not.
    pub is_expression: bool,
}

impl Typed {
    fn new(text: &str, reading: &Reading, expansion: &PolynomialText) -> Option<Self> {
        let bare = |text: &str| {
            notation::to_ascii(text)
                .replace("**", "^")
                .replace([' ', '*'], "")
        };
        let text = Some(text.trim())
            .filter(|text| text.len() <= LONGEST_TYPED && !text.contains(['\n', '\r']))?;
        let is_expression = reading.is_bare && !text.contains(['#', '%', '$']);
        let is_expansion = expansion
            .exact
            .as_ref()
            .is_some_and(|exact| bare(exact) == bare(text));
        (!is_expansion).then(|| Self {
            text: text.to_owned(),
            is_expression,
        })
    }
}

#[derive(Clone, PartialEq)]
pub struct Bind {
    pub formula: Same<Formula>,
    pub parsed_formula: ParsedFormula,
    pub values: Values,
    /// The row of a statement's chart that is open.
    pub row: Option<usize>,
}

impl Subject {
    fn plain(polynomial: Polynomial, values: Values) -> Self {
        let (opening, title) = (
            Same::new(polynomial.chain_opening()),
            PolynomialText::of(&polynomial),
        );
        Self {
            polynomial,
            solved: None,
            reading: None,
            exclusion: None,
            values,
            typed: None,
            opening,
            title,
            crests: Mutex::default(),
        }
    }

    pub fn is_rate(&self) -> bool {
        self.reading
            .as_ref()
            .is_some_and(|reading| reading.is_rate())
    }

    /// Whether the variable has a meaning here.
    pub fn admits(&self, x: &Real) -> bool {
        self.reading
            .as_ref()
            .is_none_or(|reading| reading.domain().contains(x))
    }
}

impl Bind {
    fn polynomial(&self, reading: &Same<Reading>) -> Result<Subject, ParseError> {
        let mut subject = Subject::plain(reading.bind(&self.values)?, self.values.clone());
        if !reading.family.parameters.is_empty() {
            subject.title.exact = Some(
                notation::family(&reading.family)
                    .chars()
                    .take(PolynomialText::LENGTH)
                    .collect(),
            );
        }
        let clearing = Clearing::of(reading, &self.values).filter(|_| !reading.is_rate());
        Ok(Subject {
            typed: Typed::new(&self.formula.text, reading, &subject.title),
            exclusion: clearing.map(|clearing| {
                format!(
                    "Denominators are cleared; {}.",
                    clearing.exclusion().replace('$', "")
                )
            }),
            reading: Some(reading.clone()),
            ..subject
        })
    }

    fn statement(&self, statement: &Statement) -> Result<Subject, ParseError> {
        let chart = statement.solve_with(&self.values, &Interval::whole_line())?;
        let text = self.formula.text.trim();
        let is_tidy = text.len() <= LONGEST_TYPED && !text.contains(['\n', '\r', '\\']);
        let text = if is_tidy {
            text.to_owned()
        } else {
            statement
                .text()
                .chars()
                .take(PolynomialText::LENGTH)
                .collect()
        };
        if let Some((index, row)) = self
            .row
            .and_then(|index| Some((index, chart.rows.get(index)?)))
        {
            let typed = Typed {
                text: format!("{} of the statement", row_name(index)),
                is_expression: false,
            };
            return Ok(Subject {
                typed: Some(typed),
                ..Subject::plain(row.polynomial.clone(), self.values.clone())
            });
        }
        let one = Polynomial::one(statement.variable.clone());
        let (solved, typed) = (
            Same::new(SolvedStatement::new(chart)),
            Typed {
                text,
                is_expression: false,
            },
        );
        Ok(Subject {
            solved: Some(solved),
            typed: Some(typed),
            ..Subject::plain(one, self.values.clone())
        })
    }
}

impl Job for Bind {
    type Output = Result<Same<Subject>, ParseError>;
    fn run(&self) -> Self::Output {
        match &self.parsed_formula {
            ParsedFormula::Polynomial(reading) => self.polynomial(reading),
            ParsedFormula::Statement(reading) => self.statement(&reading.statement),
        }
        .map(Same::new)
    }
}

/// For a statement, the points where its truth changes.
pub type Roots = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindRoots(pub Same<Subject>);

impl Job for FindRoots {
    type Output = Roots;
    fn run(&self) -> Roots {
        let Some(SolvedStatement { chart, .. }) = self.0.solved.as_deref() else {
            return self.0.opening.zeros(0);
        };
        let changes = chart
            .cells
            .points()
            .iter()
            .zip(chart.truths.windows(3).step_by(2));
        let changes =
            changes.filter(|(_, around)| around[0] != around[1] || around[1] != around[2]);
        changes
            .map(|(x, _)| Root {
                value: x.clone(),
                multiplicity: 1,
            })
            .collect()
    }
}

/// The zeros of p′.
pub type Turns = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindTurns(pub Same<Subject>);

impl Job for FindTurns {
    type Output = Turns;
    fn run(&self) -> Turns {
        if self.0.opening.len() > 1 {
            self.0.opening.zeros(1)
        } else {
            Arc::default()
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct BuildChain {
    pub subject: Same<Subject>,
    pub formula: Same<Formula>,
    pub is_reduced: bool,
    /// Whether every member must be exact, as for the integer form.
    pub is_exact: bool,
}

pub struct Built {
    /// One that counts correctly.
    pub chain: Same<Chain>,
    /// The user's own, if that does not.
    pub flaw: Option<Same<Flaw>>,
    /// Whether a common factor has been divided out.
    pub is_reduced: bool,
}

impl Job for BuildChain {
    /// The chain, or why there is none.
    type Output = Result<Built, String>;
    fn run(&self) -> Self::Output {
        let (p, options) = (
            &self.subject.polynomial,
            Options {
                values: self.subject.values.clone(),
                ..self.formula.options.clone()
            },
        );
        let given = self
            .formula
            .chain
            .as_ref()
            .map(|text| syntax::read_members(text, p, &options));
        let given = given.transpose().map_err(|error| error.to_string())?;
        let fault = given
            .as_ref()
            .and_then(|members| p.find_fault(members, &Interval::whole_line()));
        let mut chain = match given.as_ref().filter(|_| fault.is_none()) {
            Some(members) => Chain::given(members),
            None => if self.is_exact {
                p.sturm_chain()
            } else {
                p.chain_for_signs()
            }
            .map_err(|error| error.to_string())?,
        };
        let is_reduced = self.is_reduced && given.is_none() && chain.common_factor().is_some();
        if is_reduced {
            chain = Chain::given(&chain.reduced().members(Form::Exact).collect::<Vec<_>>());
        }
        chain.share_zeros(&self.subject.opening);
        let flaw = given
            .zip(fault)
            .map(|(members, fault)| Same::new(Flaw::new(Chain::given(&members), &chain, &fault)));
        Ok(Built {
            chain: Same::new(chain),
            flaw,
            is_reduced,
        })
    }
}
