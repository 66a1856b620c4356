//! Letters, their powers, and sums of terms.

use super::{subscript, superscript};
use crate::polynomial::Name;

/// A term is a coefficient times factors. The coefficient is a number as text, with `-` in front if
/// it is negative.
pub struct Term<'a> {
    pub coefficient: std::borrow::Cow<'a, str>,
    pub factors: String,
}

pub fn name(name: &Name) -> String {
    let letter = name.letter();
    let index = name.subscript();
    if index.is_empty() {
        return letter.to_string();
    }
    match index.parse::<usize>() {
        Ok(number) if number.to_string() == index => format!("{letter}{}", subscript(number)),
        _ => format!("{letter}_{{{index}}}"),
    }
}

pub fn power(base: &Name, exponent: usize) -> String {
    match exponent {
        0 => String::new(),
        1 => name(base),
        _ => [name(base), superscript(exponent)].concat(),
    }
}

/// The terms joined by + and −, or 0 if there are none.
pub fn sum<'a>(terms: impl IntoIterator<Item = Term<'a>>) -> String {
    let mut text = String::new();
    for Term {
        coefficient,
        factors,
    } in terms
    {
        let magnitude = coefficient.trim_start_matches('-');
        let is_negative = coefficient.starts_with('-');
        if !text.is_empty() {
            text += if is_negative { " − " } else { " + " };
        } else if is_negative {
            text += "−";
        }
        if factors.is_empty() {
            text += magnitude;
        } else if magnitude.contains('/') || magnitude.contains('e') {
            text += &format!("({magnitude})");
        } else if magnitude != "1" {
            text += magnitude;
            // 2j would be read as an imaginary number.
            if factors.starts_with(['j', 'J']) {
                text += "·";
            }
        }
        text += &factors;
    }
    if text.is_empty() {
        "0".to_owned()
    } else {
        text
    }
}
