//! The roots in an interval or a region, with proved digits.

mod pairs;
mod real;

use serde::Serialize;

use super::subject::document_for;
use super::{Answer, RootKind};
use crate::notation::counted;
use crate::polynomial::{Polynomial, Unreduced};
use crate::real::{Interval, Real};
use crate::region::{Census, Region};
use crate::report::document::Document;
use crate::report::json::{CensusJson, PolynomialJson};
use crate::report::names::DEFAULT_DIGITS;
use crate::report::plane::write_verdict;
use crate::roots::{complex_roots, roots_in};
use crate::syntax::Place;
use pairs::{ComplexJson, Pairs};
pub(super) use real::{RealRoots, RootJson, root_name};

pub struct RootsQuestion {
    pub polynomial: Unreduced,
    pub kind: RootKind,
    pub place: Place,
    /// A rate of return is for this time, such as "year", if that is known.
    pub period: Option<String>,
    pub digits: usize,
    /// This asks for the roots that are not real. In a region they are always listed.
    pub wants_complex: bool,
}

impl RootsQuestion {
    pub fn new(polynomial: Unreduced, kind: RootKind, place: Place) -> Self {
        Self {
            polynomial,
            kind,
            place,
            period: None,
            digits: DEFAULT_DIGITS,
            wants_complex: false,
        }
    }

    fn answer_on_line(self, interval: Interval) -> RootsAnswer {
        let polynomial = if self.wants_complex {
            self.polynomial.reduced()
        } else {
            self.polynomial.for_real_roots()
        };
        let p = &polynomial;
        let mut roots = if self.wants_complex {
            p.real_roots()
        } else {
            roots_in(&p.body, &interval)
        };
        let upper_roots = self.wants_complex.then(|| complex_roots(&p.body, &roots));
        roots.retain(|root| interval.contains(&root.value));
        let pairs = upper_roots.map(|upper_roots| Pairs::all(p, &upper_roots, self.digits));

        let ends: Vec<Real> = interval.finite_ends().cloned().collect();
        let mut real = RealRoots::new(roots, &ends, self.digits);
        if self.kind == RootKind::RateOfReturn {
            real.show_as_rates(self.period.as_deref());
        }
        RootsAnswer {
            polynomial,
            scope: Scope::Line {
                interval,
                kind: self.kind,
            },
            real,
            pairs,
        }
    }

    fn answer_in_region(self, region: Region) -> RootsAnswer {
        let polynomial = self.polynomial.reduced();
        let p = &polynomial;
        let all_real = p.real_roots();
        let upper_roots = complex_roots(&p.body, &all_real);
        let census = Census::new(p, &all_real, &upper_roots, &region);
        let pairs = Pairs::in_region(p, &upper_roots, &census, &region, self.digits);

        let mut roots = Vec::new();
        for (root, position) in all_real.into_iter().zip(&census.positions) {
            if position.is_counted {
                roots.push(root);
            }
        }
        let real = RealRoots::new(roots, &region.real_crossings(), self.digits);
        RootsAnswer {
            polynomial,
            scope: Scope::Plane { region, census },
            real,
            pairs: Some(pairs),
        }
    }
}

pub struct RootsAnswer {
    polynomial: Polynomial,
    scope: Scope,
    real: RealRoots,
    /// This is `None` if the roots that are not real were not asked for.
    pairs: Option<Pairs>,
}

enum Scope {
    Line { interval: Interval, kind: RootKind },
    Plane { region: Region, census: Census },
}

impl RootsAnswer {
    pub fn new(question: RootsQuestion) -> Self {
        match question.place.clone() {
            Place::Line(interval) => question.answer_on_line(interval),
            Place::Plane(region) => question.answer_in_region(region),
        }
    }

    /// Writes the count, and then the roots.
    pub(super) fn write(&self, document: &mut Document) {
        match &self.scope {
            Scope::Line { interval, kind } => {
                document.paragraph(kind.count_sentence(self.real.count(), interval));
            }
            Scope::Plane { region, census } => write_verdict(document, census, region),
        }
        self.real.write(document);
        let Some(pairs) = &self.pairs else {
            return;
        };
        if let Scope::Line { .. } = self.scope {
            document.paragraph(pair_count_sentence(pairs.count()));
        }
        pairs.write(document);
    }
}

fn pair_count_sentence(count: usize) -> String {
    if count == 0 {
        return "Every root is real.".to_owned();
    }
    let pairs = counted(count, "conjugate pair");
    format!("The roots that are not real make {pairs}.")
}

impl Answer for RootsAnswer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.polynomial);
        self.write(&mut document);
        document
    }

    fn json(&self) -> impl Serialize {
        let scope = match &self.scope {
            Scope::Line { interval, .. } => ScopeJson::Line {
                interval: interval.to_string(),
            },
            Scope::Plane { region, census } => ScopeJson::Plane(CensusJson::new(census, region)),
        };
        RootsJson {
            polynomial: PolynomialJson::new(&self.polynomial),
            scope,
            roots: self.real.json(),
            complex: self.pairs.as_ref().map(Pairs::json),
        }
    }
}

#[derive(Serialize)]
struct RootsJson {
    polynomial: PolynomialJson,
    #[serde(flatten)]
    scope: ScopeJson,
    roots: Vec<RootJson>,
    #[serde(skip_serializing_if = "Option::is_none")]
    complex: Option<Vec<ComplexJson>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum ScopeJson {
    Line { interval: String },
    Plane(CensusJson),
}
