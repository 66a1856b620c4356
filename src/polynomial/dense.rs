//! Dense polynomials in one variable over any [`Ring`].

use num_bigint::BigInt;
use num_traits::{One, Signed, Zero};

use super::kronecker;
use crate::number::{Rational, Ring, Sign, balanced, by_squaring, integer};
use crate::task;

/// `Poly` holds the coefficients from the constant term up. The last of them is not zero.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Poly<R>(Vec<R>);

pub type IntPoly = Poly<BigInt>;

impl<R: Ring> FromIterator<R> for Poly<R> {
    fn from_iter<I: IntoIterator<Item = R>>(coefficients: I) -> Self {
        Self::new(coefficients.into_iter().collect())
    }
}

impl<R: Ring> Poly<R> {
    pub fn new(mut coefficients: Vec<R>) -> Self {
        while coefficients.last().is_some_and(R::vanishes) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    pub fn one() -> Self {
        Self(vec![R::integer(1)])
    }

    pub fn coefficients(&self) -> &[R] {
        &self.0
    }

    pub fn into_coefficients(self) -> Vec<R> {
        self.0
    }

    /// Returns the non-zero coefficients with their powers, lowest first.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, &R)> {
        self.0.iter().enumerate().filter(|(_, c)| !c.vanishes())
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// Returns the degree, taken as 0 for the zero polynomial.
    pub fn degree(&self) -> usize {
        self.0.len().saturating_sub(1)
    }

    /// Returns the leading coefficient of a non-zero polynomial.
    pub fn leading(&self) -> &R {
        &self.0[self.degree()]
    }

    pub fn map<S: Ring>(&self, apply: impl Fn(&R) -> S) -> Poly<S> {
        self.0
            .iter()
            .map(|c| {
                task::checkpoint();
                apply(c)
            })
            .collect()
    }

    pub fn derivative(&self) -> Self {
        self.0
            .iter()
            .zip(0..)
            .skip(1)
            .map(|(c, power)| c.times(&R::integer(power)))
            .collect()
    }

    /// Returns p(−x).
    pub fn mirrored(&self) -> Self {
        self.0
            .iter()
            .enumerate()
            .map(|(power, c)| {
                if power % 2 == 1 {
                    c.negated()
                } else {
                    c.clone()
                }
            })
            .collect()
    }

    /// Returns xⁿ p(1/x).
    pub fn reversed(&self) -> Self {
        self.0.iter().rev().cloned().collect()
    }

    pub fn minus(&self, other: &Self) -> Self {
        let zero = R::integer(0);
        let length = self.0.len().max(other.0.len());
        let difference = |i: usize| {
            let left = self.0.get(i).unwrap_or(&zero);
            let right = other.0.get(i).unwrap_or(&zero);
            left.clone().minus(right)
        };
        (0..length).map(difference).collect()
    }

    pub fn plus(&self, other: &Self) -> Self {
        let (long, short) = if self.0.len() < other.0.len() {
            (other, self)
        } else {
            (self, other)
        };
        let sum = |(i, c): (usize, &R)| match short.0.get(i) {
            Some(other) => c.clone().plus(other),
            None => c.clone(),
        };
        long.0.iter().enumerate().map(sum).collect()
    }

    /// Multiplies term by term.
    pub fn product(&self, other: &Self) -> Self {
        let mut product = vec![R::integer(0); self.0.len() + other.0.len()];
        for (i, a) in self.terms() {
            task::checkpoint();
            for (j, b) in other.terms() {
                let sum = std::mem::replace(&mut product[i + j], R::integer(0));
                product[i + j] = sum.plus(&a.times(b));
            }
        }
        Self::new(product)
    }

    /// Returns the remainder of lc(divisor)^(δ + 1) · self, where δ ≥ 0 is the difference of the
    /// degrees.
    pub fn pseudo_remainder(&self, divisor: &Self) -> Self {
        // Only a window as wide as the divisor is kept scaled, so a large δ costs δ · deg divisor
        // products.
        let lead = divisor.leading();
        let gap = self.degree() - divisor.degree();
        let mut window = self.0[gap + 1..].to_vec();
        let mut scale = R::integer(1);
        for incoming in self.0[..=gap].iter().rev() {
            window.insert(0, incoming.times(&scale));
            let top = window.remove(divisor.degree());
            for (entry, c) in window.iter_mut().zip(&divisor.0) {
                task::checkpoint();
                *entry = entry.times(lead).minus(&top.times(c));
            }
            scale = scale.times(lead);
        }
        Self::new(window)
    }

    /// Returns the quotient that goes with [`pseudo_remainder`](Self::pseudo_remainder).
    pub fn pseudo_quotient(&self, divisor: &Self) -> Self {
        let gap = self.degree() - divisor.degree();
        let multiplier = divisor.leading().power(gap + 1);
        let head = self.0[divisor.degree()..]
            .iter()
            .map(|c| c.times(&multiplier))
            .collect();
        Self::quotient_from_head(head, divisor).expect("the multiplier clears every denominator")
    }

    /// Returns the quotient by a non-zero divisor, if that leaves no remainder and no fraction.
    pub fn exact_quotient(&self, divisor: &Self) -> Option<Self> {
        let head = self.0.get(divisor.degree()..)?.to_vec();
        let quotient = Self::quotient_from_head(head, divisor)?;
        let rest = self.minus(&quotient.product(divisor));
        rest.is_zero().then_some(quotient)
    }

    /// Does long division, given the dividend's coefficients from the divisor's degree up: no
    /// others matter.
    fn quotient_from_head(mut head: Vec<R>, divisor: &Self) -> Option<Self> {
        for power in (0..head.len()).rev() {
            task::checkpoint();
            let digit = head[power].divided(divisor.leading())?;
            for (entry, c) in head[..power]
                .iter_mut()
                .rev()
                .zip(divisor.0.iter().rev().skip(1))
            {
                let old = std::mem::replace(entry, R::integer(0));
                *entry = old.minus(&digit.times(c));
            }
            head[power] = digit;
        }
        Some(Self::new(head))
    }
}

/// Up to this many terms in one operand, term-by-term arithmetic beats packing into one integer.
const FEW_TERMS: usize = 8;

/// Linear factors with up to this many words between them are multiplied faster one by one, in
/// place, than in a balanced tree.
const LONGEST_RUN: usize = 1024;

/// `Primitive` is a polynomial split as content · part, with a positive content and a part whose
/// coefficients are coprime.
pub struct Primitive {
    pub content: BigInt,
    pub part: IntPoly,
}

impl IntPoly {
    /// Returns the length of the longest coefficient.
    pub fn height(&self) -> u64 {
        self.0.iter().map(BigInt::bits).max().unwrap_or(0)
    }

