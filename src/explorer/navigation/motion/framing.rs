//! Motions that choose a view around roots, a near miss or an interval.

use super::{Move, Moved};
use crate::explorer::geometry::grid::{Grid, Place, View};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::nearest::{self, NearMiss};
use crate::real::{Point, Real};

/// The share of the view that all the roots take, and that a framed pair or interval takes.
const FIT_SHARE: f64 = 0.9;
const LEAST_SHARE: f64 = 0.68;
pub(super) const FRAME_SHARE: f64 = 0.7;

impl Move {
    pub(super) fn fit(&self, extra: Option<&Real>) -> Moved {
        // A statement's curves are worth seeing beyond its ends, and all its points if it has few of those.
        let charted = self
            .subject
            .statement()
            .filter(|_| self.roots().len() < 2)
            .map_or(&[][..], |solved| solved.chart.cells.points());
        let zeros = || {
            self.roots()
                .iter()
                .chain(self.turns())
                .map(|root| &root.value)
                .filter(|x| {
                    self.subject
                        .polynomial()
                        .is_none_or(|shown| shown.admits(x))
                })
        };
        let features = || zeros().chain(charted).chain(extra);
        let room = match self.roots().len() {
            ..2 => 0.5,
            _ if self.subject.statement().is_some() => 0.7,
            _ => 1.0,
        };
        let view = match (features().min(), features().max()) {
            (Some(first), Some(last)) if first != last => {
                let share = FIT_SHARE.min(1.0 - 3.0 / self.grid.columns.max(4) as f64);
                let view = View::spanning(first, last, share * room);
                // A few roots need no more than their least share, and the curve beyond them is worth seeing.
                let wider = Grid::new(&view, self.grid.columns).widened();
                let is_enough = nearest::distance(first, last) >= wider.width() * LEAST_SHARE;
                if is_enough && 6 * self.roots().len() < self.grid.columns {
                    wider.view()
                } else {
                    view
                }
            }
            (Some(only), _) if !only.sign().is_zero() => {
                View::around(only, nearest::distance(only, &0.into()) * 3.0)
            }
            _ => View::default(),
        };
        // Left of every root, so that moving right passes them all.
        self.view_to(view, |grid| {
            let first = features()
                .min()
                .and_then(|first| grid.place(first).column());
            let start = grid.stop(first.unwrap_or(grid.columns / 2) / 2).into();
            features()
                .min()
                .filter(|first| **first <= start)
                .map_or(start, |_| grid.x(0).into())
        })
    }

    pub(super) fn frame_pair(&self, index: usize) -> Moved {
        let view = self
            .plane
            .as_ref()
            .and_then(|plane| plane.around(index, self.grid.columns));
        Moved {
            cursor: view.as_ref().map(|view| view.centre.clone().into()),
            view,
            halt: None,
        }
    }

    pub(super) fn frame(&self, x: Real) -> Moved {
        let (roots, step) = (self.roots(), self.grid.round.to_wide());
        if let Some((index, gap)) = self
            .plane
            .as_ref()
            .and_then(|plane| plane.nearest(&x, &self.grid))
            && nearest::nearest(roots, &x)
                .is_none_or(|root| gap < nearest::distance(&roots[root].value, &x))
        {
            return self.frame_pair(index);
        }
        let reach = if roots.is_empty() {
            self.grid.width()
        } else {
            step * 1.5
        };
        let dive = |x: &Real| View::around(x, self.grid.width() * 0.1);
        if let Some(shown) = self.subject.polynomial()
            && let Some(miss) =
                NearMiss::near(&shown.polynomial.body, roots, self.turns(), &x, reach)
        {
            return Moved {
                view: Some(View::around(&miss.x, miss.radius * 3.0)),
                cursor: Some(miss.x.into()),
                halt: None,
            };
        }
        let Some(index) = nearest::nearest(roots, &x) else {
            return Moved::nothing("There is no root to dive to.");
        };
        let root = &roots[index].value;
        // A larger cluster is opened a layer at a time, so that none of it is passed over.
        if let [first, _, .., last] = nearest::in_column(roots, &self.grid, root) {
            return self.view_to(
                View::spanning(&first.value, &last.value, FRAME_SHARE),
                |_| root.clone(),
            );
        }
        let pair = nearest::nearest_neighbour(roots, index).map(|other| {
            View::spanning(
                &roots[index.min(other)].value,
                &roots[index.max(other)].value,
                FRAME_SHARE,
            )
        });
        // Once the pair is framed, the way on is into the root itself.
        let is_framed = |pair: &View| {
            let framed = Grid::new(pair, self.grid.columns);
            framed == self.grid
                || framed.step > self.grid.step
                    && *root == x
                    && self.grid.place(root) == Place::Column(self.grid.columns / 2)
        };
        match pair.filter(|pair| !is_framed(pair)) {
            Some(view) => self.view_to(view, |_| root.clone()),
            None => Moved {
                view: Some(dive(root)),
                cursor: Some(root.clone().into()),
                halt: None,
            },
        }
    }

    /// The last root on the way stands in for an infinite end.
    pub(super) fn frame_interval(&self, ends: &[Same<Point>; 2], share: f64) -> Moved {
        let roots = self.roots().iter().map(|root| &root.value);
        let inside = roots.filter(|x| {
            (Point::clone(&ends[0])..=Point::clone(&ends[1])).contains(&(*x).clone().into())
        });
        let shown: Vec<&Real> = ends[0]
            .finite()
            .into_iter()
            .chain(inside)
            .chain(ends[1].finite())
            .collect();
        let view = match shown[..] {
            [a, .., b] if a < b => View::spanning(a, b, share),
            [only, ..] => View::around(only, self.grid.width()),
            [] => View::default(),
        };
        self.view_to(view, |grid| grid.stop(grid.columns / 2).into())
    }
}
