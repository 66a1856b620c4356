//! Recognising a root of a quadratic factor.
//!
//! A relation ax² + bx + c = 0 is guessed from the leading bits of x, as a short vector of a
//! lattice. Exact division and two signs then prove it.

use num_bigint::BigInt;
use num_traits::{ToPrimitive, Zero};

use super::Algebraic;
use crate::evaluate::{Argument, Evaluator};
use crate::number::{Dyadic, Ring};
use crate::polynomial::{IntPoly, RealPoly};

/// Returns the number of bits of x that are looked at. They show coefficients of up to about 3/10
/// as many bits. Beyond the degree of coursework, no more are asked for than a root is usually
/// printed with.
fn bits_for(degree: usize) -> u64 {
    if degree <= 24 { 118 } else { 60 }
}

/// A `Row` holds a, b, c, and ax² + bx + c in fixed point.
type Row = [i128; 4];

fn dot(a: &Row, b: &Row) -> f64 {
    // The processor converts 64 bits itself, and 128 only by a slow call.
    let float = |n: i128| match i64::try_from(n) {
        Ok(short) => short as f64,
        Err(_) => (n >> 64) as i64 as f64 * 2f64.powi(64) + n as u64 as f64,
    };
    a.iter().zip(b).map(|(&a, &b)| float(a) * float(b)).sum()
}

fn minus_multiple(a: &Row, multiple: f64, b: &Row) -> Row {
    std::array::from_fn(|i| a[i].wrapping_sub((multiple.round() as i128).wrapping_mul(b[i])))
}

/// Reduces the rows greedily: it makes the two shortest rows a reduced pair, then takes them off
/// the longest.
fn shortest(mut rows: [Row; 3]) -> Row {
    for _ in 0..400 {
        let mut sized = rows.map(|row| (dot(&row, &row), row));
        sized.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        rows = sized.map(|(_, row)| row);
        let [(uu, u), (vv, v), (ww, w)] = sized.each_ref().map(|(size, row)| (*size, row));
        let uv = dot(u, v);
        if uv.abs() > 0.51 * uu {
            rows[1] = minus_multiple(v, uv / uu, u);
            continue;
        }
        let partly = minus_multiple(
            w,
            (dot(w, v) * uu - dot(w, u) * uv) / (uu * vv - uv * uv),
            v,
        );
        let reduced = minus_multiple(&partly, dot(&partly, u) / uu, u);
        if dot(&reduced, &reduced) >= 0.99 * ww {
            break;
        }
        rows[2] = reduced;
    }
    rows[0]
}

fn guess(root: &Algebraic) -> Option<IntPoly> {
    let bits = bits_for(root.polynomial().degree());
    let x = root.approximation(bits);
    let unit = 2 * x.magnitude().max(0) - bits as i64;
    let [square, plain, one] =
        [&x * &x, x, Dyadic::power_of_two(0)].map(|power| power.in_units(unit).to_i128());
    let rows = [[1, 0, 0, square?], [0, 1, 0, plain?], [0, 0, 1, one?]];
    let [a, b, c, _] = shortest(rows);
    let divides = |factor: i128, n: &BigInt| factor != 0 && (n % factor).is_zero();
    let may_divide = root
        .polynomial()
        .integers()
        .is_none_or(|p| divides(a, p.leading()) && divides(c, &p.coefficients()[0]));
    (a != 0 && may_divide).then(|| [c, b, a].into_iter().map(BigInt::from).collect())
}

impl Algebraic {
    /// Returns a quadratic with short whole coefficients that has this root, if one is found.
    pub(super) fn quadratic_factor(&self) -> Option<RealPoly> {
        let quadratic = RealPoly::from(guess(self)?);
        let p = self.polynomial();
        if p.integers().is_some() && p.divided(&quadratic).is_none() {
            return None;
        }
        let sign = Evaluator::default().sign(&quadratic, self);
        sign.is_zero().then_some(quadratic)
    }
}
