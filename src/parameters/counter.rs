//! Counting roots at one exact value of a parameter, from the signs of polynomials in that
//! parameter alone.

use std::rc::Rc;

use super::pair_sequence::PairSequence;
use super::principal;
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Poly, RealPoly};
use crate::real::{End, Interval, Point};

/// `Symbolic` is a polynomial whose coefficients are polynomials in the parameter.
pub type Symbolic = Poly<RealPoly>;

pub struct Counter {
    pub value: Point,
    /// These are known to be 0 at the value, which would otherwise take a gcd to prove.
    pub vanishing: Vec<RealPoly>,
    /// This holds everything whose being 0 or not has steered a count. Between their roots, no
    /// count can change.
    pub decisive: Vec<RealPoly>,
    known: Vec<Rc<PairSequence>>,
}

pub struct Pair {
    /// This is the Cauchy index of q / p on the whole line.
    pub index: isize,
    pub gcd: Symbolic,
}

impl Counter {
    pub fn new() -> Self {
        Self {
            value: Point::PositiveInfinity,
            vanishing: Vec::new(),
            decisive: Vec::new(),
            known: Vec::new(),
        }
    }

    /// Returns the sign of something that decides the way on.
    pub fn sign(&mut self, c: &RealPoly) -> Sign {
        if c.degree() > 0 && !self.decisive.contains(c) {
            self.decisive.push(c.clone());
        }
        self.sign_at_value(c)
    }

    fn sign_at_value(&self, c: &RealPoly) -> Sign {
        if self.vanishing.contains(c) {
            Sign::Zero
        } else {
            self.value.sign_of(c)
        }
    }

    /// Returns `p` without the leading terms that vanish.
    pub fn trimmed(&mut self, p: &Symbolic) -> Symbolic {
        let mut p = p.clone();
        while !p.is_zero() {
            let lead = self.sign(p.leading());
            if !lead.is_zero() {
                break;
            }
            p = principal::truncated(&p);
        }
        p
    }

    /// Returns the Cauchy index of q / p, and their gcd. `p` must be trimmed, and not zero.
    pub fn pair(&mut self, p: &Symbolic, q: &Symbolic) -> Pair {
        let lead = self.sign(p.leading());
        let (q, flip) = if !q.is_zero() && q.degree() >= p.degree() {
            let gap = q.degree() - p.degree();
            (q.pseudo_remainder(p), lead.pow(gap + 1))
        } else {
            (q.clone(), Sign::Positive)
        };
        // A q of lower degree than n − 1 has fewer rows of p in its determinants.
        let missing = lead.pow(p.degree().saturating_sub(q.degree() + 1));
        let sequence = self.cached_sequence([p.clone(), q]);
        let others = sequence.principal[1..]
            .iter()
            .map(|c| self.sign_at_value(c) * missing);
        let signs: Vec<Sign> = std::iter::once(lead).chain(others).collect();
        let last = signs.iter().rposition(|sign| !sign.is_zero()).unwrap_or(0);
        // The later ones are 0 here, but perhaps nowhere else nearby.
        for principal in &sequence.principal[last..] {
            self.sign(principal);
        }
        let gcd = if last == p.degree() {
            Poly::one()
        } else {
            sequence.gcd(last).clone()
        };
        Pair {
            index: principal::count(&signs) * flip as isize,
            gcd,
        }
    }

    fn cached_sequence(&mut self, pair: [Symbolic; 2]) -> Rc<PairSequence> {
        if let Some(sequence) = self.known.iter().find(|known| known.pair == pair) {
            return sequence.clone();
        }
        let sequence = Rc::new(PairSequence::new(pair));
        self.known.push(sequence.clone());
        sequence
    }

    fn vanishes_at(&mut self, p: &Symbolic, x: &Constant) -> bool {
        let remainder = p.pseudo_remainder(&line_through(x));
        let zero = RealPoly::integer(0);
        let value = remainder.coefficients().first().unwrap_or(&zero);
        self.sign(value).is_zero()
    }

    /// Counts the distinct roots of a trimmed, non-zero `p` in an interval whose ends
    /// [`can_bound`].
    pub fn distinct_in(&mut self, p: &Symbolic, interval: &Interval) -> usize {
        if p.degree() == 0 {
            return 0;
        }
        let all = self.pair(p, &p.derivative()).index;
        // Tarski's query for x − a is the number of roots above a, less those below. So `beyond` is
        // twice the number above, with a root at a as a half.
        let mut beyond = |end: &End, if_closed: isize| match end.point() {
            Point::NegativeInfinity => 2 * all,
            Point::PositiveInfinity => 0,
            Point::Finite(a) => {
                let a = &a.in_radicals().expect("the ends have closed forms");
                let query = self
                    .pair(p, &p.derivative().product(&line_through(a)))
                    .index;
                let is_root = self.vanishes_at(p, a);
                let at_end = if end.is_closed() {
                    if_closed
                } else {
                    -if_closed
                };
                all + query + isize::from(is_root) * at_end
            }
        };
        (beyond(&interval.lower, 1) - beyond(&interval.upper, -1)).max(0) as usize / 2
    }
}

/// Returns a positive multiple of x − a.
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
