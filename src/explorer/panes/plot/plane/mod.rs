//! The complex plane, on the same x axis as the curve.

mod draw;
mod marks;
mod projection;
mod region;
pub mod trail;

use std::collections::BTreeMap;

pub use draw::draw;
use marks::RootMark;
use projection::Projection;
use trail::Trail;

use super::dots::{Drawing, Lines};
use super::heights::Cell;
use super::y_axis::Tick;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::plane::{Pairs, RegionCount};
use crate::explorer::model::roots::Roots;
use crate::explorer::screen::theme::Medium;
use crate::explorer::state::scene::Framing;
use crate::number::{Complex, Dyadic};
use crate::region::Region;
use crate::roots::ComplexRoot;

#[derive(Clone, PartialEq)]
pub struct DrawPlane {
    pub roots: Same<Roots>,
    pub pairs: Same<Pairs>,
    pub region: Option<CountedRegion>,
    pub medium: Medium,
    pub trail: Option<Same<Trail>>,
    pub grid: Grid,
    pub framing: Framing,
    pub rows: usize,
}

#[derive(Clone, PartialEq)]
pub struct CountedRegion {
    pub region: Same<Region>,
    pub count: Same<RegionCount>,
}

pub struct PlanePicture {
    /// How many times finer the scale across is than the scale up, unless they are equal.
    squeeze: Option<String>,
    axis_row: usize,
    y_ticks: Vec<Tick>,
    /// The inside of the region.
    shade: Drawing,
    boundary: Lines,
    trails: Lines,
    marks: BTreeMap<Cell, RootMark>,
    /// What to say with the cursor in a column.
    pub notes: BTreeMap<usize, String>,
}

impl Job for DrawPlane {
    type Output = PlanePicture;

    fn run(&self) -> PlanePicture {
        let centres: Vec<_> = self.pairs.iter().map(|pair| self.centre(pair)).collect();
        // A dive is about where the pair is now, however far it has come.
        let fitted_trail = match self.framing {
            Framing::Still => self.trail.as_ref(),
            Framing::Dived => None,
        };
        let trail_points = fitted_trail.iter().flat_map(|trail| trail.points_to_fit());
        let points = centres.iter().chain(trail_points);
        let projection = Projection::fitting(&self.grid, self.rows, points);
        let bounds = match &self.region {
            Some(counted) => &counted.region.bounds[..],
            None => &[],
        };
        let boundary = region::boundary(bounds, &projection);
        let trails = match &self.trail {
            Some(trail) => trail.strokes(&projection),
            None => Vec::new(),
        };
        PlanePicture {
            squeeze: projection.squeeze(),
            axis_row: projection.axis_row,
            y_ticks: projection.ticks(),
            shade: region::shade(bounds, &projection),
            boundary: Lines::new(boundary, self.grid.columns, self.rows),
            trails: Lines::new(trails, self.grid.columns, self.rows),
            marks: marks::marks(self, &centres, &projection),
            notes: marks::notes(self, &centres, &projection),
        }
    }
}

impl DrawPlane {
    /// A point near the upper root of a pair. It is far within a column if the root may be in view.
    fn centre(&self, pair: &ComplexRoot) -> Complex<Dyadic> {
        let disc = pair.disc();
        let middle = self.grid.x(self.grid.columns / 2);
        let distance = (&disc.centre.re.to_rational() - &middle).to_wide().abs();
        if distance < self.grid.width() + disc.radius {
            let radius = self.grid.round.to_wide().shifted(-8);
            pair.disc_within(radius).centre
        } else {
            disc.centre
        }
    }
}

#[cfg(test)]
mod tests;
