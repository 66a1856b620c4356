//! A slider's track: where its knob, its critical values and its counts stand, and where each key would take it.

use super::critical::{Critical, nearby};
use crate::explorer::geometry::grid::{Direction, Grid, Place, View, is_short};
use crate::explorer::jobs::worker::{Job, Same};
use crate::notation::{self, Decimal, Style};
use crate::number::Rational;
use crate::polynomial::Constant;

/// A longer closed form is rounded beside the track.
const LONGEST: usize = 8;

#[derive(Clone, PartialEq)]
pub struct LayOutTrack {
    /// `None` until it has been chosen, which is done once, so that the track holds still while other sliders move.
    pub range: Option<View>,
    pub columns: usize,
    pub value: Constant,
    pub critical: Option<Same<Result<Critical, String>>>,
}

pub struct Track {
    pub grid: Grid,
    /// The range to keep: the one just chosen, or one moved to hold the knob.
    pub new_range: Option<View>,
    /// `= 3/2`, `= √2` or `≈ 1.089`.
    pub value: String,
    pub ends: [String; 2],
    pub knob: Option<usize>,
    /// Of the critical values.
    pub places: Vec<Place>,
    /// The values one step down and one step up.
    pub steps: [Rational; 2],
    /// Which of the stops at critical values come next, below and above.
    pub stops: [Option<usize>; 2],
}

impl Job for LayOutTrack {
    type Output = Track;
    fn run(&self) -> Track {
        let (x, critical) = (
            self.value.clone().into(),
            self.critical.as_ref().and_then(|found| found.as_ref().ok()),
        );
        let chosen = critical
            .filter(|_| self.range.is_none())
            .map(|critical| critical.range(&nearby(&self.value)));
        let range = self.range.clone().or(chosen.clone()).unwrap_or(View {
            centre: 0.into(),
            width: 12.into(),
        });
        let still = Grid::new(&range, self.columns);
        let grid = still.showing(&x);
        let stops = critical.map_or(&[][..], |critical| &critical.stops);
        Track {
            new_range: (grid != still && self.range.is_some())
                .then(|| grid.view())
                .or(chosen),
            value: match notation::constant(&self.value, Style::Decimal) {
                exact
                    if self.value.rational().is_some()
                        || !self.value.has_name() && exact.chars().count() <= LONGEST =>
                {
                    format!("= {exact}")
                }
                _ => format!("≈ {}", Decimal::of(&x, 5).unicode()),
            },
            ends: [0, grid.columns - 1]
                .map(|column| notation::rational(&grid.stop(column), Style::Decimal)),
            knob: grid.place(&x).column(),
            places: critical
                .iter()
                .flat_map(|critical| &critical.values)
                .map(|value| grid.place(value))
                .collect(),
            steps: [Direction::Left, Direction::Right]
                .map(|direction| grid.beyond(&x, direction, 0)),
            stops: [
                stops.iter().rposition(|stop| stop.place < x),
                stops.iter().position(|stop| stop.place > x),
            ],
            grid,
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
