//! Covering a half axis with at most two searches that each start at 0.
//!
//! Roots below a pivot are sought as they are, and roots above it as reciprocals. With the pivot at
//! the typical size of a root, the coefficients on both sides are of a size, and `f64` can hold
//! them at any degree.

use std::sync::OnceLock;

use super::span::Span;
use crate::evaluate::{Evaluator, Window};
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

/// `Sector` holds the positive roots of `polynomial` below 2^log_end, and the way back to the roots
/// that they stand for.
pub struct Sector {
    pub polynomial: IntPoly,
    pub log_end: i64,
    /// No root lies below 2^log_start.
    pub log_start: i64,
    /// This says where its roots are wanted.
    pub span: Span,
    /// This is a short window to start from, if this is the only sector of its side.
    pub start: Option<Window>,
    side: Side,
    coordinate: Coordinate,
    derivatives: OnceLock<[IntPoly; 2]>,
}

pub struct Isolated {
    pub bracket: Bracket,
    pub hint: Option<Hint>,
    pub evaluator: Evaluator,
    /// If it is known, this is a b such that the root is further than a relative 2^−b from both
    /// ends.
    pub clearance: Option<u64>,
}

impl Isolated {
    pub fn mirrored(&self) -> Self {
        let hint = self.hint.as_ref().map(|hint| Hint {
            root: -&hint.root,
            cell: hint.cell,
        });
        Self {
            bracket: self.bracket.mirrored(),
            hint,
            evaluator: self.evaluator.clone(),
            ..*self
        }
    }

    /// Replaces the bracket by its image under a monotone `map`, which is told the bits that it
    /// must be good to, and does not shrink a relative distance by more than half. `p` is the
    /// polynomial that has the image of the root.
    ///
    /// The ends are rounded inwards, so no other root can enter. The clearance, or else signs, show
    /// that this one stayed.
    fn map_bracket(
        &mut self,
        p: impl Fn() -> IntPoly,
        direction: Sign,
        map: impl Fn(&Dyadic, u64) -> Dyadic,
    ) {
        let bracket = self.bracket.clone();
        let lower_sign = self.bracket.lower_sign * direction;
        let p = self.clearance.is_none().then(p);
        let mut inward = |end: &Dyadic, side: Sign| {
            let mut bits = self
                .clearance
                .map_or(bracket.accuracy().max(0) as u64 + 12, |clearance| {
                    clearance + 5
                });
            loop {
                let near = map(end, bits + 2);
                let nudge = Dyadic::power_of_two(near.magnitude() - bits as i64);
                let x = if side == Sign::Positive {
                    &near + &nudge
                } else {
                    &near - &nudge
                };
                let keeps_root = match &p {
                    Some(p) => self.evaluator.sign(p, &x) == lower_sign * side,
                    None => true,
                };
                if keeps_root {
                    return x;
                }
                bits *= 2;
            }
        };
        let [first, last] = if direction == Sign::Positive {
            [&bracket.lower, &bracket.upper]
        } else {
            [&bracket.upper, &bracket.lower]
        };
        self.bracket = Bracket {
            lower: inward(first, Sign::Positive),
            upper: inward(last, Sign::Negative),
            lower_sign,
        };
        self.clearance = self.clearance.map(|clearance| clearance + 3);
    }

    /// Turns a positive root of q into the positive root of p(x) = q(x²).
    pub fn square_root(mut self, p: &IntPoly) -> Self {
        let root = |y: &Dyadic, bits: u64| y.positive_root(2, bits);
        self.map_bracket(|| p.clone(), Sign::Positive, root);
        let hint = self
            .hint
            .filter(|hint| hint.root.sign() == Sign::Positive)
            .map(|Hint { root: square, cell }| {
                let root = root(&square, (square.magnitude() - cell).max(0) as u64 + 8);
                Hint {
                    cell: cell - root.magnitude(),
                    root,
                }
            });
        Self { hint, ..self }
    }
}

impl Sector {
    /// Returns sectors for the positive roots of `p`, which stand for roots on `side`.
    pub fn cover(p: &IntPoly, side: Side, span: Span) -> Vec<Self> {
        let Some(log_end) = log_positive_bound(p) else {
            return Vec::new();
        };
        let reversed = p.reversed();
        let log_start = -log_positive_bound(&reversed).unwrap_or(0);
        let mean =
            (reversed.leading().bits() as f64 - p.leading().bits() as f64) / p.degree() as f64;
        let single = variations(p.coefficients().iter().map(Sign::of)) == 1;
        let start = span.window();
        let pivot = if single || start.is_some() {
            log_end
        } else {
            (mean.round() as i64).max(log_start).min(log_end)
        };
        let sector = |polynomial, coordinate, log_start, log_end, span: Span| {
            let is_wanted = span.meets(
                &Dyadic::power_of_two(log_start),
                &Dyadic::power_of_two(log_end),
            );
            let derivatives = OnceLock::new();
            let start = start.clone();
            (log_start < log_end && is_wanted).then_some(Self {
                polynomial,
                log_end,
                log_start,
                start,
                span,
                side,
                coordinate,
                derivatives,
            })
        };
        let above = sector(
            reversed,
            Coordinate::Reciprocal,
            -log_end,
            -pivot,
            span.inverted(),
        );
        sector(p.clone(), Coordinate::Direct, log_start, pivot, span)
            .into_iter()
            .chain(above)
            .collect()
    }

    /// Returns the first and the second derivative.
    pub fn derivatives(&self) -> &[IntPoly; 2] {
        self.derivatives.get_or_init(|| {
            let first = self.polynomial.derivative();
            let second = first.derivative();
            [first, second]
        })
    }

    /// Turns a root of this sector's polynomial into the root that it stands for.
    pub fn restore(&self, mut root: Isolated) -> Isolated {
        if root.bracket.lower.is_zero() {
            root.bracket.lower = Dyadic::power_of_two(self.log_start);
            root.clearance = None;
        }
        if let Coordinate::Reciprocal = self.coordinate {
            root = self.invert(root);
        }
        if self.side == Side::Negative {
            root.mirrored()
        } else {
            root
        }
    }

    fn invert(&self, mut root: Isolated) -> Isolated {
        let one = Dyadic::power_of_two(0);
        root.map_bracket(
            || self.polynomial.reversed(),
            Sign::Negative,
            |end, bits| one.divided(end, bits),
        );
        let hint = root
            .hint
            .filter(|hint| !hint.root.is_zero())
            .map(|Hint { root, cell }| Hint {
                root: one.divided(&root, (root.magnitude() - cell).max(0) as u64 + 8),
                cell: cell - 2 * root.magnitude() + 2,
            });
        Isolated { hint, ..root }
    }
}
