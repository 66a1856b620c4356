//! What the letters of an interval or a region may mean.

use super::error::{Cause, ParseError};
use super::span::Span;
use crate::polynomial::{Name, Values};

/// What the letters in a place may mean.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scope {
    /// This is `None` where any letter without a value will do.
    pub variable: Option<Name>,
    pub parameters: Vec<Name>,
    pub values: Values,
}

impl Scope {
    /// Refuses a letter that stands where the variable should, and is not it.
    pub(super) fn check(&self, found: &Name, span: Span) -> Result<(), ParseError> {
        let is_other = self
            .variable
            .as_ref()
            .is_some_and(|variable| variable != found);
        if is_other || self.parameters.contains(found) {
            let variable = self.variable.clone().unwrap_or_default();
            return Err(Cause::OtherLetter {
                found: found.clone(),
                variable,
            }
            .at(span));
        }
        Ok(())
    }
}
