//! A chain of the user's that is not a Sturm chain, and where its V first goes wrong.

use crate::chain::Chain;
use crate::chain::check::Fault;
use crate::explorer::jobs::worker::Same;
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
    let at_start = members.variations(&Point::NegativeInfinity) as i64;
    let by_members = at_start - members.variations(x) as i64;
    let interval = Interval::half_open(Point::NegativeInfinity, x.clone());
    (by_members, truth.count(&interval))
}

impl Flaw {
    pub fn new(members: Chain, truth: &Chain, fault: &Fault) -> Self {
        let miscount = first_miscount(&members, truth);
        let miscounts = miscount.is_some();
        let place = miscount.or_else(|| place_of(fault));
        let (total, _) = counts_up_to(&Point::PositiveInfinity, &members, truth);
        Self {
            members: Same::new(members),
            place: place.map(|x| Same::new(x.into())),
            cause: broken_rule(fault).plain(),
            miscounts,
            total,
        }
    }
}

fn place_of(fault: &Fault) -> Option<Real> {
    match fault {
        Fault::WrongStart => None,
        Fault::AtRoot { x, .. } | Fault::AtInnerZero { x, .. } | Fault::LastVanishes { x } => {
            Some(x.clone())
        }
    }
}

/// Finds the first zero at which, or just after which, the members give the wrong count.
fn first_miscount(members: &Chain, truth: &Chain) -> Option<Real> {
    let is_wrong = |x: Point| {
        let (counted, roots) = counts_up_to(&x, members, truth);
        counted != roots as i64
    };
    // Both counts are constant between one zero and the next.
    let zeros = all_zeros(members, truth);
    for (index, zero) in zeros.iter().enumerate() {
        let beyond = match zeros.get(index + 1) {
            Some(next) => Point::from(zero.between(next)),
            None => Point::PositiveInfinity,
        };
        if is_wrong(zero.clone().into()) || is_wrong(beyond) {
            return Some(zero.clone());
        }
    }
    None
}

/// Lists the zeros of the members and the roots of p, in order.
fn all_zeros(members: &Chain, truth: &Chain) -> Vec<Real> {
    let mut zeros = Vec::new();
    for index in 0..members.len() {
        zeros.extend(members.zeros(index).iter().map(|zero| zero.value.clone()));
    }
    zeros.extend(truth.zeros(0).iter().map(|root| root.value.clone()));
    zeros.sort();
    zeros.dedup();
    zeros
}
