//! Taking the bars off absolute values, by cutting the line where what they hold changes sign.

use super::form::{Ratio, Statement};
#[cfg(feature = "app")]
use super::product::{Power, Product};
use crate::number::{Ring, Sign};
use crate::polynomial::constant::Field;
use crate::polynomial::{Constant, Constants, MultiPoly, Polynomial, RealPoly, Values};
use crate::real::{Cells, Interval, Point};
use crate::roots::{Root, roots_in};
use crate::task;

const DEGREE: usize = 10_000;
const BRANCHES: usize = 2000;

/// Putting in values and taking off bars may take this many word operations, which is about a
/// second.
const ALLOWANCE: u64 = 1_000_000_000;

/// `Unsolvable` says why a statement was not solved.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsolvable {
    /// This parameter has no value.
    #[error("no value is given for {0}")]
    NoValue(String),
    /// The statement is past a limit.
    #[error(
        "without its bars and parameters, the statement would pass degree {DEGREE}, \
         change its form over {BRANCHES} times, or take too long to expand"
    )]
    TooLarge,
    /// The values of its parameters do not go with its constants, for this reason.
    #[error("{0}")]
    Constants(String),
}

/// A `Signed` has the sign of a row of the chart times a constant, or of the constant alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signed {
    pub constant: Sign,
    pub row: Option<usize>,
}

/// `Branch` is a stretch of the line on which the statement is about plain quotients of
/// polynomials.
pub struct Branch {
    /// The branch starts here, and goes on to the start of the next.
    pub from: Point,
    /// This says what each absolute value is here.
    absolutes: Vec<Ratio<MultiPoly>>,
}

/// `Factors` holds the distinct polynomials met so far, with their roots.
pub struct Factors<'a> {
    statement: &'a Statement,
    values: Vec<Ratio<MultiPoly>>,
    constants: Constants,
    /// Roots are sought only in this closed interval.
    within: Interval,
    allowance: u64,
    /// Typed factors have their own allowance, so that they cannot get a statement refused.
    #[cfg(feature = "app")]
    product_allowance: u64,
    pub found: Vec<(Polynomial, Vec<Root>)>,
}

/// Refuses at once a statement that would be past the limit on the degree without its bars.
fn check_degree(statement: &Statement) -> Result<(), Unsolvable> {
    // The weight of a letter is its degree in the variable once its bars are off.
    let mut weights = vec![0; statement.variable_letter()];
    weights.push(1);
    for inside in &statement.absolutes {
        weights.push(weighted_degree(inside, &weights).min(DEGREE + 1));
    }
    for comparison in &statement.comparisons {
        if weighted_degree(&comparison.difference, &weights) > DEGREE {
            return Err(Unsolvable::TooLarge);
        }
    }
    Ok(())
}

fn weighted_degree(ratio: &Ratio<MultiPoly>, weights: &[usize]) -> usize {
    let mut highest = 0;
    for (monomial, _) in ratio.above.terms().iter().chain(ratio.below.terms()) {
        let degrees = weights
            .iter()
            .enumerate()
            .map(|(letter, weight)| weight * monomial.exponent(letter));
        highest = highest.max(degrees.sum());
    }
    highest
}

impl<'a> Factors<'a> {
    pub fn new(
        statement: &'a Statement,
        values: &Values,
        within: &Interval,
    ) -> Result<Self, Unsolvable> {
        check_degree(statement)?;
        let mut constants = statement.constants.clone();
        let mut ratios = Vec::new();
        for (letter, name) in statement.parameters.iter().enumerate() {
            let Some(value) = values.get(name) else {
                return Err(Unsolvable::NoValue(name.to_string()));
            };
            if let Constant::Rational(x) = value {
                ratios.push(Ratio {
                    above: x.numerator().clone().into(),
                    below: x.denominator().clone().into(),
                });
            } else {
                constants.0.insert(letter, value.clone());
                ratios.push(Ratio {
                    above: MultiPoly::letter(letter),
                    below: MultiPoly::integer(1),
                });
            }
        }
        Field::of(constants.0.values()).map_err(|why| Unsolvable::Constants(why.to_string()))?;
        Ok(Self {
            statement,
            values: ratios,
            constants,
            within: within.closure(),
            allowance: ALLOWANCE,
            #[cfg(feature = "app")]
            product_allowance: ALLOWANCE,
            found: Vec::new(),
        })
    }

