//! Choosing the vertical scale from the curve, and labelling it.

use crate::evaluate::Estimate;
use crate::explorer::geometry::deep_number::offset_label;
use crate::explorer::geometry::grid::Round;
use crate::explorer::state::scene::Scale;
use crate::notation::Decimal;
use crate::number::{Sign, Wide};

pub struct Tick {
    pub position: usize,
    pub label: String,
}

/// Maps heights to rows, with 0 in the middle of a row.
pub struct YAxis {
    pub zero_row: usize,
    /// On the logarithmic scale, the height below which it is nearly linear.
    knee: Option<Wide>,
    /// The warped height of one row.
    unit: Wide,
    rows: usize,
}

fn largest(heights: impl Iterator<Item = Wide>) -> Wide {
    heights.fold(Wide::ZERO, Wide::max)
}

/// Without those that are 0, the smallest first.
fn sizes(heights: &[Wide]) -> Vec<Wide> {
    let mut sizes: Vec<Wide> = heights
        .iter()
        .map(|y| y.abs())
        .filter(|y| !y.is_zero())
        .collect();
    sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
    sizes
}

/// The curve in view.
#[derive(Clone, Copy)]
pub struct Shape<'a> {
    pub samples: &'a [Wide],
    /// The heights of the turning points.
    pub turns: &'a [Wide],
    /// The share of the width from the first root or turning point to the last.
    pub spread: f64,
    /// The usual number of columns from one turning point to the next, if there are many.
    pub pitch: Option<f64>,
}

impl Shape<'_> {
    /// Logarithmic if a linear scale would flatten most of the waves into the axis.
    pub fn best_scale(&self, rows: usize) -> Scale {
        match sizes(self.turns)[..] {
            ref sizes @ [_, _, .., peak]
                if sizes[sizes.len() / 2] * (rows.min(12) as f64 * 1.5) < peak =>
            {
                Scale::Log
            }
            _ => Scale::Linear,
        }
    }
}

impl YAxis {
    /// Fits the turning points. If they and the roots crowd into a small share of the width, it fits the curve
    /// around them too.
    pub fn new(
        &Shape {
            samples,
            turns,
            spread,
            pitch,
        }: &Shape,
        scale: Scale,
        rows: usize,
    ) -> Self {
        let sizes = sizes(samples);
        // Narrow waves that fill the height are a wall. Kept low, they read as waves.
        let headroom = pitch
            .map_or(0.0, |pitch| (rows as f64 - 1.0) / pitch.max(1.6) - 1.0)
            .clamp(1.5, 4.0);
        let quantile = |share: f64| {
            sizes
                .get((sizes.len() as f64 * share) as usize)
                .copied()
                .unwrap_or(Wide::ONE)
        };
        let peak = largest(turns.iter().map(|y| y.abs()));
        let crosses = samples
            .iter()
            .chain(turns)
            .any(|y| y.sign() != samples[0].sign());
        let surroundings = if spread < 0.12 || peak.is_zero() {
            quantile(0.35)
        } else {
            Wide::ZERO
        };
        let ceiling = match scale {
            _ if turns.is_empty() => quantile(if crosses { 0.75 } else { 0.999 }),
            Scale::Linear => (peak * if crosses { headroom } else { 5.0 }).max(surroundings),
            Scale::Log => (peak * 10.0).max(surroundings),
        };
        let knee = (scale == Scale::Log).then(|| {
            let lowest = turns
                .iter()
                .map(|y| y.abs())
                .fold(ceiling, Wide::min)
                .max(quantile(0.0));
            let lowest = if turns.is_empty() {
                quantile(0.05)
            } else {
                lowest
            };
            lowest * Wide::exp2(-((ceiling / lowest).log2() / 3.0).max(5.0))
        });
        let mut axis = Self {
            zero_row: 0,
            knee,
            unit: Wide::ONE,
            rows,
        };
        let extent = |side: f64| {
            axis.warp(largest(samples.iter().chain(turns).map(|&y| y * side)).min(ceiling))
        };
        let (above, below) = (extent(1.0), extent(-1.0));
        // A dot's centre reaches 3/8 of a row from the middle of the first or last row.
        let unit = |row: usize| {
            (above * (1.0 / (row as f64 + 0.37)))
                .max(below * (1.0 / ((rows - 1 - row) as f64 + 0.37)))
        };
        axis.zero_row = (0..rows)
            .reduce(|best, row| if unit(row) < unit(best) { row } else { best })
            .unwrap_or(0);
        let low_waves = pitch
            .filter(|_| scale == Scale::Linear)
            .map_or(Wide::ZERO, |pitch| peak * (0.7 / pitch.max(1.6)));
        axis.unit = Some(unit(axis.zero_row).max(low_waves))
            .filter(|unit| !unit.is_zero())
            .unwrap_or(Wide::ONE);
        axis
    }

