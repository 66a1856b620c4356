//! The Sturm chain: building it, reading its signs, and counting roots with them.

mod build;
pub mod check;
mod exact_remainder;
#[cfg(feature = "app")]
mod inspect;
mod tree;

use std::sync::{Arc, OnceLock};

pub use build::ChainTooLarge;
pub use tree::{Node, NodeId, Status, Tree};

use crate::evaluate::Estimate;
use crate::number::{Ring, Sign, variations};
use crate::polynomial::{Constant, Name, Polynomial, RealPoly};
use crate::real::{End, Interval, Point};

/// The chain p₀ = p, p₁ = p′, pᵢ₊₁ = −rem(pᵢ₋₁, pᵢ). It ends with gcd(p, p′), up to a constant.
// Inside the crate p₁ may be any q.
#[derive(Debug)]
pub struct Chain {
    members: Vec<Member>,
    variable: Name,
    /// Whether the members are somebody's own, and not the results of division.
    #[cfg(feature = "app")]
    is_given: bool,
    reduced: OnceLock<Arc<Self>>,
}

/// A member as a positive scale times a normalised polynomial. Exact scales grow with
/// the square of the degree, so they are multiplied out only when somebody looks.
#[derive(Debug)]
struct Member {
    body: RealPoly,
    scale: Scale,
    estimate: Estimate,
    #[cfg(feature = "app")]
    zeros: Arc<OnceLock<Arc<[crate::roots::Root]>>>,
}

#[derive(Clone, Debug)]
enum Scale {
    Given(Constant),
    /// Relative to the member two places before.
    Step {
        numerator: Constant,
        denominator: Constant,
    },
}

/// Which positive multiple of each member is meant. Signs are the same in both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Form {
    /// The fractions that long division gives.
    #[default]
    Exact,
    /// Scaled to coprime integers, or to irrational numbers without denominators.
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
        }
    }

    fn opening<'a>(members: impl IntoIterator<Item = &'a Polynomial>) -> Self {
        let mut chain = Self::empty(Name::default());
        for p in members {
            chain.variable = p.variable.clone();
            chain.push(p.body.clone(), Scale::Given(p.scale.clone()));
        }
        chain
    }

    fn push(&mut self, body: RealPoly, scale: Scale) {
        let estimate = match &scale {
            Scale::Given(scale) => scale.into(),
            Scale::Step { numerator, denominator } => {
                self.members[self.members.len() - 2].estimate * numerator.into() / denominator.into()
            }
        };
        self.members.push(Member {
            body,
            scale,
            estimate,
            #[cfg(feature = "app")]
            zeros: Arc::default(),
        });
    }

    /// The members in order. Exact fractions take time in the cube of the degree or more, so they come one by one.
    pub fn members(&self, form: Form) -> impl ExactSizeIterator<Item = Polynomial> {
        let mut scales: [Constant; 2] = [1.into(), 1.into()];
        self.members.iter().enumerate().map(move |(index, member)| {
            crate::task::checkpoint();
            let scale = &mut scales[index % 2];
            match (form, &member.scale) {
                (Form::Integer, _) => {}
                (Form::Exact, Scale::Given(given)) => *scale = given.clone(),
                (Form::Exact, Scale::Step { numerator, denominator }) => {
                    *scale = &*scale * &(numerator / denominator);
                }
            }
            Polynomial { scale: scale.clone(), body: member.body.clone(), variable: self.variable.clone() }
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn body(&self, index: usize) -> &RealPoly {
        &self.members[index].body
    }

    /// The monic gcd(p, p′), if it is not constant.
    pub fn common_factor(&self) -> Option<Polynomial> {
        let body = self.body(self.len() - 1).clone();
        (body.degree() > 0).then(|| Polynomial { scale: 1.into(), body, variable: self.variable.clone() }.monic())
    }

    /// The chain with each member divided by the monic gcd. Unlike the chain itself, it does not vanish at a
    /// multiple root. It is not the chain of p / gcd.
    pub fn reduced(&self) -> Arc<Self> {
        self.reduced.get().cloned().unwrap_or_else(|| {
            if let Some(gcd) = self.common_factor().filter(|_| self.body(0).integers().is_none()) {
                let members: Vec<Polynomial> = self.members(Form::Exact).filter_map(|p| p.quotient(&gcd)).collect();
                return self.reduced.get_or_init(|| Arc::new(Self::opening(&members))).clone();
            }
            let divisor = self.common_factor().map_or(RealPoly::integer(1), |gcd| gcd.body);
            let mut reduced = Self::empty(self.variable.clone());
            for member in &self.members {
                let body = member.body.divided(&divisor).expect("the gcd divides every member");
                let scale = match &member.scale {
                    Scale::Given(scale) => Scale::Given(scale * &divisor.leading()),
                    step => step.clone(),
                };
                reduced.push(body, scale);
            }
            self.reduced.get_or_init(|| Arc::new(reduced)).clone()
        })
    }

    /// The sign of each member at a point.
    pub fn signs(&self, x: &Point) -> Vec<Sign> {
        self.members.iter().map(|member| x.sign_of(&member.body)).collect()
    }

    /// V(x): the number of sign changes along the chain, skipping zeros. It is 0 at a multiple root.
    pub fn variations(&self, x: &Point) -> usize {
        variations(self.signs(x))
    }

    /// V(x), taken from the reduced chain at a multiple root.
    pub(crate) fn counting_variations(&self, x: &Point) -> usize {
        match self.signs(x) {
            signs if signs[self.len() - 1].is_zero() => self.reduced().variations(x),
            signs => variations(signs),
        }
    }

    /// The signs just to one side of a point. None is 0.
    pub(crate) fn signs_beside(&self, x: &Point, side: Sign) -> Vec<Sign> {
        self.members.iter().map(|member| x.sign_beside(&member.body, side)).collect()
    }

    /// The Cauchy index of p₁ / p₀ between a ≤ b, from V just right of a and just left of b.
    pub(crate) fn index(&self, a: &Point, b: &Point) -> isize {
        let beside = |x: &Point, side| variations(self.signs_beside(x, side));
        if a == b { 0 } else { beside(a, Sign::Positive) as isize - beside(b, Sign::Negative) as isize }
    }

    /// The number of distinct roots in an interval, by Sturm's theorem. Either end may be a root, even a multiple one.
    pub fn count(&self, interval: &Interval) -> usize {
        let Interval { lower, upper } = interval;
        let is_root = |end: &End| end.point().sign_of(self.body(0)).is_zero();
        let half_open = self.counting_variations(lower.point()) - self.counting_variations(upper.point());
        let (gained, lost) = (lower.is_closed() && is_root(lower), !upper.is_closed() && is_root(upper));
        (half_open + usize::from(gained)).saturating_sub(lost.into())
    }
}

#[cfg(test)]
mod tests;
