//! Operations on `BigInt` that num-bigint lacks, or does too slowly on long numbers. Those go
//! through dashu, which has Lehmer's gcd and FFT multiplication.

use std::cell::RefCell;

use dashu_int::UBig;
use dashu_int::ops::{DivRem, Gcd};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// From this many bits in each operand, dashu repays the two conversions.
const LONG: u64 = 3000;

pub(super) fn to_dashu(n: &BigInt) -> UBig {
    dashu_from_limbs(n.iter_u64_digits())
}

pub(super) fn dashu_from_limbs(limbs: impl IntoIterator<Item = u64>) -> UBig {
    let bytes: Vec<[u8; 8]> = limbs.into_iter().map(u64::to_le_bytes).collect();
    UBig::from_le_bytes(bytes.as_flattened())
}

pub(super) fn from_dashu(sign: num_bigint::Sign, n: &UBig) -> BigInt {
    let bytes = n.to_le_bytes();
    let (whole, rest) = bytes.as_chunks();
    let mut digits: Vec<u32> = whole.iter().copied().map(u32::from_le_bytes).collect();
    digits.push(
        rest.iter()
            .rev()
            .fold(0, |digit, &byte| digit << 8 | u32::from(byte)),
    );
    BigInt::new(sign, digits)
}

/// Returns the non-negative greatest common divisor.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    if a.is_zero() || b.is_zero() {
        return (a + b).abs();
    }
    match (a.magnitude().to_u64(), b.magnitude().to_u64()) {
        (Some(1), _) | (_, Some(1)) => BigInt::one(),
        (Some(a), Some(b)) => Integer::gcd(&a, &b).into(),
        _ => from_dashu(num_bigint::Sign::Plus, &to_dashu(a).gcd(to_dashu(b))),
    }
}

pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    multiply(a, &div_rem(b, &gcd(a, b)).0)
}

pub fn multiply(a: &BigInt, b: &BigInt) -> BigInt {
    if a.bits().min(b.bits()) < LONG {
        return a * b;
    }
    let product = if std::ptr::eq(a, b) {
        to_dashu(a).sqr()
    } else {
        to_dashu(a) * to_dashu(b)
    };
    from_dashu(a.sign() * b.sign(), &product)
}

/// Returns the quotient, rounded towards zero, and the remainder.
pub fn div_rem(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    if b.bits() < LONG || a.bits() < b.bits() + LONG {
        return a.div_rem(b);
    }
    if let Some(twos) = b.trailing_zeros()
        && twos + 1 == b.bits()
    {
        let quotient = a.magnitude() >> twos;
        let remainder = BigInt::from_biguint(a.sign(), a.magnitude() - (&quotient << twos));
        return (
            BigInt::from_biguint(a.sign() * b.sign(), quotient),
            remainder,
        );
    }
    let (quotient, remainder) = to_dashu(a).div_rem(to_dashu(b));
    (
        from_dashu(a.sign() * b.sign(), &quotient),
        from_dashu(a.sign(), &remainder),
    )
}

/// Returns the root of this index of |n|, rounded down.
pub fn root(n: &BigInt, index: usize) -> BigInt {
    from_dashu(num_bigint::Sign::Plus, &to_dashu(n).nth_root(index))
}

thread_local! {
    static LAST_POWER: RefCell<(u64, BigInt)> = const { RefCell::new((0, BigInt::ZERO)) };
}

pub fn power_of_ten(exponent: u64) -> BigInt {
    if exponent <= 38 {
        return 10u128.pow(exponent as u32).into();
    }
    // The roots of one polynomial ask for nearly the same power again and again.
    LAST_POWER.with_borrow_mut(|(known, power)| {
        if *known > 0
            && let Some(more) = exponent.checked_sub(*known)
            && more <= 38
        {
            return &*power * 10u128.pow(more as u32);
        }
        let fives = UBig::from(5u8).pow(exponent as usize - 8);
        *power = from_dashu(num_bigint::Sign::Plus, &fives) << (exponent - 8);
        *known = exponent - 8;
        &*power * 100_000_000u32
    })
}

/// Returns n · 2^shift, rounded down.
pub fn shifted(n: &BigInt, shift: i64) -> BigInt {
    if shift >= 0 { n << shift } else { n >> -shift }
}

/// Returns a number with these 64-bit limbs, lowest first.
pub fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(
        limbs
            .iter()
            .flat_map(|&limb| [limb as u32, (limb >> 32) as u32])
            .collect(),
    )
}

/// Returns the number of bits in `n`, which is at least log₂(n + 1).
pub fn bit_length(n: usize) -> u64 {
    u64::from(usize::BITS - n.leading_zeros())
}

/// Returns the least e with |a / b| ≤ 2^e, for non-zero a and b.
pub fn ceil_log2_ratio(a: &BigInt, b: &BigInt) -> i64 {
    let e = a.bits() as i64 - b.bits() as i64;
    let a = a.magnitude();
    let b = b.magnitude();
    let within = if e >= 0 { *a <= b << e } else { a << -e <= *b };
    e + i64::from(!within)
}
