//! The first members of a chain, and where its subresultants start.
//!
//! Over constants, a normalised body leads with a rational number. That takes a product with all
//! the conjugates of its lead, so it can be many times as long as what was typed. Subresultants of
//! such bodies would be as much longer, and so the shorter multiples are kept for them.

use super::Chain;
use super::remainders::Remainders;
use crate::polynomial::{Poly, Polynomial, RealPoly, Unreduced};

pub(super) struct Opening {
    pub chain: Chain,
    /// These are multiples of the last two members, if any are known besides their bodies.
    multiples: Option<[RealPoly; 2]>,
}

impl Opening {
    pub fn given(members: &[Polynomial]) -> Self {
        Self {
            chain: Chain::opening(members),
            multiples: None,
        }
    }

    /// Opens with p and p′.
    pub fn canonical(p: &Polynomial) -> Self {
        let multiples = p.body.integers().is_none().then(|| {
            let typed: Poly<_> = (0..=p.degree()).map(|power| p.coefficient(power)).collect();
            let typed = RealPoly::from(typed.cleared());
            [typed.clone(), typed.derivative()]
        });
        Self {
            chain: p.chain_opening(),
            multiples,
        }
    }

    /// Opens with p and q, whose degrees may stand in any order.
    pub fn of_pair(p: Unreduced, q: Unreduced) -> Self {
        // Subresultants need falling degrees, which at most two plain divisions bring about.
        let mut members = vec![p, q];
        while let [.., dividend, divisor] = &members[..]
            && dividend.body().degree() <= divisor.body().degree()
        {
            let Some(next) = dividend.minus_remainder(divisor) else {
                break;
            };
            members.push(next);
        }
        let last_two = members.last_chunk::<2>();
        let multiples = last_two.map(|pair| pair.each_ref().map(|p| p.body().clone()));
        let members: Vec<Polynomial> = members.into_iter().map(Unreduced::reduced).collect();
        Self {
            chain: Chain::opening(&members),
            multiples,
        }
    }

    /// Returns the members still to come, unless the chain has ended.
    pub fn remainders(&self) -> Option<Remainders> {
        let last = self.chain.len() - 1;
        let bodies = [last.checked_sub(1)?, last].map(|index| self.chain.body(index).clone());
        // An opening whose degrees do not fall at its end has met a remainder of 0.
        if bodies[0].degree() <= bodies[1].degree() {
            return None;
        }
        let length = |[a, b]: &[RealPoly; 2]| a.total_bits() + b.total_bits();
        Some(match &self.multiples {
            Some(multiples) if length(multiples) < length(&bodies) => {
                Remainders::from_multiples(bodies, multiples)
            }
            _ => Remainders::after(bodies),
        })
    }
}
