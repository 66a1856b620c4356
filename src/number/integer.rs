//! Operations on `BigInt` that num-bigint lacks, or does too slowly on long numbers. Those go through dashu,
//! which has Lehmer's gcd, FFT multiplication and subquadratic reading of digits.

use dashu_int::UBig;
use dashu_int::ops::{DivRem, Gcd};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// From this many bits in each operand, dashu repays the two conversions.
const LONG: u64 = 3000;

fn lend(n: &BigInt) -> UBig {
    let bytes: Vec<[u8; 8]> = n.iter_u64_digits().map(u64::to_le_bytes).collect();
    UBig::from_le_bytes(bytes.as_flattened())
}

fn take_back(sign: num_bigint::Sign, n: &UBig) -> BigInt {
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

/// The non-negative greatest common divisor.
pub fn gcd(a: &BigInt, b: &BigInt) -> BigInt {
    if a.is_zero() || b.is_zero() {
        return (a + b).abs();
    }
    match (a.magnitude().to_u64(), b.magnitude().to_u64()) {
        (Some(1), _) | (_, Some(1)) => BigInt::one(),
        (Some(a), Some(b)) => Integer::gcd(&a, &b).into(),
        _ => take_back(num_bigint::Sign::Plus, &lend(a).gcd(lend(b))),
    }
}

pub fn lcm(a: &BigInt, b: &BigInt) -> BigInt {
    multiply(a, &div_rem(b, &gcd(a, b)).0)
}

pub fn multiply(a: &BigInt, b: &BigInt) -> BigInt {
    if a.bits().min(b.bits()) < LONG {
        return a * b;
    }
    take_back(
        a.sign() * b.sign(),
        &if std::ptr::eq(a, b) {
            lend(a).sqr()
        } else {
            lend(a) * lend(b)
        },
    )
}

/// The quotient, rounded towards zero, and the remainder.
pub fn div_rem(a: &BigInt, b: &BigInt) -> (BigInt, BigInt) {
    if b.bits() < LONG || a.bits() < b.bits() + LONG {
        return a.div_rem(b);
    }
    if let Some(twos) = b.trailing_zeros().filter(|&twos| twos + 1 == b.bits()) {
        let quotient = a.magnitude() >> twos;
        let remainder = BigInt::from_biguint(a.sign(), a.magnitude() - (&quotient << twos));
        return (
            BigInt::from_biguint(a.sign() * b.sign(), quotient),
            remainder,
        );
    }
    let (quotient, remainder) = lend(a).div_rem(lend(b));
    (
        take_back(a.sign() * b.sign(), &quotient),
        take_back(a.sign(), &remainder),
    )
}

/// The root of this index of |n|, rounded down.
pub fn root(n: &BigInt, index: usize) -> BigInt {
    take_back(num_bigint::Sign::Plus, &lend(n).nth_root(index))
}

thread_local! {
    static LAST_POWER: std::cell::RefCell<(u64, BigInt)> = const { std::cell::RefCell::new((0, BigInt::ZERO)) };
}

pub fn power_of_ten(exponent: u64) -> BigInt {
    match exponent {
        0..=38 => 10u128.pow(exponent as u32).into(),
        _ => LAST_POWER.with_borrow_mut(|(known, power)| {
            // The roots of one polynomial ask for nearly the same power again and again.
            match exponent
                .checked_sub(*known)
                .filter(|&more| more <= 38 && *known > 0)
            {
                Some(more) => &*power * 10u128.pow(more as u32),
                None => {
                    *power = take_back(
                        num_bigint::Sign::Plus,
                        &UBig::from(5u8).pow(exponent as usize - 8),
                    ) << (exponent - 8);
                    *known = exponent - 8;
                    &*power * 100_000_000u32
                }
            }
        }),
    }
}

/// Reads a string of ASCII digits.
pub fn from_digits(digits: &str) -> Option<BigInt> {
    short_from_digits(digits)
        .map(BigInt::from)
        .or_else(|| Some(take_back(num_bigint::Sign::Plus, &digits.parse().ok()?)))
}

/// The same for up to 38 digits, in two words.
pub fn short_from_digits(digits: &str) -> Option<u128> {
    let word = |digits: &[u8]| {
        digits.iter().try_fold(0, |n: u64, byte| {
            byte.is_ascii_digit()
                .then(|| 10 * n + u64::from(byte - b'0'))
        })
    };
    let (high, low) = (1..=38)
        .contains(&digits.len())
        .then(|| digits.as_bytes().split_at(digits.len().saturating_sub(19)))?;
    Some(u128::from(word(high)?) * 10u128.pow(19) + u128::from(word(low)?))
}

/// The decimal digits of |n|.
pub fn digits(n: &BigInt) -> String {
    n.magnitude()
        .to_u128()
        .map_or_else(|| lend(n).to_string(), |word| word.to_string())
}

/// n · 2^shift, rounded down.
pub fn shifted(n: &BigInt, shift: i64) -> BigInt {
    if shift >= 0 { n << shift } else { n >> -shift }
}

/// A number with these 64-bit limbs, lowest first.
pub fn from_limbs(limbs: &[u64]) -> BigUint {
    BigUint::new(
        limbs
            .iter()
            .flat_map(|&limb| [limb as u32, (limb >> 32) as u32])
            .collect(),
    )
}

/// The number of bits in `n`, which is at least log₂(n + 1).
pub fn bit_length(n: usize) -> u64 {
    u64::from(usize::BITS - n.leading_zeros())
}

/// The least e with |a / b| ≤ 2^e, for non-zero a and b.
pub fn ceil_log2_ratio(a: &BigInt, b: &BigInt) -> i64 {
    let e = a.bits() as i64 - b.bits() as i64;
    let (a, b) = (a.magnitude(), b.magnitude());
    let within = if e >= 0 { *a <= b << e } else { a << -e <= *b };
    e + i64::from(!within)
}
