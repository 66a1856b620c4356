//! Where a statement holds, across the columns of the axis.

use std::ops::Range;

use ratatui::style::Style;

use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::screen::theme::Theme;
use crate::statement::{Chart, Truth};

#[derive(Clone, Copy, PartialEq)]
pub enum Band {
    Holds,
    Fails,
    /// The truth changes at one point in the column, and holds there.
    Included,
    /// The truth changes at one point in the column, and does not hold there.
    Excluded,
    /// The truth changes at this many points in the column.
    Crowded(usize),
}

impl Band {
    pub fn symbol(self) -> Option<char> {
        match self {
            Self::Holds => Some('━'),
            Self::Fails => None,
            Self::Included => Some('●'),
            Self::Excluded => Some('○'),
            Self::Crowded(count) => Some(char::from_digit(count as u32, 10).unwrap_or('#')),
        }
    }

    pub fn style(self, theme: Theme) -> Style {
        if let Self::Crowded(count) = self {
            super::marks::Mark::Cluster(count).style(theme)
        } else {
            theme.root()
        }
    }
}

pub fn band(chart: &Chart, grid: &Grid) -> Vec<Band> {
    let points = chart.cells.points();
    let mut passed = points.partition_point(|x| grid.place(x) == Place::Before);
    let mut places = points[passed..].iter().map(|x| grid.place(x)).peekable();
    let mut band = Vec::with_capacity(grid.columns);
    for column in 0..grid.columns {
        let first = passed;
        while places.next_if_eq(&Place::Column(column)).is_some() {
            passed += 1;
        }
        band.push(column_band(chart, first..passed));
    }
    band
}

/// The band of the column that holds the chart's points with these indices.
fn column_band(chart: &Chart, points: Range<usize>) -> Band {
    // Point `i` is cell `2i + 1`, and the stretch before it is cell `2i`.
    let holds = |cell: usize| chart.truths[cell] == Truth::Holds;
    let stretch_before = 2 * points.start;
    let changes: Vec<usize> = points
        .map(|index| 2 * index + 1)
        .filter(|&cell| holds(cell - 1) != holds(cell) || holds(cell) != holds(cell + 1))
        .collect();
    match changes[..] {
        [] if holds(stretch_before) => Band::Holds,
        [] => Band::Fails,
        [only] if holds(only) => Band::Included,
        [_] => Band::Excluded,
        _ => Band::Crowded(changes.len()),
    }
}
