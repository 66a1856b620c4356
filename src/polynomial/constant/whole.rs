//! Constants without denominators, as sums of radicals times integer polynomials in π or e.
//!
//! The arithmetic here is formal: it knows only that a radical to its index is its radicand. What
//! it finds equal is equal, but a number may be 0 without looking so. Nothing here takes a gcd or
//! looks at digits, which is why it is quick.

use std::cmp::Ordering;
use std::sync::Arc;

use super::form::Generator;
use crate::number::Ring;
use crate::polynomial::IntPoly;
use crate::task;

/// This is what one coefficient of a product costs besides its digits, in word operations.
const COST: u64 = 100;

#[derive(Clone, Debug)]
pub enum Whole {
    /// This is a polynomial in π or e, or just an integer.
    Leaf(IntPoly),
    /// These are the coefficients of the powers of a radical, in lower generators. There are at
    /// least two and at most its index, and the last is not 0.
    Sum(Arc<Generator>, Vec<Whole>),
}

impl Default for Whole {
    fn default() -> Self {
        Self::Leaf(IntPoly::new(Vec::new()))
    }
}

impl Whole {
    pub fn one() -> Self {
        Self::Leaf(IntPoly::one())
    }

    pub fn sum(radical: &Arc<Generator>, mut parts: Vec<Self>) -> Self {
        while parts.last().is_some_and(Self::is_zero) {
            parts.pop();
        }
        if parts.len() <= 1 {
            return parts.pop().unwrap_or_default();
        }
        Self::Sum(radical.clone(), parts)
    }

    pub fn is_zero(&self) -> bool {
        matches!(self, Self::Leaf(p) if p.is_zero())
    }

    /// Adds the leaves that are not 0 to a list.
    pub fn gather<'a>(&'a mut self, leaves: &mut Vec<&'a mut IntPoly>) {
        match self {
            Self::Leaf(p) if p.is_zero() => {}
            Self::Leaf(p) => leaves.push(p),
            Self::Sum(_, parts) => {
                for part in parts {
                    part.gather(leaves);
                }
            }
        }
    }

    /// Applies a function to each leaf that is not 0.
    pub fn map(&self, apply: &impl Fn(&IntPoly) -> IntPoly) -> Self {
        match self {
            Self::Leaf(p) if p.is_zero() => Self::default(),
            Self::Leaf(p) => Self::Leaf(apply(p)),
            Self::Sum(radical, parts) => {
                Self::sum(radical, parts.iter().map(|part| part.map(apply)).collect())
            }
        }
    }

    pub fn negated(&self) -> Self {
        self.map(&|p| p.map(Ring::negated))
    }

    pub fn scaled(&self, factor: &IntPoly) -> Self {
        self.map(&|p| leaf_product(p, factor))
    }

    /// Compares the highest generators.
    pub fn rank(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Leaf(_), Self::Leaf(_)) => Ordering::Equal,
            (Self::Leaf(_), Self::Sum(..)) => Ordering::Less,
            (Self::Sum(..), Self::Leaf(_)) => Ordering::Greater,
            (Self::Sum(a, _), Self::Sum(b, _)) => a.order(b),
        }
    }

    pub fn add(&mut self, mut other: Self) {
        if other.is_zero() {
            return;
        }
        let rank = self.rank(&other);
        if rank.is_lt() {
            std::mem::swap(self, &mut other);
        }
        *self = match (std::mem::take(self), other) {
            (Self::Leaf(a), Self::Leaf(b)) => Self::Leaf(leaf_sum(a, b)),
            (Self::Sum(radical, mut parts), Self::Sum(_, others)) if rank.is_eq() => {
                parts.resize(parts.len().max(others.len()), Self::default());
                for (part, other) in parts.iter_mut().zip(others) {
                    part.add(other);
                }
                Self::sum(&radical, parts)
            }
            (Self::Sum(radical, mut parts), lower) | (lower, Self::Sum(radical, mut parts)) => {
                parts[0].add(lower);
                Self::Sum(radical, parts)
            }
        };
    }

    pub fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::default();
        }
        let rank = self.rank(other);
        let operands = if rank.is_lt() {
            (other, self)
        } else {
            (self, other)
        };
        match operands {
            (Self::Leaf(a), Self::Leaf(b)) => Self::Leaf(leaf_product(a, b)),
            (Self::Sum(radical, a), Self::Sum(_, b)) if rank.is_eq() => radical.product(a, b),
            (Self::Sum(radical, parts), lower) | (lower, Self::Sum(radical, parts)) => {
                let scaled = parts.iter().map(|part| part.times(lower));
                Self::sum(radical, scaled.collect())
            }
        }
    }

    /// Counts the leaves that are not 0.
    pub fn count(&self) -> usize {
        match self {
            Self::Leaf(p) => usize::from(!p.is_zero()),
            Self::Sum(_, parts) => parts.iter().map(Self::count).sum(),
        }
    }
}

fn leaf_sum(a: IntPoly, b: IntPoly) -> IntPoly {
    let mut long = a.into_coefficients();
    let mut short = b.into_coefficients();
    if long.len() < short.len() {
        std::mem::swap(&mut long, &mut short);
    }
    for (sum, c) in long.iter_mut().zip(short) {
        *sum += c;
    }
    IntPoly::new(long)
}

fn leaf_product(a: &IntPoly, b: &IntPoly) -> IntPoly {
    let length = (a.degree() + b.degree() + 1) as u64;
    task::spend(length * (COST + (a.height() / 64 + 1) * (b.height() / 64 + 1)));
    match (a.coefficients(), b.coefficients()) {
        ([factor], all) | (all, [factor]) => all.iter().map(|c| c.times(factor)).collect(),
        _ => a.times(b),
    }
}
