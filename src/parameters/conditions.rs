//! The number of real roots under sign conditions on several parameters.
//!
//! A decision tree asks for the sign of each factor of each principal coefficient. Branches that are plainly
//! impossible are dropped, and branches that end alike are merged. Deciding which of the rest can occur is a hard
//! problem, so small whole numbers are tried, and a case without an example is marked as such.

use std::collections::BTreeMap;

use super::factor::{Basis, Product};
use super::limits::{TooHard, check_limits};
use super::principal::{self, Distinct, principal_coefficients};
use crate::number::Sign;
use crate::polynomial::{Family, Monomial, MultiPoly, Name, Poly};
use crate::task;

const SIGNS: [Sign; 3] = [Sign::Positive, Sign::Zero, Sign::Negative];

/// How many points are tried as examples, for each term that one try evaluates.
const EXAMPLE_WORK: usize = 400_000;

/// The signs that an expression is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Relation(Vec<Sign>);

impl Relation {
    pub fn allows(&self, sign: Sign) -> bool {
        self.0.contains(&sign)
    }

    pub fn symbol(&self) -> char {
        match SIGNS.map(|sign| self.allows(sign)) {
            [true, false, false] => '>',
            [true, true, _] => '≥',
            [true, false, true] => '≠',
            [false, true, false] => '=',
            [false, true, true] => '≤',
            [false, false, _] => '<',
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub factor: usize,
    pub relation: Relation,
}

/// Conditions on the parameters that fix the number of roots.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub(crate) conditions: Vec<Condition>,
    /// The count wherever they hold.
    pub distinct: Distinct,
    /// A value for each parameter at which the conditions hold, if one was found.
    pub example: Option<Vec<i64>>,
}

/// Cases of which exactly one holds at each value of the parameters.
pub struct Cases {
    pub(crate) factors: Vec<MultiPoly>,
    pub(crate) letters: Vec<Name>,
    /// The cases.
    pub cases: Vec<Case>,
}

impl Family {
    /// The number of real roots under sign conditions, for any number of parameters.
    ///
    /// ```
    /// # use sturm::{Distinct, Family};
    /// let all = "x^2 + bx + c".parse::<Family>()?.cases()?;
    /// assert_eq!(all.conditions(&all.cases[0]), ["b² − 4c > 0"]);
    /// assert_eq!(all.cases[0].distinct, Distinct::Roots(2));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Past a limit on symbolic work.
    pub fn cases(&self) -> Result<Cases, TooHard> {
        check_limits(self)?;
        let mut search = Search::default();
        let cases = search.polynomial(&self.numerator);
        let mut cases = Cases { factors: search.basis.factors, letters: self.parameters.clone(), cases };
        cases.find_examples(self);
        Ok(cases)
    }
}

impl Cases {
    fn find_examples(&mut self, family: &Family) {
        // A high power is a long number, and counts as several terms.
        let weight = |factor: &MultiPoly| {
            factor.terms().len() * (1 + factor.letters().map(|letter| factor.degree_in(letter)).sum::<usize>() / 64)
        };
        let (free, terms) = (family.free(), self.factors.iter().map(weight).sum::<usize>());
        // Counting up through boxes of doubling size tries the smallest numbers first.
        let boxes = (1..12).flat_map(|level| {
            let side = (1i64 << level) + 1;
            (0..side.saturating_pow(free.len() as u32)).map(move |index| (side, index))
        });
        for (side, mut index) in boxes.take((EXAMPLE_WORK / (terms + 1)).min(20_000)) {
            task::checkpoint();
            let mut point = vec![0; family.parameters.len()];
            for &letter in &free {
                let digit = index % side;
                (point[letter], index) = (if digit % 2 == 1 { (digit + 1) / 2 } else { -digit / 2 }, index / side);
            }
            let signs: Vec<Sign> = self.factors.iter().map(|factor| Sign::of(&factor.value(&point))).collect();
            let holds = |case: &&mut Case| case.conditions.iter().all(|c| c.relation.allows(signs[c.factor]));
            if let Some(case) = self.cases.iter_mut().find(holds) {
                case.example.get_or_insert(point);
            }
            if self.cases.iter().all(|case| case.example.is_some()) {
                return;
            }
        }
    }
}

#[derive(Default)]
struct Search {
    basis: Basis,
    /// The signs assumed on the way to the present branch.
    known: BTreeMap<usize, Sign>,
    expressed: Vec<Expressed>,
}

/// The principal coefficients of a polynomial that some branch has met.
struct Expressed {
    polynomial: Poly<MultiPoly>,
    principal: Vec<Product>,
}

fn leaf(distinct: Distinct) -> Vec<Case> {
    vec![Case { conditions: Vec::new(), distinct, example: None }]
}

impl Search {
    fn principal(&mut self, p: &Poly<MultiPoly>) -> Vec<Product> {
        if let Some(known) = self.expressed.iter().find(|known| known.polynomial == *p) {
            return known.principal.clone();
        }
        let principal: Vec<Product> = principal_coefficients(p).iter().map(|c| self.basis.express(c)).collect();
        self.expressed.push(Expressed { polynomial: p.clone(), principal: principal.clone() });
        principal
    }

