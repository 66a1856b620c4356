//! Numbers that stay readable when their first hundred digits never change.

use super::grid::Grid;
use crate::notation::{self, Decimal, Style};
use crate::number::Rational;
use crate::real::Point;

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
        let short = Some(decimal.clone().into_exact())
            .filter(|short| !is_rounded && short.digits.bits() < 20);
        let decimal = short.as_ref().unwrap_or(decimal);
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

    /// Exactly if it is rational or typed, and no longer than the view calls for, or else rounded to a fraction of a column.
    pub fn new(x: &Point, grid: &Grid) -> Self {
        let whole = |text| Self {
            shared: text,
            ..Self::default()
        };
        let Some(real) = x.finite() else {
            return whole(notation::point(x, Style::Decimal));
        };
        if let Some(exact) = real.rational() {
            match Decimal::exactly(exact) {
                Some(decimal)
                    if exact.bits() < 64 || decimal.exponent >= grid.round.exponent - 4 =>
                {
                    return Self::of_decimal(&decimal, grid, false);
                }
                None if exact.bits() < 40 => {
                    return whole(notation::rational(exact, Style::Fraction));
                }
                _ => {}
            }
        }
        if let Some(typed) = real
            .as_written(Style::Fraction)
            .filter(|text| real.rational().is_none() && text.chars().count() < 14)
        {
            return whole(typed);
        }
        let exponent = (grid.round.exponent - 1).min(Decimal::of(real, 7).exponent);
        Self::of_decimal(
            &Decimal {
                digits: real.in_steps(&Rational::decimal(1.into(), exponent)),
                exponent,
            },
            grid,
            true,
        )
    }
}

pub fn offset_label(offset: Decimal) -> String {
    let plus = if offset.digits > num_bigint::BigInt::ZERO {
        "+"
    } else {
        ""
    };
    format!("{plus}{}", offset.into_exact().unicode())
}
