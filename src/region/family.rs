//! The number of roots in a region, as a parameter varies.

use super::clusters::{self, Known};
use super::path::{Split, Traced, substituted};
use super::shape::{Curve, Region};
use crate::number::Sign;
use crate::parameters::{Counter, Distinct, Piece, Symbolic, TooHard};
use crate::polynomial::{Family, RealPoly, Values};
use crate::real::{Interval, Real};

/// `Traces` remembers polynomials along curves, as the same are needed at each value of the
/// parameter.
#[derive(Default)]
struct Traces(Vec<Trace>);

struct Trace {
    p: Symbolic,
    curve: Curve,
    along: Traced<RealPoly>,
}

impl Traces {
    fn along(&mut self, p: &Symbolic, curve: &Curve) -> &Traced<RealPoly> {
        let is_wanted = |trace: &Trace| trace.p == *p && trace.curve == *curve;
        let index = self.0.iter().position(is_wanted).unwrap_or(self.0.len());
        if index == self.0.len() {
            let path = curve
                .path()
                .map(|z| z.map(|part| part.map(|c| c.clone().into())));
            self.0.push(Trace {
                p: p.clone(),
                curve: curve.clone(),
                along: substituted(p, &path),
            });
        }
        &self.0[index].along
    }
}

/// Counts the roots on the curve and on each side of it. `p` must be trimmed, and not constant.
fn split(counter: &mut Counter, traces: &mut Traces, p: &Symbolic, curve: &Curve) -> Split {
    let traced = traces.along(p, curve);
    let [a, b] = [&traced.re, &traced.im].map(|part| counter.trimmed(part));
    let (pair, sign) = if a.degree() >= b.degree() && !a.is_zero() {
        (counter.pair(&a, &b), -1)
    } else {
        (counter.pair(&b, &a), 1)
    };
    let mut common = pair.gcd;
    let mut real = 0;
    while common.degree() > 0 {
        real += counter.distinct_in(&common, &Interval::whole_line());
        common = counter.pair(&common, &common.derivative()).gcd;
    }
    Split::new(
        p.degree(),
        a.degree().max(b.degree()),
        real,
        sign * pair.index,
    )
}

/// Counts the roots with multiplicity, in a region that has no corners.
fn all_in(counter: &mut Counter, traces: &mut Traces, p: &Symbolic, region: &Region) -> usize {
    let beyond = |bound: &super::Bound| {
        split(counter, traces, p, &bound.curve).count(bound.relation.complement())
    };
    if p.degree() == 0 {
        0
    } else {
        p.degree()
            .saturating_sub(region.bounds.iter().map(beyond).sum())
    }
}

fn distinct_in(counter: &mut Counter, traces: &mut Traces, p: &Symbolic, region: &Region) -> usize {
    let repeated = counter.pair(p, &p.derivative()).gcd;
    all_in(counter, traces, p, region) - all_in(counter, traces, &repeated, region)
}

fn known_counts(
    counter: &mut Counter,
    traces: &mut Traces,
    p: &Symbolic,
    region: &Region,
) -> Known {
    let repeated = counter.pair(p, &p.derivative()).gcd;
    let mut on_curves = Vec::new();
    for bound in &region.bounds {
        let curve = Region::new([super::Bound {
            curve: bound.curve.clone(),
            relation: Sign::Zero.into(),
        }]);
        on_curves
            .push(all_in(counter, traces, p, &curve) - all_in(counter, traces, &repeated, &curve));
    }
    Known {
        in_all: p.degree() - repeated.degree(),
        on_curves,
    }
}

impl Family {
    /// Does what [`pieces`](Self::pieces) does, but for the roots in a region of the plane.
    ///
    /// ```
    /// # use sturm::Family;
    /// let family: Family = "s(s^2 + 4s + 10) + k(s + 5)".parse()?;
    /// let pieces = family.pieces_in(&"Re < 0".parse()?)?;
    /// let stable = pieces.iter().find(|piece| piece.with_multiplicity == Some(3));
    /// assert_eq!(stable.unwrap().values, "(0, 40)".parse()?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// With several parameters, or past a limit on symbolic work.
    pub fn pieces_in(&self, region: &Region) -> Result<Vec<Piece>, TooHard> {
        if self.numerator.degree() > TooHard::DEGREE_IN_PLANE {
            return Err(TooHard::DegreeInPlane);
        }
        let mut traces = Traces::default();
        if region.is_without_corners() {
            return Ok(self
                .split_line(|counter, p| distinct_in(counter, &mut traces, p, region))?
                .pieces());
        }
        // The count can change only where a root meets one of the curves. It is taken from the
        // roots themselves: at once where the parameter is irrational, and otherwise afterwards.
        let mut line = self.split_line(|counter, p| {
            let known = known_counts(counter, &mut traces, p, region);
            match counter.value.finite() {
                Some(value) if value.rational().is_none() && p.degree() > 0 => {
                    clusters::distinct_in(p, value, region, &known)
                }
                _ => p.degree(),
            }
        })?;
        for (cell, tally) in line.tallies.iter_mut().enumerate() {
            let sample = line.cells.span(cell, cell).simplest();
            let Some(value) = sample.as_ref().and_then(Real::rational) else {
                continue;
            };
            let mut values = Values::new();
            for name in self.free_names() {
                values.insert(name, value.clone().into());
            }
            if let Ok(p) = self.substitute(&values).to_polynomial() {
                let count = p.census(region).count();
                tally.distinct = Distinct::Roots(count.distinct);
                tally.with_multiplicity = Some(count.with_multiplicity);
            }
        }
        Ok(line.pieces())
    }

    /// Returns the values of the only parameter at which there are roots, and none is on or beyond
    /// the curve.
    #[cfg(feature = "app")]
    pub(crate) fn stable_values(&self, curve: &Curve) -> Result<Vec<Interval>, TooHard> {
        if self.numerator.degree() > TooHard::DEGREE_IN_PLANE {
            return Err(TooHard::DegreeInPlane);
        }
        let beyond = Region::new([super::Bound {
            curve: curve.clone(),
            relation: crate::number::Relation::AT_LEAST,
        }]);
        let mut traces = Traces::default();
        let line = self.split_line(|counter, p| distinct_in(counter, &mut traces, p, &beyond))?;
        let p = self.symbolic(&self.numerator);
        let mut is_stable = Vec::new();
        for (cell, tally) in line.tallies.iter().enumerate() {
            // The line is cut wherever the degree drops, so one sample speaks for its cell.
            let value = line.cells.sample(cell);
            let has_roots = p
                .coefficients()
                .iter()
                .skip(1)
                .any(|c| !value.sign_of(c).is_zero());
            is_stable.push(has_roots && tally.distinct == Distinct::Roots(0));
        }
        Ok(line
            .cells
            .runs(&is_stable)
            .filter(|(_, is_stable)| **is_stable)
            .map(|(values, _)| values)
            .collect())
    }
}
