//! Reading and writing whole numbers in decimal.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Mutex;

use dashu_int::UBig;
use num_bigint::{BigInt, BigUint, Sign};
use num_traits::ToPrimitive;

use super::integer::{dashu_from_limbs, from_dashu, to_dashu};

/// This many digits always fit a word.
const WORD_DIGITS: usize = 19;

/// Up to this many digits are read a word at a time, and more are read in two parts.
const PLAIN_DIGITS: usize = 32 * WORD_DIGITS;

/// Shorter numerals are written again more cheaply than they are kept.
const FEWEST_KEPT_DIGITS: usize = 300;

/// When the numerals that are kept pass this many digits, they are all forgotten.
const MOST_KEPT_DIGITS: usize = 1 << 22;

/// `Kept` holds the long numerals that were read lately. Nearly every answer repeats its question,
/// and working the digits out again can cost more than the answer does.
struct Kept {
    numerals: BTreeMap<BigUint, String>,
    digits: usize,
}

static KEPT: Mutex<Kept> = Mutex::new(Kept {
    numerals: BTreeMap::new(),
    digits: 0,
});

thread_local! {
    /// These are the powers that have been needed, by their exponents.
    static POWERS_OF_FIVE: RefCell<BTreeMap<usize, UBig>> = const { RefCell::new(BTreeMap::new()) };
}

/// Reads a string of ASCII digits.
pub fn read(digits: &str) -> Option<BigInt> {
    if let Some(short) = read_short(digits) {
        return Some(short.into());
    }
    if digits.is_empty() {
        return None;
    }
    let digits = digits.trim_start_matches('0');
    let long = POWERS_OF_FIVE.with_borrow_mut(|powers| read_in_parts(digits.as_bytes(), powers))?;
    let number = from_dashu(Sign::Plus, &long);
    keep(number.magnitude(), digits);
    Some(number)
}

/// Reads a string of up to 38 ASCII digits.
pub fn read_short(digits: &str) -> Option<u128> {
    if !(1..=2 * WORD_DIGITS).contains(&digits.len()) {
        return None;
    }
    let cut = digits.len().saturating_sub(WORD_DIGITS);
    let (high, low) = digits.as_bytes().split_at(cut);
    let unit = 10u128.pow(WORD_DIGITS as u32);
    Some(u128::from(read_word(high)?) * unit + u128::from(read_word(low)?))
}

/// Returns the decimal digits of |n|.
pub fn write(n: &BigInt) -> String {
    if let Some(short) = n.magnitude().to_u128() {
        return short.to_string();
    }
    if let Ok(kept) = KEPT.lock()
        && let Some(digits) = kept.numerals.get(n.magnitude())
    {
        return digits.clone();
    }
    to_dashu(n).to_string()
}

fn keep(number: &BigUint, digits: &str) {
    if !(FEWEST_KEPT_DIGITS..=MOST_KEPT_DIGITS).contains(&digits.len()) {
        return;
    }
    let Ok(mut kept) = KEPT.lock() else {
        return;
    };
    if kept.digits + digits.len() > MOST_KEPT_DIGITS {
        kept.numerals.clear();
        kept.digits = 0;
    }
    kept.digits += digits.len();
    kept.numerals.insert(number.clone(), digits.to_owned());
}

fn read_word(digits: &[u8]) -> Option<u64> {
    let (first, eights) = digits.as_rchunks();
    let mut word = 0;
    for byte in first {
        if !byte.is_ascii_digit() {
            return None;
        }
        word = 10 * word + u64::from(byte - b'0');
    }
    for &eight in eights {
        word = 100_000_000 * word + read_eight(eight)?;
    }
    Some(word)
}

