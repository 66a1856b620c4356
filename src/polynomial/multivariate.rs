//! Sparse integer polynomials in a few letters.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::{One, Zero};

use super::packing::Packing;
use super::{IntPoly, Metered, Monomial, Poly};
use crate::number::{Rational, Ring, Sign, integer};
use crate::task::{self, Exhausted};

/// `MultiPoly` holds non-zero terms in ascending order of their monomials.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MultiPoly(Vec<(Monomial, BigInt)>);

impl FromIterator<(Monomial, BigInt)> for MultiPoly {
    fn from_iter<I: IntoIterator<Item = (Monomial, BigInt)>>(terms: I) -> Self {
        let mut terms: Vec<_> = terms.into_iter().collect();
        terms.sort_by_key(|(monomial, _)| *monomial);
        terms.dedup_by(|(monomial, c), (kept, sum)| {
            let alike = monomial == kept;
            if alike {
                *sum += std::mem::take(c);
            }
            alike
        });
        terms.retain(|(_, c)| !c.is_zero());
        Self(terms)
    }
}

impl From<BigInt> for MultiPoly {
    fn from(n: BigInt) -> Self {
        Self::from_iter([(Monomial::ONE, n)])
    }
}

impl MultiPoly {
    pub fn letter(letter: usize) -> Self {
        Self(vec![(Monomial::power(letter, 1), BigInt::one())])
    }

    pub fn from_dense(p: IntPoly, letter: usize) -> Self {
        p.into_coefficients()
            .into_iter()
            .enumerate()
            .map(|(power, c)| (Monomial::power(letter, power), c))
            .collect()
    }

    pub fn terms(&self) -> &[(Monomial, BigInt)] {
        &self.0
    }

    pub fn into_terms(self) -> Vec<(Monomial, BigInt)> {
        self.0
    }

    pub fn degree_in(&self, letter: usize) -> usize {
        self.0
            .iter()
            .map(|(monomial, _)| monomial.exponent(letter))
            .max()
            .unwrap_or(0)
    }

    /// Returns the letters that occur.
    pub fn letters(&self) -> impl Iterator<Item = usize> + use<> {
        let all = Monomial(self.0.iter().fold(0, |all, (monomial, _)| all | monomial.0));
        (0..Monomial::LETTERS).filter(move |&letter| all.exponent(letter) > 0)
    }

    /// Returns the value, if no letter occurs.
    pub fn constant(&self) -> Option<BigInt> {
        match self.0.as_slice() {
            [] => Some(BigInt::zero()),
            [(Monomial::ONE, c)] => Some(c.clone()),
            _ => None,
        }
    }

    /// Returns the sign of the coefficient of the highest monomial.
    pub fn leading_sign(&self) -> Sign {
        self.0.last().map_or(Sign::Zero, |(_, c)| Sign::of(c))
    }

    /// Returns the positive gcd of the coefficients, or 0.
    pub fn content(&self) -> BigInt {
        self.0
            .iter()
            .fold(BigInt::zero(), |content, (_, c)| integer::gcd(&content, c))
    }

    pub fn scaled(self, factor: &BigInt) -> Self {
        if factor.is_one() {
            return self;
        }
        self.0
            .iter()
            .map(|(monomial, c)| (*monomial, c.times(factor)))
            .collect()
    }

    pub fn derivative(&self, letter: usize) -> Self {
        let lowered = |(monomial, c): &(Monomial, BigInt)| {
            Some((
                monomial.divided(Monomial::power(letter, 1))?,
                c * monomial.exponent(letter),
            ))
        };
        self.0.iter().filter_map(lowered).collect()
    }

    /// Returns the value where letter i is `point[i]`.
    pub fn value(&self, point: &[i64]) -> BigInt {
        let term = |(monomial, c): &(Monomial, BigInt)| {
            let powers = point
                .iter()
                .enumerate()
                .map(|(letter, &x)| BigInt::from(x).pow(monomial.exponent(letter) as u32));
            powers.fold(c.clone(), |product, power| product * power)
        };
        self.0.iter().map(term).sum()
    }

    /// Returns self as a polynomial in one letter, if no other occurs.
    pub fn to_dense(&self, letter: usize) -> Option<IntPoly> {
        if self.letters().any(|other| other != letter) {
            return None;
        }
        let mut coefficients = vec![BigInt::zero(); self.degree_in(letter) + 1];
        for (monomial, c) in &self.0 {
            coefficients[monomial.exponent(letter)] = c.clone();
        }
        Some(IntPoly::new(coefficients))
    }

