//! A polynomial whose chain can be worked out by hand, and where its roots lie.

use num_integer::Integer;

use super::small::{Division, Small};
use crate::number::variations;

/// No coefficient in the integer form of the chain is larger than this.
const LARGEST_COEFFICIENT: i64 = 99;

/// No fraction in a quotient or a remainder has a larger denominator than this.
const LARGEST_DENOMINATOR: i64 = 16;

/// No fraction in a quotient or a remainder has a larger numerator than this.
const LARGEST_NUMERATOR: i64 = 200;

/// Every real root is nearer to 0 than this.
pub const REACH: i64 = 6;

/// This is past every root of a polynomial with such small coefficients, by Cauchy's bound.
const FAR: i64 = LARGEST_COEFFICIENT + 2;

pub struct Candidate {
    chain: Vec<Small>,
}

impl Candidate {
    /// Builds the chain in integer form, or gives `None` if it would be too much work by hand, or
    /// too little.
    pub fn new(p: Small) -> Option<Self> {
        if p.0[0] == 0 || p != p.primitive() || !is_short(p) {
            return None;
        }
        let mut chain = vec![p];
        let mut dividend = p;
        let mut divisor = p.derivative().primitive();
        loop {
            // A skipped degree would leave out one of the divisions that are to be practised.
            if !is_short(divisor) || divisor.degree() + 1 != dividend.degree() {
                return None;
            }
            chain.push(divisor);
            if divisor.degree() == 0 {
                break;
            }
            let division = dividend.divide(divisor);
            if !is_easy(&division) {
                return None;
            }
            if division.remainder == Small::ZERO {
                break;
            }
            dividend = divisor;
            divisor = division.remainder.scaled(-1).primitive();
        }
        let candidate = Self { chain };
        let is_near = candidate.count(-REACH, REACH) == candidate.real_roots();
        (is_near && !candidate.is_root(REACH)).then_some(candidate)
    }

    pub fn polynomial(&self) -> Small {
        self.chain[0]
    }

    pub fn chain(&self) -> &[Small] {
        &self.chain
    }

    /// Counts the distinct roots in (a, b]. Neither end may be a repeated root.
    pub fn count(&self, a: i64, b: i64) -> usize {
        let at = |x| variations(self.chain.iter().map(|member| member.sign_at(x)));
        at(a) - at(b)
    }

    pub fn real_roots(&self) -> usize {
        self.count(-FAR, FAR)
    }

    pub fn is_square_free(&self) -> bool {
        self.gcd().degree() == 0
    }

    pub fn is_repeated_root(&self, x: i64) -> bool {
        self.gcd().sign_at(x).is_zero()
    }

    /// Finds a k such that exactly two roots lie between k and k + 1, and neither of those is a
    /// root. So p has one sign at both.
    pub fn close_pair(&self) -> Option<i64> {
        (-REACH..REACH)
            .find(|&k| !self.is_root(k) && !self.is_root(k + 1) && self.count(k, k + 1) == 2)
    }

    /// Tells whether whole numbers separate all the roots of a square-free polynomial.
    pub fn has_roots_apart(&self) -> bool {
        (-REACH..REACH).all(|k| self.count(k, k + 1) <= 1)
    }

    fn is_root(&self, x: i64) -> bool {
        self.polynomial().sign_at(x).is_zero()
    }

    fn gcd(&self) -> Small {
        self.chain[self.chain.len() - 1]
    }
}

fn is_short(member: Small) -> bool {
    member.0.iter().all(|c| c.abs() <= LARGEST_COEFFICIENT)
}

fn is_easy(division: &Division) -> bool {
    let mut numerators = division.quotient.0.iter().chain(&division.remainder.0);
    numerators.all(|numerator| {
        let common = numerator.gcd(&division.denominator);
        division.denominator / common <= LARGEST_DENOMINATOR
            && numerator.abs() / common <= LARGEST_NUMERATOR
    })
}
