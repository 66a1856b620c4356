//! Counting roots at one exact value of a parameter, from the signs of polynomials in that
//! parameter alone.

use std::rc::Rc;

use super::pair_sequence::PairSequence;
use super::parity::{self, Halves};
use super::principal;
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Poly, RealPoly};
use crate::real::{End, Interval, Point};

/// `Symbolic` is a polynomial whose coefficients are polynomials in the parameter.
pub type Symbolic = Poly<RealPoly>;

/// Below this degree the whole pair is quick, and it gives shorter polynomials for critical values.
const LEAST_DEGREE_FOR_HALVES: usize = 6;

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

/// `PrincipalSigns` holds the signs of a pair's principal coefficients at one value.
struct PrincipalSigns {
    sequence: Rc<PairSequence>,
    signs: Vec<Sign>,
    /// This is the sign of what q was multiplied by, to bring its degree below that of p.
    flip: Sign,
}

impl PrincipalSigns {
    fn last_nonzero(&self) -> usize {
        let last = self.signs.iter().rposition(|sign| !sign.is_zero());
        last.unwrap_or(0)
    }

    fn index(&self) -> isize {
        principal::count(&self.signs) * self.flip as isize
    }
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
        self.note_decisive(c);
        self.sign_at_value(c)
    }

    fn note_decisive(&mut self, c: &RealPoly) {
        if c.degree() > 0 && !self.decisive.contains(c) {
            self.decisive.push(c.clone());
        }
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
        if p.degree() >= LEAST_DEGREE_FOR_HALVES
            && let Some(halves) = Halves::of(p, q)
        {
            return self.pair_by_halves(&halves);
        }
        self.whole_pair(p, q)
    }

    fn pair_by_halves(&mut self, halves: &Halves) -> Pair {
        let plain = self.whole_pair(&halves.plain[0], &halves.plain[1]);
        let [p, q] = &halves.raised;
        let raised = if self.sign(&halves.at_origin).is_zero() {
            self.whole_pair(p, q)
        } else {
            // The gcd is known, so nothing more is decisive, and no 0 needs proving again.
            let principal = self.principal_signs(p, q, plain.gcd.degree());
            Pair {
                index: principal.index(),
                gcd: plain.gcd.clone(),
            }
        };
        Pair {
            index: plain.index + raised.index,
            gcd: parity::whole_gcd(&plain.gcd, &raised.gcd),
        }
    }

    fn whole_pair(&mut self, p: &Symbolic, q: &Symbolic) -> Pair {
        let principal = self.decided_signs(p, q);
        let last = principal.last_nonzero();
        let gcd = if last == p.degree() {
            Poly::one()
        } else {
            principal.sequence.gcd(last).clone()
        };
        Pair {
            index: principal.index(),
            gcd,
        }
    }

    /// Returns all the signs, and notes the coefficients that decide the degree of the gcd.
    fn decided_signs(&mut self, p: &Symbolic, q: &Symbolic) -> PrincipalSigns {
        let principal = self.principal_signs(p, q, 0);
        // The later ones are 0 here, but perhaps nowhere else nearby.
        for c in &principal.sequence.principal[principal.last_nonzero()..] {
            self.note_decisive(c);
        }
        principal
    }

    /// Returns Tarski's query for x − a: the number of roots of `p` above a, less those below.
    fn query(&mut self, p: &Symbolic, a: &Constant) -> isize {
        let line = line_through(a);
        // Modulo p this is p′ · line. A pseudo-remainder would have the lead of p as a factor.
        let times_p = line.leading().times(&RealPoly::integer(p.degree() as i64));
        let q = p.derivative().product(&line);
        let q = q.minus(&p.map(|c| c.times(&times_p)));
        self.decided_signs(p, &q).index()
    }

    /// Returns the signs from the degree of p down to `lowest`, which the gcd is known to reach.
    fn principal_signs(&mut self, p: &Symbolic, q: &Symbolic, lowest: usize) -> PrincipalSigns {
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
        let mut signs = vec![lead];
        for c in &sequence.principal[1..p.degree() - lowest + 1] {
            signs.push(self.sign_at_value(c) * missing);
        }
        PrincipalSigns {
            sequence,
            signs,
            flip,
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
        // This is twice the number of roots above an end, with a root at the end as a half.
        let mut beyond = |end: &End, if_closed: isize| match end.point() {
            Point::NegativeInfinity => 2 * all,
            Point::PositiveInfinity => 0,
            Point::Finite(a) => {
                let a = &a.in_radicals().expect("the ends have closed forms");
                let query = self.query(p, a);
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::polynomial::IntPoly;
    use crate::testing::for_seeds;

    /// Returns an even polynomial whose coefficients are often 0 at small values.
    fn even(rng: &mut fastrand::Rng, half_degree: usize) -> Symbolic {
        let mut coefficient = |_| {
            let terms = (0..rng.usize(..3)).map(|_| rng.i8(-2..3).into());
            RealPoly::from(terms.collect::<IntPoly>())
        };
        let mut coefficients: Vec<RealPoly> = (0..half_degree).map(&mut coefficient).collect();
        coefficients.push(RealPoly::integer([-3, 1, 2][rng.usize(..3)]));
        Poly::new(coefficients).inflated(2)
    }

    fn at(p: &Symbolic, value: i64) -> Poly<Constant> {
        p.map(|c| c.value(&value.into()))
    }

    #[test]
    fn halves_give_the_index_and_the_gcd_of_the_whole_pair() {
        for_seeds(400, |rng| {
            let [shared, of_p, of_q] = [rng.usize(..3), rng.usize(1..4), rng.usize(..4)];
            let common = even(rng, shared);
            let mut pair = [of_p, of_q].map(|degree| even(rng, degree).product(&common));
            let odd = &mut pair[rng.usize(..2)];
            *odd = odd.product(&line_through(&0.into()));
            let [p, q] = &pair;
            let halves = Halves::of(p, q).unwrap();
            for value in -2..=2 {
                let mut counter = Counter::new();
                counter.value = value.into();
                let whole = counter.whole_pair(p, q);
                let halved = counter.pair_by_halves(&halves);
                assert_eq!(halved.index, whole.index);
                assert_eq!(
                    at(&halved.gcd, value).monic(),
                    at(&whole.gcd, value).monic()
                );
            }
        });
    }
}
