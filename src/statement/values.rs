//! A statement with values in place of its parameters.

use super::form::{Ratio, Statement};
use crate::number::{Rational, Ring, Sign};
use crate::polynomial::{MultiPoly, Values};

/// Puts a value for a letter. A quotient that would divide by 0 keeps the letter, as it has no
/// simpler form.
fn put(ratio: &mut Ratio<MultiPoly>, letter: usize, value: &Rational) {
    let degree = ratio
        .above
        .degree_in(letter)
        .max(ratio.below.degree_in(letter));
    if degree == 0 {
        return;
    }
    let above = ratio.above.substitute(letter, value, degree);
    let below = ratio.below.substitute(letter, value, degree);
    match below.leading_sign() {
        Sign::Positive => *ratio = Ratio { above, below },
        Sign::Negative => {
            *ratio = Ratio {
                above: above.negated(),
                below: below.negated(),
            }
        }
        Sign::Zero => {}
    }
}

impl Statement {
    /// Puts in the values. Each letter that has a value becomes a constant. Fractions are also
    /// multiplied into the parts that are printed, which then read as if the numbers had been
    /// typed.
    pub(super) fn with_values(&self, values: &Values) -> Self {
        let mut statement = self.clone();
        for (letter, name) in self.parameters.iter().enumerate() {
            let Some(value) = values.get(name) else {
                continue;
            };
            statement.constants.0.insert(letter, value.clone());
            let Some(fraction) = value.rational() else {
                continue;
            };
            let sides = statement
                .comparisons
                .iter_mut()
                .flat_map(|comparison| &mut comparison.sides);
            for ratio in sides.chain(&mut statement.absolutes) {
                put(ratio, letter, fraction);
            }
            statement.hidden = statement
                .hidden
                .map(|divisor| divisor.substitute(letter, fraction, divisor.degree_in(letter)));
        }
        statement
    }
}
