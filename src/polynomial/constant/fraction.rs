//! A constant over one denominator, for long products and for inverses.
//!
//! A constant's own form has a fraction in lowest terms at each product of radicals, so arithmetic
//! on it takes a gcd for each pair of those. Here the numerators are multiplied as they are, and
//! only the result is put in lowest terms.

use super::content::{least_common_multiple, remove_content};
use super::form::Transcendental;
use super::product::Norm;
use super::whole::Whole;
use crate::polynomial::IntPoly;

/// `Fraction` is above / below. The leaves of `above` and `below` have no factor common to all.
#[derive(Clone, Debug)]
pub struct Fraction {
    pub above: Whole,
    pub below: IntPoly,
    /// This is what the leaves are polynomials in, here and under the radicals.
    pub letter: Option<Transcendental>,
}

/// `MixedLetters` says that π met e, and leaves can hold only one of them.
pub struct MixedLetters;

pub fn common_letter(
    letters: impl IntoIterator<Item = Option<Transcendental>>,
) -> Result<Option<Transcendental>, MixedLetters> {
    let mut letters = letters.into_iter().flatten();
    let first = letters.next();
    if letters.all(|letter| Some(letter) == first) {
        Ok(first)
    } else {
        Err(MixedLetters)
    }
}

fn cancel(above: &mut Whole, below: &mut IntPoly) {
    let mut leaves = vec![below];
    above.gather(&mut leaves);
    remove_content(leaves);
}

/// `Row` is several fractions over their least common denominator.
pub struct Row {
    pub above: Vec<Whole>,
    pub below: IntPoly,
    pub letter: Option<Transcendental>,
}

impl Row {
    pub fn new(fractions: &[impl AsRef<Fraction>]) -> Option<Self> {
        let fractions = || fractions.iter().map(AsRef::as_ref);
        let letter = common_letter(fractions().map(|x| x.letter)).ok()?;
        let below = least_common_multiple(fractions().map(|x| &x.below));
        let mut above = Vec::new();
        for x in fractions() {
            if x.below == below || x.above.is_zero() {
                above.push(x.above.clone());
            } else {
                above.push(x.above.scaled(&below.divided(&x.below)?));
            }
        }
        Some(Self {
            above,
            below,
            letter,
        })
    }
}

impl AsRef<Self> for Fraction {
    fn as_ref(&self) -> &Self {
        self
    }
}

impl Fraction {
    pub fn new(mut above: Whole, mut below: IntPoly, letter: Option<Transcendental>) -> Self {
        cancel(&mut above, &mut below);
        Self {
            above,
            below,
            letter,
        }
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let row = Row::new(&[self, other])?;
        let mut sum = Whole::default();
        for part in row.above {
            sum.add(part);
        }
        Some(Self::new(sum, row.below, row.letter))
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        let letter = common_letter([self.letter, other.letter]).ok()?;
        // Cancelling crosswise keeps the product short. Radicals can still give it a new factor.
        let left = Self::new(self.above.clone(), other.below.clone(), letter);
        let right = Self::new(other.above.clone(), self.below.clone(), letter);
        let above = left.above.times(&right.above);
        Some(Self::new(above, left.below.times(&right.below), letter))
    }

    /// Returns `None` if a conjugate is 0, which takes a radical that lies in the field below it.
    pub fn reciprocal(&self) -> Option<Self> {
        // Without its content, the norm of a number with a short inverse is short too.
        let mut primitive = self.above.clone();
        let mut leaves = Vec::new();
        primitive.gather(&mut leaves);
        if leaves.is_empty() {
            return None;
        }
        let content = remove_content(leaves);
        let outside = Self {
            above: Whole::Leaf(self.below.clone()),
            below: content,
            letter: self.letter,
        };
        let whole = |above| Self {
            above,
            below: IntPoly::one(),
            letter: self.letter,
        };
        if let Whole::Leaf(_) = primitive {
            // What is left is ±1.
            return outside.times(&whole(primitive));
        }
        let Norm { value, cofactor } = primitive.norm();
        let inverse = whole(value).reciprocal()?.times(&whole(cofactor))?;
        inverse.times(&outside)
    }
}
