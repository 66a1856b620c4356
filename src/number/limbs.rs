//! Arithmetic in place on slices of 64-bit limbs, lowest first, for inner loops that cannot afford
//! to allocate.

/// Writes a · b to the start of `product`. `b` must not be empty.
#[inline(always)]
pub fn multiply(product: &mut [u64], a: &[u64], b: &[u64]) {
    for (offset, &factor) in b.iter().enumerate() {
        let mut carry = 0;
        for (target, &limb) in product[offset..].iter_mut().zip(a) {
            let earlier = if offset == 0 { 0 } else { *target };
            let wide =
                u128::from(limb) * u128::from(factor) + u128::from(earlier) + u128::from(carry);
            *target = wide as u64;
            carry = (wide >> 64) as u64;
        }
        product[offset + a.len()] = carry;
    }
}

/// `Accumulator` is a sum of products of limbs, three limbs wide.
#[derive(Clone, Copy, Default)]
pub struct Accumulator {
    low: u128,
    high: u64,
}

impl Accumulator {
    /// Adds Σ aᵢbᵢ, over the length of the shorter slice.
    #[inline(always)]
    pub fn add_products(&mut self, a: &[u64], b: &[u64]) {
        for (&a, &b) in a.iter().zip(b) {
            let (sum, overflowed) = self.low.overflowing_add(u128::from(a) * u128::from(b));
            self.low = sum;
            self.high += u64::from(overflowed);
        }
    }

    /// Takes off the lowest limb.
    #[inline(always)]
    pub fn pop(&mut self) -> u64 {
        let limb = self.low as u64;
        *self = Self {
            low: self.low >> 64 | u128::from(self.high) << 64,
            high: 0,
        };
        limb
    }
}

/// Adds `addend` to `sum`, modulo the length of `sum`.
#[inline(always)]
pub fn add(sum: &mut [u64], mut addend: impl Iterator<Item = u64>) {
    let mut carry = 0;
    for target in sum {
        let wide = u128::from(*target) + u128::from(addend.next().unwrap_or(0)) + carry;
        *target = wide as u64;
        carry = wide >> 64;
    }
}

/// Subtracts `subtrahend` from `difference`, modulo the length of `difference`. Returns whether it
/// went below zero.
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
