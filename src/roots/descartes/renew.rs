//! Computing the Bernstein coefficients of a window afresh from the polynomial.

use super::bernstein::Bernstein;
use crate::evaluate::{Expansion, Window};
use crate::number::{UNIT_ROUNDOFF, Wide};
use crate::polynomial::IntPoly;
use crate::polynomial::shift::shift_by_one;

/// Coefficients are computed to this many bits where they can be.
const WANTED_BITS: i64 = 64;

/// The first attempt has this many bits to spare, which mostly leaves enough to polish the roots.
const FIRST_BITS: u64 = 176;

/// Fewer clear bits than this send the computation round again.
const ACCEPTED_BITS: i64 = 40;

/// Coefficients this far below the largest are left in doubt. A narrower window will have less
/// range.
const WIDEST_RANGE: i64 = 1800;

/// `Local` is the polynomial on a window.
pub struct Local {
    pub window: Window,
    pub expansion: Expansion,
}

/// Returns the coefficients on a window from 0. Such a window from 0 needs only a scaling, which
/// `f64` does without loss.
pub fn from_zero(p: &IntPoly, log_width: i64) -> Bernstein {
    let scaled = p
        .coefficients()
        .iter()
        .zip(0..)
        .map(|(c, power)| Wide::from_integer(c).shifted(power * log_width));
    Bernstein::new(&scaled.collect::<Vec<_>>(), 2.0 * UNIT_ROUNDOFF, Wide::ZERO)
        .converted_from_powers()
}

/// Raises the precision until cancellation is overcome. `cancellation` is a first guess at how many
/// bits that takes, and is left at what it was found to be.
pub fn off_centre(p: &IntPoly, window: &Window, cancellation: &mut u64) -> (Bernstein, Local) {
    let mut precision = *cancellation + *cancellation / 4 + FIRST_BITS;
    loop {
        let expansion = Expansion::new(p, window, precision);
        // Reversing and shifting by 1 gives C(d, i) bᵢ from the top down. Each power of t has its
        // Bernstein coefficients in [0, 1], so the expansion's error bounds the error of every bᵢ.
        let degree = expansion.local.degree();
        let weighted = shift_by_one(&expansion.local.reversed(), degree + 1);
        let mut binomial = Wide::ONE;
        let mut coefficients = Vec::with_capacity(degree + 1);
        for i in 0..=degree {
            let multiple = weighted.coefficients().get(degree - i);
            let b = multiple.map_or(Wide::ZERO, Wide::from_integer) / binomial;
            coefficients.push(b.shifted(expansion.unit));
            binomial = binomial * (degree - i) as f64 / Wide::from((i + 1) as f64);
        }

        // One coefficient may be tiny by chance. Of two neighbours, the larger shows the local
        // size.
        let clear = |b: &Wide| {
            if b.is_zero() {
                0
            } else {
                (b.exponent - expansion.error).max(0)
            }
        };
        let largest = coefficients.iter().map(clear).max().unwrap_or(0);
        let smallest = coefficients
            .windows(2)
            .map(|pair| clear(&pair[0]).max(clear(&pair[1])))
            .min();
        let smallest = smallest.unwrap_or(largest).max(largest - WIDEST_RANGE);
        if smallest >= ACCEPTED_BITS {
            *cancellation = precision.saturating_sub(smallest as u64);
            // The error is 2u from the conversion, 2u a step in the binomial, and u from the
            // division.
            let relative = 2.0 * (degree + 2) as f64 * UNIT_ROUNDOFF;
            let bernstein =
                Bernstein::new(&coefficients, relative, Wide::power_of_two(expansion.error));
            return (
                bernstein.elevated(p.degree()),
                Local {
                    window: window.clone(),
                    expansion,
                },
            );
        }
        precision += if smallest > 0 {
            (WANTED_BITS - smallest) as u64
        } else {
            precision
        };
    }
}
