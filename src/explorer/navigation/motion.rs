//! Where the cursor and the view go next.

use super::plane::Plane;
use crate::chain::Chain;
use crate::explorer::geometry::grid::{Direction, Grid, Place, Round, View, Zoom, is_short_point};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::nearest::{self, NearMiss};
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::Subject;
use crate::number::Wide;
use crate::real::{Point, Real};
use crate::roots::Root;

/// The share of the view that all the roots take, and that a framed pair or interval takes.
const FIT_SHARE: f64 = 0.9;
const LEAST_SHARE: f64 = 0.68;
const FRAME_SHARE: f64 = 0.7;
const FOLLOW_SHARE: f64 = 0.13;

#[derive(Clone, Debug, PartialEq)]
pub enum Motion {
    /// To the next column, and so many more.
    Step(Direction, usize),
    ToColumn(usize),
    ToEdge(Direction),
    To(Same<Point>),
    Root(Direction),
    Zero(Direction),
    /// One column on, or to a zero on the way.
    Sweep(Direction),
    Pan(Direction),
    /// The zoom is around a column, or else around the cursor.
    Zoom(Zoom, Option<usize>),
    Show(View),
    Width(Wide),
    Fit,
    /// Fit this point too, and go to it.
    FitWith(Same<Point>),
    /// What is nearest to a point, or else to the cursor.
    Frame(Option<Same<Point>>),
    /// Frame the pair of conjugate roots with this index.
    Pair(usize),
    FrameInterval([Same<Point>; 2]),
    /// Show an interval of the tree small enough for those above it to be seen around it.
    Follow([Same<Point>; 2]),
    /// Frame an interval only if it is out of view, or too narrow to see.
    Reveal([Same<Point>; 2]),
}

impl Motion {
    /// Whether it goes so far that the user may want to come back.
    pub fn is_leap(&self) -> bool {
        use Motion::*;
        matches!(
            self,
            Frame(_) | Pair(_) | FrameInterval(_) | Reveal(_) | Width(_) | Show(_) | Fit
        )
    }
}

/// A motion with all that it starts from.
#[derive(Clone, PartialEq)]
pub struct Move {
    pub motion: Motion,
    pub grid: Grid,
    pub cursor: Option<Same<Point>>,
    pub subject: Subject,
    pub roots: Option<Same<Roots>>,
    pub turns: Option<Same<Turns>>,
    pub chain: Option<Same<Chain>>,
    /// If that is shown, and the motion depends on it.
    pub plane: Option<Plane>,
}

