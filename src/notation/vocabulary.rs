//! The words that have a meaning, and those that must never pass for a product of letters. Reading
//! refuses the latter, and writing keeps letters from spelling them.

use super::greek;
use crate::number::Relation;

/// A family of polynomials.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Named {
    /// This is xⁿ − 2(ax − 1)².
    Mignotte,
    /// This is (x − 1)(x − 2)…(x − n).
    Wilkinson,
    /// This is Tₙ, of the first kind.
    Chebyshev,
    Legendre,
    /// This is the physicists' Hₙ.
    Hermite,
    Laguerre,
}

/// A function that may stand inside an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Family(Named),
    /// It is written as `Rational(2, 5)`, or with one argument.
    Ratio,
    /// A conversion or rearrangement that leaves the value alone.
    Same,
    Power,
    Sum,
    Product,
    Absolute,
    /// The real root of this index.
    Radical(u8),
    /// The real root whose index is the second argument.
    Root,
    Exponential,
    Derivative,
    /// The net present value of cash flows.
    PresentValue,
    /// The denominator in lowest terms.
    Poles,
    /// The characteristic polynomial det(λI − A).
    Characteristic,
    /// Mathematica's det(A − λI).
    SignedCharacteristic,
    Compare(Relation),
    Connect(Connective),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
    Not,
    Implies,
}

impl Function {
    pub fn takes_matrix(self) -> bool {
        matches!(self, Self::Characteristic | Self::SignedCharacteristic)
    }
}

/// The comparison or connective that SymPy or Mathematica calls by this name. In lower case some
/// would be products of letters.
fn logical(word: &str) -> Option<Function> {
    Some(match word {
        "Eq" | "Equal" => Function::Compare(Relation::EQUAL),
        "Ne" | "Unequal" => Function::Compare(Relation::UNEQUAL),
        "Lt" | "Less" => Function::Compare(Relation::LESS),
        "Le" | "LessEqual" => Function::Compare(Relation::AT_MOST),
        "Gt" | "Greater" => Function::Compare(Relation::GREATER),
        "Ge" | "GreaterEqual" => Function::Compare(Relation::AT_LEAST),
        "And" => Function::Connect(Connective::And),
        "Or" => Function::Connect(Connective::Or),
        "Not" => Function::Connect(Connective::Not),
        "Implies" => Function::Connect(Connective::Implies),
        _ => return None,
    })
}

pub fn connective(word: &str) -> Option<Connective> {
    use Connective::*;
    let words = [("and", And), ("or", Or), ("not", Not), ("implies", Implies)];
    words
        .into_iter()
        .find(|(own, _)| own.eq_ignore_ascii_case(word))
        .map(|(_, connective)| connective)
}

pub fn function(word: &str) -> Option<Function> {
    if word.len() < 2 {
        return None;
    }
    Some(match word.to_ascii_lowercase().as_str() {
        "abs" | "realabs" | "fabs" => Function::Absolute,
        "sqrt" => Function::Radical(2),
        "cbrt" | "cuberoot" => Function::Radical(3),
        "root" | "nthroot" | "surd" | "sqrtn" => Function::Root,
        "exp" => Function::Exponential,
        "diff" | "derivative" | "deriv" => Function::Derivative,
        "npv" | "irr" => Function::PresentValue,
        "poles" | "pole" => Function::Poles,
        "charpoly" => Function::Characteristic,
        "characteristicpolynomial" => Function::SignedCharacteristic,
        "mignotte" => Function::Family(Named::Mignotte),
        "wilkinson" => Function::Family(Named::Wilkinson),
        "chebyshev" | "chebyshevt" => Function::Family(Named::Chebyshev),
        "legendre" | "legendrep" => Function::Family(Named::Legendre),
        "hermite" | "hermiteh" => Function::Family(Named::Hermite),
        "laguerre" | "laguerrel" => Function::Family(Named::Laguerre),
        "rational" | "fraction" | "mpq" | "qq" | "fmpq" => Function::Ratio,
        "integer" | "float" | "float32" | "float64" | "int32" | "int64" | "decimal" | "mpf"
        | "mpz" | "sym" | "zz" | "expand" | "factor" | "simplify" => Function::Same,
        "pow" | "power" => Function::Power,
        "plus" => Function::Sum,
        "times" => Function::Product,
        _ => return logical(word),
    })
}

/// Functions that are no polynomials, though a Taylor polynomial can stand in for them.
const ANALYTIC: [&str; 10] = [
    "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "ln", "lg",
];

/// Short words that would otherwise pass for products. Those with an e or an i need no entry.
const SHORT_WORDS: [&str; 10] = [
    "sqrt", "cbrt", "root", "surd", "abs", "max", "mod", "sgn", "sum", "prod",
];

/// Words of this many letters are taken for words, not for products.
pub const LONG_WORD: usize = 5;

/// What a run of letters is taken for, if not for a product of one-letter names.
pub enum Reserved {
    Function(&'static str),
    NotANumber,
    Word,
    Pi,
    E,
    ImaginaryUnit,
}

pub fn reserved(word: &str) -> Option<Reserved> {
    if word.len() == 1 && !word.contains(['e', 'E', 'i', 'I']) {
        return None;
    }
    let lower = word.to_ascii_lowercase();
    // One more letter makes sinh, asin, or a product such as xsin.
    let stem = lower.strip_prefix("arc").unwrap_or(&lower);
    let is_named = |name: &&str| stem.contains(name) && stem.len() <= name.len() + 1;
    if let Some(name) = ANALYTIC.into_iter().find(is_named) {
        return Some(Reserved::Function(name));
    }
    if ANALYTIC
        .iter()
        .chain(&SHORT_WORDS)
        .any(|name| lower.contains(name))
    {
        return Some(Reserved::Word);
    }
    Some(match lower.as_str() {
        "inf" | "infinity" | "oo" | "nan" => Reserved::NotANumber,
        _ if word.len() >= LONG_WORD => Reserved::Word,
        _ if lower.contains("pi") => Reserved::Pi,
        "im" => Reserved::ImaginaryUnit,
        _ if word.len() > 2 && lower.contains(['e', 'i']) => Reserved::Word,
        _ if lower.contains('e') => Reserved::E,
        _ if lower.contains('i') => Reserved::ImaginaryUnit,
        _ => return None,
    })
}

/// Whether letters written side by side would be read as something other than their product.
pub fn spells_a_word(text: &str) -> bool {
    let is_word = |word| {
        reserved(word).is_some()
            || function(word).is_some()
            || connective(word).is_some()
            || greek::letter(word).is_some()
    };
    text.split(|c: char| !c.is_ascii_alphabetic()).any(is_word)
}
