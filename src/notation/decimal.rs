//! Correctly rounded decimals.

use std::num::NonZeroUsize;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

#[cfg(feature = "app")]
use crate::evaluate::Estimate;
use crate::number::{Rational, Ring, Sign, integer, numeral};
use crate::real::Real;

/// A whole number of up to this many digits is written out, if all of them are known.
const LONGEST_WHOLE: i64 = 6;

/// digits · 10^exponent. Trailing zeros count as significant, and no others are ever written.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Decimal {
    pub digits: BigInt,
    pub exponent: i64,
}

/// Enough bits that a bracket seldom straddles a boundary between roundings.
fn bits_for(digits: usize) -> u64 {
    (digits as f64 * std::f64::consts::LOG2_10) as u64 + 5
}

impl Decimal {
    /// `x` to this many significant digits. Halves go away from zero.
    pub fn round(x: &Rational, significant: usize) -> Self {
        if x.is_zero() {
            return Self::default();
        }
        let limit = integer::power_of_ten(significant as u64);
        // The exponent starts too low if anything, and rises until the digits fit.
        let mut exponent = (x.to_wide().log10() - 1e-6).floor() as i64 + 1 - significant as i64;
        loop {
            let power = integer::power_of_ten(exponent.unsigned_abs());
            let (top, bottom) = if exponent < 0 {
                (x.numerator().abs().times(&power), x.denominator().clone())
            } else {
                (x.numerator().abs(), x.denominator().times(&power))
            };
            let digits = integer::div_rem(&(top * 2 + &bottom), &(bottom * 2)).0;
            if digits < limit {
                let is_negative = x.sign() == Sign::Negative;
                let digits = if is_negative { -digits } else { digits };
                return Self { digits, exponent };
            }
            exponent += 1;
        }
    }

    /// `x` to this many significant digits, or to fewer where those give it exactly.
    pub fn of(x: &Real, significant: usize) -> Self {
        match x.exact() {
            Ok(value) => {
                let rounded = Self::round(value, significant);
                if rounded.to_rational() == *value {
                    rounded.into_exact()
                } else {
                    rounded
                }
            }
            Err(root) => {
                root.bracket_to(bits_for(significant) as i64);
                x.step_function(|end| Self::round(end, significant))
            }
        }
    }

    /// `x` itself, if its expansion ends.
    pub fn exactly(x: &Rational) -> Option<Self> {
        let twos = x.denominator().trailing_zeros()?;
        let odd = x.denominator() >> twos;
        let fives = (odd.bits() as f64 / 5f64.log2()).floor() as u64;
        let places = twos.max(fives);
        let scale = integer::power_of_ten(places).divided(x.denominator())?;
        let decimal = Self {
            digits: x.numerator().times(&scale),
            exponent: -(places as i64),
        };
        Some(decimal.into_exact())
    }

    /// The digits that an estimate proves: `significant` of them, one more if that settles a tie,
    /// or else fewer.
    #[cfg(feature = "app")]
    pub fn estimate(x: Estimate, significant: usize) -> Option<Self> {
        if x.value.is_zero() {
            return Some(Self::default());
        }
        let magnitude = x.value.log10().floor() as i64;
        let fewer = (1..significant).rev();
        for wanted in [significant, significant + 1].into_iter().chain(fewer) {
            let exponent = magnitude + 1 - wanted as i64;
            let scaled = x / Estimate::power_of_ten(exponent);
            let value = scaled.value.to_f64();
            let slack = value.abs() * (scaled.error + f64::EPSILON);
            let digits = (value - slack).round();
            if digits == (value + slack).round() {
                return Some(Self {
                    digits: (digits as i64).into(),
                    exponent,
                });
            }
        }
        None
    }

    /// The digits that an estimate proves, without the zeros at their end. A short whole number is
    /// rounded no sooner than its units.
    #[cfg(feature = "app")]
    pub fn brief(x: Estimate, significant: usize) -> Option<Self> {
        let whole = x.value.log10().floor() + 1.0;
        let is_short = (1.0..=LONGEST_WHOLE as f64).contains(&whole);
        let wanted = if is_short {
            significant.max(whole as usize)
        } else {
            significant
        };
        Self::estimate(x, wanted).map(Self::trimmed)
    }

    /// Drops trailing zeros, but for those that let a short whole number be written out.
    #[cfg(feature = "app")]
    pub fn trimmed(self) -> Self {
        if self.exponent <= 0 {
            self.into_exact()
        } else {
            self.without_zeros()
        }
    }

    /// The shortest way to write a number that is exactly this one, so that any zeros may be added.
    pub fn into_exact(self) -> Self {
        let shortest = self.without_zeros();
        let zeros = shortest.exponent;
        if zeros < 1 || numeral::write(&shortest.digits).len() as i64 + zeros > LONGEST_WHOLE {
            return shortest;
        }
        Self {
            digits: shortest.digits * integer::power_of_ten(zeros as u64),
            exponent: 0,
        }
    }

    pub fn without_zeros(self) -> Self {
        if self.digits.is_zero() {
            return Self::default();
        }
        let zeros = numeral::write(&self.digits)
            .bytes()
            .rev()
            .take_while(|&digit| digit == b'0')
            .count();
        Self {
            digits: self.digits / integer::power_of_ten(zeros as u64),
            exponent: self.exponent + zeros as i64,
        }
    }

