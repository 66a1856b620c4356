//! The exact view, and its division into screen columns at round numbers.

use std::ops::RangeInclusive;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::notation::Decimal;
use crate::number::{Dyadic, Rational, Sign, Wide};
use crate::polynomial::Constant;
use crate::real::{Point, Real};

/// Whether a few operations on this number take less time than starting a thread.
pub fn is_short(x: &Rational) -> bool {
    x.bits() < 8000
}

pub fn is_short_point(x: &Point) -> bool {
    x.finite()
        .is_none_or(|x| x.rational().is_some_and(is_short))
}

/// A stretch of the real line. It does not depend on the size of the screen.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub centre: Rational,
    pub width: Rational,
}

impl Default for View {
    fn default() -> Self {
        Self {
            centre: 0.into(),
            width: 4.into(),
        }
    }
}

impl View {
    /// The view between ends that need not be rational. It is right to far within a column.
    pub fn between_constants(from: &Constant, to: &Constant) -> Option<Self> {
        let width = (to - from).to_wide();
        if width.sign() != Sign::Positive {
            return None;
        }
        let near = |x: &Constant| match x.rational() {
            Some(x) => x.clone(),
            None => {
                let bits = (x.to_wide().exponent - width.exponent).max(0) as u64 + 20;
                x.approximation(bits).to_rational()
            }
        };
        Self::between(&near(from), &near(to))
    }

    /// There is no such view unless `from` is the lower end.
    pub fn between(from: &Rational, to: &Rational) -> Option<Self> {
        (from < to).then(|| Self {
            centre: from.midpoint(to),
            width: to - from,
        })
    }

    /// A view of about this width, centred on a short decimal that is as good as `x`.
    pub fn around(x: &Real, width: Wide) -> Self {
        let unit = Round::at_least(width * 1e-4).power_of_ten();
        let width = Real::from(Dyadic::from(width).to_rational());
        Self {
            centre: &unit * &x.in_steps(&unit).into(),
            width: &unit * &width.in_steps(&unit).into(),
        }
    }

    /// A view in which the stretch from `a` to `b` > a takes this share of the width.
    pub fn spanning(a: &Real, b: &Real, share: f64) -> Self {
        let gap = b.difference(a, 20);
        let start = Self::around(a, gap);
        let centre = &start.centre + &start.width.over(2);
        Self::around(&centre.into(), gap * (1.0 / share))
    }

    pub fn ends(&self) -> [Rational; 2] {
        [
            &self.centre - &self.width.over(2),
            &self.centre + &self.width.over(2),
        ]
    }
}

/// Two digits times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Round {
    pub digits: i64,
    pub exponent: i64,
}

/// The widths that a column may have. None is over 4/3 of the one before, so a view wastes little
/// of the screen.
const COLUMN_WIDTHS: [i64; 10] = [10, 12, 15, 20, 25, 30, 40, 50, 60, 80];

impl Round {
    /// Rounds up to 1, 2, 2.5 or 5 times a power of ten.
    pub fn at_least(x: Wide) -> Self {
        Self::among(&[10, 20, 25, 50], x)
    }

    /// A number that is round but for floating-point error counts as round.
    fn among(choices: &[i64], x: Wide) -> Self {
        let log = x.log10() - 1e-6;
        let fitting = choices
            .iter()
            .find(|&&digits| (digits as f64).log10() - 1.0 >= log - log.floor());
        let exponent = log.floor() as i64 - 1;
        match fitting {
            Some(&digits) => Self { digits, exponent },
            None => Self {
                digits: 10,
                exponent: exponent + 1,
            },
        }
    }

    /// The width of a column that is about half of this one, or about twice.
    pub fn zoomed(self, zoom: Zoom) -> Self {
        match zoom {
            Zoom::In => self.moved(-3),
            Zoom::Out => self.moved(3),
        }
    }

