//! The track of a slider over whole numbers: a dot for each, and no counts.
//!
//! ```text
//! ▸ n = 5             0 ·   ·   ·   ·   ·   ◆   ·   ·   ·   ·   ·   ·   · 12
//! ```

use super::critical::nearby;
use super::track::{Dot, LayOutTrack, Rail, Track, TrackEnd};
use crate::explorer::geometry::grid::{Grid, View};
use crate::notation::{self, Style};
use crate::number::{Rational, Sign};

/// The first range is at least this wide.
const LEAST_WIDTH: i64 = 12;

impl LayOutTrack {
    /// A range that has been chosen gives way when the value leaves it.
    pub fn over_whole_numbers(&self) -> Track {
        let value = &nearby(&self.value);
        let kept = self.range.as_ref();
        let columns = self.columns;
        let x = value.clone().into();
        let range = match kept {
            Some(range) if grid_over(range, columns).place(&x).column().is_some() => range.clone(),
            _ => range_around(value),
        };
        let grid = grid_over(&range, columns);
        let dots = dots_on(&grid);
        // On a very short track, the value may lie beyond the dot of its own column.
        let low = dots.first().map_or(value, |dot| value.min(&dot.value));
        let high = dots.last().map_or(value, |dot| value.max(&dot.value));
        let one = Rational::from(1);
        Track {
            new_range: (kept != Some(&range)).then_some(range),
            value: format!("= {}", notation::rational(value, Style::Decimal)),
            ends: [low, high].map(|end| TrackEnd::new(end.clone())),
            knob: grid.place(&x).column(),
            rail: Rail::Dots(dots),
            places: Vec::new(),
            steps: [value - &one, value + &one],
            stops: [None, None],
            grid,
        }
    }
}

fn dots_on(grid: &Grid) -> Vec<Dot> {
    let mut dots = Vec::new();
    for column in 0..grid.columns {
        let value = Rational::from(grid.x(column).in_steps(&1.into()));
        if grid.place(&value.clone().into()).column() == Some(column) {
            dots.push(Dot { column, value });
        }
    }
    dots
}

/// The range runs from 0 to twice the value, and a negative value has as much room above 0.
fn range_around(value: &Rational) -> View {
    let reach = value.abs().times(2).max(LEAST_WIDTH.into());
    if value.sign() == Sign::Negative {
        View {
            centre: 0.into(),
            width: reach.times(2),
        }
    } else {
        View {
            centre: reach.over(2),
            width: reach,
        }
    }
}

/// The grid starts where the range does, so that a range from 0 offers no negative degree.
fn grid_over(range: &View, columns: usize) -> Grid {
    let [low, _] = range.ends();
    let round = Grid::new(range, columns.saturating_sub(1)).round;
    Grid::anchored(round, &low.into(), 0, columns.max(1))
}
