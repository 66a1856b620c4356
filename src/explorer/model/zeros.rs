//! A member's zeros, as far as one view needs them.

use std::sync::Arc;

use crate::chain::Chain;
use crate::evaluate::Coefficients;
use crate::explorer::geometry::grid::Grid;
use crate::number::Sign;
use crate::real::{Bracket, Interval, Point, Real};
use crate::roots::{Root, roots_in};

/// Up to this degree, finding all the zeros once is quicker than finding some for each view.
const QUICK_DEGREE: usize = 300;

pub struct Zeros {
    /// The zeros are in ascending order, and include all those in view.
    pub found: Arc<[Root]>,
    /// No zero is missing between this point, which is left of them all, and the view.
    pub from: Point,
    /// The sign of the member just right of `from`.
    pub sign: Sign,
}

/// Whether the view is so small a part of the line that its zeros are worth finding by themselves.
pub fn is_close_up(grid: &Grid, degree: usize) -> bool {
    degree > QUICK_DEGREE && grid.width() * 4.0 < grid.x(grid.columns / 2).to_wide().abs()
}

/// Points close by stand in for the zeros of a member that is only enclosed, unless the grid is too
/// fine for that.
fn stand_ins(chain: &Chain, index: usize, grid: &Grid) -> Option<Arc<[Root]>> {
    let mut zeros = Vec::new();
    for bracket in chain.rough_zeros(index)? {
        zeros.push(stand_in(bracket, grid)?);
    }
    let rounded = chain.shape(index).rounded(1);
    let lowest_power = rounded.terms().next().map_or(0, |(power, _)| power);
    if lowest_power > 0 {
        zeros.push(Root {
            value: 0.into(),
            multiplicity: lowest_power,
        });
    }
    zeros.sort_by(|a, b| a.value.cmp(&b.value));
    Some(zeros.into())
}

/// The lower end of a bracket, if the grid cannot tell it from the zero inside.
fn stand_in(bracket: &Bracket, grid: &Grid) -> Option<Root> {
    let lower = Real::from(bracket.lower.to_rational());
    let upper = Real::from(bracket.upper.to_rational());
    let place = grid.place(&lower);
    let is_sharp =
        place.column().is_none() || bracket.width().to_wide() * 64.0 < grid.round.to_wide();
    if !is_sharp || place != grid.place(&upper) {
        return None;
    }
    Some(Root {
        value: lower,
        multiplicity: 1,
    })
}

impl Zeros {
    pub fn of(chain: &Chain, index: usize, grid: &Grid) -> Self {
        let known = chain
            .known_zeros(index)
            .or_else(|| stand_ins(chain, index, grid));
        let shape = chain.shape(index);
        let found = match known {
            Some(known) => known,
            None if is_close_up(grid, shape.degree()) => return Self::in_view(chain, index, grid),
            None => chain.zeros(index),
        };
        let from = Point::NegativeInfinity;
        let sign = from.sign_of(shape);
        Self { found, from, sign }
    }

    fn in_view(chain: &Chain, index: usize, grid: &Grid) -> Self {
        let member = chain.body(index);
        let from = Point::from(&grid.x(0) - &grid.step);
        let to = Point::from(grid.x(grid.columns));
        let found = roots_in(member, &Interval::half_open(from.clone(), to)).into();
        let sign = from.sign_beside(member, Sign::Positive);
        Self { found, from, sign }
    }
}
