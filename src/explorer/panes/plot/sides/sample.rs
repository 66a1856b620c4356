//! The heights of a statement's sides across the view.

use crate::evaluate::Evaluator;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::model::nearest::placed;
use crate::number::{Dyadic, Rational};
use crate::statement::Chart;

/// From this many halvings of the view on, comparisons that do not change in it are left out, to
/// make room.
const DEEP: i64 = 8;

pub struct Side {
    pub is_left: bool,
    /// There are two heights a column. The side has none at a pole.
    pub heights: Vec<Option<Dyadic>>,
}

/// A place at which the sides are sampled.
struct Abscissa {
    x: Rational,
    /// The index of the form that the statement has there.
    form: usize,
}

/// Samples each side that is worth drawing, once.
pub fn sides(chart: &Chart, grid: &Grid) -> Vec<Side> {
    let depth = (grid.x(0).to_wide().exponent - grid.width().exponent).max(0);
    let bits = 20 + depth as u64;
    let abscissas = abscissas(chart, grid);
    let mut sides = Vec::new();
    let mut seen = Vec::new();
    for comparison in shown_comparisons(chart, grid, depth) {
        let written_sides = &chart.statement.comparisons[comparison].sides;
        for (side, written) in written_sides.iter().enumerate() {
            // The axis stands for a side that is 0.
            if seen.contains(&written) || written.above.terms().is_empty() {
                continue;
            }
            seen.push(written);
            sides.push(Side {
                is_left: is_left(chart, comparison, side),
                heights: heights(chart, comparison, side, &abscissas, bits),
            });
        }
    }
    sides
}

fn abscissas(chart: &Chart, grid: &Grid) -> Vec<Abscissa> {
    let abscissa = |index: usize| {
        let x = &grid.x(0) + &grid.step.times(2 * index as i64 - 1).over(4);
        let form = if chart.forms.len() > 1 {
            chart.form_of[chart.cells.locate(&x.clone().into())]
        } else {
            0
        };
        Abscissa { x, form }
    };
    (0..2 * grid.columns).map(abscissa).collect()
}

fn shown_comparisons(chart: &Chart, grid: &Grid, depth: i64) -> Vec<usize> {
    let changes_in_view = |&index: &usize| {
        chart
            .forms
            .iter()
            .filter_map(|form| form.differences[index].above.row)
            .any(|row| !placed(&chart.rows[row].roots, grid, 0..grid.columns).is_empty())
    };
    let all = 0..chart.statement.comparisons.len();
    let changing: Vec<usize> = all.clone().filter(changes_in_view).collect();
    if depth > DEEP && !changing.is_empty() {
        changing
    } else {
        all.collect()
    }
}

/// Whether a side has the colour of the left sides. A constant never does, and the middle of
/// `1 < x² < 2` does.
fn is_left(chart: &Chart, comparison: usize, side: usize) -> bool {
    let comparisons = &chart.statement.comparisons;
    let sides = &comparisons[comparison].sides;
    let is_number = |p| chart.statement.constants.number(p).is_some();
    if is_number(&sides[side].above) && is_number(&sides[side].below) {
        return false;
    }
    side == 0 || is_number(&sides[0].above) && comparisons.len() > 1
}

fn heights(
    chart: &Chart,
    comparison: usize,
    side: usize,
    abscissas: &[Abscissa],
    bits: u64,
) -> Vec<Option<Dyadic>> {
    let mut numerators = Evaluator::default();
    let mut denominators = Evaluator::default();
    let height = |Abscissa { x, form }: &Abscissa| {
        crate::task::checkpoint();
        let ratio = &chart.forms[*form].sides[comparison][side];
        let below = denominators.value(&ratio.below, x, bits).centre;
        if below.is_zero() {
            return None;
        }
        let above = numerators.value(&ratio.above, x, bits).centre;
        if above.is_zero() {
            return Some(above);
        }
        Some(above.divided(&below, bits))
    };
    abscissas.iter().map(height).collect()
}
