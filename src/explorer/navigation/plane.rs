//! Views of the complex plane, wide enough for circles to look round.

use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::nearest::distance;
use crate::explorer::model::plane::Pairs;
use crate::number::Wide;
use crate::real::Real;
use crate::region::{Curve, Region};
use crate::roots::{ComplexRoot, Root};

#[derive(Clone, PartialEq)]
pub struct Plane {
    pub pairs: Same<Pairs>,
    pub region: Option<Same<Region>>,
    pub rows: usize,
}

/// A point on or above the real axis.
pub struct PlanePoint {
    pub x: Real,
    height: Wide,
}

impl PlanePoint {
    pub fn on_axis(x: Real) -> Self {
        Self {
            x,
            height: Wide::ZERO,
        }
    }

    fn of(pair: &ComplexRoot) -> Self {
        let centre = pair.disc().centre;
        Self {
            x: centre.re.to_rational().into(),
            height: centre.im.to_wide(),
        }
    }

    /// The distance is measured across and then up, which is enough to tell near from far.
    fn distance(&self, other: &Self) -> Wide {
        distance(&self.x, &other.x) + (self.height - other.height).abs()
    }

    pub fn distance_to_axis_at(&self, x: &Real) -> Wide {
        self.distance(&Self::on_axis(x.clone()))
    }
}

/// The pair that a view was made for: it stands over the middle, at a height that fills the plot.
pub fn framed_pair(pairs: &Pairs, grid: &Grid) -> Option<PlanePoint> {
    let middle = grid.columns / 2;
    let is_framed = |point: &PlanePoint| {
        let column = grid.place(&point.x).column();
        column.is_some_and(|column| column.abs_diff(middle) <= 1) && point.height < grid.width()
    };
    let framed = pairs.iter().map(PlanePoint::of).filter(is_framed);
    framed.reduce(|a, b| if b.height < a.height { b } else { a })
}

pub struct NearestPair {
    pub index: usize,
    /// How far the pair is from the point that was asked about.
    pub gap: Wide,
}

impl Plane {
    /// The width at which a point this high fits. A row is as high as two columns are wide.
    fn width_for(&self, height: Wide, columns: usize) -> Wide {
        height * (columns as f64 / (2 * (self.rows.max(3) - 1).div_euclid(2)) as f64)
    }

    fn upper_root(&self, index: usize) -> PlanePoint {
        PlanePoint::of(&self.pairs[index])
    }

    /// A view of all the roots and the region's curves.
    pub fn fit(&self, roots: &[Root], columns: usize) -> View {
        let mut points: Vec<PlanePoint> = (0..self.pairs.len())
            .map(|index| self.upper_root(index))
            .collect();
        for root in roots {
            points.push(PlanePoint::on_axis(root.value.clone()));
        }
        let mut height = Wide::ZERO;
        for bound in self.region.iter().flat_map(|region| &region.bounds) {
            match &bound.curve {
                Curve::Vertical(x) => points.push(PlanePoint::on_axis(x.clone().into())),
                Curve::Horizontal(y) => height = height.max(y.abs().to_wide()),
                Curve::Circle { centre, radius } => {
                    points.push(PlanePoint::on_axis((&centre.re - radius).into()));
                    points.push(PlanePoint::on_axis((&centre.re + radius).into()));
                    height = height.max((&centre.im.abs() + radius).to_wide());
                }
            }
        }
        for point in &points {
            height = height.max(point.height);
        }
        view_of(&points, self.width_for(height, columns))
    }

    /// The pair whose real part is nearest, and the lowest of those that the columns do not tell
    /// apart.
    pub fn nearest(&self, x: &Real, grid: &Grid) -> Option<NearestPair> {
        let gaps: Vec<Wide> = (0..self.pairs.len())
            .map(|index| distance(&self.upper_root(index).x, x))
            .collect();
        let reach = gaps.iter().copied().reduce(Wide::min)? + grid.round.to_wide() * 0.5;
        let close = (0..gaps.len()).filter(|&index| gaps[index] <= reach);
        let height = |index| self.upper_root(index).height;
        let index = close.reduce(|a, b| if height(b) < height(a) { b } else { a })?;
        Some(NearestPair {
            index,
            gap: gaps[index],
        })
    }

    pub fn nearest_to(&self, point: &PlanePoint) -> Option<NearestPair> {
        let measured = (0..self.pairs.len()).map(|index| NearestPair {
            index,
            gap: self.upper_root(index).distance(point),
        });
        measured.reduce(|a, b| if b.gap < a.gap { b } else { a })
    }

    pub fn around(&self, index: usize, columns: usize) -> Option<View> {
        if index >= self.pairs.len() {
            return None;
        }
        let PlanePoint { x, height } = self.upper_root(index);
        Some(View::around(&x, self.width_for(height, columns) * 1.2))
    }
}

/// A view that holds the real parts of all the points.
fn view_of(points: &[PlanePoint], least_width: Wide) -> View {
    let real_parts = || points.iter().map(|point| &point.x);
    let Some(first) = real_parts().min() else {
        return View::default();
    };
    let last = real_parts().max().unwrap_or(first);
    if first != last {
        let centre = View::spanning(first, last, 1.0).centre.into();
        let width = (distance(first, last) * 1.6).max(least_width);
        View::around(&centre, width)
    } else if least_width.is_zero() {
        let width = (distance(first, &0.into()) * 3.0).max(4.0.into());
        View::around(first, width)
    } else {
        View::around(first, least_width)
    }
}
