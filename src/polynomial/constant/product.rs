//! Products and norms of sums in one radical.

use std::sync::Arc;

use num_bigint::BigInt;

use super::form::Generator;
use super::whole::Whole;

/// From this many bits in a leaf, sums cost little beside products.
const LONG_LEAF: u64 = 600;

/// `Norm` is a number in lower generators, and what another was multiplied by to give it.
pub struct Norm {
    pub value: Whole,
    pub cofactor: Whole,
}

fn is_long(x: &Whole) -> bool {
    match x {
        Whole::Leaf(p) => p.degree() > 3 || p.total_bits() >= LONG_LEAF,
        Whole::Sum(_, parts) => parts.last().is_some_and(is_long),
    }
}

fn sum(a: &Whole, b: &Whole) -> Whole {
    let mut sum = a.clone();
    sum.add(b.clone());
    sum
}

/// Returns a₀b₁ + a₁b₀, given a₀b₀ and a₁b₁. Karatsuba's way saves a product, but it pays only if
/// the two parts have mostly the same radicals.
fn cross_terms(a: [&Whole; 2], b: [&Whole; 2], straight: [&Whole; 2]) -> Whole {
    if a.into_iter().chain(b).all(is_long) {
        let left = sum(a[0], a[1]);
        let right = sum(b[0], b[1]);
        let pairs = a[0].count() * b[1].count() + a[1].count() * b[0].count();
        if left.count() * right.count() < pairs {
            let mut cross = left.times(&right);
            cross.add(sum(straight[0], straight[1]).negated());
            return cross;
        }
    }
    let mut cross = a[0].times(b[1]);
    cross.add(a[1].times(b[0]));
    cross
}

impl Generator {
    pub(super) fn whole_radicand(&self) -> &Whole {
        let radicand = self.radicand.as_ref();
        &radicand.expect("a sum is in a radical").above
    }

    /// Multiplies two sums in this radical, given by their parts.
    pub(super) fn product(self: &Arc<Self>, a: &[Whole], b: &[Whole]) -> Whole {
        let (short, long) = if a.len() < b.len() { (a, b) } else { (b, a) };
        let mut parts = vec![Whole::default(); a.len() + b.len() - 1];
        let straight: Vec<Whole> = a.iter().zip(b).map(|(a, b)| a.times(b)).collect();
        for i in 0..short.len() {
            for j in 0..i {
                let known = [&straight[i], &straight[j]];
                parts[i + j].add(cross_terms([&a[i], &a[j]], [&b[i], &b[j]], known));
            }
            for j in short.len()..long.len() {
                parts[i + j].add(short[i].times(&long[j]));
            }
        }
        for (i, product) in straight.into_iter().enumerate() {
            parts[2 * i].add(product);
        }
        let excess = parts.split_off(parts.len().min(self.polynomial.degree()));
        for (part, high) in parts.iter_mut().zip(excess) {
            part.add(high.times(self.whole_radicand()));
        }
        Whole::sum(self, parts)
    }

    /// Returns just the first part of a [`product`](Self::product).
    fn first_of_product(&self, a: &[Whole], b: &[Whole]) -> Whole {
        let mut excess = Whole::default();
        for (i, left) in a.iter().enumerate() {
            if let Some(right) = b.get(self.polynomial.degree() - i) {
                excess.add(left.times(right));
            }
        }
        let mut first = a[0].times(&b[0]);
        first.add(excess.times(self.whole_radicand()));
        first
    }
}

impl Whole {
    /// Returns a multiple without the highest radical. It is mostly the product with all the
    /// conjugates in that radical, up to the sign.
    ///
    /// This is Faddeev and LeVerrier's method for the matrix of multiplying by the number. The
    /// radical's powers below its index have no trace, so the trace of a sum is the index times its
    /// first part. Each shift is a coefficient of the characteristic polynomial, so it is whole. By
    /// Cayley and Hamilton's theorem, the last product has only a first part.
    pub fn norm(&self) -> Norm {
        let mut cofactor = Self::one();
        let mut value = self.clone();
        let Self::Sum(radical, own) = self else {
            return Norm { value, cofactor };
        };
        let index = radical.polynomial.degree();
        for step in 1..index {
            let mut parts = match &value {
                Self::Sum(_, parts) if value.rank(self).is_eq() => parts.clone(),
                _ => break,
            };
            let divisor = -BigInt::from(step);
            let shift = parts[0].map(&|p| p.map(|c| c * index / &divisor));
            parts[0].add(shift);
            value = if step + 1 < index {
                radical.product(own, &parts)
            } else {
                radical.first_of_product(own, &parts)
            };
            cofactor = Self::Sum(radical.clone(), parts);
        }
        Norm { value, cofactor }
    }
}
