//! Motions to the next root, or to the next zero of a member.

use std::cmp::Ordering;

use super::{Halt, Move, Moved};
use crate::chain::Chain;
use crate::explorer::geometry::grid::Direction;
use crate::real::{Point, Real};
use crate::roots::Root;

const FINDING_ZEROS: &str = "finding the zeros of the members";

/// A member of the chain that may have a zero ahead of the cursor.
struct Candidate {
    index: usize,
    /// No zero of the member that is ahead of the cursor comes before this point.
    earliest: Point,
}

/// The order in which points are met on the way in a direction.
fn order_along<T: Ord>(direction: Direction, a: &T, b: &T) -> Ordering {
    match direction {
        Direction::Left => b.cmp(a),
        Direction::Right => a.cmp(b),
    }
}

/// Bounds a member's next zero without working it out. Returns `None` if there is none ahead.
fn earliest_zero(
    chain: &Chain,
    index: usize,
    cursor: &Point,
    direction: Direction,
) -> Option<Point> {
    let Some(brackets) = chain.rough_zeros(index) else {
        return Some(cursor.clone());
    };
    let mut enclosures: Vec<[Point; 2]> = Vec::new();
    for bracket in brackets {
        enclosures.push([&bracket.lower, &bracket.upper].map(|end| end.to_rational().into()));
    }
    if Point::from(0).sign_of(chain.shape(index)).is_zero() {
        enclosures.push([0.into(), 0.into()]);
    }
    let is_ahead = |end: &Point| order_along(direction, cursor, end).is_lt();
    enclosures
        .into_iter()
        .filter(|ends| ends.iter().any(is_ahead))
        .flatten()
        .min_by(|a, b| order_along(direction, a, b))
}

impl Move {
    pub(super) fn go_to_next_root(&self, direction: Direction) -> Moved {
        if let Some(root) = self.next_among(self.roots(), direction) {
            return self.cursor_to(root.into());
        }
        let why = if self.subject.statement().is_some() {
            direction.choose(
                "The truth does not change further left.",
                "The truth does not change further right.",
            )
        } else {
            direction.choose(
                "p has no root to the left of the cursor.",
                "p has no root to the right of the cursor.",
            )
        };
        Moved::nothing(why)
    }

    pub(super) fn go_to_next_zero(&self, direction: Direction) -> Moved {
        match self.next_zero(direction) {
            Some(zero) => self.cursor_to(zero.into()),
            None => Moved::nothing(direction.choose(
                "No member has a zero further left.",
                "No member has a zero further right.",
            )),
        }
    }

    pub(super) fn sweep(&self, direction: Direction) -> Moved {
        let next = Real::from(self.grid.beyond(&self.anchor(), direction, 0));
        let is_in_view = |x: &Real| self.grid.place(x).column().is_some();
        if let Some(zero) = self.next_zero(direction)
            && order_along(direction, &zero, &next).is_le()
            && is_in_view(&zero)
        {
            return Moved {
                halt: Some(Halt::AtZero),
                ..self.cursor_to(zero.into())
            };
        }
        if !is_in_view(&next) {
            return Moved {
                halt: Some(Halt::AtEdge),
                ..Moved::default()
            };
        }
        self.cursor_to(next.into())
    }

    fn next_among(&self, zeros: &[Root], direction: Direction) -> Option<Real> {
        let cursor = self.cursor();
        let order = |root: &Root| Point::from(root.value.clone()).cmp(&cursor);
        let found = match direction {
            Direction::Right => zeros.get(zeros.partition_point(|root| order(root).is_le())),
            Direction::Left => zeros[..zeros.partition_point(|root| order(root).is_lt())].last(),
        };
        found.map(|root| root.value.clone())
    }

    /// A member that is only enclosed is worked out exactly only if its zero may be the next.
    fn next_of_members(&self, chain: &Chain, direction: Direction) -> Option<Real> {
        let cursor = self.cursor();
        let mut candidates = Vec::new();
        for index in 0..chain.len() {
            crate::task::report(FINDING_ZEROS, index, chain.len());
            if let Some(earliest) = earliest_zero(chain, index, &cursor, direction) {
                candidates.push(Candidate { index, earliest });
            }
        }
        candidates.sort_by(|a, b| order_along(direction, &a.earliest, &b.earliest));

        let mut best: Option<Point> = None;
        for Candidate { index, earliest } in candidates {
            let beats_best = |x: &Point| {
                best.as_ref()
                    .is_none_or(|best| order_along(direction, x, best).is_lt())
            };
            if !beats_best(&earliest) {
                continue;
            }
            crate::task::report(FINDING_ZEROS, index, chain.len());
            let Some(zero) = self.next_among(&chain.zeros(index), direction) else {
                continue;
            };
            let zero = Point::from(zero);
            if beats_best(&zero) {
                best = Some(zero);
            }
        }
        best?.finite().cloned()
    }

    /// The next zero of a member of the chain, or of a row of the sign chart.
    fn next_zero(&self, direction: Direction) -> Option<Real> {
        let mut zeros = Vec::new();
        if let Some(chain) = &self.chain {
            zeros.extend(self.next_of_members(chain, direction));
        }
        if let Some(solved) = self.subject.statement() {
            for row in &solved.chart.rows {
                zeros.extend(self.next_among(&row.roots, direction));
            }
        }
        match direction {
            Direction::Left => zeros.into_iter().max(),
            Direction::Right => zeros.into_iter().min(),
        }
    }
}
