//! An answer together with what must be said about how its question was read.

use serde::Serialize;

use super::Answer;
use crate::notation::{distinct_decimals, to_ascii};
use crate::report::clearing::{Clearing, Excluded};
use crate::report::document::Document;
use crate::report::json::{self, NumberJson};
use crate::report::names::DEFAULT_DIGITS;

pub struct Report<A> {
    pub answer: A,
    /// This says how the polynomial came from a quotient, if it did.
    pub clearing: Option<Clearing>,
    /// This says what the reader set aside or chose.
    pub note: Option<String>,
}

impl<A: Answer> Report<A> {
    pub fn document(&self) -> Document {
        let mut document = self.answer.document();
        if let Some(clearing) = &self.clearing {
            // Nobody who typed cash flows wants their polynomial whole.
            if clearing.is_rate {
                document.abridge_opening();
            }
            document.preface(clearing.sentence());
        }
        if let Some(note) = &self.note {
            document.note(note);
        }
        document
    }

    /// Writes one JSON object on one line.
    pub fn json_line(&self) -> Vec<u8> {
        json::line(&ReportJson {
            answer: self.answer.json(),
            clearing: self.clearing.as_ref().map(ClearingJson::new),
            notes: self.note.as_slice(),
        })
    }
}

#[derive(Serialize)]
struct ReportJson<'a, A> {
    #[serde(flatten)]
    answer: A,
    #[serde(flatten)]
    clearing: Option<ClearingJson>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct ClearingJson {
    cleared: String,
    excluded: Option<Vec<NumberJson>>,
}

impl ClearingJson {
    fn new(clearing: &Clearing) -> Self {
        let excluded = match &clearing.excluded {
            Excluded::Points(points) => {
                let decimals = distinct_decimals(points, DEFAULT_DIGITS);
                let pairs = points.iter().zip(&decimals);
                Some(
                    pairs
                        .map(|(x, decimal)| NumberJson::new(x, decimal))
                        .collect(),
                )
            }
            Excluded::ZerosOf(_) => None,
        };
        Self {
            cleared: to_ascii(&clearing.multiplier),
            excluded,
        }
    }
}
