//! The number of roots in a region, as a parameter varies.

use super::path::{Split, substituted};
use super::shape::{Curve, Region};
use crate::parameters::{Counter, Distinct, Piece, Symbolic, TooHard};
use crate::polynomial::{Family, Values};
use crate::real::Interval;

/// Counts the roots on the curve and on each side of it. `p` must be trimmed, and not constant.
fn split(counter: &mut Counter, p: &Symbolic, curve: &Curve) -> Split {
    let traced = substituted(
        p,
        &curve
            .path()
            .map(|z| z.map(|part| part.map(|c| c.clone().into()))),
    );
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
fn all_in(counter: &mut Counter, p: &Symbolic, region: &Region) -> usize {
    let beyond =
        |bound: &super::Bound| split(counter, p, &bound.curve).count(bound.relation.complement());
    if p.degree() == 0 {
        0
    } else {
        p.degree()
            .saturating_sub(region.bounds.iter().map(beyond).sum())
    }
}

fn distinct_in(counter: &mut Counter, p: &Symbolic, region: &Region) -> usize {
    let repeated = counter.pair(p, &p.derivative()).gcd;
    all_in(counter, p, region) - all_in(counter, &repeated, region)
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
        if region.is_without_corners() {
            return Ok(self
                .split_line(|counter, p| distinct_in(counter, p, region))?
                .pieces());
        }
        // The count can change only where a root meets one of the curves. There it is taken from
        // the roots themselves.
        let alone = |bound: &super::Bound| Region::new([bound.clone()]);
        let each = |counter: &mut Counter, p: &Symbolic| {
            for bound in &region.bounds {
                distinct_in(counter, p, &alone(bound));
            }
            p.degree()
        };
        let mut line = self.split_line(each)?;
        for (cell, tally) in line.tallies.iter_mut().enumerate() {
            let mut values = Values::new();
            for name in self.free_names() {
                let sample = line.cells.span(cell, cell).simplest();
                let value = sample
                    .and_then(|x| x.to_constant(&name))
                    .ok_or(TooHard::FieldDegree)?;
                values.insert(name, value);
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
        let line = self.split_line(|counter, p| distinct_in(counter, p, &beyond))?;
        let letter = self
            .free()
            .first()
            .copied()
            .unwrap_or(self.parameters.len());
        let p = self.numerator.map(|c| self.constants.dense(c, letter));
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
