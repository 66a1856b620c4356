//! Where the roots have been as a slider moved: a root locus.
//!
//! The roots are found at evenly spaced values of the parameter, and then halfway between any two
//! values over which a root in view moves further than a short step. Only short steps are drawn as
//! lines. So every point of a line is within a cell of a true root, even where two roots are too
//! close to tell which is which, and a root that could not be followed leaves separate dots.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use super::projection::Projection;
use crate::evaluate::Argument;
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::panes::plot::dots::Spot;
use crate::number::{Complex, Dyadic, Rational, Wide};
use crate::polynomial::{Name, Values};
use crate::roots::complex_roots;
use crate::syntax::Reading;

/// Beyond this degree a trail would hold the slider up.
pub const HIGHEST_DEGREE: usize = 60;

/// The slider's range, or the trail's if that is wider, has from half this many even samples to
/// this many.
const EVEN_SAMPLES: f64 = 256.0;

/// The samples that are taken between the even ones hold at most this many roots in all.
const EXTRA_ROOTS: usize = 4096;

/// The gap between two even samples is halved at most this often. A root that leaves for infinity
/// would have it halved for ever.
const MOST_HALVINGS: usize = 40;

/// The longest step that is drawn as a line, in columns.
const SHORT_STEP: f64 = 1.5;

#[derive(Clone, PartialEq)]
pub struct Locus {
    pub reading: Same<Reading>,
    pub parameter: Name,
    pub others: Values,
}

#[derive(Clone)]
pub struct Trace {
    pub locus: Locus,
    pub ends: [Rational; 2],
    /// The width of the slider's range.
    pub range: Rational,
    pub grid: Grid,
    pub rows: usize,
    /// An earlier result to take samples from. It saves time, and does not change the outcome.
    pub earlier: Option<Same<Trail>>,
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        self.locus == other.locus
            && self.ends == other.ends
            && self.range == other.range
            && self.grid == other.grid
            && self.rows == other.rows
    }
}

/// The roots on and above the axis at one value, each as often as it is repeated. There are none
/// where the polynomial is 0 or undefined.
type Sample = Arc<[Complex<Dyadic>]>;

pub struct Trail {
    pub locus: Locus,
    /// Each root is within 2 to this power of its sample.
    log_error: i64,
    /// The evenly spaced samples. They alone set the scale, as the others may chase a root to
    /// infinity.
    even: Vec<Sample>,
    /// All the samples, by the value of the parameter.
    samples: BTreeMap<Rational, Sample>,
}

/// An error of 2 to this power is far within a column. It changes seldom, so that samples outlast a
/// zoom.
fn log_error(grid: &Grid) -> i64 {
    let needed = grid.round.to_wide().exponent - 8;
    (needed.div_euclid(32) * 32).min(-32)
}

impl Locus {
    fn sample(&self, value: &Rational, log_error: i64) -> Sample {
        let mut values = self.others.clone();
        values.insert(self.parameter.clone(), value.clone().into());
        let Ok(p) = self.reading.bind(&values) else {
            return Sample::default();
        };
        let real = p.real_roots();
        let mut points = Vec::new();
        for root in &real {
            let magnitude = root.value.approximation(8).magnitude().max(0);
            let point = Complex {
                re: root.value.approximation((magnitude + 2 - log_error) as u64),
                im: Dyadic::default(),
            };
            points.extend(std::iter::repeat_n(point, root.multiplicity));
        }
        for pair in complex_roots(&p.body, &real) {
            let disc = pair.disc_within(Wide::power_of_two(log_error));
            points.extend(std::iter::repeat_n(disc.centre, pair.multiplicity()));
        }
        points.into()
    }
}

/// Two neighbouring values of the parameter, between which the roots may need following.
struct Gap {
    from: Rational,
    to: Rational,
    halvings: usize,
}

impl Job for Trace {
    type Output = Trail;

    fn run(&self) -> Trail {
        let mut samples = BTreeMap::new();
        for value in self.even_values() {
            let sample = self.sample(&value);
            samples.insert(value, sample);
        }
        let mut trail = Trail {
            locus: self.locus.clone(),
            log_error: log_error(&self.grid),
            even: samples.values().cloned().collect(),
            samples,
        };
        let projection = Projection::fitting(&self.grid, self.rows, trail.points_to_fit());
        self.fill_gaps(&mut trail.samples, &projection);
        trail
    }
}

impl Trace {
    /// The two ends, and the multiples of a power of 2 between them, which a longer trail shares.
    fn even_values(&self) -> Vec<Rational> {
        let [from, to] = &self.ends;
        let spacing = self.range.clone().max(to - from).to_wide() * (1.0 / EVEN_SAMPLES);
        let step = Dyadic::power_of_two(spacing.exponent + 1).to_rational();
        let mut values = vec![from.clone()];
        let mut value = &step * &(from.whole_steps(&step) + 1u8).into();
        while value < *to {
            values.push(value.clone());
            value = &value + &step;
        }
        values.push(to.clone());
        values
    }

