//! The Taylor shift p(x) → p(x + 1), with vectorised additions.
//!
//! Each coefficient is a row of 32-bit digits held in 64-bit lanes. A step of Horner's rule adds
//! every row to the next. That at most doubles a lane, so carries can wait, and until then each
//! column of lanes is on its own. A column is taken through many steps in one pass, with the row
//! before at each step held in registers.

use num_bigint::{BigInt, Sign};

use super::IntPoly;
use crate::number::integer;
use crate::number::vector::vectorised;
use crate::task;

/// Lanes start below 2³² and a step takes m to at most 2m + 2³², so they stay below 2⁶² for two
/// passes of this many.
const STEPS: usize = 14;

const LANES: usize = 4;

/// Returns the lowest `wanted` coefficients of p(x + 1), exactly.
pub fn shift_by_one(p: &IntPoly, wanted: usize) -> IntPoly {
    let length = p.coefficients().len();
    let rows = wanted.min(length);
    // Coefficient k is at most height · Σᵢ C(i, k) = height · C(n + 1, k + 1).
    let growth = (length as u64).min(rows as u64 * integer::bit_length(length));
    let blocks = ((p.height() + growth) as usize / 32 + 2).div_ceil(LANES);
    let mut table = vec![[0i64; LANES]; rows * blocks];
    let mut incoming = vec![[0i64; LANES]; STEPS * blocks];
    // The highest batch is the short one, and zeros before its first coefficient change nothing.
    for (pass, batch) in p.coefficients().chunks(STEPS).rev().enumerate() {
        incoming.fill([0; LANES]);
        for (row, c) in incoming.chunks_mut(blocks).rev().zip(batch) {
            let sign = if c.sign() == Sign::Minus { -1 } else { 1 };
            for (lane, digit) in row.as_flattened_mut().iter_mut().zip(c.iter_u32_digits()) {
                *lane = sign * i64::from(digit);
            }
        }
        let used = &mut table[..rows.min((pass + 1) * STEPS) * blocks];
        vectorised(
            #[inline(always)]
            || {
                for block in 0..blocks {
                    let mut before: [[i64; LANES]; STEPS] =
                        std::array::from_fn(|step| incoming[step * blocks + block]);
                    for row in used.chunks_exact_mut(blocks) {
                        let mut sum = row[block];
                        for earlier in &mut before {
                            let own = sum;
                            sum = std::array::from_fn(|lane| own[lane].wrapping_add(earlier[lane]));
                            *earlier = own;
                        }
                        row[block] = sum;
                    }
                }
            },
        );
        if pass % 2 == 1 {
            task::checkpoint();
            for row in used.chunks_mut(blocks) {
                carry(row.as_flattened_mut());
            }
        }
    }
    table
        .chunks_mut(blocks)
        .map(|row| to_integer(row.as_flattened_mut()))
        .collect()
}

/// Brings each lane into 0..2³², but for the top one, which keeps the sign.
#[inline(always)]
fn carry(row: &mut [i64]) {
    let mut carried = 0;
    for lane in row.iter_mut() {
        let sum = *lane + carried;
        *lane = sum & 0xffff_ffff;
        carried = sum >> 32;
    }
    row[row.len() - 1] += carried << 32;
}

fn to_integer(row: &mut [i64]) -> BigInt {
    carry(row);
    let sign = if row[row.len() - 1] < 0 {
        Sign::Minus
    } else {
        Sign::Plus
    };
    if sign == Sign::Minus {
        for lane in row.iter_mut() {
            *lane = -*lane;
        }
        carry(row);
    }
    BigInt::new(sign, row.iter().map(|&lane| lane as u32).collect())
}
