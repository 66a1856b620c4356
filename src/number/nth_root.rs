//! Roots of any index of a complex number, to a proved number of bits.

use super::{Complex, Dyadic, Wide, integer};
use crate::task;

/// A first guess from `f64` is taken to have this many bits. Only the speed depends on it.
const GUESS_BITS: u64 = 40;

impl Complex<Dyadic> {
    /// Returns the root of this index whose argument is the least in size, within a relative
    /// 2^−bits. That of a negative number has the argument π / index. The number must not be 0.
    pub fn principal_root(&self, index: usize, bits: u64) -> Self {
        let rough = self.to_wide();
        let exponent = rough.lower_size().exponent;
        let direction = rough.map(|part| part.shifted(-exponent).to_f64());
        let angle = direction.im.atan2(direction.re) / index as f64;
        self.root_at_angle(index, angle, bits)
    }

    /// Returns e^(2πi / index) within 2^−bits.
    pub fn root_of_unity(index: usize, bits: u64) -> Self {
        let one = Self::on_axis(Dyadic::power_of_two(0));
        one.root_at_angle(index, std::f64::consts::TAU / index as f64, bits)
    }

    /// Finds the root of w at an angle by Newton's method. The angle only has to tell the roots
    /// apart, and they are 2π / k from each other.
    ///
    /// If w = rᵏ(1 + η), then r(1 + η)^(1/k) is a root, which for |η| < 1/100 is within 1.02|η| / k
    /// of r. Working with δ = 2^−(bits + 4) moves η by under 3.1kδ. So once the computed η is below
    /// kδ, the root is within 4.2δ of r.
    fn root_at_angle(&self, index: usize, angle: f64, bits: u64) -> Self {
        let guard = integer::bit_length(index);
        let working_bits = bits.max(guard + 8) + 4;
        let tolerance = Wide::power_of_two(-(working_bits as i64)) * index as f64;
        let log_size = self.to_wide().squared_modulus().log2() / (2 * index) as f64;
        let (im, re) = angle.sin_cos();
        let mut root = Complex { re, im }.map(|&part| Dyadic::from(Wide::exp2(log_size) * part));

        // The steps carry more bits than the test, so that their own rounding cannot fail it.
        let most_bits = working_bits + 6;
        let mut step_bits = GUESS_BITS + guard;
        loop {
            task::checkpoint();
            step_bits = most_bits.min(2 * step_bits);
            let power = root.rounded_power(index, step_bits);
            let excess = self.rounded(step_bits).minus(&power);
            let relative_excess = excess.to_wide().upper_size() / power.to_wide().lower_size();
            if step_bits == most_bits && relative_excess < tolerance {
                return root;
            }
            let divisor = power.map(|part| part * &Dyadic::new(index.into(), 0));
            let step = root.times(&excess.divided(&divisor, step_bits));
            root = root.plus(&step).rounded(step_bits);
        }
    }
}

impl Dyadic {
    /// Returns the positive root of this index of a positive number, within a relative 2^−bits.
    pub fn positive_root(&self, index: usize, bits: u64) -> Self {
        if index == 2 {
            // The root is over 2^(bits + 1) units, and rounding down loses less than one.
            let unit = self.magnitude().div_euclid(2) - bits as i64 - 2;
            return Self::new(integer::root(&self.in_units(2 * unit), 2), unit);
        }
        Complex::on_axis(self.clone())
            .principal_root(index, bits)
            .re
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::by_squaring;
    use crate::testing::{for_seeds, integer};

    #[test]
    fn the_root_of_an_exact_power_is_within_its_bound() {
        for_seeds(200, |rng| {
            let index = rng.usize(1..40);
            let bits = rng.u64(1..300);
            let exponent = rng.i64(-3000..3000);
            // The slope keeps the argument below π / index.
            let root = Complex {
                re: Dyadic::new((1u64 << 40 | rng.u64(..1 << 40)).into(), exponent),
                im: Dyadic::new(integer(rng, 36), exponent - rng.i64(0..200)),
            };
            let power = by_squaring(&root, index, Complex::times).unwrap();
            let error = power.principal_root(index, bits).minus(&root);
            let allowed = root.squared_length().shifted(-2 * bits as i64);
            assert!(error.squared_length() <= allowed);
        });
    }
}
