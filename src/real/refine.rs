//! Narrowing an interval around a simple root, by Abbott's quadratic interval refinement.
//!
//! A secant picks one of 2^speed cells, and two signs test the pick. Success doubles the speed and
//! failure halves it. The secant only guides: an end moves on a proved sign alone.

use super::Bracket;
use super::newton::Newton;
use crate::evaluate::Evaluator;
use crate::number::{Dyadic, Sign};
use crate::polynomial::RealPoly;

/// Newton's method takes over once the bracket is good to this many bits more than a step loses.
const NEWTON_FROM: i64 = 64;

/// `Refinement` is a bracket, with what earlier rounds learnt about narrowing it.
#[derive(Clone, Debug)]
pub(super) struct Refinement {
    pub bracket: Bracket,
    hint: Option<Hint>,
    speed: i64,
    evaluator: Evaluator,
}

/// `Hint` is an unproved estimate of a root, thought to be good to well within 2^cell.
#[derive(Clone, Debug)]
pub struct Hint {
    pub root: Dyadic,
    pub cell: i64,
}

/// `EndValues` holds estimates of the polynomial at the two ends, where they have been made.
#[derive(Default)]
struct EndValues {
    lower: Option<Dyadic>,
    upper: Option<Dyadic>,
}

impl Refinement {
    pub fn new(bracket: Bracket, hint: Option<Hint>, evaluator: Evaluator) -> Self {
        Self {
            bracket,
            hint,
            speed: 2,
            evaluator,
        }
    }

    /// Narrows until the bracket's accuracy is at least `bits`.
    pub fn narrow(&mut self, p: &RealPoly, bits: i64) {
        let mut enough = NEWTON_FROM;
        while 2 * enough < bits && self.bracket.accuracy() < bits {
            self.by_secants(p, enough);
            if let Some(newton) = Newton::new(p, &self.bracket) {
                enough = enough.max(newton.loss + NEWTON_FROM);
                if self.bracket.accuracy() >= enough {
                    self.by_newton(&newton, bits);
                    break;
                }
            }
            enough += enough / 4;
        }
        self.by_secants(p, bits);
    }

    /// Takes steps until the accuracy is `bits`, or a step gains nothing.
    fn by_newton(&mut self, newton: &Newton, bits: i64) {
        while self.bracket.accuracy() < bits {
            let Some(narrower) = newton.step(&self.bracket, bits) else {
                return;
            };
            if narrower.accuracy() <= self.bracket.accuracy() {
                return;
            }
            self.bracket = narrower;
        }
    }

    fn by_secants(&mut self, p: &RealPoly, bits: i64) {
        let mut end_values = EndValues::default();
        while self.bracket.accuracy() < bits {
            let missing = bits - self.bracket.accuracy();
            let width = self.bracket.width().magnitude() - 1;
            let Bracket { lower, upper, .. } = &self.bracket;
            if let Some(hint) = self.hint.take() {
                let speed = (width - hint.cell).max(2);
                let hit = self.try_guess(p, &hint.root, speed, missing, &mut end_values);
                self.speed = if hit { speed } else { 2 };
            } else if (lower.magnitude() - upper.magnitude()).abs() > 3 {
                let middle = Dyadic::power_of_two((lower.magnitude() + upper.magnitude()) / 2);
                let middle = if lower.sign() == Sign::Negative {
                    -&middle
                } else {
                    middle
                };
                self.probe(p, middle, 2, &mut end_values);
            } else {
                let speed = self.speed.min(missing + 1).max(2);
                let guess = self.secant(p, speed, &mut end_values);
                let hit = self.try_guess(p, &guess, speed, missing, &mut end_values);
                if hit {
                    self.speed = self.speed.max(2 * speed - 1);
                } else {
                    self.speed = (speed / 2).max(2);
                    let middle = self.bracket.lower.midpoint(&self.bracket.upper);
                    self.probe(
                        p,
                        middle.floor_to(self.bracket.width().magnitude() - 4),
                        8,
                        &mut end_values,
                    );
                }
            }
        }
    }

    /// Probes the cell around `guess`, and the next one if need be. Returns whether either holds
    /// the root.
    fn try_guess(
        &mut self,
        p: &RealPoly,
        guess: &Dyadic,
        speed: i64,
        missing: i64,
        end_values: &mut EndValues,
    ) -> bool {
        // The next secant needs these values to twice this speed, unless this round is the last.
        let accuracy = (2 * speed).min(missing - speed).max(0) as u64 + 6;
        self.evaluator.expect_cancellation(speed as u64);
        let unit = self.bracket.width().magnitude() - 1 - speed;
        // The guess goes near the middle. A root that is all but a round number would make a probe
        // there very dear.
        let cell = Dyadic::power_of_two(unit);
        let below = (guess - &Dyadic::new(3.into(), unit - 3)).floor_to(unit - 2);
        self.probe(p, &below + &cell, accuracy, end_values);
        self.probe(p, below, accuracy, end_values);
        if self.bracket.width() > cell {
            let Bracket { lower, upper, .. } = &self.bracket;
            let beyond = if guess <= lower {
                lower + &cell
            } else {
                upper - &cell
            };
            self.probe(p, beyond, accuracy, end_values);
        }
        self.bracket.width() <= cell
    }

    /// Moves one end to `x`, if that is inside.
    fn probe(&mut self, p: &RealPoly, x: Dyadic, accuracy: u64, end_values: &mut EndValues) {
        if self.bracket.contains(&x) {
            let value = self.evaluator.value(p, &x, accuracy).centre;
            if value.is_zero() {
                let room = (&x - &self.bracket.lower).min(&self.bracket.upper - &x);
                let margin = Dyadic::power_of_two(room.magnitude() - 64);
                self.bracket.lower = &x - &margin;
                self.bracket.upper = &x + &margin;
                *end_values = EndValues::default();
            } else if value.sign() == self.bracket.lower_sign {
                self.bracket.lower = x;
                end_values.lower = Some(value);
            } else {
                self.bracket.upper = x;
                end_values.upper = Some(value);
            }
        }
    }

    fn secant(&mut self, p: &RealPoly, speed: i64, end_values: &mut EndValues) -> Dyadic {
        let bits = speed as u64 + 4;
        let Bracket { lower, upper, .. } = &self.bracket;
        let left = end_values
            .lower
            .get_or_insert_with(|| self.evaluator.value(p, lower, bits).centre);
        let right = end_values
            .upper
            .get_or_insert_with(|| self.evaluator.value(p, upper, bits).centre);
        // Values of very different sizes are cut to one unit, lest their difference be as long as
        // their ratio.
        let unit = left.magnitude().max(right.magnitude()) - bits as i64 - 2;
        let left = left.abs().in_units(unit);
        let right = right.abs().in_units(unit);
        let share = Dyadic::quotient(&left, &(&left + right), bits);
        lower + &(&share * &self.bracket.width())
    }
}