    fn sample(&self, value: &Rational) -> Sample {
        crate::task::report("following the roots", 0, 0);
        let log_error = log_error(&self.grid);
        if let Some(earlier) = &self.earlier
            && earlier.log_error == log_error
            && earlier.locus == self.locus
            && let Some(sample) = earlier.samples.get(value)
        {
            return sample.clone();
        }
        self.locus.sample(value, log_error)
    }

    /// Halves each gap over which a root is lost. The widest go first, so that the work is spread
    /// along the trail if it runs out.
    fn fill_gaps(&self, samples: &mut BTreeMap<Rational, Sample>, projection: &Projection) {
        let degree = self.locus.reading.family.numerator.degree();
        let most_samples = samples.len() + EXTRA_ROOTS / degree.max(4);
        let mut gaps = VecDeque::new();
        for (from, to) in samples.keys().zip(samples.keys().skip(1)) {
            gaps.push_back(Gap {
                from: from.clone(),
                to: to.clone(),
                halvings: 0,
            });
        }
        while samples.len() < most_samples
            && let Some(Gap { from, to, halvings }) = gaps.pop_front()
        {
            let before = spots(&samples[&from], projection);
            let after = spots(&samples[&to], projection);
            if halvings == MOST_HALVINGS || !is_any_lost(&before, &after, projection) {
                continue;
            }
            let middle = from.midpoint(&to);
            samples.insert(middle.clone(), self.sample(&middle));
            for (from, to) in [(from, middle.clone()), (middle, to)] {
                gaps.push_back(Gap {
                    from,
                    to,
                    halvings: halvings + 1,
                });
            }
        }
    }
}

impl Trail {
    /// Whether the samples are accurate enough to be drawn on this grid.
    pub fn suits(&self, grid: &Grid) -> bool {
        self.log_error <= log_error(grid)
    }

    /// The points that the scale should keep in view.
    pub fn points_to_fit(&self) -> impl Iterator<Item = &Complex<Dyadic>> {
        self.even.iter().flat_map(|sample| sample.iter())
    }

    /// A line for each short step in view, and a dot for each root that no such step leads to.
    pub(super) fn strokes(&self, projection: &Projection) -> Vec<Vec<Spot>> {
        let mut strokes = Vec::new();
        let mut before = Vec::new();
        for sample in self.samples.values() {
            let after = spots(sample, projection);
            let origins = origins(&before, &after);
            for (index, &to) in after.iter().enumerate() {
                let from = match &origins {
                    Some(origins) if distance(origins[index], to) <= SHORT_STEP => origins[index],
                    _ => to,
                };
                if is_in_view(from, projection) || is_in_view(to, projection) {
                    let mut stroke = vec![from, to];
                    stroke.sort_by(|a, b| a.x.total_cmp(&b.x));
                    strokes.push(stroke);
                }
            }
            before = after;
        }
        strokes
    }
}

/// The places of all the roots, those below the axis too.
fn spots(sample: &Sample, projection: &Projection) -> Vec<Spot> {
    let mut spots = Vec::new();
    for z in sample.iter() {
        let spot = projection.spot(z);
        spots.push(spot);
        if !z.im.is_zero() {
            spots.push(projection.mirrored(spot));
        }
    }
    spots
}

/// Where each root of `after` seems to have come from: the nearest root of `before` that no other
/// has taken. There is no telling if the number of roots has changed.
fn origins(before: &[Spot], after: &[Spot]) -> Option<Vec<Spot>> {
    if before.len() != after.len() {
        return None;
    }
    let mut free = before.to_vec();
    let mut origins = Vec::new();
    for &to in after {
        let distances = free.iter().map(|&from| distance(from, to)).enumerate();
        let (nearest, _) = distances.min_by(|(_, a), (_, b)| a.total_cmp(b))?;
        origins.push(free.swap_remove(nearest));
    }
    Some(origins)
}

/// Whether some root may have been in view between two samples, on a step too long to draw.
fn is_any_lost(before: &[Spot], after: &[Spot], projection: &Projection) -> bool {
    let Some(origins) = origins(before, after) else {
        return true;
    };
    origins.iter().zip(after).any(|(&from, &to)| {
        let length = distance(from, to);
        let clearance =
            distance_from_view(from, projection).min(distance_from_view(to, projection));
        length > SHORT_STEP && length > clearance
    })
}

/// The distance in columns. A row is as high as two columns are wide.
fn distance(a: Spot, b: Spot) -> f64 {
    let across = a.x - b.x;
    let up = 2.0 * (a.y - b.y);
    (across * across + up * up).sqrt()
}

fn distance_from_view(spot: Spot, projection: &Projection) -> f64 {
    let nearest = Spot {
        x: spot.x.clamp(0.0, projection.grid.columns as f64),
        y: spot.y.clamp(-0.5, projection.rows as f64 - 0.5),
    };
    distance(spot, nearest)
}

fn is_in_view(spot: Spot, projection: &Projection) -> bool {
    distance_from_view(spot, projection) == 0.0
}
