//! One case, as a table cell and as JSON, however the cases were divided.

use serde::Serialize;

use crate::notation::to_ascii;
use crate::parameters::Distinct;
use crate::report::text::{Text, math, text};

/// This word stands for the condition of a case that has none.
pub const ALWAYS: &str = "always";

pub fn count_cell(distinct: Distinct) -> Text {
    match distinct {
        Distinct::Roots(count) => math(count),
        Distinct::Everywhere => text! { "all: " ["p = 0"] },
        Distinct::Undefined => text! { "none: it divides by 0" },
    }
}

#[derive(Serialize)]
pub struct CaseJson {
    condition: String,
    distinct: Option<usize>,
    with_multiplicity: Option<usize>,
    /// This is true if the case is known to occur, and null if that is not known.
    attained: Option<bool>,
    #[serde(flatten)]
    witness: Option<Witness>,
}

/// Values of the parameters for which a case occurs.
#[derive(Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Witness {
    Interval(String),
    Example(String),
}

impl CaseJson {
    pub fn new(
        condition: &str,
        distinct: Distinct,
        with_multiplicity: Option<usize>,
        witness: Option<Witness>,
    ) -> Self {
        let distinct = match distinct {
            Distinct::Roots(count) => Some(count),
            Distinct::Everywhere | Distinct::Undefined => None,
        };
        Self {
            condition: to_ascii(condition),
            distinct,
            with_multiplicity,
            attained: witness.is_some().then_some(true),
            witness,
        }
    }
}
