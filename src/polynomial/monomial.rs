//! Products of powers of a few letters, packed into one integer.

/// `Monomial` holds the exponents of up to eight letters, 16 bits each with letter 0 on top, so
/// that order is lexicographic.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Monomial(pub(super) u128);

impl Monomial {
    pub const LETTERS: usize = 8;
    pub const ONE: Self = Self(0);

    fn offset(letter: usize) -> usize {
        16 * (Self::LETTERS - 1 - letter)
    }

    /// The top bit of each exponent stays clear, so that a sum never carries into the next letter.
    const GUARDS: u128 = u128::MAX / 0xffff * 0x8000;
    pub(super) const HIGHEST: usize = 0x7fff;

    /// Handles an exponent that is out of range. Limits on input keep exponents in range, and
    /// `Metered` does so in rationed work.
    fn overflow() -> ! {
        panic!("an exponent passed {}", Self::HIGHEST)
    }

    pub fn power(letter: usize, exponent: usize) -> Self {
        if exponent > Self::HIGHEST {
            Self::overflow()
        }
        Self((exponent as u128) << Self::offset(letter))
    }

    pub fn exponent(self, letter: usize) -> usize {
        usize::from((self.0 >> Self::offset(letter)) as u16)
    }

    pub fn times(self, other: Self) -> Self {
        let product = self.0 + other.0;
        if product & Self::GUARDS != 0 {
            Self::overflow()
        }
        Self(product)
    }

    pub fn pow(self, n: usize) -> Self {
        let highest = (0..Self::LETTERS)
            .map(|letter| self.exponent(letter))
            .max()
            .unwrap_or(0);
        if highest.saturating_mul(n) > Self::HIGHEST {
            Self::overflow()
        }
        Self(self.0 * n as u128)
    }

    pub(super) fn divided(self, divisor: Self) -> Option<Self> {
        (0..Self::LETTERS)
            .all(|i| self.exponent(i) >= divisor.exponent(i))
            .then(|| Self(self.0 - divisor.0))
    }

    pub fn without(self, letter: usize) -> Self {
        Self(self.0 - Self::power(letter, self.exponent(letter)).0)
    }
}
