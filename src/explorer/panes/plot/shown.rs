//! What the plot shows, ready to be drawn.

use std::collections::BTreeMap;

use super::curve::{Drawing, Spot};
use super::y_axis::Tick;
use crate::explorer::model::band::Band;
use crate::explorer::model::marks::Mark;
use crate::explorer::scene::Scale;
use crate::number::Sign;

#[derive(Default)]
pub struct Plot {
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
    /// The side of the axis that the dots in a cell are on, if they are all on one.
    pub fn side(&self, row: usize, column: usize) -> Option<Sign> {
        if !self.band.is_empty() {
            return Some(Sign::Positive);
        }
        self.axis_row.filter(|&axis| axis != row).map(|axis| axis.cmp(&row).into()).or(self.signs[column])
    }
}
