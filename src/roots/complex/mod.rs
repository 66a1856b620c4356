//! The roots that are not real, each in a proved disc.
//!
//! Let q be a square-free polynomial without its real roots, and zᵢ as many distinct guesses as q
//! has roots. With the weights Wᵢ = q(zᵢ) / (lead · ∏ⱼ≠ᵢ (zᵢ − zⱼ)), the roots of q are those of
//! the secular equation 1 + Σ Wⱼ / (z − zⱼ) = 0. Only the weights need long arithmetic. Each round
//! solves that equation in floating point for better guesses, until the weights themselves prove
//! that every guess is close to one root.

mod arrange;
mod guess;
mod pair;
mod powers;
mod secular;
mod weights;

pub use pair::ComplexRoot;
use weights::{Node, Round};

use super::root::{Root, real_roots};
use crate::evaluate::{Coefficients, Disc};
use crate::polynomial::{Polynomial, RealPoly};
use crate::real::Real;
use crate::task;

/// The rounds give each root to this many bits of its imaginary part. That is enough for 19 digits.
const BITS: i64 = 74;

/// Isolates the roots of a square-free `p` that lie above the axis.
fn isolate(p: RealPoly, real: &[&Real], multiplicity: usize) -> Vec<ComplexRoot> {
    if real.len() == p.degree() {
        return Vec::new();
    }
    let discs = match p.stride() {
        1 => discs_by_rounds(&p, real),
        stride => powers::discs(&p, stride),
    };
    let source = pair::Source::new(p);
    discs
        .into_iter()
        .map(|disc| ComplexRoot::new(source.clone(), disc, multiplicity))
        .collect()
}

/// Returns a disc for each root above the axis, of which there must be some.
fn discs_by_rounds(p: &RealPoly, real: &[&Real]) -> Vec<Disc> {
    let mut nodes: Vec<Node> = guess::first_guesses(&p.rounded(8), real)
        .into_iter()
        .map(Node::new)
        .collect();
    Real::refine_all(real, 54);
    for number in 0.. {
        let round = Round::new(p, real, &mut nodes);
        let discs: Vec<_> = (0..nodes.len())
            .map(|index| round.proved(index, &nodes, BITS))
            .collect();
        task::report(
            "finding the complex roots",
            2 * discs.iter().flatten().count(),
            2 * nodes.len(),
        );
        if discs.iter().all(Option::is_some) {
            return discs.into_iter().flatten().collect();
        }
        let moving: Vec<bool> = discs.iter().map(Option::is_none).collect();
        let steps = secular::solve(&round, &moving);
        for (index, (node, step)) in nodes.iter_mut().zip(steps).enumerate() {
            if let Some(step) = step {
                node.advance(step, number + index);
            }
        }
    }
    unreachable!("the rounds go on until they prove the discs")
}

/// Returns one root for each conjugate pair, from left to right. `real` are all the real roots.
pub fn complex_roots(p: &RealPoly, real: &[Root]) -> Vec<ComplexRoot> {
    let mut roots = Vec::new();
    if super::Count::of(real).with_multiplicity == p.degree() {
        return roots;
    }
    for factor in p.square_free_factors() {
        // A root at 0 has a factor to itself, whose multiplicity another may share.
        let is_zero = factor.polynomial.coefficient(0).is_zero();
        let is_own = |root: &&Root| {
            root.multiplicity == factor.multiplicity && root.value.sign().is_zero() == is_zero
        };
        let own: Vec<&Real> = real.iter().filter(is_own).map(Root::value).collect();
        roots.extend(isolate(factor.polynomial, &own, factor.multiplicity));
    }
    arrange::arranged(roots)
}

impl Polynomial {
    /// Returns the roots above the real axis, from left to right. Each stands for its conjugate
    /// too.
    ///
    /// ```
    /// let p: sturm::Polynomial = "(x^2 + x + 1)^2 (x - 3)".parse()?;
    /// let pairs = p.complex_roots();
    /// assert_eq!((pairs.len(), pairs[0].multiplicity()), (1, 2));
    /// assert_eq!(pairs[0].to_decimals(5.try_into()?), ["-0.50000", "0.86603"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn complex_roots(&self) -> Vec<ComplexRoot> {
        complex_roots(&self.body, &real_roots(&self.body))
    }
}

#[cfg(test)]
mod tests;