#[derive(Default)]
pub struct Moved {
    pub view: Option<View>,
    pub cursor: Option<Point>,
    pub halt: Option<Halt>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Halt {
    AtZero,
    AtEdge,
    Nothing(&'static str),
}

impl Moved {
    fn nothing(why: &'static str) -> Self {
        Self {
            halt: Some(Halt::Nothing(why)),
            ..Self::default()
        }
    }
}

impl Move {
    /// Keeps only the inputs that the motion uses, so that the arrival of others does not restart it.
    pub fn when_ready(mut self) -> Option<Self> {
        let few_roots = self.roots.as_ref().is_none_or(|roots| roots.len() < 2);
        let (roots, turns, chain) = match self.motion {
            Motion::Root(_) => (true, false, false),
            Motion::Fit | Motion::FitWith(_) => (true, few_roots, false),
            Motion::Frame(_) => (true, true, false),
            Motion::FrameInterval(ref ends) => {
                (ends.iter().any(|end| end.finite().is_none()), false, false)
            }
            Motion::Zero(_) | Motion::Sweep(_) => (true, true, true),
            _ => (false, false, false),
        };
        self.roots = if roots { Some(self.roots?) } else { None };
        let is_polynomial = self.subject.polynomial().is_some();
        self.turns = if turns && is_polynomial {
            Some(self.turns?)
        } else {
            None
        };
        self.chain = if chain && is_polynomial {
            Some(self.chain?)
        } else {
            None
        };
        Some(self)
    }

    fn cursor(&self) -> Point {
        self.cursor
            .as_deref()
            .cloned()
            .unwrap_or_else(|| self.grid.x(self.grid.columns / 2).into())
    }

    /// The cursor, or for an infinite one the edge of the view on its side.
    fn anchor(&self) -> Real {
        match self.cursor() {
            Point::Finite(x) => x,
            Point::NegativeInfinity => self.grid.x(0).into(),
            Point::PositiveInfinity => self.grid.x(self.grid.columns - 1).into(),
        }
    }

    fn roots(&self) -> &[Root] {
        self.roots.as_ref().map_or(&[], |roots| &roots[..])
    }

    fn turns(&self) -> &[Root] {
        self.turns.as_ref().map_or(&[], |turns| turns)
    }

    fn cursor_to(&self, x: Point) -> Moved {
        let grid = x
            .finite()
            .map(|x| self.grid.showing(x))
            .filter(|grid| *grid != self.grid);
        Moved {
            view: grid.map(|grid| grid.view()),
            cursor: Some(x),
            halt: None,
        }
    }

    /// The cursor comes along only if it would be left out of sight.
    fn view_to(&self, view: View, fallback: impl FnOnce(&Grid) -> Real) -> Moved {
        let grid = Grid::new(&view, self.grid.columns);
        let stays = self
            .cursor
            .as_ref()
            .and_then(|x| x.finite())
            .is_some_and(|x| grid.place(x).column().is_some());
        Moved {
            cursor: (!stays).then(|| fallback(&grid).into()),
            view: Some(view),
            halt: None,
        }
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

    fn next_zero(&self, direction: Direction) -> Option<Real> {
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

    fn sweep(&self, direction: Direction) -> Moved {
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

    fn zoom(&self, round: Round, column: Option<usize>) -> Moved {
        let Grid { columns, .. } = self.grid;
        let x = column.map_or_else(|| self.anchor(), |column| self.grid.x(column).into());
        let column = self.grid.place(&x).column().unwrap_or(columns / 2);
        self.view_to(Grid::anchored(round, &x, column, columns).view(), |_| x)
    }

    fn fit(&self, extra: Option<&Real>) -> Moved {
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

    fn frame_pair(&self, index: usize) -> Moved {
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

    fn frame(&self, x: Real) -> Moved {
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
    fn frame_interval(&self, ends: &[Same<Point>; 2], share: f64) -> Moved {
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

impl Job for Move {
    type Output = Moved;

    fn is_light(&self) -> bool {
        use Motion::*;
        matches!(
            self.motion,
            Step(..) | ToColumn(_) | ToEdge(_) | Pan(_) | Zoom(..)
        ) && self.cursor.as_deref().is_none_or(is_short_point)
            && self.grid.is_short()
    }

    fn run(&self) -> Moved {
        let land = |found: Option<Real>, why| {
            found.map_or_else(|| Moved::nothing(why), |x| self.cursor_to(x.into()))
        };
        match &self.motion {
            Motion::Step(direction, more) => match self.cursor() {
                Point::Finite(x) => self.cursor_to(self.grid.beyond(&x, *direction, *more).into()),
                _ => self.cursor_to(self.anchor().into()),
            },
            Motion::ToColumn(column) => self.cursor_to(self.grid.x(*column).into()),
            Motion::ToEdge(side) => {
                self.cursor_to(self.grid.stop(side.choose(0, self.grid.columns - 1)).into())
            }
            Motion::To(x) => self.cursor_to(Point::clone(x)),
            Motion::Root(direction) if self.subject.statement().is_some() => land(
                self.next_among(self.roots(), *direction),
                direction.choose(
                    "The truth does not change further left.",
                    "The truth does not change further right.",
                ),
            ),
            Motion::Root(direction) => land(
                self.next_among(self.roots(), *direction),
                direction.choose(
                    "p has no root to the left of the cursor.",
                    "p has no root to the right of the cursor.",
                ),
            ),
            Motion::Zero(direction) => land(
                self.next_zero(*direction),
                direction.choose(
                    "No member has a zero further left.",
                    "No member has a zero further right.",
                ),
            ),
            Motion::Sweep(direction) => self.sweep(*direction),
            Motion::Pan(direction) => {
                let columns = (self.grid.columns as i64 / 4).max(1);
                let view = self
                    .grid
                    .shifted(direction.choose(-columns, columns))
                    .view();
                self.view_to(view, |grid| {
                    grid.stop(direction.choose(grid.columns - 1, 0)).into()
                })
            }
            Motion::Zoom(zoom, column) => self.zoom(self.grid.round.zoomed(*zoom), *column),
            Motion::Show(view) => {
                self.view_to(view.clone(), |grid| grid.stop(grid.columns / 2).into())
            }
            Motion::Width(width) => {
                self.view_to(View::around(&self.anchor(), *width), |_| self.anchor())
            }
            Motion::Fit => match &self.plane {
                Some(plane) => self.view_to(plane.fit(self.roots(), self.grid.columns), |grid| {
                    grid.stop(grid.columns / 12).into()
                }),
                None => self.fit(None),
            },
            Motion::Pair(index) => self.frame_pair(*index),
            Motion::FitWith(x) => Moved {
                cursor: Some(Point::clone(x)),
                ..self.fit(x.finite())
            },
            Motion::Frame(x) => self.frame(
                x.as_ref()
                    .and_then(|x| x.finite().cloned())
                    .unwrap_or_else(|| self.anchor()),
            ),
            Motion::FrameInterval(ends) => self.frame_interval(ends, FRAME_SHARE),
            Motion::Follow(ends) => self.frame_interval(
                ends,
                FOLLOW_SHARE.max(7.0 / self.grid.columns.max(8) as f64),
            ),
            Motion::Reveal(ends) => match ends
                .each_ref()
                .map(|end| end.finite().map(|x| self.grid.place(x)))
            {
                [Some(Place::After), _] | [_, Some(Place::Before)] => {
                    self.frame_interval(ends, FRAME_SHARE)
                }
                [Some(Place::Column(a)), Some(Place::Column(b))] if b <= a + 1 => {
                    self.frame_interval(ends, FRAME_SHARE)
                }
                _ => Moved::default(),
            },
        }
    }
}
