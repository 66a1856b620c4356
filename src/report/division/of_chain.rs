//! The divisions that make a Sturm chain, and what each of them shows.

use super::{LongDivision, TooLarge, check_length, leading};
use crate::chain::{Chain, Form};
use crate::polynomial::{Constant, Polynomial};

/// The division of two neighbours in a chain.
pub struct ChainDivision {
    /// The dividend and the divisor are the two members before this place in the chain.
    pub index: usize,
    pub working: LongDivision,
    pub outcome: Outcome,
}

pub enum Outcome {
    /// The next member is minus the remainder, times a positive factor. In the exact form the
    /// factor is 1.
    Member {
        member: Polynomial,
        factor: Constant,
    },
    /// Nothing is left, so the divisor is a multiple of this monic gcd(p, p′).
    Gcd(Polynomial),
}

impl ChainDivision {
    /// Divides the two members before `index`, just as they are written. `members` starts at p₀.
    fn new(members: &[Polynomial], index: usize) -> Result<Self, TooLarge> {
        let divisor = &members[index - 1];
        let working = LongDivision::new(&members[index - 2], divisor)?;
        let outcome = match working.remainder() {
            Some(remainder) => Outcome::Member {
                member: members[index].clone(),
                factor: &leading(&members[index]) / &-&leading(remainder),
            },
            None => Outcome::Gcd(divisor.monic()),
        };
        Ok(Self {
            index,
            working,
            outcome,
        })
    }

    /// Finds the division that made a member, for 2 ≤ `index` ≤ the chain's length. It gives up at
    /// the first member that is too long, since those after it may take minutes to work out.
    pub fn of_member(chain: &Chain, index: usize, form: Form) -> Result<Self, TooLarge> {
        let mut members = Vec::new();
        for member in chain.members(form).take(index + 1) {
            check_length(member.total_bits())?;
            members.push(member);
        }
        Self::new(&members, index)
    }

    /// Lists the divisions in order, from the one that makes p₂. The one that leaves nothing is
    /// included only if it shows a gcd that is not constant.
    pub fn all(chain: &Chain, form: Form) -> Vec<Result<Self, TooLarge>> {
        let members: Vec<Polynomial> = chain.members(form).collect();
        let mut divisions = Vec::new();
        for index in 2..=members.len() {
            if members[index - 1].degree() > 0 {
                divisions.push(Self::new(&members, index));
            }
        }
        divisions
    }
}
