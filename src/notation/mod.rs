//! Numbers and polynomials as text.
//!
//! Everything is first written in Unicode. [`to_ascii`] and [`to_latex`] then respell it, so each
//! kind of formula is composed in one place.

mod ascii;
mod complex;
mod constant;
mod decimal;
pub mod greek;
#[cfg(feature = "app")]
mod latex;
mod number;
mod polynomial;
mod real;
mod statement;
mod symbolic;
mod terms;
pub mod vocabulary;

pub use ascii::{leading_bytes, to_ascii};
#[cfg(feature = "app")]
pub use complex::DecimalDisc;
pub use constant::constant;
#[cfg(feature = "app")]
pub use decimal::decimals_beside;
pub use decimal::{Decimal, distinct_decimals};
#[cfg(feature = "app")]
pub use latex::{to_latex, to_narrow_latex};
#[cfg(feature = "app")]
pub use number::{
    Labels, agreeing, bracketed, counted, estimate, interval, member_name, point, rational,
    root_count,
};
pub use number::{Style, abridged, subscript, superscript};
#[cfg(feature = "app")]
pub use polynomial::{ascii_with_coefficients, definition, family, multivariate, polynomial};
pub use polynomial::{expression, in_letter};
#[cfg(feature = "app")]
pub use statement::condition;
#[cfg(feature = "app")]
pub use terms::power;
pub use terms::{Term, name, sum};

pub const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// The index of the root sign that starts `text`, and what follows it.
fn root_sign(text: &str) -> Option<(usize, &str)> {
    ['√', '∛', '∜']
        .into_iter()
        .zip(2..)
        .find_map(|(sign, index)| Some((index, text.strip_prefix(sign)?)))
}

/// What a root sign just before `text` applies to, and the rest. That is one number, one letter, or
/// all that is in brackets.
fn radicand(text: &str) -> [&str; 2] {
    let Some(inside) = text.strip_prefix('(') else {
        let digits = leading_bytes(text, u8::is_ascii_digit);
        let first = text.chars().next().map_or(0, char::len_utf8);
        return text.split_at(digits.max(first)).into();
    };
    let mut depth = 1;
    for (at, c) in inside.char_indices() {
        match c {
            '(' => depth += 1,
            ')' => depth -= 1,
            _ => {}
        }
        if depth == 0 {
            return [&inside[..at], &inside[at + 1..]];
        }
    }
    [inside, ""]
}

/// The ASCII digit for `c`, if it is one of these ten.
pub fn plain_digit(digits: &[char; 10], c: char) -> Option<char> {
    digits
        .iter()
        .position(|&digit| digit == c)
        .map(|value| char::from(b'0' + value as u8))
}

/// Users' text with everything that could steer a terminal, or reorder what it shows, made visible.
pub fn printable(text: &str) -> String {
    let visible = |c: char| match c {
        '\t' | '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{200e}' | '\u{200f}' | '\u{61c}' => {
            '\u{200b}'
        }
        _ if c.is_control() => char::REPLACEMENT_CHARACTER,
        _ => c,
    };
    text.chars().map(visible).collect()
}

#[cfg(test)]
mod tests;
