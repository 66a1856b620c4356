//! Polynomials that are made from lists: of coefficients, of cash flows, and of the rows of a
//! matrix.

use num_bigint::BigInt;
use num_traits::One;

use super::expand::{Expander, Value};
use super::quotient::{Arithmetic, Quotient};
use super::size::Size;
use crate::number::{Ring, integer};
use crate::polynomial::{Metered, Monomial, MultiPoly, Poly, characteristic};
use crate::syntax::{Cause, limits};
use crate::task;

/// The word operations that a determinant may take: under two seconds.
const ALLOWANCE: u64 = 2_500_000_000;

/// What one product of integers costs besides its digits.
const PRODUCT_COST: f64 = 40.0;

fn refuse_variable<'a>(
    items: impl IntoIterator<Item = &'a Value>,
    variable: usize,
) -> Result<(), Cause> {
    let holds_it = |item: &Value| !item.is_stand_in() && item.numerator.degree_in(variable) > 0;
    if items.into_iter().any(holds_it) {
        Err(Cause::VariableInList)
    } else {
        Ok(())
    }
}

/// `power` is given the index of an item.
pub fn from_coefficients(
    mut items: Vec<Value>,
    power: impl Fn(usize) -> usize,
    variable: usize,
    expander: &mut Expander,
) -> Result<Value, Cause> {
    refuse_variable(&items, variable)?;
    if items.iter().map(Value::weight).sum::<f64>() > limits::TOTAL_BITS as f64 {
        return Err(Cause::TooLarge);
    }
    for (index, item) in items.iter_mut().enumerate() {
        let monomial = Monomial::power(variable, power(index));
        let factor = MultiPoly::from_iter([(monomial, 1.into())]);
        item.numerator = item.numerator.times(&factor);
    }
    expander.sum(items)
}

/// The present value is Σ cₖ / (1 + r)ᵏ.
pub fn present_value(
    flows: Vec<Value>,
    variable: usize,
    arithmetic: &mut Arithmetic,
) -> Result<Quotient, Cause> {
    let periods = flows.len().checked_sub(1).ok_or(Cause::ArgumentCount)?;
    let expander = &mut arithmetic.expander;
    let plain = from_coefficients(flows, |index| periods - index, variable, expander)?;
    let mut size = plain.size();
    size.numerator += periods as f64;
    size.log_terms += ((periods + 1) as f64).log2().min(1.0);
    let shifted = || Value::reduced(plain.numerator.shifted(variable), plain.denominator.clone());
    let above = expander.produce(size, std::slice::from_ref(&plain), shifted)?;
    let growth = Value::from(MultiPoly::letter(variable).plus(&MultiPoly::integer(1)));
    let discount = arithmetic.power(
        growth.into(),
        &Value::from(MultiPoly::integer(-(periods as i64))).into(),
    )?;
    Ok(Quotient {
        above,
        below: discount.below,
    })
}

/// The characteristic polynomial is det(λI − A).
pub fn of_matrix(
    rows: Vec<Vec<Value>>,
    variable: usize,
    expander: &mut Expander,
) -> Result<Value, Cause> {
    let n = rows.len();
    if rows.iter().any(|row| row.len() != n) {
        return Err(Cause::NotSquare);
    }
    if n > limits::MATRIX {
        return Err(Cause::MatrixTooLarge);
    }
    let entries = rows.concat();
    refuse_variable(&entries, variable)?;
    let mut common = BigInt::one();
    for entry in &entries {
        common = integer::lcm(&common, &entry.denominator);
        super::size::check((common.bits() * n as u64) as f64, n as f64)?;
    }
    // With d the common denominator, this is det(dλI − dA) / dⁿ.
    let widest = entries
        .iter()
        .map(Value::size)
        .fold(Size::dense(variable, 1.0, 0.0), Size::plus);
    let bits = widest.numerator + common.bits() as f64;
    let degrees = widest.degrees.map(|degree| degree * n as f64);
    let numerator = bits * n as f64;
    let size = Size {
        degrees,
        numerator,
        denominator: (common.bits() * n as u64) as f64,
        log_terms: (n as f64 + 1.0).log2(),
    };
    let product_cost = PRODUCT_COST + (bits / 64.0 + 1.0) * (numerator / 128.0 + 1.0);
    if (n as f64).powi(4) / 4.0 * product_cost > ALLOWANCE as f64 {
        return Err(Cause::TooMuchWork);
    }
    let scaled = |entry: &Value| {
        entry
            .numerator
            .clone()
            .scaled(&common.over(&entry.denominator))
    };
    let rows: Vec<Vec<MultiPoly>> = rows
        .iter()
        .map(|row| row.iter().map(scaled).collect())
        .collect();
    let numbers: Option<Vec<Vec<BigInt>>> = rows
        .iter()
        .map(|row| row.iter().map(MultiPoly::constant).collect())
        .collect();
    // With letters there is no good estimate, so the work itself is rationed.
    let mut with_letters = None;
    if numbers.is_none() {
        let mut allowance = ALLOWANCE / 8;
        let metered = |row: &Vec<MultiPoly>| row.iter().cloned().map(Metered::from).collect();
        let rows: Vec<Vec<Metered>> = rows.iter().map(metered).collect();
        let p = task::rationed(&mut allowance, || characteristic(&rows).settled());
        with_letters = Some(p.ok_or(Cause::TooMuchWork)?);
    }
    expander.produce(size, &entries, || {
        let p = with_letters.unwrap_or_else(|| {
            characteristic(&numbers.unwrap_or_default()).map(|c| c.clone().into())
        });
        let stretched = p
            .into_coefficients()
            .into_iter()
            .enumerate()
            .map(|(power, c)| c.scaled(&common.power(power)));
        Value::new(
            MultiPoly::from_collected(stretched.collect::<Poly<_>>(), variable),
            common.power(n),
        )
    })
}
