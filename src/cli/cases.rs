//! `sturm cases`.

use clap::Args;

use super::failure::Failure;
use super::flags::{GlobalFlags, PlaceFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::cases::CasesAnswer;
use crate::syntax::Wanted;

const EXAMPLES: &str = r#"Examples:
  sturm cases "x^3 - 3x + a"
  sturm cases "kx^2 + (k+2)x - 3" --in "x > 0"
  sturm cases "x^5 - ax - b" --set b=1"#;

/// Count the real roots for all values of the parameters
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: PlaceFlag,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let input = Input::read(
            &self.source,
            flags,
            Wanted::Family,
            self.within.place.as_slice(),
        )?;
        let place = input.place(&self.within)?;
        let answer = CasesAnswer::new(input.subject()?, place)?;
        Ok(Output::of(&input.report(answer), flags))
    }
}
