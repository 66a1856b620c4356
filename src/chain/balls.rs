//! Euclid's algorithm on enclosures of the coefficients. On dense input it loses about 3.3 bits a
//! member, where exact coefficients grow by twice the length of the input's.

use num_bigint::BigInt;
use num_traits::Zero;

use crate::evaluate::Coefficients;
use crate::number::{Dyadic, Wide, integer};
use crate::polynomial::{RealPoly, Rounded};
use crate::task;

/// Every coefficient that is not plainly 0 is known to at least this many bits.
pub const LEAST_BITS: u64 = 112;

/// No more than this many bits of a coefficient are stored.
pub const MOST_BITS: u64 = 512;

/// This factor covers the rounding of a few operations on bounds.
const UPWARDS: f64 = 1.0 + 1e-12;

/// `Ball` is a number within `radius` of digits · 2^unit. With no radius, it is exactly 0.
#[derive(Clone, Default)]
struct Ball {
    digits: BigInt,
    unit: i64,
    /// This is the size of the centre, within 2u.
    size: Wide,
    radius: Wide,
}

impl Ball {
    /// Makes a ball. `compute` gives the centre in the unit that it is told, off by less than
    /// `cuts` units.
    fn new(radius: Wide, cuts: usize, compute: impl FnOnce(i64) -> BigInt) -> Self {
        if radius.is_zero() {
            return Self::default();
        }
        let unit = radius.exponent - 10 - integer::bit_length(cuts) as i64;
        let digits = compute(unit);
        let radius =
            (radius + Wide::new(cuts as f64, unit)) * (1.0 + (UPWARDS - 1.0) * cuts as f64);
        Self {
            size: Wide::from_integer(&digits).abs().shifted(unit),
            digits,
            unit,
            radius,
        }
    }

    /// Makes a ball of all within a relative 2^−bits of n · 2^shift.
    fn of(n: &BigInt, shift: i64, bits: u64) -> Self {
        if n.is_zero() {
            return Self::default();
        }
        let radius = Wide::from_integer(n).abs().shifted(shift - bits as i64);
        Self::new(radius, 1, |unit| integer::shifted(n, shift - unit))
    }

    /// Returns a b such that the number is within a relative 2^−b of the centre. For an exact 0 it
    /// is large.
    fn accuracy(&self) -> i64 {
        if !self.size.is_zero() {
            self.size.exponent - self.radius.exponent - 2
        } else if self.radius.is_zero() {
            i64::MAX
        } else {
            0
        }
    }

    /// Returns Σ qb − self.
    fn deficit<'a>(&self, pairs: impl Iterator<Item = (&'a Self, &'a Self)> + Clone) -> Self {
        let pairs = pairs.filter(|(q, b)| !q.radius.is_zero() && !b.radius.is_zero());
        let mut radius = self.radius;
        let mut cuts = 1;
        for (q, b) in pairs.clone() {
            radius = radius + q.size * b.radius + q.radius * (b.size + b.radius);
            cuts += 1;
        }
        Self::new(radius, cuts, |unit| {
            let term = |(q, b): (&Self, &Self)| {
                let product = integer::multiply(&q.digits, &b.digits);
                let shift = q.unit + b.unit - unit;
                if shift >= 0 {
                    product << shift
                } else {
                    product >> -shift
                }
            };
            let start = -integer::shifted(&self.digits, self.unit - unit);
            pairs.map(term).fold(start, |sum, term| sum + term)
        })
    }

    /// Returns −self / divisor, for a divisor that is good to 64 bits.
    fn minus_quotient(&self, divisor: &Self) -> Self {
        let radius = (self.radius + self.size * divisor.radius / divisor.size) / divisor.size;
        Self::new(radius, 2, |unit| {
            let dividend = integer::shifted(&self.digits, self.unit - divisor.unit - unit);
            let (quotient, _) = integer::div_rem(&dividend, &divisor.digits);
            -quotient
        })
    }
}

/// Returns which powers can occur in a multiple of `factor` that has at most `length` coefficients.
/// Near the end of the chain, the gaps of a sparse gcd show in its multiples. There the terms of a
/// division cancel exactly, which no enclosure could prove.
fn powers_of_multiples(factor: &RealPoly, length: usize) -> Vec<bool> {
    let cofactor_length = length - factor.degree();
    let mut can_occur = vec![false; length];
    for power in factor.powers() {
        can_occur[power..][..cofactor_length].fill(true);
    }
    can_occur
}

fn minus_remainder(dividend: &[Ball], divisor: &[Ball], gcd: &RealPoly) -> Vec<Ball> {
    let degree = divisor.len() - 1;
    let mut quotient = vec![Ball::default(); dividend.len() - degree];
    let deficit = |quotient: &[Ball], power: usize| {
        let lowest = power.saturating_sub(degree);
        let highest = power.min(quotient.len() - 1);
        dividend[power].deficit((lowest..=highest).map(|i| (&quotient[i], &divisor[power - i])))
    };
    for power in (0..quotient.len()).rev() {
        task::checkpoint();
        quotient[power] = deficit(&quotient, power + degree).minus_quotient(&divisor[degree]);
    }
    let work = 2 * degree as u64 * (divisor[degree].digits.bits() / 64 + 12).pow(2);
    let can_occur = powers_of_multiples(gcd, degree);
    let mut remainder = task::map((0..degree).collect(), work, |power| {
        if can_occur[power] {
            deficit(&quotient, power)
        } else {
            Ball::default()
        }
    });
    while remainder.last().is_some_and(|c| c.radius.is_zero()) {
        remainder.pop();
    }
    remainder
}

fn stored(member: &[Ball], accuracy: u64) -> Rounded {
    let bits = accuracy.min(MOST_BITS + 2) - 2;
    let cut: Vec<Dyadic> = member
        .iter()
        .map(|c| Dyadic::new(c.digits.clone(), c.unit).rounded(bits + 2))
        .collect();
    Rounded::new(&cut, bits)
}

/// `Lost` says why the enclosures gave out, after this many members.
#[derive(Clone, Copy)]
pub enum Lost {
    Precision(usize),
    /// All the bits of a coefficient went at once, so it may well be 0.
    Doubt(usize),
}

/// Returns the members after two that have this gcd, from this many bits of those. `report` is told
/// the degree that has been reached.
pub fn members_after(
    [a, b]: [&RealPoly; 2],
    gcd: &RealPoly,
    bits: u64,
    report: impl Fn(usize),
) -> Result<Vec<Rounded>, Lost> {
    let [mut dividend, mut divisor] = [a, b].map(|p| {
        // An error of 2^−(bits + 1) of the true coefficient is under 2^−bits of the rounded one.
        let rounded = p.rounded(bits + 1);
        let ball = |c| Ball::of(c, rounded.unit(), bits);
        rounded.coefficients().iter().map(ball).collect::<Vec<_>>()
    });
    let mut members = Vec::new();
    while divisor.len() > gcd.degree() + 1 {
        report(divisor.len() - 1);
        let next = minus_remainder(&dividend, &divisor, gcd);
        let accuracy = next.iter().map(Ball::accuracy).min().unwrap_or(0);
        if accuracy < LEAST_BITS as i64 + 2 {
            let is_sudden =
                divisor.iter().all(|c| c.accuracy() > 2 * LEAST_BITS as i64) && accuracy < 4;
            return Err(if is_sudden {
                Lost::Doubt(members.len())
            } else {
                Lost::Precision(members.len())
            });
        }
        members.push(stored(&next, accuracy as u64));
        dividend = divisor;
        divisor = next;
    }
    Ok(members)
}
