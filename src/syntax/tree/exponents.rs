//! Finding the letters that stand in an exponent, or in the degree of a family.

use std::ops::Range;
use std::vec::Drain;

use super::node::{Node, Operation, Tree};
use crate::notation::vocabulary::Function;
use crate::syntax::error::ParseError;
use crate::syntax::span::Span;

pub struct ExponentLetter {
    /// This is a `Letter` or a `Given`.
    pub node: Node,
    /// The power or the call that it stands in.
    pub owner: Span,
}

/// An exponent, or the degree of a family.
struct Exponent {
    nodes: Range<usize>,
    owner: Span,
}

/// Lists each such place once, in the order of the text.
pub fn letters(tree: &Tree) -> Result<Vec<ExponentLetter>, ParseError> {
    let mut letters = Vec::new();
    let mut searched = 0;
    for exponent in exponents(tree)? {
        // An exponent inside another has been searched with that one.
        if exponent.nodes.end <= searched {
            continue;
        }
        searched = exponent.nodes.end;
        for &node in &tree.nodes[exponent.nodes] {
            if matches!(node.operation, Operation::Letter(_) | Operation::Given(_)) {
                let owner = exponent.owner;
                letters.push(ExponentLetter { node, owner });
            }
        }
    }
    Ok(letters)
}

/// They are sorted by where they start.
fn exponents(tree: &Tree) -> Result<Vec<Exponent>, ParseError> {
    let mut exponents = Vec::new();
    let mut visited = 0;
    tree.fold(|node, operands: Drain<Range<usize>>| {
        let operands = operands.as_slice();
        let exponent = match node.operation {
            Operation::Power | Operation::Call(Function::Power, 2) => operands.get(1),
            Operation::Call(Function::Family(_), _) => operands.first(),
            _ => None,
        };
        if let Some(nodes) = exponent {
            exponents.push(Exponent {
                nodes: nodes.clone(),
                owner: node.span,
            });
        }
        let start = operands.first().map_or(visited, |first| first.start);
        visited += 1;
        Ok(start..visited)
    })?;
    exponents.sort_by_key(|exponent| exponent.nodes.start);
    Ok(exponents)
}
