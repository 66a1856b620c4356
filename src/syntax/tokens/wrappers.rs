//! The calls that other systems put around a whole polynomial, such as `Poly(…)` and `solve(…)`.

use crate::syntax::options::Order;
use crate::syntax::record::Rule;

/// What a list means inside a wrapper.
#[derive(Clone, Copy)]
pub enum Items {
    Coefficients(Order),
    /// The items are roots, as in MATLAB's and NumPy's `poly`.
    Roots,
}

pub struct Wrapper {
    pub rule: Rule,
    pub items: Option<Items>,
}

pub fn wrapper(word: &str) -> Option<Wrapper> {
    let descending = Some(Items::Coefficients(Order::Descending));
    let ascending = Some(Items::Coefficients(Order::Ascending));
    let (rule, items) = match word {
        "Poly" | "PurePoly" | "Pol" | "poly1d" | "poly2sym" => (Rule::Constructor, descending),
        "Polynomial" | "Polrev" => (Rule::Constructor, ascending),
        "poly" => (Rule::Constructor, Some(Items::Roots)),
        "sympify" | "str2sym" => (Rule::Constructor, None),
        "roots" => (Rule::Command, descending),
        "polyroots" => (Rule::Command, ascending),
        "solve"
        | "Solve"
        | "Reduce"
        | "solveset"
        | "reduce_inequalities"
        | "NSolve"
        | "fsolve"
        | "Roots"
        | "nroots"
        | "polroots"
        | "polrootsreal"
        | "polsturm" => (Rule::Command, None),
        _ => return None,
    };
    Some(Wrapper { rule, items })
}

pub fn is_wrapper(word: &str) -> bool {
    wrapper(word).is_some()
}
