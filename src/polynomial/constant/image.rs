//! Constants modulo a prime, with a whole value for π or e and with the radicals left formal.
//!
//! A residue is a list of coordinates, one for each product of the radicals. The highest radical
//! splits it into as many equal parts as its index, and so on down. Each coordinate has a word for
//! each of some lanes, so that one calculation serves many values of a parameter.

use std::sync::Arc;

use super::form::Generator;
use super::whole::Whole;
use crate::polynomial::modular::Prime;
use crate::task;

pub type Residue = Vec<u32>;

/// This is the most coordinates in a residue. A root of a product of many primes takes far more of
/// them than the degree of its field.
const MOST_COORDINATES: usize = 1024;

/// `Tower` holds some radicals from the lowest up, with all that they are defined by.
pub struct Tower(Vec<Arc<Generator>>);

impl Tower {
    pub fn of<'a>(numbers: impl IntoIterator<Item = &'a Whole>) -> Option<Self> {
        let mut tower = Self(Vec::new());
        for x in numbers {
            tower.include(x);
        }
        let mut indices = tower.0.iter().map(|radical| radical.polynomial.degree());
        let size = indices.try_fold(1, usize::checked_mul)?;
        (size <= MOST_COORDINATES).then_some(tower)
    }

    fn include(&mut self, x: &Whole) {
        let Whole::Sum(radical, parts) = x else {
            return;
        };
        if let Err(place) = self.0.binary_search_by(|known| known.order(radical)) {
            self.0.insert(place, radical.clone());
            self.include(radical.whole_radicand());
        }
        for part in parts {
            self.include(part);
        }
    }

    /// Returns the number of coordinates in a residue.
    pub fn width(&self) -> usize {
        let indices = self.0.iter().map(|radical| radical.polynomial.degree());
        indices.product()
    }

    /// Returns the number with these coordinates.
    pub fn assemble(&self, coordinates: &[Whole]) -> Whole {
        let mut parts = coordinates.to_vec();
        for radical in &self.0 {
            let groups = parts.chunks(radical.polynomial.degree());
            parts = groups
                .map(|own| Whole::sum(radical, own.to_vec()))
                .collect();
        }
        parts.pop().unwrap_or_default()
    }
}

struct Level<'a> {
    radical: &'a Generator,
    radicand: Residue,
}

/// `Image` is the ring of residues of a tower.
pub struct Image<'a> {
    prime: Prime,
    /// This stands for π or e.
    point: u32,
    levels: Vec<Level<'a>>,
    lanes: usize,
    /// This is the number of words in a residue.
    width: usize,
}

/// `Subresultant` is the image of a subresultant whose principal coefficient is a unit.
pub struct Subresultant {
    pub degree: usize,
    principal: Residue,
    /// This holds the residues of its monic multiple, one after another.
    monic: Vec<u32>,
}

fn is_zero(x: &[u32]) -> bool {
    x.iter().all(|&c| c == 0)
}

impl<'a> Image<'a> {
    pub fn new(tower: &'a Tower, prime: Prime, point: u32, lanes: usize) -> Self {
        let mut image = Self {
            prime,
            point,
            levels: Vec::new(),
            lanes,
            width: lanes,
        };
        for radical in &tower.0 {
            let radicand = image.reduce(radical.whole_radicand());
            image.levels.push(Level { radical, radicand });
            image.width *= radical.polynomial.degree();
        }
        image
    }

    pub fn reduce(&self, x: &Whole) -> Residue {
        let mut residue = vec![0; self.width];
        self.write(&self.levels, x, &mut residue);
        residue
    }

