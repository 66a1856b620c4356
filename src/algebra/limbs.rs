//! Arithmetic in place on slices of 64-bit limbs, lowest first, for inner loops that cannot afford to allocate.

/// `sum += factor · limbs`, over the length of the shorter slice. Returns the carry.
#[inline(always)]
pub fn add_product(sum: &mut [u64], limbs: &[u64], factor: u64) -> u64 {
    let mut carry = 0;
    for (target, &limb) in sum.iter_mut().zip(limbs) {
        let wide = u128::from(limb) * u128::from(factor) + u128::from(*target) + u128::from(carry);
        *target = wide as u64;
        carry = (wide >> 64) as u64;
    }
    carry
}

/// `sum += addend` modulo the length of `sum`.
#[inline(always)]
pub fn add(sum: &mut [u64], mut addend: impl Iterator<Item = u64>) {
    let mut carry = 0;
    for target in sum {
        let wide = u128::from(*target) + u128::from(addend.next().unwrap_or(0)) + carry;
        *target = wide as u64;
        carry = wide >> 64;
    }
}

/// `difference -= subtrahend` modulo the length of `difference`. Returns whether it went below zero.
#[inline(always)]
pub fn subtract(difference: &mut [u64], mut subtrahend: impl Iterator<Item = u64>) -> bool {
    let mut borrow = 0;
    for target in difference {
        let wide = i128::from(*target) - i128::from(subtrahend.next().unwrap_or(0)) + borrow;
        *target = wide as u64;
        borrow = wide >> 64;
    }
    borrow != 0
}

/// Negates in two's complement.
#[inline(always)]
pub fn negate(limbs: &mut [u64]) {
    let mut carry = true;
    for limb in limbs {
        (*limb, carry) = (!*limb).overflowing_add(u64::from(carry));
    }
}
