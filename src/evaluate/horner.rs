//! Horner's rule in fixed point on plain limbs, dropping the limbs that cannot reach the result.

use num_bigint::{BigInt, Sign};

use crate::number::{Dyadic, Wide, integer, limbs};
use crate::polynomial::IntPoly;
use crate::task;

/// Logarithms are held as integers with this many bits after the point.
const FRACTION: u32 = 20;

/// p(x) for x ≠ 0, off by less than 2(n + 1) · 2^unit. Every term |aᵢxⁱ| must be below 2^top.
///
/// The sum that has taken in aᵢ is yet to be multiplied by xⁱ, so it is kept in units of at most 2^unit / |x|ⁱ.
/// Cutting the product and aᵢ to that unit costs less than 2 · 2^unit in the result. The unit is lowered to a
/// whole number of limbs, and the logarithm of x is rounded up, which can only lower it further.
pub fn value(p: &IntPoly, x: &Dyadic, top: i64, unit: i64) -> Dyadic {
    let x_limb = x.exponent().div_euclid(64);
    let whole = x.abs().in_units(64 * x_limb);
    let log_whole = (Wide::from_integer(&whole).log2() * f64::from(1 << FRACTION)) as i128 + 2;
    let factor: Vec<u64> = whole.iter_u64_digits().collect();
    // The lowest limb kept at step i is number level(i) − i · x_limb; level never rises with i.
    // Below `exact` a sum has only zeros, which a short x reaches soon.
    let exact = if x_limb <= 0 { p.degree() as i64 * x_limb } else { i64::MIN };
    let level =
        |i: usize| ((((i128::from(unit) << FRACTION) - i as i128 * log_whole) >> (FRACTION + 6)) as i64).max(exact);

    // A sum is below (n + 1) · 2^top / |x|ⁱ, so with its unit lowered it always fits this many limbs.
    let length = ((top - unit).max(0) as usize + 2 * integer::bit_length(p.degree()) as usize) / 64 + 3;
    let room = length + 2 * factor.len() + 2;
    let mut storage = vec![0; 2 * room];
    let (mut old, mut new) = storage.split_at_mut(room);
    let (mut sum, mut negative, mut last_level) = (0..0, false, level(p.degree()));
    for (i, c) in p.coefficients().iter().enumerate().rev() {
        if i % 64 == 63 {
            task::checkpoint();
        }
        limbs::multiply(new, &old[sum.clone()], &factor);
        negative ^= x.mantissa().sign() == Sign::Minus;
        let start = (level(i) - std::mem::replace(&mut last_level, level(i))) as usize;
        let mut end = sum.len() + factor.len();

        let lowest = last_level - i as i64 * x_limb;
        let (skipped, raised) = (lowest.max(0) as usize, start + (-lowest).max(0) as usize);
        let kept = c.iter_u64_digits().len().saturating_sub(skipped);
        if kept > 0 {
            let wider = end.max(raised + kept) + 1;
            new[std::mem::replace(&mut end, wider)..wider].fill(0);
            let mut addend = c.iter_u64_digits();
            skipped.checked_sub(1).map(|last| addend.nth(last));
            if (c.sign() == Sign::Minus) == negative {
                limbs::add(&mut new[raised..end], addend);
            } else if limbs::subtract(&mut new[raised..end], addend) {
                limbs::negate(&mut new[start..end]);
                negative = !negative;
            }
        }
        while end > start && new[end - 1] == 0 {
            end -= 1;
        }
        sum = start.min(end)..end;
        std::mem::swap(&mut old, &mut new);
    }
    let sign = if negative { Sign::Minus } else { Sign::Plus };
    Dyadic::new(BigInt::from_biguint(sign, integer::from_limbs(&old[sum])), 64 * last_level)
}
