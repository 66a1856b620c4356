//! Round labels for both axes, and numbers that stay readable when their first hundred digits never change.

use num_bigint::BigInt;
use num_integer::Integer;

use crate::algebra::{Point, Rational, Sign, Wide};
use crate::explorer::grid::{Grid, Round};
use crate::explorer::scene::Scale;
use crate::notation::{self, Decimal, Style};

/// Longer tick labels give way to offsets from one number.
const LONGEST_LABEL: usize = 8;

/// A number split at the first digit that changes across the view.
#[derive(Clone, Default)]
pub struct DeepNumber {
    pub shared: String,
    pub differing: String,
    /// The exponent, if there is one.
    pub tail: String,
    pub is_rounded: bool,
}

impl DeepNumber {
    fn of_decimal(decimal: &Decimal, grid: &Grid, is_rounded: bool) -> Self {
        let short = Some(decimal.clone().into_exact()).filter(|short| !is_rounded && short.digits.bits() < 20);
        let decimal = short.as_ref().unwrap_or(decimal);
        let text = decimal.unicode();
        let (digits, tail) = text.split_at(text.find('e').unwrap_or(text.len()));
        let differing = (grid.width().log10().ceil() as i64 + 1 - decimal.exponent).max(0) as usize;
        // In a short number there is nothing to pick out.
        let cut = if digits.len() > differing + 5 { digits.len() - differing } else { digits.len() };
        Self {
            shared: digits[..cut].to_owned(),
            differing: digits[cut..].to_owned(),
            tail: tail.to_owned(),
            is_rounded,
        }
    }

    /// Exactly if it is rational and no longer than the view calls for, or else rounded to a fraction of a column.
    pub fn new(x: &Point, grid: &Grid) -> Self {
        let whole = |text| Self { shared: text, ..Self::default() };
        let Some(real) = x.finite() else { return whole(notation::point(x, Style::Decimal)) };
        if let Some(exact) = real.rational() {
            match Decimal::exactly(exact) {
                Some(decimal) if exact.bits() < 64 || decimal.exponent >= grid.round.exponent - 4 => {
                    return Self::of_decimal(&decimal, grid, false);
                }
                None if exact.bits() < 40 => return whole(notation::rational(exact, Style::Fraction)),
                _ => {}
            }
        }
        let exponent = (grid.round.exponent - 1).min(Decimal::of(real, 7).exponent);
        Self::of_decimal(
            &Decimal { digits: real.in_steps(&Rational::decimal(1.into(), exponent)), exponent },
            grid,
            true,
        )
    }
}

pub struct Tick {
    /// A column or a row.
    pub position: usize,
    pub label: String,
}

pub struct XAxis {
    pub ticks: Vec<Tick>,
    /// The number that the labels are offsets from, if they are.
    pub origin: Option<DeepNumber>,
    pub width: String,
}

pub fn offset_label(offset: Decimal) -> String {
    let plus = if offset.digits > BigInt::ZERO { "+" } else { "" };
    format!("{plus}{}", offset.into_exact().unicode())
}

