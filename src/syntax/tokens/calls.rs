//! Refusing a call or a method that is not known, before anything inside it can take the blame.

use super::token::{Bracket, Gap, Kind, Token, bracketed, leading_group, top_level};
use super::{commas, containers, list, names, words, wrappers};
use crate::notation::abridged;
use crate::syntax::error::{Cause, ParseError};

const LONGEST_NAME: usize = 40;

/// Looks at a formula whose labels and known wrappers have come off.
pub fn refuse_unknown(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    refuse_methods(text, tokens)?;
    for index in 0..tokens.len() {
        let Some(name) = called_name(text, &tokens[index..]) else {
            continue;
        };
        if wrappers::is_wrapper(name)
            || containers::is_container(name) && words::function(name).is_none()
        {
            return Err(Cause::InnerWrapper(name.to_owned()).at(tokens[index].span));
        }
        if is_unknown(name)
            || words::function(name).is_none() && has_arguments(text, &tokens[index + 1..])
        {
            return Err(unknown(name, "(…)").at(tokens[index].span));
        }
    }
    Ok(())
}

/// Looks at the tokens before a fault, for a call that is still open there.
pub fn refuse_unknown_around(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    refuse_methods(text, tokens)?;
    let Some(open) = top_level(tokens).last() else {
        return Ok(());
    };
    let Some(index) = open.checked_sub(1) else {
        return Ok(());
    };
    match called_name(text, &tokens[index..]) {
        Some(name)
            if is_unknown(name)
                && !wrappers::is_wrapper(name)
                && !containers::is_container(name) =>
        {
            Err(unknown(name, "(…)").at(tokens[index].span))
        }
        _ => Ok(()),
    }
}

fn unknown(name: &str, ending: &str) -> Cause {
    Cause::UnknownCall(abridged(name, LONGEST_NAME) + ending)
}

/// The word that these tokens start with, if a bracket of a call follows it.
fn called_name<'a>(text: &'a str, tokens: &[Token]) -> Option<&'a str> {
    let [name, open, ..] = tokens else {
        return None;
    };
    let is_call = name.kind == Kind::Word
        && matches!(open.kind, Kind::Open(Bracket::Round | Bracket::Square));
    if !is_call || open.gap == Gap::Line {
        return None;
    }
    Some(name.text(text))
}

/// Whether a name is neither a function, nor a constant, nor letters side by side.
fn is_unknown(name: &str) -> bool {
    if words::function(name).is_some()
        || words::constant(name).is_some()
        || names::single_name(name).is_some()
    {
        return false;
    }
    let (run, suffix) = names::split(name);
    let is_identifier = suffix.matches(char::is_alphabetic).count() > 1 && !suffix.ends_with('}');
    is_identifier
        || run.len() > 2 && !matches!(words::objection(run), None | Some(Cause::Function(_)))
}

/// Whether the brackets hold what no factor can: several arguments, or a list.
fn has_arguments(text: &str, tokens: &[Token]) -> bool {
    let Some(inner) = leading_group(tokens).and_then(bracketed) else {
        return false;
    };
    if tokens[0].gap != Gap::None {
        return false;
    }
    let separators: Vec<usize> = top_level(inner)
        .filter(|&index| inner[index].kind == Kind::Comma)
        .collect();
    let in_a_row = separators.windows(2).any(|pair| pair[1] == pair[0] + 2);
    let has_list = bracketed(inner).is_some_and(|items| {
        inner[0].kind == Kind::Open(Bracket::Square)
            && list::is_several(items)
            && items.iter().all(|item| item.kind != Kind::Word)
    });
    in_a_row
        || has_list
        || separators
            .iter()
            .any(|&index| !commas::is_tight(text, inner, index))
}

/// Refuses a word straight after a dot, as in `p.all_roots()` and `scipy.optimize.brentq(…)`.
fn refuse_methods(text: &str, tokens: &[Token]) -> Result<(), ParseError> {
    let is_member = |dot: usize| match tokens.get(dot - 1..dot + 2) {
        Some([owner, stop, name]) if stop.kind == Kind::Stop => {
            matches!(owner.kind, Kind::Word | Kind::Close(_))
                && name.kind == Kind::Word
                && stop.gap.max(name.gap) == Gap::None
                && name.text(text).len() > 1
        }
        _ => false,
    };
    let Some(first) = (1..tokens.len()).find(|&dot| is_member(dot)) else {
        return Ok(());
    };
    let mut last = first;
    while is_member(last + 2) {
        last += 2;
    }
    // After a word the dots may be those of a module's path, which is part of the name.
    let start = if tokens[first - 1].kind == Kind::Word {
        first - 1
    } else {
        first
    };
    let span = tokens[start].span.to(tokens[last + 1].span);
    let ending = if called_name(text, &tokens[last + 1..]).is_some() {
        "(…)"
    } else {
        ""
    };
    Err(unknown(&text[span.range()], ending).at(span))
}
