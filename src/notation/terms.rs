//! Letters, their powers, and sums of terms.

use super::{leading_bytes, subscript, superscript};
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
    write_sum(terms, |piece| text += piece);
    text
}

/// Hands the pieces of [`sum`] to `write`, in order.
pub fn write_sum<'a>(terms: impl IntoIterator<Item = Term<'a>>, mut write: impl FnMut(&str)) {
    let mut is_first = true;
    for Term {
        coefficient,
        factors,
    } in terms
    {
        let magnitude = coefficient.trim_start_matches('-');
        let is_negative = coefficient.starts_with('-');
        if !is_first {
            write(if is_negative { " − " } else { " + " });
        } else if is_negative {
            write("−");
        }
        is_first = false;
        let after_digits = &magnitude[leading_bytes(magnitude, u8::is_ascii_digit)..];
        if factors.is_empty() {
            write(magnitude);
        } else if after_digits.contains(['/', 'e']) {
            write(&format!("({magnitude})"));
        } else if magnitude != "1" {
            write(magnitude);
            // 2j would be read as an imaginary number.
            if factors.starts_with(['j', 'J']) {
                write("·");
            }
        }
        write(&factors);
    }
    if is_first {
        write("0");
    }
}
