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
    let (marks, mut remaining, mut next_place) =
        (marks(zeros, grid), zeros.iter().peekable(), None);
    let cell = |column: usize| {
        while let Some(zero) = remaining.peek() {
            if *next_place.get_or_insert_with(|| grid.place(&zero.value)) >= Place::Column(column) {
                break;
            }
            (sign, next_place) = (sign * Sign::Negative.pow(zero.multiplicity), None);
            remaining.next();
        }
        marks
            .get(&column)
            .map_or(Cell::Sign(sign), |&mark| Cell::Zeros(mark))
    };
    (0..grid.columns).map(cell).collect()
}

/// Draws a strip. A column covers a stretch of the line, but under the cursor it shows the sign `at_cursor` itself.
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
        let (symbol, style) = match (cell, at_cursor.filter(|_| cursor == Some(column))) {
            (Cell::Sign(sign), _) | (Cell::Zeros(Mark::Root), Some(sign)) => (
                sign_symbol(sign).chars().next().unwrap_or(' '),
                theme.sign(sign),
            ),
            (Cell::Zeros(Mark::Root), None) => ('0', zeros),
            (Cell::Zeros(mark), _) => (
                mark.symbol(),
                if zeros == PLAIN {
                    zeros
                } else {
                    mark.style(theme)
                },
            ),
        };
        canvas.put(
            line,
            column,
            0,
            symbol,
            if cursor == Some(column) {
                SELECTED.patch(STRONG)
            } else {
                style
            },
        );
    }
}
