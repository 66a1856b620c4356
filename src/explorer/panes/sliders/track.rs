//! A slider's track: where its knob, its critical values and its counts stand, and where each key
//! would take it.

use super::critical::{Critical, nearby};
use crate::explorer::geometry::grid::{Direction, Grid, Place, View, is_short};
use crate::explorer::jobs::worker::{Job, Same};
use crate::notation::{self, Decimal, Style};
use crate::number::Rational;
use crate::polynomial::Constant;
use crate::real::Real;

/// A longer closed form is rounded beside the track.
const LONGEST: usize = 8;

/// The values that a slider can take.
#[derive(Clone, Copy, PartialEq)]
pub enum Domain {
    Real,
    Whole,
}

/// What the knob runs on.
pub enum Rail {
    Line,
    Dots(Vec<Dot>),
}

/// A column that holds a whole number.
pub struct Dot {
    pub column: usize,
    pub value: Rational,
}

/// The round value that is written at one end of a track. It may stand a few columns inside.
pub struct TrackEnd {
    pub value: Rational,
    pub text: String,
}

impl TrackEnd {
    pub fn new(value: Rational) -> Self {
        Self {
            text: notation::rational(&value, Style::Decimal),
            value,
        }
    }
}

#[derive(Clone, PartialEq)]
pub struct LayOutTrack {
    pub domain: Domain,
    /// The range is `None` until it has been chosen. That is done once, so that the track holds
    /// still while other sliders move.
    pub range: Option<View>,
    pub columns: usize,
    pub value: Constant,
    pub critical: Option<Same<Result<Critical, String>>>,
}

pub struct Track {
    pub grid: Grid,
    /// The range to keep: the one just chosen, or one moved to hold the knob.
    pub new_range: Option<View>,
    /// The value is written as `= 3/2`, `= √2` or `≈ 1.089`.
    pub value: String,
    pub ends: [TrackEnd; 2],
    pub knob: Option<usize>,
    pub rail: Rail,
    /// The places of the critical values.
    pub places: Vec<Place>,
    /// The values one step down and one step up.
    pub steps: [Rational; 2],
    /// Which of the stops at critical values come next, below and above.
    pub stops: [Option<usize>; 2],
}

impl Track {
    /// The value that a click in this column chooses.
    pub fn value_at(&self, column: usize) -> Option<Rational> {
        match &self.rail {
            Rail::Line => Some(self.grid.x(column)),
            Rail::Dots(dots) => {
                let nearest = dots.iter().min_by_key(|dot| dot.column.abs_diff(column))?;
                Some(nearest.value.clone())
            }
        }
    }
}

impl LayOutTrack {
    fn over_reals(&self) -> Track {
        let x = Real::from(self.value.clone());
        let critical = self.critical.as_ref().and_then(|found| found.as_ref().ok());
        let range = match (&self.range, critical) {
            (Some(range), _) => range.clone(),
            (None, Some(critical)) => critical.range(&nearby(&self.value)),
            (None, None) => View {
                centre: 0.into(),
                width: 12.into(),
            },
        };
        let still = Grid::new(&range, self.columns);
        let grid = still.showing(&x);
        let new_range = if self.range.is_some() {
            (grid != still).then(|| grid.view())
        } else {
            critical.is_some().then_some(range)
        };
        let values = critical.map_or(&[][..], |critical| &critical.values);
        let stops = critical.map_or(&[][..], |critical| &critical.stops);
        Track {
            new_range,
            value: value_text(&self.value, &x),
            ends: [0, grid.columns - 1].map(|column| TrackEnd::new(grid.stop(column))),
            knob: grid.place(&x).column(),
            rail: Rail::Line,
            places: values.iter().map(|value| grid.place(value)).collect(),
            steps: [Direction::Left, Direction::Right]
                .map(|direction| grid.beyond(&x, direction, 0)),
            stops: [
                stops.iter().rposition(|stop| stop.place < x),
                stops.iter().position(|stop| stop.place > x),
            ],
            grid,
        }
    }
}

impl Job for LayOutTrack {
    type Output = Track;

    fn run(&self) -> Track {
        match self.domain {
            Domain::Real => self.over_reals(),
            Domain::Whole => self.over_whole_numbers(),
        }
    }

    fn is_light(&self) -> bool {
        let is_range_short = self
            .range
            .iter()
            .all(|range| is_short(&range.centre) && is_short(&range.width));
        self.critical.is_none() && self.value.rational().is_some_and(is_short) && is_range_short
    }
}

/// `x` is the same number as `value`.
fn value_text(value: &Constant, x: &Real) -> String {
    let exact = notation::constant(value, Style::Decimal);
    let is_short_form = !value.has_name() && exact.chars().count() <= LONGEST;
    if value.rational().is_some() || is_short_form {
        format!("= {exact}")
    } else {
        format!("≈ {}", Decimal::of(x, 5).unicode())
    }
}
