//! Motions that choose a view around roots, a near miss or an interval.

use super::{Move, Moved, middle_stop};
use crate::certainty::NearMiss;
use crate::explorer::geometry::grid::{Grid, Place, View};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::nearest;
use crate::real::{Point, Real};

/// The share of the view that all the roots take.
const FIT_SHARE: f64 = 0.9;
/// The least share of the view that a few roots take.
const LEAST_SHARE: f64 = 0.68;
/// The share of the view that a framed pair or interval takes.
pub(super) const FRAME_SHARE: f64 = 0.7;
/// The share of the view that a followed interval of the tree takes.
const FOLLOW_SHARE: f64 = 0.13;

/// A place for the cursor that is left of every feature, so that moving right passes them all.
fn start_before(first: Option<&Real>, grid: &Grid) -> Real {
    let column = first.and_then(|first| grid.place(first).column());
    let start: Real = grid.stop(column.unwrap_or(grid.columns / 2) / 2).into();
    if first.is_some_and(|first| *first <= start) {
        grid.x(0).into()
    } else {
        start
    }
}

pub(super) fn view_of_miss(miss: &NearMiss) -> View {
    View::around(&miss.x, miss.radius * 3.0)
}

impl Move {
    pub(super) fn fit(&self, extra: Option<&Real>) -> Moved {
        let mut features = self.features();
        features.extend(extra);
        let first = features.iter().copied().min();
        let last = features.iter().copied().max();
        let view = match (first, last) {
            (Some(first), Some(last)) if first != last => self.view_spanning(first, last),
            (Some(only), _) if !only.sign().is_zero() => {
                View::around(only, nearest::distance(only, &0.into()) * 3.0)
            }
            _ => View::default(),
        };
        self.view_to(view, |grid| start_before(first, grid))
    }

    /// The points that a fitted view shows.
    fn features(&self) -> Vec<&Real> {
        let zeros = self.roots().iter().chain(self.turns());
        let mut features: Vec<&Real> = zeros.map(|root| &root.value).collect();
        if let Some(shown) = self.subject.polynomial() {
            features.retain(|x| shown.admits(x));
        }
        for band in self.bands.iter().flat_map(|bands| bands.iter()) {
            features.extend([&band.lower, &band.upper]);
        }
        // A statement with few ends shows all the points of its chart.
        if let Some(solved) = self.subject.statement()
            && self.roots().len() < 2
        {
            features.extend(solved.chart.cells.points());
        }
        features
    }

    fn view_spanning(&self, first: &Real, last: &Real) -> View {
        let columns = self.grid.columns;
        let room = if self.roots().len() < 2 {
            0.5
        } else if self.subject.statement().is_some() {
            // A statement's curves are worth seeing beyond its ends.
            0.7
        } else {
            1.0
        };
        let share = FIT_SHARE.min(1.0 - 3.0 / columns.max(4) as f64);
        let view = View::spanning(first, last, share * room);
        // A few roots need no more than their least share, and the curve beyond them is worth
        // seeing.
        let wider = Grid::new(&view, columns).widened();
        let is_enough = nearest::distance(first, last) >= wider.width() * LEAST_SHARE;
        if is_enough && 6 * self.roots().len() < columns {
            wider.view()
        } else {
            view
        }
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

    /// Frames what is nearest to `x`: a pair in the plane, a near miss or a root.
    pub(super) fn frame(&self, x: &Real) -> Moved {
        if let Some(index) = self.pair_nearer_than_roots(x) {
            return self.frame_pair(index);
        }
        if let Some(miss) = self.near_miss(x) {
            return Moved {
                view: Some(view_of_miss(&miss)),
                cursor: Some(miss.x.into()),
                halt: None,
            };
        }
        match nearest::nearest(self.roots(), x) {
            Some(index) => self.frame_root(index, x),
            None => Moved::nothing("There is no root to dive to."),
        }
    }

    fn pair_nearer_than_roots(&self, x: &Real) -> Option<usize> {
        let pair = self.plane.as_ref()?.nearest(x, &self.grid)?;
        let roots = self.roots();
        let is_nearer = nearest::nearest(roots, x)
            .is_none_or(|root| pair.gap < nearest::distance(&roots[root].value, x));
        is_nearer.then_some(pair.index)
    }

    fn near_miss(&self, x: &Real) -> Option<NearMiss> {
        let shown = self.subject.polynomial()?;
        let reach = if self.roots().is_empty() {
            self.grid.width()
        } else {
            self.grid.round.to_wide() * 1.5
        };
        nearest::near_miss(&shown.polynomial.body, self.roots(), self.turns(), x, reach)
    }

    /// Goes one stage closer to the root with this index, which is the nearest to `x`.
    fn frame_root(&self, index: usize, x: &Real) -> Moved {
        let roots = self.roots();
        let root = &roots[index].value;
        // A larger cluster is opened a layer at a time, so that none of it is passed over.
        if let [first, _, .., last] = nearest::in_column(roots, &self.grid, root) {
            let view = View::spanning(&first.value, &last.value, FRAME_SHARE);
            return self.view_to(view, |_| root.clone());
        }
        if let Some(other) = nearest::nearest_neighbour(roots, index) {
            let left = &roots[index.min(other)].value;
            let right = &roots[index.max(other)].value;
            let view = View::spanning(left, right, FRAME_SHARE);
            if !self.has_framed(&view, root, x) {
                return self.view_to(view, |_| root.clone());
            }
        }
        // Once the pair is framed, the way on is into the root itself.
        Moved {
            view: Some(View::around(root, self.grid.width() * 0.1)),
            cursor: Some(root.clone().into()),
            halt: None,
        }
    }

    /// Whether the view is that of a root and its neighbour, or has gone past it into the root.
    fn has_framed(&self, pair: &View, root: &Real, x: &Real) -> bool {
        let framed = Grid::new(pair, self.grid.columns);
        if framed == self.grid {
            return true;
        }
        let middle = Place::Column(self.grid.columns / 2);
        framed.step > self.grid.step && root == x && self.grid.place(root) == middle
    }

    pub(super) fn follow(&self, ends: &[Same<Point>; 2]) -> Moved {
        let share = FOLLOW_SHARE.max(7.0 / self.grid.columns.max(8) as f64);
        self.frame_interval(ends, share)
    }

    pub(super) fn reveal(&self, ends: &[Same<Point>; 2]) -> Moved {
        let place = |end: &Same<Point>| end.finite().map(|x| self.grid.place(x));
        let is_hidden = match ends.each_ref().map(place) {
            [Some(Place::After), _] | [_, Some(Place::Before)] => true,
            [Some(Place::Column(a)), Some(Place::Column(b))] => b <= a + 1,
            _ => false,
        };
        if is_hidden {
            self.frame_interval(ends, FRAME_SHARE)
        } else {
            Moved::default()
        }
    }

    /// The last root on the way stands in for an infinite end.
    pub(super) fn frame_interval(&self, ends: &[Same<Point>; 2], share: f64) -> Moved {
        let [lower, upper] = ends;
        let interval = Point::clone(lower)..=Point::clone(upper);
        let mut shown: Vec<&Real> = Vec::new();
        shown.extend(lower.finite());
        for root in self.roots() {
            if interval.contains(&Point::from(root.value.clone())) {
                shown.push(&root.value);
            }
        }
        shown.extend(upper.finite());
        let view = match shown[..] {
            [a, .., b] if a < b => View::spanning(a, b, share),
            [only, ..] => View::around(only, self.grid.width()),
            [] => View::default(),
        };
        self.view_to(view, middle_stop)
    }
}
