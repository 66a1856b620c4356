//! A chain of the user's that is not a Sturm chain, and where its V first goes wrong.

use crate::chain::Chain;
use crate::chain::check::Fault;
use crate::explorer::jobs::worker::Same;
use crate::number::Rational;
use crate::real::{Interval, Point, Real};
use crate::report::answer::check::sentences::broken_rule;

pub struct Flaw {
    pub members: Same<Chain>,
    /// Where V first goes wrong, or else where the definition fails.
    pub place: Option<Same<Point>>,
    /// Which part of the definition fails, in a clause.
    pub cause: String,
    pub miscounts: bool,
    /// V(−∞) − V(∞).
    pub total: i64,
}

/// The count in (−∞, x] by the given members, which may be below 0, and by a true chain.
pub fn counts_up_to(x: &Point, members: &Chain, truth: &Chain) -> (i64, usize) {
    let by_members =
        members.variations(&Point::NegativeInfinity) as i64 - members.variations(x) as i64;
    (
        by_members,
        truth.count(&Interval::half_open(Point::NegativeInfinity, x.clone())),
    )
}

impl Flaw {
    pub fn new(members: Chain, truth: &Chain, fault: &Fault) -> Self {
        // Both counts are constant between one zero and the next.
        let zeros = (0..members.len())
            .map(|index| members.zeros(index))
            .chain([truth.zeros(0)]);
        let mut zeros: Vec<Real> = zeros
            .flat_map(|zeros| {
                zeros
                    .iter()
                    .map(|zero| zero.value.clone())
                    .collect::<Vec<_>>()
            })
            .collect();
        zeros.sort();
        zeros.dedup();
        let is_wrong = |x: Point| {
            let (counted, roots) = counts_up_to(&x, &members, truth);
            counted != roots as i64
        };
        let beyond = |index: usize| {
            zeros
                .get(index + 1)
                .map_or(Point::PositiveInfinity, |next| {
                    Rational::into(zeros[index].between(next))
                })
        };
        let first = (0..zeros.len())
            .find(|&index| is_wrong(zeros[index].clone().into()) || is_wrong(beyond(index)));
        let x = match fault {
            Fault::WrongStart => None,
            Fault::AtRoot { x, .. } | Fault::AtInnerZero { x, .. } | Fault::LastVanishes { x } => {
                Some(x)
            }
        };
        let place = first
            .map(|index| &zeros[index])
            .or(x)
            .map(|x| Same::new(x.clone().into()));
        let total = counts_up_to(&Point::PositiveInfinity, &members, truth).0;
        Self {
            total,
            members: Same::new(members),
            place,
            cause: broken_rule(fault).plain(),
            miscounts: first.is_some(),
        }
    }
}
