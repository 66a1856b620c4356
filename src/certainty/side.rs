//! The two sides of 0, on each of which the weight is a polynomial.

use num_traits::Signed;

use crate::number::Sign;
use crate::polynomial::{Constant, RealPoly};
use crate::real::{End, Interval, Point, Real};
use crate::roots::{Root, roots_in};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Negative,
    Positive,
}

impl Side {
    /// The sides ascend.
    pub const BOTH: [Self; 2] = [Self::Negative, Self::Positive];

    /// Returns the side that `x` is on, or `None` for 0.
    pub fn of(x: &Real) -> Option<Self> {
        match x.sign() {
            Sign::Negative => Some(Self::Negative),
            Sign::Zero => None,
            Sign::Positive => Some(Self::Positive),
        }
    }

    /// Returns the polynomial that equals Σ|aₖ||x|ᵏ on this side.
    pub(super) fn weight(self, p: &RealPoly) -> RealPoly {
        let above_zero: RealPoly = match p.integers() {
            Some(integers) => integers.map(Signed::abs).into(),
            None => p.constants().map(Constant::abs).into(),
        };
        match self {
            Self::Negative => above_zero.mirrored(),
            Self::Positive => above_zero,
        }
    }

    /// Returns the part of the line from `start` away from 0, up to `end` or without end. Both ends
    /// are left out.
    pub(super) fn outwards(self, start: &Real, end: Option<&Real>) -> Interval {
        let start = Point::from(start.clone());
        let end = end.cloned().map(Point::from);
        match self {
            Self::Negative => open(end.unwrap_or(Point::NegativeInfinity), start),
            Self::Positive => open(start, end.unwrap_or(Point::PositiveInfinity)),
        }
    }

    /// Returns the part of an interval that is on this side, unless that is empty.
    pub(super) fn part_of(self, interval: &Interval) -> Option<Interval> {
        let part = interval.meet(&self.outwards(&0.into(), None));
        (!part.is_empty()).then_some(part)
    }

    /// Returns the roots that are on this side and in the interval, ascending. The zero polynomial
    /// has none.
    pub(super) fn roots(self, p: &RealPoly, interval: &Interval) -> Vec<Root> {
        match self.part_of(interval) {
            // Reversing twice drops the root at 0, which over constants would call for a dear gcd.
            Some(part) if !p.is_zero() => roots_in(&p.reversed().reversed(), &part),
            _ => Vec::new(),
        }
    }
}

/// Returns the open interval between two ascending points.
pub(super) fn open(lower: Point, upper: Point) -> Interval {
    Interval {
        lower: End::Open(lower),
        upper: End::Open(upper),
    }
}
