//! The words that have a meaning, and those that must never be read as a product of letters.

use super::Cause;
use super::families::Named;

/// A function that may stand inside an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Family(Named),
    /// `Rational(2, 5)`, or with one argument.
    Ratio,
    /// A conversion or rearrangement that leaves the value alone.
    Same,
    Power,
    Sum,
    Product,
}

pub fn function(word: &str) -> Option<Function> {
    Some(match word.to_ascii_lowercase().as_str() {
        "mignotte" => Function::Family(Named::Mignotte),
        "wilkinson" => Function::Family(Named::Wilkinson),
        "chebyshev" | "chebyshevt" => Function::Family(Named::Chebyshev),
        "legendre" | "legendrep" => Function::Family(Named::Legendre),
        "hermite" | "hermiteh" => Function::Family(Named::Hermite),
        "laguerre" | "laguerrel" => Function::Family(Named::Laguerre),
        "rational" | "fraction" | "mpq" | "qq" | "fmpq" => Function::Ratio,
        "integer" | "float" | "float32" | "float64" | "int32" | "int64" | "decimal" | "mpf" | "mpz" | "sym" | "zz"
        | "expand" | "factor" | "simplify" => Function::Same,
        "pow" | "power" => Function::Power,
        "plus" => Function::Sum,
        "times" => Function::Product,
        _ => return None,
    })
}

/// Those with an e or an i need no entry: those letters are refused wherever they stand.
const OTHER_FUNCTIONS: [&str; 18] = [
    "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "ln", "lg", "abs", "max", "min", "mod", "sgn", "sum",
    "floor", "prod",
];
const RADICALS: [&str; 4] = ["sqrt", "cbrt", "root", "surd"];

/// Words of this many letters are taken for words, not for products.
pub const LONG_WORD: usize = 5;

/// Why a run of letters is not a product of one-letter names.
pub fn objection(word: &str) -> Option<Cause> {
    if word.len() == 1 && !word.contains(['e', 'E', 'i', 'I']) {
        return None;
    }
    let lower = word.to_ascii_lowercase();
    if RADICALS.iter().any(|name| lower.contains(name)) {
        return Some(Cause::Radical);
    }
    if let Some(name) = OTHER_FUNCTIONS.iter().find(|name| lower.contains(*name)) {
        return Some(Cause::Function((*name).to_owned()));
    }
    Some(match lower.as_str() {
        "inf" | "infinity" | "oo" | "nan" => Cause::Constant(word.to_owned()),
        _ if word.len() >= LONG_WORD => Cause::Word(crate::notation::abridged(word, 30)),
        _ if lower.contains("pi") => Cause::Constant("π".to_owned()),
        "im" => Cause::Imaginary('i'),
        _ if word.len() > 2 && lower.contains(['e', 'i']) => Cause::Word(word.to_owned()),
        _ if lower.contains('e') => Cause::Constant("e".to_owned()),
        _ if lower.contains('i') => Cause::Imaginary('i'),
        _ => return None,
    })
}

/// Whether letters written side by side would be read as something other than their product.
pub fn spells_a_word(text: &str) -> bool {
    let is_word =
        |word| objection(word).is_some() || function(word).is_some() || crate::notation::greek::letter(word).is_some();
    text.split(|c: char| !c.is_ascii_alphabetic()).any(is_word)
}

/// Whether a word gives a number when its arguments are numbers.
pub fn is_numeric(word: &str) -> bool {
    function(word).is_some_and(|function| !matches!(function, Function::Family(_)))
}
