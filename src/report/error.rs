//! Why a question gets no answer.

use super::solution::TooLong;
use crate::chain::{ChainTooLarge, Form};
use crate::parameters::TooHard;
use crate::syntax::ParseError;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    ChainTooLarge(#[from] ChainTooLarge),
    #[error("the chain passes the limit of {limit} printed digits")]
    ChainTooLongToPrint { form: Form, limit: u64 },
    #[error(transparent)]
    WorkingTooLong(#[from] TooLong),
    #[error(transparent)]
    TooHard(#[from] TooHard),
    #[error("{}", TooHard::SeveralParameters)]
    NeedsOneParameter,
    #[error("a count in a region refines no roots, so it takes no --tolerance")]
    ToleranceInRegion,
    #[error("--divisions sets out the chain of p and p′, which a count in a region does not use")]
    DivisionsInRegion,
    #[error("no rate lies in {interval}: a rate must be above −100%")]
    NoRateIn { interval: String },
    /// A statement cannot be solved. The reader's error has the words for the cause and the fix.
    #[error(transparent)]
    Unsolvable(ParseError),
}

impl Error {
    /// Says what the user can do about it, if anything.
    pub fn fix(&self) -> Option<String> {
        let fix = match self {
            Self::ChainTooLongToPrint {
                form: Form::Exact, ..
            } => "try --form integer, or sturm signs",
            Self::ChainTooLongToPrint { .. } => "try sturm signs",
            Self::NeedsOneParameter => "give the others values with --set",
            Self::DivisionsInRegion => "leave out --divisions, or give --in an interval",
            Self::NoRateIn { .. } => "rates are fractions, so −5% is -0.05",
            Self::Unsolvable(error) => return error.fix(),
            Self::ChainTooLarge(_) | Self::WorkingTooLong(TooLong::Chain(_) | TooLong::Digits) => {
                "try sturm count or sturm roots, which need no chain"
            }
            Self::TooHard(TooHard::Bits) => "round the coefficients, or give values with --set",
            Self::TooHard(TooHard::UnwrittenEnd) => "give the ends as fractions or radicals",
            Self::TooHard(_) => "give values to parameters with --set",
            Self::WorkingTooLong(TooLong::Tolerance) => "try sturm roots with --digits",
            Self::ToleranceInRegion => return None,
        };
        Some(fix.to_owned())
    }
}
