//! Finding roots and near misses by where they are.

use std::ops::Range;

use crate::certainty::NearMiss;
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

/// Whether a near miss is too narrow for the screen to show.
pub fn is_hidden(miss: &NearMiss, grid: &Grid) -> bool {
    miss.radius < grid.round.to_wide() * 0.5
}

/// The near miss closest to `x`, if one lies within `reach` and no root is closer.
pub fn near_miss(
    p: &RealPoly,
    roots: &[Root],
    turns: &[Root],
    x: &Real,
    reach: Wide,
) -> Option<NearMiss> {
    let is_close = |gap: Wide| {
        gap < reach && around(roots, x).all(|index| gap < distance(&roots[index].value, x))
    };
    let close = around(turns, x).filter(|&index| is_close(distance(&turns[index].value, x)));
    let misses = close.filter_map(|index| NearMiss::at(p, &turns[index]));
    let gap = |miss: &NearMiss| distance(&miss.x, x);
    misses.reduce(|a, b| if gap(&b) < gap(&a) { b } else { a })
}
