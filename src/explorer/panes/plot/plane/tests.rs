//! The plane as a claim: whatever is drawn lies within a cell of something real, and whatever is
//! real and in view is drawn. The reference is plain floating point.

use std::f64::consts::TAU;

use fastrand::Rng;

use super::projection::Projection;
use super::trail::{Locus, Trace, Trail};
use super::{CountedRegion, DrawPlane, PlanePicture};
use crate::explorer::geometry::grid::{Grid, View};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::plane::RegionCount;
use crate::explorer::panes::plot::dots::{Drawing, Spot};
use crate::explorer::screen::theme::Medium;
use crate::explorer::tests::driver::Driver;
use crate::number::{Complex, Rational};
use crate::polynomial::{Name, Values};
use crate::region::Region;
use crate::syntax::{Options, read};
use crate::testing::{for_seeds, number, poly};

type Point = Complex<f64>;

fn grid(centre: &str, width: &str, columns: usize) -> Grid {
    let view = View {
        centre: number(centre),
        width: number(width),
    };
    Grid::new(&view, columns)
}

fn plane(text: &str, grid: Grid, rows: usize) -> DrawPlane {
    let p = poly(text);
    DrawPlane {
        roots: Same::new(p.real_roots().into()),
        pairs: Same::new(p.complex_roots()),
        region: None,
        medium: Medium::Terminal,
        framing: crate::explorer::state::scene::Framing::Still,
        trail: None,
        grid,
        rows,
    }
}

fn random_plane(text: &str, rng: &mut Rng) -> DrawPlane {
    let centre = rng.i32(-1..=1).to_string();
    let width = rng.i32(5..14).to_string();
    plane(
        text,
        grid(&centre, &width, rng.usize(20..60)),
        rng.usize(5..20),
    )
}

/// Where a point belongs, going by the scale that the picture states. Whole numbers are the middles
/// of cells.
fn place(z: Point, grid: &Grid, picture: &PlanePicture) -> Spot {
    let step = grid.step.to_wide().to_f64();
    let squeeze = picture.squeeze.as_deref().unwrap_or("1");
    let row_height = 2.0 * step * number(squeeze).to_wide().to_f64();
    Spot {
        x: (z.re - grid.x(0).to_wide().to_f64()) / step,
        y: picture.axis_row as f64 - z.im / row_height,
    }
}

fn cells(drawing: &Drawing) -> Vec<Spot> {
    let mut cells = Vec::new();
    for (row, line) in drawing.iter().enumerate() {
        for (column, _) in line.iter().enumerate().filter(|(_, dots)| **dots != ' ') {
            cells.push(Spot {
                x: column as f64,
                y: row as f64,
            });
        }
    }
    cells
}

/// Whether one of the `others` is in the cell of this spot or in the next.
fn is_near(spot: Spot, others: &[Spot]) -> bool {
    let is_beside =
        |other: &Spot| (other.x - spot.x).abs() <= 1.5 && (other.y - spot.y).abs() <= 1.0;
    others.iter().any(is_beside)
}

#[track_caller]
fn assert_shows(drawn: &[Spot], truth: &[Point], job: &DrawPlane, picture: &PlanePicture) {
    let truth: Vec<Spot> = truth
        .iter()
        .map(|&z| place(z, &job.grid, picture))
        .collect();
    for &cell in drawn {
        assert!(
            is_near(cell, &truth),
            "nothing is at {}, {}",
            cell.x,
            cell.y
        );
    }
    for spot in truth {
        let is_in_view = (0.0..=job.grid.columns as f64 - 1.0).contains(&spot.x)
            && (0.0..=job.rows as f64 - 1.0).contains(&spot.y);
        assert!(
            !is_in_view || is_near(spot, drawn),
            "{}, {} is not drawn",
            spot.x,
            spot.y
        );
    }
}

