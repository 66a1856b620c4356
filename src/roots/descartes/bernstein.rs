//! Bernstein coefficients in `f64`, each with a proved error bound.
//!
//! Every operation here is a linear map L with non-negative weights. If each input reaches each
//! output through at most r roundings, the computed result is off by at most L(e) + γᵣ L(|b|), with
//! γᵣ = ru / (1 − ru). So the same map, applied to e + γᵣ|b|, gives the new error bounds.

use crate::number::vector::vectorised;
use crate::number::{Sign, UNIT_ROUNDOFF, Wide};
use crate::task;

/// The largest number is kept near 2^this: low enough that n of them add up, and far from
/// underflow.
const TOP: i64 = 960;

/// This is added to each bound after each map. It exceeds the n² · 2⁻¹⁰²² that underflow can take
/// from a result.
const UNDERFLOW: f64 = 1e-290;

/// The true coefficients, times some positive number, lie within `errors` of `values`.
#[derive(Clone, Default)]
pub struct Bernstein {
    pub values: Vec<f64>,
    pub errors: Vec<f64>,
}

/// `Changes` holds the least and the greatest number of sign changes that the coefficients allow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Changes {
    pub least: usize,
    pub most: usize,
}

impl Bernstein {
    /// Starts from coefficients that are each off by at most `relative` of themselves plus their
    /// entry in `absolute`.
    pub fn new(coefficients: &[Wide], relative: f64, absolute: Wide) -> Self {
        let top = coefficients
            .iter()
            .fold(absolute, |top, c| top.max(c.abs()))
            .exponent;
        let values: Vec<f64> = coefficients
            .iter()
            .map(|c| c.shifted(TOP - top).to_f64())
            .collect();
        let shared = absolute.shifted(TOP - top).to_f64() + UNDERFLOW;
        let errors = values
            .iter()
            .map(|value| 1.001 * (value.abs() * relative + shared))
            .collect();
        Self { values, errors }
    }

    pub fn degree(&self) -> usize {
        self.values.len() - 1
    }

    /// Applies a map with non-negative weights, and at most `roundings` on any path, to values and
    /// errors alike.
    #[inline(always)]
    fn transform<const N: usize>(
        &self,
        roundings: usize,
        map: impl Fn(&[f64]) -> [Vec<f64>; N],
    ) -> [Self; N] {
        // Twice ru covers γᵣ, and the bounds' own r + 4 roundings may make them too small by less
        // than `growth`.
        let relative = 2.0 * roundings as f64 * UNIT_ROUNDOFF;
        let growth = 1.0 + relative + 16.0 * UNIT_ROUNDOFF;
        let widened: Vec<f64> = self
            .values
            .iter()
            .zip(&self.errors)
            .map(|(b, e)| e + relative * b.abs())
            .collect();
        let mut all_errors = map(&widened).into_iter();
        map(&self.values).map(|values| {
            let mut errors = all_errors.next().unwrap_or_default();
            for error in &mut errors {
                *error = *error * growth + UNDERFLOW;
            }
            Self { values, errors }.enlarged()
        })
    }

    /// Scales up by a power of two, which is exact, so that long descents do not underflow.
    fn enlarged(mut self) -> Self {
        let largest = self
            .values
            .iter()
            .chain(&self.errors)
            .fold(0.0, |largest: f64, b| largest.max(b.abs()));
        let room = TOP - Wide::from(largest).exponent;
        if room > 64 {
            let factor = Wide::factor(room.min(1000));
            for b in &mut self.values {
                *b *= factor;
            }
            for error in &mut self.errors {
                *error *= factor;
            }
        }
        self
    }

    /// Reads the coefficients as those of 1, t, t², … and converts them to the Bernstein basis of
    /// [0, 1].
    pub fn converted_from_powers(&self) -> Self {
        // This is Horner's rule. Multiplying by t takes b of degree m − 1 to (i / m) bᵢ₋₁, with
        // four roundings a step.
        let [converted] = self.transform(4 * self.values.len(), |powers| {
            let (&leading, lower) = powers.split_last().unwrap_or((&0.0, &[]));
            [raise(&[leading], lower.len(), |m, ramp, old, new| {
                let constant = lower[lower.len() - m];
                let inverse = 1.0 / m as f64;
                new[0] = constant;
                for ((b, old), i) in new[1..].iter_mut().zip(old).zip(&ramp[1..]) {
                    *b = constant + i * inverse * old;
                }
            })]
        });
        converted
    }

    /// Returns the same polynomial in the basis of a degree that is at least as high.
    pub fn elevated(&self, degree: usize) -> Self {
        if 2 * self.degree().pow(2) < degree {
            let [elevated] = self.transform(4 * self.degree(), |start| [by_draws(start, degree)]);
            return elevated;
        }
        // One step gives (i bᵢ₋₁ + (m − i) bᵢ) / m, with four roundings.
        let [elevated] = self.transform(4 * (degree - self.degree()), |start| {
            [raise(start, degree, |m, ramp, old, new| {
                let whole = m as f64;
                let inverse = 1.0 / m as f64;
                new[0] = old[0];
                new[m] = old[m - 1];
                for (((b, left), right), i) in
                    new[1..].iter_mut().zip(old).zip(&old[1..]).zip(&ramp[1..])
                {
                    *b = (i * left + (whole - i) * right) * inverse;
                }
            })]
        });
        elevated
    }

