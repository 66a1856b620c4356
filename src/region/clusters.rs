//! Counting the roots in a region at an irrational value of a parameter, from digits alone.
//!
//! The signs of subresultants say how many distinct roots there are, and how many lie on each
//! curve. So discs around the roots need only shrink until they agree with those numbers, and
//! nothing is computed in the number field of the value.

use super::census::sign_in;
use super::shape::{Level, Region};
use crate::evaluate::{Argument, Disc, Evaluator, complex_value, log_magnitude_sum};
use crate::number::{Complex, Dyadic, Sign, Wide};
use crate::parameters::Symbolic;
use crate::polynomial::{IntPoly, RealPoly, Rounded};
use crate::real::Real;
use crate::roots::{complex_roots, real_roots};
use crate::task;

/// The coefficients are first taken to this many bits.
const FIRST_BITS: u64 = 60;

/// `Known` holds the exact counts of distinct roots.
pub struct Known {
    pub in_all: usize,
    /// This has a count for each bound of the region.
    pub on_curves: Vec<usize>,
}

/// Counts the distinct roots in a region. `p` must be trimmed at `value`, and not constant.
pub fn distinct_in(p: &Symbolic, value: &Real, region: &Region, known: &Known) -> usize {
    let mut bits = FIRST_BITS;
    loop {
        task::checkpoint();
        let approximate = |c: &RealPoly| Evaluator::default().value(c, value, bits + 1).centre;
        let values: Vec<Dyadic> = p.coefficients().iter().map(approximate).collect();
        if let Some(discs) = covering_discs(Rounded::new(&values, bits))
            && let Some(count) = count_clusters(&clusters(discs), region, known)
        {
            return count;
        }
        bits *= 2;
    }
}

/// Returns as many guesses as there are roots, or `None` if two are the same.
fn guesses(rounded: &Rounded) -> Option<Vec<Complex<Dyadic>>> {
    // Rounding may keep a root multiple, and a change in the last place parts it.
    let nudged = RealPoly::from(rounded.integers.plus(&IntPoly::one()));
    let real = real_roots(&nudged);
    let mut guesses = Vec::new();
    for root in &real {
        guesses.push(Complex {
            re: root.value.approximation(rounded.bits),
            im: Dyadic::default(),
        });
    }
    for root in complex_roots(&nudged, &real) {
        let size = root.disc().centre.to_wide().upper_size();
        let upper = root
            .disc_within(size.shifted(-(rounded.bits as i64)))
            .centre;
        guesses.push(Complex {
            re: upper.re.clone(),
            im: -&upper.im,
        });
        guesses.push(upper);
    }
    (guesses.len() == nudged.degree()).then_some(guesses)
}

/// Returns discs that cover the roots of the polynomial p that was rounded. Any k of them that meet
/// no others hold just k roots, with multiplicity.
///
/// That is so for the radii n|p(zᵢ)| / |aₙ ∏ⱼ≠ᵢ (zᵢ − zⱼ)|, by Gershgorin's theorem, and so for any
/// larger ones. Rounding moves p(z) by at most 2^(1 − bits) Σ|aₖ||z|ᵏ. The factor 2 in the radius
/// covers a quarter for the value, the error of aₙ, and the few roundings for each j.
fn covering_discs(rounded: Rounded) -> Option<Vec<Disc>> {
    let guesses = guesses(&rounded)?;
    let lead = Wide::from_integer(rounded.integers.leading()).abs();
    let constant = Wide::from_integer(&rounded.integers.coefficients()[0]).abs();
    let p = RealPoly::from(rounded.integers);
    let mut discs = Vec::new();
    for (index, z) in guesses.iter().enumerate() {
        let size = z.to_wide().upper_size() * 1.001;
        let (value, magnitudes) = if size.is_zero() {
            (constant, constant)
        } else {
            let value = complex_value(&p, z, 2, &mut rounded.bits.clone()).centre;
            let magnitudes = Wide::power_of_two(log_magnitude_sum(&p, &size.into()));
            (value.to_wide().upper_size(), magnitudes)
        };
        let mut divisor = lead;
        for other in guesses[..index].iter().chain(&guesses[index + 1..]) {
            divisor = divisor * z.minus(other).to_wide().lower_size();
        }
        if divisor.is_zero() {
            return None;
        }
        let bound = value + magnitudes.shifted(1 - rounded.bits as i64);
        discs.push(Disc {
            centre: z.clone(),
            radius: bound / divisor * (2 * p.degree()) as f64,
        });
    }
    Some(discs)
}

/// Groups the discs so that none meets a disc of another group.
fn clusters(discs: Vec<Disc>) -> Vec<Vec<Disc>> {
    let may_meet = |a: &Disc, b: &Disc| {
        a.centre.minus(&b.centre).to_wide().lower_size() <= (a.radius + b.radius) * 1.01
    };
    let mut clusters: Vec<Vec<Disc>> = Vec::new();
    for disc in discs {
        let is_met = |cluster: &mut Vec<Disc>| cluster.iter().any(|other| may_meet(&disc, other));
        let mut joined: Vec<Disc> = clusters.extract_if(.., is_met).flatten().collect();
        joined.push(disc);
        clusters.push(joined);
    }
    clusters
}

/// Returns the sign of the level throughout a cluster, if it has one.
fn side_of(cluster: &[Disc], level: &Level) -> Option<Sign> {
    let side = sign_in(&cluster[0], false, level)?;
    let agrees = |disc| sign_in(disc, false, level) == Some(side);
    cluster[1..].iter().all(agrees).then_some(side)
}

/// Counts the clusters in the region, if they are small enough to stand for the roots.
///
/// Each cluster holds a root, so if there are as many as there are distinct roots, each holds just
/// one. A root on a curve leaves its cluster without a side, so if just as many have none, the
/// roots of all those are on the curve.
fn count_clusters(clusters: &[Vec<Disc>], region: &Region, known: &Known) -> Option<usize> {
    if clusters.len() != known.in_all {
        return None;
    }
    let mut is_inside = vec![true; clusters.len()];
    for (bound, &on_curve) in region.bounds.iter().zip(&known.on_curves) {
        let level = bound.curve.level();
        let mut without_side = 0;
        for (cluster, is_inside) in clusters.iter().zip(&mut is_inside) {
            let side = side_of(cluster, &level);
            without_side += usize::from(side.is_none());
            *is_inside &= bound.relation.allows(side.unwrap_or(Sign::Zero));
        }
        if without_side != on_curve {
            return None;
        }
    }
    Some(is_inside.into_iter().filter(|&is_inside| is_inside).count())
}
