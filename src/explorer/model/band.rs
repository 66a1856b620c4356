//! Where a statement holds, across the columns of the axis.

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
    Excluded,
    /// It changes at several.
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
    let (points, holds) = (chart.cells.points(), |cell: usize| {
        chart.truths[cell] == Truth::Holds
    });
    let mut passed = points.partition_point(|x| grid.place(x) == Place::Before);
    let mut places = points[passed..].iter().map(|x| grid.place(x)).peekable();
    let column = |column| {
        let first = passed;
        while places.next_if_eq(&Place::Column(column)).is_some() {
            passed += 1;
        }
        let cells = (first..passed).map(|index| 2 * index + 1);
        match cells
            .filter(|&cell| holds(cell - 1) != holds(cell) || holds(cell) != holds(cell + 1))
            .collect::<Vec<_>>()[..]
        {
            [] if holds(2 * first) => Band::Holds,
            [] => Band::Fails,
            [only] if holds(only) => Band::Included,
            [_] => Band::Excluded,
            ref several => Band::Crowded(several.len()),
        }
    };
    (0..grid.columns).map(column).collect()
}
