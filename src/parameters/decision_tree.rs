//! A decision tree that asks for the sign of each factor of each principal coefficient.
//!
//! Branches that are plainly impossible are dropped, and branches that end alike are merged.

use std::collections::BTreeMap;

use super::conditions::{Case, Condition};
use super::factor::{Basis, Product};
use super::principal::{self, Distinct, Sequence};
use crate::number::{Relation, Sign};
use crate::polynomial::{Monomial, MultiPoly, Poly};
use crate::task;

const SIGNS: [Sign; 3] = [Sign::Positive, Sign::Zero, Sign::Negative];

impl Case {
    fn is_like(&self, other: &Self, skipped: usize) -> bool {
        self.conditions[skipped..] == other.conditions && self.distinct == other.distinct
    }

    fn absorb(&mut self, other: &Self) {
        if self.with_multiplicity != other.with_multiplicity {
            self.with_multiplicity = None;
        }
    }
}

#[derive(Default)]
pub struct Search {
    pub basis: Basis,
    /// This holds the signs assumed on the way to the present branch.
    known: BTreeMap<usize, Sign>,
    expressed: Vec<Expressed>,
}

/// `Expressed` holds the principal coefficients of a polynomial that some branch has met.
struct Expressed {
    polynomial: Poly<MultiPoly>,
    principal: Vec<Product>,
}

fn leaf(distinct: Distinct, with_multiplicity: Option<usize>) -> Vec<Case> {
    vec![Case {
        conditions: Vec::new(),
        distinct,
        with_multiplicity,
        example: None,
    }]
}

/// States a case that several branches share just once, under all their signs of `factor`.
fn merge_branches(factor: usize, groups: Vec<(Relation, Vec<Case>)>) -> Vec<Case> {
    let mut merged: Vec<Case> = Vec::new();
    for (relation, cases) in groups {
        for mut case in cases {
            if let Some(twin) = merged.iter_mut().find(|other| other.is_like(&case, 1)) {
                twin.conditions[0].relation = twin.conditions[0].relation.or(relation);
                twin.absorb(&case);
            } else {
                case.conditions.insert(0, Condition { factor, relation });
                merged.push(case);
            }
        }
    }
    for case in &mut merged {
        case.conditions
            .retain(|condition| condition.relation != Relation::ANY);
    }
    merged
}

impl Search {
    fn principal(&mut self, p: &Poly<MultiPoly>) -> Vec<Product> {
        if let Some(known) = self.expressed.iter().find(|known| known.polynomial == *p) {
            return known.principal.clone();
        }
        let principal: Vec<Product> = Sequence::new(p, &p.derivative())
            .principal
            .iter()
            .map(|c| self.basis.express(c))
            .collect();
        self.expressed.push(Expressed {
            polynomial: p.clone(),
            principal: principal.clone(),
        });
        principal
    }

    pub fn cases_of(&mut self, p: &Poly<MultiPoly>) -> Vec<Case> {
        task::report("splitting into cases", 0, 0);
        if p.is_zero() {
            return leaf(Distinct::Everywhere, None);
        }
        let mut signs = Vec::new();
        for coefficient in self.principal(p) {
            match self.sign(&coefficient) {
                Err(open) => return self.branch(p, open),
                Ok(Sign::Zero) if signs.is_empty() => {
                    return self.cases_of(&principal::truncated(p));
                }
                Ok(sign) => signs.push(sign),
            }
        }
        let Ok(count) = usize::try_from(principal::count(&signs)) else {
            return Vec::new();
        };
        // The gcd with p′ has this degree. If that is 1, or all roots are real, the repeated ones
        // are real.
        let repeats = signs.iter().rev().take_while(|sign| sign.is_zero()).count();
        let is_known = repeats < 2 || count + repeats == p.degree();
        let with_multiplicity = if count == 0 {
            Some(0)
        } else if is_known {
            Some(count + repeats)
        } else {
            None
        };
        leaf(Distinct::Roots(count), with_multiplicity)
    }

    /// Returns the sign of a product, or else a factor whose sign is still open.
    fn sign(&self, product: &Product) -> Result<Sign, usize> {
        let is_zero = |factor: &usize| self.known.get(factor) == Some(&Sign::Zero);
        if product.powers.keys().any(is_zero) {
            return Ok(Sign::Zero);
        }
        let mut sign = product.constant.sign();
        for (factor, &power) in &product.powers {
            let known = self.known.get(factor).ok_or(*factor)?;
            sign = sign * known.pow(power as usize);
        }
        Ok(sign)
    }

    /// Returns the signs that a factor may have, judging by its terms one at a time.
    fn possible_signs(&self, factor: usize) -> Vec<Sign> {
        let of_letter = |letter| {
            let index = self
                .basis
                .factors
                .iter()
                .position(|factor| *factor == MultiPoly::letter(letter));
            index
                .and_then(|index| self.known.get(&index))
                .map_or(SIGNS.to_vec(), |&sign| vec![sign])
        };
        let of_term = |(monomial, c): &(Monomial, _)| {
            let signs = (0..Monomial::LETTERS).filter(|&letter| monomial.exponent(letter) > 0);
            signs.fold(vec![Sign::of(c)], |signs, letter| {
                let powers: Vec<Sign> = of_letter(letter)
                    .iter()
                    .map(|sign| sign.pow(monomial.exponent(letter)))
                    .collect();
                let product =
                    |&sign: &Sign| signs.iter().any(|&a| powers.iter().any(|&b| a * b == sign));
                SIGNS.into_iter().filter(product).collect()
            })
        };
        let terms: Vec<Vec<Sign>> = self.basis.factors[factor]
            .terms()
            .iter()
            .map(of_term)
            .collect();
        let any = |sign| terms.iter().any(|term| term.contains(&sign));
        let may_vanish = any(Sign::Positive) && any(Sign::Negative)
            || terms.iter().all(|term| term.contains(&Sign::Zero));
        SIGNS
            .into_iter()
            .filter(|&sign| {
                if sign.is_zero() {
                    may_vanish
                } else {
                    any(sign)
                }
            })
            .collect()
    }

    fn branch(&mut self, p: &Poly<MultiPoly>, factor: usize) -> Vec<Case> {
        let letter = self.basis.factors[factor]
            .letters()
            .find(|&letter| self.basis.factors[factor] == MultiPoly::letter(letter));
        let mut groups: Vec<(Relation, Vec<Case>)> = Vec::new();
        for sign in self.possible_signs(factor) {
            self.known.insert(factor, sign);
            let cases = if sign.is_zero()
                && let Some(letter) = letter
            {
                let without_letter =
                    p.map(|c| c.substitute(letter, &0.into(), c.degree_in(letter)));
                self.cases_of(&without_letter)
            } else {
                self.cases_of(p)
            };
            let is_alike = |earlier: &[Case]| {
                earlier.len() == cases.len()
                    && earlier.iter().zip(&cases).all(|(a, b)| a.is_like(b, 0))
            };
            match groups.iter_mut().find(|(_, earlier)| is_alike(earlier)) {
                Some((relation, earlier)) => {
                    *relation = relation.or(sign.into());
                    for (earlier, case) in earlier.iter_mut().zip(&cases) {
                        earlier.absorb(case);
                    }
                }
                None if cases.is_empty() => {}
                None => groups.push((sign.into(), cases)),
            }
        }
        self.known.remove(&factor);
        if groups.len() == 1 {
            return groups.remove(0).1;
        }
        merge_branches(factor, groups)
    }
}
