//! A first estimate of an isolated root from its `f64` coefficients. It saves most rounds of
//! refinement, and nothing depends on its being right.

use super::bernstein::Bernstein;
use crate::evaluate::Window;
use crate::number::{Sign, Wide};
use crate::real::Hint;

struct Sample {
    value: f64,
    slope: f64,
    error: f64,
}

/// Sums with the binomial weights, from the heaviest outwards, so that none overflows. The scale is
/// arbitrary.
fn sample(bernstein: &Bernstein, t: f64) -> Sample {
    let n = bernstein.degree();
    let mode = (n as f64 * t).round() as usize;
    let odds = t / (1.0 - t);
    let mut sum = Sample {
        value: 0.0,
        slope: 0.0,
        error: 0.0,
    };
    let mut add = |i: usize, weight: f64| {
        let term = weight * bernstein.values[i];
        sum.value += term;
        sum.slope += term * (i as f64 - n as f64 * t);
        sum.error += weight * bernstein.errors[i];
    };
    let is_significant = |weight: f64| weight > 1e-200;
    let mut weight = 1.0;
    for i in mode..=n {
        add(i, weight);
        if !is_significant(weight) {
            break;
        }
        weight *= odds * (n - i) as f64 / (i + 1) as f64;
    }
    weight = 1.0;
    for i in (0..mode).rev() {
        weight *= (i + 1) as f64 / (odds * (n - i) as f64);
        add(i, weight);
        if !is_significant(weight) {
            break;
        }
    }
    Sample {
        slope: sum.slope / (t * (1.0 - t)),
        ..sum
    }
}

/// Estimates the root by Newton's method, kept inside a shrinking bracket.
pub fn root(bernstein: &Bernstein, window: &Window, lower_sign: Sign) -> Option<Hint> {
    if bernstein.values.is_empty() {
        return None;
    }
    // Next to an end whose coefficient is lost in its error, the root is most likely all but at
    // that end.
    let last = bernstein.degree();
    for (end, neighbour, t) in [(0, 1, 0.0), (last, last - 1, 1.0)] {
        if bernstein.sign(end).is_none()
            && bernstein.values[neighbour].abs() > 1e6 * bernstein.errors[end]
            && bernstein.sign(neighbour) == Some(if end == 0 { -lower_sign } else { lower_sign })
        {
            return Some(Hint {
                root: window.at(&Wide::from(t).into()),
                cell: window.log_width - 30,
            });
        }
    }
    let mut lower = 0.0;
    let mut upper = 1.0;
    let mut t = 0.5;
    let mut last_step = 1.0;
    for _ in 0..48 {
        let Sample {
            value,
            slope,
            error,
        } = sample(bernstein, t);
        let step = value / slope;
        let noise = (error / slope).abs().max(f64::EPSILON);
        if step.abs() <= noise {
            let root = t - step;
            let hint = || Hint {
                root: window.at(&Wide::from(root).into()),
                // Proved bounds run well above the errors that occur.
                cell: window.log_width + (Wide::from(noise).exponent - 5).max(-50),
            };
            return (noise < 1e-3 && 0.0 < root && root < 1.0).then(hint);
        }
        if (value > 0.0) == (lower_sign == Sign::Positive) {
            lower = t;
        } else {
            upper = t;
        }
        let converging = lower < t - step && t - step < upper && step.abs() < last_step / 2.0;
        let next = if converging {
            t - step
        } else {
            (lower + upper) / 2.0
        };
        last_step = (next - t).abs();
        t = next;
    }
    None
}
