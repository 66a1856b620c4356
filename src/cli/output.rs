//! What a subcommand answers with, and how that becomes bytes and an exit status.

use super::failure::Failure;
use super::flags::{Format, Shared};
use super::source::{Input, Source};
use super::{json, progress};
use crate::notation;
use crate::polynomial::{Family, Polynomial};
use crate::real::Real;
use crate::report::clearing::{Clearing, Excluded};
use crate::report::document::{Document, Markup};
use crate::syntax::Wanted;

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
        Self {
            bytes,
            status: Status::Done,
        }
    }
}

/// A report, with what the reader set aside or chose.
pub struct Noted<R> {
    pub report: R,
    pub note: Option<String>,
}

impl<R: Report> Noted<R> {
    fn document(&self) -> Document {
        let mut document = self.report.document();
        if let Some(note) = &self.note {
            document.note(note);
        }
        document
    }

    fn json(&self) -> serde_json::Value {
        let mut fields = self.report.json();
        fields["notes"] = self.note.iter().cloned().collect();
        fields
    }
}

pub fn answer<R: Report>(
    shared: &Shared,
    work: impl FnOnce() -> Result<Noted<R>, Failure>,
) -> Result<Output, Failure> {
    progress::watch(|| {
        let report = work()?;
        let text = match shared.format.unwrap_or(Format::Text) {
            Format::Text | Format::Html => report.document().render(Markup::Text(shared.charset())),
            Format::Markdown => report.document().render(Markup::Markdown),
            Format::Latex => report.document().render(Markup::Latex),
            Format::Json => json::line(&report.json()),
        };
        Ok(Output {
            bytes: text.into_bytes(),
            status: report.report.status(),
        })
    })
}

impl Report for Box<dyn Report> {
    fn document(&self) -> Document {
        (**self).document()
    }

    fn json(&self) -> serde_json::Value {
        (**self).json()
    }

    fn status(&self) -> Status {
        (**self).status()
    }
}

/// A report, with how its polynomial came from a quotient.
pub struct Cleared<R> {
    report: R,
    clearing: Option<Clearing>,
}

impl<R: Report> Cleared<R> {
    pub fn noted(
        input: &Input,
        work: impl FnOnce(&Input) -> Result<R, Failure>,
    ) -> Result<Noted<Self>, Failure> {
        let report = Self {
            report: work(input)?,
            clearing: Clearing::of(&input.reading, &input.text.options.values),
        };
        Ok(Noted {
            report,
            note: input.note(),
        })
    }
}

impl<R: Report> Report for Cleared<R> {
    fn document(&self) -> Document {
        let mut document = self.report.document();
        if let Some(clearing) = &self.clearing {
            // Nobody who typed cash flows wants their polynomial whole.
            if clearing.is_rate {
                document.abridge_opening();
            }
            document.preface(clearing.sentence());
        }
        document
    }

    fn json(&self) -> serde_json::Value {
        let mut fields = self.report.json();
        if let Some(Clearing {
            multiplier,
            excluded,
            ..
        }) = &self.clearing
        {
            let numbers = |points: &Vec<Real>| -> Vec<_> {
                points
                    .iter()
                    .zip(notation::distinct_decimals(points, 12))
                    .map(|(x, decimal)| json::number(x, &decimal))
                    .collect()
            };
            fields["cleared"] = notation::to_ascii(multiplier).into();
            fields["excluded"] = match excluded {
                Excluded::Points(points) => numbers(points).into(),
                Excluded::ZerosOf(_) => serde_json::Value::Null,
            };
        }
        fields
    }

    fn status(&self) -> Status {
        self.report.status()
    }
}

/// Reads the polynomial of a subcommand, and answers. `flags` may use the values of letters too.
pub fn about<R: Report>(
    source: &Source,
    shared: &Shared,
    wanted: Wanted,
    flags: &[String],
    work: impl FnOnce(&Input) -> Result<R, Failure>,
) -> Result<Output, Failure> {
    answer(shared, || {
        Cleared::noted(&source.read(shared, wanted, flags)?, work)
    })
}

/// A document that starts, as all do, with the polynomial as it was read.
pub fn document_for(p: &Polynomial) -> Document {
    Document::starting_with(notation::definition(p))
}

pub fn document_for_family(family: &Family) -> Document {
    Document::starting_with(format!(
        "p({}) = {}",
        notation::name(&family.variable),
        notation::family(family)
    ))
}
