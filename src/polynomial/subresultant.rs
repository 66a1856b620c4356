//! The signed subresultant sequence over any ring: Euclid's remainders, scaled so that no fractions
//! arise and coefficients grow only linearly.

use super::Poly;
use crate::number::Ring;

/// `Subresultants` holds the last two members of the sequence, and what the next division needs
/// from earlier ones.
pub struct Subresultants<R> {
    pub previous: Poly<R>,
    pub current: Poly<R>,
    /// This is the leading coefficient of `previous`, or 1 at the start.
    lead: R,
    /// This is the principal subresultant coefficient at the degree of `previous`, or 1 at the
    /// start.
    principal: R,
}

/// `Division` says how a new member arose from the two before it:
/// next = −(multiplier / divisor) · rem(previous, current).
pub struct Division<R> {
    pub multiplier: R,
    pub divisor: R,
}

impl<R: Ring> Subresultants<R> {
    /// Starts from two non-zero polynomials of falling degree.
    pub fn new(previous: Poly<R>, current: Poly<R>) -> Self {
        Self {
            previous,
            current,
            lead: R::integer(1),
            principal: R::integer(1),
        }
    }

    /// Returns δ, the drop in degree.
    pub fn gap(&self) -> usize {
        self.previous.degree() - self.current.degree()
    }

    /// Multiplies by (−1)^(δ(δ − 1)/2), the sign of reversing δ rows of the determinant.
    fn oriented(&self, value: R) -> R {
        if self.gap() % 4 >= 2 {
            value.negated()
        } else {
            value
        }
    }

    /// Returns the principal subresultant coefficient at the degree of `current`. Those at skipped
    /// degrees are 0.
    pub fn principal(&self) -> R {
        // In Lazard's order of operations, every partial result is in the ring, and no larger than
        // the last.
        let lead = self.current.leading();
        let mut partial = lead.clone();
        for _ in 1..self.gap() {
            crate::task::checkpoint();
            partial = partial.times(lead).over(&self.principal);
        }
        self.oriented(partial)
    }

    /// Returns the pseudo-remainder, divided by a divisor that leaves no remainder.
    pub fn plain_remainder(previous: &Poly<R>, current: &Poly<R>, divisor: &R) -> Poly<R> {
        previous.pseudo_remainder(current).map(|c| c.over(divisor))
    }

    /// Moves on until `current` is the last member.
    pub fn advance_to_end(&mut self) {
        loop {
            let division = self.advance(Self::plain_remainder);
            if division.is_none() {
                return;
            }
        }
    }

    /// Moves on by one member, unless the sequence has ended. `remainder` does what
    /// [`plain_remainder`](Self::plain_remainder) does.
    pub fn advance(
        &mut self,
        remainder: impl Fn(&Poly<R>, &Poly<R>, &R) -> Poly<R>,
    ) -> Option<Division<R>> {
        if self.current.degree() == 0 {
            return None;
        }
        let divisor = self.oriented(self.lead.times(&self.principal.power(self.gap())));
        let next = remainder(&self.previous, &self.current, &divisor.negated());
        if next.is_zero() {
            return None;
        }
        let multiplier = self.current.leading().power(self.gap() + 1);
        self.principal = self.principal();
        self.lead = self.current.leading().clone();
        self.previous = std::mem::replace(&mut self.current, next);
        Some(Division {
            multiplier,
            divisor,
        })
    }
}
