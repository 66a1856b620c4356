//! Where a statement holds, or whether it always does.

use serde::Serialize;

use super::Answer;
use crate::chain::Form;
use crate::notation::{Decimal, to_ascii};
use crate::polynomial::Values;
use crate::real::{End, Interval, Real};
use crate::report::Error;
use crate::report::document::Document;
use crate::report::json::{self, NumberJson, PolynomialJson};
use crate::report::names::Names;
use crate::report::statement::{ChartWriter, short_chain};
use crate::statement::{Chart, Row, Statement, Truth};

/// What is to be done with a statement.
#[derive(Clone, Copy, PartialEq)]
pub enum Goal {
    Solve,
    Prove,
}

pub struct StatementAnswer {
    chart: Chart,
    interval: Interval,
    goal: Goal,
    digits: usize,
}

impl StatementAnswer {
    pub fn new(
        statement: &Statement,
        values: &Values,
        interval: Interval,
        goal: Goal,
        digits: usize,
    ) -> Result<Self, Error> {
        let chart = statement
            .solve_with(values, &interval)
            .map_err(|why| Error::Unsolvable(why.into()))?;
        Ok(Self {
            chart,
            interval,
            goal,
            digits,
        })
    }

    fn number_json(&self, names: &Names, x: &Real) -> NumberJson {
        match names.get(x) {
            Some(named) => NumberJson::new(x, &named.decimal),
            None => NumberJson::new(x, &Decimal::of(x, self.digits)),
        }
    }

    fn piece_json(&self, names: &Names, piece: &Interval) -> PieceJson {
        let number = |end: &End| Some(self.number_json(names, end.point().finite()?));
        PieceJson {
            lower: number(&piece.lower),
            upper: number(&piece.upper),
            lower_closed: piece.lower.is_closed(),
            upper_closed: piece.upper.is_closed(),
        }
    }
}

impl Answer for StatementAnswer {
    fn document(&self) -> Document {
        let writer = ChartWriter::new(&self.chart, self.digits);
        match self.goal {
            Goal::Solve => writer.solution(),
            Goal::Prove => writer.proof(),
        }
    }

    fn json(&self) -> impl Serialize {
        let chart = &self.chart;
        let names = ChartWriter::names(chart, self.digits);
        let number = |x: &Real| self.number_json(&names, x);
        let pieces = chart.pieces();
        let counterexample = chart.counterexample();
        let holds = match counterexample {
            None => Holds::Always,
            Some(_) if pieces.is_empty() => Holds::Never,
            Some(_) => Holds::Sometimes,
        };
        let is_proved = self.goal == Goal::Prove && counterexample.is_none();
        let row_json = if is_proved {
            RowJson::with_proof
        } else {
            RowJson::new
        };
        StatementJson {
            statement: to_ascii(&chart.statement.text()),
            interval: self.interval.to_string(),
            holds,
            pieces: pieces
                .iter()
                .map(|piece| self.piece_json(&names, piece))
                .collect(),
            example: chart.example().as_ref().map(number),
            counterexample: counterexample.as_ref().map(number),
            chart: ChartJson {
                points: chart.cells.points().iter().map(number).collect(),
                rows: chart.rows.iter().map(row_json).collect(),
                holds: chart.truths.iter().copied().map(truth_json).collect(),
            },
        }
    }

    fn is_refutation(&self) -> bool {
        self.goal == Goal::Prove && self.chart.counterexample().is_some()
    }
}

#[derive(Serialize)]
struct StatementJson {
    statement: String,
    interval: String,
    holds: Holds,
    pieces: Vec<PieceJson>,
    example: Option<NumberJson>,
    counterexample: Option<NumberJson>,
    chart: ChartJson,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum Holds {
    Always,
    Sometimes,
    Never,
}

#[derive(Serialize)]
struct PieceJson {
    lower: Option<NumberJson>,
    upper: Option<NumberJson>,
    lower_closed: bool,
    upper_closed: bool,
}

#[derive(Serialize)]
struct ChartJson {
    points: Vec<NumberJson>,
    rows: Vec<RowJson>,
    holds: Vec<Option<bool>>,
}

#[derive(Serialize)]
struct RowJson {
    polynomial: PolynomialJson,
    signs: Vec<i8>,
    #[serde(flatten)]
    proof: Option<ProofJson>,
}

#[derive(Serialize)]
struct ProofJson {
    /// The chain is null if it is too long to check by hand.
    chain: Option<Vec<PolynomialJson>>,
}

impl RowJson {
    fn new(row: &Row) -> Self {
        Self {
            polynomial: PolynomialJson::new(&row.polynomial),
            signs: json::signs(&row.signs),
            proof: None,
        }
    }

    fn with_proof(row: &Row) -> Self {
        let chain = short_chain(&row.polynomial).map(|chain| json::chain(&chain, Form::Exact));
        Self {
            proof: Some(ProofJson { chain }),
            ..Self::new(row)
        }
    }
}

fn truth_json(truth: Truth) -> Option<bool> {
    match truth {
        Truth::Holds => Some(true),
        Truth::Fails => Some(false),
        Truth::Undefined | Truth::NotAsked => None,
    }
}
