//! How an answer becomes bytes and an exit status.

use super::flags::{Format, GlobalFlags};
use crate::report::answer::{Answer, Report};
use crate::report::document::Markup;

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

impl Output {
    pub fn done(bytes: impl Into<Vec<u8>>) -> Self {
        Self {
            bytes: bytes.into(),
            status: Status::Done,
        }
    }

    /// Renders a report in the format that the flags ask for.
    pub fn of(report: &Report<impl Answer>, flags: &GlobalFlags) -> Self {
        let rendered = |markup| report.document().render(markup).into_bytes();
        let bytes = match flags.format.unwrap_or(Format::Text) {
            Format::Text | Format::Html => rendered(Markup::Text(flags.charset())),
            Format::Markdown => rendered(Markup::Markdown),
            Format::Latex => rendered(Markup::Latex),
            Format::Json => report.json_line(),
        };
        let status = if report.answer.is_refutation() {
            Status::FaultFound
        } else {
            Status::Done
        };
        Self { bytes, status }
    }
}
