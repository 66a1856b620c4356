//! The plot of a statement: each side of each comparison, its poles, and the band where it holds.

mod draw;
mod sample;

pub use draw::draw;
use sample::Side;

use super::dots::{Lines, Spot};
use super::y_axis::{Shape, Tick, YAxis};
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::band::{Band, band};
use crate::explorer::model::subject::SolvedStatement;
use crate::explorer::state::scene::Scale;
use crate::number::{Dyadic, Wide};
use crate::statement::{Chart, Truth};

#[derive(Clone, PartialEq)]
pub struct DrawSides {
    pub solved: Same<SolvedStatement>,
    pub grid: Grid,
    pub rows: usize,
    pub scale: Option<Scale>,
}

pub struct SidesPicture {
    pub scale: Scale,
    left: Lines,
    others: Lines,
    axis_row: usize,
    y_ticks: Vec<Tick>,
    /// Whether the statement holds, in each column.
    band: Vec<Band>,
    /// The columns of the poles.
    poles: Vec<usize>,
}

/// The points of the chart that are in view.
#[derive(Default)]
struct ChartPoints {
    pole_columns: Vec<usize>,
    /// The index of the first sample beyond each pole.
    after_poles: Vec<usize>,
    /// The index of the first sample beyond each other point.
    after_crossings: Vec<usize>,
}

#[derive(Clone, Copy)]
struct Sample {
    index: usize,
    y: Wide,
}

/// A stretch of one side that no pole breaks.
struct Branch {
    is_left: bool,
    samples: Vec<Sample>,
}

impl Job for DrawSides {
    type Output = SidesPicture;

    fn run(&self) -> SidesPicture {
        let chart = &self.solved.chart;
        let sides = sample::sides(chart, &self.grid);
        let level = baseline(&sides);
        let points = ChartPoints::in_view(chart, &self.grid);
        let branches: Vec<Branch> = sides
            .iter()
            .flat_map(|side| branches(side, level.as_ref(), &points.after_poles))
            .collect();

        let mut turns = Vec::new();
        for branch in &branches {
            turns.extend(branch.turns());
            if level.is_none() {
                turns.extend(branch.heights_at(&points.after_crossings));
            }
        }
        let mut heights: Vec<Wide> = branches
            .iter()
            .flat_map(|branch| &branch.samples)
            .map(|sample| sample.y)
            .collect();
        if heights.is_empty() {
            heights.push(Wide::ZERO);
        }
        let shape = Shape {
            samples: &heights,
            turns: &turns,
            spread: 1.0,
            pitch: None,
            doubt: Wide::ZERO,
        };
        let scale = match self.scale {
            Some(scale) => scale,
            None if turns.len() > 8 => shape.best_scale(self.rows),
            None => Scale::Linear,
        };
        let axis = self.axis_with_headroom(shape, scale);

        let left = branches.iter().filter(|branch| branch.is_left);
        let others = branches.iter().filter(|branch| !branch.is_left);
        SidesPicture {
            scale,
            left: self.lines(left, &axis),
            others: self.lines(others, &axis),
            axis_row: axis.zero_row,
            y_ticks: axis.labels(level.map(|level| level.to_wide())),
            band: band(chart, &self.grid),
            poles: points.pole_columns,
        }
    }
}

impl DrawSides {
    /// Leaves room above the crossings, so that the curves can be seen parting.
    fn axis_with_headroom(&self, shape: Shape, scale: Scale) -> YAxis {
        let mut sizes: Vec<Wide> = shape.samples.iter().map(|y| y.abs()).collect();
        sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
        let mut turns: Vec<Wide> = shape.turns.iter().map(|&y| y * 1.4).collect();
        turns.push(sizes[sizes.len() / 2]);
        let taller = Shape {
            turns: &turns,
            ..shape
        };
        YAxis::new(&taller, scale, self.rows)
    }

    fn lines<'a>(&self, branches: impl Iterator<Item = &'a Branch>, axis: &YAxis) -> Lines {
        let spot = |sample: &Sample| Spot {
            x: (sample.index as f64 + 0.5) / 2.0,
            y: axis.row(sample.y),
        };
        let strokes = branches
            .map(|branch| branch.samples.iter().map(spot).collect())
            .collect();
        Lines::new(strokes, self.grid.columns, self.rows)
    }
}

impl ChartPoints {
    fn in_view(chart: &Chart, grid: &Grid) -> Self {
        let mut points = Self::default();
        for (index, x) in chart.cells.points().iter().enumerate() {
            let Some(column) = grid.place(x).column() else {
                continue;
            };
            let half_columns = x.in_steps(&grid.step.over(2)) - &grid.first * 2;
            let next_sample = usize::try_from(half_columns + 1).unwrap_or(0);
            if chart.truths[2 * index + 1] == Truth::Undefined {
                points.pole_columns.push(column);
                points.after_poles.push(next_sample);
            } else {
                points.after_crossings.push(next_sample);
            }
        }
        points
    }
}

impl Branch {
    /// The heights at which the samples turn from rising to falling, or back.
    fn turns(&self) -> Vec<Wide> {
        let mut turns = Vec::new();
        for three in self.samples.windows(3) {
            let before = (three[1].y - three[0].y).sign();
            let after = (three[2].y - three[1].y).sign();
            if before.opposes(after) {
                turns.push(three[1].y);
            }
        }
        turns
    }

    fn heights_at(&self, indices: &[usize]) -> Vec<Wide> {
        self.samples
            .iter()
            .filter(|sample| indices.contains(&sample.index))
            .map(|sample| sample.y)
            .collect()
    }
}

/// A height to measure from, if the curves would otherwise be one level line.
fn baseline(sides: &[Side]) -> Option<Dyadic> {
    let heights = || sides.iter().flat_map(|side| side.heights.iter().flatten());
    let lowest = heights().min()?;
    let highest = heights().max()?;
    let is_flat =
        lowest != highest && (highest - lowest).to_wide() < lowest.to_wide().abs() * (1.0 / 64.0);
    is_flat.then(|| lowest.midpoint(highest))
}

/// Breaks a side where it has no height, and at each pole across which its height changes.
fn branches(side: &Side, level: Option<&Dyadic>, after_poles: &[usize]) -> Vec<Branch> {
    let mut samples = Vec::new();
    for (index, height) in side.heights.iter().enumerate() {
        let Some(height) = height else {
            continue;
        };
        let y = match level {
            Some(level) => (height - level).to_wide(),
            None => height.to_wide(),
        };
        samples.push(Sample { index, y });
    }
    let are_joined = |a: &Sample, b: &Sample| {
        let jumps_at_pole = after_poles.contains(&b.index) && a.y != b.y;
        b.index == a.index + 1 && !jumps_at_pole
    };
    samples
        .chunk_by(are_joined)
        .map(|samples| Branch {
            is_left: side.is_left,
            samples: samples.to_vec(),
        })
        .collect()
}
