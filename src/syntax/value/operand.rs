//! What a node of the tree can stand for.

use super::expand::Value;
use super::quotient::Quotient;
use super::term::Term;
use crate::number::Sign;
use crate::polynomial::MultiPoly;
use crate::statement::Logic;
use crate::syntax::{Cause, limits};

#[derive(Clone)]
pub enum Operand {
    Short(Term),
    General(Box<Quotient>),
    List(Vec<Self>),
    Claim(Logic),
    /// An infinity has this sign. It can only be compared with.
    Infinity(Sign),
    /// A comparison with infinity, which is true or false for every real number.
    Settled(bool),
}

impl<T: Into<Quotient>> From<T> for Operand {
    fn from(value: T) -> Self {
        Self::General(Box::new(value.into()))
    }
}

impl Operand {
    pub fn short(&self) -> Option<Term> {
        if let Self::Short(term) = self {
            Some(*term)
        } else {
            None
        }
    }

    pub fn is_list(&self) -> bool {
        matches!(self, Self::List(_))
    }

    pub fn into_quotient(self) -> Result<Quotient, Cause> {
        match self {
            Self::Short(Term {
                monomial,
                numerator,
                denominator,
                ..
            }) => Ok(Value::reduced(
                MultiPoly::from_iter([(monomial, numerator.into())]),
                denominator.into(),
            )
            .into()),
            Self::General(quotient) => Ok(*quotient),
            Self::Infinity(_) => Err(Cause::NotFinite("∞".to_owned())),
            Self::List(_) | Self::Claim(_) | Self::Settled(_) => Err(Cause::NotANumber),
        }
    }

    pub fn into_items(self) -> Result<Vec<Self>, Cause> {
        if let Self::List(items) = self {
            Ok(items)
        } else {
            Err(Cause::Expected("a list"))
        }
    }
}

pub fn quotients(operands: Vec<Operand>) -> Result<Vec<Quotient>, Cause> {
    operands.into_iter().map(Operand::into_quotient).collect()
}

pub fn polynomials(operands: Vec<Operand>) -> Result<Vec<Value>, Cause> {
    operands
        .into_iter()
        .map(|operand| operand.into_quotient()?.into_polynomial())
        .collect()
}

/// Joins lists, as Python's `[1] + [2]` does.
pub fn concatenated(lists: Vec<Operand>) -> Result<Operand, Cause> {
    let mut all = Vec::new();
    for list in lists {
        all.append(&mut list.into_items()?);
        if all.len() > limits::DEGREE + 1 {
            return Err(Cause::DegreeTooHigh);
        }
    }
    Ok(Operand::List(all))
}

/// Repeats a list, as Python's `[1] * 3` does.
pub fn repeated(mut factors: Vec<Operand>) -> Result<Operand, Cause> {
    factors.sort_by_key(Operand::is_list);
    let items = factors.pop().ok_or(Cause::NotANumber)?.into_items()?;
    let weight = |item: &Operand| {
        if let Operand::General(value) = item {
            value.above.weight()
        } else {
            0.0
        }
    };
    let mut times = 1usize;
    for factor in factors {
        let count = factor
            .into_quotient()?
            .constant()
            .filter(|count| count.is_integer());
        let count = count.and_then(|count| u32::try_from(count.numerator()).ok());
        let count = count.ok_or(Cause::Arguments(
            "a list is repeated a whole number of times",
        ))?;
        times = times.saturating_mul(count as usize);
    }
    let length = items.len().saturating_mul(times);
    if length > limits::DEGREE + 1 {
        return Err(Cause::DegreeTooHigh);
    }
    if items.iter().map(weight).sum::<f64>() * times as f64 > limits::TOTAL_BITS as f64 {
        return Err(Cause::TooLarge);
    }
    let all = items.into_iter().cycle().take(length).collect();
    Ok(Operand::List(all))
}
