//! The factors of a family or of a comparison's side as they were typed, which multiplying out
//! would lose.

use num_traits::ToPrimitive;

use super::claims::Compared;
use super::expand::Value;
use super::meaning::Context;
use super::operand::Operand;
use super::quotient::Quotient;
use crate::notation::vocabulary::Function;
use crate::number::Rational;
use crate::polynomial::MultiPoly;
use crate::statement::{Power, Product, Ratio, Side};
use crate::syntax::limits;
use crate::syntax::tree::node::{Operation, Tree};

/// A product of more factors than this, repeats included, is remembered only as a whole.
const MOST_FACTORS: usize = 64;

type Factors = Vec<Power<Quotient>>;

/// Follows a walk over the tree, with an entry for each result that waits to be an operand.
pub struct Products {
    /// An entry is `None` unless its result was typed as a product. That of a comparison is its
    /// right side's, which a chain goes on from.
    waiting: Vec<Option<Factors>>,
    /// These are the entries for the two sides of the node just visited, if it was a comparison.
    sides: [Option<Factors>; 2],
}

fn is_comparison(operation: Operation) -> bool {
    matches!(
        operation,
        Operation::Compare(_) | Operation::Chain(_) | Operation::Call(Function::Compare(_), 2)
    )
}

impl Products {
    /// Returns `None` for a tree with no comparison or parameter, so that a polynomial pays nothing.
    pub fn for_tree(tree: &Tree, context: Context) -> Option<Self> {
        let is_needed = context.has_parameters() || tree.operations().any(is_comparison);
        is_needed.then(|| Self {
            waiting: Vec::new(),
            sides: [None, None],
        })
    }

    /// Takes note of a node that came to a single term, or to a sum of such. It has no factors.
    pub fn skip(&mut self, operands: usize) {
        self.waiting.truncate(self.waiting.len() - operands);
        self.waiting.push(None);
    }

    /// Takes note of a node that is about to be worked out.
    pub fn visit(&mut self, operation: Operation, operands: &[Operand]) {
        let mut entries = self.waiting.split_off(self.waiting.len() - operands.len());
        if is_comparison(operation) {
            let right = entries.remove(1);
            self.waiting.push(right.clone());
            self.sides = [entries.remove(0), right];
        } else {
            self.sides = [None, None];
            self.waiting.push(factors(operation, operands, entries));
        }
    }

    /// Returns the product that the node just visited compares with 0, if it does.
    pub fn compared_with_zero(&mut self, compared: &Compared) -> Option<Product> {
        let is_zero = |side: &Quotient| side.constant().is_some_and(|value| value.is_zero());
        let [left, right] = std::mem::take(&mut self.sides);
        let (side, factors) = if is_zero(&compared.sides[1]) {
            (Side::Left, left?)
        } else if is_zero(&compared.sides[0]) {
            (Side::Right, right?)
        } else {
            return None;
        };
        Some(Product {
            side,
            factors: as_ratios(factors),
        })
    }

    /// Returns the factors of the whole tree, once it has been walked.
    pub fn of_whole(mut self) -> Vec<Power<Ratio<MultiPoly>>> {
        as_ratios(self.waiting.pop().flatten().unwrap_or_default())
    }
}

fn as_ratios(factors: Factors) -> Vec<Power<Ratio<MultiPoly>>> {
    let as_ratio = |factor: Power<Quotient>| Power {
        base: factor.base.into_ratio(),
        exponent: factor.exponent,
    };
    factors.into_iter().map(as_ratio).collect()
}

/// Returns the factors of a node, given the entries of its operands.
fn factors(
    operation: Operation,
    operands: &[Operand],
    mut entries: Vec<Option<Factors>>,
) -> Option<Factors> {
    let mut all = Vec::new();
    let exponents = match operation {
        Operation::Call(Function::Same | Function::Ratio, 1) => return entries.remove(0),
        Operation::Negative => {
            all.push(Power {
                base: Value::from(Rational::from(-1)).into(),
                exponent: 1,
            });
            vec![1]
        }
        Operation::Reciprocal => vec![-1],
        Operation::Call(Function::Ratio, 2) => vec![1, -1],
        Operation::Product(_) | Operation::Call(Function::Product, _) => vec![1; operands.len()],
        Operation::Power | Operation::Call(Function::Power, 2) => vec![whole_number(&operands[1])?],
        _ => return None,
    };
    for (index, exponent) in exponents.into_iter().enumerate() {
        let own = match entries[index].take() {
            Some(own) => own,
            None => vec![Power {
                base: operands[index].clone().into_quotient().ok()?,
                exponent: 1,
            }],
        };
        for mut factor in own {
            factor.exponent *= exponent;
            if all.len() == MOST_FACTORS || factor.exponent.abs() > limits::DEGREE as i64 {
                return None;
            }
            all.push(factor);
        }
    }
    Some(all)
}

fn whole_number(operand: &Operand) -> Option<i64> {
    let number = operand.clone().into_quotient().ok()?.constant()?;
    if !number.is_integer() {
        return None;
    }
    number.numerator().to_i32().map(i64::from)
}
