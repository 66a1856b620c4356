//! Numbers that stay readable when their first hundred digits never change.

use num_bigint::BigInt;

use super::grid::Grid;
use crate::notation::{self, Decimal, Style};
use crate::number::Rational;
use crate::real::{Point, Real};

/// A number split at the first digit that changes across the view.
#[derive(Clone, Default)]
pub struct DeepNumber {
    pub shared: String,
    pub differing: String,
    /// The exponent, if there is one.
    pub tail: String,
    pub is_rounded: bool,
}

impl DeepNumber {
    pub fn of_decimal(decimal: &Decimal, grid: &Grid, is_rounded: bool) -> Self {
        let exact = decimal.clone().into_exact();
        let is_short = !is_rounded && exact.digits.bits() < 20;
        let decimal = if is_short { &exact } else { decimal };
        let text = decimal.unicode();
        let (digits, tail) = text.split_at(text.find('e').unwrap_or(text.len()));
        let differing = (grid.width().log10().ceil() as i64 + 1 - decimal.exponent).max(0) as usize;
        // In a short number there is nothing to pick out.
        let cut = if digits.len() > differing + 5 {
            digits.len() - differing
        } else {
            digits.len()
        };
        Self {
            shared: digits[..cut].to_owned(),
            differing: digits[cut..].to_owned(),
            tail: tail.to_owned(),
            is_rounded,
        }
    }

    /// The number is exact if it is rational or typed, and no longer than the view calls for.
    /// Otherwise it is rounded to a fraction of a column.
    pub fn new(x: &Point, grid: &Grid) -> Self {
        let Some(real) = x.finite() else {
            return Self::unsplit(notation::point(x, Style::Decimal));
        };
        let exact = match real.rational() {
            Some(rational) => Self::of_rational(rational, grid),
            None => Self::as_typed(real),
        };
        exact.unwrap_or_else(|| Self::rounded(real, grid))
    }

    fn unsplit(text: String) -> Self {
        Self {
            shared: text,
            ..Self::default()
        }
    }

    /// Gives `None` if the number is too long to be written exactly.
    fn of_rational(x: &Rational, grid: &Grid) -> Option<Self> {
        match Decimal::exactly(x) {
            Some(decimal) if x.bits() < 64 || decimal.exponent >= grid.round.exponent - 4 => {
                Some(Self::of_decimal(&decimal, grid, false))
            }
            None if x.bits() < 40 => Some(Self::unsplit(notation::rational(x, Style::Fraction))),
            _ => None,
        }
    }

    /// Gives `None` unless the number was typed, and is short.
    fn as_typed(x: &Real) -> Option<Self> {
        let typed = x.as_written(Style::Fraction)?;
        (typed.chars().count() < 14).then(|| Self::unsplit(typed))
    }

    fn rounded(x: &Real, grid: &Grid) -> Self {
        let exponent = (grid.round.exponent - 1).min(Decimal::of(x, 7).exponent);
        let digits = x.in_steps(&Rational::decimal(1.into(), exponent));
        Self::of_decimal(&Decimal { digits, exponent }, grid, true)
    }
}

pub fn offset_label(offset: Decimal) -> String {
    let plus = if offset.digits > BigInt::ZERO {
        "+"
    } else {
        ""
    };
    format!("{plus}{}", offset.into_exact().unicode())
}