    /// Returns the ratio in the variable alone. Above and below are multiplied alike, by what is 0
    /// only at a pole.
    fn substituted(
        &mut self,
        ratio: &Ratio<MultiPoly>,
        branch: &Branch,
    ) -> Result<Ratio<MultiPoly>, Unsolvable> {
        let x = self.statement.variable_letter();
        let mut ratio = ratio.clone();
        for (letter, value) in self
            .values
            .iter()
            .enumerate()
            .chain((x + 1..).zip(&branch.absolutes))
        {
            let highest = |ratio: &Ratio<MultiPoly>, letter| {
                ratio
                    .above
                    .degree_in(letter)
                    .max(ratio.below.degree_in(letter))
            };
            let degree = highest(&ratio, letter);
            if highest(&ratio, x) + degree * highest(value, x) > DEGREE {
                return Err(Unsolvable::TooLarge);
            }
            let put = |p: &MultiPoly| p.compose(letter, [&value.above, &value.below], degree);
            if degree > 0 {
                let work = || {
                    Ok(Ratio {
                        above: put(&ratio.above)?,
                        below: put(&ratio.below)?,
                    })
                };
                ratio = task::rationed(&mut self.allowance, work).ok_or(Unsolvable::TooLarge)?;
            }
        }
        Ok(ratio)
    }

    fn dense(&self, ratio: &Ratio<MultiPoly>) -> Ratio<RealPoly> {
        let dense = |p: &MultiPoly| self.constants.dense(p, self.statement.variable_letter());
        Ratio {
            above: dense(&ratio.above),
            below: dense(&ratio.below),
        }
    }

    pub fn on(
        &mut self,
        branch: &Branch,
        ratio: &Ratio<MultiPoly>,
    ) -> Result<Ratio<RealPoly>, Unsolvable> {
        self.substituted(ratio, branch)
            .map(|ratio| self.dense(&ratio))
    }

    /// Returns the factors of a product in the variable alone, unless that takes too long.
    #[cfg(feature = "app")]
    pub fn product_on(&mut self, branch: &Branch, product: &Product) -> Option<Product<RealPoly>> {
        std::mem::swap(&mut self.allowance, &mut self.product_allowance);
        let on_branch = |factor: &Power<_>| {
            Some(Power {
                base: self.on(branch, &factor.base).ok()?,
                exponent: factor.exponent,
            })
        };
        let factors: Option<Vec<_>> = product.factors.iter().map(on_branch).collect();
        std::mem::swap(&mut self.allowance, &mut self.product_allowance);
        Some(Product {
            side: product.side,
            factors: factors?,
        })
    }

    pub fn signed(&mut self, p: &RealPoly) -> Signed {
        let scaled = Polynomial::scaled(&1.into(), p.clone(), self.statement.variable.clone());
        let Some(p) = scaled.filter(|p| p.degree() > 0).map(|p| p.integer_form()) else {
            return Signed {
                constant: p.leading_sign(),
                row: None,
            };
        };
        let is_alike = |(known, _): &(Polynomial, _)| {
            known.degree() == p.degree() && known.monic().body.is_like(&p.monic().body)
        };
        let row = match self.found.iter().position(is_alike) {
            Some(row) => row,
            None => {
                self.found
                    .push((p.clone(), roots_in(&p.body, &self.within)));
                self.found.len() - 1
            }
        };
        Signed {
            constant: p.body.leading_sign() * self.found[row].0.body.leading_sign(),
            row: Some(row),
        }
    }

    /// Returns the branches in order along the line.
    pub fn branches(&mut self) -> Result<Vec<Branch>, Unsolvable> {
        let mut branches = vec![Branch {
            from: self.within.lower.point().clone(),
            absolutes: Vec::new(),
        }];
        for absolute in &self.statement.absolutes {
            let mut finer = Vec::new();
            for (index, branch) in branches.iter().enumerate() {
                let until = branches
                    .get(index + 1)
                    .map_or(&Point::PositiveInfinity, |next| &next.from);
                let inside = self.substituted(absolute, branch)?;
                let Ratio { above, below } = self.dense(&inside);
                let rows = [&above, &below].map(|p| self.signed(p).row);
                let roots = rows
                    .into_iter()
                    .flatten()
                    .flat_map(|row| &self.found[row].1);
                let cells: Cells = roots
                    .filter(|root| root.multiplicity % 2 == 1)
                    .map(|root| root.value.clone())
                    .collect();
                let changes = cells
                    .points()
                    .iter()
                    .cloned()
                    .map(Point::from)
                    .filter(|x| branch.from < *x && x < until);
                for from in std::iter::once(branch.from.clone()).chain(changes) {
                    let sign = |p: &RealPoly| {
                        if p.is_zero() {
                            Sign::Zero
                        } else {
                            from.sign_beside(p, Sign::Positive)
                        }
                    };
                    let is_negative = sign(&above).opposes(sign(&below));
                    let above = if is_negative {
                        inside.above.negated()
                    } else {
                        inside.above.clone()
                    };
                    let absolutes = branch.absolutes.iter().cloned().chain([Ratio {
                        above,
                        below: inside.below.clone(),
                    }]);
                    finer.push(Branch {
                        from,
                        absolutes: absolutes.collect(),
                    });
                    if finer.len() > BRANCHES {
                        return Err(Unsolvable::TooLarge);
                    }
                }
            }
            branches = finer;
        }
        Ok(branches)
    }
}

impl Branch {
    /// Returns whether the statement has the same form on both.
    pub fn is_like(&self, other: &Self) -> bool {
        self.absolutes == other.absolutes
    }
}
