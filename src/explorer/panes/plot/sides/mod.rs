//! The plot of a statement: each side of each comparison, its poles, and the band where it holds.

use super::dots::{self, Spot};
use super::shown::Plot;
use super::y_axis::{Shape, YAxis};
use crate::evaluate::Evaluator;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::band::band;
use crate::explorer::model::nearest::placed;
use crate::explorer::model::subject::SolvedStatement;
use crate::explorer::state::scene::Scale;
use crate::number::{Dyadic, Rational, Wide};
use crate::statement::{Chart, Truth};

/// From this many halvings of the view on, comparisons that do not change in it are left out, to make room.
const DEEP: i64 = 8;

/// Two heights a column, where the side has one.
struct Side {
    is_left: bool,
    heights: Vec<Option<Dyadic>>,
}

fn sample(chart: &Chart, grid: &Grid) -> Vec<Side> {
    let depth = (grid.x(0).to_wide().exponent - grid.width().exponent).max(0);
    let xs: Vec<Rational> = (0..2 * grid.columns)
        .map(|index| &grid.x(0) + &grid.step.times(2 * index as i64 - 1).over(4))
        .collect();
    let form_at = |x: &Rational| {
        if chart.forms.len() > 1 {
            chart.form_of[chart.cells.locate(&x.clone().into())]
        } else {
            0
        }
    };
    let forms: Vec<usize> = xs.iter().map(form_at).collect();
    let comparisons = &chart.statement.comparisons;
    let changes = |&index: &usize| {
        let mut rows = chart
            .forms
            .iter()
            .filter_map(|form| form.differences[index].above.row);
        rows.any(|row| !placed(&chart.rows[row].roots, grid, 0..grid.columns).is_empty())
    };
    let changing: Vec<usize> = (0..comparisons.len()).filter(changes).collect();
    let shown = if depth > DEEP && !changing.is_empty() {
        changing
    } else {
        (0..comparisons.len()).collect()
    };
    let (mut sides, mut seen, bits) = (Vec::new(), Vec::new(), 20 + depth as u64);
    for (index, side) in shown.into_iter().flat_map(|index| [(index, 0), (index, 1)]) {
        let written = &comparisons[index].sides[side];
        // The axis stands for a side that is 0.
        if seen.contains(&written) || written.above.terms().is_empty() {
            continue;
        }
        seen.push(written);
        let mut evaluators = [Evaluator::default(), Evaluator::default()];
        let height = |(x, &form): (&Rational, &usize)| {
            crate::task::checkpoint();
            let ratio = &chart.forms[form].sides[index][side];
            let below = Some(evaluators[0].value(&ratio.below, x, bits).centre)
                .filter(|below| !below.is_zero())?;
            let above = evaluators[1].value(&ratio.above, x, bits).centre;
            Some(if above.is_zero() {
                above
            } else {
                above.divided(&below, bits)
            })
        };
        let number = |p| chart.statement.constants.number(p);
        let is_constant = number(&written.above).and(number(&written.below)).is_some();
        let is_left = !is_constant
            && (side == 0
                || number(&comparisons[index].sides[0].above).is_some() && comparisons.len() > 1);
        sides.push(Side {
            is_left,
            heights: xs.iter().zip(&forms).map(height).collect(),
        });
    }
    sides
}

/// A height to measure from, if the curves would otherwise be one level line.
fn baseline(sides: &[Side]) -> Option<Dyadic> {
    let heights = || sides.iter().flat_map(|side| side.heights.iter().flatten());
    let (lowest, highest) = (heights().min()?, heights().max()?);
    let is_flat =
        lowest != highest && (highest - lowest).to_wide() < lowest.to_wide().abs() * (1.0 / 64.0);
    is_flat.then(|| lowest.midpoint(highest))
}

#[derive(Clone, PartialEq)]
pub struct DrawSides {
    pub solved: Same<SolvedStatement>,
    pub grid: Grid,
    pub rows: usize,
    pub scale: Option<Scale>,
}

