//! The digits of a constant, each within a proved error.

use num_bigint::BigInt;

use super::form::{Constant, Digits, Generator, Kind, Transcendental};
use crate::number::{Dyadic, Ring, Sign, Wide, integer};
use crate::polynomial::Poly;
use crate::task::{self, lock};

/// Returns a number within a relative 2^−bits, from what is known or else from `compute`, which is
/// told the bits that it must reach.
fn cached(digits: &Digits, bits: u64, compute: impl FnOnce(u64) -> Dyadic) -> Dyadic {
    if lock(digits).1 <= bits {
        let reached = (bits + bits / 8 + 1).next_multiple_of(64);
        let value = compute(reached);
        let mut known = lock(digits);
        if known.1 < reached {
            *known = (value, reached);
        }
    }
    lock(digits).0.rounded(bits + 2)
}

/// Takes the terms from `from` to `to` of a series whose kth is the one before times `ratio(k)`.
/// Returns the products of the numerators and of the denominators, and the sum over the latter.
fn binary_splitting(from: u64, to: u64, ratio: fn(u64) -> [u64; 2]) -> [BigInt; 3] {
    if from == to {
        let [above, below] = ratio(from);
        return [above, below, above].map(BigInt::from);
    }
    task::checkpoint();
    let middle = from.midpoint(to);
    let [p, q, sum] = binary_splitting(from, middle, ratio);
    let [next_p, next_q, next_sum] = binary_splitting(middle + 1, to, ratio);
    [
        p.times(&next_p),
        q.times(&next_q),
        sum.times(&next_q) + p.times(&next_sum),
    ]
}

impl Transcendental {
    /// Sums the series π/2 = Σ k!/(2k + 1)!! and e = Σ 1/k!. In both, term k is at most 2^(1 − k),
    /// and so is all that follows it.
    fn approximation(self, bits: u64) -> Dyadic {
        let [_, below, sum] = match self {
            Self::Pi => binary_splitting(1, bits + 3, |k| [k, 2 * k + 1]),
            Self::E => binary_splitting(1, bits + 3, |k| [1, k]),
        };
        Dyadic::quotient(&(sum + &below), &below, bits + 2).shifted((self == Self::Pi).into())
    }
}

impl Generator {
    fn approximation(&self, bits: u64) -> Dyadic {
        cached(&self.digits, bits, |bits| match &self.kind {
            Kind::Transcendental(which) => which.approximation(bits),
            Kind::Named(root) => (root.approximate)(bits),
            // A root at least halves a relative error. It has over bits + 3 places, so rounding
            // down costs less still.
            Kind::Radical { .. } => {
                let n = self.polynomial.degree();
                let radicand = self.polynomial.coefficients()[0].approximation(bits + 2);
                let unit = radicand.magnitude().div_euclid(n as i64) - bits as i64 - 5;
                Dyadic::new(
                    integer::root(&radicand.abs().in_units(unit * n as i64), n),
                    unit,
                )
            }
        })
    }

    /// Evaluates p at this generator within a relative 2^−bits, unless more than `spare` bits
    /// cancel.
    fn evaluate(&self, p: &Poly<Constant>, bits: u64, spare: u64) -> Option<Dyadic> {
        // With δ = 2^−precision, term i meets 2iδ in the power and δ in its coefficient, and is
        // then cut by under δ · 2^top. For n + 1 < 2^g terms below 2^top, that is less than
        // 2^(2g + 2) δ · 2^top in all.
        let guard = 2 * integer::bit_length(p.degree() + 1) + 2;
        let precision = bits + spare + guard + 2;
        let x = self.approximation(precision);
        let mut power = Dyadic::power_of_two(0);
        let mut terms = Vec::new();
        for c in p.coefficients() {
            task::checkpoint();
            if !c.is_zero() {
                terms.push(&power * &c.approximation(precision));
            }
            power = (&power * &x).rounded(precision);
        }
        let unit = terms.iter().map(Dyadic::magnitude).max()? - precision as i64;
        let sum: BigInt = terms.iter().map(|term| term.in_units(unit)).sum();
        (sum.bits() > bits + guard + 1).then(|| Dyadic::new(sum, unit))
    }

    /// Returns whether a few digits show that p is not 0 at this generator.
    pub(super) fn is_clear_of_zero(&self, p: &Poly<Constant>) -> bool {
        let size = p
            .coefficients()
            .iter()
            .map(Constant::bits)
            .max()
            .unwrap_or(0);
        // The size counts all the digits, and mostly far fewer cancel.
        let most = 200 + 4 * size;
        let mut spare = 24;
        while self.evaluate(p, 1, spare).is_none() {
            if spare == most {
                return false;
            }
            spare = most.min(4 * spare + 100);
        }
        true
    }

    /// Evaluates `p` at this generator within a relative 2^−bits. `p` must not be 0 there.
    fn value_of(&self, p: &Poly<Constant>, bits: u64) -> Dyadic {
        let mut spare = 24;
        loop {
            if let Some(value) = self.evaluate(p, bits, spare) {
                return value;
            }
            spare = 2 * spare + 24;
        }
    }
}

impl Constant {
    /// Returns the number within a relative 2^−bits.
    pub fn approximation(&self, bits: u64) -> Dyadic {
        match self {
            Self::Rational(x) => x.to_dyadic(bits),
            Self::Element(x) => cached(&x.digits, bits, |bits| {
                if x.below.degree() == 0 {
                    return x.generator.value_of(&x.above, bits);
                }
                let above = x.generator.value_of(&x.above, bits + 3);
                let below = x.generator.value_of(&x.below, bits + 3);
                above.divided(&below, bits + 3)
            }),
        }
    }

    pub fn sign(&self) -> Sign {
        match self.rational() {
            Some(x) => x.sign(),
            None => self.approximation(1).sign(),
        }
    }

    /// Returns self within a relative 5u.
    pub fn to_wide(&self) -> Wide {
        match self.rational() {
            Some(x) => x.to_wide(),
            None => self.approximation(54).to_wide(),
        }
    }
}
