//! The Taylor shift p(x) → p(x + 1), with vectorised additions.
//!
//! Each coefficient is a row of 32-bit digits held in 64-bit lanes. A step of Horner's rule adds every row to
//! the next, which is one flat addition of two arrays. That at most doubles a lane, so carries can wait.

use num_bigint::{BigInt, Sign};

use super::IntPoly;
use crate::number::integer;
use crate::number::vector::vectorised;
use crate::task;

/// Lanes start below 2³² and a step takes m to at most 2m + 2³², so they stay below 2⁶² this long.
const STEPS_BETWEEN_CARRIES: usize = 29;

/// The lowest `wanted` coefficients of p(x + 1), exactly.
pub fn shift_by_one(p: &IntPoly, wanted: usize) -> IntPoly {
    let length = p.coefficients().len();
    let rows = wanted.min(length);
    // Coefficient k is at most height · Σᵢ C(i, k) = height · C(n + 1, k + 1).
    let growth = (length as u64).min(rows as u64 * integer::bit_length(length));
    let width = (p.height() + growth) as usize / 32 + 2;
    let (mut current, mut next) = (vec![0i64; rows * width], vec![0i64; rows * width]);
    vectorised(
        #[inline(always)]
        || {
            for (c, step) in p.coefficients().iter().rev().zip(1..) {
                let used = rows.min(step) * width;
                for ((sum, own), below) in next[width..used].iter_mut().zip(&current[width..]).zip(&current) {
                    *sum = own + below;
                }
                next[..width].copy_from_slice(&current[..width]);
                let sign = if c.sign() == Sign::Minus { -1 } else { 1 };
                next.iter_mut().zip(c.iter_u32_digits()).for_each(|(lane, digit)| *lane += sign * i64::from(digit));
                std::mem::swap(&mut current, &mut next);
                if step % STEPS_BETWEEN_CARRIES == 0 {
                    task::checkpoint();
                    current[..used].chunks_mut(width).for_each(carry);
                }
            }
        },
    );
    current.chunks_mut(width).map(to_integer).collect()
}

/// Brings each lane into 0..2³², but for the top one, which keeps the sign.
#[inline(always)]
fn carry(row: &mut [i64]) {
    let mut carried = 0;
    for lane in row.iter_mut() {
        let sum = *lane + carried;
        (*lane, carried) = (sum & 0xffff_ffff, sum >> 32);
    }
    row[row.len() - 1] += carried << 32;
}

fn to_integer(row: &mut [i64]) -> BigInt {
    carry(row);
    let sign = if row[row.len() - 1] < 0 { Sign::Minus } else { Sign::Plus };
    if sign == Sign::Minus {
        row.iter_mut().for_each(|lane| *lane = -*lane);
        carry(row);
    }
    BigInt::new(sign, row.iter().map(|&lane| lane as u32).collect())
}
