//! A statement as it was read.

use super::product::Product;
use crate::number::Relation;
use crate::polynomial::{Constants, MultiPoly, Name};
use crate::real::Interval;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ratio<P> {
    pub above: P,
    pub below: P,
}

#[derive(Clone, Debug)]
pub struct Comparison {
    pub sides: [Ratio<MultiPoly>; 2],
    /// The left side less the right stands in this relation to 0.
    pub difference: Ratio<MultiPoly>,
    pub relation: Relation,
    /// This is set if one side is 0 and the other was typed as a product.
    #[cfg_attr(not(feature = "app"), allow(dead_code))]
    pub product: Option<Product>,
}

/// Comparisons that multiply out alike are equal, however they were typed.
impl PartialEq for Comparison {
    fn eq(&self, other: &Self) -> bool {
        self.sides == other.sides
            && self.difference == other.difference
            && self.relation == other.relation
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Logic {
    /// This stands for the comparison with this index.
    Compare(usize),
    Not(Box<Self>),
    All(Vec<Self>),
    Any(Vec<Self>),
    Implies(Box<[Self; 2]>),
}

impl Logic {
    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut flattened = Vec::new();
        for part in parts {
            match part {
                Self::All(inner) => flattened.extend(inner),
                other => flattened.push(other),
            }
        }
        Self::All(flattened)
    }

    pub fn holds(&self, truths: &[bool]) -> bool {
        match self {
            Self::Compare(index) => truths[*index],
            Self::Not(inner) => !inner.holds(truths),
            Self::All(parts) => parts.iter().all(|part| part.holds(truths)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(truths)),
            Self::Implies(parts) => !parts[0].holds(truths) || parts[1].holds(truths),
        }
    }

    /// Returns comparisons whose truths are enough to settle this.
    #[cfg(feature = "app")]
    pub fn reasons(&self, truths: &[bool]) -> Vec<usize> {
        let settling = |parts: &[Self], settles: &dyn Fn(usize) -> bool| {
            let decisive = (0..parts.len()).find(|&i| settles(i));
            match decisive {
                Some(index) => parts[index].reasons(truths),
                None => parts.iter().flat_map(|part| part.reasons(truths)).collect(),
            }
        };
        match self {
            Self::Compare(index) => vec![*index],
            Self::Not(inner) => inner.reasons(truths),
            Self::All(parts) => settling(parts, &|i| !parts[i].holds(truths)),
            Self::Any(parts) => settling(parts, &|i| parts[i].holds(truths)),
            Self::Implies(parts) => settling(&parts[..], &|i| parts[i].holds(truths) == (i == 1)),
        }
    }
}

/// `Statement` holds comparisons of polynomials, quotients and absolute values in one variable,
/// joined by and, or, not and implies.
///
/// ```
/// # use sturm::{Interval, Statement};
/// let chart = "(x^2 + 4x - 3)/x < 2".parse::<Statement>()?.solve(&Interval::whole_line())?;
/// assert_eq!(chart.pieces(), ["(-inf, -3)".parse()?, "(0, 1)".parse()?]);
/// assert_eq!(chart.rows()[1].polynomial.to_string(), "x");
/// assert_eq!(chart.points().len(), 3);
/// assert_eq!(chart.example(), Some((-4).into()));
/// assert_eq!(chart.counterexample(), Some(0.into()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
// The letters are the parameters, the variable, and then one for each absolute value.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    pub(crate) variable: Name,
    pub(crate) parameters: Vec<Name>,
    pub(crate) logic: Logic,
    pub(crate) comparisons: Vec<Comparison>,
    /// This holds what stands between each pair of bars. It may hold earlier ones.
    pub(crate) absolutes: Vec<Ratio<MultiPoly>>,
    /// This is 0 wherever something is divided by 0.
    pub(crate) excluded: MultiPoly,
    /// This is the part of `excluded` that the sides no longer show, as x in 1/(1/x).
    pub(crate) hidden: Option<MultiPoly>,
    /// This holds the values of the variable that have a meaning.
    pub(crate) domain: Interval,
    /// The last few letters stand for these constants.
    pub(crate) constants: Constants,
}

impl Statement {
    pub(crate) fn variable_letter(&self) -> usize {
        self.parameters.len()
    }

    /// Tells whether the statement has one comparison, and is true just where that is.
    #[cfg(feature = "app")]
    pub(crate) fn is_one_comparison(&self) -> bool {
        self.comparisons.len() == 1 && self.logic.holds(&[true]) && !self.logic.holds(&[false])
    }
}
