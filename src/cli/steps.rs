//! `sturm steps`.

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::{GlobalFlags, PlaceFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::steps::StepsAnswer;
use crate::report::solution::Method;
use crate::syntax::{Wanted, parse_positive};

const EXAMPLES: &str = r#"Example:
  sturm steps "x^6-4x^3+x-2" --in "(-2,2)" --tolerance 1/10 --format latex > p.tex"#;

/// Write a worked solution, step by step
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: PlaceFlag,
    /// Refine to within E, and report narrower clusters as such
    /// [default: separate all, refine to 1/1000]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    tolerance: Option<String>,
    /// How to refine an isolated root
    #[arg(long, default_value = "bisection")]
    method: Method,
    /// Set out each long division of the chain
    #[arg(long)]
    divisions: bool,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let input = Input::read(
            &self.source,
            flags,
            Wanted::Polynomial,
            self.within.place.as_slice(),
        )?;
        let tolerance = match &self.tolerance {
            Some(text) => Some(parse_text("--tolerance", text, parse_positive)?),
            None => None,
        };
        let place = input.place(&self.within)?;
        let mut answer = StepsAnswer::new(input.polynomial()?, place, tolerance, self.method)?;
        if self.divisions {
            answer.set_out_divisions()?;
        }
        Ok(Output::of(&input.report(answer), flags))
    }
}
