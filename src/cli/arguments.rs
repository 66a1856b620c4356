//! The subcommands, and the help that describes them.

use std::ffi::OsString;

use clap::{Parser, Subcommand};

use super::flags::GlobalFlags;
use super::{
    cases, chain, check, count, explore, handout, inspect, practice, roots, signs, solve, steps,
};

pub const EXAMPLES: &str = concat!(
    r#"Examples:
  sturm                                  open the explorer
  sturm "x^5 - 50x^2 + 20x - 2"          explore this polynomial
  sturm --lesson theorem                 play a lesson with PageDown and PageUp
  sturm roots "mignotte(100, 101)"       all real roots, told apart
  sturm inspect "wilkinson(20)"          how many digits the roots need
  sturm count "x^3 - 2x" --in "(0, 2]"   how many lie in an interval
  sturm count "s^3+s+1" --in "Re < 0"    how many lie in a region, and is it stable?
  sturm solve "(x^2 + 4x - 3)/x < 2"     where a statement holds
  sturm prove "x^4 - 2x + 2 > 0"         a proof, or a counterexample
  sturm roots "npv(-100, 230, -132)"     all the internal rates of return
  sturm steps "x^5-3x-1" --format latex  a worked solution
  sturm check "x^2-2" --chain "x^2-2; x; 1"
  sturm practice --level 2 --count 10    a worksheet of problems to do by hand
  sturm cases "x^3 - 3x + a"             the count for each value of a

"#,
    "Exit status: 0 done; 1 check found a fault, or prove a counterexample; ",
    "2 bad input, or past a limit."
);

const COMPLETIONS_EXAMPLE: &str = "Example:
  sturm completions bash > ~/.local/share/bash-completion/completions/sturm";

/// Explore the real roots of a polynomial, exactly, with Sturm's theorem.
#[derive(Parser)]
#[command(name = "sturm", bin_name = "sturm", version)]
#[command(after_help = EXAMPLES, max_term_width = 100)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub explore: explore::Command,
    #[command(flatten)]
    pub flags: GlobalFlags,
}

#[derive(Subcommand)]
pub enum Command {
    Chain(chain::Command),
    Signs(signs::Command),
    Count(count::Command),
    Roots(roots::Command),
    Inspect(inspect::Command),
    Steps(steps::Command),
    Check(check::Command),
    Cases(cases::Command),
    /// Find where an inequality or any other statement holds, with its sign chart
    #[command(after_help = solve::SOLVE_EXAMPLES)]
    Solve(solve::Command),
    /// Prove that a statement always holds, or give a counterexample
    #[command(after_help = solve::PROVE_EXAMPLES)]
    Prove(solve::Command),
    Practice(practice::Command),
    Handout(handout::Command),
    /// Print a completion script for a shell
    #[command(after_help = COMPLETIONS_EXAMPLE)]
    Completions {
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  sturm man | man -l -")]
    Man,
}

/// Replaces the control characters in an argument, because clap repeats a bad argument in its
/// messages. No valid argument has any.
pub fn without_escape_codes(argument: OsString) -> OsString {
    let is_control = |c: char| c.is_control() && !c.is_whitespace();
    match argument.to_str() {
        Some(text) => text.replace(is_control, "\u{fffd}").into(),
        None => argument,
    }
}
