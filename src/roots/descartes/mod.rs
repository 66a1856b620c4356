//! Isolating the real roots of a square-free polynomial without rational roots, by Descartes' rule of signs.
//!
//! In the Bernstein basis of an interval, the number of sign changes bounds the number of roots inside and has
//! their parity: none means no root, and one means one. Other intervals are halved. Halving runs in `f64` with
//! proved error bounds, and long integers are used only to renew coefficients whose signs have come into doubt.
//! As no root is rational, no split point is ever a root.

mod bernstein;
mod half_axis;
mod jump;
mod locate;
mod renew;
mod search;

use crate::polynomial::{IntPoly, RealPoly};
use crate::real::Algebraic;
use crate::task;
use half_axis::{Isolated, Sector};
use search::{Cell, Outcome};

/// The cells taken from the stack at a time. It bounds memory while leaving work for every core.
const BATCH: usize = 64;

/// The real roots, in no particular order.
pub fn isolate(p: IntPoly) -> impl Iterator<Item = Algebraic> {
    let mirrored = p.mirrored();
    let even = mirrored == p;
    let mut sectors = Sector::cover(&p, half_axis::Side::Positive);
    if !even {
        sectors.extend(Sector::cover(&mirrored, half_axis::Side::Negative));
    }
    let mut found = search_all(&sectors, p.degree() as u64);
    if even {
        found.extend(found.iter().map(Isolated::mirrored).collect::<Vec<_>>());
    }
    held(p, found)
}

/// Just those above 0.
pub fn isolate_positive(p: IntPoly) -> impl Iterator<Item = Algebraic> {
    let found = search_all(&Sector::cover(&p, half_axis::Side::Positive), p.degree() as u64);
    held(p, found)
}

fn held(p: IntPoly, found: Vec<Isolated>) -> impl Iterator<Item = Algebraic> {
    let p = RealPoly::from(p);
    found.into_iter().map(move |root| Algebraic::new(p.clone(), root.bracket, root.hint, root.evaluator))
}

fn search_all(sectors: &[Sector], degree: u64) -> Vec<Isolated> {
    let mut found = Vec::new();
    let mut stack: Vec<Cell> = sectors.iter().map(Cell::whole).collect();
    while !stack.is_empty() {
        task::report("isolating roots", found.len(), 0);
        let batch = stack.split_off(stack.len().saturating_sub(BATCH));
        let work = batch.iter().map(|cell| degree * degree * cell.weight() / 4).sum();
        for outcome in task::map(batch, work, Cell::advance) {
            match outcome {
                Outcome::Root(root) => found.push(root),
                Outcome::Cells(cells) => stack.extend(cells),
            }
        }
    }
    found
}

#[cfg(test)]
mod tests;
