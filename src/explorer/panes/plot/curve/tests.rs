//! The curve as a claim, judged against polynomials with known roots, multiplied out in floats.

use super::DrawCurve;
use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::jobs::worker::Job;
use crate::explorer::model::marks::Mark;
use crate::explorer::state::scene::Scale;
use crate::explorer::tests::driver::Driver;
use crate::number::Rational;
use crate::testing::for_seeds;

#[test]
fn each_dot_is_within_a_cell_of_the_curve_and_each_mark_is_on_its_roots() {
    for_seeds(12, |rng| {
        let sevenths: Vec<i32> = (0..rng.usize(1..7)).map(|_| rng.i32(-20..20)).collect();
        let text: String = sevenths.iter().map(|n| format!("(x - ({n})/7)")).collect();
        let roots: Vec<f64> = sevenths.iter().map(|&n| f64::from(n) / 7.0).collect();
        let driver = Driver::on(&text);
        let model = &driver.app.context.model;
        for scale in [Scale::Linear, Scale::Log] {
            let view = View {
                centre: Rational::ratio(rng.i64(-10..10), 10),
                width: rng.i64(3..16).into(),
            };
            let job = DrawCurve {
                subject: model.polynomial().unwrap().clone(),
                roots: model.roots.get().cloned(),
                turns: model.turns.get().cloned(),
                member: None,
                noise: None,
                grid: Grid::new(&view, rng.usize(20..50)),
                rows: rng.usize(4..20),
                scale: Some(scale),
            };
            check_dots(&job, &roots);
            check_marks(&job, &roots);
        }
    });
}

/// The number that stands this many columns from the middle of the first.
fn x_at(grid: &Grid, column: f64) -> f64 {
    grid.x(0).to_wide().to_f64() + column * grid.step.to_wide().to_f64()
}

fn check_dots(job: &DrawCurve, roots: &[f64]) {
    let picture = job.run();
    let row_at = |x: f64| {
        let y: f64 = roots.iter().map(|root| x - root).product();
        picture.y_axis.row(y.into())
    };
    let mut dot_count = 0;
    for (row, line) in picture.curve.iter().enumerate() {
        for (column, _) in line.iter().enumerate().filter(|(_, dots)| **dots != ' ') {
            let left = x_at(&job.grid, column as f64 - 1.0);
            let right = x_at(&job.grid, column as f64 + 1.0);
            let rows: Vec<f64> = (0..=64)
                .map(|part| left + (right - left) * f64::from(part) / 64.0)
                .chain(roots.iter().copied().filter(|x| (left..=right).contains(x)))
                .map(row_at)
                .collect();
            // The curve is continuous, so it has every height between these.
            let reaches_up = rows.iter().any(|&y| y <= row as f64 + 1.0);
            let reaches_down = rows.iter().any(|&y| y >= row as f64 - 1.0);
            assert!(reaches_up && reaches_down, "column {column}, row {row}");
            dot_count += 1;
        }
    }
    assert!(dot_count > 0);
}

fn check_marks(job: &DrawCurve, roots: &[f64]) {
    let marks = job.run().marks;
    for column in 0..job.grid.columns {
        // A root on the edge between two columns could be marked in either.
        let edges = [-0.5, 0.5].map(|side| x_at(&job.grid, column as f64 + side));
        if roots
            .iter()
            .any(|root| edges.iter().any(|edge| (root - edge).abs() < 1e-9))
        {
            continue;
        }
        let mut here = roots.to_vec();
        here.retain(|root| (edges[0]..edges[1]).contains(root));
        let with_multiplicity = here.len();
        here.sort_by(f64::total_cmp);
        here.dedup();
        let expected = match here.len() {
            0 => None,
            1 if with_multiplicity == 1 => Some(Mark::Root),
            1 => Some(Mark::MultipleRoot),
            count => Some(Mark::Cluster(count)),
        };
        let mark = marks.get(&column).filter(|&&mark| mark != Mark::NearMiss);
        assert_eq!(mark, expected.as_ref(), "column {column}");
    }
}
