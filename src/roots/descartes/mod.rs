//! Isolating the real roots of a square-free polynomial without rational roots, by Descartes' rule
//! of signs.
//!
//! In the Bernstein basis of an interval, the number of sign changes bounds the number of roots
//! inside and has their parity: none means no root, and one means one. Other intervals are halved.
//! Halving runs in `f64` with proved error bounds, and long integers are used only to renew
//! coefficients whose signs have come into doubt. As no root is rational, no split point is ever a
//! root.

mod bernstein;
mod half_axis;
mod jump;
mod locate;
mod polish;
mod renew;
mod search;
mod span;

use std::sync::Mutex;

use super::rational;
use crate::polynomial::{IntPoly, RealPoly};
use crate::real::Algebraic;
use crate::task;
use half_axis::{Isolated, Sector, Side};
use search::{Cell, Outcome};
pub use span::Span;

/// This many cells are taken from the stack at a time. That bounds memory while leaving work for
/// every core.
const BATCH: usize = 64;

/// Below this degree in x², halving the degree saves nothing.
const FEWEST_SQUARES: usize = 8;

/// Returns the real roots within the span, and perhaps some others, in no particular order.
pub fn isolate(p: IntPoly, span: &Span) -> Vec<Algebraic> {
    let [above, below] = [span.positive(), span.mirrored().positive()];
    let is_even = p.terms().all(|(power, _)| power % 2 == 0);
    let found = if is_even {
        let joined = above.into_iter().chain(below).reduce(Span::joined);
        match joined {
            Some(span) => by_squares(&p, &span),
            None => Vec::new(),
        }
    } else {
        let mut sectors = Vec::new();
        if let Some(span) = above {
            sectors.extend(Sector::cover(&p, Side::Positive, span));
        }
        if let Some(span) = below {
            sectors.extend(Sector::cover(&p.mirrored(), Side::Negative, span));
        }
        search_all(&sectors, p.degree() as u64)
    };
    let p = RealPoly::from(p);
    let mut roots: Vec<_> = found
        .into_iter()
        .map(|root| Algebraic::new(p.clone(), root.bracket, root.hint, root.evaluator))
        .collect();
    if is_even {
        roots.extend(roots.iter().map(Algebraic::mirrored).collect::<Vec<_>>());
    }
    roots
}

/// Returns the positive roots of an even polynomial. They are sought as squares, at half the
/// degree, unless one of those might be rational, and so lie on a split point.
fn by_squares(p: &IntPoly, span: &Span) -> Vec<Isolated> {
    let half: IntPoly = p.coefficients().iter().step_by(2).cloned().collect();
    if half.degree() < FEWEST_SQUARES || !rational::split(half.clone()).roots.is_empty() {
        return search_all(
            &Sector::cover(p, Side::Positive, span.clone()),
            p.degree() as u64,
        );
    }
    let squares = search_all(
        &Sector::cover(&half, Side::Positive, span.squared()),
        half.degree() as u64,
    );
    squares
        .into_iter()
        .map(|square| square.square_root(p))
        .collect()
}

/// `PendingCell` is a cell, with its share of the whole search.
struct PendingCell<'a> {
    cell: Cell<'a>,
    share: f64,
}

/// Divides a share by the most roots that each cell can hold.
fn with_shares(cells: Vec<Cell>, share: f64) -> impl Iterator<Item = PendingCell> {
    let total = cells.iter().map(Cell::most).sum::<usize>().max(1);
    cells.into_iter().map(move |cell| PendingCell {
        share: share * cell.most() as f64 / total as f64,
        cell,
    })
}

fn search_all<'a>(sectors: &'a [Sector], degree: u64) -> Vec<Isolated> {
    let mut found = Vec::new();
    let settled = Mutex::new(0.0);
    let mut stack: Vec<PendingCell> =
        with_shares(sectors.iter().map(Cell::first).collect(), 1.0).collect();
    let advance = |PendingCell { cell, share }: PendingCell<'a>| {
        task::report_share("isolating the roots", *task::lock(&settled));
        let outcome = cell.advance();
        if !matches!(&outcome, Outcome::Cells(cells) if !cells.is_empty()) {
            *task::lock(&settled) += share;
        }
        (outcome, share)
    };
    while !stack.is_empty() {
        let batch = stack.split_off(stack.len().saturating_sub(BATCH));
        let work = batch
            .iter()
            .map(|pending| degree * degree * pending.cell.weight() / 4)
            .sum();
        for (outcome, share) in task::map(batch, work, advance) {
            match outcome {
                Outcome::Root(root) => found.push(root),
                Outcome::Cells(cells) => stack.extend(with_shares(cells, share)),
            }
        }
    }
    found
}

#[cfg(test)]
mod tests;
