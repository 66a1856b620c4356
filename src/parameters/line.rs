//! Splitting the line of a single parameter by the number of roots.

use super::counter::{Counter, Symbolic, can_bound};
use super::factored::factors;
use super::limits::{TooHard, check_limits};
use super::principal::Distinct;
use super::tally::{Parts, Tally};
use crate::polynomial::{Family, MultiPoly, Poly, RealPoly};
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

/// `Source` is a polynomial in the parameter whose roots are critical values.
struct Source {
    polynomial: RealPoly,
    roots: Vec<Real>,
}

impl Source {
    fn new(polynomial: &RealPoly) -> Self {
        let roots = real_roots(&polynomial.clone().normalised().part);
        Self {
            polynomial: polynomial.clone(),
            roots: roots.into_iter().map(|root| root.value).collect(),
        }
    }

    /// Of equal roots the first is kept, and a short polynomial over constants may give it a closed
    /// form.
    fn rank(&self) -> usize {
        if self.polynomial.integers().is_some() {
            0
        } else {
            self.polynomial.degree()
        }
    }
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

    /// Returns a part of the family with its coefficients as polynomials in the only parameter.
    pub(crate) fn symbolic(&self, part: &Poly<MultiPoly>) -> Symbolic {
        let letter = self.free().first().copied();
        let letter = letter.unwrap_or(self.parameters.len());
        part.map(|c| self.constants.dense(c, letter))
    }

    fn parts(&self) -> Parts {
        let whole = self.symbolic(&self.numerator);
        let typed = self.factors.0.iter();
        let typed = typed.map(|factor| factor.as_ref().map(|p| self.symbolic(p)));
        Parts {
            factors: factors(&whole, typed.collect()),
            whole,
            excluded: self.symbolic(&self.excluded),
        }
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
        let parts = self.parts();
        let mut sources: Vec<Source> = Vec::new();
        // A count that ends early at one end of the line may go further elsewhere, and meet more
        // that can decide it.
        loop {
            let roots = sources.iter().flat_map(|source| &source.roots);
            let cells: Cells = roots.cloned().collect();
            let mut vanishing = vec![Vec::new(); cells.indices().len()];
            for source in &sources {
                for root in &source.roots {
                    let cell = cells.locate(&root.clone().into());
                    vanishing[cell].push(source.polynomial.clone());
                }
            }
            let mut tallies = Vec::with_capacity(cells.indices().len());
            for cell in cells.indices() {
                task::report(
                    "counting at the critical values",
                    cell,
                    cells.indices().len(),
                );
                counter.value = cells.sample(cell);
                counter.vanishing = std::mem::take(&mut vanishing[cell]);
                let before = counter.decisive.len();
                // Roots repeat at critical values, and each further gcd is far longer in the
                // parameter than the last. So a fraction is put in first.
                let fraction = cells.point(cell).and_then(Real::rational);
                tallies.push(match fraction {
                    Some(value) => parts.at(value).tally(&mut Counter::new(), &mut distinct),
                    None => parts.tally(&mut counter, &mut distinct),
                });
                if cells.point(cell).is_some() {
                    counter.decisive.truncate(before);
                }
            }
            let new = &counter.decisive[sources.len()..];
            if new.is_empty() {
                return Ok(Line { cells, tallies });
            }
            sources.extend(new.iter().map(Source::new));
            sources.sort_by_key(Source::rank);
        }
    }
}
