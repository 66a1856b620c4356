//! The number of real roots under sign conditions on several parameters.
//!
//! The cases come from a decision tree. Those that can be shown never to occur are dropped, and one
//! that is neither dropped nor given an example is in doubt.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use super::decision_tree::Search;
use super::limits::{TooHard, check_limits};
use super::occurrence::{ALL_QUICK_SEARCHES, Occurrence, length};
use super::principal::Distinct;
use crate::number::{Relation, Sign};
use crate::polynomial::{Family, MultiPoly, Name, Poly};
use crate::real::Real;
use crate::task;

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
