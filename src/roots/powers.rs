//! The real roots of p(x) = q(xᵏ), as the real kth roots of the roots of q.

use num_bigint::BigInt;
use num_traits::Signed;

use super::descartes::{self, Span};
use super::rational;
use crate::evaluate::Evaluator;
use crate::number::{Complex, Dyadic, Rational, Ring, Sign, integer};
use crate::polynomial::{IntPoly, RealPoly};
use crate::real::{Algebraic, Bracket, Real};
use crate::task;

/// Brackets are made this narrow, which is enough for 19 digits, as digits cost less in q than in p.
const BITS: u64 = 72;

/// Returns the real roots within the span, and perhaps some others, in no particular order. `p` is
/// square-free, and a polynomial in x^stride.
pub fn real_roots(p: &IntPoly, stride: usize, span: &Span) -> Vec<Real> {
    let is_even = stride.is_multiple_of(2);
    let split = rational::split(p.deflated(stride));
    let mut roots = Vec::new();
    let mut irrational = Vec::new();
    for power in &split.roots {
        task::checkpoint();
        if is_even && power.sign() == Sign::Negative {
            continue;
        }
        match exact_root(power, stride) {
            Some(root) if is_even => roots.extend([Real::from(-&root), root.into()]),
            Some(root) => roots.push(root.into()),
            None => irrational.push(root_of_fraction(power, stride)),
        }
    }

    let rest = split.rest.inflated(stride);
    if stride == 2 {
        // The isolator takes square roots by itself, and needs no digits to do so.
        roots.extend(descartes::isolate(rest, span).into_iter().map(Real::from));
    } else if let Some(span) = powers_of_span(span, stride) {
        let rest = RealPoly::from(rest);
        let mut powers = descartes::isolate(split.rest, &span);
        powers.retain(|power| !is_even || power.bracket().lower.sign() == Sign::Positive);
        let work = 400 * (powers.len() * p.degree() / stride) as u64;
        irrational.extend(task::map(powers, work, |power| {
            let bracket = bracket_of_root(&power, stride);
            Algebraic::new(rest.clone(), bracket, None, Evaluator::default())
        }));
    }
    for root in irrational {
        if is_even {
            roots.push(root.mirrored().into());
        }
        roots.push(root.into());
    }
    roots
}

/// Returns the root of |x| with the sign of x, within a relative 2^−bits.
fn signed_root(x: &Dyadic, index: usize, bits: u64) -> Dyadic {
    let size = x.abs().positive_root(index, bits);
    if x.sign() == Sign::Negative {
        -&size
    } else {
        size
    }
}

/// Returns the root of a fraction other than 0, with its sign, if that is a fraction too.
fn exact_root(x: &Rational, index: usize) -> Option<Rational> {
    let whole_root = |n: &BigInt| {
        // The root has at most one bit more than this quotient, so it is found within 1/4.
        let bits = n.bits() / index as u64 + 3;
        let near = signed_root(&Dyadic::new(n.clone(), 0), index, bits);
        let nearest = near.nearest_integer();
        (nearest.abs().power(index) == n.abs()).then_some(nearest)
    };
    let denominator = whole_root(x.denominator())?;
    Some(Rational::coprime(whole_root(x.numerator())?, denominator))
}

/// Returns the irrational root of a fraction, with its sign. Its binomial has no other root on that
/// side of 0, and rises through this one.
fn root_of_fraction(x: &Rational, index: usize) -> Algebraic {
    let linear = IntPoly::new(vec![-x.numerator(), x.denominator().clone()]);
    // The two roundings together move the root by under half of the margin.
    let near = signed_root(&x.to_dyadic(BITS + 4), index, BITS + 4);
    let margin = Dyadic::power_of_two(near.magnitude() - BITS as i64 - 2);
    let bracket = Bracket {
        lower: &near - &margin,
        upper: &near + &margin,
        lower_sign: Sign::Negative,
    };
    let binomial = linear.inflated(index).into();
    Algebraic::new(binomial, bracket, None, Evaluator::default())
}

/// Returns a bracket for the root of `power`, with its sign.
///
/// The power's bracket is narrowed until it is two of its widths inside the first one. The roots
/// are taken of points one width outside it, so closely that their powers move by less than a
/// width. Those powers then still hold this root of q between them, and no other.
fn bracket_of_root(power: &Algebraic, index: usize) -> Bracket {
    let first = power.bracket();
    power.bracket_to(BITS as i64);
    power.decide(|narrow| {
        let width = narrow.width();
        let lower = &narrow.lower - &width;
        let upper = &narrow.upper + &width;
        if &lower - &width < first.lower || &upper + &width > first.upper {
            return None;
        }
        let root = |end: &Dyadic| {
            let widths = (end.magnitude() - width.magnitude()) as u64;
            signed_root(end, index, widths + integer::bit_length(index) + 2)
        };
        Some(Bracket {
            lower: root(&lower),
            upper: root(&upper),
            lower_sign: first.lower_sign,
        })
    })
}

/// Returns a span that holds the powers of all the points of `span` but 0, if there are any.
fn powers_of_span(span: &Span, exponent: usize) -> Option<Span> {
    let mut span = span.clone();
    if exponent.is_multiple_of(2) {
        let sides = [span.positive(), span.mirrored().positive()];
        span = sides.into_iter().flatten().reduce(Span::joined)?;
        span.lower.get_or_insert_default();
    }
    // An exact power would be long. One with δ = 2^−(bits + g + 3), for 2^g > k, is within
    // 2.1kδ < 2^−(bits + 1), and is moved outwards by more than that.
    let outwards = |x: &Dyadic, side: i8| {
        if x.is_zero() {
            return x.clone();
        }
        let bits = x.mantissa().bits() + 8;
        let working_bits = bits + integer::bit_length(exponent) + 3;
        let base = Complex::on_axis(x.clone());
        let power = base.rounded_power(exponent, working_bits).re;
        &power + &Dyadic::new(side.into(), power.magnitude() - bits as i64)
    };
    Some(Span {
        lower: span.lower.map(|x| outwards(&x, -1)),
        upper: span.upper.map(|x| outwards(&x, 1)),
    })
}
