//! Exact ways to refer to the irrational numbers in a report: by a closed form, or by a name.

use crate::notation::{self, Decimal, Style, distinct_decimals};
use crate::real::{Interval, Point, Real};

pub struct Named {
    pub value: Real,
    pub decimal: Decimal,
    pub name: String,
    /// Whether the name is the number itself, written out.
    pub is_exact: bool,
}

pub struct Names(Vec<Named>);

impl Names {
    /// The numbers must ascend. `taken` is a letter that is in use.
    pub fn among(numbers: &[Real], digits: usize, taken: char) -> Self {
        let (letter, mut count) = (if taken == 'r' { 's' } else { 'r' }, 0);
        let named = |(value, decimal): (&Real, Decimal)| {
            let exact = value.closed_form();
            count += usize::from(exact.is_none());
            let is_exact = exact.is_some();
            let name = exact.unwrap_or_else(|| format!("{letter}{}", notation::subscript(count)));
            Named {
                value: value.clone(),
                decimal,
                name,
                is_exact,
            }
        };
        Self(
            numbers
                .iter()
                .zip(distinct_decimals(numbers, digits))
                .map(named)
                .collect(),
        )
    }

    pub fn get(&self, x: &Real) -> Option<&Named> {
        self.0
            .binary_search_by(|named| named.value.cmp(x))
            .ok()
            .map(|index| &self.0[index])
    }

    pub fn point(&self, x: &Point) -> String {
        x.finite().and_then(|x| self.get(x)).map_or_else(
            || notation::point(x, Style::Fraction),
            |named| named.name.clone(),
        )
    }

    /// `(0, √2]`, or just the number if it is a single point.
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
    /// `√2 ≈ 1.414`.
    pub fn rounded(&self) -> String {
        format!("{} ≈ {}", self.name, self.decimal.unicode())
    }
}
