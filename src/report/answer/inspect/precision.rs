//! A margin in a programmer's terms: a number of digits, and a floating-point type.

use crate::certainty::Noise;
use crate::evaluate::Estimate;
use crate::notation::counted;
use crate::number::Sign;

/// This is −log₁₀ 2⁻⁵³, to the nearest whole number.
pub const F64_DIGITS: usize = 16;

/// `Digits` is the least whole d for which a relative error of 10⁻ᵈ is under a margin.
pub struct Digits {
    pub count: usize,
    /// This is false if the margin is too close to 10⁻ᵈ to tell which is greater.
    is_proved: bool,
}

impl Digits {
    /// The margin must be above 0.
    pub fn for_margin(margin: Estimate) -> Self {
        let nearest = (-margin.value.log10()).round().max(1.0) as usize;
        let order = compare(margin, Estimate::power_of_ten(-(nearest as i64)));
        Self {
            count: nearest + usize::from(order == Some(Sign::Negative)),
            is_proved: order.is_some(),
        }
    }
}

impl std::fmt::Display for Digits {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let about = if self.is_proved { "" } else { "about " };
        write!(f, "{about}{}", counted(self.count, "digit"))
    }
}

/// `FloatFit` says which floating-point types round by less than a margin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FloatFit {
    Both,
    /// The margin is too close to the rounding of `f32` to tell which is greater.
    F32Borderline,
    F64Only,
    F64Borderline,
    Neither,
}

impl FloatFit {
    pub fn for_margin(margin: Estimate) -> Self {
        let against = |noise: Noise| compare(margin, Estimate::from(&noise.error()));
        match (against(Noise::F32), against(Noise::F64)) {
            (Some(Sign::Positive), _) => Self::Both,
            (None, _) => Self::F32Borderline,
            (_, Some(Sign::Positive)) => Self::F64Only,
            (_, None) => Self::F64Borderline,
            _ => Self::Neither,
        }
    }
}

/// Returns the sign of a − b for two positive numbers, if their errors settle it.
fn compare(a: Estimate, b: Estimate) -> Option<Sign> {
    let ratio = a / b;
    let excess = ratio.value.to_f64() - 1.0;
    if excess.abs() <= 2.0 * ratio.error {
        None
    } else if excess > 0.0 {
        Some(Sign::Positive)
    } else {
        Some(Sign::Negative)
    }
}
