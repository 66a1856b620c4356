//! The number of roots for all values of the parameters.

mod case;
mod pieces;
mod sign_conditions;

use serde::Serialize;

use super::subject::{document_for, document_for_family};
use super::{Answer, Subject};
use crate::notation;
use crate::polynomial::Family;
use crate::real::Interval;
use crate::report::Error;
use crate::report::document::Document;
use crate::report::json::PolynomialJson;
use crate::report::plane::withheld_verdict;
use crate::report::text::{Text, text};
use crate::syntax::Place;
use case::CaseJson;
use pieces::Pieces;
use sign_conditions::SignConditions;

pub struct CasesAnswer {
    subject: Subject,
    place: Place,
    split: Split,
}

/// How the values of the parameters are divided into cases.
enum Split {
    /// At most one parameter is free, and its line is cut into pieces.
    Pieces(Pieces),
    /// Several parameters are free, and each case is a set of conditions on signs.
    Signs(SignConditions),
}

impl Split {
    fn of_family(family: &Family, place: &Place) -> Result<Self, Error> {
        if let [parameter] = &family.free_names()[..] {
            return Ok(Self::Pieces(Pieces::of_family(family, parameter, place)?));
        }
        let is_quotient = family.excluded.degree() > 0;
        if is_quotient || *place != Place::Line(Interval::whole_line()) {
            return Err(Error::NeedsOneParameter);
        }
        Ok(Self::Signs(SignConditions::new(family)?))
    }
}

impl CasesAnswer {
    pub fn new(subject: Subject, place: Place) -> Result<Self, Error> {
        let split = match &subject {
            Subject::Polynomial(p) => Split::Pieces(Pieces::of_polynomial(p, &place)),
            Subject::Family(family) => Split::of_family(family, &place)?,
        };
        Ok(Self {
            subject,
            place,
            split,
        })
    }

    fn count_heading(&self) -> Text {
        match &self.place {
            Place::Line(line) if line.is_whole_line() => text! { "distinct real roots" },
            Place::Line(interval) => text! { "distinct roots in " [notation::interval(interval)] },
            Place::Plane(region) => text! { "distinct roots with " [region.text()] },
        }
    }
}

impl Answer for CasesAnswer {
    fn document(&self) -> Document {
        let mut document = match &self.subject {
            Subject::Polynomial(p) => document_for(p),
            Subject::Family(family) => document_for_family(family),
        };
        match &self.split {
            Split::Pieces(pieces) => pieces.write(&mut document, self.count_heading()),
            Split::Signs(conditions) => conditions.write(&mut document, self.count_heading()),
        }
        if let Place::Plane(region) = &self.place
            && let Some(sentence) = withheld_verdict(region)
        {
            document.paragraph(sentence);
        }
        document
    }

    fn json(&self) -> impl Serialize {
        let polynomial = match &self.subject {
            Subject::Polynomial(p) => PolynomialJson::new(p).with_parameters(Vec::new()),
            Subject::Family(family) => PolynomialJson::of_family(family),
        };
        let cases = match &self.split {
            Split::Pieces(pieces) => pieces.json(),
            Split::Signs(conditions) => conditions.json(),
        };
        let place = match &self.place {
            Place::Line(interval) => PlaceJson::Interval(interval.to_string()),
            Place::Plane(region) => PlaceJson::Region(region.to_string()),
        };
        let stable = match &self.split {
            Split::Pieces(pieces) => pieces.stable_json(),
            Split::Signs(_) => None,
        };
        CasesJson {
            polynomial,
            place,
            cases,
            stable,
        }
    }
}

#[derive(Serialize)]
struct CasesJson {
    polynomial: PolynomialJson,
    #[serde(flatten)]
    place: PlaceJson,
    cases: Vec<CaseJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stable: Option<Vec<String>>,
}

#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
enum PlaceJson {
    Interval(String),
    Region(String),
}
