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

impl FindTicks {
    /// A tick at each multiple of `spacing`, which is in units of the step's last digit.
    fn at_multiples(&self, spacing: i64) -> Ticks {
        let grid = &self.0;
        let (step, exponent, start) = (
            grid.round.digits,
            grid.round.exponent,
            &grid.first * grid.round.digits,
        );
        let first = i64::try_from((-&start).mod_floor(&spacing.into())).unwrap_or(0);
        let offsets: Vec<i64> = (first..=step * (grid.columns as i64 - 1))
            .step_by(spacing as usize)
            .collect();
        let value = |offset: i64| Decimal {
            digits: &start + offset,
            exponent,
        };
        let plain = |offset: i64| value(offset).into_exact().unicode();
        let is_long = |&offset: &i64| {
            plain(offset)
                .split('e')
                .next()
                .is_some_and(|digits| digits.len() > LONGEST_LABEL)
        };
        let middle = offsets
            .get(offsets.len() / 2)
            .filter(|_| offsets.iter().take(2).any(is_long));
        let tick = |&offset: &i64| Tick {
            column: ((offset + step / 2) / step) as usize,
            label: middle.map_or_else(
                || plain(offset),
                |middle| {
                    offset_label(Decimal {
                        digits: (offset - middle).into(),
                        exponent,
                    })
                },
            ),
        };
        Ticks {
            ticks: offsets.iter().map(tick).collect(),
            origin: middle.map(|&middle| DeepNumber::of_decimal(&value(middle), grid, false)),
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
        let roomy = |spacing: i64| {
            let ticks = self.at_multiples(spacing);
            let longest = ticks
                .ticks
                .iter()
                .map(|tick| tick.label.chars().count())
                .max()
                .unwrap_or(0);
            (longest as i64 + 2 <= spacing / step).then_some(ticks)
        };
        spacings
            .filter(|&spacing| spacing >= least)
            .find_map(roomy)
            .unwrap_or_else(|| self.at_multiples(100 * least))
    }

    fn is_light(&self) -> bool {
        self.0.is_short() && self.0.first.bits() < 64
    }
}
