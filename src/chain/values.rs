//! The values of all the members at a point, in a few operations for each.
//!
//! Where the degree falls by one twice running, the monic members obey mᵢ₋₁ = (x − c)mᵢ − d·mᵢ₊₁.
//! So their ratios obey rᵢ₋₁ = x − c − d/rᵢ. Each number occurs once there, which keeps a running
//! bound on the error tight. Wherever that bound grows too large, a member is evaluated directly.

use super::body::Body;
use crate::evaluate::{Argument, Coefficients, Estimate, Evaluator};
use crate::number::{Dyadic, UNIT_ROUNDOFF, Wide};
use crate::real::Real;

/// The coefficients are taken to this many bits.
const BITS: u64 = 100;

/// `Recurrence` holds c and d, each with a bound on its error.
#[derive(Clone, Copy, Debug)]
pub struct Recurrence {
    c: Wide,
    c_error: Wide,
    d: Wide,
    d_error: Wide,
    /// These are the leading coefficients of the three members, each within 3u.
    leads: [Wide; 3],
}

impl Recurrence {
    /// Finds the recurrence of three members. The third must be minus a remainder of the other two.
    pub fn new(members: [&Body; 3]) -> Option<Self> {
        let degree = members[1].degree();
        if members[0].degree() != degree + 1 || members[2].degree() + 1 != degree {
            return None;
        }
        let rounded = members.map(|member| member.rounded(BITS));
        // s and t are the second and third coefficients of a monic member, each within
        // 2^(2 − BITS).
        let [[s0, t0], [s1, t1]] = [&rounded[0], &rounded[1]].map(|p| {
            let lower = |by: usize| {
                p.degree()
                    .checked_sub(by)
                    .map(|power| Dyadic::quotient(&p.coefficients()[power], p.leading(), BITS))
            };
            [1, 2].map(|by| lower(by).unwrap_or_default())
        });
        let c = &s1 - &s0;
        let d = (&(&t1 - &t0) - &(&c * &s1)).to_wide();
        let [s0, t0, s1, t1] = [s0, t0, s1, t1].map(|x| x.to_wide().abs());
        let c = c.to_wide();
        let error = |size: Wide, own: Wide| {
            size.shifted(4 - BITS as i64) + own.abs() * (2.0 * UNIT_ROUNDOFF)
        };
        let leads = rounded
            .each_ref()
            .map(|p| Wide::from_integer(p.leading()).shifted(p.unit()));
        Some(Self {
            c,
            c_error: error(s0 + s1, c),
            d,
            d_error: error(t0 + t1 + (s0 + s1) * s1, d),
            leads,
        })
    }

    /// Returns the next ratio up, and the first member's value. `x` is within 3u.
    fn step(&self, x: Wide, ratio: Estimate, second: Estimate) -> Option<[Estimate; 2]> {
        let shifted = x - self.c;
        let pulled = self.d / ratio.value;
        let value = shifted - pulled;
        if value.is_zero() {
            return None;
        }
        let rounding = (x.abs() * 3.0 + shifted.abs() + pulled.abs() + value.abs()) * UNIT_ROUNDOFF;
        let error =
            rounding + self.c_error + self.d_error / ratio.value.abs() + pulled.abs() * ratio.error;
        // The factor covers higher orders, as errors stay below 2⁻¹².
        let ratio = Estimate {
            value,
            error: 1.001 * (error / value.abs()).to_f64(),
        };
        Some([ratio, second * ratio * self.lead(0) / self.lead(1)])
    }

    fn lead(&self, index: usize) -> Estimate {
        Estimate {
            value: self.leads[index],
            error: 3.0 * UNIT_ROUNDOFF,
        }
    }
}

/// Returns the value of each member within a relative 2^−accuracy, for an accuracy from 13 to 40. A
/// value is 0 only if the true one is. Entry i of `recurrences` starts at member i.
pub fn values<'a>(
    members: impl DoubleEndedIterator<Item = &'a Body> + ExactSizeIterator,
    recurrences: &[Option<Recurrence>],
    x: &Real,
    accuracy: u64,
) -> Vec<Estimate> {
    let rough = x.approximation(54).to_wide();
    let mut evaluator = Evaluator::default();
    let count = members.len();
    let mut values = Vec::<Estimate>::new();
    let mut ratio = None;
    for (index, member) in members.enumerate().rev() {
        let step = || {
            let recurrence = recurrences.get(index)?.as_ref()?;
            let [.., third, second] = &values[..] else {
                return None;
            };
            let afresh = || {
                let are_nonzero = !second.value.is_zero() && !third.value.is_zero();
                are_nonzero.then(|| *second / recurrence.lead(1) / (*third / recurrence.lead(2)))
            };
            recurrence.step(rough, ratio.or_else(afresh)?, *second)
        };
        let stepped = step().filter(|[_, value]| value.error < Wide::factor(-(accuracy as i64)));
        if let Some([next_ratio, value]) = stepped {
            ratio = Some(next_ratio);
            values.push(value);
            continue;
        }
        ratio = None;
        crate::task::report("evaluating the chain", values.len(), count);
        // Once long numbers are needed anyway, a few more bits let the recurrence run on for
        // longer.
        let accuracy = if evaluator.cancellation() > 24 {
            52
        } else {
            accuracy + 1
        };
        values.push(Estimate::from(&evaluator.value(member, x, accuracy)));
    }
    values.reverse();
    values
}
