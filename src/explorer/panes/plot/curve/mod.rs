//! The plot of a polynomial: curve, axes and marks. Marks come from the isolated roots, never from
//! the samples.

mod draw;
mod noise;
mod sampler;

use std::collections::BTreeMap;

pub use draw::draw;
pub use noise::DrawnNoise;
use noise::NoisePicture;
use sampler::Sampler;

use super::dots::{self, Drawing, Lines, Spot};
use super::y_axis::{Shape, Tick, YAxis};
use crate::certainty::NearMiss;
use crate::chain::Chain;
use crate::evaluate::Estimate;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::model::marks::{Mark, marks};
use crate::explorer::model::nearest::{is_hidden, placed};
use crate::explorer::model::roots::{Roots, Turns};
use crate::explorer::model::subject::ShownPolynomial;
use crate::explorer::model::zeros::{Zeros, is_close_up};
use crate::explorer::state::scene::Scale;
use crate::notation;
use crate::number::{Sign, Wide};
use crate::polynomial::RealPoly;
use crate::real::Real;
use crate::roots::Root;
use crate::task;

/// Turning points that are fewer columns apart leave no space between the strokes that join them.
const NARROWEST_WAVE: f64 = 1.3;

/// A turning point that is fewer rows from the axis seems to touch it.
const TOUCHING: f64 = 0.13;

#[derive(Clone, PartialEq)]
pub struct DrawCurve {
    pub subject: Same<ShownPolynomial>,
    pub roots: Option<Same<Roots>>,
    pub turns: Option<Same<Turns>>,
    pub member: Option<DrawnMember>,
    pub noise: Option<DrawnNoise>,
    pub grid: Grid,
    pub rows: usize,
    pub scale: Option<Scale>,
}

/// A member of the chain to draw as well.
#[derive(Clone, PartialEq)]
pub struct DrawnMember {
    pub chain: Same<Chain>,
    pub index: usize,
    /// The factor that takes its integer form to the one on the screen.
    pub scale: Wide,
}

pub struct CurvePicture {
    pub scale: Scale,
    /// The points of the curve, from left to right.
    spots: Vec<Spot>,
    pub curve: Drawing,
    /// Waves that are too narrow to tell apart. There `curve` joins the crests, and the troughs.
    blur: Drawing,
    /// The sign of the curve in each column, unless it has a root there.
    signs: Vec<Option<Sign>>,
    member: Option<MemberPicture>,
    noise: Option<NoisePicture>,
    /// The row of the axis, unless the axis is out of sight.
    pub axis_row: Option<usize>,
    y_ticks: Vec<Tick>,
    pub marks: BTreeMap<usize, Mark>,
    /// The distance between the closest two roots in view, where that is worth saying.
    gap: Option<String>,
    #[cfg(test)]
    y_axis: YAxis,
}

struct MemberPicture {
    lines: Lines,
    /// What the member's heights were multiplied by, if by anything.
    factor: Option<String>,
}

/// A point of the curve, with x in columns from the left edge.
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

/// The heights of the polynomial across the view.
struct Profile {
    /// There are two samples a column.
    samples: Vec<Wide>,
    /// With every turning point among the points, no spike or dip can hide between two samples.
    crests: Vec<Height>,
    /// The crests and the roots.
    exact_points: Vec<Height>,
    /// The height that the others are measured from, unless that is 0.
    level: Option<Wide>,
}

impl Job for DrawCurve {
    type Output = CurvePicture;

    fn run(&self) -> CurvePicture {
        let all_roots = self.zeros(0, self.roots.as_deref());
        let all_turns = self.zeros(1, self.turns.as_deref());
        let roots = self.in_view(&all_roots);
        let turns = self.in_view(&all_turns);
        let profile = self.profile(roots, turns);

        let extremes: Vec<Wide> = profile.crests.iter().map(|crest| crest.y).collect();
        let reaches = match &self.noise {
            Some(noise) => noise.reaches(&self.subject.polynomial, &self.grid),
            None => Vec::new(),
        };
        let shape = Shape {
            doubt: noise::greatest_doubt(&reaches),
            samples: &profile.samples,
            turns: &extremes,
            spread: span(&profile.exact_points) / self.grid.columns as f64,
            pitch: pitch(&profile.crests),
        };
        let scale = self.scale.unwrap_or_else(|| shape.best_scale(self.rows));
        let axis = YAxis::new(&shape, scale, self.rows);

        let mut marks = marks(roots, &self.grid);
        let signs = profile.signs(&marks);
        if profile.level.is_none() {
            self.mark_near_misses(&mut marks, turns, &extremes, &axis);
        }

        let spots = spots(&profile.samples, &profile.exact_points, &axis);
        let dense = dense_runs(&profile.crests);
        let blur = if dense.is_empty() {
            Drawing::new()
        } else {
            dots::draw(std::slice::from_ref(&spots), self.grid.columns, self.rows)
        };
        let outline = outlined(&spots, &dense, &axis);
        CurvePicture {
            scale,
            spots,
            curve: dots::draw(&outline, self.grid.columns, self.rows),
            blur,
            signs,
            member: self.member_picture(&axis),
            noise: self
                .noise
                .as_ref()
                .map(|noise| noise.picture(&reaches, &axis, &self.grid, self.rows)),
            axis_row: profile.level.is_none().then_some(axis.zero_row),
            y_ticks: axis.labels(profile.level),
            marks,
            gap: self.gap(roots),
            #[cfg(test)]
            y_axis: axis,
        }
    }
}

