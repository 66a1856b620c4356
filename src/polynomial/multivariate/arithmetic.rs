//! Products and exact quotients, term by term or on one long integer, whichever costs less.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use num_traits::Zero;

use super::MultiPoly;
use super::packing::Packing;
use crate::number::Ring;
use crate::polynomial::Monomial;
use crate::task;

impl MultiPoly {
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
    pub(in crate::polynomial) fn product_cost(&self, other: &Self) -> u64 {
        match self.product_packing(other) {
            Some(packing) => packed_cost(&packing, self.words() + other.words()),
            None => self.cost_by_terms(other),
        }
    }

    pub(in crate::polynomial) fn product_by_terms(&self, other: &Self) -> Self {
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
