//! Narrowing an isolated root on the expansion that isolated it. That has a fraction of the degree
//! and of the cancellation of the whole polynomial, and mostly enough spare bits for all the digits
//! that are usually asked for.

use super::renew::Local;
use crate::evaluate::{Evaluator, Window};
use crate::number::{Dyadic, Sign};
use crate::real::{Bracket, Hint};

/// This is the accuracy that is aimed at. It is enough for 19 digits, after a reciprocal and a
/// square root.
const BITS: i64 = 80;

const MOST_SECANTS: usize = 5;

/// Returns a narrower bracket, and its clearance if it has one. `isolating` is the window that
/// holds just this root.
pub fn polished(
    local: &Local,
    isolating: &Window,
    lower_sign: Sign,
    hint: &Hint,
) -> Option<(Bracket, Option<u64>)> {
    let Local { window, expansion } = local;
    let mut evaluator = Evaluator::default();
    let mut value = |x: &Dyadic, accuracy: i64| {
        let t = (x - &window.lower).shifted(-window.log_width);
        evaluator.expect_cancellation(24);
        evaluator
            .value(&expansion.local, &t, accuracy.clamp(2, 60) as u64)
            .centre
    };
    let lowest = &isolating.lower;
    let highest = &isolating.upper();
    let unit = highest.magnitude() - BITS - 6;
    if isolating.log_width < unit + 16 {
        return None;
    }
    // Secants only guess. Each is good to about the product of the last two errors, as shares of
    // the window.
    let mut error = hint.cell.max(unit + 4);
    let mut x = hint.root.floor_to(error - 2);
    let mut earlier = &x + &Dyadic::power_of_two(error);
    let mut height = value(&earlier, error - unit + 8);
    for _ in 0..MOST_SECANTS {
        let here = value(&x, error - unit + 8);
        let rise = &here - &height;
        if rise.is_zero() {
            return None;
        }
        let step = (&here * &(&x - &earlier)).divided(&rise, 64);
        let next = (&x - &step)
            .floor_to(unit - 2)
            .clamp(lowest.clone(), highest.clone());
        error = ((&x - &earlier).magnitude() + error - isolating.log_width + 4).max(error - 52);
        earlier = x;
        height = here;
        x = next;
        if error < unit || x == earlier {
            break;
        }
    }
    // The true polynomial is within 2^error of the expansion, and a value here is within a quarter
    // of its centre.
    let mut has_sign = |x: &Dyadic, wanted: Sign| {
        let y = value(x, 2);
        y.sign() == wanted && y.magnitude() + expansion.unit > expansion.error + 2
    };
    let cell = Dyadic::power_of_two(unit);
    let left = &x - &cell;
    let right = &x + &cell;
    if left > *lowest && !has_sign(&left, lower_sign) {
        return None;
    }
    if right < *highest && !has_sign(&right, -lower_sign) {
        return None;
    }
    let lower = &left - &cell;
    let upper = &right + &cell;
    let clearance = (*lowest <= lower && upper <= *highest).then_some(BITS as u64 + 6);
    Some((
        Bracket {
            lower: lower.max(lowest.clone()),
            upper: upper.min(highest.clone()),
            lower_sign,
        },
        clearance,
    ))
}
