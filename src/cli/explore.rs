//! `sturm [POLY]`.

use clap::Args;

use super::arguments::Shared;
use super::failure::Failure;
use super::source::Source;
use super::{Output, answer, summary};

#[derive(Args)]
#[group(skip)]
pub struct Command {
    #[command(flatten)]
    source: Source,
}

impl Command {
    pub fn run(&self, shared: &Shared) -> Result<Output, Failure> {
        answer(shared, || Ok(summary::Answer::new(self.source.polynomial(shared)?)))
    }
}
