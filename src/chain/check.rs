//! Deciding whether given polynomials are a Sturm chain for p, and finding the likely slip if they
//! are not.
//!
//! On a closed interval, p₀, p₁, …, pₘ is a Sturm chain if (1) at each root of p₀, p₁ is not 0 and
//! has the sign of p₀′; (2) at each zero of an inner member its neighbours are non-zero and
//! opposite; and (3) pₘ has no zero.

use super::{Chain, ChainTooLarge, Form};
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Polynomial, RealPoly};
use crate::real::{Interval, Point, Real};
use crate::roots::real_roots;

/// `Fault` is the first thing that keeps the members from being a Sturm chain for p.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Fault {
    /// p₀ is not p, up to a constant and to repeated factors.
    WrongStart,
    /// Property (1) fails. `second` is the sign of p₁, if there is one, and `slope` that of p₀′.
    AtRoot {
        x: Real,
        second: Option<Sign>,
        slope: Sign,
    },
    /// Property (2) fails. `neighbours` holds the signs of the two neighbours.
    AtInnerZero {
        member: usize,
        x: Real,
        neighbours: [Sign; 2],
    },
    /// Property (3) fails.
    LastVanishes { x: Real },
}

/// `Slip` says how the first member that is not a positive multiple of the canonical one departs
/// from it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant explains its fields")]
pub enum Slip {
    /// The member is exactly the remainder, or the negative of the canonical member.
    LostMinus,
    /// The member is the canonical member times this.
    NegativeFactor(Real),
    /// At the scale of its other coefficients, this one should be `wanted`.
    Coefficient {
        power: usize,
        given: Real,
        wanted: Real,
    },
    /// The member is the derivative of the member before, as in Budan and Fourier's sequence.
    Derivative,
    /// The member is the quotient of the division.
    Quotient,
    /// The canonical chain has ended by now.
    Surplus,
    /// The member differs in several places.
    Other,
}

/// `Departure` is the first member that long division does not give.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Departure {
    /// This is the index of the member.
    pub member: usize,
    /// This is the likely cause.
    pub slip: Slip,
    /// This is what the member should be, at the scale that the slip refers to.
    pub canonical: Option<Polynomial>,
}

/// `Likeness` says how the members stand to the chain that long division gives, up to positive
/// factors.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Likeness {
    /// The members are the chain that long division gives.
    Canonical,
    /// The members are the start of the chain that long division gives.
    Shortened,
    /// The members follow the reduced chain, or the chain of p without its repeated factors.
    Reduced,
    /// One of the members differs.
    Departs(Box<Departure>),
}

impl Polynomial {
    /// Returns what keeps `members` from being a Sturm chain for this polynomial on an interval, if
    /// anything does. V is read at both ends, so the properties must hold at an excluded end too.
    ///
    /// ```
    /// # use sturm::{Fault, Interval, Polynomial};
    /// let members: [Polynomial; 3] = ["x^2 - 2".parse()?, "2x".parse()?, "-2".parse()?];
    /// let fault = members[0].find_fault(&members, &Interval::whole_line());
    /// assert!(matches!(fault, Some(Fault::AtInnerZero { member: 1, .. })));
    /// assert_eq!(members[0].find_fault(&members, &"[1, 2]".parse()?), None);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn find_fault(&self, members: &[Self], interval: &Interval) -> Option<Fault> {
        find_fault(self, members, interval)
    }

    /// Returns how `members` stand to the chain that long division gives.
    ///
    /// ```
    /// # use sturm::{Likeness, Polynomial, Slip};
    /// let members: [Polynomial; 3] = ["x^2 - 2".parse()?, "2x".parse()?, "-2".parse()?];
    /// let likeness = members[0].compare_chain(&members)?;
    /// let Likeness::Departs(departure) = likeness else { unreachable!() };
    /// assert_eq!((departure.member, departure.slip), (2, Slip::LostMinus));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If that chain would take more than 256 MB.
    pub fn compare_chain(&self, members: &[Self]) -> Result<Likeness, ChainTooLarge> {
        compare(self, members)
    }
}

fn find_fault(p: &Polynomial, members: &[Polynomial], interval: &Interval) -> Option<Fault> {
    let Some(first) = members.first().map(|first| &first.body) else {
        return Some(Fault::WrongStart);
    };
    let square_free = p.body.gcd(&p.body.derivative()).left;
    if p.body.divided(first).is_none() || first.divided(&square_free).is_none() {
        return Some(Fault::WrongStart);
    }
    let slope = first.derivative();
    let interval = interval.closure();
    for (index, member) in members.iter().enumerate() {
        for root in real_roots(&member.body) {
            if interval.contains(&root.value)
                && let Some(fault) = fault_at_zero(members, index, &slope, root.value)
            {
                return Some(fault);
            }
        }
    }
    None
}

/// Checks the property that applies at `x`, a zero of member `index`. `slope` is p₀′.
fn fault_at_zero(members: &[Polynomial], index: usize, slope: &RealPoly, x: Real) -> Option<Fault> {
    let sign = |p: &RealPoly| Point::Finite(x.clone()).sign_of(p);
    let next = members.get(index + 1).map(|next| sign(&next.body));
    if index == 0 {
        let slope = sign(slope);
        if !slope.is_zero() && next == Some(slope) {
            return None;
        }
        return Some(Fault::AtRoot {
            x,
            second: next,
            slope,
        });
    }
    let Some(after) = next else {
        return Some(Fault::LastVanishes { x });
    };
    let before = sign(&members[index - 1].body);
    if before.opposes(after) {
        return None;
    }
    Some(Fault::AtInnerZero {
        member: index,
        x,
        neighbours: [before, after],
    })
}

