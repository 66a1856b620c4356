//! The Sturm chain: building it, reading its signs, and counting roots with them.

mod balls;
mod body;
mod build;
pub mod check;
mod common_factor;
mod exact_remainder;
#[cfg(feature = "app")]
mod inspect;
#[cfg(feature = "app")]
mod length;
mod opening;
mod remainders;
mod tree;
mod values;

use std::sync::{Arc, OnceLock};

use body::Body;
pub use build::ChainTooLarge;
#[cfg(feature = "app")]
pub use build::LEAST_ENCLOSED_DEGREE;
#[cfg(feature = "app")]
pub use length::{Overlong, Room};
use remainders::{Remainders, Step};
pub use tree::{Node, NodeId, Status, Tree};
use values::Recurrence;

use crate::evaluate::Estimate;
use crate::number::{Ring, Sign, variations};
use crate::polynomial::{Constant, Name, Polynomial, RealPoly};
use crate::real::{End, Interval, Point, Real};

/// Up to this many members, each is evaluated directly.
const SHORT: usize = 12;

/// `Chain` is the chain p₀ = p, p₁ = p′, pᵢ₊₁ = −rem(pᵢ₋₁, pᵢ). It ends with gcd(p, p′), up to a
/// constant.
// Inside the crate p₁ may be any q.
#[derive(Debug)]
pub struct Chain {
    members: Vec<Member>,
    variable: Name,
    /// This says whether the members are somebody's own, and not the results of division.
    #[cfg(feature = "app")]
    is_given: bool,
    reduced: OnceLock<Arc<Self>>,
    recurrences: OnceLock<Vec<Option<Recurrence>>>,
}

/// `Member` is a member as a positive scale times a normalised polynomial. Exact scales grow with
/// the square of the degree, so they are multiplied out only when somebody looks.
#[derive(Debug)]
struct Member {
    body: Body,
    scale: Scale,
    /// This keeps the exact scale if it is irrational, as those are slow to multiply out.
    irrational_scale: OnceLock<Constant>,
    estimate: Estimate,
    #[cfg(feature = "app")]
    zeros: Arc<OnceLock<Arc<[crate::roots::Root]>>>,
    #[cfg(feature = "app")]
    brackets: OnceLock<Option<Vec<crate::real::Bracket>>>,
}

impl Member {
    /// Returns the scale of the exact body, from its rule and the scale two places before.
    fn exact_scale(&self, rule: &Scale, earlier: &Constant) -> Constant {
        if let Some(known) = self.irrational_scale.get() {
            return known.clone();
        }
        let scale = match rule {
            Scale::Given(given) => given.clone(),
            Scale::Step(step) => earlier * &(&step.numerator / &step.denominator),
            Scale::Enclosed => earlier.clone(),
        };
        if scale.rational().is_none() {
            self.irrational_scale.get_or_init(|| scale.clone());
        }
        scale
    }
}

#[derive(Clone, Debug)]
enum Scale {
    Given(Constant),
    Step(Step),
    /// The scale is that of the member two places before, as the body is minus the remainder of the
    /// two bodies before it.
    Enclosed,
}

/// `Form` says which positive multiple of each member is meant. Signs are the same in both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// The members have the fractions that long division gives.
    #[default]
    Exact,
    /// The members are scaled to coprime integers, or to irrational numbers without denominators.
    Integer,
}

impl Chain {
    fn empty(variable: Name) -> Self {
        Self {
            members: Vec::new(),
            variable,
            #[cfg(feature = "app")]
            is_given: false,
            reduced: OnceLock::new(),
            recurrences: OnceLock::new(),
        }
    }

