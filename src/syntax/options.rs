//! What a text cannot say for itself, and the choices in reading it that the user should hear of.

use crate::polynomial::{Name, Values};

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Order {
    #[default]
    Descending,
    Ascending,
}

/// A choice that was made in reading, which the user should hear of.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// The order was taken from the name of a wrapper. Systems that share a name may differ.
    Wrapper { name: String, order: Order },
    /// A heading hints that the lowest power comes first, and the list was not read so.
    Heading,
}

impl std::fmt::Display for Remark {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Wrapper { name, order } => {
                let end = if *order == Order::Ascending { "lowest" } else { "highest" };
                write!(f, "the list in {name}(…) was read with the {end} power first")
            }
            Self::Heading => write!(f, "the list was read with the highest power first; --ascending reverses that"),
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
}