    fn moved(self, places: i64) -> Self {
        let index = COLUMN_WIDTHS.partition_point(|&digits| digits < self.digits) as i64 + places;
        Self {
            digits: COLUMN_WIDTHS[index.rem_euclid(10) as usize],
            exponent: self.exponent + index.div_euclid(10),
        }
    }

    pub fn times(self, n: impl Into<BigInt>) -> Decimal {
        Decimal {
            digits: n.into() * self.digits,
            exponent: self.exponent,
        }
    }

    pub fn to_wide(self) -> Wide {
        Wide::from(10.0).pow(self.exponent) * self.digits as f64
    }

    fn power_of_ten(self) -> Rational {
        Rational::decimal(1.into(), self.exponent + 1)
    }
}

/// Column j stands for (first + j) · step, and covers half a step to each side.
#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub first: BigInt,
    pub round: Round,
    pub step: Rational,
    pub columns: usize,
}

/// Where a point falls on a [`Grid`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Before,
    Column(usize),
    After,
}

impl Place {
    pub fn column(self) -> Option<usize> {
        if let Self::Column(column) = self {
            Some(column)
        } else {
            None
        }
    }
}

impl Grid {
    /// The finest grid of this many columns that covers the view.
    pub fn new(view: &View, columns: usize) -> Self {
        let columns = columns.max(1);
        let round = Round::among(
            &COLUMN_WIDTHS,
            view.width.to_wide() * (1.0 / columns as f64),
        );
        Self::anchored(round, &view.centre.clone().into(), columns / 2, columns)
    }

    /// The grid with this step that has `x` in the given column.
    pub fn anchored(round: Round, x: &Real, column: usize, columns: usize) -> Self {
        let step = round.times(1).to_rational();
        Self {
            first: x.in_steps(&step) - column,
            round,
            step,
            columns,
        }
    }

    /// The view that gives exactly this grid.
    pub fn view(&self) -> View {
        View {
            centre: self.x(self.columns / 2),
            width: self.step.times(self.columns as i64),
        }
    }

    /// The grid with the next wider columns, around the same middle.
    pub fn widened(&self) -> Self {
        Self::anchored(
            self.round.moved(1),
            &self.x(self.columns / 2).into(),
            self.columns / 2,
            self.columns,
        )
    }

    pub fn shifted(&self, columns: impl Into<BigInt>) -> Self {
        Self {
            first: &self.first + columns.into(),
            ..self.clone()
        }
    }

    pub fn x(&self, column: usize) -> Rational {
        &self.step * &(&self.first + column).into()
    }

    pub fn width(&self) -> Wide {
        self.round.to_wide() * self.columns as f64
    }

    fn place_rational(&self, x: &Rational) -> Place {
        self.place_of(x.in_steps(&self.step))
    }

    fn place_of(&self, steps: BigInt) -> Place {
        let offset = steps - &self.first;
        match offset.to_usize() {
            Some(column) if column < self.columns => Place::Column(column),
            _ if offset < BigInt::ZERO => Place::Before,
            _ => Place::After,
        }
    }

    /// This refines an irrational number as far as it must.
    pub fn place(&self, x: &Real) -> Place {
        if let Some(steps) = x.in_few_steps(&self.step) {
            self.place_of(steps.into())
        } else if let Some(side) = self.far_side(x) {
            side
        } else {
            x.step_function(|x| self.place_rational(x))
        }
    }

    /// In a deep view, floats still show that most numbers are far outside. All of them are within
    /// 8u.
    fn far_side(&self, x: &Real) -> Option<Place> {
        let start = self.step.to_wide() * Wide::from_integer(&self.first);
        let [a, b] = x.rough_ends();
        let is_beyond = |a: Wide, b: Wide| a - b > (a.abs() + b.abs()) * 1e-14 + self.width() * 2.0;
        if is_beyond(start, a.max(b)) {
            Some(Place::Before)
        } else if is_beyond(a.min(b), start) {
            Some(Place::After)
        } else {
            None
        }
    }

