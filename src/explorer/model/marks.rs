//! The marks that stand for zeros on the axis.

use std::collections::BTreeMap;

use ratatui::style::Style;

use super::landmarks::placed;
use crate::explorer::grid::Grid;
use crate::explorer::theme::{SELECTED, Theme};
use crate::roots::Root;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Root,
    MultipleRoot,
    /// This many distinct roots.
    Cluster(usize),
    /// The curve only seems to touch the axis.
    NearMiss,
}

impl Mark {
    pub fn of(root: &Root) -> Self {
        if root.multiplicity > 1 { Self::MultipleRoot } else { Self::Root }
    }

    pub fn symbol(self) -> char {
        match self {
            Self::Root => '●',
            Self::MultipleRoot => '◉',
            Self::NearMiss => '○',
            Self::Cluster(count) => char::from_digit(count as u32, 10).unwrap_or('#'),
        }
    }

    /// A cluster shows its number of roots, in reverse so that it cannot be taken for a label.
    pub fn style(self, theme: Theme) -> Style {
        if let Self::Cluster(_) = self { SELECTED.patch(theme.root()) } else { theme.root() }
    }
}

/// A mark for each column that holds some of these zeros.
pub fn marks(zeros: &[Root], grid: &Grid) -> BTreeMap<usize, Mark> {
    let mut marks = BTreeMap::new();
    for zero in &zeros[placed(zeros, grid, 0..grid.columns)] {
        let Some(column) = grid.place(&zero.value).column() else { continue };
        let mark = match marks.get(&column) {
            None => Mark::of(zero),
            Some(Mark::Cluster(count)) => Mark::Cluster(count + 1),
            Some(_) => Mark::Cluster(2),
        };
        marks.insert(column, mark);
    }
    marks
}
