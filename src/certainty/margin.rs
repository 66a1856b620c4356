//! The least error that closes a gap between two roots, or makes a root of a near miss.
//!
//! Each is an extreme value of the share |p|/w. Away from 0 and from the roots of p, the share is
//! extreme only at the zeros of p′w − pw′, and those are isolated exactly.

use super::side::open;
use super::{ACCURACY, Side};
use crate::evaluate::{Estimate, Evaluator};
use crate::number::{Ring, Wide};
use crate::polynomial::RealPoly;
use crate::real::{Interval, Real};
use crate::roots::Root;

/// `Gap` is the stretch between two neighbouring roots.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gap {
    pub width: Estimate,
    /// This is the greatest share in the gap. Under any smaller error the roots stay apart.
    pub margin: Estimate,
}

/// `Dip` is a point where the share has a local minimum above 0.
pub struct Dip {
    pub x: Real,
    /// This is the share at `x`, and so the error that makes it a double root.
    pub margin: Estimate,
}

/// Measures the gap between two ascending neighbours among the roots of `p`.
pub fn gap(p: &RealPoly, left: &Real, right: &Real) -> Gap {
    let between = open(left.clone().into(), right.clone().into());
    let extremes = if reaches_zero(left, right) {
        Extremes::none(p)
    } else {
        Extremes::within(p, &between)
    };
    extremes.gap(left, right)
}

/// Returns the error that makes a double root of the near miss at `x`. `turns` are all the real
/// zeros of p′. It returns `None` if no error below 1 does that, as for a near miss at 0.
pub fn near_miss_margin(p: &RealPoly, turns: &[Root], x: &Real) -> Option<Estimate> {
    Extremes::within(p, &rise_beyond(turns, x)?).near_miss_margin(turns, x)
}

/// `Extremes` holds the points of an interval where the share may be greatest or least. Finding
/// them once is quicker than finding them gap by gap.
pub struct Extremes {
    p: RealPoly,
    /// These are the zeros of p′w − pw′, ascending.
    points: Vec<Root>,
}

impl Extremes {
    pub fn within(p: &RealPoly, interval: &Interval) -> Self {
        let mut points = Vec::new();
        for side in Side::BOTH {
            if side.part_of(interval).is_some() {
                points.extend(side.roots(&critical_polynomial(p, side), interval));
            }
        }
        Self {
            p: p.clone(),
            points,
        }
    }

    fn none(p: &RealPoly) -> Self {
        Self {
            p: p.clone(),
            points: Vec::new(),
        }
    }

    /// Does what [`gap`] does, for two roots in the closure of the interval.
    pub fn gap(&self, left: &Real, right: &Real) -> Gap {
        let width = Estimate::difference(right, left);
        if reaches_zero(left, right) {
            let margin = Estimate::ONE;
            return Gap { width, margin };
        }
        let between = open(left.clone().into(), right.clone().into());
        let points = self.points_in(&between).iter();
        let shares = points.map(|point| share(&self.p, &point.value));
        let margin = extreme(shares, Wide::max).expect("the share has a maximum between two roots");
        Gap { width, margin }
    }

    /// Does what [`near_miss_margin`] does, if the interval reaches the turns on both sides of `x`.
    pub fn near_miss_margin(&self, turns: &[Root], x: &Real) -> Option<Estimate> {
        // At a turn |p| is level and w grows outwards, so the share falls until it first turns.
        let points = self.points_in(&rise_beyond(turns, x)?).iter();
        let mut share_turns = points.filter(|point| point.multiplicity % 2 == 1);
        let lowest = match Side::of(x)? {
            Side::Negative => share_turns.next_back()?,
            Side::Positive => share_turns.next()?,
        };
        Some(share(&self.p, &lowest.value))
    }

