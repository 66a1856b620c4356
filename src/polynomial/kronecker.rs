//! Multiplying and dividing integer polynomials as single long integers, by evaluating them at
//! 2^width.

use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use super::IntPoly;
use crate::number::integer;
use crate::task;

/// `Slot` is the width of one coefficient, in 32-bit digits.
#[derive(Clone, Copy)]
struct Slot(usize);

impl Slot {
    /// Returns a slot with room for any signed number of this many bits.
    fn holding(bits: u64) -> Self {
        Self(bits as usize / 32 + 1)
    }

    fn bits(self) -> u64 {
        32 * self.0 as u64
    }

    fn pack(self, p: &IntPoly) -> BigInt {
        task::checkpoint();
        let side = |sign| {
            let mut digits = vec![0; self.0 * p.coefficients().len()];
            for (slot, c) in digits.chunks_mut(self.0).zip(p.coefficients()) {
                if c.sign() != sign {
                    continue;
                }
                for (target, digit) in slot.iter_mut().zip(c.iter_u32_digits()) {
                    *target = digit;
                }
            }
            BigInt::new(sign, digits)
        };
        side(Sign::Plus) + side(Sign::Minus)
    }

    /// Returns the one polynomial with this value at 2^width whose coefficients fit a slot as
    /// signed numbers.
    fn unpack(self, value: &BigInt) -> IntPoly {
        task::checkpoint();
        let (sign, mut digits) = value.to_u32_digits();
        digits.resize((digits.len() / self.0 + 2) * self.0, 0);
        let mut is_negative = false;
        let mut coefficients = Vec::with_capacity(digits.len() / self.0);
        for slot in digits.chunks_mut(self.0) {
            // A negative coefficient has borrowed 1 from the next.
            let is_wrapped = if is_negative { increment(slot) } else { false };
            is_negative = slot[slot.len() - 1] >> 31 == 1;
            if is_negative {
                for digit in slot.iter_mut() {
                    *digit = !*digit;
                }
                increment(slot);
            }
            let own_sign = if is_negative { -sign } else { sign };
            coefficients.push(BigInt::from_slice(own_sign, slot));
            is_negative |= is_wrapped;
        }
        IntPoly::new(coefficients)
    }
}

/// Returns whether all the digits wrapped round to 0.
fn increment(digits: &mut [u32]) -> bool {
    for digit in digits {
        *digit = digit.wrapping_add(1);
        if *digit != 0 {
            return false;
        }
    }
    true
}

fn product_height(a: &IntPoly, b: &IntPoly) -> u64 {
    a.height() + b.height() + integer::bit_length(a.degree().min(b.degree()))
}

pub fn product(a: &IntPoly, b: &IntPoly) -> IntPoly {
    let slot = Slot::holding(product_height(a, b));
    slot.unpack(&integer::multiply(&slot.pack(a), &slot.pack(b)))
}

pub fn quotient(dividend: &IntPoly, divisor: &IntPoly) -> Option<IntPoly> {
    let margin = integer::bit_length(dividend.degree()) + 8;
    // By Mignotte's bound, a factor's coefficients exceed the dividend's by at most 2ⁿ√(n + 1).
    let enough = dividend.height() + dividend.degree() as u64 + divisor.height() + 2 * margin;
    let mut slot = Slot::holding(dividend.height().max(divisor.height()) + margin);
    loop {
        let (value, remainder) = integer::div_rem(&slot.pack(dividend), &slot.pack(divisor));
        if !remainder.is_zero() {
            return None;
        }
        // Two polynomials that fit their slots and agree at 2^width are equal.
        let candidate = slot.unpack(&value);
        if product_height(&candidate, divisor) < slot.bits() {
            return Some(candidate);
        }
        if slot.bits() > enough {
            return None;
        }
        slot = Slot(slot.0 * 3 / 2 + 1);
    }
}
