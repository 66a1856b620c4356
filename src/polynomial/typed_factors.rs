//! The factors in which a family was typed, which multiplying out would lose.

use super::{Factor, MultiPoly, Poly};

/// `TypedFactors` is a hint that only saves time. Whoever uses it must prove it first, so it may be
/// empty or out of date, and two families that differ only in it are equal.
#[derive(Clone, Debug, Default)]
pub struct TypedFactors(pub Vec<Factor<Poly<MultiPoly>>>);

impl PartialEq for TypedFactors {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Eq for TypedFactors {}
