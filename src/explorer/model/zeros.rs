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
    /// In ascending order, with all those in view.
    pub found: Arc<[Root]>,
    /// None is missing between this point, which is left of them all, and the view.
    pub from: Point,
    /// That of the member just right of it.
    pub sign: Sign,
}

/// Whether the view is so small a part of the line that its zeros are worth finding by themselves.
pub fn is_close_up(grid: &Grid, degree: usize) -> bool {
    degree > QUICK_DEGREE && grid.width() * 4.0 < grid.x(grid.columns / 2).to_wide().abs()
}

/// Points close by stand in for the zeros of a member that is only enclosed, unless the grid is too fine for that.
fn stand_ins(chain: &Chain, index: usize, grid: &Grid) -> Option<Arc<[Root]>> {
    let stand_in = |bracket: &Bracket| {
        let [lower, upper] =
            [&bracket.lower, &bracket.upper].map(|end| Real::from(end.to_rational()));
        let is_sharp = grid.place(&lower).column().is_none()
            || bracket.width().to_wide() * 64.0 < grid.round.to_wide();
        (is_sharp && grid.place(&lower) == grid.place(&upper)).then_some(Root {
            value: lower,
            multiplicity: 1,
        })
    };
    let mut zeros: Vec<Root> = chain
        .rough_zeros(index)?
        .iter()
        .map(stand_in)
        .collect::<Option<_>>()?;
    let multiplicity = chain
        .shape(index)
        .rounded(1)
        .terms()
        .next()
        .map_or(0, |(power, _)| power);
    zeros.extend((multiplicity > 0).then(|| Root {
        value: 0.into(),
        multiplicity,
    }));
    zeros.sort_by(|a, b| a.value.cmp(&b.value));
    Some(zeros.into())
}

impl Zeros {
    pub fn of(chain: &Chain, index: usize, grid: &Grid) -> Self {
        let (known, shape) = (
            chain
                .known_zeros(index)
                .or_else(|| stand_ins(chain, index, grid)),
            chain.shape(index),
        );
        if known.is_none() && is_close_up(grid, shape.degree()) {
            let [from, to] = [&grid.x(0) - &grid.step, grid.x(grid.columns)].map(Point::from);
            let found = roots_in(chain.body(index), &Interval::half_open(from.clone(), to)).into();
            return Self {
                found,
                sign: from.sign_beside(chain.body(index), Sign::Positive),
                from,
            };
        }
        let (found, from) = (
            known.unwrap_or_else(|| chain.zeros(index)),
            Point::NegativeInfinity,
        );
        Self {
            found,
            sign: from.sign_of(shape),
            from,
        }
    }
}
