//! Finding roots and near misses by where they are.

use std::ops::Range;

use crate::evaluate::{Ball, Evaluator};
use crate::explorer::geometry::grid::{Grid, Place};
use crate::number::Wide;
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::roots::Root;

/// The indices of the ascending `roots` whose place on the grid lies in a range.
pub fn placed(roots: &[Root], grid: &Grid, columns: Range<usize>) -> Range<usize> {
    let before =
        |column| roots.partition_point(|root| grid.place(&root.value) < Place::Column(column));
    before(columns.start)..before(columns.end)
}

/// The roots that share a column with `x`.
pub fn in_column<'a>(roots: &'a [Root], grid: &Grid, x: &Real) -> &'a [Root] {
    let Some(column) = grid.place(x).column() else {
        return &[];
    };
    &roots[placed(roots, grid, column..column + 1)]
}

pub fn distance(a: &Real, b: &Real) -> Wide {
    a.difference(b, 8).abs()
}

/// The indices of the roots on each side of `x`, and of the one at it.
fn around(roots: &[Root], x: &Real) -> Range<usize> {
    let next = roots.partition_point(|root| root.value < *x);
    next.saturating_sub(1)..roots.len().min(next + 1)
}

fn closest(roots: &[Root], candidates: impl Iterator<Item = usize>, x: &Real) -> Option<usize> {
    let measured = candidates.map(|index| (index, distance(&roots[index].value, x)));
    measured
        .reduce(|best, next| if next.1 < best.1 { next } else { best })
        .map(|(index, _)| index)
}

pub fn nearest(roots: &[Root], x: &Real) -> Option<usize> {
    closest(roots, around(roots, x), x)
}

pub fn nearest_neighbour(roots: &[Root], index: usize) -> Option<usize> {
    let left = index.checked_sub(1);
    let right = (index + 1 < roots.len()).then_some(index + 1);
    closest(roots, left.into_iter().chain(right), &roots[index].value)
}

/// A point where the curve turns back before it reaches the axis.
pub struct NearMiss {
    pub x: Real,
    pub height: Ball,
    /// About how far from `x` the height has doubled.
    pub radius: Wide,
}

impl NearMiss {
    /// `turn` is a zero of p′.
    pub fn at(p: &RealPoly, turn: &Root) -> Option<Self> {
        // This is the order of the first derivative that is not zero. If it is odd, the curve does
        // not turn.
        let order = turn.multiplicity + 1;
        if !order.is_multiple_of(2) {
            return None;
        }
        let height = Evaluator::default().value(p, &turn.value, 30);
        let mut derivative = p.clone();
        for _ in 0..order {
            derivative = derivative.derivative();
        }
        let bend = Evaluator::default().value(&derivative, &turn.value, 8);
        if height.centre.sign() != bend.centre.sign() {
            return None;
        }
        let log_ratio = (height.centre.to_wide() / bend.centre.to_wide()).log2();
        let log_factorial: f64 = (2..=order).map(|k| (k as f64).log2()).sum();
        let log_radius = (log_ratio + log_factorial) / order as f64;
        Some(Self {
            x: turn.value.clone(),
            height,
            radius: Wide::exp2(log_radius),
        })
    }

    /// Whether it is too narrow for the screen to show.
    pub fn is_hidden(&self, grid: &Grid) -> bool {
        self.radius < grid.round.to_wide() * 0.5
    }

    /// The near miss closest to `x`, if one lies within `reach` and no root is closer.
    pub fn near(
        p: &RealPoly,
        roots: &[Root],
        turns: &[Root],
        x: &Real,
        reach: Wide,
    ) -> Option<Self> {
        let is_close = |gap: Wide| {
            gap < reach && around(roots, x).all(|index| gap < distance(&roots[index].value, x))
        };
        let close = around(turns, x).filter(|&index| is_close(distance(&turns[index].value, x)));
        let misses = close.filter_map(|index| Self::at(p, &turns[index]));
        let gap = |miss: &Self| distance(&miss.x, x);
        misses.reduce(|a, b| if gap(&b) < gap(&a) { b } else { a })
    }
}
