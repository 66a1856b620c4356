//! Constants modulo a prime, with a whole value for π or e and with the radicals left formal.
//!
//! A residue is a list of coordinates, one for each product of the radicals. The highest radical
//! splits it into as many equal parts as its index, and so on down.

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
}

fn is_zero(x: &[u32]) -> bool {
    x.iter().all(|&c| c == 0)
}

impl<'a> Image<'a> {
    pub fn new(tower: &'a Tower, prime: Prime, point: u32) -> Self {
        let mut image = Self {
            prime,
            point,
            levels: Vec::new(),
        };
        for radical in &tower.0 {
            let radicand = image.reduce(radical.whole_radicand());
            image.levels.push(Level { radical, radicand });
        }
        image
    }

    pub fn reduce(&self, x: &Whole) -> Residue {
        let indices = self.levels.iter().map(Level::index);
        let mut residue = vec![0; indices.product()];
        self.write(&self.levels, x, &mut residue);
        residue
    }

    fn write(&self, levels: &[Level], x: &Whole, residue: &mut [u32]) {
        match (x, levels.split_last()) {
            (Whole::Leaf(p), _) => {
                for c in p.coefficients().iter().rev() {
                    let raised = self.prime.times(residue[0], self.point);
                    residue[0] = self.prime.plus(raised, self.prime.reduce(c));
                }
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
            let total = u64::from(a[0]) * u64::from(b[0]) + u64::from(sum[0]);
            sum[0] = (total % u64::from(self.prime.0)) as u32;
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
            return (x[0] != 0).then(|| vec![prime.inverse(x[0])]);
        };
        let width = top.radicand.len();
        let mut cofactor = vec![0; x.len()];
        cofactor[0] = 1;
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

    fn monic(&self, p: &[Residue]) -> Option<Vec<Residue>> {
        let factor = self.inverse(&self.levels, p.last()?)?;
        let scaled = p.iter().map(|c| self.product(&self.levels, &factor, c));
        Some(scaled.collect())
    }

    /// Returns the monic gcd of the images of two polynomials, if those and all their remainders
    /// lead with units.
    ///
    /// Their principal subresultant at its degree is then a unit too. So the norm of that is not 0
    /// before the reduction, and it is not 0 itself, even where a radical lies in the field below
    /// it. Hence the true gcd has at most this degree.
    pub fn gcd(&self, pair: [&[Whole]; 2]) -> Option<Vec<Residue>> {
        let [a, mut b] = pair.map(|p| p.iter().map(|c| self.reduce(c)).collect::<Vec<_>>());
        let mut a = self.monic(&a)?;
        while !b.is_empty() {
            b = self.monic(&b)?;
            while a.len() >= b.len() {
                task::checkpoint();
                let top = a.pop()?;
                let digit: Residue = top.iter().map(|&c| self.prime.minus(0, c)).collect();
                for (entry, c) in a.iter_mut().rev().zip(b.iter().rev().skip(1)) {
                    self.add_product(&self.levels, &digit, c, entry);
                }
            }
            while a.last().is_some_and(|c| is_zero(c)) {
                a.pop();
            }
            std::mem::swap(&mut a, &mut b);
        }
        Some(a)
    }
}

impl Level<'_> {
    fn index(&self) -> usize {
        self.radical.polynomial.degree()
    }
}
