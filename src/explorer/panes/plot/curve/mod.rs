//! The plot: curve, axes and marks. Marks come from the isolated roots, never from the samples.

mod sampler;

use sampler::Sampler;

use super::dots::{self, Drawing, Spot};
use super::shown::Plot;
use super::y_axis::{Shape, YAxis};
use crate::chain::Chain;
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::marks::{Mark, marks};
use crate::explorer::model::nearest::{NearMiss, placed};
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::ShownPolynomial;
use crate::explorer::model::zeros::{Zeros, is_close_up};
use crate::explorer::state::scene::Scale;
use crate::notation;
use crate::number::Wide;
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::roots::Root;
use crate::task;

#[derive(Clone, PartialEq)]
pub struct DrawCurve {
    pub subject: Same<ShownPolynomial>,
    pub roots: Option<Same<Roots>>,
    pub turns: Option<Same<Turns>>,
    pub member: Option<DrawnMember>,
    pub grid: Grid,
    pub rows: usize,
    pub scale: Option<Scale>,
}

/// A member of the chain to draw as well.
#[derive(Clone, PartialEq)]
pub struct DrawnMember {
    pub chain: Same<Chain>,
    pub index: usize,
    /// What takes its integer form to the one on the screen.
    pub scale: Wide,
}

/// Turning points that are fewer columns apart leave no space between the strokes that join them.
const NARROWEST_WAVE: f64 = 1.3;

/// A point of the curve: x in columns from the left edge.
#[derive(Clone, Copy)]
struct Height {
    x: f64,
    y: Wide,
}

impl Height {
    fn on(self, axis: &YAxis) -> Spot {
        Spot {
            x: self.x,
            y: axis.row(self.y),
        }
    }
}

impl DrawCurve {
    fn in_view<'a>(&self, zeros: Option<&'a [Root]>) -> &'a [Root] {
        zeros.map_or(&[], |zeros| {
            &zeros[placed(zeros, &self.grid, 0..self.grid.columns)]
        })
    }

    fn column_of(&self, x: &Real) -> f64 {
        let sixteenths = x.in_steps(&self.grid.step.over(16)) - &self.grid.first * 16;
        i64::try_from(sixteenths).unwrap_or(0) as f64 / 16.0 + 0.5
    }

    /// Two samples a column, and any other points, in order.
    fn spots(samples: &[Wide], others: Vec<Height>, axis: &YAxis) -> Vec<Spot> {
        let sampled = samples.iter().enumerate().map(|(index, &y)| Height {
            x: (index as f64 + 0.5) / 2.0,
            y,
        });
        let mut spots: Vec<Spot> = sampled
            .chain(others)
            .map(|height| height.on(axis))
            .collect();
        spots.sort_by(|a, b| a.x.total_cmp(&b.x));
        spots
    }

    fn drawing(&self, strokes: &[Vec<Spot>]) -> Drawing {
        dots::draw(strokes, self.grid.columns, self.rows)
    }

    /// The curve with an outline in place of each `dense` run of turning points.
    fn outlined(&self, spots: &[Spot], dense: &[&[Height]], axis: &YAxis) -> Drawing {
        let is_dense = |x: f64| {
            dense
                .iter()
                .any(|run| run[0].x <= x && x <= run[run.len() - 1].x)
        };
        let whole = spots
            .chunk_by(|a, b| !is_dense((a.x + b.x) / 2.0))
            .map(<[Spot]>::to_vec);
        let every_other = |run: &[Height]| {
            run.iter()
                .step_by(2)
                .map(|height| height.on(axis))
                .collect()
        };
        self.drawing(
            &whole
                .chain(
                    dense
                        .iter()
                        .flat_map(|run| [every_other(run), every_other(&run[1..])]),
                )
                .collect::<Vec<_>>(),
        )
    }

    /// At the turning points in view. Each is worked out once, as long as heights are measured from 0.
    fn heights(&self, turns: &[Root], sampler: &Sampler<RealPoly>) -> Vec<Wide> {
        let (p, crests) = (&self.subject.polynomial, &self.subject.crests);
        let all = self.turns.as_ref().filter(|_| sampler.baseline.is_none());
        let first = all.map(|all| placed(all, &self.grid, 0..self.grid.columns).start);
        let known = |offset: usize| task::lock(crests).get(&(first? + offset)).copied();
        let missing = (0..turns.len())
            .filter(|&offset| known(offset).is_none())
            .count();
        let work = (missing * p.degree()) as u64 * (p.body.height() / 64 + 2).pow(2);
        task::map((0..turns.len()).collect(), work, |offset| {
            let height = known(offset).unwrap_or_else(|| sampler.height_at(&turns[offset].value));
            task::lock(crests).extend(first.map(|first| (first + offset, height)));
            height
        })
    }

    fn crossings(&self, zeros: &[Root]) -> Vec<Height> {
        zeros
            .iter()
            .map(|zero| Height {
                x: self.column_of(&zero.value),
                y: Wide::ZERO,
            })
            .collect()
    }

    fn gap(&self, roots: &[Root]) -> Option<String> {
        let gaps = roots
            .windows(2)
            .map(|pair| Estimate::difference(&pair[1].value, &pair[0].value));
        let gap = gaps.reduce(|a, b| if b.value < a.value { b } else { a })?;
        let is_close = gap.value < self.grid.round.to_wide()
            || roots.len() == 2 && gap.value < self.grid.x(0).to_wide().abs() * 0.2;
        is_close.then(|| notation::estimate(gap, 2))
    }
}

