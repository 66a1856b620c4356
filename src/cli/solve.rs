//! `sturm solve` and `sturm prove`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::{Digits, Shared, Within};
use super::json;
use super::output::{Noted, Report, Status};
use super::source::{Source, Text};
use crate::chain::Form;
use crate::notation::{Decimal, to_ascii};
use crate::real::{End, Interval, Real};
use crate::report::document::Document;
use crate::report::statement::{ChartWriter, short_chain};
use crate::statement::{Chart, Statement, Truth};
use crate::syntax::{self, ParseError, Wanted};

#[derive(Args)]
#[group(skip)]
#[command(mut_arg("text", |text| text.value_name("STATEMENT").help("Comparisons such as \"x^3 > 2x\" or \"0 < abs(x - 1) <= 2\", joined by and, or, not, implies")))]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: Within,
    #[command(flatten)]
    digits: Digits,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    Solve,
    Prove,
}

pub struct Answer {
    chart: Chart,
    interval: Interval,
    digits: usize,
    aim: Aim,
}

impl Command {
    pub fn run(&self, shared: &Shared, aim: Aim) -> Result<Noted<Answer>, Failure> {
        let text = self.source.text(shared)?;
        let wanted = if aim == Aim::Prove {
            Wanted::Claim
        } else {
            Wanted::Statement
        };
        let reading =
            text.parsed(|written, options| syntax::read_statement(written, options, wanted))?;
        let scope = reading.scope(&text.options.values);
        text.refuse_stray_values(&scope, &reading.remarks, self.within.interval.as_slice())?;
        let answer = Answer::new(&text, &reading.statement, self.within.interval(&scope)?)?;
        Ok(Noted {
            report: Answer {
                aim,
                digits: self.digits.get(),
                ..answer
            },
            note: text.note(&reading.remarks),
        })
    }
}

impl Answer {
    pub fn new(text: &Text, statement: &Statement, interval: Interval) -> Result<Self, Failure> {
        let chart = statement
            .solve_with(&text.options.values, &interval)
            .map_err(ParseError::from);
        let chart =
            chart.map_err(|error| Failure::new(error.to_string()).with_any_fix(error.fix()))?;
        Ok(Self {
            chart,
            interval,
            digits: Digits::DEFAULT as usize,
            aim: Aim::Solve,
        })
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let writer = ChartWriter::new(&self.chart, self.digits);
        if self.aim == Aim::Prove {
            writer.proof()
        } else {
            writer.solution()
        }
    }

    fn json(&self) -> Value {
        let (chart, writer) = (&self.chart, ChartWriter::new(&self.chart, self.digits));
        let number = |x: &Real| {
            json::number(
                x,
                &writer.names.get(x).map_or_else(
                    || Decimal::of(x, self.digits),
                    |named| named.decimal.clone(),
                ),
            )
        };
        let piece = |piece: &Interval| {
            let [lower, upper] = piece.ends().map(|end| end.point().finite().map(number));
            let [lower_closed, upper_closed] = piece.ends().map(End::is_closed);
            json!({"lower": lower, "upper": upper, "lower_closed": lower_closed, "upper_closed": upper_closed})
        };
        let (pieces, counterexample) = (chart.pieces(), chart.counterexample());
        let holds = match counterexample {
            None => "always",
            Some(_) if pieces.is_empty() => "never",
            Some(_) => "sometimes",
        };
        let is_proved = self.aim == Aim::Prove && counterexample.is_none();
        let rows = chart.rows.iter().map(|row| {
            let signs: Vec<i8> = row.signs.iter().map(|&sign| sign as i8).collect();
            let mut fields =
                json!({"polynomial": json::polynomial(&row.polynomial), "signs": signs});
            if is_proved {
                fields["chain"] = short_chain(&row.polynomial)
                    .map(|chain| json::chain(&chain, Form::Exact))
                    .into();
            }
            fields
        });
        let truth = |truth: &Truth| {
            matches!(truth, Truth::Holds | Truth::Fails).then(|| *truth == Truth::Holds)
        };
        json!({
            "statement": to_ascii(&chart.statement.text()),
            "interval": self.interval.to_string(),
            "holds": holds,
            "pieces": pieces.iter().map(piece).collect::<Value>(),
            "example": chart.example().as_ref().map(number),
            "counterexample": counterexample.as_ref().map(number),
            "chart": {
                "points": chart.cells.points().iter().map(number).collect::<Value>(),
                "rows": rows.collect::<Value>(),
                "holds": chart.truths.iter().map(truth).collect::<Value>(),
            },
        })
    }

    fn status(&self) -> Status {
        if self.aim == Aim::Prove && self.chart.counterexample().is_some() {
            Status::FaultFound
        } else {
            Status::Done
        }
    }
}
