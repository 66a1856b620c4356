//! Narrowing a bracket by Newton's method, with a proved error. It needs no test of signs, and
//! evaluates at a point half as long as the result.

use super::Bracket;
use crate::evaluate::{Evaluator, log_magnitude_sum, value_within};
use crate::number::{Dyadic, Wide, integer};
use crate::polynomial::RealPoly;

pub struct Newton<'a> {
    p: &'a RealPoly,
    slope: RealPoly,
    /// |p″| is below this throughout the bracket.
    curvature: Wide,
    /// A step takes b right bits to twice that, less this many.
    pub loss: i64,
}

impl<'a> Newton<'a> {
    /// Prepares the steps. The bracket must be good to a few bits. Returns `None` if p′ is 0 at its
    /// lower end.
    pub fn new(p: &'a RealPoly, bracket: &Bracket) -> Option<Self> {
        let slope = p.derivative();
        let outer = bracket.lower.abs().max(bracket.upper.abs());
        // |p″| ≤ Σ i²|aᵢ||x|^(i − 2), which only grows with |x|.
        let log_curvature = log_magnitude_sum(p, &outer)
            + 2 * (integer::bit_length(p.degree()) as i64 - outer.magnitude() + 1);
        let rise = Evaluator::default().value(&slope, &bracket.lower, 2).centre;
        if rise.is_zero() {
            return None;
        }
        let loss = (log_curvature + outer.magnitude() - rise.magnitude() + 6).max(0);
        Some(Self {
            p,
            slope,
            curvature: Wide::power_of_two(log_curvature),
            loss,
        })
    }

    /// Takes one of the steps that reach `bits` at the least cost. The bracket must be good to well
    /// over `loss` bits.
    ///
    /// By the mean value theorem the root is x − p(x)/p′(ξ), and p′(ξ) is within the width times
    /// `curvature` of p′(x).
    pub fn step(&self, bracket: &Bracket, mut bits: i64) -> Option<Bracket> {
        let x = &bracket.lower;
        let accuracy = bracket.accuracy();
        while (bits + self.loss) / 2 + 4 > accuracy {
            bits = (bits + self.loss) / 2 + 4;
        }
        let gain = (bits - accuracy).max(0) as u64 + 8;
        let value = value_within(self.p, x, (bits + self.loss + 4) as u64);
        let slope = value_within(&self.slope, x, gain + self.loss as u64 + 4);
        let rise = slope.centre.to_wide().abs();
        let slope_error = slope.radius + self.curvature * bracket.width().to_wide();
        if slope_error * 4.0 >= rise {
            return None;
        }
        let step = if value.centre.is_zero() {
            Dyadic::default()
        } else {
            value.centre.divided(&slope.centre, gain)
        };
        // The divisor may be a quarter smaller, and the rest of the factor 2 covers rounding.
        let error = (value.radius / rise
            + step.to_wide().abs() * (slope_error / rise + Wide::power_of_two(-(gain as i64))))
            * 2.0;
        let unit = (error.exponent + 1).max(x.magnitude() - bits - 5);
        let centre = (x - &step).floor_to(unit);
        let margin = Dyadic::power_of_two(unit);
        let lower = &centre - &margin;
        let upper = &centre + &margin.shifted(1);
        Some(Bracket {
            lower: lower.max(x.clone()),
            upper: upper.min(bracket.upper.clone()),
            ..*bracket
        })
    }
}
