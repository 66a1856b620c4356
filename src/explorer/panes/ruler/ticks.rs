//! Round labels for the x axis.

use num_integer::Integer;

use crate::explorer::geometry::deep_number::{DeepNumber, offset_label};
use crate::explorer::geometry::grid::Grid;
use crate::explorer::jobs::worker::Job;
use crate::notation::Decimal;

/// Longer labels give way to offsets from one number.
const LONGEST_LABEL: usize = 10;

#[derive(Clone, PartialEq)]
pub struct FindTicks(pub Grid);

pub struct Tick {
    pub column: usize,
    pub label: String,
}

pub struct Ticks {
    pub ticks: Vec<Tick>,
    /// The number that the labels are offsets from, if they are.
    pub origin: Option<DeepNumber>,
    pub width: String,
}

impl Ticks {
    fn longest_label(&self) -> usize {
        let lengths = self.ticks.iter().map(|tick| tick.label.chars().count());
        lengths.max().unwrap_or(0)
    }
}

/// Whether a label is too long, not counting its exponent.
fn is_long(label: &str) -> bool {
    label.find('e').unwrap_or(label.len()) > LONGEST_LABEL
}

impl FindTicks {
    /// A tick at each multiple of `spacing`, which is in units of the step's last digit.
    fn at_multiples(&self, spacing: i64) -> Ticks {
        let grid = &self.0;
        let step = grid.round.digits;
        let exponent = grid.round.exponent;
        let start = &grid.first * step;
        let first = i64::try_from((-&start).mod_floor(&spacing.into())).unwrap_or(0);
        let offsets: Vec<i64> = (first..=step * (grid.columns as i64 - 1))
            .step_by(spacing as usize)
            .collect();
        let value = |offset: i64| Decimal {
            digits: &start + offset,
            exponent,
        };
        let plain = |offset: i64| value(offset).into_exact().unicode();
        let needs_origin = offsets
            .iter()
            .take(2)
            .any(|&offset| is_long(&plain(offset)));
        let middle = needs_origin.then(|| offsets[offsets.len() / 2]);
        let tick = |&offset: &i64| {
            let column = ((offset + step / 2) / step) as usize;
            let label = match middle {
                Some(middle) => offset_label(Decimal {
                    digits: (offset - middle).into(),
                    exponent,
                }),
                None => plain(offset),
            };
            Tick { column, label }
        };
        Ticks {
            ticks: offsets.iter().map(tick).collect(),
            origin: middle.map(|middle| DeepNumber::of_decimal(&value(middle), grid, false)),
            width: grid.round.times(grid.columns).into_exact().unicode(),
        }
    }
}

impl Job for FindTicks {
    type Output = Ticks;
    fn run(&self) -> Ticks {
        let step = self.0.round.digits;
        let least = step * (self.0.columns as i64 / 12).max(6);
        let spacings = (1..5).flat_map(|power| [1, 2, 5].map(|digit| digit * 10i64.pow(power)));
        for spacing in spacings.filter(|&spacing| spacing >= least) {
            let ticks = self.at_multiples(spacing);
            if ticks.longest_label() as i64 + 2 <= spacing / step {
                return ticks;
            }
        }
        self.at_multiples(100 * least)
    }

    fn is_light(&self) -> bool {
        self.0.is_short() && self.0.first.bits() < 64
    }
}
