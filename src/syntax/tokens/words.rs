//! What a word means to the reader.

pub use crate::notation::vocabulary::{Function, function};
use crate::notation::vocabulary::{Reserved, reserved};
use crate::syntax::Cause;

/// Why a run of letters is not a product of one-letter names.
pub fn objection(word: &str) -> Option<Cause> {
    Some(match reserved(word)? {
        Reserved::Radical => Cause::Radical,
        Reserved::Function(name) => Cause::Function(name.to_owned()),
        Reserved::NotANumber => Cause::Constant(word.to_owned()),
        Reserved::Word => Cause::Word(crate::notation::abridged(word, 30)),
        Reserved::Pi => Cause::Constant("π".to_owned()),
        Reserved::E => Cause::Constant("e".to_owned()),
        Reserved::ImaginaryUnit => Cause::Imaginary('i'),
    })
}

/// Whether a word gives a number when its arguments are numbers.
pub fn is_numeric(word: &str) -> bool {
    function(word).is_some_and(|function| {
        matches!(function, Function::Ratio | Function::Same | Function::Power | Function::Sum | Function::Product)
    })
}
