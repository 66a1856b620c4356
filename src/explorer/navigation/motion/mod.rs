//! Where the cursor and the view go next.

mod framing;
mod zeros;

use framing::FRAME_SHARE;

use super::plane::Plane;
use crate::chain::Chain;
use crate::explorer::geometry::grid::{Direction, Grid, Place, Round, View, Zoom, is_short_point};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::Subject;
use crate::number::Wide;
use crate::real::{Point, Real};
use crate::roots::Root;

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

    fn zoom(&self, round: Round, column: Option<usize>) -> Moved {
        let Grid { columns, .. } = self.grid;
        let x = column.map_or_else(|| self.anchor(), |column| self.grid.x(column).into());
        let column = self.grid.place(&x).column().unwrap_or(columns / 2);
        self.view_to(Grid::anchored(round, &x, column, columns).view(), |_| x)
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
