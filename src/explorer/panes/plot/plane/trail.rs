//! Where the roots have been as a slider moved: a root locus.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::projection::Projection;
use crate::evaluate::Argument;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::panes::plot::dots::Spot;
use crate::number::{Complex, Dyadic, Rational};
use crate::polynomial::{Name, Values};
use crate::roots::complex_roots;
use crate::syntax::Reading;

/// Beyond this degree a trail would hold the slider up.
pub const HIGHEST_DEGREE: usize = 60;

/// The slider's range, or the trail's if that is wider, has from half this many samples to this many.
const SAMPLES: f64 = 256.0;

/// The roots on and above the axis.
pub type Sample = Arc<Vec<Complex<Dyadic>>>;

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
    pub range: Rational,
    /// An earlier result to take samples from. It saves time, and does not change the outcome.
    pub earlier: Option<Same<Trail>>,
}

impl PartialEq for Trace {
    fn eq(&self, other: &Self) -> bool {
        (&self.locus, &self.ends, &self.range) == (&other.locus, &other.ends, &other.range)
    }
}

pub struct Trail {
    pub locus: Locus,
    pub samples: BTreeMap<Rational, Sample>,
}

impl Trail {
    pub fn points(&self) -> impl Iterator<Item = &Complex<Dyadic>> {
        self.samples.values().flat_map(|sample| sample.iter())
    }

    /// Joins each root to the nearest of the next sample, and of the one before.
    pub(super) fn strokes(&self, projection: &Projection) -> Vec<Vec<Spot>> {
        let samples: Vec<Vec<Spot>> = self
            .samples
            .values()
            .map(|sample| sample.iter().map(|z| projection.spot(z)).collect())
            .collect();
        let mut strokes = Vec::new();
        for pair in samples.windows(2) {
            strokes.extend(joins(&pair[0], &pair[1], projection));
            strokes.extend(joins(&pair[1], &pair[0], projection));
        }
        strokes
    }
}

fn joins(from: &[Spot], to: &[Spot], projection: &Projection) -> Vec<Vec<Spot>> {
    let gap = |a: &Spot, b: &Spot| (a.x - b.x).hypot(2.0 * (a.y - b.y));
    let mut strokes = Vec::new();
    for a in from.iter().filter(|a| projection.is_within_columns(**a)) {
        let nearest = to.iter().min_by(|b, c| gap(a, b).total_cmp(&gap(a, c)));
        let b = nearest
            .filter(|b| gap(a, b) < projection.grid.columns as f64 / 4.0)
            .unwrap_or(a);
        let ends = if a.x <= b.x { [*a, *b] } else { [*b, *a] };
        strokes.push(ends.into());
        strokes.push(ends.map(|end| projection.mirrored(end)).into());
    }
    strokes
}

impl Locus {
    fn sample(&self, value: &Rational) -> Sample {
        let values = self
            .others
            .clone()
            .into_iter()
            .chain([(self.parameter.clone(), value.clone().into())])
            .collect();
        let Ok(p) = self.reading.bind(&values) else {
            return Sample::default();
        };
        let real = p.real_roots();
        let on_axis = real.iter().map(|root| Complex {
            re: root.value.approximation(50),
            im: Dyadic::default(),
        });
        Arc::new(
            on_axis
                .chain(
                    complex_roots(&p.body, &real)
                        .iter()
                        .map(|root| root.approximation(20)),
                )
                .collect(),
        )
    }
}

impl Job for Trace {
    type Output = Trail;
    fn run(&self) -> Trail {
        let [from, to] = &self.ends;
        let width = self.range.clone().max(to - from).to_wide() * (1.0 / SAMPLES);
        let step = Dyadic::power_of_two(width.exponent + 1).to_rational();
        let first = &step * &(from.whole_steps(&step) + 1u8).into();
        let inner = std::iter::successors(Some(first), |value| Some(value + &step))
            .take_while(|value| value < to);
        let known = self
            .earlier
            .as_ref()
            .filter(|earlier| earlier.locus == self.locus);
        let sample = |value: Rational| {
            crate::task::report("following the roots", 0, 0);
            let sample = known
                .and_then(|known| known.samples.get(&value).cloned())
                .unwrap_or_else(|| self.locus.sample(&value));
            (value, sample)
        };
        Trail {
            locus: self.locus.clone(),
            samples: inner.chain(self.ends.clone()).map(sample).collect(),
        }
    }
}
