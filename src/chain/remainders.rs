//! The exact members of a chain, one after another, from the subresultant sequence.

use num_bigint::BigInt;

use super::exact_remainder::exact_remainder;
use crate::number::{Ring, Sign};
use crate::polynomial::{Constant, Division, Normalised, Poly, RealPoly, Subresultants};

/// `Step` is the ratio of a member's scale to that of the member two places before.
#[derive(Clone, Debug)]
pub struct Step {
    pub numerator: Constant,
    pub denominator: Constant,
}

enum Sequence {
    Integer(Subresultants<BigInt>),
    General(Subresultants<Constant>),
}

impl Sequence {
    fn of(pair: &[RealPoly; 2]) -> Self {
        if let [Some(a), Some(b)] = pair.each_ref().map(RealPoly::integers) {
            return Self::Integer(Subresultants::new(a.clone(), b.clone()));
        }
        let [a, b] = pair.each_ref().map(|p| p.constants().into_owned());
        Self::General(Subresultants::new(a, b))
    }
}

/// `Remainders` gives each further member as its body and its step.
pub struct Remainders {
    /// The last two members of the sequence are the last two `bodies`, times `multiples`.
    sequence: Sequence,
    pub bodies: [RealPoly; 2],
    multiples: [Constant; 2],
    /// This many members have come since the sequence last started again.
    pub run: usize,
}

fn advance<R: Ring + Into<Constant>>(
    sequence: &mut Subresultants<R>,
    remainder: impl Fn(&Poly<R>, &Poly<R>, &R) -> Poly<R>,
) -> Option<(Division<Constant>, RealPoly)>
where
    RealPoly: From<Poly<R>>,
{
    let Division {
        multiplier,
        divisor,
    } = sequence.advance(remainder)?;
    Some((
        Division {
            multiplier: multiplier.into(),
            divisor: divisor.into(),
        },
        sequence.current.clone().into(),
    ))
}

impl Remainders {
    /// Starts after two bodies of falling degree.
    pub fn after(bodies: [RealPoly; 2]) -> Self {
        Self {
            sequence: Sequence::of(&bodies),
            bodies,
            multiples: [1.into(), 1.into()],
            run: 0,
        }
    }

    /// Gives the same members as [`after`](Self::after), from any multiples of the two bodies.
    pub fn from_multiples(bodies: [RealPoly; 2], start: &[RealPoly; 2]) -> Self {
        Self {
            sequence: Sequence::of(start),
            multiples: [0, 1].map(|index| &start[index].leading() / &bodies[index].leading()),
            bodies,
            run: 0,
        }
    }

    /// Returns the heights of the last two subresultants.
    pub fn heights(&self) -> [u64; 2] {
        [0, 1].map(|index| self.bodies[index].height() + self.multiples[index].bits())
    }
}

impl Iterator for Remainders {
    type Item = (RealPoly, Step);

    fn next(&mut self) -> Option<Self::Item> {
        let (division, subresultant) = match &mut self.sequence {
            Sequence::Integer(sequence) => advance(sequence, exact_remainder)?,
            Sequence::General(sequence) => advance(sequence, Subresultants::plain_remainder)?,
        };
        let Division {
            multiplier,
            divisor,
        } = division;
        // −rem of the last two bodies is divisor / (multiplier · multiples[0]) times the
        // subresultant.
        let denominator = multiplier.times(&self.multiples[0]);
        let full_height = subresultant.height();
        let Normalised { content, part } = subresultant.normalised();
        let (body, multiple) = match divisor.sign() * denominator.sign() {
            Sign::Negative => (part.negated(), -&content),
            _ => (part, content),
        };
        let step = Step {
            numerator: divisor.times(&multiple).abs(),
            denominator: denominator.abs(),
        };
        self.bodies = [self.bodies[1].clone(), body.clone()];
        // Subresultants of the classical families are nearly all content. Starting again sheds it.
        // But a body that was rid of radicals in its lead is longer than its subresultant.
        if multiple.bits() > 32 + body.height() / 2 && body.height() < full_height {
            *self = Self::after(self.bodies.clone());
        } else {
            self.multiples = [self.multiples[1].clone(), multiple];
            self.run += 1;
        }
        Some((body, step))
    }
}