    /// A round factor that brings another curve into view on this axis, unless it shows well as it is.
    pub fn factor_for(&self, samples: &[Wide]) -> Option<Round> {
        let sizes = sizes(samples);
        let typical = *sizes.get(sizes.len() * 3 / 5)?;
        let room = self.zero_row.max(self.rows - 1 - self.zero_row) as f64 + 0.37;
        let share = (self.warp(typical) / self.unit).to_f64() / room;
        let top = self.knee.map_or(self.unit * room, |knee| {
            knee * Wide::exp2(self.unit.to_f64() * room)
        });
        (!(0.15..1.0).contains(&share)).then(|| Round::at_least(top / typical * 0.4))
    }

    fn warp(&self, y: Wide) -> Wide {
        let Some(knee) = self.knee else { return y };
        Wide::from((Wide::ONE + y.abs() / knee).log2())
            * if y.sign() == Sign::Negative {
                -1.0
            } else {
                1.0
            }
    }

    /// How many rows below the middle of the top row a height lies. Far off the screen it saturates.
    pub fn row(&self, y: Wide) -> f64 {
        self.zero_row as f64 - (self.warp(y) / self.unit).to_f64().clamp(-1e6, 1e6)
    }

    /// The heights to write. If they are measured from a `level`, they are offsets from it.
    pub fn labels(&self, level: Option<Wide>) -> Vec<Tick> {
        let mut ticks = if level.is_some() {
            self.ticks(offset_label)
        } else {
            self.ticks(|value| value.into_exact().unicode())
        };
        let rounded = |value| {
            format!(
                "≈{}",
                crate::notation::estimate(Estimate { value, error: 1e-7 }, 4)
            )
        };
        ticks.push(Tick {
            position: self.zero_row,
            label: level.map_or("0".to_owned(), rounded),
        });
        ticks
    }

    /// Round heights other than 0, two rows apart or more if there is room.
    fn ticks(&self, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let spacings = [(self.rows as f64 / 6.0).max(1.9), 1.0, 0.6].into_iter();
        spacings
            .map(|spacing| self.ticks_apart(spacing, &label))
            .find(|ticks| !ticks.is_empty())
            .unwrap_or_default()
    }

    fn ticks_apart(&self, spacing: f64, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let side = |side: i64| -> Vec<(Wide, Decimal)> {
            let multiples = 1..=self.rows as i64;
            let Some(knee) = self.knee else {
                let round = Round::at_least(self.unit * spacing);
                return multiples
                    .map(|k| (round.to_wide() * (side * k) as f64, round.times(side * k)))
                    .collect();
            };
            let decades = (self.unit.to_f64() * spacing * std::f64::consts::LOG10_2).ceil() as i64;
            let power = |exponent| {
                (
                    Wide::from(10.0).pow(exponent) * side as f64,
                    Decimal {
                        digits: side.into(),
                        exponent,
                    },
                )
            };
            multiples
                .map(|k| power(knee.log10().ceil() as i64 + (k - 1) * decades))
                .collect()
        };
        let tick = |(y, value): (Wide, Decimal)| {
            let row = self.row(y).round();
            ((0.0..self.rows as f64).contains(&row) && row as usize != self.zero_row).then(|| {
                Tick {
                    position: row as usize,
                    label: label(value),
                }
            })
        };
        let mut ticks: Vec<Tick> = [1, -1]
            .into_iter()
            .flat_map(side)
            .filter_map(tick)
            .collect();
        ticks.dedup_by_key(|tick| tick.position);
        ticks
    }
}
