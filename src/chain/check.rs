//! Deciding whether given polynomials are a Sturm chain for p, and finding the likely slip if they are not.
//!
//! On an interval, p₀, p₁, …, pₘ is a Sturm chain if (1) at each root of p₀, p₁ is not 0 and has the sign of p₀′;
//! (2) at each zero of an inner member its neighbours are non-zero and opposite; and (3) pₘ has no zero.

use super::{Chain, Form};
use crate::algebra::{IntPoly, Interval, Point, Polynomial, Rational, Real, Sign, gcd};
use crate::roots::real_roots;

/// The first thing that keeps the members from being a Sturm chain for p.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    /// p₀ is not p, up to a constant and to repeated factors.
    WrongStart,
    /// Property (1). `second` is the sign of p₁, if there is one, and `slope` that of p₀′.
    AtRoot { x: Real, second: Option<Sign>, slope: Sign },
    /// Property (2), with the signs of the two neighbours.
    AtInnerZero { member: usize, x: Real, neighbours: [Sign; 2] },
    /// Property (3).
    LastVanishes { x: Real },
}

/// How the first member that is not a positive multiple of the canonical one departs from it.
#[derive(Clone, Debug, PartialEq)]
pub enum Slip {
    /// It is exactly the remainder, or the negative of the canonical member.
    LostMinus,
    NegativeFactor(Rational),
    /// At the scale of its other coefficients, this one should be `wanted`.
    Coefficient {
        power: usize,
        given: Rational,
        wanted: Rational,
    },
    /// The canonical chain has ended by now.
    Surplus,
    Other,
}

pub struct Departure {
    pub member: usize,
    pub slip: Slip,
    pub canonical: Option<Polynomial>,
}

/// `members` must not be empty.
pub fn find_fault(p: &Polynomial, members: &[Polynomial], interval: &Interval) -> Option<Fault> {
    let first = &*members[0].integer;
    let square_free = gcd(&p.integer, &p.integer.derivative()).left;
    if p.integer.divided(first).is_none() || first.divided(&square_free).is_none() {
        return Some(Fault::WrongStart);
    }
    let slope = first.derivative();
    members.iter().enumerate().find_map(|(index, member)| {
        let zeros = real_roots(&member.integer).into_iter().map(|root| root.value);
        zeros.filter(|x| interval.contains(x)).find_map(|x| {
            let sign = |p: &IntPoly| Point::Finite(x.clone()).sign_of(p);
            let next = members.get(index + 1).map(|next| sign(&next.integer));
            match (index, next) {
                (0, second) => {
                    let slope = sign(&slope);
                    (slope.is_zero() || second != Some(slope)).then_some(Fault::AtRoot { x, second, slope })
                }
                (_, None) => Some(Fault::LastVanishes { x }),
                (member, Some(after)) => {
                    let neighbours = [sign(&members[member - 1].integer), after];
                    (!neighbours[0].opposes(after)).then_some(Fault::AtInnerZero { member, x, neighbours })
                }
            }
        })
    })
}

/// The first member that is not a positive multiple of its canonical counterpart.
pub fn find_departure(canonical: &Chain, members: &[Polynomial]) -> Option<Departure> {
    let differs = |&index: &usize| index >= canonical.len() || *canonical.integer(index) != members[index].integer;
    let member = (0..members.len()).find(differs)?;
    let Some(right) = canonical.members(Form::Exact).nth(member) else {
        return Some(Departure { member, slip: Slip::Surplus, canonical: None });
    };
    // Someone who scaled an earlier member gets a remainder that is scaled alike.
    let inherited = member
        .checked_sub(2)
        .and_then(|earlier| Some(&members[earlier].scale / &canonical.members(Form::Exact).nth(earlier)?.scale));
    let likely_scales = [Some(1.into()), inherited, Some(right.scale.reciprocal())];
    let slip = diagnose(&members[member], &right, &likely_scales.into_iter().flatten().collect::<Vec<_>>());
    Some(Departure { member, slip, canonical: Some(right) })
}

fn diagnose(given: &Polynomial, right: &Polynomial, likely_scales: &[Rational]) -> Slip {
    if *given.integer == right.integer.map(|c| -c) {
        let factor = &given.scale / &right.scale;
        return if likely_scales[..likely_scales.len() - 1].contains(&factor) {
            Slip::LostMinus
        } else {
            Slip::NegativeFactor(-&factor)
        };
    }
    let powers = 0..=given.degree().max(right.degree());
    let ratio = |power: usize| &given.coefficient(power) / &right.coefficient(power);
    // With one coefficient wrong, one of any two others shows the scale.
    let seen_scales = right.integer.terms().rev().take(2).map(|(power, _)| ratio(power));
    let scales = likely_scales.iter().cloned().chain(seen_scales).filter(|scale| scale.sign() == Sign::Positive);
    let one_wrong = |scale: Rational| {
        let wanted = |power| &scale * &right.coefficient(power);
        let mut wrong = powers.clone().filter(|&power| given.coefficient(power) != wanted(power));
        let power = wrong.next().filter(|_| wrong.next().is_none())?;
        Some(Slip::Coefficient { power, given: given.coefficient(power), wanted: wanted(power) })
    };
    scales.into_iter().find_map(one_wrong).unwrap_or(Slip::Other)
}