    /// Returns the length of all coefficients together.
    pub fn total_bits(&self) -> u64 {
        self.0.iter().map(BigInt::bits).sum()
    }

    /// Returns the positive gcd of the coefficients, or 0.
    pub fn content(&self) -> BigInt {
        self.0
            .iter()
            .fold(BigInt::zero(), |content, c| integer::gcd(&content, c))
    }

    pub fn leading_sign(&self) -> Sign {
        self.0.last().map_or(Sign::Zero, Sign::of)
    }

    /// Returns whichever of ±self has a positive leading coefficient.
    pub fn with_positive_lead(self) -> Self {
        if self.leading_sign() == Sign::Negative {
            self.0.into_iter().map(|c| -c).collect()
        } else {
            self
        }
    }

    pub fn primitive(self) -> Primitive {
        // The gcd of a few coefficients is nearly always the content, and division repairs it where
        // it is not.
        let shortest = self.terms().map(|(_, c)| c).min_by_key(|c| c.bits());
        let mut content = shortest.map_or_else(BigInt::one, Signed::abs);
        for (_, c) in self.terms().take(2).chain(self.terms().next_back()) {
            content = integer::gcd(&content, c);
        }
        let mut part: Vec<BigInt> = Vec::new();
        for c in &self.0 {
            if content.is_one() {
                return Primitive {
                    content,
                    part: self,
                };
            }
            task::checkpoint();
            let (mut quotient, remainder) = integer::div_rem(c, &content);
            if !remainder.is_zero() {
                let smaller = integer::gcd(&content, &remainder);
                let lost = content.over(&smaller);
                for earlier in &mut part {
                    *earlier *= &lost;
                }
                quotient = c.over(&smaller);
                content = smaller;
            }
            part.push(quotient);
        }
        Primitive {
            content,
            part: Self(part),
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        if self.terms().count().min(other.terms().count()) > FEW_TERMS {
            return kronecker::product(self, other);
        }
        self.product(other)
    }

    pub fn power(&self, exponent: usize) -> Self {
        if !self.is_zero() && self.terms().count() <= exponent / 2 {
            return self.power_by_recurrence(exponent);
        }
        by_squaring(self, exponent, Self::times).unwrap_or_else(Self::one)
    }

    /// Raises a non-zero polynomial p to the power n by Miller's recurrence, which multiplies long
    /// numbers only by short ones. For q = pⁿ, the coefficients of pq′ = np′q give
    /// k p₀ qₖ = Σ ((n + 1)i − k) pᵢ qₖ₋ᵢ, with powers counted from the lowest term.
    fn power_by_recurrence(&self, exponent: usize) -> Self {
        let terms: Vec<(usize, &BigInt)> = self.terms().collect();
        let (lowest, first) = terms[0];
        let mut power = vec![first.power(exponent)];
        for k in 1..=(self.degree() - lowest) * exponent {
            task::checkpoint();
            let mut sum = BigInt::zero();
            for &(place, c) in &terms[1..] {
                let i = place - lowest;
                if i <= k {
                    let weight = ((exponent + 1) * i) as i64 - k as i64;
                    sum += power[k - i].times(&(c * weight));
                }
            }
            power.push(sum.over(&(first * k)));
        }
        let zeros = std::iter::repeat_n(BigInt::zero(), lowest * exponent);
        zeros.chain(power).collect()
    }

    /// Returns the quotient by a non-zero divisor, if that divides self over the integers.
    pub fn divided(&self, divisor: &Self) -> Option<Self> {
        if self.is_zero() {
            return Some(self.clone());
        }
        if self.degree() < divisor.degree() {
            return None;
        }
        if divisor.degree().min(self.degree() - divisor.degree()) > FEW_TERMS {
            return kronecker::quotient(self, divisor);
        }
        let quotient = Self::quotient_from_head(self.0[divisor.degree()..].to_vec(), divisor)?;
        let low_part_agrees = (0..divisor.degree()).all(|power| {
            let products = quotient
                .0
                .iter()
                .zip(divisor.0[..=power].iter().rev())
                .map(|(q, d)| q.times(d));
            products.sum::<BigInt>() == self.0[power]
        });
        low_part_agrees.then_some(quotient)
    }

    /// Returns the primitive polynomial with just these roots and a positive leading coefficient.
    pub fn with_roots(roots: &[Rational]) -> Self {
        let mut factors = Vec::new();
        let mut run = Self::one();
        let mut words = 0;
        for root in roots {
            let bits = root.numerator().bits().max(root.denominator().bits());
            let length = bits.div_ceil(64) as usize;
            if words + length > LONGEST_RUN && words > 0 {
                factors.push(std::mem::replace(&mut run, Self::one()));
                words = 0;
            }
            run = run.with_root(root);
            words += length;
        }
        factors.push(run);
        balanced(&factors, Self::times).unwrap_or_else(Self::one)
    }

    fn with_root(mut self, root: &Rational) -> Self {
        task::checkpoint();
        let constant = -root.numerator();
        let slope = root.denominator();
        self.0.push(BigInt::zero());
        for power in (0..self.0.len()).rev() {
            let (lower, own) = self.0.split_at_mut(power);
            own[0] *= &constant;
            match lower.last() {
                Some(below) if slope.is_one() => own[0] += below,
                Some(below) => own[0] += below * slope,
                None => {}
            }
        }
        self
    }

    /// Returns the exact value. It is as long as the degree times the length of x.
    pub fn value(&self, x: &Rational) -> Rational {
        let mut sum = BigInt::zero();
        let mut scale = BigInt::one();
        for c in self.0.iter().rev() {
            task::checkpoint();
            scale = scale.times(x.denominator());
            sum = sum.times(x.numerator()) + c.times(&scale);
        }
        Rational::new(sum, scale)
    }
}
