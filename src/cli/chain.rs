//! `sturm chain`.

use clap::{Args, ValueEnum};

use super::failure::Failure;
use super::flags::GlobalFlags;
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::chain::Form;
use crate::report::answer::chain::ChainAnswer;
use crate::syntax::Wanted;

const EXAMPLES: &str = r#"Examples:
  sturm chain "x^5 - 3x - 1" --form integer
  sturm chain "ax^2 + bx + c""#;

/// Print the Sturm chain
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    /// Which multiple of each member to print
    #[arg(long, default_value = "exact")]
    form: FormName,
    /// Divide each member by gcd(p, p')
    #[arg(long)]
    reduced: bool,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormName {
    /// The fractions that long division gives
    Exact,
    /// Scaled to integers
    Integer,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let input = Input::read(&self.source, flags, Wanted::Polynomial, &[])?;
        let form = match self.form {
            FormName::Exact => Form::Exact,
            FormName::Integer => Form::Integer,
        };
        let answer = if self.reduced {
            ChainAnswer::reduced(input.polynomial()?, form)?
        } else {
            ChainAnswer::canonical(input.subject()?, form)?
        };
        Ok(Output::of(&input.report(answer), flags))
    }
}