    /// Returns the least share in a part of the interval that holds no root. Under any smaller
    /// error it still holds none.
    pub fn least_share(&self, part: &Interval) -> Estimate {
        let inside = self.points_in(part).iter().map(Root::value);
        let candidates = inside.chain(part.finite_ends());
        let shares = candidates.map(|x| share(&self.p, x));
        // Towards 0 and towards infinity one term outweighs the rest, and the share tends to 1.
        extreme(shares, Wide::min).unwrap_or(Estimate::ONE)
    }

    /// Returns the lowest of the share's local minima in a part of the interval, roots aside. That
    /// is where a rising error first makes new roots, even if the curve has no narrow turn there.
    pub fn lowest_dip(&self, part: &Interval) -> Option<Dip> {
        let mut lowest: Option<Dip> = None;
        for side in Side::BOTH {
            let Some(part) = side.part_of(part) else {
                continue;
            };
            let critical = critical_polynomial(&self.p, side);
            for point in self.points_in(&part) {
                if !is_dip(&self.p, &critical, point) {
                    continue;
                }
                let margin = share(&self.p, &point.value);
                if lowest
                    .as_ref()
                    .is_none_or(|dip| margin.value < dip.margin.value)
                {
                    let x = point.value.clone();
                    lowest = Some(Dip { x, margin });
                }
            }
        }
        lowest
    }

    /// Returns the points that lie strictly between the ends of an interval.
    fn points_in(&self, interval: &Interval) -> &[Root] {
        let [lower, upper] = interval.ends().map(|end| end.point());
        let place = |point: &Root| point.value.clone().into();
        let start = self.points.partition_point(|point| *lower >= place(point));
        let rest = &self.points[start..];
        &rest[..rest.partition_point(|point| *upper > place(point))]
    }
}

/// Returns p′w − pw′, which has the sign of the slope of p/w.
fn critical_polynomial(p: &RealPoly, side: Side) -> RealPoly {
    let weight = side.weight(p);
    let rising = p.derivative().times(&weight);
    rising.minus(&p.times(&weight.derivative()))
}

/// Tells whether p/w turns away from the axis at a zero of its `critical` polynomial.
fn is_dip(p: &RealPoly, critical: &RealPoly, point: &Root) -> bool {
    if point.multiplicity.is_multiple_of(2) {
        return false;
    }
    let mut bend = critical.derivative();
    for _ in 1..point.multiplicity {
        bend = bend.derivative();
    }
    let sign_of = |q: &RealPoly| Evaluator::default().sign(q, &point.value);
    sign_of(&bend) == sign_of(p)
}

/// Tells whether 0 is in the closed gap. Beside 0 the share tends to 1, which is the most it can
/// be.
fn reaches_zero(left: &Real, right: &Real) -> bool {
    Side::of(left) != Side::of(right)
}

/// Returns the stretch from the turn at `x` away from 0 to the next turn, or `None` if `x` is 0.
fn rise_beyond(turns: &[Root], x: &Real) -> Option<Interval> {
    let side = Side::of(x)?;
    let next = match side {
        Side::Negative => turns[..turns.partition_point(|turn| turn.value < *x)].last(),
        Side::Positive => turns.get(turns.partition_point(|turn| turn.value <= *x)),
    };
    Some(side.outwards(x, next.map(Root::value)))
}

/// Returns |p(x)| / w(x), or at 0 its limit.
fn share(p: &RealPoly, x: &Real) -> Estimate {
    let Some(side) = Side::of(x) else {
        return Estimate::ONE;
    };
    let height = Evaluator::default().value(p, x, ACCURACY);
    let weight = Evaluator::default().value(&side.weight(p), x, ACCURACY);
    (Estimate::from(&height) / Estimate::from(&weight)).abs()
}

/// Returns the greatest or the least of some positive numbers. Two may be too close to rank, so the
/// result takes the largest of their errors.
fn extreme(
    numbers: impl Iterator<Item = Estimate>,
    pick: fn(Wide, Wide) -> Wide,
) -> Option<Estimate> {
    numbers.reduce(|a, b| Estimate {
        value: pick(a.value, b.value),
        error: a.error.max(b.error),
    })
}
