//! Taking off the names that other systems put before a list, as in `array([1, 2], dtype=float)`.

use super::token::{Kind, Token, bracketed, leading_group, span_of, split};
use crate::syntax::limits;
use crate::syntax::record::{Record, Rule};

#[rustfmt::skip]
const NAMES: [&str; 11] = [
    "array", "asarray", "Array", "Matrix", "matrix", "mat", "vector", "Vector", "list", "List",
    "sym",
];

pub fn is_container(word: &str) -> bool {
    NAMES.contains(&word)
}

/// Arithmetic on an array goes item by item, so beside an operator the name means something.
fn is_operator(token: Option<&Token>) -> bool {
    use Kind::*;
    token.is_some_and(|token| matches!(token.kind, Plus | Minus | Times | Divide | Caret))
}

/// The tokens, with each such list left in its brackets alone, at any depth.
pub fn strip(text: &str, tokens: Vec<Token>, record: &mut Record) -> Vec<Token> {
    let is_name = |token: &Token| {
        token.kind == Kind::Word && token.span.range().len() > 2 && is_container(token.text(text))
    };
    if !tokens.iter().any(is_name) {
        return tokens;
    }
    let mut stripped = Vec::with_capacity(tokens.len());
    Stripper { text, record }.copy(&tokens, &mut stripped, 0);
    stripped
}

struct Stripper<'a> {
    text: &'a str,
    record: &'a mut Record,
}

impl Stripper<'_> {
    fn copy(&mut self, mut rest: &[Token], stripped: &mut Vec<Token>, depth: usize) {
        let mut is_after_operator = false;
        while let [first, after @ ..] = rest {
            let may_open = depth < limits::NESTING
                && !is_after_operator
                && is_container(first.text(self.text));
            let group = if may_open { leading_group(after) } else { None };
            if let Some(group) = group
                && !is_operator(after.get(group.len()))
                && let Some(list) = self.list_in(group)
            {
                self.record.set_aside(first.span, Rule::Constructor);
                let start = stripped.len();
                self.copy(list, stripped, depth + 1);
                stripped[start].gap = first.gap;
                rest = &after[group.len()..];
            } else {
                stripped.push(*first);
                is_after_operator = is_operator(Some(first));
                rest = after;
            }
        }
    }

    /// The list that these arguments give: the only one, or else all of them as its items.
    fn list_in<'t>(&mut self, group: &'t [Token]) -> Option<&'t [Token]> {
        let arguments = split(bracketed(group)?, Kind::Comma);
        let (first, others) = arguments.split_first()?;
        let is_list = |argument: &[Token]| match argument {
            [name, rest @ ..] if is_container(name.text(self.text)) => bracketed(rest).is_some(),
            _ => argument
                .first()
                .is_some_and(|open| matches!(open.kind, Kind::Open(_))),
        };
        let names_type = |argument: &&[Token]| {
            argument
                .first()
                .is_some_and(|key| key.text(self.text) == "dtype")
        };
        if is_list(first) && others.iter().all(names_type) {
            self.record.set_aside(group[0].span, Rule::Constructor);
            self.record
                .set_aside(span_of(&group[1 + first.len()..]), Rule::Constructor);
            return Some(first);
        }
        // Maxima gives the rows as arguments: matrix([1, 2], [3, 4]).
        let are_rows = arguments.iter().all(|argument| is_list(argument));
        are_rows.then_some(group)
    }
}
