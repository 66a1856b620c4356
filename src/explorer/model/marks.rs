//! The marks that stand for zeros on the axis.

use std::collections::BTreeMap;

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::nearest::placed;
use crate::explorer::geometry::grid::{Grid, Place};
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG, Theme};
use crate::number::Sign;
use crate::report::document::sign_symbol;
use crate::roots::Root;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Root,
    MultipleRoot,
    /// This many distinct roots.
    Cluster(usize),
    /// The curve only seems to touch the axis.
    NearMiss,
    /// An interval on which a statement holds.
    Stretch,
    /// Two conjugate roots.
    Pair,
}

impl Mark {
    pub fn of(root: &Root) -> Self {
        if root.multiplicity > 1 {
            Self::MultipleRoot
        } else {
            Self::Root
        }
    }

    pub fn symbol(self) -> char {
        match self {
            Self::Root => '●',
            Self::MultipleRoot => '◉',
            Self::NearMiss => '○',
            Self::Stretch => '━',
            Self::Pair => ':',
            Self::Cluster(count) => char::from_digit(count as u32, 10).unwrap_or('#'),
        }
    }

    /// A cluster shows its number of roots, in reverse so that it cannot be taken for a label.
    pub fn style(self, theme: Theme) -> Style {
        if let Self::Cluster(_) = self {
            SELECTED.patch(theme.root())
        } else {
            theme.root()
        }
    }
}

/// A mark for each column that holds some of these zeros.
pub fn marks(zeros: &[Root], grid: &Grid) -> BTreeMap<usize, Mark> {
    let mut marks = BTreeMap::new();
    for zero in &zeros[placed(zeros, grid, 0..grid.columns)] {
        let Some(column) = grid.place(&zero.value).column() else {
            continue;
        };
        let mark = match marks.get(&column) {
            None => Mark::of(zero),
            Some(Mark::Cluster(count)) => Mark::Cluster(count + 1),
            Some(_) => Mark::Cluster(2),
        };
        marks.insert(column, mark);
    }
    marks
}

#[derive(Clone, Copy, PartialEq)]
pub enum Cell {
    /// The sign throughout the column.
    Sign(Sign),
    Zeros(Mark),
}

/// The signs of a polynomial across the columns, from its zeros and its sign at −∞.
pub fn strip(zeros: &[Root], mut sign: Sign, grid: &Grid) -> Vec<Cell> {
    let marks = marks(zeros, grid);
    let mut remaining = zeros
        .iter()
        .map(|zero| (grid.place(&zero.value), zero))
        .peekable();
    let mut cells = Vec::with_capacity(grid.columns);
    for column in 0..grid.columns {
        let here = Place::Column(column);
        while let Some((_, zero)) = remaining.next_if(|(place, _)| *place < here) {
            sign = sign * Sign::Negative.pow(zero.multiplicity);
        }
        let cell = match marks.get(&column) {
            Some(&mark) => Cell::Zeros(mark),
            None => Cell::Sign(sign),
        };
        cells.push(cell);
    }
    cells
}

impl Cell {
    /// The sign of the polynomial at the cursor, if that is in this column, replaces a simple zero.
    fn symbol(self, at_cursor: Option<Sign>) -> char {
        match (self, at_cursor) {
            (Self::Sign(sign), _) | (Self::Zeros(Mark::Root), Some(sign)) => {
                sign_symbol(sign).chars().next().unwrap_or(' ')
            }
            (Self::Zeros(Mark::Root), None) => '0',
            (Self::Zeros(mark), _) => mark.symbol(),
        }
    }

    fn style(self, theme: Theme, zeros: Style) -> Style {
        match self {
            Self::Sign(sign) => theme.sign(sign),
            Self::Zeros(Mark::Root) => zeros,
            Self::Zeros(_) if zeros == PLAIN => PLAIN,
            Self::Zeros(mark) => mark.style(theme),
        }
    }
}

/// Draws a strip. A column covers a stretch of the line, but under the cursor it shows the sign
/// `at_cursor` itself.
pub fn draw_strip(
    canvas: &mut Canvas,
    line: Rect,
    cells: &[Cell],
    cursor: Option<usize>,
    at_cursor: Option<Sign>,
    zeros: Style,
) {
    let theme = canvas.theme;
    for (column, &cell) in cells.iter().enumerate() {
        if cursor == Some(column) {
            canvas.put(
                line,
                column,
                0,
                cell.symbol(at_cursor),
                SELECTED.patch(STRONG),
            );
        } else {
            canvas.put(line, column, 0, cell.symbol(None), cell.style(theme, zeros));
        }
    }
}
