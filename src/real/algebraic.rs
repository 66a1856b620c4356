//! Irrational roots of polynomials, held exactly.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex};

use super::refine::Refinement;
use super::{Bracket, Hint};
use crate::evaluate::{Argument, Evaluator};
use crate::number::{Dyadic, Rational, Wide};
use crate::polynomial::RealPoly;
use crate::task::lock;

/// `Algebraic` is the root of a polynomial in a bracket, known to be irrational. Clones share the
/// bracket, so digits found once are found for all.
#[derive(Clone, Debug)]
pub struct Algebraic {
    polynomial: RealPoly,
    /// This is the bracket that it was found in, which names it in few digits.
    pub(super) first: Arc<Bracket>,
    refinement: Arc<Mutex<Refinement>>,
    /// This says whether it is minus the root that `refinement` holds.
    pub(super) is_mirrored: bool,
}

impl Algebraic {
    /// Makes the root of `polynomial` in `bracket`. `hint` and `evaluator` only make the first
    /// refinement quicker.
    pub fn new(
        polynomial: RealPoly,
        bracket: Bracket,
        hint: Option<Hint>,
        evaluator: Evaluator,
    ) -> Self {
        Self {
            polynomial,
            is_mirrored: false,
            first: Arc::new(bracket.clone()),
            refinement: Arc::new(Mutex::new(Refinement::new(bracket, hint, evaluator))),
        }
    }

    /// Returns minus this root of an even polynomial. The two share their digits.
    pub fn mirrored(&self) -> Self {
        Self {
            is_mirrored: !self.is_mirrored,
            first: Arc::new(self.first.mirrored()),
            ..self.clone()
        }
    }

    fn oriented(&self, bracket: &Bracket) -> Bracket {
        if self.is_mirrored {
            bracket.mirrored()
        } else {
            bracket.clone()
        }
    }

    pub fn polynomial(&self) -> &RealPoly {
        &self.polynomial
    }

    /// Returns the narrowest bracket found so far.
    pub fn bracket(&self) -> Bracket {
        self.oriented(&lock(&self.refinement).bracket)
    }

    /// Returns the two ends of the narrowest bracket, in either order and each within 2u.
    pub fn rough_ends(&self) -> [Wide; 2] {
        let Bracket { lower, upper, .. } = &lock(&self.refinement).bracket;
        [lower, upper].map(|end| {
            if self.is_mirrored {
                -end.to_wide()
            } else {
                end.to_wide()
            }
        })
    }

    /// Returns a bracket narrower than 2^−bits of the root.
    pub fn bracket_to(&self, bits: i64) -> Bracket {
        // The lock is not held while working, so a reader on the drawing thread never waits.
        let mut refinement = match &*lock(&self.refinement) {
            known if known.bracket.accuracy() >= bits => return self.oriented(&known.bracket),
            known => known.clone(),
        };
        refinement.narrow(&self.polynomial, bits);
        let mut shared = lock(&self.refinement);
        if refinement.bracket.accuracy() > shared.bracket.accuracy() {
            *shared = refinement;
        }
        self.oriented(&shared.bracket)
    }

    /// Offers ever narrower brackets to `decide` until it answers.
    pub fn decide<T>(&self, mut decide: impl FnMut(&Bracket) -> Option<T>) -> T {
        let mut bracket = self.bracket();
        loop {
            if let Some(answer) = decide(&bracket) {
                return answer;
            }
            bracket = self.bracket_to(finer(bracket.accuracy()));
        }
    }

    /// Compares the root with a fraction. The result is never `Equal`.
    pub fn compare_rational(&self, x: &Rational) -> Ordering {
        self.decide(|bracket| {
            if bracket.upper.to_rational() <= *x {
                Some(Ordering::Less)
            } else if bracket.lower.to_rational() >= *x {
                Some(Ordering::Greater)
            } else {
                None
            }
        })
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.refinement, &other.refinement) && self.is_mirrored == other.is_mirrored
        {
            return Ordering::Equal;
        }
        let mut a = self.bracket();
        let mut b = other.bracket();
        let mut known_distinct = false;
        loop {
            if a.upper <= b.lower || b.upper <= a.lower {
                return a.lower.cmp(&b.lower);
            }
            let accuracy = a.accuracy().min(b.accuracy());
            if accuracy > 30 && !known_distinct {
                let common = self.polynomial.common_factor(&other.polynomial);
                if changes_sign(&common, (&a.lower).max(&b.lower), (&a.upper).min(&b.upper)) {
                    return Ordering::Equal;
                }
                known_distinct = true;
            }
            a = self.bracket_to(finer(accuracy));
            b = other.bracket_to(finer(accuracy));
        }
    }
}

fn finer(accuracy: i64) -> i64 {
    accuracy.max(0) * 3 / 2 + 16
}

/// Tests for a change of sign. Within a bracket, a divisor of the defining polynomial has one
/// simple root or none, and its signs tell which.
fn changes_sign(divisor: &RealPoly, lower: &Dyadic, upper: &Dyadic) -> bool {
    let mut evaluator = Evaluator::default();
    evaluator.sign(divisor, lower) != evaluator.sign(divisor, upper)
}

impl Argument for Algebraic {
    fn approximation(&self, bits: u64) -> Dyadic {
        self.bracket_to(bits as i64 + 1).lower.rounded(bits + 2)
    }

    fn is_root_of(&self, p: &RealPoly) -> bool {
        let bracket = self.bracket();
        *p == self.polynomial
            || changes_sign(
                &self.polynomial.common_factor(p),
                &bracket.lower,
                &bracket.upper,
            )
    }
}
