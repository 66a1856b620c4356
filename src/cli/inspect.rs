//! `sturm inspect`.

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::{Digits, GlobalFlags, IntervalFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::inspect::{InspectAnswer, InspectQuestion};
use crate::report::answer::meaningful_interval;
use crate::syntax::Wanted;

const EXAMPLES: &str = r#"Examples:
  sturm inspect "mignotte(20, 101)"
  sturm inspect "wilkinson(20)" --noise f32"#;

/// Say how close the roots are, and how much error in the coefficients they can bear
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: IntervalFlag,
    #[command(flatten)]
    digits: Digits,
    /// Find where the roots may lie if each coefficient may be off by this share of itself
    #[arg(long, value_name = "E|f32|f64", allow_hyphen_values = true)]
    noise: Option<String>,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let noise = match &self.noise {
            Some(text) => Some(parse_text("--noise", text, str::parse)?),
            None => None,
        };
        let input = Input::read(
            &self.source,
            flags,
            Wanted::Polynomial,
            self.within.interval.as_slice(),
        )?;
        let interval = self.within.interval(&input.scope())?;
        let answer = InspectAnswer::new(InspectQuestion {
            polynomial: input.polynomial()?,
            kind: input.root_kind(),
            interval: meaningful_interval(&input.reading, interval)?,
            period: input.text.period.clone(),
            digits: self.digits.get(),
            noise,
        });
        Ok(Output::of(&input.report(answer), flags))
    }
}
