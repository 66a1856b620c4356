//! All the real roots of a polynomial, in order and with their multiplicities.

use std::ops::RangeInclusive;
use std::sync::Arc;

use num_rational::BigRational;

use super::descartes::Span;
use super::{centre, enclosure, powers, rational};
use crate::polynomial::{Polynomial, RealPoly};
use crate::real::{Interval, Real};
use crate::task;

/// `Root` is a real root, held exactly.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    pub(crate) value: Real,
    pub(crate) multiplicity: usize,
}

impl Root {
    /// Returns the root itself. It can be compared, printed to any length, or made the end of an
    /// interval.
    pub fn value(&self) -> &Real {
        &self.value
    }

    /// Returns how many times the root is repeated.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// Returns a closed interval that holds this root and no other: a single point for a rational
    /// root.
    pub fn enclosure(&self) -> RangeInclusive<BigRational> {
        let (lower, upper) = self.value.bounds().into_inner();
        lower.into()..=upper.into()
    }
}

/// `Count` says how many real roots lie in an interval.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// Each root is counted once.
    pub distinct: usize,
    /// Each root is counted as often as it is repeated.
    pub with_multiplicity: usize,
}

impl Count {
    pub(crate) fn of<'a>(roots: impl IntoIterator<Item = &'a Root>) -> Self {
        let mut count = Self::default();
        for root in roots {
            count.distinct += 1;
            count.with_multiplicity += root.multiplicity;
        }
        count
    }
}

/// Returns the real roots of a non-zero polynomial in ascending order, with disjoint enclosures.
pub fn real_roots(p: &RealPoly) -> Vec<Root> {
    roots_around(p, &Span::default())
}

/// Returns just the real roots in an interval. The work follows their number, and not that of all
/// the roots.
pub fn roots_in(p: &RealPoly, interval: &Interval) -> Vec<Root> {
    let span = Span::around(interval);
    let mut roots = roots_around(p, &span);
    roots.retain(|root| interval.contains(&root.value));
    // Beyond the span there may be roots that were not found.
    for root in roots.iter().filter_map(|root| root.value.exact().err()) {
        root.decide(|bracket| span.holds(&bracket.lower, &bracket.upper).then_some(()));
    }
    roots
}

fn roots_around(p: &RealPoly, span: &Span) -> Vec<Root> {
    task::report("looking for repeated roots", 0, 0);
    let mut roots = Vec::new();
    // A gcd over constants is dear, and digits alone nearly always show that there is no need for
    // one.
    let can_enclose = p.integers().is_none() && !p.coefficient(0).is_zero();
    let enclosed_roots = if can_enclose {
        let limit = 8 * (FIRST_BITS + p.degree() as u64);
        precisions()
            .take_while(|&bits| bits < limit)
            .find_map(|bits| enclosed(p, bits))
    } else {
        None
    };
    if let Some(values) = enclosed_roots {
        for value in values {
            roots.push(Root {
                value,
                multiplicity: 1,
            });
        }
    } else {
        for factor in p.square_free_factors() {
            let multiplicity = factor.multiplicity;
            for value in simple_roots(factor.polynomial, span) {
                roots.push(Root {
                    value,
                    multiplicity,
                });
            }
        }
    }
    roots.sort_by(|a, b| a.value.cmp(&b.value));
    separate(&roots);
    roots
}

/// Coefficients that are no integers are first rounded to this many bits.
const FIRST_BITS: u64 = 80;

/// Below this degree, solving q for the real roots of q(xᵏ) saves nothing.
const LEAST_DEGREE_TO_DEFLATE: usize = 25;

fn precisions() -> impl Iterator<Item = u64> {
    std::iter::successors(Some(FIRST_BITS), |bits| Some(4 * bits))
}

fn enclosed(p: &RealPoly, bits: u64) -> Option<Vec<Real>> {
    match p.degree() {
        0 => Some(Vec::new()),
        1 => Some(vec![(-&(&p.coefficient(0) / &p.leading())).into()]),
        _ => enclosure::brackets(p, bits).map(|brackets| Real::roots_in(p, brackets)),
    }
}

/// Returns the real roots of a square-free polynomial that is x, or is not 0 at 0, in no particular
/// order.
fn simple_roots(p: RealPoly, span: &Span) -> Vec<Real> {
    let RealPoly::Integer(p) = p else {
        return precisions()
            .find_map(|bits| enclosed(&p, bits))
            .unwrap_or_default();
    };
    let stride = p.stride();
    if stride > 1 && p.degree() >= LEAST_DEGREE_TO_DEFLATE {
        return powers::real_roots(&p, stride, span);
    }
    let head = centre::Head::of(&p);
    let mut split = rational::split(Arc::unwrap_or_clone(p));
    // Only a short quadratic is solved by formula, and a content would make it look long.
    if split.rest.degree() == 2 {
        split.rest = split.rest.primitive().part;
    }
    let irrational = centre::isolate(split.rest, &head, span);
    let mut roots: Vec<Real> = split.roots.into_iter().map(Real::from).collect();
    roots.extend(irrational.into_iter().map(Real::from));
    roots
}

/// Narrows brackets until no two neighbours touch.
fn separate(roots: &[Root]) {
    let touch = |pair: &[Root]| pair[0].value.bounds().end() >= pair[1].value.bounds().start();
    for pair in roots.windows(2) {
        while touch(pair) {
            for root in pair.iter().filter_map(|root| root.value.exact().err()) {
                root.bracket_to(root.bracket().accuracy().max(0) * 5 / 4 + 4);
            }
        }
    }
}

impl Polynomial {
    /// Returns the real roots in ascending order. Rational roots are always recognised.
    ///
    /// This does not build the Sturm chain, and is practical far beyond the degrees at which that
    /// is.
    pub fn real_roots(&self) -> Vec<Root> {
        real_roots(&self.body)
    }

    /// Returns the number of real roots in an interval.
    pub fn count_roots(&self, interval: &Interval) -> Count {
        Count::of(&roots_in(&self.body, interval))
    }
}
