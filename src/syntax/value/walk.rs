//! What each kind of node means.

use std::vec::Drain;

use super::expand::{Expander, Value};
use super::families;
use super::term::{self, Term};
use crate::notation::vocabulary::Function;
use crate::number::Ring;
use crate::polynomial::{Monomial, MultiPoly};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Order;
use crate::syntax::tree::node::{Node, Operation, Tree};

/// Which power each item of a list belongs to.
#[derive(Clone, Copy)]
pub enum Powers<'a> {
    InOrder(Order),
    Given(&'a [usize]),
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub text: &'a str,
    /// The index of the variable's letter.
    pub variable: usize,
    pub powers: Powers<'a>,
}

/// The first walk only estimates what is large, so that a limit further on is met before any long work. If nothing
/// was large, it has found the value.
pub fn evaluate(tree: &Tree, context: Context) -> Result<Value, ParseError> {
    let mut estimate = Walk { context, expander: Expander::estimating(), terms: Vec::new() };
    let value = estimate.over(tree)?;
    match estimate.expander.is_exact() {
        true => Ok(value),
        false => Walk { expander: Expander::computing(), ..estimate }.over(tree),
    }
}

enum Operand {
    Short(Term),
    General(Value),
}

impl Operand {
    fn short(&self) -> Option<Term> {
        if let Self::Short(term) = self { Some(*term) } else { None }
    }

    fn into_value(self) -> Value {
        match self {
            Self::Short(Term { monomial, numerator, denominator, .. }) => {
                Value::reduced(MultiPoly::from_iter([(monomial, numerator.into())]), denominator.into())
            }
            Self::General(value) => value,
        }
    }
}

struct Walk<'a> {
    context: Context<'a>,
    expander: Expander,
    /// Room for adding up short terms.
    terms: Vec<Term>,
}

impl Walk<'_> {
    fn over(&mut self, tree: &Tree) -> Result<Value, ParseError> {
        let visit = |node, operands: Drain<Operand>| match self.shortcut(node, operands.as_slice()) {
            Some(result) => Ok(result),
            None => self.apply(node, operands.map(Operand::into_value).collect()).map(Operand::General),
        };
        tree.fold(visit).map(Operand::into_value)
    }

    fn shortcut(&mut self, node: Node, operands: &[Operand]) -> Option<Operand> {
        let term = match (node.operation, operands) {
            (Operation::Number, _) => Term::number(&self.context.text[node.span.range()]),
            (Operation::Letter(index), _) => Some(Term::letter(index.into())),
            (Operation::Negative, [only]) => only.short()?.negated(),
            (Operation::Reciprocal, [only]) => only.short()?.reciprocal(),
            (Operation::Power, [base, exponent]) => base.short()?.power(exponent.short()?),
            (Operation::Product(_), _) => operands.iter().try_fold(Term::ONE, |all, next| all.times(next.short()?)),
            (Operation::Sum(_), _) => {
                crate::task::checkpoint();
                self.terms.clear();
                operands.iter().try_for_each(|operand| operand.short().map(|term| self.terms.push(term)))?;
                let (terms, denominator) = term::sum(&mut self.terms)?;
                let numerator = terms.into_iter().map(|(monomial, c)| (monomial, c.into())).collect();
                return Some(Operand::General(Value::new(numerator, denominator.into())));
            }
            _ => None,
        };
        term.map(Operand::Short)
    }

    fn apply(&mut self, node: Node, mut operands: Vec<Value>) -> Result<Value, Cause> {
        let expander = &mut self.expander;
        match (node.operation, operands.as_mut_slice()) {
            (Operation::Number, _) => expander.number(&self.context.text[node.span.range()]),
            (Operation::Negative, [_]) => Ok(operands.remove(0).negated()),
            (Operation::Reciprocal, [only]) => only.reciprocal(),
            (Operation::Power | Operation::Call(Function::Power, _), [_, _]) => {
                expander.power(operands.remove(0), &operands[0])
            }
            (Operation::Sum(_) | Operation::Call(Function::Sum, _), _)
            | (Operation::Call(Function::Same | Function::Ratio, _), [_]) => expander.sum(operands),
            (Operation::Product(_) | Operation::Call(Function::Product, _), _) => expander.product(operands),
            (Operation::Call(Function::Ratio, _), [_, divisor]) => {
                *divisor = divisor.reciprocal()?;
                expander.product(operands)
            }
            (Operation::Call(Function::Family(named), _), _) => {
                families::expand(named, operands, self.context.variable, expander)
            }
            (Operation::Coefficients(_), _) => self.coefficients(operands),
            _ => Err(Cause::ArgumentCount),
        }
    }

    fn coefficients(&mut self, mut items: Vec<Value>) -> Result<Value, Cause> {
        let (count, variable) = (items.len(), self.context.variable);
        if items.iter().map(Value::weight).sum::<f64>() > limits::TOTAL_BITS as f64 {
            return Err(Cause::TooLarge);
        }
        for (index, item) in items.iter_mut().enumerate() {
            let power = match self.context.powers {
                Powers::InOrder(Order::Ascending) => index,
                Powers::InOrder(Order::Descending) => count - 1 - index,
                Powers::Given(powers) if powers.len() == count => powers[index],
                Powers::Given(_) => return Err(Cause::RaggedRow),
            };
            if item.numerator.degree_in(variable) > 0 && self.expander.is_exact() {
                return Err(Cause::VariableInList);
            }
            item.numerator =
                item.numerator.times(&MultiPoly::from_iter([(Monomial::power(variable, power), 1.into())]));
        }
        self.expander.sum(items)
    }
}
