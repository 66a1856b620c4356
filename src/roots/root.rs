//! All the real roots of a polynomial, in order and with their multiplicities.

use std::ops::RangeInclusive;
use std::sync::Arc;

use num_rational::BigRational;

use super::descartes::{self, Span};
use super::{enclosure, rational};
use crate::polynomial::{Factor, Polynomial, RealPoly};
use crate::real::{Interval, Real};
use crate::task;

/// A real root, held exactly.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Root {
    pub(crate) value: Real,
    pub(crate) multiplicity: usize,
}

impl Root {
    /// The root itself. It can be compared, printed to any length, or made the end of an interval.
    pub fn value(&self) -> &Real {
        &self.value
    }

    /// How many times the root is repeated.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// A closed interval that holds this root and no other: a single point for a rational root.
    pub fn enclosure(&self) -> RangeInclusive<BigRational> {
        let (lower, upper) = self.value.bounds().into_inner();
        lower.into()..=upper.into()
    }
}

/// How many real roots lie in an interval.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// Each root counted once.
    pub distinct: usize,
    /// Each root counted as often as it is repeated.
    pub with_multiplicity: usize,
}

impl Count {
    pub(crate) fn of<'a>(roots: impl IntoIterator<Item = &'a Root>) -> Self {
        roots.into_iter().fold(Self::default(), |count, root| Self {
            distinct: count.distinct + 1,
            with_multiplicity: count.with_multiplicity + root.multiplicity,
        })
    }
}

/// The real roots of a non-zero polynomial in ascending order, with disjoint enclosures.
pub fn real_roots(p: &RealPoly) -> Vec<Root> {
    roots_around(p, &Span::default())
}

/// Just those in an interval. The work follows their number, and not that of all the roots.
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
    // A gcd over constants is dear, and digits alone nearly always show that there is no need for one.
    let can_enclose = p.integers().is_none() && !p.coefficient(0).is_zero();
    let mut attempts =
        precisions().take_while(|&bits| can_enclose && bits < 8 * (FIRST_BITS + p.degree() as u64));
    match attempts.find_map(|bits| enclosed(p, bits)) {
        Some(values) => roots.extend(values.into_iter().map(|value| Root {
            value,
            multiplicity: 1,
        })),
        None => {
            for Factor {
                polynomial,
                multiplicity,
            } in p.square_free_factors()
            {
                roots.extend(
                    simple_roots(polynomial, span)
                        .into_iter()
                        .map(|value| Root {
                            value,
                            multiplicity,
                        }),
                );
            }
        }
    }
    roots.sort_by(|a, b| a.value.cmp(&b.value));
    separate(&roots);
    roots
}

/// Coefficients that are no integers are first rounded to this many bits.
const FIRST_BITS: u64 = 80;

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

/// Those of a square-free polynomial that is x, or is not 0 at 0, in no particular order.
fn simple_roots(p: RealPoly, span: &Span) -> Vec<Real> {
    let RealPoly::Integer(p) = p else {
        return precisions()
            .find_map(|bits| enclosed(&p, bits))
            .unwrap_or_default();
    };
    let split = rational::split(Arc::unwrap_or_clone(p));
    split
        .roots
        .into_iter()
        .map(Real::from)
        .chain(
            descartes::isolate(split.rest, span)
                .into_iter()
                .map(Real::from),
        )
        .collect()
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
    /// The real roots in ascending order. Rational roots are always recognised.
    ///
    /// This does not build the Sturm chain, and is practical far beyond the degrees at which that is.
    pub fn real_roots(&self) -> Vec<Root> {
        real_roots(&self.body)
    }

    /// The number of real roots in an interval.
    pub fn count_roots(&self, interval: &Interval) -> Count {
        Count::of(&roots_in(&self.body, interval))
    }
}
