//! Splitting the line of a single parameter by the number of real roots.

use super::limits::{TooHard, check_limits};
use super::principal::{self, Distinct, principal_coefficients};
use crate::number::Sign;
use crate::polynomial::{Family, IntPoly, MultiPoly, Poly};
use crate::real::{End, Interval, Point, Real};
use crate::roots::real_roots;
use crate::task;

/// An interval or a single point of parameter values that all give the same count.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Piece {
    /// The values of the parameter.
    pub values: Interval,
    /// The count at each of them.
    pub distinct: Distinct,
}

struct Counter {
    polynomial: Poly<MultiPoly>,
    letter: usize,
    principal: Vec<IntPoly>,
}

impl Counter {
    fn new(polynomial: Poly<MultiPoly>, letter: usize) -> Self {
        let all = if polynomial.is_zero() { Vec::new() } else { principal_coefficients(&polynomial) };
        let dense = |c: &MultiPoly| c.to_dense(letter).expect("only one parameter is free");
        Self { principal: all.iter().map(dense).collect(), polynomial, letter }
    }

    fn at(&self, value: &Point) -> Distinct {
        let signs: Vec<Sign> = self.principal.iter().map(|c| value.sign_of(c)).collect();
        match signs.first() {
            None => Distinct::Everywhere,
            Some(Sign::Zero) => Self::new(principal::truncated(&self.polynomial), self.letter).at(value),
            Some(_) => Distinct::Roots(principal::count(&signs).unsigned_abs()),
        }
    }

    /// Elsewhere the degree and the number of distinct complex roots hold still, so no root leaves the real line.
    fn critical_values(&self) -> Vec<Real> {
        let nonzero = || self.principal.iter().filter(|c| !c.is_zero());
        let product =
            nonzero().take(1).chain(nonzero().next_back()).fold(IntPoly::one(), |product, c| product.times(c));
        real_roots(&product.primitive().part).into_iter().map(|root| root.value).collect()
    }
}

impl Family {
    /// The line of the only parameter in ascending pieces, with neighbours of equal count merged.
    ///
    /// ```
    /// # use sturm::{Distinct, Family};
    /// let pieces = "x^3 - 3x + a".parse::<Family>()?.pieces()?;
    /// assert_eq!((&pieces[2].values, pieces[2].distinct), (&"(-2, 2)".parse()?, Distinct::Roots(3)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// With several parameters, or past a limit on symbolic work.
    pub fn pieces(&self) -> Result<Vec<Piece>, TooHard> {
        if self.free().len() > 1 { Err(TooHard::SeveralParameters) } else { split_line(self) }
    }
}

fn split_line(family: &Family) -> Result<Vec<Piece>, TooHard> {
    check_limits(family)?;
    task::report("finding the critical values", 0, 0);
    let counter = Counter::new(family.numerator.clone(), family.free().first().copied().unwrap_or(0));
    let critical = counter.critical_values().into_iter().map(Point::Finite);

    let mut pieces: Vec<Piece> = Vec::new();
    let mut add = |lower: End, upper: End, sample: &Point| {
        let distinct = counter.at(sample);
        match pieces.last_mut() {
            Some(last) if last.distinct == distinct => last.values.upper = upper,
            _ => pieces.push(Piece { values: Interval { lower, upper }, distinct }),
        }
    };
    let mut previous = Point::NegativeInfinity;
    for next in critical.chain([Point::PositiveInfinity]) {
        let sample = match (&previous, &next) {
            (Point::Finite(a), Point::Finite(b)) => a.between(b).into(),
            (Point::NegativeInfinity, _) => Point::NegativeInfinity,
            _ => Point::PositiveInfinity,
        };
        add(End::Open(previous), End::Open(next.clone()), &sample);
        if next.finite().is_some() {
            add(End::Closed(next.clone()), End::Closed(next.clone()), &next);
        }
        previous = next;
    }
    Ok(pieces)
}
