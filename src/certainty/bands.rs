//! The stretches of the line in which noise hides the sign of p.

use super::{Envelopes, Noise, Side};
use crate::number::integer;
use crate::polynomial::Polynomial;
use crate::real::{End, Interval, Real};
use crate::roots::{Count, Root};

/// `Certain` says what every polynomial within the noise has in a band.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Certain {
    /// Each has exactly one root there, a simple one.
    One,
    /// Each has at least one root there.
    Some,
    /// One of them has no change of sign there.
    None,
}

/// `Band` is a piece of the set where |p| ≤ E·w. It is closed, and may be a single point.
#[derive(Clone, Debug)]
pub struct Band {
    pub lower: Real,
    pub upper: Real,
    /// These are the roots of p itself in the band.
    pub count: Count,
    pub certain: Certain,
}

impl Band {
    pub fn interval(&self) -> Interval {
        closed(&self.lower, &self.upper)
    }

    pub fn is_point(&self) -> bool {
        self.lower == self.upper
    }

    /// Returns the indices of those of some ascending roots that lie in the band.
    pub fn roots_among(&self, roots: &[Root]) -> std::ops::Range<usize> {
        let start = roots.partition_point(|root| root.value < self.lower);
        let inside = roots[start..].partition_point(|root| root.value <= self.upper);
        start..start + inside
    }

    /// Makes a band with what the count alone makes certain. `roots` are all those of p.
    fn new(lower: Real, upper: Real, roots: &[Root]) -> Self {
        let mut band = Self {
            lower,
            upper,
            count: Count::default(),
            certain: Certain::None,
        };
        band.count = Count::of(&roots[band.roots_among(roots)]);
        // The signs at the two ends are opposite just if the count is odd.
        if band.count.with_multiplicity % 2 == 1 {
            band.certain = Certain::Some;
        }
        band
    }
}

/// Returns the bands, ascending. Every real root of every polynomial within the noise lies in one.
/// `roots` are all the real roots of `p`.
pub fn bands(p: &Polynomial, roots: &[Root], noise: &Noise) -> Vec<Band> {
    let on_side = |side| {
        let envelopes = noise.envelopes(p, side);
        let ends = envelope_roots(&envelopes, side, roots, noise);
        let mut bands = pieces(ends, roots);
        mark_single_roots(&mut bands, &envelopes, side);
        bands
    };
    let mut bands = on_side(Side::Negative);
    bands.extend(band_at_zero(roots));
    bands.extend(on_side(Side::Positive));
    bands
}

/// A root at 0 never moves, as a coefficient of 0 has no error. The share tends to 1 beside it, so
/// it is a band of its own.
fn band_at_zero(roots: &[Root]) -> Option<Band> {
    let mut band = Band::new(0.into(), 0.into(), roots);
    band.certain = match band.count.with_multiplicity {
        0 => return None,
        1 => Certain::One,
        _ => Certain::Some,
    };
    Some(band)
}

/// Returns the roots of both envelopes on one side, ascending.
fn envelope_roots(envelopes: &Envelopes, side: Side, roots: &[Root], noise: &Noise) -> Vec<Root> {
    let everywhere = Interval::whole_line();
    let mut ends = side.roots(&envelopes.lower.body, &everywhere);
    ends.extend(side.roots(&envelopes.upper.body, &everywhere));

    // Two numbers whose brackets overlap are compared by a gcd, which over constants is very dear.
    // As |x·(p/w)′| ≤ 2n, the places where p/w is −E, 0 and E are a relative E/2n apart or more, so
    // with these bits no brackets overlap.
    let degree_bits = integer::bit_length(envelopes.lower.degree());
    let bits = noise.error().to_wide().exponent.unsigned_abs() + degree_bits + 4;
    let values: Vec<&Real> = ends.iter().chain(roots).map(Root::value).collect();
    Real::refine_all(&values, bits);

    ends.sort_by(|a, b| a.value.cmp(&b.value));
    ends
}

/// Walks along one side. It starts and ends outside every band, as the share tends to 1 there.
fn pieces(ends: Vec<Root>, roots: &[Root]) -> Vec<Band> {
    let mut bands = Vec::new();
    let mut start = None;
    for end in ends {
        let crosses = end.multiplicity % 2 == 1;
        if crosses {
            match start.take() {
                Some(lower) => bands.push(Band::new(lower, end.value, roots)),
                None => start = Some(end.value),
            }
        } else if start.is_none() {
            // An envelope that touches the axis from outside has a root at just that point.
            bands.push(Band::new(end.value.clone(), end.value, roots));
        }
    }
    bands
}

/// Finds the bands throughout which |p′| > E·|w′|, so that every polynomial within the noise is
/// monotone there.
///
/// The two sides of that are equal just where an envelope is level. In a band that p crosses, both
/// envelopes cannot slope apart all the way, so if neither is ever level the inequality holds.
fn mark_single_roots(bands: &mut [Band], envelopes: &Envelopes, side: Side) {
    let mut candidates: Vec<&mut Band> = bands
        .iter_mut()
        .filter(|band| band.count.with_multiplicity == 1)
        .collect();
    let (Some(first), Some(last)) = (candidates.first(), candidates.last()) else {
        return;
    };
    let hull = closed(&first.lower, &last.upper);
    for envelope in [&envelopes.lower, &envelopes.upper] {
        let level_points = side.roots(&envelope.body.derivative(), &hull);
        candidates.retain(|band| band.roots_among(&level_points).is_empty());
    }
    for band in candidates {
        band.certain = Certain::One;
    }
}

fn closed(lower: &Real, upper: &Real) -> Interval {
    Interval {
        lower: End::Closed(lower.clone().into()),
        upper: End::Closed(upper.clone().into()),
    }
}
