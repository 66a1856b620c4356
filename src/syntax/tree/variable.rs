//! Choosing which letter is the variable.

use super::exponents;
use super::node::{Operation, Tree};
use crate::notation::vocabulary::Function;
use crate::polynomial::Name;
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::limits;
use crate::syntax::options::Options;
use crate::syntax::span::Span;
use crate::syntax::tokens::letters::Occurrence;

/// Letters that are taken for the variable before any other, when there is no x.
const CUSTOMARY: &str = "XyztsuvwYZTλ";

/// In the tree, letter i is parameter i, and the variable comes after them.
pub struct Letters {
    pub variable: Name,
    pub parameters: Vec<Name>,
    pub places: Vec<Span>,
    /// Whether anything says what the variable is called. A list of coefficients does not.
    pub is_variable_named: bool,
}

impl Letters {
    pub fn variable_index(&self) -> usize {
        self.parameters.len()
    }
}

/// Chooses the variable, and renumbers the tree's letters to match. `declared` is a variable that a
/// label or a wrapper named.
pub fn choose(
    text: &str,
    tree: &mut Tree,
    seen: &[Occurrence],
    options: &Options,
    declared: Option<Name>,
) -> Result<Letters, ParseError> {
    let is_list = matches!(
        tree.operations().next_back(),
        Some(Operation::Coefficients(_))
    );
    let has_family = tree
        .operations()
        .any(|operation| matches!(operation, Operation::Call(Function::Family(_), _)));
    let has_own_letter = tree
        .operations()
        .any(|operation| own_letter(operation).is_some());
    let takes_any_variable = has_family || has_own_letter || is_list || seen.is_empty();
    let declared =
        declared.filter(|name| takes_any_variable || seen.iter().any(|seen| seen.name == *name));
    let named = options
        .variable
        .clone()
        .or(variable_beside_lists(tree, seen, options, declared)?);
    let is_declared = named.is_some();
    let variable = match named {
        Some(name) => name,
        None if is_list => Name::default(),
        None => customary(tree, seen, options, has_family)?,
    };
    // A list has no other letter by which to tell Python's 1j from a multiple of a parameter.
    let is_unit = |seen: &&Occurrence| {
        seen.name == Name::new('j', "")
            && text[..seen.span.start as usize].ends_with(|c: char| c.is_ascii_digit() || c == '.')
            && !options.values.contains_key(&seen.name)
    };
    if is_list && let Some(unit) = seen.iter().find(is_unit) {
        return Err(Cause::Imaginary('j').at(unit.span));
    }
    if is_list && let Some(found) = seen.iter().find(|seen| seen.name == variable) {
        return Err(Cause::VariableInList.at(found.span));
    }

    let mut others: Vec<&Occurrence> = seen.iter().filter(|seen| seen.name != variable).collect();
    others.sort_by_key(|seen| &seen.name);
    if let Some(extra) = others.get(limits::PARAMETERS) {
        return Err(Cause::TooManyLetters.at(extra.span));
    }
    let position = |seen: &Occurrence| {
        others
            .iter()
            .position(|other| other.name == seen.name)
            .unwrap_or(others.len())
    };
    let renumbered: Vec<u8> = seen.iter().map(|seen| position(seen) as u8).collect();
    for node in &mut tree.nodes {
        if let Operation::Letter(index) = &mut node.operation {
            *index = renumbered[usize::from(*index)];
        }
    }
    let (parameters, places) = others
        .into_iter()
        .map(|seen| (seen.name.clone(), seen.span))
        .unzip();
    let is_variable_named = is_declared || seen.iter().any(|seen| seen.name == variable);
    Ok(Letters {
        variable,
        parameters,
        places,
        is_variable_named,
    })
}

/// The variable that a function writes its polynomial in, unless the text has another.
fn own_letter(operation: Operation) -> Option<char> {
    match operation {
        Operation::Call(Function::PresentValue, _) => Some('r'),
        Operation::Call(function, _) if function.takes_matrix() => Some('λ'),
        _ => None,
    }
}

/// Where the letters stand in a part of the tree. Each set has one bit for each letter.
#[derive(Default)]
struct LetterSets {
    outside_lists: u32,
    /// The letters in an argument that follows a matrix.
    after_matrix: u32,
}

/// The letters among cash flows and in a matrix are parameters, whichever they are.
fn variable_beside_lists(
    tree: &Tree,
    seen: &[Occurrence],
    options: &Options,
    declared: Option<Name>,
) -> Result<Option<Name>, ParseError> {
    if declared.is_some() {
        return Ok(declared);
    }
    let Some(own) = tree.operations().find_map(own_letter) else {
        return Ok(None);
    };
    let found = tree.fold(|node, operands: std::vec::Drain<LetterSets>| {
        let mut sets = LetterSets::default();
        for operand in operands {
            sets.outside_lists |= operand.outside_lists;
            sets.after_matrix |= operand.after_matrix;
        }
        match node.operation {
            Operation::Letter(index) => sets.outside_lists = 1 << index,
            Operation::List(_) => sets = LetterSets::default(),
            Operation::Call(function, _) if function.takes_matrix() => {
                sets.after_matrix |= sets.outside_lists;
            }
            _ => {}
        }
        Ok(sets)
    })?;
    let names_in = |set: u32| {
        (0..seen.len())
            .filter(move |index| set >> index & 1 == 1)
            .map(|index| &seen[index].name)
    };
    let own = Name::new(own, "");
    let is_free = |name: &&Name| !options.values.contains_key(name);
    let outside = || names_in(found.outside_lists);
    let named = names_in(found.after_matrix)
        .next()
        .or_else(|| outside().find(|name| **name == own))
        .or_else(|| outside().filter(is_free).find(|name| is_customary(name)));
    Ok(Some(named.cloned().unwrap_or(own)))
}

fn is_customary(name: &Name) -> bool {
    name.letter() == 'x' || CUSTOMARY.contains(name.letter())
}

fn customary(
    tree: &Tree,
    seen: &[Occurrence],
    options: &Options,
    has_family: bool,
) -> Result<Name, ParseError> {
    let free: Vec<&Occurrence> = seen
        .iter()
        .filter(|seen| !options.values.contains_key(&seen.name))
        .collect();

    let customary: Vec<&Occurrence> = free
        .iter()
        .copied()
        .filter(|seen| is_customary(&seen.name))
        .collect();
    if free.iter().any(|seen| seen.name == Name::default()) {
        return Ok(Name::default());
    }
    match (free.as_slice(), customary.as_slice()) {
        (_, [only]) => Ok(only.name.clone()),
        (_, []) if has_family || free.is_empty() => Ok(Name::default()),
        ([only], _) => Ok(only.name.clone()),
        _ => {
            let raised = names_in_exponents(tree, seen)?;
            let mut possible = free.iter().filter(|seen| !raised.contains(&&seen.name));
            if let (Some(only), None) = (possible.next(), possible.next()) {
                return Ok(only.name.clone());
            }
            let names = free.iter().map(|seen| seen.name.clone()).collect();
            Err(Cause::WhichVariable(names).at(free[1].span))
        }
    }
}

/// A letter in an exponent cannot be the variable, so `q^n - 2` is in q.
fn names_in_exponents<'a>(
    tree: &Tree,
    seen: &'a [Occurrence],
) -> Result<Vec<&'a Name>, ParseError> {
    let mut names = Vec::new();
    for letter in exponents::letters(tree)? {
        if let Operation::Letter(index) = letter.node.operation {
            names.push(&seen[usize::from(index)].name);
        }
    }
    Ok(names)
}