    fn polynomial(&mut self, p: &Poly<MultiPoly>) -> Vec<Case> {
        task::report("splitting into cases", 0, 0);
        if p.is_zero() {
            return leaf(Distinct::Everywhere);
        }
        let mut signs = Vec::new();
        for coefficient in self.principal(p) {
            match self.sign(&coefficient) {
                Err(open) => return self.branch(p, open),
                Ok(Sign::Zero) if signs.is_empty() => return self.polynomial(&principal::truncated(p)),
                Ok(sign) => signs.push(sign),
            }
        }
        usize::try_from(principal::count(&signs)).map_or_else(|_| Vec::new(), |count| leaf(Distinct::Roots(count)))
    }

    /// The sign of a product, or else a factor whose sign is still open.
    fn sign(&self, product: &Product) -> Result<Sign, usize> {
        if product.powers.keys().any(|factor| self.known.get(factor) == Some(&Sign::Zero)) {
            return Ok(Sign::Zero);
        }
        product.powers.iter().try_fold(product.constant.sign(), |sign, (factor, &power)| {
            Ok(sign * self.known.get(factor).ok_or(*factor)?.pow(power as usize))
        })
    }

    /// The signs that a factor may have, judging by its terms one at a time.
    fn possible_signs(&self, factor: usize) -> Vec<Sign> {
        let of_letter = |letter| {
            let index = self.basis.factors.iter().position(|factor| *factor == MultiPoly::letter(letter));
            index.and_then(|index| self.known.get(&index)).map_or(SIGNS.to_vec(), |&sign| vec![sign])
        };
        let of_term = |(monomial, c): &(Monomial, _)| {
            let signs = (0..Monomial::LETTERS).filter(|&letter| monomial.exponent(letter) > 0);
            signs.fold(vec![Sign::of(c)], |signs, letter| {
                let powers: Vec<Sign> =
                    of_letter(letter).iter().map(|sign| sign.pow(monomial.exponent(letter))).collect();
                let product = |&sign: &Sign| signs.iter().any(|&a| powers.iter().any(|&b| a * b == sign));
                SIGNS.into_iter().filter(product).collect()
            })
        };
        let terms: Vec<Vec<Sign>> = self.basis.factors[factor].terms().iter().map(of_term).collect();
        let any = |sign| terms.iter().any(|term| term.contains(&sign));
        let may_vanish =
            any(Sign::Positive) && any(Sign::Negative) || terms.iter().all(|term| term.contains(&Sign::Zero));
        SIGNS.into_iter().filter(|&sign| if sign.is_zero() { may_vanish } else { any(sign) }).collect()
    }

    fn branch(&mut self, p: &Poly<MultiPoly>, factor: usize) -> Vec<Case> {
        let letter = self.basis.factors[factor]
            .letters()
            .find(|&letter| self.basis.factors[factor] == MultiPoly::letter(letter));
        let mut groups: Vec<(Relation, Vec<Case>)> = Vec::new();
        for sign in self.possible_signs(factor) {
            self.known.insert(factor, sign);
            let cases = match letter.filter(|_| sign.is_zero()) {
                Some(letter) => self.polynomial(&p.map(|c| c.substitute(letter, &0.into(), c.degree_in(letter)))),
                None => self.polynomial(p),
            };
            match groups.iter_mut().find(|(_, earlier)| *earlier == cases) {
                Some((relation, _)) => relation.0.push(sign),
                None if cases.is_empty() => {}
                None => groups.push((Relation(vec![sign]), cases)),
            }
        }
        self.known.remove(&factor);
        if groups.len() == 1 {
            return groups.remove(0).1;
        }
        // A case that several branches share is stated once, under all their signs.
        let mut merged: Vec<Case> = Vec::new();
        for (relation, case) in groups.into_iter().flat_map(|(r, cases)| cases.into_iter().map(move |c| (r.clone(), c)))
        {
            let twin = |other: &&mut Case| other.conditions[1..] == case.conditions && other.distinct == case.distinct;
            match merged.iter_mut().find(twin) {
                Some(twin) => twin.conditions[0].relation.0.extend(relation.0),
                None => {
                    let conditions = [Condition { factor, relation }].into_iter().chain(case.conditions).collect();
                    merged.push(Case { conditions, ..case });
                }
            }
        }
        for case in &mut merged {
            case.conditions[0].relation.0.sort();
            case.conditions.retain(|condition| condition.relation.0.len() < SIGNS.len());
        }
        merged
    }
}
