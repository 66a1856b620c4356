//! Drawing lines in braille dots with textplots.
//!
//! textplots works in `f32` and clamps whatever is out of range, so it is given screen coordinates,
//! already clipped.

use textplots::{Chart, Plot, Shape};

/// A point in cells: x from the left edge of the plot, y from the middle of its top row.
#[derive(Clone, Copy)]
pub struct Spot {
    pub x: f64,
    pub y: f64,
}

/// Rows of characters, with a space where there is no dot.
pub type Drawing = Vec<Vec<char>>;

/// The same lines in two forms: strokes for a picture file, and dots for a terminal.
pub struct Lines {
    pub strokes: Vec<Vec<Spot>>,
    pub dots: Drawing,
}

impl Lines {
    pub fn new(strokes: Vec<Vec<Spot>>, columns: usize, rows: usize) -> Self {
        let dots = draw(&strokes, columns, rows);
        Self { strokes, dots }
    }
}

/// The narrowest chart that textplots accepts, in cells.
const NARROWEST: usize = 17;

const EMPTY_BRAILLE: char = '\u{2800}';

/// Joins the spots of each stroke, which run from left to right, by straight lines.
pub fn draw(strokes: &[Vec<Spot>], columns: usize, rows: usize) -> Drawing {
    let right = (2 * columns.max(NARROWEST) - 1) as f64;
    let top = (4 * rows - 1) as f64;
    let in_dots = |spot: Spot| Spot {
        x: (2.0 * spot.x - 0.5).clamp(0.0, right),
        y: top - 4.0 * spot.y - 1.5,
    };
    let segments: Vec<[(f32, f32); 2]> = strokes
        .iter()
        .flat_map(|stroke| stroke.windows(2))
        .filter_map(|pair| clipped(in_dots(pair[0]), in_dots(pair[1]), top))
        .collect();
    let shapes: Vec<Shape> = segments
        .iter()
        .map(|segment| Shape::Lines(segment))
        .collect();
    let mut chart =
        Chart::new_with_y_range(right as u32, top as u32, 0.0, right as f32, 0.0, top as f32);
    let mut chart = &mut chart;
    for shape in &shapes {
        chart = chart.lineplot(shape);
    }
    chart.figures();
    let blank = |c: char| if c == EMPTY_BRAILLE { ' ' } else { c };
    chart
        .frame()
        .lines()
        .take(rows)
        .map(|line| line.chars().take(columns).map(blank).collect())
        .collect()
}

/// The part of a segment with heights from 0 to `top`, give or take half a dot.
fn clipped(from: Spot, to: Spot, top: f64) -> Option<[(f32, f32); 2]> {
    if from.y.max(to.y) < -0.5 || from.y.min(to.y) > top + 0.5 {
        return None;
    }
    Some([from, to].map(|end| {
        let y = end.y.clamp(0.0, top);
        let share = if from.y == to.y {
            0.0
        } else {
            (y - end.y) / (to.y - from.y)
        };
        let x = (end.x + share * (to.x - from.x)).clamp(from.x, to.x.max(from.x));
        (x as f32, y as f32)
    }))
}
