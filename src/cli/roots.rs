//! `sturm roots`.

use clap::Args;

use super::failure::Failure;
use super::flags::{Digits, GlobalFlags, PlaceFlag};
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::roots::{RootsAnswer, RootsQuestion};
use crate::syntax::Wanted;

const EXAMPLES: &str = r#"Examples:
  sturm roots "x^2 - 2" --digits 50
  sturm roots --file p.txt --format json"#;

/// Find every real root, with proved digits
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    #[command(flatten)]
    within: PlaceFlag,
    #[command(flatten)]
    digits: Digits,
    /// Also find the roots that are not real, each in a proved disc
    #[arg(long)]
    complex: bool,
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
        let answer = RootsAnswer::new(RootsQuestion {
            digits: self.digits.get(),
            wants_complex: self.complex,
            ..input.roots_question(place)?
        });
        Ok(Output::of(&input.report(answer), flags))
    }
}
