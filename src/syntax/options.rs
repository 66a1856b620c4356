//! What a text cannot say for itself, and what its caller has use for.

use crate::polynomial::{Name, Values};

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Descending,
    Ascending,
}

impl Order {
    pub fn first_power(self) -> &'static str {
        match self {
            Self::Descending => "highest",
            Self::Ascending => "lowest",
        }
    }
}

/// What the text itself cannot say.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub order: Order,
    pub variable: Option<Name>,
    /// Letters that have been given values, and so are not the variable.
    pub values: Values,
    /// The heading or the number of the column of a table that holds the numbers.
    pub column: Option<String>,
}

impl Options {
    /// Whether a flag speaks of this letter, so that it is neither a label nor a constant.
    pub fn names(&self, name: &Name) -> bool {
        self.variable.as_ref() == Some(name) || self.values.contains_key(name)
    }
}

/// What the caller has use for.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(feature = "app"), allow(dead_code))]
pub enum Wanted {
    Polynomial,
    /// A polynomial that is asked about for all values of its parameters.
    Family,
    /// A polynomial with no root, π or e in it.
    Rational,
    /// One expression, never a list. It may be 0.
    Expression,
    /// An expression alone is taken to equal 0.
    Statement,
    /// It must have a comparison.
    Claim,
    /// A polynomial if it can be read as one.
    Either,
}

impl Wanted {
    pub fn is_polynomial(self) -> bool {
        matches!(
            self,
            Self::Polynomial | Self::Family | Self::Rational | Self::Expression
        )
    }
}
