//! Real coefficients rounded to integers with one common unit.

use super::IntPoly;
use crate::number::Dyadic;

/// Each of the integers, times 2^unit, is within a relative 2^−bits of its coefficient, and has at
/// least that many bits.
#[derive(Debug)]
pub struct Rounded {
    pub integers: IntPoly,
    pub unit: i64,
    pub bits: u64,
}

impl Rounded {
    /// Makes the integers from values that are each within a relative 2^−bits.
    pub fn new(values: &[Dyadic], bits: u64) -> Self {
        let lowest = |x: &Dyadic| x.exponent().min(x.magnitude() - bits as i64);
        let unit = values
            .iter()
            .filter(|x| !x.is_zero())
            .map(lowest)
            .min()
            .unwrap_or(0);
        Self {
            integers: values.iter().map(|x| x.in_units(unit)).collect(),
            unit,
            bits,
        }
    }
}