    /// Returns self as a polynomial in one letter, whose coefficients hold the others.
    pub fn collect_in(self, letter: usize) -> Poly<Self> {
        let mut coefficients = vec![Self::default(); self.degree_in(letter) + 1];
        for (monomial, c) in self.0 {
            coefficients[monomial.exponent(letter)]
                .0
                .push((monomial.without(letter), c));
        }
        Poly::new(coefficients)
    }

    /// Returns the inverse of [`collect_in`](Self::collect_in).
    pub fn from_collected(p: Poly<Self>, letter: usize) -> Self {
        let raised = |(power, c): (usize, Self)| {
            c.0.into_iter()
                .map(move |(monomial, c)| (monomial.times(Monomial::power(letter, power)), c))
        };
        p.into_coefficients()
            .into_iter()
            .enumerate()
            .flat_map(raised)
            .collect()
    }

    /// Puts a value for a letter, and multiplies by its denominator to the power `degree` ≥ the
    /// letter's degree.
    pub fn substitute(&self, letter: usize, value: &Rational, degree: usize) -> Self {
        let term = |(monomial, c): &(Monomial, BigInt)| {
            let power = monomial.exponent(letter);
            let factor = value
                .numerator()
                .power(power)
                .times(&value.denominator().power(degree - power));
            (monomial.without(letter), c.times(&factor))
        };
        self.0.iter().map(term).collect()
    }

    /// Puts above / below for a letter, and multiplies by `below` to the power `degree` ≥ the
    /// letter's degree.
    pub fn compose(
        &self,
        letter: usize,
        value: [&Self; 2],
        degree: usize,
    ) -> Result<Self, Exhausted> {
        let [above, below] = value.map(|p| Metered::from(p.clone()));
        let collected = self.clone().collect_in(letter).metered();
        let mut sum = Metered::integer(0);
        let mut scale = below.power(degree - collected.degree());
        for (power, c) in collected.coefficients().iter().enumerate().rev() {
            sum = sum.times(&above).plus(&c.times(&scale));
            if power > 0 {
                scale = scale.times(&below);
            }
        }
        sum.settled()
    }

    /// Returns the polynomial with the letter replaced by the letter plus 1.
    pub fn shifted(&self, letter: usize) -> Self {
        let mut parts = BTreeMap::<Monomial, Vec<BigInt>>::new();
        for (monomial, c) in &self.0 {
            let part = parts.entry(monomial.without(letter)).or_default();
            part.resize(monomial.exponent(letter), BigInt::zero());
            part.push(c.clone());
        }
        let shifted = |(rest, part): (Monomial, Vec<BigInt>)| {
            let part = Self::from_dense(
                super::shift::shift_by_one(&IntPoly::new(part), usize::MAX),
                letter,
            );
            part.0
                .into_iter()
                .map(move |(monomial, c)| (monomial.times(rest), c))
        };
        parts.into_iter().flat_map(shifted).collect()
    }

    /// Returns the number of words in the longest coefficient.
    fn words(&self) -> u64 {
        self.0.iter().map(|(_, c)| c.bits()).max().unwrap_or(0) / 64 + 1
    }

    fn cost_by_terms(&self, other: &Self) -> u64 {
        let pairs = (self.0.len() * other.0.len()) as u64;
        pairs * (TERM_COST + self.words() * other.words())
    }

    /// Returns a packing for the product, if that is quicker to take on one long integer.
    fn product_packing(&self, other: &Self) -> Option<Packing> {
        if self.0.len().min(other.0.len()) <= FEW_TERMS {
            return None;
        }
        let packing = Packing::up_to(|letter| self.degree_in(letter) + other.degree_in(letter))?;
        let cost = packed_cost(&packing, self.words() + other.words());
        (cost < self.cost_by_terms(other)).then_some(packing)
    }

    /// Returns about how many word operations the product takes.
    pub(super) fn product_cost(&self, other: &Self) -> u64 {
        match self.product_packing(other) {
            Some(packing) => packed_cost(&packing, self.words() + other.words()),
            None => self.cost_by_terms(other),
        }
    }

    pub(super) fn product_by_terms(&self, other: &Self) -> Self {
        let mut sums = BTreeMap::<Monomial, BigInt>::new();
        for (left, a) in &self.0 {
            task::checkpoint();
            for (right, b) in &other.0 {
                *sums.entry(left.times(*right)).or_default() += a.times(b);
            }
        }
        sums.into_iter().collect()
    }

