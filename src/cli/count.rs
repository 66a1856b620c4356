//! `sturm count`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::Within;
use super::json;
use super::output::{Report, document_for};
use super::source::{Input, Source};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::report::document::Document;
use crate::report::solution::{count_sentence, rate_sentence};
use crate::roots::Count;

/// Count the real roots
#[derive(Args)]
#[group(skip)]
#[command(after_help = "Example:\n  sturm count \"x^4 - 2x^2 + 1\" --in \"(-1, 1]\"")]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    within: Within,
}

pub struct Answer {
    polynomial: Polynomial,
    interval: Interval,
    count: Count,
    is_rate: bool,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Answer, Failure> {
        let (interval, polynomial) = (input.restricted(self.within.interval()?), input.polynomial()?);
        Ok(Answer { count: polynomial.count_roots(&interval), polynomial, interval, is_rate: input.reading.is_rate })
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        document.paragraph(if self.is_rate { rate_sentence } else { count_sentence }(self.count, &self.interval));
        document
    }

    fn json(&self) -> Value {
        let Count { distinct, with_multiplicity } = self.count;
        let fields = json!({"interval": self.interval.to_string(), "distinct": distinct, "with_multiplicity": with_multiplicity});
        json::about(json::polynomial(&self.polynomial), fields)
    }
}
