//! Where the points of the complex plane fall on the screen.

use crate::explorer::geometry::grid::{Grid, Round};
use crate::explorer::panes::plot::dots::Spot;
use crate::explorer::panes::plot::y_axis::Tick;
use crate::number::{Complex, Dyadic, Rational, Wide};
use crate::polynomial::Constant;

/// A place that is further off the screen than this many cells is taken to be this far off.
const FAR: f64 = 1e6;

pub struct Projection<'a> {
    pub grid: &'a Grid,
    pub rows: usize,
    /// The real part at the left edge.
    left: Rational,
    /// The same to far within a column. A trail has thousands of points, and this is quicker.
    rounded_left: Dyadic,
    column_width: Wide,
    /// The height of a row. Two columns' width makes circles round.
    pub row_height: Wide,
    pub axis_row: usize,
}

impl<'a> Projection<'a> {
    /// The scales across and up are equal, unless one of these points would then be above the view.
    pub fn fitting<'p>(
        grid: &'a Grid,
        rows: usize,
        points: impl Iterator<Item = &'p Complex<Dyadic>>,
    ) -> Self {
        let left = &grid.x(0) - &grid.step.over(2);
        let column_width = grid.round.to_wide();
        let depth = (left.to_wide().exponent - column_width.exponent).max(0);
        let mut projection = Self {
            grid,
            rows,
            rounded_left: left.to_dyadic(depth as u64 + 60),
            left,
            column_width,
            row_height: column_width * 2.0,
            axis_row: rows.saturating_sub(1) / 2,
        };
        let highest = points
            .filter(|z| projection.is_within_columns(projection.spot(z)))
            .map(|z| z.im.to_wide())
            .fold(Wide::ZERO, Wide::max);
        let needed = highest * (1.0 / (projection.axis_row as f64 + 0.45));
        if needed > projection.row_height {
            let squeeze = Round::at_least(needed / projection.row_height);
            projection.row_height = projection.row_height * squeeze.to_wide();
        }
        projection
    }

    /// How many columns a real part is from the left edge.
    pub fn x(&self, re: &Constant) -> Wide {
        (re - &self.left.clone().into()).to_wide() / self.column_width
    }

    /// How many rows an imaginary part is below the middle of the top row.
    pub fn y(&self, im: Wide) -> f64 {
        self.axis_row as f64 - (im / self.row_height).to_f64().clamp(-FAR, FAR)
    }

    pub fn spot(&self, z: &Complex<Dyadic>) -> Spot {
        let x = (&z.re - &self.rounded_left).to_wide() / self.column_width;
        Spot {
            x: x.to_f64().clamp(-FAR, FAR),
            y: self.y(z.im.to_wide()),
        }
    }

    /// The spot of the conjugate.
    pub fn mirrored(&self, spot: Spot) -> Spot {
        Spot {
            x: spot.x,
            y: 2.0 * self.axis_row as f64 - spot.y,
        }
    }

    pub fn column(&self, z: &Complex<Dyadic>) -> Option<usize> {
        self.grid.place(&z.re.to_rational().into()).column()
    }

    fn is_within_columns(&self, spot: Spot) -> bool {
        (0.0..self.grid.columns as f64).contains(&spot.x)
    }

    /// How many times finer the scale across is than the scale up, unless they are equal.
    pub fn squeeze(&self) -> Option<String> {
        let times = Round::at_least(self.row_height / (self.column_width * 2.0));
        let text = times.times(1).into_exact().unicode();
        (text != "1").then_some(text)
    }

    pub fn ticks(&self) -> Vec<Tick> {
        let round = Round::at_least(self.row_height * (self.rows as f64 / 6.0).max(1.9));
        let mut ticks = Vec::new();
        for multiple in -(self.rows as i64)..=self.rows as i64 {
            let position = self.y(round.to_wide() * multiple as f64).round();
            if position >= 0.0 {
                ticks.push(Tick {
                    position: position as usize,
                    label: imaginary(&round.times(multiple).into_exact().unicode()),
                });
            }
        }
        ticks
    }
}

/// Writes this multiple of i.
fn imaginary(factor: &str) -> String {
    match factor {
        "0" => "0".to_owned(),
        "1" => "i".to_owned(),
        "−1" => "−i".to_owned(),
        _ if factor.contains('e') => format!("{factor} i"),
        _ => format!("{factor}i"),
    }
}
