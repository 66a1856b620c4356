//! The subresultants of two polynomials in one parameter, kept for use at every value of it.

use std::cell::OnceCell;

use num_bigint::BigInt;

use super::counter::Symbolic;
use super::interpolation::Sampled;
use super::principal::Sequence;
use crate::number::Ring;
use crate::polynomial::{Constant, RealPoly};

/// From this degree of the second polynomial, interpolation is the faster way.
const LEAST_SAMPLED_DEGREE: usize = 5;

pub struct PairSequence {
    /// These are the principal coefficients, as in a [`Sequence`].
    pub principal: Vec<RealPoly>,
    source: Source,
    gcds: Vec<OnceCell<Symbolic>>,
}

enum Source {
    Symbolic(Sequence<RealPoly>),
    Integers(Sampled<BigInt>),
    Constants(Sampled<Constant>),
}

impl Source {
    fn new(p: &Symbolic, q: &Symbolic) -> Self {
        if q.degree() >= LEAST_SAMPLED_DEGREE {
            if let Some(sampled) = Sampled::new(p, q) {
                return Self::Integers(sampled);
            }
            if let Some(sampled) = Sampled::new(p, q) {
                return Self::Constants(sampled);
            }
        }
        Self::Symbolic(Sequence::new(p, q))
    }
}

impl PairSequence {
    pub fn new(p: &Symbolic, q: &Symbolic) -> Self {
        let source = Source::new(p, q);
        let principal = match &source {
            Source::Symbolic(sequence) => sequence.principal.clone(),
            Source::Integers(sampled) => sampled.principal(),
            Source::Constants(sampled) => sampled.principal(),
        };
        Self {
            gcds: vec![OnceCell::new(); principal.len()],
            principal,
            source,
        }
    }

    /// Returns the gcd at the values where this is the last principal coefficient that is not 0.
    pub fn gcd(&self, index: usize) -> &Symbolic {
        self.gcds[index].get_or_init(|| {
            without_content(match &self.source {
                Source::Symbolic(sequence) => sequence.member(index),
                Source::Integers(sampled) => sampled.member(index),
                Source::Constants(sampled) => sampled.member(index),
            })
        })
    }
}

/// Divides out what all the coefficients share. It divides the leading one, so it is not 0 where
/// the gcd is used. It is most of a repeated factor's subresultant, and would be raised to a high
/// power in the next sequence.
pub fn without_content(p: Symbolic) -> Symbolic {
    let mut content = p.leading().clone();
    for (_, c) in p.terms() {
        if content.degree() > 0 {
            content = content.common_factor(c);
        }
    }
    if content.degree() > 0 {
        return without_number(p.map(|c| c.over(&content)));
    }
    without_number(p)
}

fn without_number(p: Symbolic) -> Symbolic {
    let mut numbers = Vec::new();
    for c in p.coefficients() {
        numbers.extend_from_slice(c.constants().coefficients());
    }
    let all: RealPoly = numbers.into_iter().collect();
    let number = RealPoly::from(all.normalised().content);
    p.map(|c| c.over(&number))
}
