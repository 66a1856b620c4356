//! The number of real roots under sign conditions on several parameters.
//!
//! A decision tree asks for the sign of each factor of each principal coefficient. Branches that
//! are plainly impossible are dropped, and branches that end alike are merged. Of the rest, those
//! are dropped that can be shown never to occur, and one that is neither dropped nor given an
//! example is in doubt.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::factor::{Basis, Product};
use super::limits::{TooHard, check_limits};
use super::occurrence::{ALL_QUICK_SEARCHES, Occurrence, length};
use super::principal::{self, Distinct, Sequence};
use crate::number::{Relation, Sign};
use crate::polynomial::{Family, Monomial, MultiPoly, Name, Poly};
use crate::real::Real;
use crate::task;

const SIGNS: [Sign; 3] = [Sign::Positive, Sign::Zero, Sign::Negative];

#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    pub factor: usize,
    pub relation: Relation,
}

/// `Case` holds conditions on the parameters that fix the number of roots.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub(crate) conditions: Vec<Condition>,
    /// This is the count wherever the conditions hold.
    pub distinct: Distinct,
    /// This is the count with each root as often as it is repeated, if the conditions are seen to
    /// fix that too.
    pub with_multiplicity: Option<usize>,
    /// This holds a value for each parameter at which the conditions hold. Without one, the case
    /// may never occur.
    pub example: Option<Vec<Real>>,
}

/// `Cases` holds cases of which exactly one holds at each value of the parameters.
pub struct Cases {
    pub(crate) factors: Vec<MultiPoly>,
    pub(crate) letters: Vec<Name>,
    /// These are the cases, with those that have an example first.
    pub cases: Vec<Case>,
}

impl Family {
    /// Returns the number of real roots under sign conditions, for any number of parameters.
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
        if self.excluded != Poly::one() {
            return Err(TooHard::SeveralParameters);
        }
        if !self.constants.0.is_empty() {
            return Err(TooHard::Constants);
        }
        check_limits(self)?;
        let mut search = Search::default();
        let cases = search.cases_of(&self.numerator);
        let mut cases = Cases {
            factors: search.basis.factors,
            letters: self.parameters.clone(),
            cases,
        };
        cases.find_examples(self);
        Ok(cases)
    }
}

/// Returns the shortest point seen at which `holds` accepts the signs, with 0 for each parameter
/// that is not in `letters`.
fn example(
    occurrence: &Occurrence,
    letters: &[usize],
    parameters: usize,
    holds: impl Fn(&[Sign]) -> bool,
) -> Option<Vec<Real>> {
    let points = occurrence
        .seen
        .iter()
        .filter(|(signs, _)| holds(signs))
        .map(|(_, point)| point);
    let point = points.min_by_key(|point| length(point))?;
    let value = |letter| {
        letters
            .iter()
            .position(|&free| free == letter)
            .map_or(0.into(), |i| point[i].clone())
    };
    Some((0..parameters).map(value).collect())
}

impl Cases {
    fn find_examples(&mut self, family: &Family) {
        let mut letters = family.free();
        if letters.is_empty() {
            letters.push(0);
        }
        task::report("looking for examples", 0, 0);
        let occurrence = Occurrence::of(&self.factors, &letters);
        for case in &mut self.cases {
            let holds = |signs: &[Sign]| {
                case.conditions
                    .iter()
                    .all(|c| c.relation.allows(signs[c.factor]))
            };
            case.example = example(&occurrence, &letters, self.letters.len(), holds);
        }
        if let Some(sets) = &occurrence.doubtful {
            self.cases.retain(|case| {
                let may_vanish = |&factor: &usize| {
                    case.conditions
                        .iter()
                        .all(|c| c.factor != factor || c.relation.allows(Sign::Zero))
                };
                case.example.is_some() || sets.iter().any(|set| set.iter().all(may_vanish))
            });
        }
        self.find_examples_with_zeros();
        self.cases.sort_by_key(|case| case.example.is_none());
    }

    /// Returns the letters that a case sets to 0.
    fn zero_letters(&self, case: &Case) -> BTreeSet<usize> {
        let is_zero = |letter: &usize| {
            let sets_it = |c: &Condition| self.factors[c.factor] == MultiPoly::letter(*letter);
            case.conditions
                .iter()
                .any(|c| c.relation == Relation::EQUAL && sets_it(c))
        };
        (0..self.letters.len()).filter(is_zero).collect()
    }

    /// Looks for more examples. With many letters the search runs out of time before it comes to
    /// a = 0. So the cases that set letters to 0 get a search of their own, among the letters that
    /// are left.
    fn find_examples_with_zeros(&mut self) {
        let mut groups = BTreeMap::<BTreeSet<usize>, Vec<usize>>::new();
        for (index, case) in self.cases.iter().enumerate() {
            let zeros = self.zero_letters(case);
            if case.example.is_none() && !zeros.is_empty() {
                groups.entry(zeros).or_default().push(index);
            }
        }
        // The cheapest go first, in case the allowance ends.
        let mut groups: Vec<_> = groups.into_iter().collect();
        groups.sort_by_key(|(zeros, _)| Reverse(zeros.len()));
        let mut allowance = ALL_QUICK_SEARCHES;
        for (zeros, members) in groups {
            self.search_group(&zeros, &members, &mut allowance);
        }
    }

    /// Looks for examples for a group of cases. `members` are the indices of cases that set the
    /// letters in `zeros` to 0.
    fn search_group(&mut self, zeros: &BTreeSet<usize>, members: &[usize], allowance: &mut u64) {
        // Only the factors that these cases name are tried, each at its place in `factors`.
        let mut places = BTreeMap::new();
        let mut factors = Vec::new();
        for condition in members
            .iter()
            .flat_map(|&index| &self.cases[index].conditions)
        {
            if places.contains_key(&condition.factor) {
                continue;
            }
            let terms = self.factors[condition.factor].terms().iter();
            let kept = terms
                .filter(|(monomial, _)| zeros.iter().all(|&letter| monomial.exponent(letter) == 0));
            places.insert(condition.factor, factors.len());
            factors.push(kept.cloned().collect::<MultiPoly>());
        }
        let left: BTreeSet<usize> = factors.iter().flat_map(MultiPoly::letters).collect();
        let letters: Vec<usize> = if left.is_empty() {
            vec![0]
        } else {
            left.into_iter().collect()
        };
        let occurrence = Occurrence::quick_search(&factors, &letters, allowance);
        for &index in members {
            let case = &mut self.cases[index];
            let holds = |signs: &[Sign]| {
                case.conditions
                    .iter()
                    .all(|c| c.relation.allows(signs[places[&c.factor]]))
            };
            case.example = example(&occurrence, &letters, self.letters.len(), holds);
        }
    }
}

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
struct Search {
    basis: Basis,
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

    fn cases_of(&mut self, p: &Poly<MultiPoly>) -> Vec<Case> {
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
