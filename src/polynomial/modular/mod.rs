//! Polynomials modulo a prime below 2³¹.

mod rows;

use num_bigint::BigInt;
use num_traits::Signed;

use super::IntPoly;
use crate::number::Rational;
use crate::number::vector::vectorised;
use crate::task;

/// Returns the coefficients of `p` modulo any modulus below 2⁶³.
pub fn residues(p: &IntPoly, modulus: u64) -> Vec<u64> {
    let modulus = u128::from(modulus);
    let next = |power: &u128| Some((power << 64) % modulus);
    let powers: Vec<u128> = std::iter::successors(Some(1), next)
        .take(p.height() as usize / 64 + 3)
        .collect();
    let residue = |c: &BigInt| {
        let mut sum = 0u128;
        let mut overflows = 0u64;
        for (limb, &power) in c.iter_u64_digits().zip(&powers) {
            let (total, overflowed) =
                sum.overflowing_add(u128::from(limb) * u128::from(power as u64));
            sum = total;
            overflows += u64::from(overflowed);
        }
        if overflows > 0 {
            sum = sum % modulus + u128::from(overflows) * powers[2];
        }
        let magnitude = sum % modulus;
        if c.is_negative() && magnitude != 0 {
            (modulus - magnitude) as u64
        } else {
            magnitude as u64
        }
    };
    p.coefficients().iter().map(residue).collect()
}

/// Returns the inverse of `value`, which must be coprime to `modulus` < 2⁶³.
pub fn inverse(value: u64, modulus: u64) -> u64 {
    let mut r = modulus;
    let mut next_r = value;
    let mut t = 0i64;
    let mut next_t = 1i64;
    while next_r > 1 {
        let quotient = r / next_r;
        (r, next_r) = (next_r, r - quotient * next_r);
        (t, next_t) = (next_t, t - quotient as i64 * next_t);
    }
    next_t.rem_euclid(modulus as i64) as u64
}

/// `Prime` is the integers modulo a prime below 2³¹.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prime(pub u32);

impl Prime {
    /// This is 2³¹ − 1.
    pub const LARGEST: Self = Self(i32::MAX as u32);

    /// Returns all primes from the largest down.
    pub fn descending() -> impl Iterator<Item = Self> {
        std::iter::once(Self::LARGEST).chain(
            (3..Self::LARGEST.0)
                .rev()
                .map(Self)
                .filter(|n| n.is_prime()),
        )
    }

    /// Returns the odd primes from `start` up.
    pub fn ascending(start: u32) -> impl Iterator<Item = Self> {
        (start.max(3)..).map(Self).filter(|n| n.is_prime())
    }

    /// Applies Miller and Rabin's test with the bases 2, 7 and 61, which no composite below 2³²
    /// passes.
    fn is_prime(self) -> bool {
        let n = self.0;
        if let Some(small) = [2, 3, 5, 7, 11, 13, 61]
            .into_iter()
            .find(|&small| n.is_multiple_of(small))
        {
            return n == small;
        }
        let twos = (n - 1).trailing_zeros();
        [2, 7, 61].into_iter().all(|base| {
            let start = self.power(base % n, (n - 1) >> twos);
            let squares = std::iter::successors(Some(start), |&x| Some(self.times(x, x)));
            start == 1 || squares.take(twos as usize).any(|x| x == n - 1)
        })
    }

    pub fn plus(self, a: u32, b: u32) -> u32 {
        (a + b) % self.0
    }

    pub fn minus(self, a: u32, b: u32) -> u32 {
        (a + self.0 - b) % self.0
    }

    pub fn times(self, a: u32, b: u32) -> u32 {
        (u64::from(a) * u64::from(b) % u64::from(self.0)) as u32
    }

