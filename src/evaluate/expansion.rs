//! A polynomial near a point, as a short polynomial in a local variable with a proved error.

use super::{float, terms};
use crate::number::{Dyadic, integer};
use crate::polynomial::IntPoly;
use crate::polynomial::shift::shift_by_one;

/// `Window` is the interval from `lower` to lower + 2^log_width.
#[derive(Clone, Debug)]
pub struct Window {
    pub lower: Dyadic,
    pub log_width: i64,
}

impl Window {
    /// Returns the point at the local coordinate `t`.
    pub fn at(&self, t: &Dyadic) -> Dyadic {
        &self.lower + &t.shifted(self.log_width)
    }

    pub fn upper(&self) -> Dyadic {
        self.at(&Dyadic::power_of_two(0))
    }

    pub fn middle(&self) -> Dyadic {
        self.at(&Dyadic::power_of_two(-1))
    }

    /// Returns whether the width is at most |lower|, as an [`Expansion`] needs.
    #[cfg(feature = "app")]
    pub fn is_off_centre(&self) -> bool {
        !self.lower.is_zero() && self.lower.magnitude() > self.log_width
    }
}

/// p(lower + width · t) = 2^unit · local(t) + e(t), where the coefficients of e add up to less than
/// 2^error in absolute value.
pub struct Expansion {
    pub local: IntPoly,
    pub unit: i64,
    pub error: i64,
}

impl Expansion {
    /// Does what [`new`](Self::new) does, for any coefficients. Rounding the coefficients adds at
    /// most 2^−precision S.
    #[cfg(feature = "app")]
    pub fn of(p: &impl super::Coefficients, window: &Window, precision: u64) -> Self {
        let p = p.rounded(precision);
        let Self { local, unit, error } = Self::new(&p, window, precision);
        Self {
            local,
            unit: unit + p.unit(),
            error: error + p.unit() + p.slack(),
        }
    }

    /// Returns the expansion on an off-centre window, with an error of 2^(2 − precision) of
    /// S = Σ|aᵢ|(|a| + width)ⁱ.
    ///
    /// With a = lower, ρ = width / a and Tᵢ = aᵢaⁱ, the polynomial is ΣTᵢ(1 + ρt)ⁱ: a shift by 1,
    /// then a scaling. Three errors arise, each held to E = 2^−precision S:
    /// - Dropping the powers from t^K on. As C(i, k) ≤ C(n, K) C(i − K, k − K), they add up to
    ///   |ρ|^K C(n, K) S.
    /// - Each Tᵢ is off by 2 units, which the shift and scaling spread to 2(n + 1)(1 + |ρ|)ⁿ units.
    /// - Each of the K scaled coefficients is off by 2 of its own units.
    pub fn new(p: &IntPoly, window: &Window, precision: u64) -> Self {
        let n = p.degree();
        let a = &window.lower;
        let width = Dyadic::power_of_two(window.log_width);
        let allowed = float::magnitude_sum(p, (&a.abs() + &width).to_wide()) - precision as i64;
        let ratio = (width.to_wide() / a.to_wide()).abs();
        let guard = integer::bit_length(n) as i64 + 1;

        // The logarithms are off by far less than the spare bit in each use.
        let mut kept = 0;
        let mut log_tail = 0.0;
        while kept <= n && log_tail > -1.0 - precision as f64 {
            log_tail += ratio.log2() + ((n - kept) as f64 / (kept + 1) as f64).log2();
            kept += 1;
        }
        let spread = (n as f64 * (1.0 + ratio.to_f64()).log2()) as i64 + 2;
        let fine = allowed - guard - spread;
        let shifted = shift_by_one(&terms::in_units(p, a, fine), kept);

        let unit = allowed - guard;
        let bits = terms::argument_bits(&shifted, &width.divided(a, 60), unit - fine) + 2;
        let local = terms::in_units(&shifted, &width.divided(a, bits), unit - fine);
        Self {
            local,
            unit,
            error: allowed + 2,
        }
    }
}
