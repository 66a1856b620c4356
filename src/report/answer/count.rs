//! How many roots lie in an interval, or in a region of the plane.

use serde::Serialize;

use super::subject::document_for;
use super::{Answer, RootKind};
use crate::polynomial::{Polynomial, Unreduced};
use crate::real::Interval;
use crate::region::{Census, Region};
use crate::report::document::Document;
use crate::report::json::{CensusJson, PolynomialJson};
use crate::report::plane::write_verdict;
use crate::roots::Count;
use crate::syntax::Place;

pub struct CountAnswer {
    polynomial: Polynomial,
    kind: RootKind,
    counted: Counted,
}

enum Counted {
    Line { interval: Interval, count: Count },
    Plane { region: Region, census: Census },
}

impl CountAnswer {
    pub fn new(polynomial: Unreduced, kind: RootKind, place: Place) -> Self {
        let polynomial = match place {
            Place::Line(_) => polynomial.for_real_roots(),
            Place::Plane(_) => polynomial.reduced(),
        };
        let counted = match place {
            Place::Line(interval) => Counted::Line {
                count: polynomial.count_roots(&interval),
                interval,
            },
            Place::Plane(region) => Counted::Plane {
                census: polynomial.census(&region),
                region,
            },
        };
        Self {
            polynomial,
            kind,
            counted,
        }
    }
}

impl Answer for CountAnswer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        match &self.counted {
            Counted::Line { interval, count } => {
                document.paragraph(self.kind.count_sentence(*count, interval));
            }
            Counted::Plane { region, census } => write_verdict(&mut document, census, region),
        }
        document
    }

    fn json(&self) -> impl Serialize {
        let polynomial = PolynomialJson::new(&self.polynomial);
        match &self.counted {
            Counted::Line { interval, count } => CountJson::Line {
                polynomial,
                interval: interval.to_string(),
                distinct: count.distinct,
                with_multiplicity: count.with_multiplicity,
            },
            Counted::Plane { region, census } => CountJson::Plane {
                polynomial,
                census: CensusJson::new(census, region),
            },
        }
    }
}

#[derive(Serialize)]
#[serde(untagged)]
enum CountJson {
    Line {
        polynomial: PolynomialJson,
        interval: String,
        distinct: usize,
        with_multiplicity: usize,
    },
    Plane {
        polynomial: PolynomialJson,
        #[serde(flatten)]
        census: CensusJson,
    },
}
