//! `sturm practice`.

use std::hash::{BuildHasher, RandomState};

use clap::Args;

use super::explore::{is_interactive, start_explorer};
use super::failure::Failure;
use super::flags::{GlobalFlags, MouseFlag};
use super::output::Output;
use crate::explorer::{Opening, lesson};
use crate::practice::{self, Level, TooMany};
use crate::report::answer::Report;
use crate::report::answer::practice::{Page, PracticeAnswer};

const EXAMPLES: &str = "Examples:
  sturm practice --level 2
  sturm practice --seed 7 --count 10 --format latex > sheet.tex
  sturm practice --seed 7 --count 10 --format latex --answers > key.tex";

/// The explorer is given this many problems. Every level has them.
const EXPLORED_PROBLEMS: usize = 50;

/// A seed that the program chooses is below this, so that it is easy to copy from paper.
const SEED_LIMIT: u64 = 1_000_000;

/// Practise on problems that come out by hand, or print a worksheet and its key
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    /// The kind of problem
    #[arg(long, default_value = "1")]
    level: Level,
    /// The same seed always gives the same problems [default: a new one, which is printed]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Print a worksheet of N problems
    #[arg(long, value_name = "N")]
    count: Option<usize>,
    /// Print the worksheet's key, with the working
    #[arg(long)]
    answers: bool,
    #[command(flatten)]
    mouse: MouseFlag,
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        if flags.file.is_some() {
            return Err(Failure::new(
                "practice makes its own problems, and reads no --file",
            ));
        }
        let seed = self.seed.unwrap_or_else(new_seed);
        if let Some(count) = self.count {
            return self.print(seed, count, flags);
        }
        if self.answers {
            return Err(
                Failure::new("--answers prints the key of a worksheet, and needs --count")
                    .with_fix("give the --level, --seed and --count of the worksheet"),
            );
        }
        if !is_interactive(flags) {
            return Err(count_needed());
        }
        let problems = practice::problems(self.level, seed, EXPLORED_PROBLEMS)?;
        let lesson = lesson::practice::of_problems(&problems, self.level, seed);
        start_explorer(Opening::Lesson(lesson, None), &self.mouse, flags)
    }

    fn print(&self, seed: u64, count: usize, flags: &GlobalFlags) -> Result<Output, Failure> {
        if count == 0 {
            return Err(Failure::new("a worksheet needs a --count of at least 1"));
        }
        let page = if self.answers {
            Page::Key
        } else {
            Page::Worksheet
        };
        let answer = PracticeAnswer {
            problems: practice::problems(self.level, seed, count)?,
            level: self.level,
            seed,
            page,
        };
        let report = Report {
            answer,
            clearing: None,
            note: None,
        };
        Ok(Output::of(&report, flags))
    }
}

fn count_needed() -> Failure {
    Failure::new("--count is needed to print a worksheet").with_fix("add --count 10")
}

/// Chooses a seed. The standard library keys each hasher from the system's randomness.
fn new_seed() -> u64 {
    RandomState::new().hash_one(()) % SEED_LIMIT
}

impl From<TooMany> for Failure {
    fn from(error: TooMany) -> Self {
        Self::new(error.to_string()).with_fix(format!("use --count {} or less", error.supply))
    }
}