impl Job for DrawCurve {
    type Output = Plot;
    fn run(&self) -> Plot {
        let (p, grid) = (&self.subject.polynomial, &self.grid);
        // A close-up does not wait for the roots elsewhere.
        let [roots, turns] = [(0, &self.roots), (1, &self.turns)].map(|(index, all)| {
            let nearby = || {
                is_close_up(grid, p.degree())
                    .then(|| Zeros::of(&self.subject.opening, index, grid).found)
            };
            all.as_deref().cloned().or_else(nearby)
        });
        let (roots, turns) = (
            self.in_view(roots.as_deref()),
            self.in_view(turns.as_deref()),
        );
        let sampler = Sampler::new(&p.body, grid);
        let mut sampler = if roots.is_empty() && self.member.is_none() {
            sampler.levelled()
        } else {
            sampler
        };
        let scale = p.scale.to_wide();
        let samples: Vec<Wide> = sampler
            .sample(2 * grid.columns)
            .into_iter()
            .map(|y| y * scale)
            .collect();

        // With every turning point among the points, no spike or dip can hide between two samples.
        let heights = self.heights(turns, &sampler).into_iter();
        let crests: Vec<Height> = turns
            .iter()
            .zip(heights)
            .map(|(turn, y)| Height {
                x: self.column_of(&turn.value),
                y: y * scale,
            })
            .collect();
        let extremes: Vec<Wide> = crests.iter().map(|height| height.y).collect();
        let others: Vec<Height> = crests
            .iter()
            .copied()
            .chain(self.crossings(roots))
            .collect();
        let [first, last] = [f64::min, f64::max].map(|pick| {
            others
                .iter()
                .map(|height| height.x)
                .reduce(pick)
                .unwrap_or(0.0)
        });
        let mut pitches: Vec<f64> = crests
            .windows(2)
            .map(|pair| pair[1].x - pair[0].x)
            .collect();
        pitches.sort_by(f64::total_cmp);
        let pitch = pitches
            .get(pitches.len() / 2)
            .copied()
            .filter(|_| pitches.len() > 3);
        let shape = Shape {
            samples: &samples,
            turns: &extremes,
            spread: (last - first) / grid.columns as f64,
            pitch,
        };
        let y_scale = self.scale.unwrap_or_else(|| shape.best_scale(self.rows));
        let axis = YAxis::new(&shape, y_scale, self.rows);
        let runs = crests.chunk_by(|a, b| b.x - a.x < NARROWEST_WAVE);
        let dense: Vec<&[Height]> = runs
            .filter(|run| run.len() > 3 && run[run.len() - 1].x - run[0].x > 1.0)
            .collect();

        let mut marks = marks(roots, grid);
        let seems_to_touch =
            |(_, y): &(&Root, &Wide)| (axis.row(**y) - axis.zero_row as f64).abs() < 0.13;
        for (turn, _) in turns
            .iter()
            .zip(&extremes)
            .filter(seems_to_touch)
            .filter(|_| sampler.baseline.is_none())
        {
            if let Some(column) = grid
                .place(&turn.value)
                .column()
                .filter(|column| !marks.contains_key(column))
                && NearMiss::at(&p.body, turn).is_some_and(|miss| miss.is_hidden(grid))
            {
                marks.insert(column, Mark::NearMiss);
            }
        }

        let level = sampler
            .baseline
            .as_ref()
            .map(|baseline| baseline.to_wide() * scale);
        let sign_in = |column: usize| {
            let has_root = marks
                .get(&column)
                .is_some_and(|&mark| mark != Mark::NearMiss);
            (!has_root).then(|| level.unwrap_or(samples[2 * column]).sign())
        };
        let mut member_factor = None;
        let member_spots = self.member.as_ref().map_or_else(
            Vec::new,
            |DrawnMember {
                 chain,
                 index,
                 scale,
             }| {
                let mut samples = Sampler::new(chain.shape(*index), grid).sample(2 * grid.columns);
                samples.iter_mut().for_each(|y| *y = *y * *scale);
                if let Some(factor) = axis.factor_for(&samples) {
                    samples.iter_mut().for_each(|y| *y = *y * factor.to_wide());
                    member_factor =
                        Some(factor.times(1).into_exact().unicode()).filter(|factor| factor != "1");
                }
                Self::spots(
                    &samples,
                    self.crossings(self.in_view(Some(&Zeros::of(chain, *index, grid).found))),
                    &axis,
                )
            },
        );
        let spots = Self::spots(&samples, others, &axis);
        Plot {
            scale: y_scale,

            signs: (0..grid.columns).map(sign_in).collect(),
            curve: self.outlined(&spots, &dense, &axis),
            blur: if dense.is_empty() {
                Drawing::new()
            } else {
                self.drawing(std::slice::from_ref(&spots))
            },
            member: if member_spots.is_empty() {
                Drawing::new()
            } else {
                self.drawing(std::slice::from_ref(&member_spots))
            },
            spots: vec![spots],
            member_spots: vec![member_spots],
            member_factor,
            axis_row: level.is_none().then_some(axis.zero_row),

            y_ticks: axis.labels(level),
            marks,
            gap: self.gap(roots),
            ..Plot::default()
        }
    }
}