impl DrawCurve {
    /// The zeros of p (member 0) or of p′ (member 1). A close-up does not wait until `all` of them
    /// are known, and finds those nearby.
    fn zeros(&self, member: usize, all: Option<&Roots>) -> Roots {
        if let Some(all) = all {
            all.clone()
        } else if is_close_up(&self.grid, self.subject.polynomial.degree()) {
            Zeros::of(&self.subject.opening, member, &self.grid).found
        } else {
            Roots::default()
        }
    }

    fn in_view<'a>(&self, zeros: &'a [Root]) -> &'a [Root] {
        &zeros[placed(zeros, &self.grid, 0..self.grid.columns)]
    }

    fn column_of(&self, x: &Real) -> f64 {
        let sixteenths = x.in_steps(&self.grid.step.over(16)) - &self.grid.first * 16;
        i64::try_from(sixteenths).unwrap_or(0) as f64 / 16.0 + 0.5
    }

    fn profile(&self, roots: &[Root], turns: &[Root]) -> Profile {
        let p = &self.subject.polynomial;
        let scale = p.scale.to_wide();
        let mut sampler = Sampler::new(&p.body, &self.grid);
        if roots.is_empty() && self.member.is_none() && self.noise.is_none() {
            sampler = sampler.levelled();
        }
        let mut samples = sampler.sample(2 * self.grid.columns);
        multiply(&mut samples, scale);
        let mut crests = Vec::new();
        for (turn, y) in turns.iter().zip(self.heights(turns, &sampler)) {
            crests.push(Height {
                x: self.column_of(&turn.value),
                y: y * scale,
            });
        }
        let mut exact_points = crests.clone();
        exact_points.extend(self.crossings(roots));
        Profile {
            samples,
            crests,
            exact_points,
            level: sampler.baseline.map(|level| level.to_wide() * scale),
        }
    }

    /// The heights at the turning points in view. Each is worked out once, as long as heights are
    /// measured from 0.
    fn heights(&self, turns: &[Root], sampler: &Sampler<RealPoly>) -> Vec<Wide> {
        let p = &self.subject.polynomial;
        let cache = &self.subject.crests;
        // The cache goes by a turning point's index among all of them.
        let first = match &self.turns {
            Some(all) if sampler.baseline.is_none() => {
                Some(placed(all, &self.grid, 0..self.grid.columns).start)
            }
            _ => None,
        };
        let known = |offset: usize| task::lock(cache).get(&(first? + offset)).copied();
        let missing = (0..turns.len())
            .filter(|&offset| known(offset).is_none())
            .count();
        let work = (missing * p.degree()) as u64 * (p.body.height() / 64 + 2).pow(2);
        task::map((0..turns.len()).collect(), work, |offset| {
            let height = known(offset).unwrap_or_else(|| sampler.height_at(&turns[offset].value));
            if let Some(first) = first {
                task::lock(cache).insert(first + offset, height);
            }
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

    /// Marks each turning point that only seems to touch the axis, unless a root has its column.
    fn mark_near_misses(
        &self,
        marks: &mut BTreeMap<usize, Mark>,
        turns: &[Root],
        heights: &[Wide],
        axis: &YAxis,
    ) {
        let p = &self.subject.polynomial;
        for (turn, &height) in turns.iter().zip(heights) {
            let seems_to_touch = (axis.row(height) - axis.zero_row as f64).abs() < TOUCHING;
            if seems_to_touch
                && let Some(column) = self.grid.place(&turn.value).column()
                && !marks.contains_key(&column)
                && NearMiss::at(&p.body, turn).is_some_and(|miss| is_hidden(&miss, &self.grid))
            {
                marks.insert(column, Mark::NearMiss);
            }
        }
    }

    fn member_picture(&self, axis: &YAxis) -> Option<MemberPicture> {
        let member = self.member.as_ref()?;
        let mut sampler = Sampler::new(member.chain.shape(member.index), &self.grid);
        let mut samples = sampler.sample(2 * self.grid.columns);
        multiply(&mut samples, member.scale);
        let factor = axis.factor_for(&samples);
        if let Some(factor) = factor {
            multiply(&mut samples, factor.to_wide());
        }
        let zeros = Zeros::of(&member.chain, member.index, &self.grid);
        let crossings = self.crossings(self.in_view(&zeros.found));
        let stroke = spots(&samples, &crossings, axis);
        Some(MemberPicture {
            lines: Lines::new(vec![stroke], self.grid.columns, self.rows),
            factor: factor
                .map(|factor| factor.times(1).into_exact().unicode())
                .filter(|factor| factor != "1"),
        })
    }

    fn gap(&self, roots: &[Root]) -> Option<String> {
        let gaps = roots
            .windows(2)
            .map(|pair| Estimate::difference(&pair[1].value, &pair[0].value));
        let gap = gaps.reduce(|a, b| if b.value < a.value { b } else { a })?;
        let is_within_column = gap.value < self.grid.round.to_wide();
        let is_close_up = roots.len() == 2 && gap.value < self.grid.x(0).to_wide().abs() * 0.2;
        (is_within_column || is_close_up).then(|| notation::estimate(gap, 2))
    }
}

impl Profile {
    /// The sign in each column that holds no root.
    fn signs(&self, roots: &BTreeMap<usize, Mark>) -> Vec<Option<Sign>> {
        let mut signs = Vec::new();
        for (column, &sample) in self.samples.iter().step_by(2).enumerate() {
            if roots.contains_key(&column) {
                signs.push(None);
            } else {
                signs.push(Some(self.level.unwrap_or(sample).sign()));
            }
        }
        signs
    }
}

fn multiply(heights: &mut [Wide], factor: Wide) {
    for height in heights {
        *height = *height * factor;
    }
}

/// The number of columns from the first of these points to the last.
fn span(points: &[Height]) -> f64 {
    let columns = || points.iter().map(|point| point.x);
    let first = columns().reduce(f64::min).unwrap_or(0.0);
    let last = columns().reduce(f64::max).unwrap_or(0.0);
    last - first
}

/// The median number of columns from one crest to the next, if there are many.
fn pitch(crests: &[Height]) -> Option<f64> {
    let mut gaps: Vec<f64> = crests
        .windows(2)
        .map(|pair| pair[1].x - pair[0].x)
        .collect();
    gaps.sort_by(f64::total_cmp);
    (gaps.len() > 3).then(|| gaps[gaps.len() / 2])
}

/// The runs of crests that are too close together to be drawn as waves.
fn dense_runs(crests: &[Height]) -> Vec<&[Height]> {
    crests
        .chunk_by(|a, b| b.x - a.x < NARROWEST_WAVE)
        .filter(|run| run.len() > 3 && run[run.len() - 1].x - run[0].x > 1.0)
        .collect()
}

/// Puts two samples a column, and any other points, in order on the screen.
fn spots(samples: &[Wide], others: &[Height], axis: &YAxis) -> Vec<Spot> {
    let sampled = samples.iter().enumerate().map(|(index, &y)| Height {
        x: (index as f64 + 0.5) / 2.0,
        y,
    });
    let mut spots: Vec<Spot> = sampled
        .chain(others.iter().copied())
        .map(|height| height.on(axis))
        .collect();
    spots.sort_by(|a, b| a.x.total_cmp(&b.x));
    spots
}

/// The strokes of the curve, with an outline in place of each `dense` run of turning points.
fn outlined(spots: &[Spot], dense: &[&[Height]], axis: &YAxis) -> Vec<Vec<Spot>> {
    let is_dense = |x: f64| {
        dense
            .iter()
            .any(|run| run[0].x <= x && x <= run[run.len() - 1].x)
    };
    let mut strokes: Vec<Vec<Spot>> = spots
        .chunk_by(|a, b| !is_dense((a.x + b.x) / 2.0))
        .map(<[Spot]>::to_vec)
        .collect();
    for run in dense {
        for first in [0, 1] {
            let every_other = run[first..].iter().step_by(2);
            strokes.push(every_other.map(|height| height.on(axis)).collect());
        }
    }
    strokes
}

#[cfg(test)]
mod tests;
