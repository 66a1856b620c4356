//! The roots of a polynomial whose coefficients are no integers, from those of two integer
//! polynomials around it.
//!
//! For x > 0, rounding every coefficient down gives a polynomial below p, and rounding up one
//! above. The roots of p lie where those two differ in sign, which is in short stretches between
//! their own roots. A stretch that p crosses, and on which p′ cannot be 0, holds one simple root.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::descartes::{self, Span};
use crate::evaluate::{Argument, Coefficients, Evaluator};
use crate::number::{Dyadic, Sign};
use crate::polynomial::IntPoly;
use crate::real::{Bracket, Real};

/// Returns the positive roots of the bound on one side, each with that side.
///
/// The bound is irreducible by Eisenstein's criterion at 2. So it has no repeated or rational root,
/// as the isolator needs. Of degree 1 it has one, which the isolator finds without a split.
fn crossings(p: &IntPoly, bits: u64, side: Sign) -> impl Iterator<Item = (Real, Sign)> + use<> {
    let moved = |(power, c): (usize, &BigInt)| {
        let outwards = if c.is_zero() {
            c.clone()
        } else {
            c + ((c.abs() >> (bits - 1)) + 1) * side as i8
        };
        outwards * 4 + side as i8 * (i8::from(power == p.degree()) + 2 * i8::from(power == 0))
    };
    let above_zero = Span {
        lower: Some(Dyadic::default()),
        upper: None,
    };
    let roots = descartes::isolate(
        p.coefficients().iter().enumerate().map(moved).collect(),
        &above_zero,
    );
    roots
        .into_iter()
        .map(Real::from)
        .filter(|x| x.sign() == Sign::Positive)
        .map(move |x| (x, side))
}

fn positive_brackets(rounded: &IntPoly, bits: u64) -> Option<Vec<Bracket>> {
    let mut ends: Vec<_> = [Sign::Negative, Sign::Positive]
        .into_iter()
        .flat_map(|side| crossings(rounded, bits, side))
        .collect();
    Real::refine_all(&ends.iter().map(|(x, _)| x).collect::<Vec<_>>(), bits + 20);
    ends.sort();
    // Up to b, |p″| is at most `curvature` at b, and rounding has moved p′ by under 2^−bits of
    // `steepest`.
    let slope = rounded.derivative();
    let steepest = rounded.map(Signed::abs).derivative();
    let curvature = steepest.derivative();
    let bracket = |[(from, first), (to, second)]: &[(Real, Sign); 2]| {
        let [from, to] = [from, to].map(|x| x.approximation(bits + 2));
        let margin = Dyadic::power_of_two(to.magnitude() - bits as i64);
        let lower = &from - &margin;
        let upper = &to + &margin;
        let [most, noise] =
            [&curvature, &steepest].map(|p| Evaluator::default().value(p, &upper, 4).centre);
        let least = Evaluator::default().value(&slope, &lower, 4).centre;
        let doubt = &(&most * &(&upper - &lower)) + &noise.shifted(-(bits as i64));
        let is_monotone = lower.sign() == Sign::Positive && least.abs() > doubt.shifted(2);
        (first != second && is_monotone).then(|| Bracket {
            lower,
            upper,
            lower_sign: -least.sign(),
        })
    };
    // The bounds agree in sign at 0 and at ∞, and each of their roots starts or ends a stretch.
    ends.as_chunks().0.iter().map(bracket).collect()
}

/// Returns a bracket for each real root but 0, in ascending order, if rounding to this many bits
/// shows that all are simple.
pub fn brackets(p: &impl Coefficients, bits: u64) -> Option<Vec<Bracket>> {
    let rounded = p.rounded(bits);
    let rest: IntPoly = rounded
        .coefficients()
        .iter()
        .skip_while(|c| c.is_zero())
        .cloned()
        .collect();
    if rest.degree() == 0 {
        return Some(Vec::new());
    }
    let parity = Sign::Negative.pow(rounded.degree() - rest.degree());
    let mirrored = |bracket: &Bracket| Bracket {
        lower_sign: -bracket.lower_sign * parity,
        ..bracket.mirrored()
    };
    let negative = positive_brackets(&rest.mirrored(), bits)?;
    let mut brackets: Vec<Bracket> = negative.iter().rev().map(mirrored).collect();
    brackets.extend(positive_brackets(&rest, bits)?);
    Some(brackets)
}
