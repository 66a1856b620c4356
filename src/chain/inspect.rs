//! What the program asks of a chain in order to show it.

use std::sync::Arc;

use super::{Chain, Form, Scale};
use crate::evaluate::{Estimate, Evaluator};
use crate::polynomial::{Name, Polynomial};
use crate::real::Real;
use crate::roots::{Root, real_roots};

impl Chain {
    /// A chain of given members. The caller has checked that it is a Sturm chain.
    pub(crate) fn given(members: &[Polynomial]) -> Self {
        Self { is_given: true, ..Self::opening(members) }
    }

    /// Whether the members in this form have more than about this many digits in all.
    pub(crate) fn is_longer_than(&self, form: Form, digits: u64) -> bool {
        let mut bits = 0;
        self.members(form).any(|p| {
            bits += p.total_bits();
            bits * 3 / 10 > digits
        })
    }

    /// The factor that takes a member's integer form to `form`.
    pub(crate) fn scale(&self, index: usize, form: Form) -> Estimate {
        if form == Form::Exact { self.members[index].estimate } else { Estimate::ONE }
    }

    /// A member's value to about nine digits. It is zero only if the true value is.
    pub(crate) fn value(&self, index: usize, x: &Real, form: Form) -> Estimate {
        Estimate::from(&Evaluator::default().value(self.body(index), x, 28)) * self.scale(index, form)
    }

    /// The real zeros of a member, found once.
    pub(crate) fn zeros(&self, index: usize) -> Arc<[Root]> {
        // Two threads may both compute them; blocking in `get_or_init` could not be cancelled.
        let member = &self.members[index];
        member.zeros.get().cloned().unwrap_or_else(|| {
            let zeros = real_roots(&member.body).into();
            member.zeros.get_or_init(|| zeros).clone()
        })
    }

    /// Lets equal members at the start of two chains find their zeros only once.
    pub(crate) fn share_zeros(&mut self, other: &Self) {
        let pairs = self.members.iter_mut().zip(&other.members).filter(|(own, other)| own.body == other.body);
        pairs.for_each(|(own, other)| own.zeros = other.zeros.clone());
    }

    pub(crate) fn variable(&self) -> &Name {
        &self.variable
    }

    pub(crate) fn is_given(&self) -> bool {
        self.is_given
    }

    /// Whether this member is minus the remainder of the two before it.
    pub(crate) fn is_by_division(&self, index: usize) -> bool {
        matches!(self.members[index].scale, Scale::Step { .. })
    }
}
