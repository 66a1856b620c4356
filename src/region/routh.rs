//! Routh's table, as a course in control sets it out.
//!
//! A row of zeros is replaced by the derivative of the row above. A first entry of 0 is replaced by
//! a small ε > 0. Where roots lie opposite each other across 0, ε times their factor is added to
//! the row, since ε alone would lose that factor, and with it any roots on the axis.

use crate::number::{Ring, Sign, variations};
use crate::polynomial::{Constant, Polynomial, RealPoly};
use crate::statement::Ratio;

/// `Entry` is a quotient of polynomials in ε, in lowest terms.
pub type Entry = Ratio<RealPoly>;

fn number(x: &Constant) -> Entry {
    reduced(x.clone().into(), RealPoly::integer(1))
}

pub fn reduced(above: RealPoly, below: RealPoly) -> Entry {
    if above.is_zero() {
        return Ratio {
            above,
            below: RealPoly::integer(1),
        };
    }
    let split = above.gcd(&below);
    let parts = split.left.normalised_with(&split.right);
    let [above, below] = if lowest(&parts[1]).sign() == Sign::Negative {
        parts.map(|p| p.negated())
    } else {
        parts
    };
    Ratio { above, below }
}

fn lowest(p: &RealPoly) -> Constant {
    p.coefficient(p.powers().first().copied().unwrap_or(0))
}

/// Returns a − bc/d.
///
/// The entries of a row mostly share their denominator. So each step cancels as it goes: those gcds
/// take one division each, and one gcd at the end would be a long one.
fn cross_multiplied(a: &Entry, b: &Entry, c: &Entry, d: &Entry) -> Entry {
    if b.above.is_zero() || c.above.is_zero() {
        return a.clone();
    }
    let belows = c.below.gcd(&d.below);
    let above = b.above.times(&c.above).times(&belows.right);
    let below = belows.left.times(&d.above);
    // What is taken from a is above / (b.below · below).
    let belows = a.below.gcd(&b.below);
    let below = below.times(&belows.right);
    let difference = a.above.times(&below).minus(&above.times(&belows.left));
    if difference.is_zero() {
        return number(&0.into());
    }
    let cancelled = belows.divisor.gcd(&difference);
    let below = below.times(&belows.left).times(&cancelled.left);
    reduced(cancelled.right, below)
}

/// Returns the sign for small ε > 0.
pub fn sign(entry: &Entry) -> Sign {
    lowest(&entry.above).sign()
}

#[derive(Clone, Copy, PartialEq)]
pub enum Repair {
    /// The row was all zeros.
    Derivative,
    Epsilon,
    /// The row had ε times the factor with the opposite roots added to it.
    EpsilonTimesFactor,
}

pub struct Row {
    pub entries: Vec<Entry>,
    pub repair: Option<Repair>,
}

/// Returns the rows from the highest power down. Each ε after the first is that to the power
/// `steepness`, and so on.
fn rows(p: &Polynomial, steepness: usize) -> Vec<Row> {
    let n = p.degree();
    let zero = number(&0.into());
    let one = number(&1.into());
    let start = |top: usize| {
        (0..=top)
            .rev()
            .step_by(2)
            .map(|power| number(&p.coefficient(power)))
            .collect()
    };
    let mut rows = vec![Row {
        entries: start(n),
        repair: None,
    }];
    let mut opposite = p.body.common_factor(&p.body.mirrored());
    let mut power_of_epsilon = 1;
    for power in (0..n).rev() {
        crate::task::checkpoint();
        let at = |row: &Row, index: usize| row.entries.get(index).unwrap_or(&zero).clone();
        let mut entries: Vec<Entry> = match &rows[..] {
            [.., upper, lower] => (1..=power / 2 + 1)
                .map(|k| {
                    cross_multiplied(&at(upper, k), &at(upper, 0), &at(lower, k), &at(lower, 0))
                })
                .collect(),
            _ => start(power),
        };
        let mut repair = None;
        if entries.iter().all(|entry| entry.above.is_zero()) {
            let row_above = &rows[rows.len() - 1];
            for (k, entry) in entries.iter_mut().enumerate() {
                let minus_power = number(&(2 * k as i64 - power as i64 - 1).into());
                *entry = cross_multiplied(&zero, &minus_power, &at(row_above, k), &one);
            }
            repair = Some(Repair::Derivative);
            opposite = opposite.common_factor(&opposite.derivative());
        } else if entries[0].above.is_zero() {
            let monomial = (0..=power_of_epsilon)
                .map(|k| Constant::from(-i64::from(k == power_of_epsilon)))
                .collect();
            let minus_epsilon = Ratio {
                above: monomial,
                below: opposite.leading().into(),
            };
            for (entry, c) in entries
                .iter_mut()
                .zip(opposite.constants().coefficients().iter().rev().step_by(2))
            {
                *entry = cross_multiplied(entry, &minus_epsilon, &number(c), &one);
            }
            repair = Some(if opposite.powers().len() > 1 {
                Repair::EpsilonTimesFactor
            } else {
                Repair::Epsilon
            });
            power_of_epsilon *= steepness;
        }
        rows.push(Row { entries, repair });
    }
    rows
}

/// Returns the table, whose first column has a sign change for each of the `right` roots with
/// Re > 0. One ε serves for all the rows unless the count shows that it does not.
pub fn table(p: &Polynomial, right: usize) -> Option<Vec<Row>> {
    (1..=4)
        .map(|steepness| rows(p, steepness))
        .find(|rows| variations(rows.iter().map(|row| sign(&row.entries[0]))) == right)
}
