//! What the plot shows, ready to be drawn.

use std::collections::BTreeMap;

use super::dots::{Drawing, Spot};
use super::y_axis::Tick;
use crate::explorer::model::band::Band;
use crate::explorer::model::marks::Mark;
use crate::explorer::state::scene::Scale;
use crate::number::Sign;

/// The roots in one cell of the plane. The last two fields are the first root's.
pub struct RootMark {
    pub count: usize,
    pub multiplicity: usize,
    pub position: Option<crate::region::Position>,
}

#[derive(Default)]
pub struct Plot {
    /// For the plane: how many times finer the scale across is than the scale up. `curve` has the trails, and
    /// `member` the boundary of the region.
    pub squeeze: Option<String>,
    /// The inside of the region.
    pub shade: Drawing,
    /// By column and row.
    pub roots: BTreeMap<[usize; 2], RootMark>,
    /// What to say with the cursor in a column.
    pub notes: BTreeMap<usize, String>,
    /// For a statement: where it holds, and the columns of its poles. `curve` has its left sides, and `member` the others.
    pub band: Vec<Band>,
    pub poles: Vec<usize>,
    pub scale: Scale,
    /// Waves that are too narrow to tell apart. There `curve` joins their crests, and their troughs.
    pub blur: Drawing,
    /// The sign of the curve in each column, unless it has a root there.
    pub signs: Vec<Option<Sign>>,
    pub curve: Drawing,
    pub member: Drawing,
    /// The points that those drawings join.
    pub spots: Vec<Vec<Spot>>,
    pub member_spots: Vec<Vec<Spot>>,
    /// What the member's heights were multiplied by, if by anything.
    pub member_factor: Option<String>,
    /// `None` if the axis is out of sight.
    pub axis_row: Option<usize>,

    pub y_ticks: Vec<Tick>,
    pub marks: BTreeMap<usize, Mark>,
    /// The distance between the closest two roots in view, where that is worth saying.
    pub gap: Option<String>,
}

impl Plot {
    /// Whether the height of the curve is the value of p, so that its colour can be the sign.
    pub fn is_graph(&self) -> bool {
        self.band.is_empty() && self.squeeze.is_none()
    }

    /// The side of the axis that the dots in a cell are on, if they are all on one.
    pub fn side(&self, row: usize, column: usize) -> Option<Sign> {
        if !self.is_graph() {
            return Some(Sign::Positive);
        }
        self.axis_row
            .filter(|&axis| axis != row)
            .map(|axis| axis.cmp(&row).into())
            .or(self.signs[column])
    }
}
