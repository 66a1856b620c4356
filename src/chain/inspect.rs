//! What the program asks of a chain in order to show it.

use std::sync::Arc;

use super::{Body, Chain, Form, Member, Scale};
use crate::evaluate::{Coefficients, Estimate};
use crate::polynomial::{Name, Polynomial};
use crate::real::Bracket;
use crate::roots::{Root, enclosure, real_roots};

impl Chain {
    /// Returns a chain of given members. The caller has checked that it is a Sturm chain.
    pub(crate) fn given(members: &[Polynomial]) -> Self {
        Self {
            is_given: true,
            ..Self::opening(members)
        }
    }

    /// Returns the reduced chain, as if its members had been given. Long ones stay enclosed.
    pub(crate) fn reduced_as_given(&self) -> Self {
        let reduced = self.divided_by_gcd();
        if self.enclosed_factor().is_some() {
            return Self {
                is_given: true,
                ..reduced
            };
        }
        Self::given(&reduced.members(Form::Exact).collect::<Vec<_>>())
    }

    /// Returns whether the members in this form have more than about this many digits in all.
    pub(crate) fn is_longer_than(&self, form: Form, digits: u64) -> bool {
        let mut bits = 0;
        for p in self.members(form) {
            bits += p.total_bits();
            if bits * 3 / 10 > digits {
                return true;
            }
        }
        false
    }

    /// Returns the factor that takes a member's shape to `form`. For the integer form, the member
    /// must be exact.
    pub(crate) fn scale(&self, index: usize, form: Form) -> Estimate {
        if form == Form::Exact {
            self.members[index].estimate
        } else {
            Estimate::ONE
        }
    }

    /// For a member that is only enclosed, returns a narrow bracket for each zero but 0, if its
    /// digits show that all are simple.
    pub(crate) fn rough_zeros(&self, index: usize) -> Option<&[Bracket]> {
        let Member {
            body: body @ Body::Enclosed(_),
            brackets,
            ..
        } = &self.members[index]
        else {
            return None;
        };
        if let Some(known) = brackets.get() {
            return known.as_deref();
        }
        let found = [60, body.cheap_bits()]
            .into_iter()
            .find_map(|bits| enclosure::brackets(body, bits));
        brackets.get_or_init(|| found).as_deref()
    }

    pub(crate) fn known_zeros(&self, index: usize) -> Option<Arc<[Root]>> {
        self.members[index].zeros.get().cloned()
    }

    /// Returns the real zeros of a member, found once.
    pub(crate) fn zeros(&self, index: usize) -> Arc<[Root]> {
        // Two threads may both compute them; blocking in `get_or_init` could not be cancelled.
        let member = &self.members[index];
        if let Some(known) = member.zeros.get() {
            return known.clone();
        }
        let zeros = real_roots(member.body.exactly()).into();
        member.zeros.get_or_init(|| zeros).clone()
    }

    /// Lets equal members at the start of two chains find their zeros only once.
    pub(crate) fn share_zeros(&mut self, other: &Self) {
        for (own, other) in self.members.iter_mut().zip(&other.members) {
            if own.body.exactly() == other.body.exactly() {
                own.zeros = other.zeros.clone();
            }
        }
    }

    pub(crate) fn variable(&self) -> &Name {
        &self.variable
    }

    pub(crate) fn is_given(&self) -> bool {
        self.is_given
    }

    /// Returns whether this member is minus the remainder of the two before it.
    pub(crate) fn is_by_division(&self, index: usize) -> bool {
        !self.is_given && !matches!(self.members[index].scale, Scale::Given(_))
    }
}
