//! Motions to the next root, or to the next zero of a member.

use super::{Halt, Move, Moved};
use crate::chain::Chain;
use crate::explorer::geometry::grid::Direction;
use crate::real::{Point, Real};
use crate::roots::Root;

impl Move {
    pub(super) fn next_among(&self, zeros: &[Root], direction: Direction) -> Option<Real> {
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
        let (cursor, is_before) = (self.cursor(), |a: &Point, b: &Point| {
            direction.choose(a > b, a < b)
        });
        let earliest = |index: usize| {
            crate::task::report("finding the zeros of the members", index, chain.len());
            let Some(brackets) = chain.rough_zeros(index) else {
                return Some(cursor.clone());
            };
            let at_zero = Point::from(0)
                .sign_of(chain.shape(index))
                .is_zero()
                .then(|| [0.into(), 0.into()]);
            let ends = brackets.iter().map(|bracket| {
                [&bracket.lower, &bracket.upper].map(|end| Point::from(end.to_rational()))
            });
            let ahead = ends
                .chain(at_zero)
                .filter(|ends| ends.iter().any(|end| is_before(&cursor, end)));
            ahead
                .flatten()
                .reduce(|a, b| if is_before(&b, &a) { b } else { a })
        };
        let mut members: Vec<(Point, usize)> = (0..chain.len())
            .filter_map(|index| Some((earliest(index)?, index)))
            .collect();
        members.sort_by(|a, b| direction.choose(b.0.cmp(&a.0), a.0.cmp(&b.0)));
        let mut best: Option<Point> = None;
        for (earliest, index) in members {
            let beats = |x: &Point| best.as_ref().is_none_or(|best| is_before(x, best));
            if beats(&earliest) {
                crate::task::report("finding the zeros of the members", index, chain.len());
                best = self
                    .next_among(&chain.zeros(index), direction)
                    .map(Point::from)
                    .filter(beats)
                    .or(best);
            }
        }
        best?.finite().cloned()
    }

    pub(super) fn next_zero(&self, direction: Direction) -> Option<Real> {
        let of_members = self
            .chain
            .iter()
            .map(|chain| self.next_of_members(chain, direction));
        let of_rows = self
            .subject
            .statement()
            .into_iter()
            .flat_map(|solved| &solved.chart.rows)
            .map(|row| self.next_among(&row.roots, direction));
        of_members.chain(of_rows).flatten().reduce(|a, b| {
            if direction == Direction::Left {
                a.max(b)
            } else {
                a.min(b)
            }
        })
    }

    pub(super) fn sweep(&self, direction: Direction) -> Moved {
        let next = Real::from(self.grid.beyond(&self.anchor(), direction, 0));
        match self
            .next_zero(direction)
            .filter(|zero| direction.choose(*zero >= next, *zero <= next))
        {
            Some(zero) if self.grid.place(&zero).column().is_some() => Moved {
                halt: Some(Halt::AtZero),
                ..self.cursor_to(zero.into())
            },
            _ if self.grid.place(&next).column().is_none() => Moved {
                halt: Some(Halt::AtEdge),
                ..Moved::default()
            },
            _ => self.cursor_to(next.into()),
        }
    }
}
