//! A region on the screen: its boundary, and the shading inside it.

use super::projection::Projection;
use crate::explorer::panes::plot::dots::{Drawing, Spot};
use crate::number::Wide;
use crate::region::{Bound, Curve};

/// The strokes along those parts of each bound that the other bounds allow.
pub fn boundary(bounds: &[Bound], projection: &Projection) -> Vec<Vec<Spot>> {
    let placed = place(bounds, projection);
    let mut strokes = Vec::new();
    for own in &placed {
        let is_cut_off = |spot: &Spot| {
            placed
                .iter()
                .any(|other| other.bound != own.bound && !other.allows(*spot))
        };
        for stroke in own.outline() {
            let parts = stroke.split(is_cut_off).filter(|part| part.len() > 1);
            strokes.extend(parts.map(<[Spot]>::to_vec));
        }
    }
    strokes
}

/// A lattice of dots inside the region. Without bounds there is no region to shade.
pub fn shade(bounds: &[Bound], projection: &Projection) -> Drawing {
    if bounds.is_empty() {
        return Drawing::new();
    }
    let placed = place(bounds, projection);
    let mut drawing = vec![vec![' '; projection.grid.columns]; projection.rows];
    for (row, line) in drawing.iter_mut().enumerate() {
        for (column, cell) in line.iter_mut().enumerate() {
            let is_on_lattice = (column + 2 * row).is_multiple_of(4) && row != projection.axis_row;
            let middle = Spot {
                x: column as f64 + 0.5,
                y: row as f64,
            };
            if is_on_lattice && placed.iter().all(|bound| bound.allows(middle)) {
                *cell = '·';
            }
        }
    }
    drawing
}

fn place<'a>(bounds: &'a [Bound], projection: &'a Projection) -> Vec<PlacedBound<'a>> {
    let placed = |bound: &'a Bound| PlacedBound {
        bound,
        curve: PlacedCurve::new(&bound.curve, projection),
        projection,
    };
    bounds.iter().map(placed).collect()
}

/// A bound, with its place on the screen worked out.
struct PlacedBound<'a> {
    bound: &'a Bound,
    curve: PlacedCurve,
    projection: &'a Projection<'a>,
}

/// Places across are in columns from the left edge, and heights are imaginary parts.
enum PlacedCurve {
    Vertical { x: Wide },
    Horizontal { height: Wide },
    Circle(Circle),
}

struct Circle {
    left: Wide,
    right: Wide,
    centre_height: Wide,
}

impl PlacedCurve {
    fn new(curve: &Curve, projection: &Projection) -> Self {
        match curve {
            Curve::Vertical(re) => Self::Vertical {
                x: projection.x(re),
            },
            Curve::Horizontal(im) => Self::Horizontal {
                height: im.to_wide(),
            },
            Curve::Circle { centre, radius } => Self::Circle(Circle {
                left: projection.x(&(&centre.re - radius)),
                right: projection.x(&(&centre.re + radius)),
                centre_height: centre.im.to_wide(),
            }),
        }
    }
}

impl PlacedBound<'_> {
    fn allows(&self, spot: Spot) -> bool {
        let projection = self.projection;
        let im = projection.row_height * (projection.axis_row as f64 - spot.y);
        let level = match &self.curve {
            PlacedCurve::Vertical { x } => Wide::from(spot.x) - *x,
            PlacedCurve::Horizontal { height } => im - *height,
            PlacedCurve::Circle(circle) => {
                let rise = im - circle.centre_height;
                rise * rise - circle.squared_half_chord(spot.x, projection)
            }
        };
        let side = self.bound.side();
        !side.is_zero() && !level.sign().opposes(side)
    }

    fn outline(&self) -> Vec<Vec<Spot>> {
        let projection = self.projection;
        match &self.curve {
            PlacedCurve::Vertical { x } => {
                let x = x.to_f64();
                if !(0.0..projection.grid.columns as f64).contains(&x) {
                    return Vec::new();
                }
                let down = quarters(projection.rows).map(|y| Spot { x, y: y - 0.5 });
                vec![down.collect()]
            }
            PlacedCurve::Horizontal { height } => {
                let y = projection.y(*height);
                let across = quarters(projection.grid.columns).map(|x| Spot { x, y });
                vec![across.collect()]
            }
            PlacedCurve::Circle(circle) => {
                vec![circle.half(1.0, projection), circle.half(-1.0, projection)]
            }
        }
    }
}

impl Circle {
    /// The square of half the vertical chord at `x`. It is below 0 where there is no chord.
    fn squared_half_chord(&self, x: f64, projection: &Projection) -> Wide {
        let x = Wide::from(x);
        (x - self.left) * (self.right - x) * projection.grid.round.to_wide().pow(2)
    }

    /// The upper half if `side` is 1, and the lower half if it is −1.
    fn half(&self, side: f64, projection: &Projection) -> Vec<Spot> {
        let columns = projection.grid.columns;
        let left = self.left.to_f64();
        let right = self.right.to_f64();
        let mut places = vec![left];
        places.extend(quarters(columns).filter(|&x| left < x && x < right));
        places.push(right);
        places.retain(|x| (0.0..=columns as f64).contains(x));
        let spot = |x: f64| {
            let squared = self.squared_half_chord(x, projection).max(Wide::ZERO);
            let y = projection.y(self.centre_height + squared.sqrt() * side);
            Spot { x, y }
        };
        places.into_iter().map(spot).collect()
    }
}

/// Counts from 0 to `end` in quarters.
fn quarters(end: usize) -> impl Iterator<Item = f64> {
    (0..=4 * end).map(|quarter| quarter as f64 / 4.0)
}
