//! The exact view, and its division into screen columns at round numbers.

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::algebra::{Point, Rational, Real, Wide};
use crate::notation::Decimal;

/// A stretch of the real line. It does not depend on the size of the screen.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub centre: Rational,
    pub width: Rational,
}

impl Default for View {
    fn default() -> Self {
        Self { centre: 0.into(), width: 4.into() }
    }
}

impl View {
    /// A view of about this width, centred on a short decimal that is as good as `x`.
    pub fn around(x: &Real, width: Wide) -> Self {
        let unit = Round::at_least(width * 1e-4).power_of_ten();
        let width = Real::from(crate::algebra::Dyadic::from(width).to_rational());
        Self { centre: &unit * &x.in_steps(&unit).into(), width: &unit * &width.in_steps(&unit).into() }
    }

    /// A view in which the stretch from `a` to `b` > a takes this share of the width.
    pub fn spanning(a: &Real, b: &Real, share: f64) -> Self {
        let gap = b.difference(a, 20);
        let start = Self::around(a, gap);
        Self::around(&(&start.centre + &start.width.over(2)).into(), gap * (1.0 / share))
    }

    pub fn ends(&self) -> [Rational; 2] {
        [&self.centre - &self.width.over(2), &self.centre + &self.width.over(2)]
    }
}

/// 1, 2, 2.5 or 5 times a power of ten.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Round {
    /// 10, 20, 25 or 50.
    pub digits: i64,
    pub exponent: i64,
}

impl Round {
    /// A number that is round but for floating-point error counts as round.
    pub fn at_least(x: Wide) -> Self {
        let log = x.log10() - 1e-6;
        let fitting = [10, 20, 25, 50].into_iter().find(|&digits| (digits as f64).log10() - 1.0 >= log - log.floor());
        let exponent = log.floor() as i64 - 1;
        fitting.map_or(Self { digits: 10, exponent: exponent + 1 }, |digits| Self { digits, exponent })
    }

    /// The next in the series 1, 2, 5, 10, …
    pub fn coarser(self) -> Self {
        match self.digits {
            10 => Self { digits: 20, ..self },
            50 => Self { digits: 10, exponent: self.exponent + 1 },
            _ => Self { digits: 50, ..self },
        }
    }

    pub fn finer(self) -> Self {
        match self.digits {
            10 => Self { digits: 50, exponent: self.exponent - 1 },
            50 => Self { digits: 20, ..self },
            _ => Self { digits: 10, ..self },
        }
    }

    pub fn times(self, n: impl Into<BigInt>) -> Decimal {
        Decimal { digits: n.into() * self.digits, exponent: self.exponent }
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
        if let Self::Column(column) = self { Some(column) } else { None }
    }
}

impl Grid {
    /// The finest grid of this many columns that covers the view.
    pub fn new(view: &View, columns: usize) -> Self {
        let columns = columns.max(1);
        let round = Round::at_least(view.width.to_wide() * (1.0 / columns as f64));
        Self::anchored(round, &view.centre.clone().into(), columns / 2, columns)
    }

    /// The grid with this step that has `x` in the given column.
    pub fn anchored(round: Round, x: &Real, column: usize, columns: usize) -> Self {
        let step = round.times(1).to_rational();
        Self { first: x.in_steps(&step) - column, round, step, columns }
    }

    /// The view that gives exactly this grid.
    pub fn view(&self) -> View {
        View { centre: self.x(self.columns / 2), width: self.step.times(self.columns as i64) }
    }

    pub fn shifted(&self, columns: impl Into<BigInt>) -> Self {
        Self { first: &self.first + columns.into(), ..self.clone() }
    }

    pub fn x(&self, column: usize) -> Rational {
        &self.step * &(&self.first + column).into()
    }

    pub fn width(&self) -> Wide {
        self.round.to_wide() * self.columns as f64
    }

    fn place_rational(&self, x: &Rational) -> Place {
        let offset = x.in_steps(&self.step) - &self.first;
        match offset.to_usize() {
            Some(column) if column < self.columns => Place::Column(column),
            _ if offset < BigInt::ZERO => Place::Before,
            _ => Place::After,
        }
    }

    /// This refines an irrational number as far as it must.
    pub fn place(&self, x: &Real) -> Place {
        x.step_function(|x| self.place_rational(x))
    }

    /// The place, if no refinement is needed to tell.
    pub fn known_place(&self, x: &Point) -> Option<Place> {
        match x {
            Point::NegativeInfinity => Some(Place::Before),
            Point::PositiveInfinity => Some(Place::After),
            Point::Finite(x) => match x.rational() {
                Some(x) => Some(self.place_rational(x)),
                None => {
                    let bounds = x.bounds();
                    Some(self.place_rational(bounds.start()))
                        .filter(|&place| place == self.place_rational(bounds.end()))
                }
            },
        }
    }

    /// The nearest grid of the same step that shows `x`: shifted a little if that will do, or else centred on it.
    pub fn showing(&self, x: &Real) -> Self {
        let (offset, columns) = (x.in_steps(&self.step) - &self.first, self.columns as i64);
        match offset.to_i64().filter(|offset| (-columns / 2..columns + columns / 2).contains(offset)) {
            Some(near) if (0..columns).contains(&near) => self.clone(),
            Some(near) => self.shifted(near - near.clamp(columns / 8, columns - 1 - columns / 8)),
            None => self.shifted(offset - columns / 2),
        }
    }

    /// The first multiple of the step that lies strictly beyond `x`, moved on by `more` steps.
    pub fn beyond(&self, x: &Real, direction: Direction, more: usize) -> Rational {
        let steps = x.step_function(|x| match direction {
            Direction::Right => x.whole_steps(&self.step) + 1 + more,
            Direction::Left => -(-x).whole_steps(&self.step) - 1 - more,
        });
        &self.step * &BigInt::into(steps)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Left,
    Right,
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
            let width = &testing::fraction(rng, 9).abs() * &Rational::decimal(1.into(), rng.i64(-1100..40));
            let view = View { centre: testing::fraction(rng, 9), width };
            let grid = Grid::new(&view, rng.usize(1..200));
            assert!(view.width <= grid.view().width && grid.view().width <= view.width.times(2));
            assert_eq!(Grid::new(&grid.view(), grid.columns), grid);
            let column = rng.usize(..grid.columns);
            assert_eq!(grid.place(&grid.x(column).into()), Place::Column(column));
        });
    }
}