impl XAxis {
    pub fn new(grid: &Grid) -> Self {
        let is_round = |spacing: &usize| {
            [1, 2, 5].contains(&Decimal::without_zeros(grid.round.times(*spacing)).digits.try_into().unwrap_or(0))
        };
        let multiples = |spacing: usize| {
            let first = usize::try_from((-&grid.first).mod_floor(&spacing.into())).unwrap_or(0);
            (first..grid.columns).step_by(spacing)
        };
        let plain = |column: usize| grid.round.times(&grid.first + column).into_exact().unicode();
        let longest = |ticks: &[Tick]| ticks.iter().map(|tick| tick.label.chars().count()).max().unwrap_or(0);
        let is_deep = multiples(10)
            .take(2)
            .any(|column| plain(column).split('e').next().is_some_and(|digits| digits.len() > LONGEST_LABEL + 2));
        let mut axis =
            Self { ticks: Vec::new(), origin: None, width: grid.round.times(grid.columns).into_exact().unicode() };
        for spacing in [4, 5, 8, 10, 20, 25, 40].into_iter().filter(is_round) {
            let middle = multiples(spacing).min_by_key(|column| column.abs_diff(grid.columns / 2)).filter(|_| is_deep);
            let label = |column: usize| match middle {
                Some(middle) => offset_label(grid.round.times(column as i64 - middle as i64)),
                None => plain(column),
            };
            axis.ticks = multiples(spacing).map(|position| Tick { position, label: label(position) }).collect();
            axis.origin =
                middle.map(|middle| DeepNumber::of_decimal(&grid.round.times(&grid.first + middle), grid, false));
            if longest(&axis.ticks) + if is_deep { 1 } else { 3 } <= spacing && axis.ticks.len() <= 12 {
                break;
            }
        }
        axis
    }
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

impl YAxis {
    /// Fits the turning points. If they and the roots crowd into a small `spread` of the width, it fits the curve
    /// around them too.
    pub fn new(samples: &[Wide], turns: &[Wide], spread: f64, scale: Scale, rows: usize) -> Self {
        let mut sizes: Vec<Wide> = samples.iter().map(|y| y.abs()).filter(|y| !y.is_zero()).collect();
        sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
        let quantile = |share: f64| sizes.get((sizes.len() as f64 * share) as usize).copied().unwrap_or(Wide::ONE);
        let peak = largest(turns.iter().map(|y| y.abs()));
        let crosses = samples.iter().chain(turns).any(|y| y.sign() != samples[0].sign());
        let surroundings = if spread < 0.12 || peak.is_zero() { quantile(0.35) } else { Wide::ZERO };
        let ceiling = match scale {
            _ if turns.is_empty() => quantile(if crosses { 0.75 } else { 0.999 }),
            Scale::Linear => (peak * if crosses { 1.5 } else { 5.0 }).max(surroundings),
            Scale::Log => (peak * 10.0).max(surroundings),
        };
        let knee = (scale == Scale::Log).then(|| {
            let lowest = turns.iter().map(|y| y.abs()).fold(ceiling, Wide::min).max(quantile(0.0));
            let lowest = if turns.is_empty() { quantile(0.05) } else { lowest };
            lowest * Wide::exp2(-((ceiling / lowest).log2() / 3.0).max(5.0))
        });
        let mut axis = Self { zero_row: 0, knee, unit: Wide::ONE, rows };
        let extent = |side: f64| axis.warp(largest(samples.iter().chain(turns).map(|&y| y * side)).min(ceiling));
        let (above, below) = (extent(1.0), extent(-1.0));
        // A dot's centre reaches 3/8 of a row from the middle of the first or last row.
        let unit =
            |row: usize| (above * (1.0 / (row as f64 + 0.37))).max(below * (1.0 / ((rows - 1 - row) as f64 + 0.37)));
        axis.zero_row = (0..rows).reduce(|best, row| if unit(row) < unit(best) { row } else { best }).unwrap_or(0);
        axis.unit = Some(unit(axis.zero_row)).filter(|unit| !unit.is_zero()).unwrap_or(Wide::ONE);
        axis
    }

    /// A round factor that brings another curve into view on this axis, unless it shows well as it is.
    pub fn factor_for(&self, samples: &[Wide]) -> Option<Round> {
        let mut sizes: Vec<Wide> = samples.iter().map(|y| y.abs()).filter(|y| !y.is_zero()).collect();
        sizes.sort_by(|a, b| a.log2().total_cmp(&b.log2()));
        let typical = *sizes.get(sizes.len() * 3 / 5)?;
        let room = self.zero_row.max(self.rows - 1 - self.zero_row) as f64 + 0.37;
        let share = (self.warp(typical) / self.unit).to_f64() / room;
        let top = self.knee.map_or(self.unit * room, |knee| knee * Wide::exp2(self.unit.to_f64() * room));
        (!(0.15..1.0).contains(&share)).then(|| Round::at_least(top / typical * 0.4))
    }

    fn warp(&self, y: Wide) -> Wide {
        let Some(knee) = self.knee else { return y };
        Wide::from((Wide::ONE + y.abs() / knee).log2()) * if y.sign() == Sign::Negative { -1.0 } else { 1.0 }
    }

    /// How many rows below the middle of the top row a height lies. Far off the screen it saturates.
    pub fn row(&self, y: Wide) -> f64 {
        self.zero_row as f64 - (self.warp(y) / self.unit).to_f64().clamp(-1e6, 1e6)
    }

    /// Round heights, two rows apart or more if there is room. 0 is left to the caller.
    pub fn ticks(&self, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let spacings = [(self.rows as f64 / 6.0).max(1.9), 1.0, 0.6].into_iter();
        spacings.map(|spacing| self.ticks_apart(spacing, &label)).find(|ticks| !ticks.is_empty()).unwrap_or_default()
    }

    fn ticks_apart(&self, spacing: f64, label: impl Fn(Decimal) -> String) -> Vec<Tick> {
        let side = |side: i64| -> Vec<(Wide, Decimal)> {
            let multiples = 1..=self.rows as i64;
            let Some(knee) = self.knee else {
                let round = Round::at_least(self.unit * spacing);
                return multiples.map(|k| (round.to_wide() * (side * k) as f64, round.times(side * k))).collect();
            };
            let decades = (self.unit.to_f64() * spacing * std::f64::consts::LOG10_2).ceil() as i64;
            let power =
                |exponent| (Wide::from(10.0).pow(exponent) * side as f64, Decimal { digits: side.into(), exponent });
            multiples.map(|k| power(knee.log10().ceil() as i64 + k * decades)).collect()
        };
        let tick = |(y, value): (Wide, Decimal)| {
            let row = self.row(y).round();
            (0.0..self.rows as f64).contains(&row).then(|| Tick { position: row as usize, label: label(value) })
        };
        let mut ticks: Vec<Tick> = [1, -1].into_iter().flat_map(side).filter_map(tick).collect();
        ticks.dedup_by_key(|tick| tick.position);
        ticks
    }
}