/// The roots by the Durand–Kerner iteration. The constant term comes first.
fn float_roots(coefficients: &[f64]) -> Vec<Point> {
    let degree = coefficients.len() - 1;
    let start = |index: usize| Complex {
        re: 2.0 * (index as f64 * 1.3 + 0.4).cos(),
        im: 2.0 * (index as f64 * 1.3 + 0.4).sin(),
    };
    let mut roots: Vec<Point> = (0..degree).map(start).collect();
    for _ in 0..200 {
        let mut largest_step: f64 = 0.0;
        for index in 0..degree {
            let z = roots[index];
            let mut value = Complex::real(0.0);
            for &coefficient in coefficients.iter().rev() {
                value = value * z + Complex::real(coefficient);
            }
            let mut product = Complex::real(coefficients[degree]);
            for other in (0..degree).filter(|&other| other != index) {
                product = product * (z - roots[other]);
            }
            let step = value * product.reciprocal();
            roots[index] = z - step;
            largest_step = largest_step.max(step.squared_modulus());
        }
        if largest_step < 1e-12 {
            break;
        }
    }
    roots
}

fn trace(text: &str, ends: [i64; 2], job: &DrawPlane) -> Trace {
    Trace {
        locus: Locus {
            reading: Same::new(read(text, &Options::default()).unwrap()),
            parameter: Name::new('k', ""),
            others: Values::new(),
        },
        ends: ends.map(Rational::from),
        // A wide range makes the even samples far too few.
        range: 320.into(),
        grid: job.grid.clone(),
        rows: job.rows,
        earlier: None,
    }
}

/// Checks the trail of the family whose coefficients are `fixed + k · varying`.
fn check_trail(fixed: &[i32], varying: &[i32], ends: [i64; 2], mut job: DrawPlane) {
    let mut terms = Vec::new();
    for (power, (a, b)) in fixed.iter().zip(varying).enumerate() {
        terms.push(format!("({a} + ({b})k) x^{power}"));
    }
    job.trail = Some(Same::new(trace(&terms.join(" + "), ends, &job).run()));
    let picture = job.run();
    let mut truth = Vec::new();
    for index in 0..3000 {
        let k = ends[0] as f64 + (ends[1] - ends[0]) as f64 * (f64::from(index) + 0.5) / 3000.0;
        let coefficient = |(&a, &b)| f64::from(a) + k * f64::from(b);
        let coefficients: Vec<f64> = fixed.iter().zip(varying).map(coefficient).collect();
        truth.extend(float_roots(&coefficients));
    }
    assert_shows(&cells(&picture.trails.dots), &truth, &job, &picture);
}

#[test]
fn a_trail_is_where_the_roots_have_been() {
    for_seeds(20, |rng| {
        let degree = rng.usize(1..=4);
        let mut fixed: Vec<i32> = (0..=degree).map(|_| rng.i32(-4..=4)).collect();
        let mut varying: Vec<i32> = (0..=degree).map(|_| rng.i32(-1..=1)).collect();
        fixed[degree] = rng.i32(1..=3);
        varying[0] = 1;
        let ends = [rng.i64(-4..0), rng.i64(1..4)];
        check_trail(&fixed, &varying, ends, random_plane("x", rng));
    });
}

#[test]
fn a_fast_real_root_is_not_joined_to_a_pair() {
    let job = plane("x", grid("0", "12", 100), 25);
    check_trail(&[0, 10, 4, 1], &[5, 1, 0, 0], [1, 60], job);
}

#[test]
fn no_line_crosses_a_value_where_a_root_is_at_infinity() {
    for text in ["k x - 1", "x - 1/k", "(3k - 1) x - 1"] {
        let mut job = plane("x", grid("0", "60", 60), 5);
        job.trail = Some(Same::new(trace(text, [-1, 1], &job).run()));
        job.grid = grid("0", "0.3", 60);
        // The root passes from one side to the other through infinity, and not through 0.
        assert!(cells(&job.run().trails.dots).is_empty(), "{text}");
    }
}

#[test]
fn a_trail_is_true_in_a_deep_view() {
    // The root runs from 1/3 to 1/3 + 1e-30, which is the middle of the view and ten columns on.
    let mut job = plane("x", grid("1/3", "4e-30", 40), 5);
    job.trail = Some(Same::new(trace("x - 1/3 - k/10^30", [0, 1], &job).run()));
    let columns: Vec<f64> = cells(&job.run().trails.dots)
        .iter()
        .map(|cell| cell.x)
        .collect();
    assert_eq!(columns, (20..=30).map(f64::from).collect::<Vec<_>>());
}

