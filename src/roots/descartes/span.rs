//! The part of the line that a search must cover. It may find roots beyond it too.

use crate::evaluate::{Argument, Window};
use crate::number::{Dyadic, Sign};
use crate::real::{Interval, Real};

/// A missing end is infinite.
#[derive(Clone, Default)]
pub struct Span {
    pub lower: Option<Dyadic>,
    pub upper: Option<Dyadic>,
}

impl Span {
    /// Returns a little more than the interval, on both sides.
    pub fn around(interval: &Interval) -> Self {
        let [a, b] = interval.ends().map(|end| end.point().finite());
        let width = a
            .zip(b)
            .map(|(a, b)| b.difference(a, 4))
            .filter(|width| !width.is_zero());
        let moved = |x: &Real, side: i8| {
            let size = x.approximation(4).magnitude();
            let unit = width.map_or(size - 24, |width| (width.exponent - 6).min(size - 6));
            &x.approximation((size - unit) as u64 + 2).floor_to(unit)
                + &Dyadic::new((2 * side).into(), unit)
        };
        Self {
            lower: a.map(|x| moved(x, -1)),
            upper: b.map(|x| moved(x, 1)),
        }
    }

    pub fn mirrored(&self) -> Self {
        Self {
            lower: self.upper.as_ref().map(|x| -x),
            upper: self.lower.as_ref().map(|x| -x),
        }
    }

    /// Returns the part above 0, where a missing lower end is 0.
    pub fn positive(&self) -> Option<Self> {
        let is_positive = |x: &Dyadic| x.sign() == Sign::Positive;
        let lower = self.lower.clone().filter(is_positive);
        self.upper.as_ref().is_none_or(is_positive).then(|| Self {
            lower,
            upper: self.upper.clone(),
        })
    }

    /// Returns the least span that holds two spans above 0.
    pub fn joined(self, other: Self) -> Self {
        Self {
            lower: self.lower.min(other.lower),
            upper: self.upper.zip(other.upper).map(|(a, b)| a.max(b)),
        }
    }

    /// Returns the squares of a span above 0.
    pub fn squared(&self) -> Self {
        Self {
            lower: self.lower.as_ref().map(|x| x * x),
            upper: self.upper.as_ref().map(|x| x * x),
        }
    }

    /// Returns the reciprocals of a span above 0, rounded outwards.
    pub fn inverted(&self) -> Self {
        let moved =
            |x: &Dyadic, side: i64| Dyadic::new(((1 << 20) + side).into(), -20).divided(x, 24);
        Self {
            lower: self.upper.as_ref().map(|x| moved(x, -1)),
            upper: self.lower.as_ref().map(|x| moved(x, 1)),
        }
    }

    pub fn meets(&self, lower: &Dyadic, upper: &Dyadic) -> bool {
        self.lower.as_ref().is_none_or(|own| own <= upper)
            && self.upper.as_ref().is_none_or(|own| lower <= own)
    }

    pub fn holds(&self, lower: &Dyadic, upper: &Dyadic) -> bool {
        self.lower.as_ref().is_none_or(|own| own <= lower)
            && self.upper.as_ref().is_none_or(|own| upper <= own)
    }

    /// Returns one window that covers it, if it is short beside its distance from 0.
    pub fn window(&self) -> Option<Window> {
        let (lower, upper) = self.lower.as_ref().zip(self.upper.as_ref())?;
        let log_width = (upper - lower).magnitude();
        let lower = [log_width - 1, log_width - 4]
            .into_iter()
            .map(|unit| lower.floor_to(unit))
            .chain([lower.clone()])
            .find(|start| (upper - start).magnitude() <= log_width)?;
        (lower.sign() == Sign::Positive && lower.magnitude() > log_width + 2)
            .then_some(Window { lower, log_width })
    }
}