    /// Returns a packing for the quotient, if that is quicker to take on one long integer. `room`
    /// holds the degrees of the quotient.
    fn quotient_packing(&self, divisor: &Self, room: &Degrees) -> Option<Packing> {
        let packing = Packing::up_to(|letter| self.degree_in(letter))?;
        let most_terms = Packing::up_to(|letter| room[letter])?
            .slots
            .min(self.0.len());
        let by_terms = most_terms as u64 * self.cost_of_quotient_term(divisor);
        (packed_cost(&packing, 2 * self.words()) < by_terms).then_some(packing)
    }

    fn cost_of_quotient_term(&self, divisor: &Self) -> u64 {
        divisor.0.len() as u64 * (TERM_COST + self.words() * divisor.words())
    }

    fn quotient_by_terms(&self, divisor: &Self, room: &Degrees) -> Option<Self> {
        let ((lead, lead_coefficient), rest) = divisor.0.split_last()?;
        let mut remainder: BTreeMap<Monomial, BigInt> = self.0.iter().cloned().collect();
        let mut quotient = Vec::new();
        let cost = self.cost_of_quotient_term(divisor);
        while let Some((top, c)) = remainder.pop_last() {
            if c.is_zero() {
                continue;
            }
            task::spend(cost);
            let monomial = top.divided(*lead)?;
            if (0..Monomial::LETTERS).any(|letter| monomial.exponent(letter) > room[letter]) {
                return None;
            }
            let digit = c.divided(lead_coefficient)?;
            for (other, d) in rest {
                *remainder.entry(monomial.times(*other)).or_default() -= digit.times(d);
            }
            quotient.push((monomial, digit));
        }
        quotient.reverse();
        Some(Self(quotient))
    }

    /// Tests the values where every letter is 1, which rules out most that are no divisors.
    fn may_be_multiple_of(&self, divisor: &Self) -> bool {
        let sum = |p: &Self| p.0.iter().map(|(_, c)| c).sum::<BigInt>();
        let below = sum(divisor);
        below.is_zero() || sum(self).divided(&below).is_some()
    }
}

/// `Degrees` holds a degree for each letter.
type Degrees = [usize; Monomial::LETTERS];

/// Up to this many terms in one factor, packing is not worth a thought.
const FEW_TERMS: usize = 8;

/// This is what handling one term costs besides its digits, in word operations.
const TERM_COST: u64 = 100;

/// Returns the cost of a product or a quotient that is done on one long integer.
fn packed_cost(packing: &Packing, words: u64) -> u64 {
    (packing.slots as u64).saturating_mul(TERM_COST + 300 * words)
}

impl Ring for MultiPoly {
    fn integer(n: i64) -> Self {
        BigInt::from(n).into()
    }

    fn vanishes(&self) -> bool {
        self.0.is_empty()
    }

    fn negated(&self) -> Self {
        Self(self.0.iter().map(|(monomial, c)| (*monomial, -c)).collect())
    }

    fn minus(self, other: &Self) -> Self {
        task::spend((self.0.len() + other.0.len()) as u64 * (TERM_COST + other.words()));
        self.0.into_iter().chain(other.negated().0).collect()
    }

    fn times(&self, other: &Self) -> Self {
        task::spend(self.product_cost(other));
        if let ([(factor, a)], terms) | (terms, [(factor, a)]) = (self.terms(), other.terms()) {
            return Self(
                terms
                    .iter()
                    .map(|(monomial, b)| (monomial.times(*factor), a.times(b)))
                    .collect(),
            );
        }
        match self.product_packing(other) {
            Some(packing) => packing.unpack(packing.pack(self).times(&packing.pack(other))),
            None => self.product_by_terms(other),
        }
    }

    fn divided(&self, divisor: &Self) -> Option<Self> {
        if self.vanishes() && !divisor.vanishes() {
            return Some(self.clone());
        }
        // Within these degrees, no product with the divisor passes those of self.
        let mut room = Degrees::default();
        for (letter, degree) in room.iter_mut().enumerate() {
            *degree = self
                .degree_in(letter)
                .checked_sub(divisor.degree_in(letter))?;
        }
        let Some(packing) = self.quotient_packing(divisor, &room) else {
            return self.quotient_by_terms(divisor, &room);
        };
        if !self.may_be_multiple_of(divisor) {
            return None;
        }
        task::spend(packed_cost(&packing, 2 * self.words()));
        let quotient = packing.unpack(packing.pack(self).divided(&packing.pack(divisor))?);
        let fits = |letter| quotient.degree_in(letter) <= room[letter];
        (0..Monomial::LETTERS).all(fits).then_some(quotient)
    }
}
