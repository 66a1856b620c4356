//! `sturm handout`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::Failure;
use super::flags::{Format, GlobalFlags};
use super::output::Output;
use crate::explorer::handout;
use crate::explorer::lesson::{self, Lesson};

const EXAMPLES: &str = "Examples:
  sturm handout theorem > theorem.html
  sturm handout talk.toml --format markdown";

/// Write a lesson as one HTML page, or with --format markdown as text
#[derive(Args)]
#[group(skip)]
#[command(after_help = EXAMPLES)]
pub struct Command {
    /// A lesson file, or the name of a built-in lesson
    lesson: PathBuf,
}

/// Opens a lesson, and gives its file too unless it is built in.
pub fn open_lesson(name: &Path) -> Result<(Lesson, Option<PathBuf>), Failure> {
    lesson::open(name).map_err(|why| {
        if name.is_file() {
            return Failure::new(why);
        }
        let built_in = lesson::built_in_names().join(", ");
        Failure::new(why).with_fix(format!("name a lesson file, or one of {built_in}"))
    })
}

impl Command {
    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let (lesson, _) = open_lesson(&self.lesson)?;
        let name = self
            .lesson
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let page = match flags.format {
            None | Some(Format::Html) => handout::html(&lesson, &name),
            Some(Format::Markdown) => handout::markdown(&lesson, &name, flags.charset()),
            Some(_) => return Err(Failure::new("a handout is written as html or markdown")),
        };
        Ok(Output::done(page))
    }
}