/// Compares the members with long division. A departure is from the chain that the members follow
/// furthest: that of p, its reduced chain, or that of p without its repeated factors.
fn compare(p: &Polynomial, members: &[Polynomial]) -> Result<Likeness, ChainTooLarge> {
    let chain = p.sturm_chain()?;
    let Some(mut furthest) = departure_from(&chain, members) else {
        return Ok(if members.len() == chain.len() {
            Likeness::Canonical
        } else {
            Likeness::Shortened
        });
    };
    if chain.common_factor().is_some() {
        let reduced = chain.reduced();
        let simple = reduced
            .members(Form::Exact)
            .next()
            .and_then(|simple| simple.sturm_chain().ok());
        for model in simple.iter().chain([&*reduced]) {
            match departure_from(model, members) {
                None => return Ok(Likeness::Reduced),
                Some(departure) if departure.member > furthest.member => furthest = departure,
                Some(_) => {}
            }
        }
    }
    Ok(Likeness::Departs(Box::new(furthest)))
}

fn departure_from(canonical: &Chain, members: &[Polynomial]) -> Option<Departure> {
    let differs = |&index: &usize| {
        index >= canonical.len() || !canonical.body(index).is_like(&members[index].body)
    };
    let member = (0..members.len()).find(differs)?;
    let Some(right) = canonical.members(Form::Exact).nth(member) else {
        return Some(Departure {
            member,
            slip: Slip::Surplus,
            canonical: None,
        });
    };
    let given = &members[member];
    let earlier = members[..member].last_chunk::<2>();
    // Someone who scaled an earlier member gets a remainder that is scaled alike.
    let ratio = |a: &Polynomial, b: &Polynomial| &lead_size(a) / &lead_size(b);
    let inherited = earlier.and_then(|[dividend, _]| {
        Some(ratio(
            dividend,
            &canonical.members(Form::Exact).nth(member - 2)?,
        ))
    });
    let unscaled = [1.into(), inherited.unwrap_or_else(|| 1.into())];
    let (slip, scale) = if given.body.is_like(&right.body.negated()) {
        match ratio(given, &right) {
            factor if unscaled.contains(&factor) => (Slip::LostMinus, factor),
            factor => (Slip::NegativeFactor((-&factor).into()), 1.into()),
        }
    } else if let Some(slip) = earlier.and_then(|pair| wrong_operation(given, pair)) {
        (slip, 1.into())
    } else {
        one_wrong_coefficient(given, &right, unscaled).unwrap_or((Slip::Other, 1.into()))
    };
    Some(Departure {
        member,
        slip,
        canonical: Some(Polynomial {
            scale: &right.scale * &scale,
            ..right
        }),
    })
}

fn lead_size(p: &Polynomial) -> Constant {
    p.coefficient(p.degree()).abs()
}

/// Tells whether `given` comes from differentiating the divisor, or from the quotient. For a cubic
/// and its derivative these are multiples of each other, so there the scale decides.
fn wrong_operation(given: &Polynomial, [dividend, divisor]: &[Polynomial; 2]) -> Option<Slip> {
    if given.degree() == 0 {
        return None;
    }
    let is_like = |other: RealPoly| {
        let other = other.normalised().part.with_positive_lead();
        other.is_like(&given.body.with_positive_lead())
    };
    let is_derivative = is_like(divisor.body.derivative());
    let is_quotient = is_like(dividend.body.pseudo_quotient(&divisor.body));
    let has_scale_of_quotient = &lead_size(given) * &lead_size(divisor) == lead_size(dividend);
    if is_quotient && (has_scale_of_quotient || !is_derivative) {
        return Some(Slip::Quotient);
    }
    is_derivative.then_some(Slip::Derivative)
}

/// Returns the slip, and the scale at which all the other coefficients are right.
fn one_wrong_coefficient(
    given: &Polynomial,
    right: &Polynomial,
    unscaled: [Constant; 2],
) -> Option<(Slip, Constant)> {
    // With one coefficient wrong, one of any two others shows the scale. It takes a third to
    // confirm it.
    let powers = right.body.powers();
    let seen = powers
        .iter()
        .rev()
        .take(if powers.len() > 2 { 2 } else { 0 });
    let seen = seen.map(|&power| &given.coefficient(power) / &right.coefficient(power));
    let mut scales = Vec::from(unscaled);
    // Either of two terms can be called the wrong one. Someone who has cleared the fractions means
    // the integer form.
    let is_whole = |p: &Polynomial| p.scale.integer_value().is_some();
    let is_cleared = is_whole(given) && !is_whole(right);
    let place = if is_cleared { 0 } else { scales.len() };
    scales.insert(place, right.scale.reciprocal());
    scales.extend(seen);
    for scale in scales {
        if scale.sign() != Sign::Positive {
            continue;
        }
        let wanted = |power| &scale * &right.coefficient(power);
        let mut wrong = (0..=given.degree().max(right.degree()))
            .filter(|&power| given.coefficient(power) != wanted(power));
        let Some(power) = wrong.next() else {
            continue;
        };
        let another = wrong.next();
        if another.is_none() {
            let slip = Slip::Coefficient {
                power,
                given: given.coefficient(power).into(),
                wanted: wanted(power).into(),
            };
            return Some((slip, scale));
        }
    }
    None
}