    /// Returns the coefficients on the two halves of the interval, by de Casteljau's averaging: one
    /// rounding a level.
    pub fn halves(&self) -> [Self; 2] {
        self.transform(self.degree(), |start| {
            let mut row = start.to_vec();
            let mut next = start.to_vec();
            let mut left = start.to_vec();
            let mut right = start.to_vec();
            vectorised(
                #[inline(always)]
                || {
                    for (level, last) in (0..start.len() - 1).rev().enumerate() {
                        for ((mean, a), b) in next[..=last].iter_mut().zip(&row).zip(&row[1..]) {
                            *mean = (a + b) * 0.5;
                        }
                        std::mem::swap(&mut row, &mut next);
                        left[level + 1] = row[0];
                        right[last] = row[last];
                    }
                },
            );
            task::checkpoint();
            [left, right]
        })
    }

    /// Returns the sign of a coefficient, if its error leaves no doubt.
    pub fn sign(&self, index: usize) -> Option<Sign> {
        let value = self.values[index];
        let sign = if value > 0.0 {
            Sign::Positive
        } else {
            Sign::Negative
        };
        (value.abs() > self.errors[index]).then_some(sign)
    }

    /// Returns a k such that the polynomial has no root within 2^−k of either end of its interval,
    /// if both signs there are sure.
    ///
    /// Up to t = 2^−j/n, b₀ has a weight of over 1/2 and bᵢ one of under 2^−ij. So b₀ prevails if
    /// each |bᵢ| is below 2^(i(j − 1) − 1)|b₀|.
    pub fn clearance(&self) -> Option<u64> {
        let n = self.values.len().checked_sub(1)?;
        let log = |x: f64| Wide::from(x).exponent;
        let from_end = |at: &dyn Fn(usize) -> usize| {
            // The sign at the end must be sure.
            self.sign(at(0))?;
            let end = log(self.values[at(0)].abs() - self.errors[at(0)]);
            let needed = |i: usize| {
                (log(self.values[at(i)].abs() + self.errors[at(i)]) - end + 3).max(0) as u64
            };
            (1..=n)
                .map(|i| {
                    if needed(i) <= i as u64 {
                        2
                    } else {
                        needed(i).div_ceil(i as u64) + 1
                    }
                })
                .max()
        };
        let from_lower = from_end(&|i| i)?;
        let from_upper = from_end(&|i| n - i)?;
        Some(from_lower.max(from_upper) + crate::number::integer::bit_length(n))
    }

    /// Returns the sign changes, given the true signs at the two ends, neither of them zero.
    pub fn changes(&self, [first, last]: [Sign; 2]) -> Changes {
        let mut changes = Changes { least: 0, most: 0 };
        let mut previous = first;
        let mut doubtful = 0;
        for sign in (1..self.degree())
            .map(|index| self.sign(index))
            .chain([Some(last)])
        {
            let Some(sign) = sign else {
                doubtful += 1;
                continue;
            };
            // A run of d unknown signs allows up to d + 1 changes, of the parity that its
            // neighbours fix.
            let parity = usize::from(sign != previous);
            changes.least += parity;
            changes.most += doubtful + 1 - (doubtful + 1 + parity) % 2;
            previous = sign;
            doubtful = 0;
        }
        changes
    }
}

/// Raises the degree in one go. Coefficient i of degree n is the mean of bₖ, where k is how many of
/// d draws without replacement hit i marked things out of n. Taking off one draw at a time costs
/// nd²/2 in all, with four roundings a draw.
fn by_draws(start: &[f64], degree: usize) -> Vec<f64> {
    let mut rows: Vec<Vec<f64>> = start.iter().map(|&b| vec![b; degree + 1]).collect();
    for drawn in (0..start.len() - 1).rev() {
        task::checkpoint();
        let left = (degree - drawn) as f64;
        let inverse = 1.0 / (degree - drawn) as f64;
        for hits in 0..=drawn {
            let (missed, hit) = rows[hits..].split_at_mut(1);
            for ((b, next), i) in missed[0].iter_mut().zip(&hit[0]).zip(0..) {
                // Only a state that cannot be reached is out of this range.
                let marked = f64::from(i - hits as i32).clamp(0.0, left);
                *b = (marked * next + (left - marked) * *b) * inverse;
            }
        }
    }
    rows.swap_remove(0)
}

/// Grows a row one entry at a time up to `degree`. `step` gets the new degree m, the numbers 0, 1,
/// 2, …, the old row of m entries and the new one of m + 1.
#[inline(always)]
fn raise(
    start: &[f64],
    degree: usize,
    step: impl Fn(usize, &[f64], &[f64], &mut [f64]),
) -> Vec<f64> {
    let ramp: Vec<f64> = (0..=degree).map(|i| i as f64).collect();
    let mut old = start.to_vec();
    let mut new = vec![0.0; degree + 1];
    old.resize(degree + 1, 0.0);
    vectorised(
        #[inline(always)]
        || {
            for m in start.len()..=degree {
                step(m, &ramp, &old[..m], &mut new[..=m]);
                std::mem::swap(&mut old, &mut new);
            }
        },
    );
    task::checkpoint();
    old
}
