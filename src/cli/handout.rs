//! `sturm handout`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::Failure;
use super::flags::{Format, Shared};
use super::output::Output;
use crate::explorer::handout;
use crate::explorer::lesson::{self, Lesson};

/// Write a lesson as one HTML page, or with --format markdown as text
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Examples:\n  sturm handout theorem > theorem.html\n  sturm handout talk.toml --format markdown"
)]
pub struct Command {
    /// A lesson file, or the name of a built-in lesson
    lesson: PathBuf,
}

/// With its file, unless it is built in.
pub fn open_lesson(name: &Path) -> Result<(Lesson, Option<PathBuf>), Failure> {
    lesson::open(name).map_err(|why| match name.is_file() {
        true => Failure::new(why),
        false => Failure::new(why).with_fix(format!(
            "name a lesson file, or one of {}",
            lesson::built_in_names().join(", ")
        )),
    })
}

impl Command {
    pub fn run(&self, shared: &Shared) -> Result<Output, Failure> {
        let (lesson, _) = open_lesson(&self.lesson)?;
        let name = self
            .lesson
            .file_stem()
            .unwrap_or_default()
            .to_string_lossy();
        let page = match shared.format {
            None | Some(Format::Html) => handout::html(&lesson, &name),
            Some(Format::Markdown) => handout::markdown(&lesson, &name, shared.charset()),
            Some(_) => return Err(Failure::new("a handout is written as html or markdown")),
        };
        Ok(Output::done(page))
    }
}
