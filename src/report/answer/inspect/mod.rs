//! How close the roots are, and how much error in the coefficients they can bear.

mod json;
mod lead;
pub mod phrases;
mod precision;
mod tables;

#[cfg(test)]
mod tests;

use serde::Serialize;

use super::roots::RealRoots;
use super::subject::document_for;
use super::{Answer, RootKind};
use crate::certainty::{self, Band, Dip, Extremes, Gap, Noise};
use crate::evaluate::Estimate;
use crate::notation::{self, Decimal, decimals_beside, distinct_decimals};
use crate::polynomial::Polynomial;
use crate::real::{Interval, Real};
use crate::report::document::Document;
use crate::report::text::{Text, text};
use crate::roots::{Root, real_roots};
use crate::task;

pub struct InspectQuestion {
    pub polynomial: Polynomial,
    pub kind: RootKind,
    pub interval: Interval,
    /// A rate of return is for this time, such as "year", if that is known.
    pub period: Option<String>,
    /// Places get this many digits. Conditions, widths and margins always get three.
    pub digits: usize,
    pub noise: Option<Noise>,
}

pub struct InspectAnswer {
    question: InspectQuestion,
    /// These are the roots in the interval.
    real: RealRoots,
    /// There is one for each root.
    conditions: Vec<Option<Estimate>>,
    /// There is one after each root but the last.
    gaps: Vec<Gap>,
    near_misses: Vec<ListedMiss>,
    /// This is where new roots come first. It need not be narrow enough to be a near miss.
    lowest_dip: Option<Dip>,
    /// If the interval holds no root, this is the least error that puts one there.
    rootless_margin: Option<Estimate>,
    separation_bound: Option<Estimate>,
    /// These are the bands that meet the interval, each of them whole. Without noise there are
    /// none.
    bands: Vec<ListedBand>,
}

struct ListedMiss {
    x: Real,
    decimal: Decimal,
    margin: Option<Estimate>,
}

struct ListedBand {
    band: Band,
    lower: Decimal,
    upper: Decimal,
}

impl InspectAnswer {
    pub fn new(question: InspectQuestion) -> Self {
        let p = &question.polynomial.body;
        let interval = &question.interval;
        // Roots beyond the interval count too: they may crowd a near miss, or share a band.
        let all_roots = real_roots(p);
        let mut roots = all_roots.clone();
        roots.retain(|root| interval.contains(&root.value));
        let extremes = Extremes::within(p, &Interval::whole_line());

        let mut conditions = Vec::new();
        let mut gaps = Vec::new();
        for (index, root) in roots.iter().enumerate() {
            task::report("measuring the roots", index, roots.len());
            conditions.push(certainty::condition(p, root));
            if let Some(next) = roots.get(index + 1) {
                gaps.push(extremes.gap(&root.value, &next.value));
            }
        }
        let rootless_margin = roots.is_empty().then(|| extremes.least_share(interval));

        let ends: Vec<Real> = interval.finite_ends().cloned().collect();
        let mut real = RealRoots::new(roots, &ends, question.digits);
        if question.kind == RootKind::RateOfReturn {
            real.show_as_rates(question.period.as_deref());
        }
        Self {
            real,
            conditions,
            gaps,
            near_misses: list_near_misses(&question, &all_roots, &extremes),
            lowest_dip: extremes.lowest_dip(interval),
            rootless_margin,
            separation_bound: certainty::separation_bound(p),
            bands: list_bands(&question, &all_roots),
            question,
        }
    }

    /// Writes " in (0, 1]", or nothing for the whole line.
    fn within(&self) -> Text {
        let interval = &self.question.interval;
        if interval.is_whole_line() {
            return Text::default();
        }
        text! { " in " [notation::interval(interval)] }
    }

    fn model_paragraph(&self) -> Text {
        let mut model = text! {
            "The model is that each coefficient of " ["p"] ", multiplied out and with any "
            "denominators cleared, may be off by a share of itself, in the worst direction. A "
            "coefficient that a float holds exactly is better off. Overflow, underflow and "
            "rounding inside a solver are not modelled."
        };
        if self.question.kind == RootKind::RateOfReturn {
            let rate = notation::name(&self.question.polynomial.variable);
            model += text! {
                " These coefficients are not the cash flows. For errors in evenly spaced flows, "
                "inspect the plain list of them, whose roots are " ["1 + {rate}"] "."
            };
        }
        model
    }
}

fn list_near_misses(
    question: &InspectQuestion,
    all_roots: &[Root],
    extremes: &Extremes,
) -> Vec<ListedMiss> {
    let p = &question.polynomial.body;
    if p.degree() < 2 {
        return Vec::new();
    }
    let turns = real_roots(&p.derivative());
    let mut misses = certainty::near_misses(p, all_roots, &turns);
    misses.retain(|miss| question.interval.contains(&miss.x));
    let decimals = distinct_decimals(misses.iter().map(|miss| &miss.x), question.digits);
    let mut listed = Vec::new();
    for (miss, decimal) in misses.into_iter().zip(decimals) {
        listed.push(ListedMiss {
            margin: extremes.near_miss_margin(&turns, &miss.x),
            x: miss.x,
            decimal,
        });
    }
    listed
}

fn list_bands(question: &InspectQuestion, all_roots: &[Root]) -> Vec<ListedBand> {
    let Some(noise) = &question.noise else {
        return Vec::new();
    };
    let mut bands = certainty::bands(&question.polynomial, all_roots, noise);
    bands.retain(|band| !band.interval().meet(&question.interval).is_empty());

    let mut ends = Vec::new();
    for band in &bands {
        ends.push(&band.lower);
        if !band.is_point() {
            ends.push(&band.upper);
        }
    }
    // An end that looked like the root in its band would make the band seem one-sided.
    let root_values: Vec<Real> = all_roots.iter().map(|root| root.value.clone()).collect();
    let decimals = decimals_beside(&ends, &root_values, question.digits);
    let mut listed = Vec::new();
    let mut first = 0;
    for band in bands {
        let last = first + usize::from(!band.is_point());
        listed.push(ListedBand {
            band,
            lower: decimals[first].clone(),
            upper: decimals[last].clone(),
        });
        first = last + 1;
    }
    listed
}

impl Answer for InspectAnswer {
    fn document(&self) -> Document {
        let mut document = document_for(&self.question.polynomial);
        // The verdict must not scroll away behind a long polynomial.
        document.abridge_opening();
        document.paragraph(self.lead());
        self.write_roots(&mut document);
        self.write_near_misses(&mut document);
        self.write_bands(&mut document);
        self.write_separation(&mut document);
        document.paragraph(self.model_paragraph());
        document
    }

    fn json(&self) -> impl Serialize {
        json::InspectJson::new(self)
    }
}