    pub fn place_point(&self, x: &Point) -> Place {
        match x {
            Point::NegativeInfinity => Place::Before,
            Point::Finite(x) => self.place(x),
            Point::PositiveInfinity => Place::After,
        }
    }

    /// The columns from one place to a later one, if any are in view.
    pub fn columns_between(&self, low: Place, high: Place) -> Option<RangeInclusive<usize>> {
        if low == Place::After || high == Place::Before {
            return None;
        }
        let first = low.column().unwrap_or(0);
        let last = high.column().unwrap_or(self.columns - 1);
        Some(first..=last)
    }

    pub fn is_short(&self) -> bool {
        is_short(&self.step) && self.first.bits() < 8000
    }

    /// The distance that a key moves by: a rounder number than the step, and less than twice it.
    fn stride(&self) -> Rational {
        Round::at_least(self.round.to_wide()).times(1).to_rational()
    }

    /// A multiple of the stride that is in view, in or beside this column.
    pub fn stop(&self, column: usize) -> Rational {
        let x = self.x(column);
        let stride = self.stride();
        let nearest = &stride * &x.in_steps(&stride).into();
        match self.place_rational(&nearest) {
            Place::Before => &nearest + &stride,
            Place::Column(_) => nearest,
            Place::After => &nearest - &stride,
        }
    }

    /// The nearest grid of the same step that shows `x`. It is shifted a little if that will do, or
    /// else centred on `x`.
    pub fn showing(&self, x: &Real) -> Self {
        let offset = x.in_steps(&self.step) - &self.first;
        let columns = self.columns as i64;
        let nearby = -columns / 2..columns + columns / 2;
        let margin = columns / 8;
        match offset.to_i64() {
            Some(column) if (0..columns).contains(&column) => self.clone(),
            Some(column) if nearby.contains(&column) => {
                self.shifted(column - column.clamp(margin, columns - 1 - margin))
            }
            _ => self.shifted(offset - columns / 2),
        }
    }

    /// The first multiple of the stride that lies strictly beyond `x`, moved on by `more` strides.
    pub fn beyond(&self, x: &Real, direction: Direction, more: usize) -> Rational {
        let stride = self.stride();
        let steps = x.step_function(|x| match direction {
            Direction::Right => x.whole_steps(&stride) + 1 + more,
            Direction::Left => -(-x).whole_steps(&stride) - 1 - more,
        });
        &stride * &BigInt::into(steps)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Zoom {
    In,
    Out,
}

impl Direction {
    pub fn reversed(self) -> Self {
        self.choose(Self::Right, Self::Left)
    }

    pub fn choose<T>(self, left: T, right: T) -> T {
        if self == Self::Left { left } else { right }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{self, for_seeds};

    #[test]
    fn a_grid_covers_its_view_and_is_its_own_fixed_point() {
        for_seeds(300, |rng| {
            let width =
                &testing::fraction(rng, 9).abs() * &Rational::decimal(1.into(), rng.i64(-1100..40));
            let view = View {
                centre: testing::fraction(rng, 9),
                width,
            };
            let grid = Grid::new(&view, rng.usize(1..200));
            assert!(
                view.width <= grid.view().width && grid.view().width <= view.width.times(4).over(3)
            );
            assert_eq!(grid.round.zoomed(Zoom::In).zoomed(Zoom::Out), grid.round);
            assert_eq!(Grid::new(&grid.view(), grid.columns), grid);
            let column = rng.usize(..grid.columns);
            assert_eq!(grid.place(&grid.x(column).into()), Place::Column(column));
            let x = &view.centre
                + &(&testing::fraction(rng, 9) * &Rational::decimal(1.into(), rng.i64(-30..3)));
            assert_eq!(grid.place(&x.clone().into()), grid.place_rational(&x));
        });
    }
}