impl Job for DrawSides {
    type Output = Plot;

    fn run(&self) -> Plot {
        plot(&self.solved.chart, &self.grid, self.rows, self.scale)
    }
}

fn plot(chart: &Chart, grid: &Grid, rows: usize, scale: Option<Scale>) -> Plot {
    let sides = sample(chart, grid);
    let level = baseline(&sides);
    let relative = |y: &Dyadic| {
        level
            .as_ref()
            .map_or(y.to_wide(), |level| (y - level).to_wide())
    };
    // For each point in view, the first sample beyond it.
    let (mut poles, mut breaks, mut crossings) = (Vec::new(), Vec::new(), Vec::new());
    for (index, x) in chart.cells.points().iter().enumerate() {
        let Some(column) = grid.place(x).column() else {
            continue;
        };
        let next =
            usize::try_from(x.in_steps(&grid.step.over(2)) - &grid.first * 2 + 1).unwrap_or(0);
        if chart.truths[2 * index + 1] == Truth::Undefined {
            poles.push(column);
            breaks.push(next);
        } else {
            crossings.push(next);
        }
    }
    let (mut samples, mut turns, mut strokes) = (Vec::new(), Vec::new(), Vec::new());
    for side in &sides {
        let known: Vec<(usize, Wide)> = side
            .heights
            .iter()
            .enumerate()
            .filter_map(|(index, y)| Some((index, relative(y.as_ref()?))))
            .collect();
        for stroke in
            known.chunk_by(|a, b| b.0 == a.0 + 1 && !(breaks.contains(&b.0) && a.1 != b.1))
        {
            let is_turn = |three: &&[(usize, Wide)]| {
                (three[1].1 - three[0].1)
                    .sign()
                    .opposes((three[2].1 - three[1].1).sign())
            };
            turns.extend(stroke.windows(3).filter(is_turn).map(|three| three[1].1));
            turns.extend(
                stroke
                    .iter()
                    .filter(|(index, _)| crossings.contains(index) && level.is_none())
                    .map(|&(_, y)| y),
            );
            samples.extend(stroke.iter().map(|&(_, y)| y));
            strokes.push((side.is_left, stroke.to_vec()));
        }
    }
    samples.extend(samples.is_empty().then_some(Wide::ZERO));
    // Room above the crossings, for the curves to be seen parting.
    let mut sizes: Vec<Wide> = samples.iter().map(|y| y.abs()).collect();
    sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
    let shape = Shape {
        samples: &samples,
        turns: &turns,
        spread: 1.0,
        pitch: None,
    };
    let scale = scale.unwrap_or_else(|| {
        if turns.len() > 8 {
            shape.best_scale(rows)
        } else {
            Scale::Linear
        }
    });
    let typical = sizes[sizes.len() / 2];
    let turns: Vec<Wide> = turns.iter().map(|&y| y * 1.4).chain([typical]).collect();
    let axis = YAxis::new(
        &Shape {
            turns: &turns,
            ..shape
        },
        scale,
        rows,
    );
    let spots = |is_left: bool| -> Vec<Vec<Spot>> {
        let spot = |&(index, y): &(usize, Wide)| Spot {
            x: (index as f64 + 0.5) / 2.0,
            y: axis.row(y),
        };
        strokes
            .iter()
            .filter(|(own, _)| *own == is_left)
            .map(|(_, stroke)| stroke.iter().map(spot).collect())
            .collect()
    };
    let [spots, member_spots] = [true, false].map(spots);
    Plot {
        scale,
        curve: dots::draw(&spots, grid.columns, rows),
        member: dots::draw(&member_spots, grid.columns, rows),
        spots,
        member_spots,
        axis_row: Some(axis.zero_row),
        y_ticks: axis.labels(level.map(|level| level.to_wide())),
        band: band(chart, grid),
        poles,
        ..Plot::default()
    }
}
