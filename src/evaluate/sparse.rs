//! Values of a polynomial with few terms at a point off the real axis. Gaps are crossed by
//! squaring.

use num_bigint::BigInt;

use super::{Disc, terms};
use crate::number::{Complex, Dyadic, Wide, integer};
use crate::polynomial::IntPoly;
use crate::task;

/// One complex product costs about this many steps of the rule that visits every power.
const STEPS_PER_PRODUCT: u64 = 3;

/// Returns whether [`value`] is likely to be quicker than visiting every power.
pub fn pays(p: &IntPoly) -> bool {
    let mut products = 0;
    let mut reached = 0;
    let mut last_gap = 0;
    for (power, _) in p.terms() {
        let gap = power - reached;
        if gap != last_gap {
            products += 3 * integer::bit_length(gap) / 2;
        }
        products += 2;
        if products * STEPS_PER_PRODUCT > p.degree() as u64 {
            return false;
        }
        reached = power;
        last_gap = gap;
    }
    true
}

/// Returns p(z) for z ≠ 0, with a radius of a few times 2^−precision of the largest term.
///
/// Let 2^top be above every term, 2^g > n, and δ = 2^−(precision + 2g + 4). A term gathers iδ from
/// cutting z, at most iδ from cutting products, and δ from its coefficient. That is under
/// 2^(g + 1) δ to first order, so all terms together are off by under 1/7 of 2^(top − precision).
/// Cutting both parts of each to the unit adds under √2 / 4 of that.
pub fn value(p: &IntPoly, z: &Complex<Dyadic>, precision: u64) -> Disc {
    let guard = integer::bit_length(p.degree());
    let bits = precision + 2 * guard + 4;
    let top = terms::top(p, &z.to_wide().squared_modulus().sqrt().into()) + 1;
    let unit = top - (precision + guard + 2) as i64;

    let mut sum = Complex::<BigInt>::default();
    let mut power = Complex::on_axis(Dyadic::power_of_two(0));
    let mut reached = 0;
    // The gaps of a polynomial in xᵏ are mostly equal, so the last leap is kept.
    let mut leap = power.clone();
    let mut last_gap = 0;
    for (i, c) in p.terms() {
        task::checkpoint();
        let gap = i - reached;
        if gap != last_gap {
            leap = z.rounded_power(gap, bits);
            last_gap = gap;
        }
        power = power.times(&leap).rounded(bits);
        reached = i;
        let cut = c.bits().saturating_sub(bits + 1) as i64;
        let coefficient = Dyadic::new(c >> cut, cut);
        sum.re += (&coefficient * &power.re).in_units(unit);
        sum.im += (&coefficient * &power.im).in_units(unit);
    }
    Disc {
        centre: sum.map(|part| Dyadic::new(part.clone(), unit)),
        radius: Wide::power_of_two(top - precision as i64),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{for_seeds, integer};

    #[test]
    fn the_exact_value_is_in_the_disc() {
        for_seeds(150, |rng| {
            let mut coefficients = vec![BigInt::ZERO; 60];
            for _ in 0..rng.usize(1..6) {
                let bits = rng.u64(1..300);
                coefficients[rng.usize(..60)] = integer(rng, bits);
            }
            let p = IntPoly::new(coefficients).inflated(rng.usize(1..4));
            let z = Complex {
                re: Dyadic::new(integer(rng, 40), -rng.i64(36..60)),
                im: Dyadic::new(integer(rng, 40), -rng.i64(36..44)),
            };
            let mut exact = Complex::<Dyadic>::default();
            for c in p.coefficients().iter().rev() {
                let term = Complex::on_axis(Dyadic::new(c.clone(), 0));
                exact = exact.times(&z).plus(&term);
            }
            let disc = value(&p, &z, rng.u64(1..200));
            assert!(disc.centre.minus(&exact).to_wide().upper_size() <= disc.radius);
        });
    }
}
