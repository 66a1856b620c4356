//! `sturm signs`.

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::GlobalFlags;
use super::input::Input;
use super::output::Output;
use super::source::Source;
use crate::report::answer::signs::SignsAnswer;
use crate::syntax::{self, Wanted};

const EXAMPLES: &str = r#"Example:
  sturm signs "x^5 - 3x - 1" --at -inf,0,1/3,inf"#;

/// Print the signs of the chain at some points, and the number of changes V
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    /// Points, with commas between them
    #[arg(
        long,
        value_name = "POINTS",
        allow_hyphen_values = true,
        default_value = "-inf,inf"
    )]
    at: Vec<String>,
    /// Divide each member by gcd(p, p'), which counts correctly at a multiple root
    #[arg(long)]
    reduced: bool,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let input = Input::read(&self.source, flags, Wanted::Polynomial, &self.at)?;
        let values = &input.text.options.values;
        let mut points = Vec::new();
        for text in self.at.iter().flat_map(|list| syntax::split_list(list)) {
            points.push(parse_text("--at", text, |text| {
                syntax::point_with(text, values)
            })?);
        }
        let polynomial = input.polynomial()?;
        let answer = if self.reduced {
            SignsAnswer::reduced(polynomial, points)?
        } else {
            SignsAnswer::canonical(polynomial, points)?
        };
        Ok(Output::of(&input.report(answer), flags))
    }
}
