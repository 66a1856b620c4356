//! `sturm solve` and `sturm prove`.

use clap::Args;

use super::failure::Failure;
use super::flags::{Digits, GlobalFlags, IntervalFlag};
use super::output::Output;
use super::source::Source;
use crate::report::answer::Report;
use crate::report::answer::statement::{Goal, StatementAnswer};
use crate::syntax::{self, Wanted};

pub const SOLVE_EXAMPLES: &str = r#"Examples:
  sturm solve "(x^2 + 4x - 3)/x < 2"
  sturm solve "x^3 > 2x and abs(x) < 2""#;

pub const PROVE_EXAMPLES: &str = r#"Example:
  sturm prove "x + 1/x >= 2" --in "x > 0""#;

const STATEMENT_HELP: &str =
    r#"Comparisons such as "x^3 > 2x" or "0 < abs(x - 1) <= 2", joined by and, or, not, implies"#;

#[derive(Args)]
#[group(skip)]
#[command(mut_arg("text", |text| text.value_name("STATEMENT").help(STATEMENT_HELP)))]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: IntervalFlag,
    #[command(flatten)]
    digits: Digits,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags, goal: Goal) -> Result<Output, Failure> {
        let text = self.source.text(flags)?;
        let wanted = match goal {
            Goal::Solve => Wanted::Statement,
            Goal::Prove => Wanted::Claim,
        };
        let reading =
            text.parse_text(|written, options| syntax::read_statement(written, options, wanted))?;
        let values = &text.options.values;
        let scope = reading.scope(values);
        text.refuse_stray_values(&scope, &reading.remarks, self.within.interval.as_slice())?;
        let interval = self.within.interval(&scope)?;
        let digits = self.digits.get();
        let report = Report {
            answer: StatementAnswer::new(&reading.statement, values, interval, goal, digits)?,
            clearing: None,
            note: text.note(&reading.remarks),
        };
        Ok(Output::of(&report, flags))
    }
}
