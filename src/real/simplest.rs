//! The simplest fraction in an interval: the one with the least denominator, and then the least
//! size.

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::{End, Interval, Real};
use crate::number::{Rational, Ring, Sign};

struct Limit {
    x: Rational,
    is_closed: bool,
}

/// Returns the simplest fraction between 0 ≤ lower and upper, which may be infinite, by the
/// continued fraction that the two share.
fn between(mut lower: Limit, mut upper: Option<Limit>) -> Rational {
    let mut numerators = [BigInt::zero(), BigInt::one()];
    let mut denominators = [BigInt::one(), BigInt::zero()];
    loop {
        crate::task::checkpoint();
        let whole = lower.x.whole_steps(&1.into());
        let least = &whole + u8::from(!(lower.is_closed && lower.x.is_integer()));
        let fits = |upper: &Limit| {
            let order = Rational::from(least.clone()).cmp(&upper.x);
            order.is_lt() || order.is_eq() && upper.is_closed
        };
        let next = |[before, last]: &[BigInt; 2], digit: &BigInt| last.times(digit) + before;
        let limit = match upper {
            Some(limit) if !fits(&limit) => limit,
            _ => {
                return Rational::coprime(next(&numerators, &least), next(&denominators, &least));
            }
        };
        for pair in [&mut numerators, &mut denominators] {
            *pair = [pair[1].clone(), next(pair, &whole)];
        }
        let inverted = |Limit { x, is_closed }: Limit| {
            let numerator = x.numerator() - whole.times(x.denominator());
            let denominator = x.denominator().clone();
            (!numerator.is_zero()).then(|| Limit {
                x: Rational::coprime(denominator, numerator),
                is_closed,
            })
        };
        let Some(new_lower) = inverted(limit) else {
            unreachable!("the interval is not empty")
        };
        upper = inverted(lower);
        lower = new_lower;
    }
}

impl Interval {
    /// Returns the simplest rational number in the interval, or else its only point. Returns `None`
    /// if it is empty.
    pub(crate) fn simplest(&self) -> Option<Real> {
        if self.lower.point() == self.upper.point() || self.contains(&0.into()) {
            let zero = Real::from(0);
            if self.contains(&zero) {
                return Some(zero);
            }
            let only = self.lower.point().finite()?;
            return self.contains(only).then(|| only.clone());
        }
        let is_negative = self
            .upper
            .point()
            .finite()
            .is_some_and(|x| x.sign() != Sign::Positive);
        let [near, far] = if is_negative {
            [&self.upper, &self.lower]
        } else {
            [&self.lower, &self.upper]
        };
        // The simplest of a wider interval is the answer once it lies in this one.
        loop {
            let widened = |end: &End, pick: fn(Rational, Rational) -> Rational| {
                let (a, b) = end.point().finite()?.bounds().into_inner();
                Some(Limit {
                    is_closed: end.is_closed() && a == b,
                    x: pick(a.abs(), b.abs()),
                })
            };
            let size = between(widened(near, Rational::min)?, widened(far, Rational::max));
            let x = Real::from(if is_negative { -&size } else { size });
            if self.contains(&x) {
                return Some(x);
            }
        }
    }
}
