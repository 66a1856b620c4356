//! Choosing the vertical scale from the curve, and labelling it.

use crate::evaluate::Estimate;
use crate::explorer::geometry::deep_number::offset_label;
use crate::explorer::geometry::grid::Round;
use crate::explorer::state::scene::Scale;
use crate::notation::{self, Decimal};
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

/// The sizes of the heights that are not 0, the smallest first.
fn sizes(heights: &[Wide]) -> Vec<Wide> {
    let mut sizes: Vec<Wide> = heights
        .iter()
        .map(|y| y.abs())
        .filter(|y| !y.is_zero())
        .collect();
    sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
    sizes
}

/// The size that this share of the `sizes` are below.
fn quantile(sizes: &[Wide], share: f64) -> Wide {
    let index = (sizes.len() as f64 * share) as usize;
    sizes.get(index).copied().unwrap_or(Wide::ONE)
}

/// A round height, and the same number as it is written.
struct RoundHeight {
    y: Wide,
    decimal: Decimal,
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
    /// A noise reaches this far from the axis where it loses the sign. Without one it is 0.
    pub doubt: Wide,
}

impl Shape<'_> {
    /// Logarithmic if a linear scale would flatten most of the waves into the axis.
    pub fn best_scale(&self, rows: usize) -> Scale {
        let sizes = sizes(self.turns);
        if sizes.len() < 3 {
            return Scale::Linear;
        }
        let median = sizes[sizes.len() / 2];
        if median * (rows.min(12) as f64 * 1.5) < self.peak() {
            Scale::Log
        } else {
            Scale::Linear
        }
    }

    /// The size of the highest or deepest turning point.
    fn peak(&self) -> Wide {
        largest(self.turns.iter().map(|y| y.abs()))
    }

    fn heights(&self) -> impl Iterator<Item = Wide> {
        self.samples.iter().chain(self.turns).copied()
    }

    /// The size beyond which the curve may leave the screen. `sizes` are those of the samples.
    fn ceiling(&self, sizes: &[Wide], scale: Scale, rows: usize) -> Wide {
        let crosses = self.heights().any(|y| y.sign() != self.samples[0].sign());
        if self.turns.is_empty() {
            return quantile(sizes, if crosses { 0.75 } else { 0.999 });
        }
        let headroom = match (scale, self.pitch) {
            (Scale::Log, _) => 10.0,
            (Scale::Linear, _) if !crosses => 5.0,
            // Narrow waves that fill the height are a wall. Kept low, they read as waves.
            (Scale::Linear, Some(pitch)) => {
                ((rows as f64 - 1.0) / pitch.max(1.6) - 1.0).clamp(1.5, 4.0)
            }
            (Scale::Linear, None) => 1.5,
        };
        let peak = self.peak();
        if self.spread < 0.12 || peak.is_zero() {
            (peak * headroom).max(quantile(sizes, 0.35))
        } else {
            peak * headroom
        }
    }

    /// The knee of a logarithmic scale, which is well below the lowest wave.
    fn knee(&self, sizes: &[Wide], ceiling: Wide) -> Wide {
        let lowest = if self.turns.is_empty() {
            quantile(sizes, 0.05)
        } else {
            let lowest_turn = self.turns.iter().map(|y| y.abs()).fold(ceiling, Wide::min);
            lowest_turn.max(quantile(sizes, 0.0))
        };
        let halvings = ((ceiling / lowest).log2() / 3.0).max(5.0);
        lowest * Wide::exp2(-halvings)
    }
}

/// A dot's centre reaches this far from the middle of the first or last row, just under 3/8.
const REACH: f64 = 0.37;

/// The height as the scale shows it. It is unchanged on the linear scale, which has no knee.
fn warp(y: Wide, knee: Option<Wide>) -> Wide {
    let Some(knee) = knee else {
        return y;
    };
    let size = Wide::from((Wide::ONE + y.abs() / knee).log2());
    if y.sign() == Sign::Negative {
        -size
    } else {
        size
    }
}

