//! Covering a half axis with at most two searches that each start at 0.
//!
//! Roots below a pivot are sought as they are, and roots above it as reciprocals. With the pivot at the typical
//! size of a root, the coefficients on both sides are of a size, and `f64` can hold them at any degree.

use std::sync::OnceLock;

use crate::evaluate::Evaluator;
use crate::number::{Dyadic, Sign, variations};
use crate::polynomial::IntPoly;
use crate::real::{Bracket, Hint};
use crate::roots::bounds::log_positive_bound;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Positive,
    Negative,
}

#[derive(Clone, Copy)]
enum Coordinate {
    Direct,
    Reciprocal,
}

/// The positive roots of `polynomial` below 2^log_end, and the way back to the roots that they stand for.
pub struct Sector {
    pub polynomial: IntPoly,
    pub log_end: i64,
    /// No root lies below 2^log_start.
    pub log_start: i64,
    side: Side,
    coordinate: Coordinate,
    derivatives: OnceLock<[IntPoly; 2]>,
}

pub struct Isolated {
    pub bracket: Bracket,
    pub hint: Option<Hint>,
    pub evaluator: Evaluator,
}

impl Isolated {
    pub fn mirrored(&self) -> Self {
        let hint = self.hint.as_ref().map(|hint| Hint { root: -&hint.root, cell: hint.cell });
        Self { bracket: self.bracket.mirrored(), hint, evaluator: self.evaluator.clone() }
    }
}

impl Sector {
    /// Sectors for the positive roots of `p`, which stand for roots on `side`.
    pub fn cover(p: &IntPoly, side: Side) -> Vec<Self> {
        let Some(log_end) = log_positive_bound(p) else { return Vec::new() };
        let reversed = p.reversed();
        let log_start = -log_positive_bound(&reversed).unwrap_or(0);
        let mean = (reversed.leading().bits() as f64 - p.leading().bits() as f64) / p.degree() as f64;
        let single = variations(p.coefficients().iter().map(Sign::of)) == 1;
        let pivot = if single { log_end } else { (mean.round() as i64).max(log_start).min(log_end) };
        let sector = |polynomial, coordinate, log_start, log_end| {
            let derivatives = OnceLock::new();
            (log_start < log_end).then_some(Self { polynomial, log_end, log_start, side, coordinate, derivatives })
        };
        let below = sector(p.clone(), Coordinate::Direct, log_start, pivot);
        below.into_iter().chain(sector(reversed, Coordinate::Reciprocal, -log_end, -pivot)).collect()
    }

    /// The first and the second.
    pub fn derivatives(&self) -> &[IntPoly; 2] {
        self.derivatives.get_or_init(|| {
            let first = self.polynomial.derivative();
            let second = first.derivative();
            [first, second]
        })
    }

    /// Turns a root of this sector's polynomial into the root that it stands for.
    pub fn restore(&self, mut root: Isolated) -> Isolated {
        root.bracket.lower = root.bracket.lower.max(Dyadic::power_of_two(self.log_start));
        if let Coordinate::Reciprocal = self.coordinate {
            root = self.invert(root);
        }
        if self.side == Side::Negative { root.mirrored() } else { root }
    }

    /// Reciprocals of the ends are rounded inwards, so no other root can enter. Signs show that this one stayed.
    fn invert(&self, Isolated { bracket, hint, mut evaluator }: Isolated) -> Isolated {
        let (p, one) = (self.polynomial.reversed(), Dyadic::power_of_two(0));
        let mut inward = |end: &Dyadic, direction: Sign, wanted: Sign| {
            let mut bits = bracket.accuracy().max(0) as u64 + 12;
            loop {
                let near = one.divided(end, bits + 2);
                let nudge = Dyadic::power_of_two(near.magnitude() - bits as i64);
                let x = if direction == Sign::Positive { &near + &nudge } else { &near - &nudge };
                if evaluator.sign(&p, &x) == wanted {
                    return x;
                }
                bits *= 2;
            }
        };
        let lower = inward(&bracket.upper, Sign::Positive, -bracket.lower_sign);
        let upper = inward(&bracket.lower, Sign::Negative, bracket.lower_sign);
        let hint = hint.filter(|hint| !hint.root.is_zero()).map(|Hint { root, cell }| Hint {
            root: one.divided(&root, (root.magnitude() - cell).max(0) as u64 + 8),
            cell: cell - 2 * root.magnitude() + 2,
        });
        Isolated { bracket: Bracket { lower, upper, lower_sign: -bracket.lower_sign }, hint, evaluator }
    }
}
