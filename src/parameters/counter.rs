//! Counting roots at one exact value of a parameter, from the signs of polynomials in that parameter alone.

use std::rc::Rc;

use super::principal::{self, Sequence};
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Poly, RealPoly};
use crate::real::{End, Interval, Point};

/// Its coefficients are polynomials in the parameter.
pub type Symbolic = Poly<RealPoly>;

pub struct Counter {
    pub value: Point,
    /// Everything whose being 0 or not has steered a count. Between their roots, no count can change.
    pub decisive: Vec<RealPoly>,
    known: Vec<([Symbolic; 2], Rc<Sequence<RealPoly>>)>,
}

pub struct Pair {
    /// The Cauchy index of q / p on the whole line.
    pub index: isize,
    pub gcd: Symbolic,
}

impl Counter {
    pub fn new() -> Self {
        Self {
            value: Point::PositiveInfinity,
            decisive: Vec::new(),
            known: Vec::new(),
        }
    }

    /// The sign of something that decides the way on.
    pub fn sign(&mut self, c: &RealPoly) -> Sign {
        if c.degree() > 0 && !self.decisive.contains(c) {
            self.decisive.push(c.clone());
        }
        self.value.sign_of(c)
    }

    /// Without the leading terms that vanish.
    pub fn trimmed(&mut self, p: &Symbolic) -> Symbolic {
        let mut p = p.clone();
        while !p.is_zero() && self.sign(p.leading()).is_zero() {
            p = principal::truncated(&p);
        }
        p
    }

    /// `p` must be trimmed, and not zero.
    pub fn pair(&mut self, p: &Symbolic, q: &Symbolic) -> Pair {
        let lead = self.sign(p.leading());
        let (q, flip) = match q.degree().checked_sub(p.degree()).filter(|_| !q.is_zero()) {
            Some(gap) => (q.pseudo_remainder(p), lead.pow(gap + 1)),
            None => (q.clone(), Sign::Positive),
        };
        // A q of lower degree than n − 1 has fewer rows of p in its determinants.
        let missing = lead.pow(p.degree().saturating_sub(q.degree() + 1));
        let key = [p.clone(), q];
        let found = self
            .known
            .iter()
            .position(|(known, _)| *known == key)
            .unwrap_or_else(|| {
                self.known
                    .push((key.clone(), Rc::new(Sequence::new(&key[0], &key[1]))));
                self.known.len() - 1
            });
        let sequence = self.known[found].1.clone();
        let others = sequence.principal[1..]
            .iter()
            .map(|c| self.value.sign_of(c) * missing);
        let signs: Vec<Sign> = std::iter::once(lead).chain(others).collect();
        let last = signs.iter().rposition(|sign| !sign.is_zero()).unwrap_or(0);
        self.sign(&sequence.principal[last]);
        let gcd = if last == p.degree() {
            Poly::one()
        } else {
            sequence.member(last)
        };
        Pair {
            index: principal::count(&signs) * flip as isize,
            gcd,
        }
    }

    fn vanishes_at(&mut self, p: &Symbolic, x: &Constant) -> bool {
        self.sign(
            p.pseudo_remainder(&line_through(x))
                .coefficients()
                .first()
                .unwrap_or(&RealPoly::integer(0)),
        )
        .is_zero()
    }

    /// The distinct roots of a trimmed, non-zero `p` in an interval whose ends [`can_bound`].
    pub fn distinct_in(&mut self, p: &Symbolic, interval: &Interval) -> usize {
        if p.degree() == 0 {
            return 0;
        }
        let all = self.pair(p, &p.derivative()).index;
        // Tarski's query for x − a is the number of roots above a, less those below. So `beyond` is twice the number
        // above, with a root at a as a half.
        let mut beyond = |end: &End, if_closed: isize| match end.point() {
            Point::NegativeInfinity => 2 * all,
            Point::PositiveInfinity => 0,
            Point::Finite(a) => {
                let a = &a.in_radicals().expect("the ends have closed forms");
                let query = self
                    .pair(p, &p.derivative().product(&line_through(a)))
                    .index;
                all + query
                    + isize::from(self.vanishes_at(p, a))
                        * if end.is_closed() {
                            if_closed
                        } else {
                            -if_closed
                        }
            }
        };
        (beyond(&interval.lower, 1) - beyond(&interval.upper, -1)).max(0) as usize / 2
    }
}

/// A positive multiple of x − a.
fn line_through(a: &Constant) -> Symbolic {
    Poly::new(vec![-a, 1.into()])
        .cleared()
        .map(|c| c.clone().into())
}

pub fn can_bound(interval: &Interval) -> bool {
    interval
        .finite_ends()
        .all(|end| end.in_radicals().is_some())
}
