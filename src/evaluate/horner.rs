//! Horner's rule in fixed point on plain limbs, dropping the limbs that cannot reach the result.

use num_bigint::{BigInt, Sign};

use crate::number::{Dyadic, Wide, integer, limbs};
use crate::polynomial::IntPoly;
use crate::task;

/// Logarithms are held as integers with this many bits after the point.
const FRACTION: u32 = 20;

/// Returns p(x) for x ≠ 0, off by less than 2(n + 1) · 2^unit. Every term |aᵢxⁱ| must be below
/// 2^top.
///
/// The sum that has taken in aᵢ is yet to be multiplied by xⁱ, so it is kept in units of at most
/// 2^unit / |x|ⁱ. Cutting the product and aᵢ to that unit costs less than 2 · 2^unit in the result.
/// The unit is lowered to a whole number of limbs, and the logarithm of x is rounded up, which can
/// only lower it further.
pub fn value(p: &IntPoly, x: &Dyadic, top: i64, unit: i64) -> Dyadic {
    let x_limb = x.exponent().div_euclid(64);
    let whole = x.abs().in_units(64 * x_limb);
    let plan = Plan {
        x_limb,
        is_negative: x.mantissa().sign() == Sign::Minus,
        factor: whole.iter_u64_digits().collect(),
        log_factor: (Wide::from_integer(&whole).log2() * f64::from(1 << FRACTION)) as i128 + 2,
        unit,
        exact: if x_limb <= 0 {
            p.degree() as i64 * x_limb
        } else {
            i64::MIN
        },
    };
    // A sum is below (n + 1) · 2^top / |x|ⁱ, so with its unit lowered it always fits this many
    // limbs, sign and all.
    let length = ((top - unit).max(0) as usize + 2 * integer::bit_length(p.degree()) as usize + 4)
        .div_ceil(64)
        + 1;
    let sum = match (length, plan.factor.len()) {
        (..=4, ..=2) => in_arrays::<4, 2>(p, &plan),
        (..=5, ..=2) => in_arrays::<5, 2>(p, &plan),
        (..=5, ..=3) => in_arrays::<5, 3>(p, &plan),
        (..=7, ..=2) => in_arrays::<7, 2>(p, &plan),
        (..=7, ..=3) => in_arrays::<7, 3>(p, &plan),
        (..=10, ..=2) => in_arrays::<10, 2>(p, &plan),
        _ => in_slices(p, &plan, length),
    };
    Dyadic::new(sum, 64 * plan.level(0))
}

/// A `Plan` writes |x| as factor · 2^(64 · x_limb), and says which limbs of each sum are kept.
struct Plan {
    x_limb: i64,
    is_negative: bool,
    factor: Vec<u64>,
    log_factor: i128,
    unit: i64,
    /// Below this level a sum has only zeros, which a short x reaches soon.
    exact: i64,
}

impl Plan {
    /// Returns the level of step i. The lowest limb kept at step i is number level(i) − i · x_limb.
    /// It never rises with i.
    #[inline(always)]
    fn level(&self, i: usize) -> i64 {
        let level =
            ((i128::from(self.unit) << FRACTION) - i as i128 * self.log_factor) >> (FRACTION + 6);
        (level as i64).max(self.exact)
    }
}

/// Runs Horner's rule with sums of N limbs in two's complement, and a factor of M. With fixed
/// lengths the loops unroll.
fn in_arrays<const N: usize, const M: usize>(p: &IntPoly, plan: &Plan) -> BigInt {
    task::checkpoint();
    let factor: [u64; M] = std::array::from_fn(|limb| plan.factor.get(limb).copied().unwrap_or(0));
    let sign_mask = |limbs: &[u64]| (limbs[limbs.len() - 1] as i64 >> 63) as u64;
    let mut sum = [0; N];
    let mut last_level = plan.level(p.degree());
    for (i, c) in p.coefficients().iter().enumerate().rev() {
        // A negative sum stands 2^(64N) too high, and its product by that many times the factor.
        let mut product = [0; 16];
        limbs::multiply(&mut product, &sum, &factor);
        limbs::subtract(
            &mut product[N..N + M],
            factor.iter().map(|limb| limb & sign_mask(&sum)),
        );
        product[N + M] = sign_mask(&product[..N + M]);
        let level = plan.level(i);
        let start = (level - last_level) as usize;
        last_level = level;
        // Fixed offsets let the limbs stay in registers.
        let from = |start: usize| std::array::from_fn(|index| product[start + index]);
        sum = match start {
            0 => from(0),
            1 => from(1),
            2 => from(2),
            3 => from(3),
            _ => from(4),
        };

        let lowest = last_level - i as i64 * plan.x_limb;
        let limb = |index: usize| {
            c.iter_u64_digits()
                .nth((lowest + index as i64) as usize)
                .unwrap_or(0)
        };
        let is_subtracted = (c.sign() == Sign::Minus) != (plan.is_negative && i % 2 == 1);
        let mask = u64::from(is_subtracted).wrapping_neg();
        let mut carry = u128::from(is_subtracted);
        for (index, target) in sum.iter_mut().enumerate() {
            let wide = u128::from(*target) + u128::from(limb(index) ^ mask) + carry;
            *target = wide as u64;
            carry = wide >> 64;
        }
    }
    let sign = if sign_mask(&sum) == 0 {
        Sign::Plus
    } else {
        Sign::Minus
    };
    if sign == Sign::Minus {
        limbs::negate(&mut sum);
    }
    BigInt::from_biguint(sign, integer::from_limbs(&sum))
}

/// Runs Horner's rule with sums of up to `length` limbs, as a sign and a magnitude without leading
/// zeros.
fn in_slices(p: &IntPoly, plan: &Plan, length: usize) -> BigInt {
    let factor = &plan.factor;
    let room = length + 2 * factor.len() + 3;
    let mut storage = vec![0; 2 * room];
    let (mut old, mut new) = storage.split_at_mut(room);
    let mut sum = 0..0;
    let mut negative = false;
    let mut last_level = plan.level(p.degree());
    for (i, c) in p.coefficients().iter().enumerate().rev() {
        if i % 64 == 63 {
            task::checkpoint();
        }
        limbs::multiply(new, &old[sum.clone()], factor);
        negative ^= plan.is_negative;
        let level = plan.level(i);
        let start = (level - last_level) as usize;
        last_level = level;
        let mut end = sum.len() + factor.len();

        let lowest = last_level - i as i64 * plan.x_limb;
        let skipped = lowest.max(0) as usize;
        let raised = start + (-lowest).max(0) as usize;
        let kept = c.iter_u64_digits().len().saturating_sub(skipped);
        if kept > 0 {
            let wider = end.max(raised + kept) + 1;
            new[end..wider].fill(0);
            end = wider;
            let mut addend = c.iter_u64_digits();
            // Unlike `skip`, this leaves no test in the inner loop.
            if skipped > 0 {
                addend.nth(skipped - 1);
            }
            if (c.sign() == Sign::Minus) == negative {
                limbs::add(&mut new[raised..end], addend);
            } else {
                let went_below_zero = limbs::subtract(&mut new[raised..end], addend);
                if went_below_zero {
                    limbs::negate(&mut new[start..end]);
                    negative = !negative;
                }
            }
        }
        while end > start && new[end - 1] == 0 {
            end -= 1;
        }
        sum = start.min(end)..end;
        std::mem::swap(&mut old, &mut new);
    }
    let sign = if negative { Sign::Minus } else { Sign::Plus };
    BigInt::from_biguint(sign, integer::from_limbs(&old[sum]))
}
