//! The digits of a constant, each within a proved error.

use num_bigint::BigInt;

use super::form::{Constant, Digits, Generator, Kind, Transcendental};
use crate::number::{Dyadic, Ring, Sign, Wide, integer};
use crate::polynomial::Poly;
use crate::task::{self, lock};

/// Within a relative 2^−bits, from what is known or else from `compute`, which is told the bits that it must reach.
fn remembered(digits: &Digits, bits: u64, compute: impl FnOnce(u64) -> Dyadic) -> Dyadic {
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

/// For the terms from `from` to `to` of a series whose kth is the one before times `ratio(k)`: the products of the
/// numerators and of the denominators, and the sum over the latter.
fn split(from: u64, to: u64, ratio: fn(u64) -> [u64; 2]) -> [BigInt; 3] {
    if from == to {
        let [above, below] = ratio(from);
        return [above, below, above].map(BigInt::from);
    }
    task::checkpoint();
    let middle = from.midpoint(to);
    let ([p, q, sum], [next_p, next_q, next_sum]) =
        (split(from, middle, ratio), split(middle + 1, to, ratio));
    [
        p.times(&next_p),
        q.times(&next_q),
        sum.times(&next_q) + p.times(&next_sum),
    ]
}

impl Transcendental {
    /// π/2 = Σ k!/(2k + 1)!! and e = Σ 1/k!. In both, term k is at most 2^(1 − k), and so is all that follows it.
    fn approximation(self, bits: u64) -> Dyadic {
        let [_, below, sum] = match self {
            Self::Pi => split(1, bits + 3, |k| [k, 2 * k + 1]),
            Self::E => split(1, bits + 3, |k| [1, k]),
        };
        Dyadic::quotient(&(sum + &below), &below, bits + 2).shifted((self == Self::Pi).into())
    }
}

impl Generator {
    fn approximation(&self, bits: u64) -> Dyadic {
        remembered(&self.digits, bits, |bits| match &self.kind {
            Kind::Transcendental(which) => which.approximation(bits),
            Kind::Named(root) => (root.approximate)(bits),
            // A root at least halves a relative error. It has over bits + 3 places, so rounding down costs less still.
            Kind::Radical { .. } => {
                let (n, radicand) = (
                    self.polynomial.degree(),
                    self.polynomial.coefficients()[0].approximation(bits + 2),
                );
                let unit = radicand.magnitude().div_euclid(n as i64) - bits as i64 - 5;
                Dyadic::new(
                    integer::root(&radicand.abs().in_units(unit * n as i64), n),
                    unit,
                )
            }
        })
    }

    /// p here within a relative 2^−bits, unless more than `spare` bits cancel.
    fn evaluate(&self, p: &Poly<Constant>, bits: u64, spare: u64) -> Option<Dyadic> {
        // With δ = 2^−precision, term i meets 2iδ in the power and δ in its coefficient, and is then cut by under
        // δ · 2^top. For n + 1 < 2^g terms below 2^top, that is less than 2^(2g + 2) δ · 2^top in all.
        let guard = 2 * integer::bit_length(p.degree() + 1) + 2;
        let precision = bits + spare + guard + 2;
        let (x, mut power) = (self.approximation(precision), Dyadic::power_of_two(0));
        let mut terms = Vec::new();
        for c in p.coefficients() {
            task::checkpoint();
            terms.extend((!c.is_zero()).then(|| &power * &c.approximation(precision)));
            power = (&power * &x).rounded(precision);
        }
        let unit = terms.iter().map(Dyadic::magnitude).max()? - precision as i64;
        let sum: BigInt = terms.iter().map(|term| term.in_units(unit)).sum();
        (sum.bits() > bits + guard + 1).then(|| Dyadic::new(sum, unit))
    }

    /// Whether a few digits show that p is not 0 here.
    pub(super) fn is_clear_of_zero(&self, p: &Poly<Constant>) -> bool {
        let size = p
            .coefficients()
            .iter()
            .map(Constant::bits)
            .max()
            .unwrap_or(0);
        [24, 200, 200 + 4 * size]
            .into_iter()
            .any(|spare| self.evaluate(p, 1, spare).is_some())
    }

    /// `p` must not be 0 here.
    fn value_of(&self, p: &Poly<Constant>, bits: u64) -> Dyadic {
        let mut spares = std::iter::successors(Some(24), |spare| Some(2 * spare + 24));
        spares
            .find_map(|spare| self.evaluate(p, bits, spare))
            .unwrap_or_default()
    }
}

impl Constant {
    /// The number within a relative 2^−bits.
    pub fn approximation(&self, bits: u64) -> Dyadic {
        match self {
            Self::Rational(x) => x.to_dyadic(bits),
            Self::Element(x) => remembered(&x.digits, bits, |bits| match x.below.degree() {
                0 => x.generator.value_of(&x.above, bits),
                _ => x
                    .generator
                    .value_of(&x.above, bits + 3)
                    .divided(&x.generator.value_of(&x.below, bits + 3), bits + 3),
            }),
        }
    }

    pub fn sign(&self) -> Sign {
        self.rational()
            .map_or_else(|| self.approximation(1).sign(), |x| x.sign())
    }

    /// self within a relative 5u.
    pub fn to_wide(&self) -> Wide {
        self.rational()
            .map_or_else(|| self.approximation(54).to_wide(), |x| x.to_wide())
    }
}