/// Reads eight digits at once, by joining neighbours into pairs, fours and then the whole.
fn read_eight(digits: [u8; 8]) -> Option<u64> {
    let in_each_byte = |byte: u8| u64::from_le_bytes([byte; 8]);
    let ones = u64::from_le_bytes(digits) ^ in_each_byte(b'0');
    // A digit has become a byte below 10, which stays below 16 when 6 is added.
    if (ones | ones.wrapping_add(in_each_byte(6))) & in_each_byte(0xf0) != 0 {
        return None;
    }
    let pairs = (10 * ones + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (100 * pairs + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some((10_000 * fours + (fours >> 32)) & 0xffff_ffff)
}

fn read_by_words(digits: &[u8]) -> Option<UBig> {
    let unit = 10u128.pow(WORD_DIGITS as u32);
    let mut limbs: Vec<u64> = Vec::with_capacity(digits.len().div_ceil(WORD_DIGITS));
    for word in digits.rchunks(WORD_DIGITS).rev() {
        let mut carry = read_word(word)?;
        for limb in &mut limbs {
            let wide = u128::from(*limb) * unit + u128::from(carry);
            *limb = wide as u64;
            carry = (wide >> 64) as u64;
        }
        limbs.push(carry);
    }
    Some(dashu_from_limbs(limbs))
}

/// Reads high · 10ⁿ + low. The product is by 5ⁿ, which is a third shorter, and then a shift.
fn read_in_parts(digits: &[u8], powers: &mut BTreeMap<usize, UBig>) -> Option<UBig> {
    if digits.len() <= PLAIN_DIGITS {
        return read_by_words(digits);
    }
    // With about three fifths of the digits in the low part, the two factors are equally long,
    // which multiplies fastest. Only three bits of their number are kept, so few powers are needed.
    let share = digits.len() / 8 * 5;
    let dropped = share.ilog2() - 2;
    let low_digits = share >> dropped << dropped;
    let (high, low) = digits.split_at(digits.len() - low_digits);
    let high = read_in_parts(high, powers)? * power_of_five(low_digits, powers);
    Some((high << low_digits) + read_in_parts(low, powers)?)
}

fn power_of_five(exponent: usize, known: &mut BTreeMap<usize, UBig>) -> &UBig {
    if !known.contains_key(&exponent) {
        let power = if exponent > PLAIN_DIGITS && exponent.is_multiple_of(2) {
            power_of_five(exponent / 2, known).sqr()
        } else {
            UBig::from(5u8).pow(exponent)
        };
        known.insert(exponent, power);
    }
    &known[&exponent]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_seeds;

    #[test]
    fn any_byte_but_a_digit_is_refused_at_any_place() {
        for place in 0..WORD_DIGITS {
            for byte in 0..=u8::MAX {
                let mut digits = [b'9'; WORD_DIGITS];
                digits[place] = byte;
                let wanted = byte.is_ascii_digit().then(|| {
                    let text = std::str::from_utf8(&digits).unwrap();
                    text.parse().unwrap()
                });
                assert_eq!(read_word(&digits), wanted);
            }
        }
    }

    #[test]
    fn numerals_of_any_length_agree_with_num_bigint() {
        for_seeds(60, |rng| {
            let length = (PLAIN_DIGITS << rng.usize(..4)) / rng.usize(1..20).pow(rng.u32(..2));
            let length = length + rng.usize(..3) - 1;
            let zeros = "0".repeat(rng.usize(..3));
            let digits: String = (0..length).map(|_| rng.digit(10)).collect();
            let wanted: BigInt = digits.parse().unwrap();
            assert_eq!(write(&wanted), wanted.to_string());
            assert_eq!(read(&format!("{zeros}{digits}")), Some(wanted.clone()));
            assert_eq!(write(&-&wanted), wanted.to_string());
            assert_eq!(write(&(&wanted + 1)), (&wanted + 1u8).to_string());
            assert_eq!(read(&format!("{digits}_{digits}")), None);
        });
        assert_eq!(read(&"0".repeat(700)), Some(0.into()));
        assert_eq!(read(""), None);
    }
}
