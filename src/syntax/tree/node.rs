//! The syntax tree. An input may have millions of terms, so the nodes lie in one array, each after
//! its operands.

use std::vec::Drain;

use crate::notation::vocabulary::Function;
use crate::number::Relation;
use crate::polynomial::constant::Transcendental;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::span::Span;

/// What a node does with its operands. Where their number varies, it is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    /// The span holds its digits.
    Number,
    Letter(u8),
    /// The value of a letter, by its place among those that were given one.
    Given(u8),
    Constant(Transcendental),
    Infinity,
    Negative,
    Reciprocal,
    Power,
    Sum(u16),
    Product(u16),
    Call(Function, u16),
    List(u16),
    Compare(Relation),
    /// This goes on from a comparison, whose right side is this one's left.
    Chain(Relation),
    /// The whole text is this list.
    Coefficients(u16),
}

impl Operation {
    fn operands(self) -> usize {
        match self {
            Self::Number
            | Self::Letter(_)
            | Self::Given(_)
            | Self::Constant(_)
            | Self::Infinity => 0,
            Self::Negative | Self::Reciprocal => 1,
            Self::Power | Self::Compare(_) | Self::Chain(_) => 2,
            Self::Sum(count)
            | Self::Product(count)
            | Self::Call(_, count)
            | Self::List(count)
            | Self::Coefficients(count) => count.into(),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Node {
    pub operation: Operation,
    pub span: Span,
}

#[derive(Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    /// Walks from the leaves up, giving each node the results of its operands. A refusal is blamed
    /// on the node.
    pub fn fold<T>(
        &self,
        mut visit: impl FnMut(Node, Drain<T>) -> Result<T, Cause>,
    ) -> Result<T, ParseError> {
        let mut results = Vec::new();
        for &node in &self.nodes {
            let operands = results.drain(results.len() - node.operation.operands()..);
            let result = visit(node, operands).map_err(|cause| cause.at(node.span))?;
            results.push(result);
        }
        results
            .pop()
            .ok_or_else(|| Cause::Empty.at(Span::default()))
    }

    pub fn span(&self) -> Span {
        self.nodes
            .last()
            .map_or_else(Span::default, |root| root.span)
    }

    pub fn operations(&self) -> impl DoubleEndedIterator<Item = Operation> {
        self.nodes.iter().map(|node| node.operation)
    }
}
