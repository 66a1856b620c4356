//! Ways to cross many levels of halving at once.

use super::half_axis::Sector;
use crate::evaluate::{Evaluator, Window};
use crate::number::Dyadic;
use crate::polynomial::IntPoly;

/// Returns an e well below `log_end` such that one term outweighs all the others from 2^e to
/// 2^log_end, if there is one. No root lies there, so roots that are orders of magnitude apart cost
/// no levels between them.
pub fn towards_zero(p: &IntPoly, log_end: i64) -> Option<i64> {
    // Term k wins where every other term i is below 4^−|i − k| of it: together they make less than
    // 2/3.
    let size = |power: usize, bits: u64| bits as i64 + power as i64 * log_end;
    let (k, leader) = p.terms().max_by_key(|&(power, c)| size(power, c.bits()))?;
    let mut log_start = i64::MIN;
    for (i, c) in p.terms().filter(|&(i, _)| i != k) {
        let excess = c.bits() as i64 - leader.bits() as i64 + 1;
        let distance = i.abs_diff(k) as i64;
        if i < k {
            log_start = log_start.max(2 - (-excess).div_euclid(distance));
        } else if excess + distance * (log_end + 2) > 0 {
            return None;
        }
    }
    (k > 0 && log_start < log_end - 1).then_some(log_start)
}

/// Returns a part of `window`, 2^leap times narrower, around the likely centre of a cluster. This
/// is only a guess.
///
/// It is Newton's step for p / p′, which converges quadratically to a cluster of any size.
pub fn into_cluster(
    sector: &Sector,
    window: &Window,
    leap: i64,
    mut evaluator: Evaluator,
) -> Option<Window> {
    let x = window.middle();
    let bits = leap as u64 + 24;
    let [first, second] = sector.derivatives();
    let [value, slope, bend] =
        [&sector.polynomial, first, second].map(|p| evaluator.value(p, &x, bits).centre);
    let denominator = &(&slope * &slope) - &(&value * &bend);
    if denominator.is_zero() {
        return None;
    }
    let step = (&value * &slope).divided(&denominator, bits);
    if !step.is_zero() && step.magnitude() > window.log_width {
        return None;
    }
    let log_width = window.log_width - leap;
    let lower = (&(&x - &step) - &Dyadic::power_of_two(log_width - 1)).floor_to(log_width - 3);
    let highest = &window.upper() - &Dyadic::power_of_two(log_width);
    Some(Window {
        lower: lower.clamp(window.lower.clone(), highest),
        log_width,
    })
}
