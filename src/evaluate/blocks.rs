//! Evaluating at a long argument with about 2√n long products, by Paterson and Stockmeyer's
//! rectangular splitting.

use num_bigint::BigInt;
use num_integer::Integer;

use super::terms::rounded_power;
use crate::number::{Dyadic, integer};
use crate::polynomial::IntPoly;
use crate::task;

/// Returns p(x) for x ≠ 0 and a degree above 0, off by less than 2^−precision of its largest term.
///
/// With δ = 2^−bits, the power xⁱ gathers at most 4iδ from cutting x and the products, and δ more
/// from fixed point. Each of the at most n + 1 steps of Horner's rule cuts the sum by δ. So each of
/// n + 1 terms is within a relative 8(n + 1)δ, which the guard bits cover.
pub fn value(p: &IntPoly, x: &Dyadic, precision: u64) -> Dyadic {
    let bits = precision + 2 * integer::bit_length(p.degree()) + 3;
    let x = x.rounded(bits);
    let lowest = p.terms().next().map_or(0, |(power, _)| power);
    // An even or an odd polynomial is a short one in x².
    let stride = p
        .terms()
        .fold(0, |stride, (power, _)| stride.gcd(&(power - lowest)))
        .max(1);
    let coefficients: Vec<&BigInt> = p.coefficients()[lowest..].iter().step_by(stride).collect();
    let mut powers = vec![Dyadic::power_of_two(0), rounded_power(&x, stride, bits)];
    let length = coefficients.len().isqrt() + 1;
    for power in 2..=length {
        task::checkpoint();
        powers.push((&powers[power - 1] * &powers[1]).rounded(bits));
    }
    let unit = powers[length - 1].magnitude().min(1) - 1 - bits as i64;
    let fixed: Vec<BigInt> = powers[..length]
        .iter()
        .map(|power| power.in_units(unit))
        .collect();
    let mut sum = Dyadic::default();
    for block in coefficients.chunks(length).rev() {
        task::checkpoint();
        let products = block
            .iter()
            .zip(&fixed)
            .map(|(c, power)| integer::multiply(c, power));
        let block_sum = Dyadic::new(products.sum(), unit);
        sum = (&(&sum * &powers[length]) + &block_sum).rounded(bits);
    }
    if lowest == 0 {
        sum
    } else {
        (&sum * &rounded_power(&x, lowest, bits)).rounded(bits)
    }
}
