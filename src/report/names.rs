//! Exact ways to refer to the irrational numbers in a report: by a closed form, or by a name.

use crate::notation::{self, Decimal, Style, distinct_decimals};
use crate::real::{Interval, Point, Real};

/// Decimals have this many significant digits, unless the user asks for another number.
pub const DEFAULT_DIGITS: usize = 12;

pub struct Named {
    pub value: Real,
    pub decimal: Decimal,
    pub name: String,
    /// This is true if the name is the number itself, written out.
    pub is_exact: bool,
}

#[derive(Default)]
pub struct Names(Vec<Named>);

impl Names {
    /// Names numbers that ascend. The letter `taken` is in use already, and is avoided.
    pub fn among(numbers: &[Real], digits: usize, taken: char) -> Self {
        let letter = if taken == 'r' { 's' } else { 'r' };
        let mut lettered = 0;
        let mut names = Vec::new();
        for (value, decimal) in numbers.iter().zip(distinct_decimals(numbers, digits)) {
            let closed_form = value.closed_form();
            let is_exact = closed_form.is_some();
            let name = match closed_form {
                Some(closed_form) => closed_form,
                None => {
                    lettered += 1;
                    format!("{letter}{}", notation::subscript(lettered))
                }
            };
            names.push(Named {
                value: value.clone(),
                decimal,
                name,
                is_exact,
            });
        }
        Self(names)
    }

    pub fn get(&self, x: &Real) -> Option<&Named> {
        let index = self.0.binary_search_by(|named| named.value.cmp(x)).ok()?;
        Some(&self.0[index])
    }

    pub fn point(&self, x: &Point) -> String {
        match x.finite().and_then(|x| self.get(x)) {
            Some(named) => named.name.clone(),
            None => notation::point(x, Style::Fraction),
        }
    }

    /// Writes an interval such as `(0, √2]`, or just the number if it is a single point.
    pub fn interval(&self, interval: &Interval) -> String {
        match interval.single_point() {
            Some(_) => self.point(interval.lower.point()),
            None => notation::bracketed(interval, |x| self.point(x)),
        }
    }

    pub fn irrational(&self) -> impl Iterator<Item = &Named> {
        self.0
            .iter()
            .filter(|named| named.value.rational().is_none())
    }
}

impl Named {
    /// Writes the name with its decimal, as in `√2 ≈ 1.414`.
    pub fn rounded(&self) -> String {
        format!("{} ≈ {}", self.name, self.decimal.unicode())
    }
}
