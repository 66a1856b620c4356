//! `sturm check`.

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::{GlobalFlags, IntervalFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::real::Interval;
use crate::report::answer::check::{CheckAnswer, Demand};
use crate::syntax::{Wanted, read_members};

const EXAMPLES: &str = r#"Example:
  sturm check "x^5 - 3x - 1" --chain "x^5 - 3x - 1; 5x^4 - 3; 12x + 5; 1""#;

/// Check whether your own polynomials are a Sturm chain, and find the slip if not
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    /// The members in order, with semicolons between them
    #[arg(long, value_name = "P0; P1; ...", allow_hyphen_values = true)]
    chain: String,
    #[command(flatten)]
    within: IntervalFlag,
    /// Exit with 1 unless it is the chain that long division gives, up to positive factors
    #[arg(long)]
    canonical: bool,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let input = Input::read(
            &self.source,
            flags,
            Wanted::Polynomial,
            self.within.interval.as_slice(),
        )?;
        let interval = self.within.interval(&input.scope())?;
        let demand = if self.canonical {
            Demand::Canonical
        } else {
            Demand::AnySturmChain
        };
        let answer = answer(&input, &self.chain, interval, demand)?;
        Ok(Output::of(&input.report(answer), flags))
    }
}

/// Reads the text of `--chain`, and checks its members.
pub fn answer(
    input: &Input,
    chain: &str,
    interval: Interval,
    demand: Demand,
) -> Result<CheckAnswer, Failure> {
    let polynomial = input.polynomial()?;
    let members = parse_text("--chain", chain, |text| {
        read_members(text, &polynomial, &input.text.options)
    })?;
    Ok(CheckAnswer::new(polynomial, &members, interval, demand)?)
}
