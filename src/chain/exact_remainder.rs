//! A pseudo-remainder and its exact division in one go, computed from the low end.
//!
//! Each coefficient is (m · aᵢ − Σ qⱼ bᵢ₋ⱼ) / d, and is known to fit K limbs. Modulo 2^(64K),
//! dividing by the odd part of d is multiplying by its inverse, which is folded into m and the qⱼ
//! once. What is left for each coefficient is the low halves of three products: a fifth of the work
//! of full products and a long division.

use num_bigint::{BigInt, Sign};
use num_traits::One;

use crate::number::{Ring, integer, limbs};
use crate::polynomial::{IntPoly, Subresultants};
use crate::task;

/// A wider gap has too many quotient terms, and longer numbers are better served by fast
/// multiplication.
const WIDEST_GAP: usize = 4;
const MOST_LIMBS: u64 = 1500;

/// Returns the pseudo-remainder of `a` by `b`, divided by a divisor that leaves no remainder.
pub fn exact_remainder(a: &IntPoly, b: &IntPoly, divisor: &BigInt) -> IntPoly {
    let gap = a.degree() - b.degree();
    if gap > WIDEST_GAP {
        return Subresultants::plain_remainder(a, b, divisor);
    }
    let multiplier = b.leading().power(gap + 1);
    let quotient = a.pseudo_quotient(b);
    // There are at most 6 products, and |d| ≥ 2^(bits − 1). One more bit holds the sign.
    let largest = (multiplier.bits() + a.height()).max(quotient.height() + b.height());
    let twos = divisor.trailing_zeros().unwrap_or(0);
    let length = ((largest + 5).saturating_sub(divisor.bits()) + twos) / 64 + 1;
    if length > MOST_LIMBS {
        return Subresultants::plain_remainder(a, b, divisor);
    }

    let mask = (BigInt::one() << (64 * length)) - 1;
    let inverse = inverse_modulo_power_of_two(&(divisor >> twos), 64 * length);
    let prepare = |n: &BigInt| Factor::new(&((n & &mask).times(&inverse) & &mask), length as usize);
    let multiplier = prepare(&multiplier);
    let quotient: Vec<Factor> = quotient
        .coefficients()
        .iter()
        .map(|q| prepare(&-q))
        .collect();
    let coefficient = |power: usize| {
        let lower = quotient.iter().zip(b.coefficients()[..=power].iter().rev());
        let mut sum = sum_of_products(
            [(&multiplier, &a.coefficients()[power])]
                .into_iter()
                .chain(lower),
            length as usize,
        );
        let sign = if sum[sum.len() - 1] >> 63 == 1 {
            Sign::Minus
        } else {
            Sign::Plus
        };
        if sign == Sign::Minus {
            limbs::negate(&mut sum);
        }
        BigInt::from_biguint(sign, integer::from_limbs(&sum) >> twos)
    };
    IntPoly::new(task::map(
        (0..b.degree()).collect(),
        4 * b.degree() as u64 * length * length,
        coefficient,
    ))
}

/// `Factor` holds a residue and its negative, so that products of either sign are added. Limbs run
/// from the highest down.
struct Factor {
    plus: Vec<u64>,
    minus: Vec<u64>,
}

impl Factor {
    fn new(residue: &BigInt, length: usize) -> Self {
        let mut plus = residue.magnitude().to_u64_digits();
        plus.resize(length, 0);
        let mut minus = plus.clone();
        limbs::negate(&mut minus);
        plus.reverse();
        minus.reverse();
        Self { plus, minus }
    }
}

/// Returns the lowest limbs of Σ factor · n, one column at a time, which keeps the running sum in
/// registers.
fn sum_of_products<'a>(
    pairs: impl Iterator<Item = (&'a Factor, &'a BigInt)>,
    length: usize,
) -> Vec<u64> {
    let operands = |(factor, n): (&'a Factor, &BigInt)| {
        let signed = if n.sign() == Sign::Minus {
            &factor.minus
        } else {
            &factor.plus
        };
        (signed, n.magnitude().to_u64_digits())
    };
    let products: Vec<_> = pairs.map(operands).collect();
    let mut column = limbs::Accumulator::default();
    let mut sum = Vec::with_capacity(length);
    for start in (0..length).rev() {
        for (factor, n) in &products {
            column.add_products(&factor[start..], n);
        }
        sum.push(column.pop());
    }
    sum
}

/// Inverts an odd number by Newton's iteration, which doubles the number of right bits each time.
fn inverse_modulo_power_of_two(odd: &BigInt, bits: u64) -> BigInt {
    if bits == 1 {
        return BigInt::one();
    }
    let half = inverse_modulo_power_of_two(odd, bits.div_ceil(2));
    let mask = (BigInt::one() << bits) - 1;
    let correction = (BigInt::from(2) - (odd & &mask).times(&half)) & &mask;
    correction.times(&half) & mask
}
