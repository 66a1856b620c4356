//! A real number as Rust's formatting macros write it.

use std::fmt;

use super::number::rational;
use super::{Decimal, Style, to_ascii};
use crate::number::{Rational, Sign, numeral};
use crate::real::Real;

/// An irrational number gets this many digits unless a precision is given.
const DIGITS: usize = 12;

/// With a precision, it is correctly rounded to that many places, and halves go away from zero.
/// Without one, a fraction is written exactly, and any other number is rounded and starts with `~`.
///
/// ```
/// let p: sturm::Polynomial = "(x^2 - 2)(3x - 1)".parse()?;
/// let roots = p.real_roots();
/// assert_eq!(format!("{:.3}", roots[2].value()), "1.414");
/// assert_eq!(format!("{:8.2}", roots[0].value()), "   -1.41");
/// assert_eq!(roots[1].value().to_string(), "1/3");
/// assert_eq!(roots[2].value().to_string(), "~1.41421356237");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = match (f.precision(), self.rational()) {
            (Some(places), _) => size_to_places(self, places),
            (None, Some(x)) => to_ascii(&rational(&x.abs(), Style::Fraction)),
            (None, None) => return f.pad(&format!("~{}", Decimal::of(self, DIGITS))),
        };
        f.pad_integral(self.sign() != Sign::Negative, "", &size)
    }
}

/// Writes |x| with this many places after the point.
fn size_to_places(x: &Real, places: usize) -> String {
    let unit = Rational::decimal(1.into(), -(places as i64));
    let units = x.step_function(|x| x.abs().in_steps(&unit));
    let digits = numeral::write(&units);
    let zeros = "0".repeat((places + 1).saturating_sub(digits.len()));
    let mut text = zeros + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

#[cfg(test)]
mod tests {
    use num_rational::BigRational;

    use crate::real::Real;
    use crate::testing::{for_seeds, poly};

    #[test]
    fn floats_are_written_as_rust_writes_them_and_come_back_unchanged() {
        for_seeds(300, |rng| {
            let any = f64::from_bits(rng.u64(..));
            let ordinary = (rng.f64() - 0.5) * 10f64.powi(rng.i32(-6..6));
            for float in [any, ordinary, f64::from_bits(rng.u64(1..99))] {
                let Some(exact) = BigRational::from_float(float) else {
                    continue;
                };
                let x = Real::from(exact);
                assert_eq!(x.to_f64(), float);
                let places = rng.usize(..12);
                assert_eq!(format!("{x:+020.places$}"), format!("{float:+020.places$}"));
            }
        });
    }

    #[test]
    fn roots_are_rounded_to_the_nearest_float() {
        let last_root = |text: &str| poly(text).real_roots().pop().unwrap().value;
        for_seeds(100, |rng| {
            let n = rng.u32(2..);
            assert_eq!(
                last_root(&format!("x^2 - {n}")).to_f64(),
                f64::from(n).sqrt()
            );
        });
        // These are just either side of the tie between 1 and the next float.
        let tie = "(1 + 2^-53)^2";
        assert_eq!(last_root(&format!("x^2 - {tie} + 1e-99")).to_f64(), 1.0);
        let above = last_root(&format!("x^2 - {tie} - 1e-99"));
        assert_eq!(above.to_f64(), 1.0 + f64::EPSILON);
        assert_eq!(last_root("x^2 - 2e700").to_f64(), f64::INFINITY);
        assert_eq!(last_root("x^2 - 2e-700").to_f64(), 0.0);
        assert_eq!(format!("{:.0}", last_root("2x + 5")), "-3");
    }
}
