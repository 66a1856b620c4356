//! `sturm count`.

use clap::Args;
use serde_json::{Value, json};

use super::failure::Failure;
use super::flags::Where;
use super::json;
use super::output::{Report, document_for};
use super::source::{Input, Source};
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::region::{Census, Region};
use crate::report::document::Document;
use crate::report::line::{count_sentence, rate_sentence};
use crate::report::plane;
use crate::roots::Count;
use crate::syntax::Place;

/// Count the real roots, or the roots in a region of the plane
#[derive(Args)]
#[group(skip)]
#[command(
    after_help = "Examples:\n  sturm count \"x^4 - 2x^2 + 1\" --in \"(-1, 1]\"\n  sturm count \"s^3 + 2s^2 + s + 1\" --in \"Re < 0\""
)]
pub struct Command {
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    pub within: Where,
}

pub struct Answer {
    polynomial: Polynomial,
    interval: Interval,
    count: Count,
    is_rate: bool,
}

impl Command {
    pub fn run(&self, input: &Input) -> Result<Box<dyn Report>, Failure> {
        let (place, polynomial) = (input.place(&self.within)?, input.polynomial()?);
        Ok(match place {
            Place::Plane(region) => Box::new(InRegion {
                census: polynomial.census(&region),
                polynomial,
                region,
            }),
            Place::Line(interval) => {
                let is_rate = input.reading.is_rate();
                Box::new(Answer {
                    count: polynomial.count_roots(&interval),
                    polynomial,
                    interval,
                    is_rate,
                })
            }
        })
    }
}

struct InRegion {
    polynomial: Polynomial,
    region: Region,
    census: Census,
}

impl Report for InRegion {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        plane::write_verdict(&mut document, &self.census, &self.region);
        document
    }

    fn json(&self) -> Value {
        json::about(
            json::polynomial(&self.polynomial),
            json::census(&self.census, &self.region),
        )
    }
}

impl Report for Answer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        document.paragraph(if self.is_rate {
            rate_sentence
        } else {
            count_sentence
        }(self.count, &self.interval));
        document
    }

    fn json(&self) -> Value {
        let Count {
            distinct,
            with_multiplicity,
        } = self.count;
        let fields = json!({"interval": self.interval.to_string(), "distinct": distinct, "with_multiplicity": with_multiplicity});
        json::about(json::polynomial(&self.polynomial), fields)
    }
}
