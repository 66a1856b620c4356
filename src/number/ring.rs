//! What a chain needs of its coefficients: integers, or polynomials in parameters.

use num_bigint::BigInt;
use num_traits::Zero;

use super::integer;

/// `Ring` is an integral domain that contains the integers.
pub trait Ring: Clone + PartialEq + Send + Sync {
    fn integer(n: i64) -> Self;
    fn vanishes(&self) -> bool;
    fn negated(&self) -> Self;
    fn minus(self, other: &Self) -> Self;
    fn times(&self, other: &Self) -> Self;
    /// Returns the quotient by a non-zero divisor, if it leaves no remainder.
    fn divided(&self, divisor: &Self) -> Option<Self>;

    fn plus(self, other: &Self) -> Self {
        self.minus(&other.negated())
    }

    /// Returns the quotient by a divisor that is known to leave no remainder.
    fn over(&self, divisor: &Self) -> Self {
        self.divided(divisor).expect("the division is exact")
    }

    fn power(&self, exponent: usize) -> Self {
        by_squaring(self, exponent, Self::times).unwrap_or_else(|| Self::integer(1))
    }
}

/// Returns the product of `exponent` copies of `base`, or `None` if there are none.
pub fn by_squaring<T: Clone>(base: &T, exponent: usize, times: impl Fn(&T, &T) -> T) -> Option<T> {
    let top_bit = exponent.checked_ilog2()?;
    let mut power = base.clone();
    for bit in (0..top_bit).rev() {
        crate::task::checkpoint();
        power = times(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = times(&power, base);
        }
    }
    Some(power)
}

/// Combines halves with each other, so that the operands of each product are of a size.
pub fn balanced<T: Clone>(items: &[T], combine: impl Fn(&T, &T) -> T + Copy) -> Option<T> {
    match items {
        [] | [_] => items.first().cloned(),
        [a, b] => Some(combine(a, b)),
        _ => {
            let (left, right) = items.split_at(items.len() / 2);
            Some(combine(
                &balanced(left, combine)?,
                &balanced(right, combine)?,
            ))
        }
    }
}

impl Ring for BigInt {
    fn integer(n: i64) -> Self {
        n.into()
    }

    fn vanishes(&self) -> bool {
        self.is_zero()
    }

    fn negated(&self) -> Self {
        -self
    }

    fn minus(self, other: &Self) -> Self {
        self - other
    }

    fn plus(self, other: &Self) -> Self {
        self + other
    }

    fn times(&self, other: &Self) -> Self {
        integer::multiply(self, other)
    }

    fn divided(&self, divisor: &Self) -> Option<Self> {
        let (quotient, remainder) = integer::div_rem(self, divisor);
        remainder.is_zero().then_some(quotient)
    }
}
