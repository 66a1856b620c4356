//! The motion that keeps a dive on its root, pair or near miss when the polynomial changes.

use super::framing::{FRAME_SHARE, view_of_miss};
use super::{Halt, Move, Moved};
use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::dive::{Bend, Features, Target};
use crate::explorer::model::nearest::nearest;
use crate::explorer::model::plane::Pairs;
use crate::explorer::model::subject::Subject;
use crate::explorer::navigation::plane::{Plane, PlanePoint, framed_pair};
use crate::real::Real;

/// What the plot showed when the view was last right for it.
#[derive(Clone, PartialEq)]
pub struct Watched {
    pub subject: Subject,
    pub row: Option<usize>,
    pub plot: WatchedPlot,
}

#[derive(Clone, PartialEq)]
pub enum WatchedPlot {
    Graph,
    /// The pairs are `None` until they have been found.
    Plane(Option<Same<Pairs>>),
}

impl Watched {
    /// Whether the same question now has another picture. Another row of a chart is another
    /// question.
    pub fn has_become(&self, now: &Self) -> bool {
        let [was_graph, is_graph] = [self, now].map(|watched| watched.plot == WatchedPlot::Graph);
        self.row == now.row && (self.subject != now.subject || was_graph != is_graph)
    }
}

/// One feature, before and after a change.
struct Followed<'a> {
    old: &'a Features,
    from: Target,
    new: &'a Features,
    to: Target,
}

impl Move {
    /// If nothing was framed, or nothing is left to frame, the view holds still.
    pub(super) fn keep_framed(&self, before: &Watched) -> Moved {
        let old = Features::of(&before.subject);
        let new = Features::of(&self.subject);
        let from = old.framed(&self.grid);

        let is_close_pair = matches!(from, Some(Target::Turn(turn)) if old.is_close(turn));
        if !is_close_pair
            && let WatchedPlot::Plane(Some(pairs)) = &before.plot
            && let Some(plane) = &self.plane
            && let Some(point) = framed_pair(pairs, &self.grid)
        {
            return self.follow_in_plane(&point, plane, &new);
        }

        let Some(from) = from else {
            return Moved::default();
        };
        let Some(to) = old.follow(from, &new) else {
            return Moved::default();
        };
        let followed = Followed {
            old: &old,
            from,
            new: &new,
            to,
        };
        let cursor = self.cursor.as_ref().and_then(|cursor| cursor.finite());
        let cursor = cursor.and_then(|x| followed.cursor_from(x));
        let mut moved = self.reframed(self.view_of(&new, to), cursor);
        if let (Target::Turn(_), Target::Root(_)) = (from, to) {
            moved.halt = Some(Halt::PairLost);
        }
        moved
    }

    /// A pair that has landed on the axis is nearer to a real root than to any other pair.
    fn follow_in_plane(&self, point: &PlanePoint, plane: &Plane, new: &Features) -> Moved {
        let root = nearest(&new.roots, &point.x);
        if let Some(pair) = plane.nearest_to(point)
            && root.is_none_or(|root| pair.gap < point.distance_to_axis_at(new.root(root)))
            && let Some(view) = plane.around(pair.index, self.grid.columns)
        {
            return self.reframed(view, None);
        }
        let turn = nearest(&new.turns, &point.x).map(Target::Turn);
        match turn.or(root.map(Target::Root)) {
            Some(target) => self.reframed(self.view_of(new, target), None),
            None => Moved::default(),
        }
    }

    /// What has no size of its own keeps the width of the view.
    fn view_of(&self, features: &Features, target: Target) -> View {
        let spanning =
            |first, last| View::spanning(features.root(first), features.root(last), FRAME_SHARE);
        let centred = |x| {
            let columns = self.grid.columns;
            Grid::anchored(self.grid.round, x, columns / 2, columns).view()
        };
        match target {
            Target::Root(root) => centred(features.root(root)),
            Target::Cluster { first, last } => spanning(first, last),
            Target::Turn(turn) => match features.bend(turn) {
                Bend::Pair(left) => spanning(left, left + 1),
                Bend::NearMiss(miss) => self
                    .view_of_pair_beside(&miss.x)
                    .unwrap_or_else(|| view_of_miss(&miss)),
                Bend::MultipleRoot | Bend::Other => centred(features.turn(turn)),
            },
        }
    }

    /// In the plane, a near miss is a pair of roots.
    fn view_of_pair_beside(&self, x: &Real) -> Option<View> {
        let plane = self.plane.as_ref()?;
        let pair = plane.nearest_to(&PlanePoint::on_axis(x.clone()))?;
        plane.around(pair.index, self.grid.columns)
    }

    /// A cursor that has nothing to stay on keeps its column.
    fn reframed(&self, view: View, cursor: Option<Real>) -> Moved {
        let grid = Grid::new(&view, self.grid.columns);
        let column = self.grid.place_point(&self.cursor()).column();
        let cursor = cursor.or_else(|| Some(grid.x(column?).into()));
        Moved {
            view: Some(view),
            cursor: cursor.map(Into::into),
            halt: None,
        }
    }
}

impl Followed<'_> {
    /// Where a cursor goes that stood at `x`, if that was a root or the framed turn.
    fn cursor_from(&self, x: &Real) -> Option<Real> {
        let Self { old, new, .. } = self;
        let root = old.root_at(x);
        let old_turn = match self.from {
            Target::Turn(turn) => Some(turn),
            Target::Root(_) | Target::Cluster { .. } => None,
        };
        if root.is_none() && old_turn.is_none_or(|turn| old.turn(turn) != x) {
            return None;
        }
        let place = match self.to {
            Target::Root(index) => new.root(index),
            Target::Cluster { .. } => new.root(old.matching_root(root?, new)?),
            Target::Turn(turn) => {
                let was_on_top = root.is_none()
                    && old_turn.is_some_and(|turn| matches!(old.bend(turn), Bend::Pair(_)));
                match new.bend(turn) {
                    Bend::Pair(left) if !was_on_top => {
                        let was_right = old_turn.is_some_and(|turn| old.turn(turn) < x);
                        new.root(left + usize::from(was_right))
                    }
                    _ => new.turn(turn),
                }
            }
        };
        Some(place.clone())
    }
}