    fn write(&self, levels: &[Level], x: &Whole, residue: &mut [u32]) {
        match (x, levels.split_last()) {
            (Whole::Leaf(p), _) => {
                let mut value = 0;
                for c in p.coefficients().iter().rev() {
                    let raised = self.prime.times(value, self.point);
                    value = self.prime.plus(raised, self.prime.reduce(c));
                }
                residue[..self.lanes].fill(value);
            }
            (Whole::Sum(radical, parts), Some((top, lower))) => {
                if top.radical.order(radical).is_ne() {
                    return self.write(lower, x, residue);
                }
                for (part, slot) in parts.iter().zip(residue.chunks_mut(top.radicand.len())) {
                    self.write(lower, part, slot);
                }
            }
            (Whole::Sum(..), None) => unreachable!("the tower holds every radical"),
        }
    }

    /// Adds a · b to `sum`.
    fn add_product(&self, levels: &[Level], a: &[u32], b: &[u32], sum: &mut [u32]) {
        let Some((top, lower)) = levels.split_last() else {
            if let ([a], [b]) = (a, b) {
                let total = u64::from(*a) * u64::from(*b) + u64::from(sum[0]);
                sum[0] = (total % u64::from(self.prime.0)) as u32;
            } else {
                self.prime.add_products(sum, a, b);
            }
            return;
        };
        let width = top.radicand.len();
        // This holds the parts at powers from the index up, which the radicand brings back down.
        let mut excess = Vec::new();
        for (i, left) in a.chunks(width).enumerate() {
            if is_zero(left) {
                continue;
            }
            for (j, right) in b.chunks(width).enumerate() {
                if is_zero(right) {
                    continue;
                }
                let start = (i + j) * width;
                let target = if start < a.len() {
                    &mut sum[start..]
                } else {
                    excess.resize(a.len() - width, 0);
                    &mut excess[start - a.len()..]
                };
                self.add_product(lower, left, right, &mut target[..width]);
            }
        }
        for (high, part) in excess.chunks(width).zip(sum.chunks_mut(width)) {
            self.add_product(lower, &top.radicand, high, part);
        }
    }

    fn product(&self, levels: &[Level], a: &[u32], b: &[u32]) -> Residue {
        let mut product = vec![0; a.len()];
        self.add_product(levels, a, b, &mut product);
        product
    }

    /// Returns the inverse of a unit, from its norm as in [`Whole::norm`].
    fn inverse(&self, levels: &[Level], x: &[u32]) -> Option<Residue> {
        let prime = self.prime;
        let Some((top, lower)) = levels.split_last() else {
            return prime.inverses(x);
        };
        let width = top.radicand.len();
        let mut cofactor = vec![0; x.len()];
        cofactor[..self.lanes].fill(1);
        let mut norm = x.to_vec();
        for step in 1..top.index() as u32 {
            if is_zero(&norm[width..]) {
                break;
            }
            let share = prime.times(top.index() as u32, prime.inverse(step));
            cofactor = norm;
            for c in &mut cofactor[..width] {
                *c = prime.minus(*c, prime.times(*c, share));
            }
            norm = self.product(levels, x, &cofactor);
        }
        let mut factor = self.inverse(lower, &norm[..width])?;
        factor.resize(x.len(), 0);
        Some(self.product(levels, &factor, &cofactor))
    }

    /// Adds factor · p to `sum`. Both hold residues one after another.
    fn add_multiple(&self, sum: &mut [u32], factor: &[u32], p: &[u32]) {
        if let [factor] = factor {
            return self.prime.add_multiple(sum, *factor, p);
        }
        for (entry, c) in sum.chunks_mut(self.width).zip(p.chunks(self.width)) {
            self.add_product(&self.levels, factor, c, entry);
        }
    }

    /// Returns the residues of a polynomial's coefficients, one after another. Each coefficient is a
    /// polynomial in a parameter, which is `first` in the first lane, and 1 more in each next.
    pub fn at_values(&self, p: &[Vec<Whole>], first: u32) -> Vec<u32> {
        let mut parameter: Residue = (first..).take(self.lanes).collect();
        parameter.resize(self.width, 0);
        let mut residues = Vec::with_capacity(p.len() * self.width);
        for c in p {
            let mut sum = vec![0; self.width];
            for number in c.iter().rev() {
                let mut next = self.reduce(number);
                self.add_product(&self.levels, &parameter, &sum, &mut next);
                sum = next;
            }
            residues.extend(sum);
        }
        residues
    }

