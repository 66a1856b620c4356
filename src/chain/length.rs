//! Chains that are to be printed, and so are given up as soon as they are seen to be too long.

use super::build::Members;
use super::opening::Opening;
use super::{Chain, ChainTooLarge, Form};
use crate::polynomial::{Constant, Polynomial, Unreduced};

/// `Room` is how much of a chain can be printed.
#[derive(Clone, Copy)]
pub struct Room {
    pub form: Form,
    pub digits: u64,
}

#[derive(Debug)]
pub enum Overlong {
    Memory(ChainTooLarge),
    Digits,
}

/// Growth is trusted to go on only once a chain has this many digits.
const LEAST_FOR_FORECAST: u64 = 300_000;

/// A forecast counts only if it passes the room by this factor.
const FORECAST_MARGIN: f64 = 3.0;

/// In π and in digits each, exact members grow at most with the square of their place.
const STEEPEST_GROWTH: f64 = 4.0;

#[derive(Clone, Copy)]
struct Size {
    degree: usize,
    terms: usize,
    bits: u64,
}

/// `Gauge` measures the members of a chain as they come.
struct Gauge {
    room: Room,
    scales: [Constant; 2],
    sizes: Vec<Size>,
    has_constants: bool,
}

impl Gauge {
    fn new(room: Room) -> Self {
        Self {
            room,
            scales: [1.into(), 1.into()],
            sizes: Vec::new(),
            has_constants: false,
        }
    }

    /// Measures any new members, and returns whether there is still room.
    fn admits(&mut self, chain: &Chain) -> bool {
        for index in self.sizes.len()..chain.len() {
            let member = &chain.members[index];
            let scale = &mut self.scales[index % 2];
            if self.room.form == Form::Exact {
                *scale = member.exact_scale(&member.scale, scale);
            }
            let p = Polynomial {
                scale: scale.clone(),
                body: member.body.exactly().clone(),
                variable: chain.variable.clone(),
            };
            self.has_constants |= p.body.integers().is_none();
            self.sizes.push(Size {
                degree: p.degree(),
                terms: p.body.powers().len(),
                bits: p.total_bits(),
            });
        }
        let digits = self.sizes.iter().map(|size| size.bits).sum::<u64>() * 3 / 10;
        if digits > self.room.digits {
            return false;
        }
        // Integers reach any room within seconds, but with constants that can take days.
        let is_hopeless = self.has_constants
            && digits > LEAST_FOR_FORECAST
            && digits_to_come(&self.sizes) > FORECAST_MARGIN * self.room.digits as f64;
        !is_hopeless
    }
}

/// Fits a power of the fall in degree to the length of a coefficient, from the last member and the
/// one two before it. Returns 0 unless the degree falls evenly there.
fn digits_to_come(sizes: &[Size]) -> f64 {
    let [first, _, .., earlier, middle, last] = sizes else {
        return 0.0;
    };
    let step = middle.degree.saturating_sub(last.degree);
    if step == 0 || earlier.degree != middle.degree + step || earlier.degree >= first.degree {
        return 0.0;
    }
    let fall = |degree: usize| (first.degree - degree) as f64;
    let each = |size: &Size| size.bits as f64 / size.terms as f64;
    let exponent =
        (each(last) / each(earlier)).ln() / (fall(last.degree) / fall(earlier.degree)).ln();
    let mut bits = 0.0;
    for degree in (0..last.degree).rev().skip(step - 1).step_by(step) {
        let growth = (fall(degree) / fall(last.degree)).powf(exponent.min(STEEPEST_GROWTH));
        bits += last.bits as f64 * growth * (degree + 1) as f64 / (last.degree + 1) as f64;
    }
    bits * 0.3
}

impl Opening {
    fn completed_within(self, room: Room) -> Result<Chain, Overlong> {
        let mut gauge = Gauge::new(room);
        let chain = self.completed_while(Members::Exact, |chain| gauge.admits(chain));
        let chain = chain.map_err(Overlong::Memory)?;
        if gauge.admits(&chain) {
            Ok(chain)
        } else {
            Err(Overlong::Digits)
        }
    }
}

impl Chain {
    /// Does what [`of_pair`](Self::of_pair) does, if there is room.
    pub(crate) fn of_pair_within(p: Unreduced, q: Unreduced, room: Room) -> Result<Self, Overlong> {
        Opening::of_pair(p, q).completed_within(room)
    }
}

impl Polynomial {
    /// Returns the Sturm chain, if there is room for it.
    pub(crate) fn chain_within(&self, room: Room) -> Result<Chain, Overlong> {
        Opening::canonical(self).completed_within(room)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, from_integers, varied};

    #[test]
    fn a_chain_is_given_up_just_if_it_is_too_long() {
        for_seeds(100, |rng| {
            let p = from_integers(varied(rng, 10));
            let form = [Form::Exact, Form::Integer][rng.usize(..2)];
            let digits = 1 << rng.u32(3..14);
            let whole = p.sturm_chain().unwrap();
            match p.chain_within(Room { form, digits }) {
                Ok(chain) => assert!(chain.members(form).eq(whole.members(form))),
                Err(_) => assert!(whole.is_longer_than(form, digits)),
            }
        });
    }
}