impl YAxis {
    /// Fits the turning points. If they and the roots crowd into a small share of the width, it
    /// fits the curve around them too.
    pub fn new(shape: &Shape, scale: Scale, rows: usize) -> Self {
        let sizes = sizes(shape.samples);
        let ceiling = shape.ceiling(&sizes, scale, rows);
        let knee = (scale == Scale::Log).then(|| shape.knee(&sizes, ceiling));
        // The noise gets room too, but not so much that it flattens the curve.
        let doubt = match knee {
            Some(knee) => shape.doubt.min(ceiling * ceiling / knee),
            None => shape.doubt.min(ceiling * 2.0),
        };
        let extent = |height: Wide| warp(height.min(ceiling).max(doubt), knee);
        let above = extent(largest(shape.heights()));
        let below = extent(largest(shape.heights().map(|y| -y)));
        let unit_for = |zero_row: usize| {
            let rows_above = zero_row as f64 + REACH;
            let rows_below = (rows - 1 - zero_row) as f64 + REACH;
            (above * (1.0 / rows_above)).max(below * (1.0 / rows_below))
        };
        let mut zero_row = 0;
        for row in 1..rows {
            if unit_for(row) < unit_for(zero_row) {
                zero_row = row;
            }
        }
        let mut unit = unit_for(zero_row);
        if let Some(pitch) = shape.pitch
            && scale == Scale::Linear
        {
            unit = unit.max(shape.peak() * (0.7 / pitch.max(1.6)));
        }
        if unit.is_zero() {
            unit = Wide::ONE;
        }
        Self {
            zero_row,
            knee,
            unit,
            rows,
        }
    }

    /// A round factor that brings another curve into view on this axis, unless it shows well as it
    /// is.
    pub fn factor_for(&self, samples: &[Wide]) -> Option<Round> {
        let sizes = sizes(samples);
        let typical = *sizes.get(sizes.len() * 3 / 5)?;
        let room = self.zero_row.max(self.rows - 1 - self.zero_row) as f64 + REACH;
        let share = (warp(typical, self.knee) / self.unit).to_f64() / room;
        if (0.15..1.0).contains(&share) {
            return None;
        }
        let top = match self.knee {
            Some(knee) => knee * Wide::exp2(self.unit.to_f64() * room),
            None => self.unit * room,
        };
        Some(Round::at_least(top / typical * 0.4))
    }

    /// How many rows below the middle of the top row a height lies. Far off the screen it
    /// saturates.
    pub fn row(&self, y: Wide) -> f64 {
        let rise = (warp(y, self.knee) / self.unit).to_f64();
        self.zero_row as f64 - rise.clamp(-1e6, 1e6)
    }

    /// The heights to write. If they are measured from a `level`, they are offsets from it.
    pub fn labels(&self, level: Option<Wide>) -> Vec<Tick> {
        let mut ticks = match level {
            Some(_) => self.ticks(offset_label),
            None => self.ticks(|value| value.into_exact().unicode()),
        };
        let label = match level {
            Some(value) => format!(
                "≈{}",
                notation::estimate(Estimate { value, error: 1e-7 }, 4)
            ),
            None => "0".to_owned(),
        };
        ticks.push(Tick {
            position: self.zero_row,
            label,
        });
        ticks
    }

    /// Round heights other than 0, two rows apart or more if there is room.
    fn ticks(&self, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let widest = (self.rows as f64 / 6.0).max(1.9);
        for spacing in [widest, 1.0, 0.6] {
            let ticks = self.ticks_apart(spacing, &label);
            if !ticks.is_empty() {
                return ticks;
            }
        }
        Vec::new()
    }

    fn ticks_apart(&self, spacing: f64, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let mut ticks = Vec::new();
        for side in [1, -1] {
            for count in 1..=self.rows as i64 {
                let height = self.round_height(spacing, side, count);
                let row = self.row(height.y).round();
                if (0.0..self.rows as f64).contains(&row) && row as usize != self.zero_row {
                    ticks.push(Tick {
                        position: row as usize,
                        label: label(height.decimal),
                    });
                }
            }
        }
        ticks.dedup_by_key(|tick| tick.position);
        ticks
    }

    /// Counts round heights that are `spacing` rows apart or more, up from the axis if `side` is 1,
    /// and down if it is −1.
    fn round_height(&self, spacing: f64, side: i64, count: i64) -> RoundHeight {
        let Some(knee) = self.knee else {
            let round = Round::at_least(self.unit * spacing);
            return RoundHeight {
                y: round.to_wide() * (side * count) as f64,
                decimal: round.times(side * count),
            };
        };
        let decades = (self.unit.to_f64() * spacing * std::f64::consts::LOG10_2).ceil() as i64;
        let exponent = knee.log10().ceil() as i64 + (count - 1) * decades;
        RoundHeight {
            y: Wide::from(10.0).pow(exponent) * side as f64,
            decimal: Decimal {
                digits: side.into(),
                exponent,
            },
        }
    }
}
