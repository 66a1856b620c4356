//! The denominator of a transfer function in lowest terms, whose roots are its poles.

use super::expand::Value;
use super::quotient::{Arithmetic, Quotient};
use crate::notation;
use crate::number::{Ring, Sign};
use crate::parameters::common_factor;
use crate::polynomial::{Monomial, MultiPoly, Name, RealPoly};
use crate::syntax::Cause;
use crate::syntax::record::Choice;
use crate::task;

/// The word operations that finding the common factor may take: about a second.
const ALLOWANCE: u64 = 1_000_000_000;

/// A longer factor is abridged in the note.
const LONGEST_FACTOR: usize = 60;

/// `letters` are the parameters and then the variable.
pub fn denominator(
    Quotient { above, below }: Quotient,
    letters: &[Name],
    arithmetic: &mut Arithmetic,
    choices: &mut Vec<Choice>,
) -> Result<Value, Cause> {
    let variable = letters.len() - 1;
    let Some(below) =
        below.filter(|below| below.is_stand_in() || below.numerator.degree_in(variable) > 0)
    else {
        return Err(Cause::Arguments(
            "poles takes a quotient with the variable under the line, such as 1/(s + 1)",
        ));
    };
    // The second walk will know.
    if above.is_stand_in() || below.is_stand_in() {
        return Ok(below);
    }
    let above = above.numerator;
    let below = below.numerator;
    if above.vanishes() {
        return Err(Cause::Arguments("this quotient is 0, so it has no poles"));
    }
    if above.degree_in(variable) > below.degree_in(variable) {
        choices.push(Choice::ImproperQuotient);
    }
    let has_parameters = above
        .letters()
        .chain(below.letters())
        .any(|letter| letter < variable);
    if has_parameters && above.degree_in(variable) > 0 {
        choices.push(Choice::MayCancel);
    }
    let constants = arithmetic.numbers.constants.clone();
    let mut allowance = ALLOWANCE;
    let mut note_cancelled = |factor: String| {
        let factor = notation::abridged(&factor, LONGEST_FACTOR);
        choices.push(Choice::Cancelled(factor));
    };
    if has_parameters || constants.0.is_empty() {
        let common = task::rationed(&mut allowance, || common_factor(&above, &below))
            .ok_or(Cause::TooMuchWork)?;
        let common = if common.leading_sign() == Sign::Negative {
            common.negated()
        } else {
            common
        };
        if common.degree_in(variable) > 0 {
            note_cancelled(notation::expression(&common, letters, &constants));
        }
        return Ok(below.over(&common).into());
    }
    // As letters, constants would hide that x − √2 divides x² − 2.
    if above
        .letters()
        .chain(below.letters())
        .any(|letter| letter > variable && !constants.0.contains_key(&letter))
    {
        return Err(Cause::Absolute);
    }
    let split = || {
        let [above, below] = [&above, &below].map(|p| constants.dense(p, variable));
        Ok(above.gcd(&below))
    };
    let split = task::rationed(&mut allowance, split).ok_or(Cause::TooMuchWork)?;
    if split.divisor.degree() == 0 {
        return Ok(below.into());
    }
    note_cancelled(notation::in_letter(
        &letters[variable],
        &split.divisor.with_positive_lead(),
    ));
    written(&split.right.with_positive_lead(), variable, arithmetic)
}

fn written(p: &RealPoly, variable: usize, arithmetic: &mut Arithmetic) -> Result<Value, Cause> {
    let mut terms = Vec::new();
    for power in p.powers() {
        let coefficient = arithmetic
            .numbers
            .write(&mut arithmetic.expander, || p.coefficient(power))?;
        let monomial = MultiPoly::from_iter([(Monomial::power(variable, power), 1.into())]);
        terms.push(
            arithmetic
                .expander
                .product(vec![coefficient, monomial.into()])?,
        );
    }
    arithmetic.expander.sum(terms)
}
