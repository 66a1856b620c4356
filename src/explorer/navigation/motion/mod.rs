//! Where the cursor and the view go next.

mod framing;
mod keep_framed;
mod zeros;

use framing::FRAME_SHARE;
pub use keep_framed::{Watched, WatchedPlot};

use super::plane::Plane;
use crate::chain::Chain;
use crate::explorer::geometry::grid::{Direction, Grid, Round, View, Zoom, is_short_point};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::certainty::Bands;
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::Subject;
use crate::explorer::state::scene::Framing;
use crate::number::Wide;
use crate::real::{Point, Real};
use crate::roots::Root;

#[derive(Clone, PartialEq)]
pub enum Motion {
    /// Go to the next column, and so many more.
    Step(Direction, usize),
    ToColumn(usize),
    ToEdge(Direction),
    To(Same<Point>),
    Root(Direction),
    Zero(Direction),
    /// Go one column on, or to a zero on the way.
    Sweep(Direction),
    Pan(Direction),
    /// The zoom is around a column, or else around the cursor.
    Zoom(Zoom, Option<usize>),
    Show(View),
    Width(Wide),
    Fit,
    /// Fit this point too, and go to it.
    FitWith(Same<Point>),
    /// Frame what is nearest to a point, or else to the cursor.
    Frame(Option<Same<Point>>),
    /// Frame the pair of conjugate roots with this index.
    Pair(usize),
    /// Frame what has become of the feature that the view showed of this.
    KeepFramed(Watched),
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

