//! Letters, their powers, and sums of terms.

use super::{subscript, superscript};
use crate::polynomial::Name;

/// coefficient · factors. The coefficient is a number as text, with `-` in front if it is negative.
pub struct Term<'a> {
    pub coefficient: std::borrow::Cow<'a, str>,
    pub factors: String,
}

pub fn name(name: &Name) -> String {
    let (letter, index) = (name.letter(), name.subscript());
    match index.parse::<usize>() {
        _ if index.is_empty() => letter.to_string(),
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
        text += match (text.is_empty(), magnitude.len() < coefficient.len()) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        match magnitude {
            _ if factors.is_empty() => text += magnitude,
            "1" => {}
            _ if magnitude.contains('/') || magnitude.contains('e') => {
                text += &format!("({magnitude})")
            }
            // 2j would be read as an imaginary number.
            _ if factors.starts_with(['j', 'J']) => text += &format!("{magnitude}·"),
            _ => text += magnitude,
        }
        text += &factors;
    }
    if text.is_empty() {
        "0".to_owned()
    } else {
        text
    }
}
