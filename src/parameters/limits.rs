//! Limits on symbolic work.

use crate::polynomial::constant::Field;
use crate::polynomial::{Family, Monomial};

/// This limits the degree in the variable, with one free parameter and with several.
const DEGREE: [usize; 2] = [40, 10];

/// This limits the terms that the discriminant could have, with one free parameter and with
/// several.
const TERMS: [f64; 2] = [500.0, 7000.0];

/// This limits the degree times the bits of a coefficient.
const BITS: u64 = 10_000;

/// `TooHard` says which limit on symbolic work a family is past.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum TooHard {
    /// The degree in the variable is too high.
    #[error(
        "symbolic work is limited to degree {} with one parameter, and {} with several",
        DEGREE[0],
        DEGREE[1]
    )]
    Degree,
    /// The discriminant could have more than this many terms.
    #[error(
        "the parameters occur to powers too high for symbolic work: \
         the discriminant could have over {0} terms"
    )]
    Terms(usize),
    /// The coefficients are too long.
    #[error(
        "the coefficients are too long for symbolic work: degree times bits is limited to {BITS}"
    )]
    Bits,
    /// The question can be answered for one parameter only.
    #[error(
        "stability, or a count within bounds or of a quotient, \
         is given for one free parameter only"
    )]
    SeveralParameters,
    /// The degree is too high for a count in a region.
    #[error(
        "with a parameter, a count in a region is limited to degree {}",
        Self::DEGREE_IN_PLANE
    )]
    DegreeInPlane,
    /// An end of the interval is a root that has no closed form.
    #[error("with a parameter, the ends of the interval must be written out")]
    UnwrittenEnd,
    /// A critical value at which roots must be found is past the limit on number fields. No
    /// question returns this at present.
    #[error(
        "a critical value is a root of degree over {}, which is the limit",
        Field::DEGREE
    )]
    FieldDegree,
    /// The work treats irrational constants as unknowns, and here that would mislead.
    #[error("with irrational coefficients, this needs values for more of the parameters")]
    Constants,
}

impl TooHard {
    pub(crate) const DEGREE_IN_PLANE: usize = 24;
}

pub fn check_limits(family: &Family) -> Result<(), TooHard> {
    let free = family.free();
    let n = family.numerator.degree().max(family.excluded.degree());
    let several = usize::from(free.len() > 1);
    if n > DEGREE[several] {
        return Err(TooHard::Degree);
    }
    // A subresultant is a determinant of at most 2n − 1 rows of coefficients.
    let rows = (2 * n).saturating_sub(1).max(1) as f64;
    let terms = || {
        family
            .numerator
            .coefficients()
            .iter()
            .chain(family.excluded.coefficients())
            .flat_map(|c| c.terms())
    };
    let total_degree = |monomial: Monomial| {
        free.iter()
            .map(|&letter| monomial.exponent(letter))
            .sum::<usize>()
    };
    let highest = terms().map(|&(monomial, _)| total_degree(monomial)).max();
    let total = rows * highest.unwrap_or(0) as f64;
    let by_total: f64 = (1..=free.len())
        .map(|k| (total + k as f64) / k as f64)
        .product();
    let by_letter: f64 = free
        .iter()
        .map(|&letter| rows * family.degree_in(letter) as f64 + 1.0)
        .product();
    if by_total.min(by_letter) > TERMS[several] {
        return Err(TooHard::Terms(TERMS[several] as usize));
    }
    if terms().any(|(_, c)| c.bits() * n as u64 > BITS) {
        Err(TooHard::Bits)
    } else {
        Ok(())
    }
}
