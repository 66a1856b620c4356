//! Finding several rational functions modulo a prime from their values, over one denominator.

use crate::polynomial::modular::Prime;
use crate::task;

/// This weighs the functions in their mixture. Any number without a pattern would do.
const WEIGHT: u32 = 987_654_323;

/// `Samples` holds the values of the functions at some points.
pub struct Samples {
    prime: Prime,
    points: Vec<u32>,
    values: Vec<Vec<u32>>,
    /// These are the a's of Thiele's continued fraction a₀ + (t − t₀)/(a₁ + (t − t₁)/(a₂ + …)) for
    /// a mixture of the functions. That nearly always has their least common denominator.
    partial: Vec<u32>,
}

#[derive(PartialEq)]
pub enum Sample {
    New,
    /// The earlier samples foretold it, so they are very likely enough.
    Foretold,
}

/// `Functions` holds polynomials from the constant term up. Only the numerators have leading zeros.
pub struct Functions {
    pub numerators: Vec<Vec<u32>>,
    pub denominator: Vec<u32>,
}

impl Samples {
    pub fn new(prime: Prime) -> Self {
        Self {
            prime,
            points: Vec::new(),
            values: Vec::new(),
            partial: Vec::new(),
        }
    }

    /// Adds the values at a point that was not given before.
    pub fn add(&mut self, point: u32, values: Vec<u32>) -> Sample {
        let prime = self.prime;
        let mut rest = prime.values(&values, &[WEIGHT % prime.0])[0];
        for (&earlier, &a) in self.points.iter().zip(&self.partial) {
            if rest == a {
                return Sample::Foretold;
            }
            let reciprocal = prime.inverse(prime.minus(rest, a));
            rest = prime.times(prime.minus(point, earlier), reciprocal);
        }
        self.points.push(point);
        self.values.push(values);
        self.partial.push(rest);
        Sample::New
    }

    /// Returns the functions, for at least one sample. They are only a guess.
    pub fn functions(&self) -> Functions {
        let denominator = self.denominator();
        let scales = self.prime.values(&denominator, &self.points);
        let mut numerators = vec![vec![0; self.points.len()]; self.values[0].len()];
        let mut product = vec![1];
        for &point in &self.points {
            product = self.with_root(&product, point);
        }
        for (index, values) in self.values.iter().enumerate() {
            task::checkpoint();
            let basis = self.lagrange(&product, self.points[index]);
            for (numerator, &value) in numerators.iter_mut().zip(values) {
                let value = self.prime.times(value, scales[index]);
                self.add_multiple(numerator, value, &basis);
            }
        }
        Functions {
            numerators,
            denominator,
        }
    }

    fn denominator(&self) -> Vec<u32> {
        let mut previous = Vec::new();
        let mut current = vec![1];
        for (&point, &a) in self.points.iter().zip(&self.partial[1..]) {
            let mut next = self.with_root(&previous, point);
            self.add_multiple(&mut next, a, &current);
            previous = std::mem::replace(&mut current, next);
        }
        while current.last() == Some(&0) {
            current.pop();
        }
        current
    }

    /// Returns the polynomial that is 1 at one root of `all`, and 0 at its others.
    fn lagrange(&self, all: &[u32], point: u32) -> Vec<u32> {
        let linear = [self.prime.minus(0, point), 1];
        let product = self.prime.quotient(all.to_vec(), &linear);
        let value = self.prime.values(&product, &[point])[0];
        let factor = self.prime.inverse(value);
        let scaled = product.iter().map(|&c| self.prime.times(c, factor));
        scaled.collect()
    }

    fn with_root(&self, p: &[u32], root: u32) -> Vec<u32> {
        let mut product = [&[0], p].concat();
        self.add_multiple(&mut product, self.prime.minus(0, root), p);
        product
    }

    fn add_multiple(&self, sum: &mut Vec<u32>, factor: u32, p: &[u32]) {
        if factor == 0 {
            return;
        }
        sum.resize(sum.len().max(p.len()), 0);
        self.prime.add_multiple(sum, factor, p);
    }
}
