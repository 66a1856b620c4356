//! Recognising a root of a quadratic factor.
//!
//! A relation ax² + bx + c = 0 is guessed from the leading bits of x, as a short vector of a lattice. Exact division
//! and two signs then prove it.

use num_bigint::BigInt;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::{Algebraic, Real};
use crate::evaluate::Argument;
use crate::number::{Dyadic, Rational, Ring, Sign};
use crate::polynomial::IntPoly;

/// rational + coefficient · √radicand.
#[derive(Clone, Debug, PartialEq)]
pub struct Surd {
    pub rational: Rational,
    pub coefficient: Rational,
    pub radicand: BigInt,
}

/// The bits of x that are looked at. They show coefficients of up to about 3/10 as many bits. Beyond the degree of
/// coursework, no more are asked for than a root is usually printed with.
fn bits_for(degree: usize) -> u64 {
    if degree <= 24 { 118 } else { 60 }
}

/// a, b, c, and ax² + bx + c in fixed point.
type Row = [i128; 4];

fn dot(a: &Row, b: &Row) -> f64 {
    a.iter().zip(b).map(|(&a, &b)| a as f64 * b as f64).sum()
}

fn less(a: &Row, multiple: f64, b: &Row) -> Row {
    std::array::from_fn(|i| a[i].wrapping_sub((multiple.round() as i128).wrapping_mul(b[i])))
}

/// The greedy reduction: make the two shortest rows a reduced pair, then take them off the longest.
fn shortest(mut rows: [Row; 3]) -> Row {
    for _ in 0..400 {
        rows.sort_by(|a, b| dot(a, a).total_cmp(&dot(b, b)));
        let [u, v, w] = &rows;
        let (uu, uv, vv) = (dot(u, u), dot(u, v), dot(v, v));
        if uv.abs() > 0.51 * uu {
            rows[1] = less(v, uv / uu, u);
            continue;
        }
        let partly = less(w, (dot(w, v) * uu - dot(w, u) * uv) / (uu * vv - uv * uv), v);
        let reduced = less(&partly, dot(&partly, u) / uu, u);
        if dot(&reduced, &reduced) >= 0.99 * dot(w, w) {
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
    let [square, plain, one] = [&x * &x, x, Dyadic::power_of_two(0)].map(|power| power.in_units(unit).to_i128());
    let [a, b, c, _] = shortest([[1, 0, 0, square?], [0, 1, 0, plain?], [0, 0, 1, one?]]);
    let p = root.polynomial();
    let divides = |factor: i128, n: &BigInt| factor != 0 && (n % factor).is_zero();
    (divides(a, p.leading()) && divides(c, &p.coefficients()[0]))
        .then(|| [c, b, a].into_iter().map(BigInt::from).collect())
}

/// n as square² · rest, as far as small factors and one square root show.
fn without_squares(mut n: BigInt) -> [BigInt; 2] {
    let (mut outside, mut inside) = (BigInt::one(), BigInt::one());
    for factor in 2..1000u32 {
        while (&n % (factor * factor)).is_zero() {
            (n, outside) = (n / (factor * factor), outside * factor);
        }
        if (&n % factor).is_zero() {
            (n, inside) = (n / factor, inside * factor);
        }
        if n.is_one() {
            break;
        }
    }
    let root = n.sqrt();
    if root.times(&root) == n { [outside * root, inside] } else { [outside, inside * n] }
}

impl Real {
    /// This irrational number as a surd, if it is a root of a quadratic with short coefficients, or of no more than
    /// a quadratic.
    pub(crate) fn surd(&self) -> Option<Surd> {
        const LONGEST: u64 = 200;
        let root = self.exact().err()?;
        let quadratic = match root.polynomial() {
            p if p.degree() == 2 => Some(p.clone()).filter(|p| p.height() < LONGEST),
            p => guess(root).filter(|quadratic| p.divided(quadratic).is_some() && root.is_root_of(quadratic)),
        }?;
        let [c, b, a] = quadratic.coefficients() else { return None };
        let [outside, radicand] = without_squares(b * b - a * c * 4);
        let rational = Rational::new(-b, a * 2);
        let side = Sign::from(root.compare_rational(&rational));
        Some(Surd { coefficient: Rational::new(outside * side as i8, a.abs() * 2), rational, radicand })
    }
}
