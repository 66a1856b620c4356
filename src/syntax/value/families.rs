//! Named polynomials.

use num_bigint::BigInt;
use num_traits::{One, ToPrimitive, Zero};

use super::expand::{Expander, Value};
use super::size::Size;
use crate::notation::vocabulary::Named;
use crate::number::{Rational, Ring};
use crate::polynomial::{IntPoly, MultiPoly};
use crate::syntax::{Cause, limits};

/// `variable` is the index of the letter to write it in. A last argument may repeat that letter.
pub fn expand(
    named: Named,
    mut arguments: Vec<Value>,
    variable: usize,
    expander: &mut Expander,
) -> Result<Value, Cause> {
    let x = Value::from(MultiPoly::letter(variable));
    let wanted = if named == Named::Mignotte { 2 } else { 1 };
    if arguments.len() > wanted {
        arguments.pop_if(|last| last.numerator == x.numerator && last.denominator.is_one());
    }
    let usage = Cause::Arguments(match named {
        Named::Mignotte => "mignotte(n, a) takes a whole number n, the degree, and a number a",
        _ => "this family takes one whole number, the degree",
    });
    if arguments.len() != wanted {
        return Err(usage);
    }
    let degree = arguments[0]
        .constant()
        .filter(|n| n.is_integer() && *n == n.abs())
        .ok_or(Cause::FamilyDegree)?;
    let n = degree
        .numerator()
        .to_i64()
        .filter(|&n| n <= limits::DEGREE as i64)
        .ok_or(Cause::DegreeTooHigh)?;

    let log_factorial: f64 = (1..=n).map(|k| (k as f64).log2()).sum();
    let bits = match named {
        Named::Mignotte => return mignotte(x, n, arguments.remove(1), expander),
        Named::Wilkinson | Named::Laguerre => log_factorial + n as f64 / 8.0,
        Named::Hermite => log_factorial / 4.0 + n as f64,
        Named::Chebyshev | Named::Legendre => 1.2 * n as f64,
    };
    expander.produce(Size::dense(variable, n as f64, bits), &[], || {
        classical(named, n, variable)
    })
}

fn classical(named: Named, n: i64, variable: usize) -> Value {
    let mut denominator = BigInt::one();
    let numerator = match named {
        Named::Chebyshev => {
            let leading = BigInt::one() << (n - 1).max(0);
            from_leading(n, 2, leading, |j| Step {
                multiplier: -j * (j - 1),
                divisor: (n - j + 2) * (n + j - 2),
            })
        }
        Named::Legendre => {
            denominator <<= n;
            let central = (1..=n).fold(BigInt::one(), |c, k| c * (n + k) / k);
            from_leading(n, 2, central, |j| Step {
                multiplier: -j * (j - 1),
                divisor: (n - j + 2) * (n + j - 1),
            })
        }
        Named::Hermite => from_leading(n, 2, BigInt::one() << n, |j| Step {
            multiplier: -j * (j - 1),
            divisor: 2 * (n - j + 2),
        }),
        Named::Laguerre => {
            denominator = (1..=n).map(BigInt::from).product();
            let leading = BigInt::from(-1).power(n as usize);
            from_leading(n, 1, leading, |j| Step {
                multiplier: -j * j,
                divisor: n - j + 1,
            })
        }
        _ => IntPoly::with_roots(&(1..=n).map(Rational::from).collect::<Vec<_>>()),
    };
    Value::new(MultiPoly::from_dense(numerator, variable), denominator)
}

fn mignotte(x: Value, n: i64, a: Value, expander: &mut Expander) -> Result<Value, Cause> {
    let number = |n: i64| Value::from(Rational::from(n));
    let leading = expander.power(x.clone(), &n.into())?;
    let scaled = expander.product(vec![a, x])?;
    let line = expander.sum(vec![scaled, number(-1)])?;
    let square = expander.product(vec![number(-2), line.clone(), line])?;
    expander.sum(vec![leading, square])
}

/// The ratio of one coefficient to the one above it.
struct Step {
    multiplier: i64,
    divisor: i64,
}

/// A polynomial of degree n from its leading coefficient: `step(j)` takes coefficient j to
/// coefficient j − stride.
fn from_leading(n: i64, stride: usize, leading: BigInt, step: impl Fn(i64) -> Step) -> IntPoly {
    let mut coefficients = vec![BigInt::zero(); n as usize];
    coefficients.push(leading);
    for j in (stride..=n as usize).rev().step_by(stride) {
        let Step {
            multiplier,
            divisor,
        } = step(j as i64);
        coefficients[j - stride] = &coefficients[j] * multiplier / divisor;
    }
    IntPoly::new(coefficients)
}