    fn is_below(&self, other: &Self) -> bool {
        let finest = self.exponent.min(other.exponent);
        let aligned = |x: &Self| {
            x.digits
                .times(&integer::power_of_ten((x.exponent - finest) as u64))
        };
        aligned(self) < aligned(other)
    }

    pub fn to_rational(&self) -> Rational {
        Rational::decimal(self.digits.clone(), self.exponent)
    }

    /// `12.5%` for 0.125. `exact` is the number that this stands for.
    #[cfg(feature = "app")]
    pub fn percent(&self, exact: &Real) -> String {
        let scaled = Self {
            digits: self.digits.clone(),
            exponent: self.exponent + 2,
        };
        let is_exact = exact.rational().is_some_and(|x| *x == self.to_rational());
        let shown = if is_exact {
            scaled.into_exact()
        } else {
            scaled
        };
        shown.unicode() + "%"
    }

    /// Writes the number with a true minus sign in front.
    pub fn unicode(&self) -> String {
        super::number::true_minus(self.to_string())
    }

    /// Writes the number with a true minus sign, and always with an exponent.
    #[cfg(feature = "app")]
    pub fn unicode_scientific(&self) -> String {
        super::number::true_minus(self.scientific(&numeral::write(&self.digits)))
    }

    fn scientific(&self, digits: &str) -> String {
        let minus = if self.digits.is_negative() { "-" } else { "" };
        let point = if digits.len() > 1 { "." } else { "" };
        format!(
            "{minus}{}{point}{}e{}",
            &digits[..1],
            &digits[1..],
            digits.len() as i64 + self.exponent - 1
        )
    }
}

/// A decimal is written as `-0.0125`, as `1.25e-30` where that saves many zeros, and as `1.4e5`
/// where zeros would pass for digits.
impl std::fmt::Display for Decimal {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let minus = if self.digits.is_negative() { "-" } else { "" };
        let digits = numeral::write(&self.digits);
        let whole = digits.len() as i64 + self.exponent;
        if whole < -3 || self.exponent > 0 {
            f.write_str(&self.scientific(&digits))
        } else if self.exponent == 0 {
            write!(f, "{minus}{digits}")
        } else if whole > 0 {
            let (units, places) = digits.split_at(whole as usize);
            write!(f, "{minus}{units}.{places}")
        } else {
            write!(f, "{minus}0.{}{digits}", "0".repeat(-whole as usize))
        }
    }
}

/// Distinct ascending numbers to `significant` digits, with more wherever a decimal would do for a
/// neighbour too.
pub fn distinct_decimals<'a>(
    numbers: impl IntoIterator<Item = &'a Real>,
    significant: usize,
) -> Vec<Decimal> {
    let numbers: Vec<&Real> = numbers.into_iter().collect();
    Real::refine_all(&numbers, bits_for(significant));
    let mut lengths = vec![significant; numbers.len()];
    let mut decimals: Vec<Decimal> = numbers
        .iter()
        .map(|x| Decimal::of(x, significant))
        .collect();
    let mut right = 1;
    while right < numbers.len() {
        let left = right - 1;
        let shorter = lengths[left].min(lengths[right]);
        let cut = |index: usize| Decimal::of(numbers[index], shorter);
        if decimals[left].is_below(&decimals[right])
            && (lengths[left] == lengths[right] || cut(left).is_below(&cut(right)))
        {
            right += 1;
            continue;
        }
        let gap = numbers[right].difference(numbers[left], 4);
        let needed = (decimals[left].to_rational().to_wide() / gap)
            .log10()
            .ceil() as usize
            + 1;
        for index in [left, right] {
            lengths[index] = lengths[index].max(needed).max(shorter + 1);
            decimals[index] = Decimal::of(numbers[index], lengths[index]);
        }
        right = left.max(1);
    }
    decimals
}

/// Rounds as [`distinct_decimals`] does, with the digits that also tell each number from every
/// bound that it does not equal.
#[cfg(feature = "app")]
pub fn decimals_beside(numbers: &[&Real], bounds: &[Real], significant: usize) -> Vec<Decimal> {
    let mut all = numbers.to_vec();
    // Rounding moves a number by much less than this share of itself.
    let reach = crate::number::Wide::from(10.0).pow(2 - significant as i64);
    for bound in bounds {
        let Err(place) = all.binary_search(&bound) else {
            continue;
        };
        let size = bound.difference(&0.into(), 4).abs();
        let neighbours = &all[place.saturating_sub(1)..all.len().min(place + 1)];
        if neighbours
            .iter()
            .any(|x| x.difference(bound, 4).abs() < size * reach)
        {
            all.insert(place, bound);
        }
    }
    let decimals = distinct_decimals(all.iter().copied(), significant);
    let is_bound = |x: &Real| bounds.iter().any(|bound| std::ptr::eq(bound, x));
    all.into_iter()
        .zip(decimals)
        .filter(|(x, _)| !is_bound(x))
        .map(|(_, decimal)| decimal)
        .collect()
}

impl Real {
    /// The number, correctly rounded to this many significant digits, as in `-0.851578` or `1.4e5`.
    /// Zeros at the end are left out, or added, only if the result is exact.
    pub fn to_decimal(&self, significant: NonZeroUsize) -> String {
        Decimal::of(self, significant.get()).to_string()
    }
}