    fn power(self, base: u32, exponent: u32) -> u32 {
        let mut power = 1;
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = self.times(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.times(power, base);
            }
        }
        power
    }

    pub fn inverse(self, value: u32) -> u32 {
        inverse(value.into(), self.0.into()) as u32
    }

    pub fn reduce(self, n: &BigInt) -> u32 {
        let magnitude = (n.magnitude() % self.0)
            .iter_u32_digits()
            .next()
            .unwrap_or(0);
        if n.is_negative() {
            (self.0 - magnitude) % self.0
        } else {
            magnitude
        }
    }

    /// Returns the image of `p`, with as many coefficients as `p` has.
    pub fn image(self, p: &IntPoly) -> Vec<u32> {
        residues(p, self.0.into())
            .into_iter()
            .map(|c| c as u32)
            .collect()
    }

    /// Returns those of `candidates` that this image of a polynomial does not rule out as its
    /// roots.
    pub fn possible_roots(self, image: &[u32], candidates: Vec<Rational>) -> Vec<Rational> {
        let residue = |x: &Rational| {
            let denominator = self.reduce(x.denominator());
            if denominator == 0 {
                return None;
            }
            Some(self.times(self.reduce(x.numerator()), self.inverse(denominator)))
        };
        let residues: Vec<Option<u32>> = candidates.iter().map(residue).collect();
        let points: Vec<u32> = residues.iter().map(|x| x.unwrap_or(0)).collect();
        let values = self.values(image, &points);
        candidates
            .into_iter()
            .enumerate()
            .filter(|&(index, _)| residues[index].is_none() || values[index] == 0)
            .map(|(_, candidate)| candidate)
            .collect()
    }

    /// Evaluates `p` by Horner's rule at many points side by side.
    pub fn values(self, p: &[u32], points: &[u32]) -> Vec<u32> {
        task::checkpoint();
        let prepared: Vec<u32> = points.iter().map(|&x| self.prepare(x)).collect();
        let mut values = vec![0; points.len()];
        vectorised(
            #[inline(always)]
            || {
                for &c in p.iter().rev() {
                    for ((value, &x), &prepared) in values.iter_mut().zip(points).zip(&prepared) {
                        *value = self.multiply_add(*value, x, prepared, c);
                    }
                }
            },
        );
        values
    }

    /// Returns ⌊factor · 2³² / p⌋, which lets [`multiply_add`](Self::multiply_add) do without a
    /// division.
    fn prepare(self, factor: u32) -> u32 {
        ((u64::from(factor) << 32) / u64::from(self.0)) as u32
    }

    /// Returns a · factor + addend by Shoup's method: the estimated quotient is short by at most 1.
    #[inline(always)]
    fn multiply_add(self, a: u32, factor: u32, prepared: u32, addend: u32) -> u32 {
        let reduce_once = |n: u32| n.min(n.wrapping_sub(self.0));
        let quotient = ((u64::from(a) * u64::from(prepared)) >> 32) as u32;
        let product = a
            .wrapping_mul(factor)
            .wrapping_sub(quotient.wrapping_mul(self.0));
        reduce_once(reduce_once(product) + addend)
    }

    /// Divides in place: the remainder is left below the divisor's degree, and the quotient from
    /// there up.
    #[inline(always)]
    fn divide(self, dividend: &mut [u32], divisor: &[u32]) {
        let degree = divisor.len() - 1;
        let scale = self.inverse(divisor[degree]);
        for top in (degree..dividend.len()).rev() {
            dividend[top] = self.times(dividend[top], scale);
            if dividend[top] != 0 {
                let factor = self.0 - dividend[top];
                let prepared = self.prepare(factor);
                // Rows are short, and whole vectors at a time leave the least to do one by one.
                let (entries, last_entries) = dividend[top - degree..top].as_chunks_mut::<8>();
                let (blocks, last) = divisor[..degree].as_chunks::<8>();
                for (entries, block) in entries.iter_mut().zip(blocks) {
                    let old = *entries;
                    *entries = std::array::from_fn(|lane| {
                        self.multiply_add(block[lane], factor, prepared, old[lane])
                    });
                }
                for (entry, &c) in last_entries.iter_mut().zip(last) {
                    *entry = self.multiply_add(c, factor, prepared, *entry);
                }
            }
        }
    }

    pub fn derivative(self, p: &[u32]) -> Vec<u32> {
        p.iter()
            .zip(0..)
            .skip(1)
            .map(|(&c, power)| self.times(c, power))
            .collect()
    }

    /// Returns a − b, without leading zeros.
    pub fn difference(self, mut a: Vec<u32>, b: &[u32]) -> Vec<u32> {
        a.resize(a.len().max(b.len()), 0);
        for (a, b) in a.iter_mut().zip(b) {
            *a = (*a + self.0 - b) % self.0;
        }
        while a.last() == Some(&0) {
            a.pop();
        }
        a
    }

    /// Returns the quotient by a divisor with a non-zero leading coefficient.
    pub fn quotient(self, mut dividend: Vec<u32>, divisor: &[u32]) -> Vec<u32> {
        vectorised(
            #[inline(always)]
            || self.divide(&mut dividend, divisor),
        );
        dividend.split_off(dividend.len().min(divisor.len() - 1))
    }

    /// Returns a greatest common divisor of polynomials with non-zero leading coefficients.
    pub fn gcd(self, mut a: Vec<u32>, mut b: Vec<u32>) -> Vec<u32> {
        vectorised(
            #[inline(always)]
            || {
                while !b.is_empty() {
                    task::checkpoint();
                    self.divide(&mut a, &b);
                    a.truncate(b.len() - 1);
                    while a.last() == Some(&0) {
                        a.pop();
                    }
                    std::mem::swap(&mut a, &mut b);
                }
                a
            },
        )
    }
}
