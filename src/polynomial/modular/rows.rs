//! Arithmetic modulo a prime on whole rows of numbers, which the processor does many at a time.

use super::Prime;
use crate::number::vector::vectorised;
use crate::task;

impl Prime {
    /// Adds factor · row to `sum`.
    #[inline(always)]
    pub fn add_multiple(self, sum: &mut [u32], factor: u32, row: &[u32]) {
        let prepared = self.prepare(factor);
        for (entry, &c) in sum.iter_mut().zip(row) {
            *entry = self.multiply_add(c, factor, prepared, *entry);
        }
    }

    /// Adds to each entry of `sum` the product of the entries at its place.
    ///
    /// The quotient ab/p is below 2³¹, so three roundings move it by under 2⁻²⁰. Adding 2⁵² then
    /// leaves the nearest whole number in the low bits. So the remainder is barely over p/2 in size,
    /// and 32 bits hold it with its sign.
    pub fn add_products(self, sum: &mut [u32], a: &[u32], b: &[u32]) {
        let reciprocal = 1.0 / f64::from(self.0);
        vectorised(
            #[inline(always)]
            || {
                for ((entry, &a), &b) in sum.iter_mut().zip(a).zip(b) {
                    let quotient = f64::from(a as i32) * f64::from(b as i32) * reciprocal;
                    let quotient = (quotient + (1u64 << 52) as f64).to_bits() as u32;
                    let signed = a
                        .wrapping_mul(b)
                        .wrapping_sub(quotient.wrapping_mul(self.0));
                    let total = *entry + signed.min(signed.wrapping_add(self.0));
                    *entry = total.min(total.wrapping_sub(self.0));
                }
            },
        );
    }

    /// Returns the inverse of each entry, unless one is 0. It inverts only the product of all.
    pub fn inverses(self, row: &[u32]) -> Option<Vec<u32>> {
        let mut inverses = Vec::with_capacity(row.len());
        let mut product = 1;
        for &entry in row {
            inverses.push(product);
            product = self.times(product, entry);
        }
        if product == 0 {
            return None;
        }
        let mut inverse = self.inverse(product);
        for (earlier, &entry) in inverses.iter_mut().zip(row).rev() {
            *earlier = self.times(*earlier, inverse);
            inverse = self.times(inverse, entry);
        }
        Some(inverses)
    }

    /// Turns the values of some polynomials at start, start + 1, … into their coefficients, by
    /// Newton's forward differences. Each column is one polynomial, and the points are below the
    /// prime.
    pub fn interpolate(self, start: u32, rows: &mut [Vec<u32>]) {
        let length = rows.len();
        let mut inverse_factorial = 1;
        for order in 1..length {
            task::checkpoint();
            vectorised(
                #[inline(always)]
                || {
                    for next in (order..length).rev() {
                        let (lower, upper) = rows.split_at_mut(next);
                        for (entry, &before) in upper[0].iter_mut().zip(&lower[next - 1]) {
                            let difference = entry.wrapping_sub(before);
                            *entry = difference.min(difference.wrapping_add(self.0));
                        }
                    }
                },
            );
        }
        for (order, row) in rows.iter_mut().enumerate().skip(1) {
            inverse_factorial = self.times(inverse_factorial, self.inverse(order as u32));
            for entry in row {
                *entry = self.times(*entry, inverse_factorial);
            }
        }
        // Horner's rule multiplies out Σ rowⱼ (x − start) ⋯ (x − start − j + 1), in place.
        for low in (0..length).rev() {
            task::checkpoint();
            let minus_node = self.minus(0, start + low as u32);
            vectorised(
                #[inline(always)]
                || {
                    for power in low + 1..length {
                        let (lower, upper) = rows.split_at_mut(power);
                        self.add_multiple(&mut lower[power - 1], minus_node, &upper[0]);
                    }
                },
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::vector;
    use crate::testing::for_seeds;

    /// Returns residues, many of them at the ends and in the middle of their range.
    fn row(rng: &mut fastrand::Rng, prime: Prime) -> Vec<u32> {
        let p = prime.0;
        let entry = |_| [1, p - 1, p / 2, p / 2 + 1, rng.u32(1..p), rng.u32(1..p)][rng.usize(..6)];
        (0..37).map(entry).collect()
    }

    #[test]
    fn rows_agree_with_one_entry_at_a_time() {
        for_seeds(200, |rng| {
            vector::PORTABLE.set(rng.bool());
            let prime = Prime::descending().nth(rng.usize(..20)).unwrap();
            let [a, b, c] = [(); 3].map(|()| row(rng, prime));
            let mut sum = c.clone();
            prime.add_products(&mut sum, &a, &b);
            let inverses = prime.inverses(&a).unwrap();
            for i in 0..a.len() {
                assert_eq!(sum[i], prime.plus(prime.times(a[i], b[i]), c[i]));
                assert_eq!(prime.times(inverses[i], a[i]), 1);
            }
            assert_eq!(prime.inverses(&[a[0], 0, a[1]]), None);
        });
    }

    #[test]
    fn interpolation_gives_the_coefficients_back() {
        for_seeds(40, |rng| {
            let prime = Prime::LARGEST;
            let start = rng.u32(..1 << 30);
            let length = rng.usize(1..20);
            let wanted: Vec<Vec<u32>> = (0..length).map(|_| row(rng, prime)).collect();
            let mut rows = vec![Vec::new(); length];
            let points: Vec<u32> = (start..).take(length).collect();
            for column in 0..wanted[0].len() {
                let p: Vec<u32> = wanted.iter().map(|row| row[column]).collect();
                for (row, value) in rows.iter_mut().zip(prime.values(&p, &points)) {
                    row.push(value);
                }
            }
            prime.interpolate(start, &mut rows);
            assert_eq!(rows, wanted);
        });
    }
}
