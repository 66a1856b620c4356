//! What a walk over the tree is given, and what it finds.

use crate::polynomial::{Constant, Constants, MultiPoly, Name};
use crate::statement::{Comparison, Logic, Power, Ratio};
use crate::syntax::options::Order;
use crate::syntax::record::Choice;

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub text: &'a str,
    /// The parameters, and then the variable. Letters after those stand for absolute values.
    pub letters: &'a [Name],
    pub given: &'a [Constant],
    pub order: Order,
}

impl Context<'_> {
    pub fn variable(self) -> usize {
        self.letters.len() - 1
    }

    pub fn has_parameters(self) -> bool {
        self.letters.len() > 1
    }
}

/// What the roots stand for, where that changes what may be said of them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Origin {
    Formula,
    /// The variable is a rate of return.
    CashFlows,
    /// The roots are eigenvalues.
    Matrix,
}

/// What a whole text says. An expression alone is taken to be compared with 0.
pub struct Meaning {
    /// This is `None` for an expression alone.
    pub logic: Option<Logic>,
    pub comparisons: Vec<Comparison>,
    /// An expression alone has these factors, if it has parameters and was typed as a product.
    pub factors: Vec<Power<Ratio<MultiPoly>>>,
    pub absolutes: Vec<Ratio<MultiPoly>>,
    pub excluded: MultiPoly,
    /// The divisors that the sides of the comparisons no longer show.
    pub hidden: Option<MultiPoly>,
    pub origin: Origin,
    pub choices: Vec<Choice>,
    pub constants: Constants,
    /// Whether a root, π or e was met, even if it came to a fraction.
    pub has_constants: bool,
}
