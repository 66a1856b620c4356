//! Aberth's iteration on the secular equation. It only guesses.

use super::weights::{Round, with_conjugates};
use crate::number::{Complex, Float, UNIT_ROUNDOFF, Wide};
use crate::task;

const MOST_SWEEPS: usize = 40;

/// Within this many binary orders of magnitude from 1, no step of the iteration overflows an `f64`.
const FLOAT_RANGE: i64 = 240;

/// Returns how far each moving node should go.
pub fn solve(round: &Round, moving: &[bool]) -> Vec<Option<Complex<Wide>>> {
    let gaps = round.near.iter().flatten().map(|(_, gap)| gap);
    let own = round
        .weights
        .iter()
        .zip(moving)
        .filter(|(_, moving)| **moving)
        .map(|(weight, _)| weight);
    let mut inputs = round.places.iter().chain(gaps).chain(own);
    let fits_f64 = inputs.all(|z| z.upper_size().exponent.abs() < FLOAT_RANGE);
    if fits_f64 {
        sweep::<f64>(round, moving)
    } else {
        sweep::<Wide>(round, moving)
    }
}

fn sweep<T: Float>(round: &Round, moving: &[bool]) -> Vec<Option<Complex<Wide>>> {
    let narrowed = |all: &[Complex<Wide>]| {
        with_conjugates(
            &all.iter()
                .map(|z| z.map(|&part| T::from_wide(part)))
                .collect::<Vec<_>>(),
        )
    };
    let guesses = narrowed(&round.places);
    let weights = narrowed(&round.weights);
    let one = Complex::real(T::from(1.0));
    let mut offsets = vec![Complex::<T>::default(); guesses.len()];
    let mut active = moving.to_vec();
    for _ in 0..MOST_SWEEPS {
        for i in 0..active.len() {
            if !active[i] {
                continue;
            }
            task::checkpoint();
            let offset = offsets[2 * i];
            let gaps = round.gaps(i, &guesses);
            let [mut sum, mut slope, mut repulsion] = [Complex::default(); 3];
            let mut size = T::from(1.0);
            for j in (0..2 * i).chain(2 * i + 1..gaps.len()) {
                let from_guess = gaps[j] + offset;
                let from_moved = gaps[j] + offset - offsets[j];
                if from_guess.is_zero() || from_moved.is_zero() {
                    continue;
                }
                let inverse = from_guess.reciprocal();
                let term = weights[j] * inverse;
                sum = sum + term;
                slope = slope + term * inverse;
                size = size + term.upper_size();
                repulsion = repulsion + inverse - from_moved.reciprocal();
            }
            // The polynomial is δ(1 + A) + W times the gaps from the other guesses.
            let value = offset * (one + sum) + weights[2 * i];
            let divisor = one + sum - offset * slope + value * repulsion;
            let step = value * divisor.reciprocal();
            let noise = T::from(8.0 * UNIT_ROUNDOFF)
                * (offset.upper_size() * size + weights[2 * i].upper_size());
            let is_usable = !divisor.is_zero() && step.upper_size().widened().is_some();
            active[i] = is_usable
                && value.upper_size() > noise
                && step.upper_size() > offset.upper_size() * T::from(1e-12);
            if is_usable {
                offsets[2 * i] = offset - step;
                offsets[2 * i + 1] = offsets[2 * i].conjugate();
            }
        }
    }
    let widened = |offset: &Complex<T>| offset.map(|part| part.widened().unwrap_or_default());
    offsets
        .iter()
        .step_by(2)
        .zip(moving)
        .map(|(offset, moving)| moving.then(|| widened(offset)))
        .collect()
}