    fn opening<'a>(members: impl IntoIterator<Item = &'a Polynomial>) -> Self {
        let mut chain = Self::empty(Name::default());
        for p in members {
            chain.variable = p.variable.clone();
            chain.push(Body::Exact(p.body.clone()), Scale::Given(p.scale.clone()));
        }
        chain
    }

    fn push(&mut self, body: Body, scale: Scale) {
        let estimate = match &scale {
            Scale::Given(scale) => scale.into(),
            Scale::Enclosed => {
                self.members[self.members.len() - 2].estimate * Estimate::ROUNDED_ONE
            }
            Scale::Step(Step {
                numerator,
                denominator,
            }) => {
                self.members[self.members.len() - 2].estimate * numerator.into()
                    / denominator.into()
            }
        };
        self.members.push(Member {
            body,
            scale,
            irrational_scale: OnceLock::new(),
            estimate,
            #[cfg(feature = "app")]
            zeros: Arc::default(),
            #[cfg(feature = "app")]
            brackets: OnceLock::new(),
        });
    }

    /// Returns the members in order. Exact fractions take time in the cube of the degree or more,
    /// so they come one by one.
    pub fn members(&self, form: Form) -> impl ExactSizeIterator<Item = Polynomial> {
        let mut scales: [Constant; 2] = [1.into(), 1.into()];
        let mut tail = None;
        self.members.iter().enumerate().map(move |(index, member)| {
            crate::task::checkpoint();
            let (body, own) = match &member.body {
                Body::Exact(body) => (body.clone(), member.scale.clone()),
                Body::Enclosed(_) => {
                    let tail = tail.get_or_insert_with(|| {
                        Remainders::after([2, 1].map(|back| self.body(index - back).clone()))
                    });
                    tail.next()
                        .map(|(body, step)| (body, Scale::Step(step)))
                        .expect("the enclosed member is not 0")
                }
            };
            let scale = &mut scales[index % 2];
            if form == Form::Exact {
                *scale = member.exact_scale(&own, scale);
            }
            Polynomial {
                scale: scale.clone(),
                body,
                variable: self.variable.clone(),
            }
        })
    }

    /// Returns what a member's signs and values are read from. It is never slow.
    #[cfg(feature = "app")]
    pub(crate) fn shape(&self, index: usize) -> &Body {
        &self.members[index].body
    }

    /// Returns the value of each member's shape, within a relative 2^−accuracy.
    pub(crate) fn values(&self, x: &Real, accuracy: u64) -> Vec<Estimate> {
        if let Some(values) = self.values_by_factors(x, accuracy) {
            return values;
        }
        let recurrences = self.recurrences.get().unwrap_or_else(|| {
            let recurrence = |three: &[Member]| {
                let is_remainder = !matches!(three[2].scale, Scale::Given(_)) && self.len() > SHORT;
                if !is_remainder {
                    return None;
                }
                Recurrence::new([0, 1, 2].map(|index| &three[index].body))
            };
            let all = self.members.windows(3).map(recurrence).collect();
            self.recurrences.get_or_init(|| all)
        });
        values::values(
            self.members.iter().map(|member| &member.body),
            recurrences,
            x,
            accuracy,
        )
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    /// Returns the normalised body of a member. For a member that is only enclosed, it must first
    /// be worked out.
    pub(crate) fn body(&self, index: usize) -> &RealPoly {
        self.members[index].body.exactly()
    }

    /// Returns the monic gcd(p, p′), if it is not constant.
    pub fn common_factor(&self) -> Option<Polynomial> {
        let body = self.body(self.len() - 1).clone();
        if body.degree() == 0 {
            return None;
        }
        let gcd = Polynomial {
            scale: 1.into(),
            body,
            variable: self.variable.clone(),
        };
        Some(gcd.monic())
    }

    /// Returns the chain with each member divided by the monic gcd. Unlike the chain itself, it
    /// does not vanish at a multiple root. It is not the chain of p / gcd.
    pub fn reduced(&self) -> Arc<Self> {
        if let Some(known) = self.reduced.get() {
            return known.clone();
        }
        let reduced = self.divided_by_gcd();
        self.reduced.get_or_init(|| Arc::new(reduced)).clone()
    }

    fn divided_by_gcd(&self) -> Self {
        if let Some(gcd) = self.enclosed_factor()
            && let Ok(reduced) = self.of_cofactors(&gcd.with_positive_lead())
        {
            return reduced;
        }
        let gcd = self.common_factor();
        if let Some(gcd) = &gcd
            && self.body(0).integers().is_none()
        {
            let members: Vec<Polynomial> = self
                .members(Form::Exact)
                .filter_map(|p| p.quotient(gcd))
                .collect();
            return Self::opening(&members);
        }
        let divisor = gcd.map_or(RealPoly::integer(1), |gcd| gcd.body);
        let mut reduced = Self::empty(self.variable.clone());
        for member in &self.members {
            let body = member
                .body
                .exactly()
                .divided(&divisor)
                .expect("the gcd divides every member");
            let scale = match &member.scale {
                Scale::Given(scale) => Scale::Given(scale * &divisor.leading()),
                step => step.clone(),
            };
            reduced.push(Body::Exact(body), scale);
        }
        reduced
    }

    /// Returns the sign of each member at a point.
    pub fn signs(&self, x: &Point) -> Vec<Sign> {
        match x.finite() {
            Some(x) => self.values(x, 13).iter().map(|y| y.value.sign()).collect(),
            None => self
                .members
                .iter()
                .map(|member| x.sign_of(&member.body))
                .collect(),
        }
    }

    /// Returns V(x): the number of sign changes along the chain, skipping zeros. It is 0 at a
    /// multiple root.
    pub fn variations(&self, x: &Point) -> usize {
        variations(self.signs(x))
    }

    /// Returns V(x), taken from the reduced chain at a multiple root.
    pub(crate) fn counting_variations(&self, x: &Point) -> usize {
        let signs = self.signs(x);
        if signs[self.len() - 1].is_zero() {
            self.reduced().variations(x)
        } else {
            variations(signs)
        }
    }

    /// Returns the signs just to one side of a point. None is 0.
    pub(crate) fn signs_beside(&self, x: &Point, side: Sign) -> Vec<Sign> {
        self.beside(x, &self.signs(x), side)
    }

    /// Returns the signs just to one side of a point, given the signs at the point.
    pub(crate) fn beside(&self, x: &Point, signs: &[Sign], side: Sign) -> Vec<Sign> {
        if let Some(signs) = self.signs_beside_by_factors(x, side) {
            return signs;
        }
        let beside = |(member, &sign): (&Member, &Sign)| match sign {
            Sign::Zero if *x == 0.into() => {
                member.body.around_zero()[usize::from(side == Sign::Positive)]
            }
            Sign::Zero => x.sign_beside(member.body.exactly(), side),
            _ => sign,
        };
        self.members.iter().zip(signs).map(beside).collect()
    }

    /// Returns the Cauchy index of p₁ / p₀ between a ≤ b, from V just right of a and just left of
    /// b.
    pub(crate) fn index(&self, a: &Point, b: &Point) -> isize {
        let beside = |x: &Point, side| variations(self.signs_beside(x, side));
        if a == b {
            0
        } else {
            beside(a, Sign::Positive) as isize - beside(b, Sign::Negative) as isize
        }
    }

    /// Returns the number of distinct roots in an interval, by Sturm's theorem. Either end may be a
    /// root, even a multiple one.
    pub fn count(&self, interval: &Interval) -> usize {
        let Interval { lower, upper } = interval;
        let is_root = |end: &End| end.point().sign_of(self.body(0)).is_zero();
        let half_open =
            self.counting_variations(lower.point()) - self.counting_variations(upper.point());
        let gained = lower.is_closed() && is_root(lower);
        let lost = !upper.is_closed() && is_root(upper);
        (half_open + usize::from(gained)).saturating_sub(lost.into())
    }
}

#[cfg(test)]
mod tests;
