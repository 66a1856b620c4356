//! Views of the complex plane, wide enough for circles to look round.

use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::jobs::worker::Same;
use crate::explorer::model::nearest::distance;
use crate::explorer::model::plane::Pairs;
use crate::number::Wide;
use crate::real::Real;
use crate::region::{Curve, Region};
use crate::roots::Root;

#[derive(Clone, PartialEq)]
pub struct Plane {
    pub pairs: Same<Pairs>,
    pub region: Option<Same<Region>>,
    pub rows: usize,
}

impl Plane {
    /// The width at which a point this high fits. A row is as high as two columns are wide.
    fn width_for(&self, height: Wide, columns: usize) -> Wide {
        height * (columns as f64 / (2 * (self.rows.max(3) - 1).div_euclid(2)) as f64)
    }

    fn place(&self, index: usize) -> (Real, Wide) {
        let centre = self.pairs[index].disc().centre;
        (centre.re.to_rational().into(), centre.im.to_wide())
    }

    /// All the roots and the region's curves.
    pub fn fit(&self, roots: &[Root], columns: usize) -> View {
        let on_axis = |x: &crate::polynomial::Constant| (Real::from(x.clone()), Wide::ZERO);
        let mut points: Vec<(Real, Wide)> = (0..self.pairs.len())
            .map(|index| self.place(index))
            .collect();
        points.extend(roots.iter().map(|root| (root.value.clone(), Wide::ZERO)));
        let mut height = Wide::ZERO;
        for bound in self.region.iter().flat_map(|region| &region.bounds) {
            match &bound.curve {
                Curve::Vertical(x) => points.push(on_axis(x)),
                Curve::Horizontal(y) => height = height.max(y.abs().to_wide()),
                Curve::Circle { centre, radius } => {
                    points.extend([
                        on_axis(&(&centre.re - radius)),
                        on_axis(&(&centre.re + radius)),
                    ]);
                    height = height.max((&centre.im.abs() + radius).to_wide());
                }
            }
        }
        let least = self.width_for(
            points
                .iter()
                .fold(height, |height, point| height.max(point.1)),
            columns,
        );
        match points
            .iter()
            .map(|point| &point.0)
            .min()
            .zip(points.iter().map(|point| &point.0).max())
        {
            Some((first, last)) if first != last => {
                let span = distance(first, last);
                View::around(
                    &View::spanning(first, last, 1.0).centre.into(),
                    (span * 1.6).max(least),
                )
            }
            Some((only, _)) if !least.is_zero() => View::around(only, least),
            Some((only, _)) => {
                View::around(only, (distance(only, &0.into()) * 3.0).max(4.0.into()))
            }
            None => View::default(),
        }
    }

    /// The pair whose real part is nearest, and the lowest of those that the columns do not tell apart.
    pub fn nearest(&self, x: &Real, grid: &Grid) -> Option<(usize, Wide)> {
        let gaps: Vec<Wide> = (0..self.pairs.len())
            .map(|index| distance(&self.place(index).0, x))
            .collect();
        let reach = gaps.iter().copied().reduce(Wide::min)? + grid.round.to_wide() * 0.5;
        let close = (0..gaps.len()).filter(|&index| gaps[index] <= reach);
        close
            .reduce(|a, b| {
                if self.place(b).1 < self.place(a).1 {
                    b
                } else {
                    a
                }
            })
            .map(|index| (index, gaps[index]))
    }

    pub fn around(&self, index: usize, columns: usize) -> Option<View> {
        let (x, height) = (index < self.pairs.len()).then(|| self.place(index))?;
        Some(View::around(&x, self.width_for(height, columns) * 1.2))
    }
}
