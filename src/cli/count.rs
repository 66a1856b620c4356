//! `sturm count`.

use clap::Args;

use super::failure::Failure;
use super::flags::{GlobalFlags, PlaceFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::count::CountAnswer;
use crate::syntax::Wanted;

const EXAMPLES: &str = r#"Examples:
  sturm count "x^4 - 2x^2 + 1" --in "(-1, 1]"
  sturm count "s^3 + 2s^2 + s + 1" --in "Re < 0""#;

/// Count the real roots, or the roots in a region of the plane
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
            Wanted::Polynomial,
            self.within.place.as_slice(),
        )?;
        let place = input.place(&self.within)?;
        let answer = CountAnswer::new(input.unreduced()?, input.root_kind(), place);
        Ok(Output::of(&input.report(answer), flags))
    }
}
