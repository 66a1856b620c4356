//! The subresultants of two polynomials in one parameter, kept for use at every value of it.

use std::cell::OnceCell;

use super::counter::Symbolic;
use super::interpolation::Sampled;
use super::principal::Sequence;
use crate::number::Ring;
use crate::polynomial::{Constant, IntPoly, RealPoly};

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
    Sampled(Sampled),
}

impl PairSequence {
    pub fn new(p: &Symbolic, q: &Symbolic) -> Self {
        let source = if q.degree() >= LEAST_SAMPLED_DEGREE
            && let Some(sampled) = Sampled::new(p, q)
        {
            Source::Sampled(sampled)
        } else {
            Source::Symbolic(Sequence::new(p, q))
        };
        let principal = match &source {
            Source::Symbolic(sequence) => sequence.principal.clone(),
            Source::Sampled(sampled) => sampled.principal(),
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
                Source::Sampled(sampled) => sampled.member(index),
            })
        })
    }
}

/// Divides out what all the coefficients share, if they are integers. It divides the leading one, so
/// it is not 0 where the gcd is used. It is most of a repeated factor's subresultant, and would be
/// raised to a high power in the next sequence.
fn without_content(p: Symbolic) -> Symbolic {
    if p.coefficients().iter().any(|c| c.integers().is_none()) {
        return p;
    }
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
    let integers = p.coefficients().iter().filter_map(RealPoly::integers);
    let all: IntPoly = integers.flat_map(|c| c.coefficients()).cloned().collect();
    let number = RealPoly::from(Constant::from(all.primitive().content));
    p.map(|c| c.over(&number))
}