#[test]
fn earlier_samples_do_not_change_a_trail() {
    let job = plane("x", grid("0", "8", 40), 11);
    let projection = Projection::fitting(&job.grid, job.rows, std::iter::empty());
    let points = |trail: Trail| -> Vec<[f64; 2]> {
        let spots = trail.strokes(&projection).into_iter().flatten();
        spots.map(|spot| [spot.x, spot.y]).collect()
    };
    let mut longer = trace("x^3 - 3x + k", [-3, 5], &job);
    let afresh = points(longer.run());
    let mut shorter = longer.clone();
    shorter.ends[1] = 1.into();
    longer.earlier = Some(Same::new(shorter.run()));
    assert_eq!(points(longer.run()), afresh);
}

#[test]
fn a_boundary_is_the_edge_of_its_region() {
    for_seeds(40, |rng| {
        let [re, im] = [(); 2].map(|()| f64::from(rng.i32(-4..=4)) / 4.0);
        let radius = f64::from(rng.i32(4..12)) / 4.0;
        let wall = re + radius * f64::from(rng.i32(-1..=1)) / 2.0;
        let floor = im - radius / 2.0;
        let text = format!("|z - ({re}) - ({im})i| < {radius} and Re < {wall} and Im > {floor}");
        let region: Region = text.parse().unwrap();
        let mut job = random_plane("x", rng);
        let count = RegionCount {
            census: poly("x").census(&region),
            region: text,
            sentences: Vec::new(),
        };
        job.region = Some(CountedRegion {
            region: Same::new(region),
            count: Same::new(count),
        });
        let mut edge = Vec::new();
        for share in (0..2000).map(|index| f64::from(index) / 2000.0) {
            let along = radius * (2.0 * share - 1.0);
            edge.push(Complex {
                re: wall,
                im: im + along,
            });
            edge.push(Complex {
                re: re + along,
                im: floor,
            });
            edge.push(Complex {
                re: re + radius * (share * TAU).cos(),
                im: im + radius * (share * TAU).sin(),
            });
        }
        let is_inside = |z: &Point| {
            (z.re - re).hypot(z.im - im) <= radius + 1e-9 && z.re <= wall && z.im >= floor
        };
        edge.retain(is_inside);
        let picture = job.run();
        assert_shows(&cells(&picture.boundary.dots), &edge, &job, &picture);
    });
}

#[test]
fn each_mark_is_in_the_cell_of_its_roots() {
    for_seeds(60, |rng| {
        let mut text = String::new();
        let mut roots = Vec::new();
        for _ in 0..rng.usize(1..6) {
            let sevenths = rng.i32(-10..10);
            let re = f64::from(sevenths) / 7.0;
            let im = [0.0, 1e-9, 0.07, 0.9, 13.0][rng.usize(..5)];
            text += &format!("((x - ({sevenths})/7)^2 + {im}^2)");
            for root in [[re, im], [re, -im]] {
                if !roots.contains(&root) {
                    roots.push(root);
                }
            }
        }
        let job = plane(&text, grid("0", "8", rng.usize(20..60)), rng.usize(1..20));
        let picture = job.run();
        let mut marked = 0;
        for (cell, mark) in &picture.marks {
            let is_here = |&&[re, im]: &&[f64; 2]| {
                let spot = place(Complex { re, im }, &job.grid, &picture);
                (spot.x - cell.column as f64).abs() < 0.51
                    && (spot.y - cell.row as f64).abs() < 0.51
            };
            let here = roots.iter().filter(is_here);
            assert!(
                here.clone().count() >= mark.count + 2 * mark.close_pairs,
                "{text}"
            );
            if cell.row == picture.axis_row {
                assert!(
                    here.filter(|[_, im]| *im == 0.0).count() >= mark.count,
                    "{text}"
                );
            }
            marked += mark.count + 2 * mark.close_pairs;
        }
        assert_eq!(marked, roots.len(), "{text}");
    });
}

#[test]
fn a_close_pair_has_a_mark_of_its_own_and_a_legend() {
    Driver::on("x^7 + 2(127x - 1)^2")
        .press(":plane⏎")
        .shows("─÷─")
        .shows("÷ close pair")
        .press("g0.008⏎z")
        .hides("÷");
    Driver::on("(x - 1)((x - 1)^2 + 1e-8)((x + 2)^2 + 1e-6)(x^2 + 1)")
        .resize(60, 18)
        .press(":plane⏎")
        .shows("─⊕─")
        .shows("÷ pair ⊕ root+pair")
        .press("g1.001⏎")
        .shows("1 real root and the pair");
}
