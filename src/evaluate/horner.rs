//! Horner's rule in fixed point on plain limbs, dropping the limbs that cannot reach the result.

use num_bigint::{BigInt, Sign};

use crate::algebra::{Dyadic, IntPoly, Wide, integer, limbs};
use crate::task;

/// p(x) for x ≠ 0, off by less than 2(n + 1) · 2^unit.
///
/// The sum that has taken in aᵢ is yet to be multiplied by xⁱ, so it is kept in units of at most 2^unit / |x|ⁱ.
/// Cutting the product and aᵢ to that unit costs less than 2 · 2^unit in the result. The unit is lowered to a
/// whole number of limbs, and by one spare bit for the rounding of the logarithm.
pub fn value(p: &IntPoly, x: &Dyadic, unit: i64) -> Dyadic {
    let x_limb = x.exponent().div_euclid(64);
    let whole = x.abs().in_units(64 * x_limb);
    let log_whole = Wide::from_integer(&whole).log2();
    let factor: Vec<u64> = whole.iter_u64_digits().collect();
    // The lowest limb kept at step i is number level(i) − i · x_limb; level never rises with i.
    let level = |i: usize| (((unit - 1) as f64 - i as f64 * log_whole) / 64.0).floor() as i64;

    let (mut sum, mut product) = (Vec::<u64>::new(), Vec::<u64>::new());
    let mut negative = false;
    let mut last_level = level(p.degree());
    for (i, c) in p.coefficients().iter().enumerate().rev() {
        if i % 64 == 63 {
            task::checkpoint();
        }
        let own_level = level(i);
        let dropped = (own_level - std::mem::replace(&mut last_level, own_level)) as usize;
        product.clear();
        product.resize(sum.len() + factor.len(), 0);
        for (offset, &limb) in factor.iter().enumerate() {
            product[offset + sum.len()] = limbs::add_product(&mut product[offset..], &sum, limb);
        }
        sum.clear();
        sum.extend_from_slice(product.get(dropped..).unwrap_or_default());
        negative ^= x.mantissa().sign() == Sign::Minus;

        let lowest = own_level - i as i64 * x_limb;
        let (skipped, raised) = (lowest.max(0) as usize, (-lowest).max(0) as usize);
        let kept = c.iter_u64_digits().len().saturating_sub(skipped);
        if kept > 0 {
            sum.resize(sum.len().max(raised + kept) + 1, 0);
            let addend = c.iter_u64_digits().skip(skipped);
            if (c.sign() == Sign::Minus) == negative {
                limbs::add(&mut sum[raised..], addend);
            } else if limbs::subtract(&mut sum[raised..], addend) {
                limbs::negate(&mut sum);
                negative = !negative;
            }
        }
        while sum.last() == Some(&0) {
            sum.pop();
        }
    }
    let sign = if negative { Sign::Minus } else { Sign::Plus };
    Dyadic::new(BigInt::from_biguint(sign, integer::from_limbs(&sum)), 64 * last_level)
}
