//! Complex numbers, over floats or exact parts.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Dyadic, Wide, by_squaring};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex<T> {
    pub re: T,
    pub im: T,
}

/// A `Float` is an `f64` or a [`Wide`].
pub trait Float:
    Copy
    + Default
    + PartialOrd
    + From<f64>
    + Send
    + Sync
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
{
    fn from_wide(x: Wide) -> Self;
    /// Converts to [`Wide`], or returns `None` if the number is not finite.
    fn widened(self) -> Option<Wide>;
    fn size(self) -> Self;
}

impl Float for f64 {
    fn from_wide(x: Wide) -> Self {
        x.to_f64()
    }

    fn widened(self) -> Option<Wide> {
        self.is_finite().then(|| self.into())
    }

    fn size(self) -> Self {
        self.abs()
    }
}

impl Float for Wide {
    fn from_wide(x: Wide) -> Self {
        x
    }

    fn widened(self) -> Option<Wide> {
        Some(self)
    }

    fn size(self) -> Self {
        self.abs()
    }
}

impl<T> Complex<T> {
    pub fn map<U>(&self, apply: impl Fn(&T) -> U) -> Complex<U> {
        Complex {
            re: apply(&self.re),
            im: apply(&self.im),
        }
    }
}

/// A product is within a relative 3u in modulus, and a quotient within 8u.
impl<T: Float> Complex<T> {
    pub fn real(re: T) -> Self {
        Self {
            re,
            im: T::default(),
        }
    }

    pub fn conjugate(self) -> Self {
        Self {
            im: -self.im,
            ..self
        }
    }

    pub fn is_zero(self) -> bool {
        self == Self::default()
    }

    /// Returns a size that is at least the modulus, and at most √2 times that.
    pub fn upper_size(self) -> T {
        self.re.size() + self.im.size()
    }

    /// Returns a size that is at most the modulus, and at least 1/√2 times that.
    pub fn lower_size(self) -> T {
        if self.re.size() > self.im.size() {
            self.re.size()
        } else {
            self.im.size()
        }
    }

    pub fn squared_modulus(self) -> T {
        self.re * self.re + self.im * self.im
    }

    #[inline(always)]
    pub fn reciprocal(self) -> Self {
        let scale = T::from(1.0) / self.squared_modulus();
        Self {
            re: self.re * scale,
            im: -self.im * scale,
        }
    }
}

impl<T: Float> Add for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self {
            re: self.re + other.re,
            im: self.im + other.im,
        }
    }
}

impl<T: Float> Sub for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self {
            re: self.re - other.re,
            im: self.im - other.im,
        }
    }
}

impl<T: Float> Mul for Complex<T> {
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self {
            re: self.re * other.re - self.im * other.im,
            im: self.re * other.im + self.im * other.re,
        }
    }
}

impl Complex<Dyadic> {
    /// Converts to floats, with each part within a relative 2u.
    pub fn to_wide(&self) -> Complex<Wide> {
        self.map(Dyadic::to_wide)
    }

    pub fn minus(&self, other: &Self) -> Self {
        Self {
            re: &self.re - &other.re,
            im: &self.im - &other.im,
        }
    }

    pub fn on_axis(re: Dyadic) -> Self {
        Self {
            re,
            im: Dyadic::default(),
        }
    }

    pub fn plus(&self, other: &Self) -> Self {
        Self {
            re: &self.re + &other.re,
            im: &self.im + &other.im,
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        Self {
            re: &(&self.re * &other.re) - &(&self.im * &other.im),
            im: &(&self.re * &other.im) + &(&self.im * &other.re),
        }
    }

    /// Returns self within a relative 2^−bits in modulus. Both parts are cut to one unit, which is
    /// at most 2^−(bits + 1) of the larger.
    pub fn rounded(&self, bits: u64) -> Self {
        let parts = [&self.re, &self.im].into_iter();
        let sizes = parts.filter(|part| !part.is_zero()).map(Dyadic::magnitude);
        let unit = sizes.max().unwrap_or(0) - 2 - bits as i64;
        self.map(|part| part.floor_to(unit))
    }

    /// Returns selfᵏ within a relative (1 + 2^−bits)^(2k − 1) − 1: k times the cut of self, and at
    /// most k − 1 times that of a product.
    pub fn rounded_power(&self, exponent: usize, bits: u64) -> Self {
        let power = by_squaring(&self.rounded(bits), exponent, |a, b| {
            a.times(b).rounded(bits)
        });
        power.unwrap_or_else(|| Self::on_axis(Dyadic::power_of_two(0)))
    }

    pub fn squared_length(&self) -> Dyadic {
        &(&self.re * &self.re) + &(&self.im * &self.im)
    }

    /// Returns self / other, with each part within a relative 2^−bits.
    pub fn divided(&self, other: &Self, bits: u64) -> Self {
        let re = &(&self.re * &other.re) + &(&self.im * &other.im);
        let im = &(&self.im * &other.re) - &(&self.re * &other.im);
        let below = other.squared_length();
        Self { re, im }.map(|part| {
            if part.is_zero() {
                part.clone()
            } else {
                part.divided(&below, bits)
            }
        })
    }
}