    fn negate(&self, x: &mut [u32]) {
        for c in x {
            *c = if *c == 0 { 0 } else { self.prime.0 - *c };
        }
    }

    fn leading<'p>(&self, p: &'p [u32]) -> &'p [u32] {
        &p[p.len() - self.width..]
    }

    /// Replaces `a` by minus its remainder.
    fn take_minus_remainder(&self, a: &mut Vec<u32>, monic: &[u32]) {
        let lower = &monic[..monic.len() - self.width];
        while a.len() >= monic.len() {
            let top = a.len() - self.width;
            let (rest, digit) = a.split_at_mut(top);
            self.negate(digit);
            self.add_multiple(&mut rest[top - lower.len()..], digit, lower);
            a.truncate(top);
        }
        while !a.is_empty() && is_zero(self.leading(a)) {
            a.truncate(a.len() - self.width);
        }
        self.negate(a);
    }

    /// Returns the signed subresultants from that of the degree of `b` down, if the two polynomials
    /// and all their remainders lead with units. `a` has no lower degree than `b`.
    ///
    /// Let the signed remainders lead with l₁, l₂, …, from `b` on, and let l₀ = 1. Where the degree
    /// falls by δ, the principal coefficient is the last one times (−1)^(δ(δ − 1)/2) (lᵢ₋₁lᵢ)^δ. The
    /// divisors here are monic, so each remainder leads with lᵢ/lᵢ₋₂, and lᵢ₋₁lᵢ is a running product.
    pub fn subresultants(&self, mut a: Vec<u32>, mut b: Vec<u32>) -> Option<Vec<Subresultant>> {
        self.inverse(&self.levels, self.leading(&a))?;
        let mut sequence: Vec<Subresultant> = Vec::with_capacity(b.len() / self.width);
        let mut leads = self.reduce(&Whole::one());
        let mut principal = leads.clone();
        while !b.is_empty() {
            task::checkpoint();
            let mut monic = vec![0; b.len()];
            let inverse = self.inverse(&self.levels, self.leading(&b))?;
            self.add_multiple(&mut monic, &inverse, &b);
            leads = self.product(&self.levels, &leads, self.leading(&b));
            let fall = (a.len() - b.len()) / self.width;
            for _ in 0..fall {
                principal = self.product(&self.levels, &principal, &leads);
            }
            if fall % 4 >= 2 {
                self.negate(&mut principal);
            }
            self.take_minus_remainder(&mut a, &monic);
            b.copy_from_slice(&monic);
            std::mem::swap(&mut a, &mut b);
            sequence.push(Subresultant {
                degree: monic.len() / self.width - 1,
                principal: principal.clone(),
                monic,
            });
        }
        Some(sequence)
    }

    pub fn coefficient(&self, member: &Subresultant, power: usize) -> Residue {
        let c = &member.monic[power * self.width..][..self.width];
        self.product(&self.levels, &member.principal, c)
    }

    /// Returns the monic gcd of the images of two polynomials, if those and all their remainders
    /// lead with units.
    ///
    /// Their principal subresultant at its degree is then a unit too. So the norm of that is not 0
    /// before the reduction, and it is not 0 itself, even where a radical lies in the field below
    /// it. Hence the true gcd has at most this degree.
    pub fn gcd(&self, mut pair: [&[Whole]; 2]) -> Option<Vec<Residue>> {
        pair.sort_by_key(|p| p.len());
        let [b, a] = pair.map(|p| p.iter().flat_map(|c| self.reduce(c)).collect());
        let last = self.subresultants(a, b)?.pop()?;
        Some(last.monic.chunks(self.width).map(Vec::from).collect())
    }
}

impl Level<'_> {
    fn index(&self) -> usize {
        self.radical.polynomial.degree()
    }
}
