//! The roots of a polynomial whose coefficients are no integers, from those of two integer polynomials around it.
//!
//! For x > 0, rounding every coefficient down gives a polynomial below p, and rounding up one above. The roots of p lie
//! where those two differ in sign, which is in short stretches between their own roots. A stretch that p crosses, and
//! on which p′ cannot be 0, holds one simple root.

use num_bigint::BigInt;
use num_traits::{Signed, Zero};

use super::descartes;
use crate::evaluate::{Argument, Coefficients, Evaluator};
use crate::number::{Dyadic, Sign};
use crate::polynomial::{IntPoly, RealPoly};
use crate::real::{Bracket, Real};

/// The positive roots of the bound on one side, each with that side.
///
/// The bound is irreducible by Eisenstein's criterion at 2. So it has no repeated or rational root, as the isolator needs.
fn crossings(p: &IntPoly, bits: u64, side: Sign) -> impl Iterator<Item = (Real, Sign)> + use<> {
    let moved = |(power, c): (usize, &BigInt)| {
        let outwards = if c.is_zero() { c.clone() } else { c + ((c.abs() >> (bits - 1)) + 1) * side as i8 };
        outwards * 4 + side as i8 * (i8::from(power == p.degree()) + 2 * i8::from(power == 0))
    };
    let roots = descartes::isolate_positive(p.coefficients().iter().enumerate().map(moved).collect());
    roots.map(move |root| (root.into(), side))
}

fn positive(p: &RealPoly, bits: u64) -> Option<Vec<Bracket>> {
    let rounded = p.rounded(bits);
    let mut ends: Vec<_> =
        [Sign::Negative, Sign::Positive].into_iter().flat_map(|side| crossings(&rounded, bits, side)).collect();
    Real::refine_all(&ends.iter().map(|(x, _)| x).collect::<Vec<_>>(), bits + 20);
    ends.sort();
    // Up to b, |p″| is at most this at b, but for the rounding, which the factor 4 below covers.
    let (slope, bend) = (p.derivative(), rounded.map(Signed::abs).derivative().derivative());
    let bracket = |[(from, first), (to, second)]: &[(Real, Sign); 2]| {
        let [from, to] = [from, to].map(|x| x.approximation(bits + 2));
        let margin = Dyadic::power_of_two(to.magnitude() - bits as i64);
        let (lower, upper) = (&from - &margin, &to + &margin);
        let most = Evaluator::default().value(&bend, &upper, 4).centre.shifted(rounded.unit() + 2);
        let least = Evaluator::default().value(&slope, &lower, 4).centre;
        let is_monotone = lower.sign() == Sign::Positive && least.abs() > &most * &(&upper - &lower);
        (first != second && is_monotone).then(|| Bracket { lower, upper, lower_sign: -least.sign() })
    };
    // The bounds agree in sign at 0 and at ∞, and each of their roots starts or ends a stretch.
    ends.as_chunks().0.iter().map(bracket).collect()
}

/// A bracket for each real root, if rounding to this many bits shows that all are simple. p(0) must not be 0, and the degree must be 2 or more.
pub fn brackets(p: &RealPoly, bits: u64) -> Option<Vec<Bracket>> {
    let negative = positive(&p.mirrored(), bits)?;
    Some(negative.iter().map(Bracket::mirrored).chain(positive(p, bits)?).collect())
}
