//! The JSON of a division of the chain.

use serde::Serialize;

use super::{ChainDivision, Step, TooLarge};
use crate::report::json::PolynomialJson;

#[derive(Serialize)]
pub struct DivisionJson {
    /// The dividend and the divisor are given by their places in the chain.
    dividend: usize,
    divisor: usize,
    /// The steps are null if the division is too large to set out.
    steps: Option<Vec<StepJson>>,
}

impl DivisionJson {
    /// Takes the divisions as [`ChainDivision::all`] lists them.
    pub fn all(divisions: &[Result<ChainDivision, TooLarge>]) -> Vec<Self> {
        let mut all = Vec::new();
        for (dividend, division) in divisions.iter().enumerate() {
            let steps = division.as_ref().ok().map(|found| &found.working.steps);
            all.push(Self {
                dividend,
                divisor: dividend + 1,
                steps: steps.map(|steps| steps.iter().map(StepJson::new).collect()),
            });
        }
        all
    }
}

#[derive(Serialize)]
struct StepJson {
    term: PolynomialJson,
    product: PolynomialJson,
    remainder: Option<PolynomialJson>,
}

impl StepJson {
    fn new(step: &Step) -> Self {
        Self {
            term: PolynomialJson::new(&step.term),
            product: PolynomialJson::new(&step.product),
            remainder: step.remainder.as_ref().map(PolynomialJson::new),
        }
    }
}
