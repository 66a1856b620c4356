//! Short lines for the figures of one root, pair, near miss or band. Each fits in about 30 columns.

use super::precision::{Digits, FloatFit};
use crate::certainty::{Band, Certain, Gap};
use crate::evaluate::Estimate;
use crate::notation::{Decimal, counted};
use crate::number::integer;
use crate::roots::Root;

/// Every figure has at least this many digits.
const FIGURE_DIGITS: usize = 3;

/// Writes the proved digits of a condition, a width or a margin, with any zeros at their end.
pub fn figure(x: Estimate) -> String {
    let Some(mut decimal) = Decimal::estimate(x, FIGURE_DIGITS) else {
        return "?".to_owned();
    };
    // A value just under a power of ten rounds up to one digit more than its neighbours have.
    if decimal.digits == integer::power_of_ten(FIGURE_DIGITS as u64) {
        decimal.digits /= 10;
        decimal.exponent += 1;
    }
    decimal.to_string()
}

/// Returns about how many more digits a root loses than the coefficients do.
pub(super) fn lost_digits(condition: Estimate) -> usize {
    condition.value.log10().round().max(0.0) as usize
}

pub fn condition_lines(root: &Root, condition: Option<Estimate>) -> Vec<String> {
    let Some(condition) = condition else {
        let reason = if root.value.sign().is_zero() {
            "a root at 0 never moves"
        } else {
            "any error can split it"
        };
        return vec![reason.to_owned()];
    };
    let loss = match lost_digits(condition) {
        0 => "well conditioned".to_owned(),
        lost => format!("loses about {}", counted(lost, "digit")),
    };
    vec![format!("condition {}", figure(condition)), loss]
}

pub fn gap_lines(gap: &Gap) -> Vec<String> {
    let mut lines = vec![format!("gap {}", figure(gap.width))];
    lines.extend(margin_lines(gap.margin));
    lines
}

pub fn near_miss_lines(margin: Option<Estimate>) -> Vec<String> {
    match margin {
        Some(margin) => margin_lines(margin),
        None => vec!["no error makes a double root".to_owned()],
    }
}

pub fn band_lines(band: &Band) -> Vec<String> {
    let roots = counted(band.count.with_multiplicity, "root");
    let certain = match band.certain {
        Certain::One => "exactly one is certain",
        Certain::Some => "at least one is certain",
        Certain::None => "none is certain",
    };
    vec![format!("a band with {roots}"), certain.to_owned()]
}

fn margin_lines(margin: Estimate) -> Vec<String> {
    let floats = match FloatFit::for_margin(margin) {
        FloatFit::Both => "f32 is enough",
        FloatFit::F32Borderline => "f32 is at the very limit",
        FloatFit::F64Only => "f64 is enough, f32 is not",
        FloatFit::F64Borderline => "f64 is at the very limit",
        FloatFit::Neither => "f64 is not enough",
    };
    vec![
        format!("margin {}", figure(margin)),
        format!("needs {}", Digits::for_margin(margin)),
        floats.to_owned(),
    ]
}

/// Gives the one word for what is certain, as tables and JSON have it.
pub(super) fn certain_word(certain: Certain) -> &'static str {
    match certain {
        Certain::One => "one",
        Certain::Some => "some",
        Certain::None => "none",
    }
}
