//! What a word means to the reader.

pub use crate::notation::vocabulary::{Function, function};
use crate::notation::vocabulary::{Reserved, reserved};
use crate::polynomial::constant::Transcendental;
use crate::syntax::Cause;

/// Why a run of letters is not a product of one-letter names.
pub fn objection(word: &str) -> Option<Cause> {
    Some(match reserved(word)? {
        Reserved::Function(name) => Cause::Function(name.to_owned()),
        Reserved::NotANumber => Cause::NotFinite(word.to_owned()),
        Reserved::Word => Cause::Word(crate::notation::abridged(word, 30)),
        Reserved::Pi => Cause::ConstantAsName('π'),
        Reserved::E => Cause::ConstantAsName('e'),
        Reserved::ImaginaryUnit => Cause::Imaginary('i'),
    })
}

pub fn constant(word: &str) -> Option<Transcendental> {
    match word {
        "π" | "pi" | "Pi" | "PI" | "\\pi" | "\\[Pi]" => Some(Transcendental::Pi),
        "e" => Some(Transcendental::E),
        _ => None,
    }
}

/// Whether a word is a number, or gives one when its arguments are numbers.
pub fn is_numeric(word: &str) -> bool {
    use Function::*;
    constant(word).is_some()
        || function(word).is_some_and(|function| {
            matches!(
                function,
                Ratio | Same | Power | Sum | Product | Radical(_) | Root | Exponential
            )
        })
}

pub fn is_infinite(word: &str) -> bool {
    ["inf", "infinity", "oo", "∞", "\\infty"]
        .iter()
        .any(|name| name.eq_ignore_ascii_case(word))
}
