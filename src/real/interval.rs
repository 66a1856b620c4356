//! Points of the extended real line, and intervals between them.

use num_rational::BigRational;

use super::Real;
use crate::evaluate::{Coefficients, Evaluator};
use crate::number::{Rational, Sign};
use crate::polynomial::RealPoly;

/// `Point` is a real number or one of the two infinities.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Point {
    /// This is −∞.
    NegativeInfinity,
    /// This is a real number.
    Finite(Real),
    /// This is +∞.
    PositiveInfinity,
}

impl Point {
    pub(crate) fn finite(&self) -> Option<&Real> {
        match self {
            Self::Finite(x) => Some(x),
            _ => None,
        }
    }

    #[cfg(feature = "app")]
    pub(crate) fn rational(&self) -> Option<&Rational> {
        self.finite()?.rational()
    }

    /// Returns the sign of `p` here. At ±∞ the leading term gives it.
    pub(crate) fn sign_of(&self, p: &impl Coefficients) -> Sign {
        match self {
            Self::NegativeInfinity => p.leading_sign() * Sign::Negative.pow(p.degree()),
            Self::Finite(x) => Evaluator::default().sign(p, x),
            Self::PositiveInfinity => p.leading_sign(),
        }
    }

    /// Returns the sign of a non-zero `p` just to one side: that of its first derivative that is
    /// not 0 here.
    pub(crate) fn sign_beside(&self, p: &RealPoly, side: Sign) -> Sign {
        let mut sign = self.sign_of(p);
        let mut order = 0;
        let mut derivative = None::<RealPoly>;
        while sign.is_zero() {
            let next = derivative.as_ref().unwrap_or(p).derivative();
            sign = self.sign_of(&next);
            order += 1;
            derivative = Some(next);
        }
        sign * side.pow(order)
    }
}

impl From<Real> for Point {
    fn from(x: Real) -> Self {
        Self::Finite(x)
    }
}

impl From<Rational> for Point {
    fn from(x: Rational) -> Self {
        Self::Finite(x.into())
    }
}

impl From<BigRational> for Point {
    fn from(x: BigRational) -> Self {
        Self::Finite(x.into())
    }
}

impl From<i64> for Point {
    fn from(x: i64) -> Self {
        Self::Finite(x.into())
    }
}

/// `End` is one end of an [`Interval`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum End {
    /// The point is left out.
    Open(Point),
    /// The point belongs to the interval, if it is finite.
    Closed(Point),
}

impl End {
    pub(crate) fn point(&self) -> &Point {
        match self {
            Self::Open(point) | Self::Closed(point) => point,
        }
    }

    pub(crate) fn is_closed(&self) -> bool {
        matches!(self, Self::Closed(Point::Finite(_)))
    }
}

/// `Interval` is an open, closed or half-open interval. It parses from text such as `(0, 1/3]` or
/// `[-2, inf)`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    pub(crate) lower: End,
    pub(crate) upper: End,
}

impl Interval {
    /// Returns the interval between two ends, or `None` if the lower lies above the upper.
    pub fn new(lower: End, upper: End) -> Option<Self> {
        (lower.point() <= upper.point()).then_some(Self { lower, upper })
    }

    /// Returns (−∞, ∞).
    pub fn whole_line() -> Self {
        Self::half_open(Point::NegativeInfinity, Point::PositiveInfinity)
    }

    /// Returns the lower end and the upper.
    pub fn ends(&self) -> [&End; 2] {
        [&self.lower, &self.upper]
    }

    /// Returns the points that are in both. If there are none, it is an open interval with equal
    /// ends.
    pub(crate) fn meet(&self, other: &Self) -> Self {
        let inner = |a: &End, b: &End, wanted| match a.point().cmp(b.point()) {
            std::cmp::Ordering::Equal if !a.is_closed() => a.clone(),
            order if order == wanted => a.clone(),
            _ => b.clone(),
        };
        let lower = inner(&self.lower, &other.lower, std::cmp::Ordering::Greater);
        let empty = Self {
            lower: End::Open(lower.point().clone()),
            upper: End::Open(lower.point().clone()),
        };
        let upper = inner(&self.upper, &other.upper, std::cmp::Ordering::Less);
        Self::new(lower, upper).unwrap_or(empty)
    }

    /// Returns the interval's only point, if its ends are equal and closed.
    pub(crate) fn single_point(&self) -> Option<&Real> {
        let x = self.lower.point().finite()?;
        (self.lower.is_closed() && self.lower == self.upper).then_some(x)
    }

    /// Returns (a, b], for a ≤ b.
    pub(crate) fn half_open(a: Point, b: Point) -> Self {
        Self {
            lower: End::Open(a),
            upper: End::Closed(b),
        }
    }

    pub(crate) fn finite_ends(&self) -> impl Iterator<Item = &Real> {
        [&self.lower, &self.upper]
            .into_iter()
            .filter_map(|end| end.point().finite())
    }

    /// Returns the interval with both its ends included.
    pub(crate) fn closure(&self) -> Self {
        Self {
            lower: End::Closed(self.lower.point().clone()),
            upper: End::Closed(self.upper.point().clone()),
        }
    }

    #[cfg(feature = "app")]
    pub(crate) fn is_whole_line(&self) -> bool {
        matches!(
            (self.lower.point(), self.upper.point()),
            (Point::NegativeInfinity, Point::PositiveInfinity)
        )
    }

    #[cfg(feature = "app")]
    pub(crate) fn is_empty(&self) -> bool {
        self.lower.point() == self.upper.point() && self.single_point().is_none()
    }

    /// Returns whether `x` lies in the interval. It is decided exactly, also at an end.
    ///
    /// ```
    /// let interval: sturm::Interval = "(0, sqrt(2)]".parse()?;
    /// let p: sturm::Polynomial = "x^2 - 2".parse()?;
    /// assert!(interval.contains(p.real_roots()[1].value()));
    /// assert!(!interval.contains(&0.into()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn contains(&self, x: &Real) -> bool {
        let x = Point::Finite(x.clone());
        let admits = |order: std::cmp::Ordering, end: &End| {
            order.is_lt() || order.is_eq() && end.is_closed()
        };
        admits(self.lower.point().cmp(&x), &self.lower)
            && admits(x.cmp(self.upper.point()), &self.upper)
    }
}
