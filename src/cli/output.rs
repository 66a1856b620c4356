//! What a subcommand answers with, and how that becomes bytes and an exit status.

use super::failure::Failure;
use super::flags::{Format, Shared};
use super::progress;
use crate::notation;
use crate::polynomial::{Family, Polynomial};
use crate::report::document::{Document, Markup};

/// The answer to a subcommand. Only the form that was asked for is built.
pub trait Report {
    fn document(&self) -> Document;
    fn json(&self) -> serde_json::Value;

    fn status(&self) -> Status {
        Status::Done
    }
}

#[derive(Clone, Copy)]
pub enum Status {
    Done = 0,
    FaultFound = 1,
    BadInput = 2,
}

/// What to print, and how to exit.
pub struct Output {
    pub bytes: Vec<u8>,
    pub status: Status,
}

impl From<Vec<u8>> for Output {
    fn from(bytes: Vec<u8>) -> Self {
        Self { bytes, status: Status::Done }
    }
}

pub fn answer<R: Report>(shared: &Shared, work: impl FnOnce() -> Result<R, Failure>) -> Result<Output, Failure> {
    progress::watch(|| {
        let report = work()?;
        let text = match shared.format.unwrap_or(Format::Text) {
            Format::Text | Format::Html => report.document().render(Markup::Text(shared.charset())),
            Format::Markdown => report.document().render(Markup::Markdown),
            Format::Latex => report.document().render(Markup::Latex),
            Format::Json => report.json().to_string() + "\n",
        };
        Ok(Output { bytes: text.into_bytes(), status: report.status() })
    })
}

/// A document that starts, as all do, with the polynomial as it was read.
pub fn document_for(p: &Polynomial) -> Document {
    Document::starting_with(notation::definition(p))
}

pub fn document_for_family(family: &Family) -> Document {
    Document::starting_with(format!("p({}) = {}", notation::name(&family.variable), notation::family(family)))
}