    /// What the view does afterwards when a slider moves, if this motion decides that.
    pub fn framing(&self) -> Option<Framing> {
        use Motion::*;
        match self {
            Frame(_) | Pair(_) => Some(Framing::Dived),
            Pan(_) | Show(_) | Fit | FitWith(_) | FrameInterval(_) | Follow(_) | Reveal(_) => {
                Some(Framing::Still)
            }
            Step(..) | ToColumn(_) | ToEdge(_) | To(_) | Root(_) | Zero(_) | Sweep(_)
            | Zoom(..) | Width(_) | KeepFramed(_) => None,
        }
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
    /// The plane is given only if it is shown and the motion depends on it.
    pub plane: Option<Plane>,
    /// The bands of a noise are given only for a fit.
    pub bands: Option<Same<Bands>>,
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
    /// A framed pair has gone with its turn, and a root is framed in its place.
    PairLost,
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

/// Which of the model's results a motion waits for.
struct Inputs {
    roots: bool,
    turns: bool,
    chain: bool,
}

impl Inputs {
    const NONE: Self = Self {
        roots: false,
        turns: false,
        chain: false,
    };
    const ROOTS: Self = Self {
        roots: true,
        ..Self::NONE
    };
    const ROOTS_AND_TURNS: Self = Self {
        turns: true,
        ..Self::ROOTS
    };
    const ALL: Self = Self {
        chain: true,
        ..Self::ROOTS_AND_TURNS
    };
}

impl Move {
    /// Keeps only the inputs that the motion uses, so that the arrival of others does not restart
    /// it.
    pub fn when_ready(mut self) -> Option<Self> {
        let inputs = self.inputs();
        let is_polynomial = self.subject.polynomial().is_some();
        self.roots = if inputs.roots {
            Some(self.roots?)
        } else {
            None
        };
        self.turns = if inputs.turns && is_polynomial {
            Some(self.turns?)
        } else {
            None
        };
        self.chain = if inputs.chain && is_polynomial {
            Some(self.chain?)
        } else {
            None
        };
        Some(self)
    }

    fn inputs(&self) -> Inputs {
        let has_few_roots = self.roots().len() < 2;
        match &self.motion {
            Motion::Root(_) => Inputs::ROOTS,
            Motion::Fit | Motion::FitWith(_) if has_few_roots => Inputs::ROOTS_AND_TURNS,
            Motion::Fit | Motion::FitWith(_) => Inputs::ROOTS,
            Motion::Frame(_) | Motion::KeepFramed(_) => Inputs::ROOTS_AND_TURNS,
            Motion::FrameInterval(ends) if ends.iter().any(|end| end.finite().is_none()) => {
                Inputs::ROOTS
            }
            Motion::Zero(_) | Motion::Sweep(_) => Inputs::ALL,
            _ => Inputs::NONE,
        }
    }

    fn cursor(&self) -> Point {
        match &self.cursor {
            Some(cursor) => Point::clone(cursor),
            None => self.grid.x(self.grid.columns / 2).into(),
        }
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

    fn step(&self, direction: Direction, more: usize) -> Moved {
        match self.cursor() {
            Point::Finite(x) => self.cursor_to(self.grid.beyond(&x, direction, more).into()),
            _ => self.cursor_to(self.anchor().into()),
        }
    }

    fn pan(&self, direction: Direction) -> Moved {
        let columns = (self.grid.columns as i64 / 4).max(1);
        let shifted = self.grid.shifted(direction.choose(-columns, columns));
        self.view_to(shifted.view(), |grid| {
            grid.stop(direction.choose(grid.columns - 1, 0)).into()
        })
    }

    fn zoom(&self, round: Round, column: Option<usize>) -> Moved {
        let columns = self.grid.columns;
        let x = column.map_or_else(|| self.anchor(), |column| self.grid.x(column).into());
        let column = self.grid.place(&x).column().unwrap_or(columns / 2);
        self.view_to(Grid::anchored(round, &x, column, columns).view(), |_| x)
    }
}

/// A round number near the middle of the view.
fn middle_stop(grid: &Grid) -> Real {
    grid.stop(grid.columns / 2).into()
}

impl Job for Move {
    type Output = Moved;

    fn is_light(&self) -> bool {
        use Motion::*;
        let is_simple = matches!(
            self.motion,
            Step(..) | ToColumn(_) | ToEdge(_) | Pan(_) | Zoom(..)
        );
        is_simple && self.cursor.as_deref().is_none_or(is_short_point) && self.grid.is_short()
    }

    fn run(&self) -> Moved {
        match &self.motion {
            Motion::Step(direction, more) => self.step(*direction, *more),
            Motion::ToColumn(column) => self.cursor_to(self.grid.x(*column).into()),
            Motion::ToEdge(side) => {
                let column = side.choose(0, self.grid.columns - 1);
                self.cursor_to(self.grid.stop(column).into())
            }
            Motion::To(x) => self.cursor_to(Point::clone(x)),
            Motion::Root(direction) => self.go_to_next_root(*direction),
            Motion::Zero(direction) => self.go_to_next_zero(*direction),
            Motion::Sweep(direction) => self.sweep(*direction),
            Motion::Pan(direction) => self.pan(*direction),
            Motion::Zoom(zoom, column) => self.zoom(self.grid.round.zoomed(*zoom), *column),
            Motion::Show(view) => self.view_to(view.clone(), middle_stop),
            Motion::Width(width) => {
                let view = View::around(&self.anchor(), *width);
                self.view_to(view, |_| self.anchor())
            }
            Motion::Fit => match &self.plane {
                Some(plane) => {
                    let view = plane.fit(self.roots(), self.grid.columns);
                    self.view_to(view, |grid| grid.stop(grid.columns / 12).into())
                }
                None => self.fit(None),
            },
            Motion::Pair(index) => self.frame_pair(*index),
            Motion::FitWith(x) => Moved {
                cursor: Some(Point::clone(x)),
                ..self.fit(x.finite())
            },
            Motion::Frame(point) => match point.as_deref().and_then(Point::finite) {
                Some(x) => self.frame(x),
                None => self.frame(&self.anchor()),
            },
            Motion::KeepFramed(before) => self.keep_framed(before),
            Motion::FrameInterval(ends) => self.frame_interval(ends, FRAME_SHARE),
            Motion::Follow(ends) => self.follow(ends),
            Motion::Reveal(ends) => self.reveal(ends),
        }
    }
}
