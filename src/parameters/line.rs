//! Splitting the line of a single parameter by the number of roots.

use super::counter::{Counter, Symbolic, can_bound};
use super::factored::Factored;
use super::limits::{TooHard, check_limits};
use super::principal::Distinct;
use crate::number::Rational;
use crate::polynomial::{Family, RealPoly};
use crate::real::{Cells, Interval, Real};
use crate::roots::real_roots;
use crate::task;

/// `Piece` is an interval or a single point of parameter values that all give the same count.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// These are the values of the parameter.
    pub values: Interval,
    /// This is the count at each of the values.
    pub distinct: Distinct,
    /// This is the count with each root as often as it is repeated, if there are finitely many.
    pub with_multiplicity: Option<usize>,
}

#[derive(PartialEq)]
pub struct Tally {
    pub distinct: Distinct,
    pub with_multiplicity: Option<usize>,
}

/// `Line` is the parameter's line, cut wherever the count might change, with the count on each
/// cell.
pub struct Line {
    pub cells: Cells,
    pub tallies: Vec<Tally>,
}

impl Line {
    pub fn pieces(&self) -> Vec<Piece> {
        let piece = |(values, tally): (Interval, &Tally)| Piece {
            values,
            distinct: tally.distinct,
            with_multiplicity: tally.with_multiplicity,
        };
        self.cells.runs(&self.tallies).map(piece).collect()
    }
}

/// Counts the roots at the counter's value. A root of multiplicity k is a root of the first k of p,
/// gcd(p, p′), the gcd of that and its derivative, ….
fn tally(
    [p, excluded]: [&Symbolic; 2],
    counter: &mut Counter,
    distinct: &mut impl FnMut(&mut Counter, &Symbolic) -> usize,
) -> Tally {
    let mut p = counter.trimmed(p);
    let excluded = counter.trimmed(excluded);
    if p.is_zero() || excluded.is_zero() {
        let distinct = if excluded.is_zero() {
            Distinct::Undefined
        } else {
            Distinct::Everywhere
        };
        return Tally {
            distinct,
            with_multiplicity: None,
        };
    }
    let mut counts = Vec::new();
    while p.degree() > 0 && counts.last() != Some(&0) {
        let common = if excluded.degree() > 0 {
            Some(counter.pair(&p, &excluded).gcd)
        } else {
            None
        };
        let mut count = distinct(counter, &p);
        if let Some(at_poles) = common {
            count -= distinct(counter, &at_poles);
        }
        counts.push(count);
        p = counter.pair(&p, &p.derivative()).gcd;
    }
    Tally {
        distinct: Distinct::Roots(counts.first().copied().unwrap_or(0)),
        with_multiplicity: Some(counts.iter().sum()),
    }
}

/// Does what [`tally`] does, with each factor of `p` counted on its own.
fn tally_by_factors(
    [p, excluded]: [&Symbolic; 2],
    factored: &Factored,
    counter: &mut Counter,
    distinct: &mut impl FnMut(&mut Counter, &Symbolic) -> usize,
) -> Tally {
    if counter.trimmed(p).is_zero() {
        return tally([p, excluded], counter, distinct);
    }
    // The factors come first, as they give the critical values their shortest polynomials.
    let mut sum = 0;
    for factor in &factored.factors {
        let own = tally([&factor.polynomial, excluded], counter, distinct);
        sum += factor.multiplicity * own.with_multiplicity.unwrap_or(0);
    }
    let whole = tally([&factored.each_once, excluded], counter, distinct);
    Tally {
        with_multiplicity: whole.with_multiplicity.and(Some(sum)),
        ..whole
    }
}

/// Returns a positive multiple of `p` at a value of the parameter.
fn at_value(p: &Symbolic, value: &Rational) -> Symbolic {
    let numbers = p.map(|c| c.value(value)).cleared();
    numbers.map(|c| c.clone().into())
}

impl Family {
    /// Returns how many roots lie in an interval, for each value of the only parameter. The pieces
    /// ascend, and neighbours have different counts.
    ///
    /// ```
    /// # use sturm::{Distinct, Family};
    /// let pieces = "x^3 - 3x + a".parse::<Family>()?.pieces(&"(0, 1)".parse()?)?;
    /// assert_eq!(pieces[1].values, "(0, 2)".parse()?);
    /// assert_eq!(pieces[1].distinct, Distinct::Roots(1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// With several parameters, or past a limit on symbolic work.
    pub fn pieces(&self, interval: &Interval) -> Result<Vec<Piece>, TooHard> {
        if !can_bound(interval) {
            return Err(TooHard::UnwrittenEnd);
        }
        Ok(self
            .split_line(|counter, p| counter.distinct_in(p, interval))?
            .pieces())
    }

    /// Cuts the line of the only parameter wherever the count might change. `distinct` counts the
    /// roots of any trimmed polynomial.
    pub(crate) fn split_line(
        &self,
        mut distinct: impl FnMut(&mut Counter, &Symbolic) -> usize,
    ) -> Result<Line, TooHard> {
        if self.free().len() > 1 {
            return Err(TooHard::SeveralParameters);
        }
        check_limits(self)?;
        task::report("finding the critical values", 0, 0);
        let mut counter = Counter::new();
        let letter = self
            .free()
            .first()
            .copied()
            .unwrap_or(self.parameters.len());
        let parts =
            [&self.numerator, &self.excluded].map(|p| p.map(|c| self.constants.dense(c, letter)));
        let factored = Factored::of(&parts[0]);
        let mut decisive = Vec::new();
        // A count that ends early at one end of the line may go further elsewhere, and meet more
        // that can decide it.
        loop {
            // Of equal roots the first is kept, and a short polynomial over constants may give it a
            // closed form.
            let mut sources: Vec<&RealPoly> = decisive.iter().collect();
            sources.sort_by_key(|c| {
                if c.integers().is_some() {
                    0
                } else {
                    c.degree()
                }
            });
            let cells: Cells = sources
                .into_iter()
                .flat_map(|c| real_roots(&c.clone().normalised().part))
                .map(|root| root.value)
                .collect();
            let mut tallies = Vec::with_capacity(cells.indices().len());
            for cell in cells.indices() {
                task::report(
                    "counting at the critical values",
                    cell,
                    cells.indices().len(),
                );
                counter.value = cells.sample(cell);
                let before = counter.decisive.len();
                // Roots repeat at critical values, and each further gcd is far longer in the
                // parameter than the last. So a fraction is put in first.
                let fraction = cells.point(cell).and_then(Real::rational);
                tallies.push(if let Some(value) = fraction {
                    let parts = parts.each_ref().map(|p| at_value(p, value));
                    tally(parts.each_ref(), &mut counter, &mut distinct)
                } else if let Some(factored) = &factored {
                    tally_by_factors(parts.each_ref(), factored, &mut counter, &mut distinct)
                } else {
                    tally(parts.each_ref(), &mut counter, &mut distinct)
                });
                if cells.point(cell).is_some() {
                    counter.decisive.truncate(before);
                }
            }
            if counter.decisive.len() == decisive.len() {
                return Ok(Line { cells, tallies });
            }
            decisive = counter.decisive.clone();
        }
    }
}
