//! Building the chain, or checking the one that the user gave.

use super::flaw::Flaw;
use super::subject::ShownPolynomial;
use crate::chain::{Chain, Form};
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::real::Interval;
use crate::syntax::{self, Options};

#[derive(Clone, PartialEq)]
pub struct BuildChain {
    pub subject: Same<ShownPolynomial>,
    pub formula: Same<Formula>,
    pub is_reduced: bool,
    /// Whether every member must be exact, as for the integer form.
    pub is_exact: bool,
}

pub struct Built {
    /// One that counts correctly.
    pub chain: Same<Chain>,
    /// The user's own, if that does not.
    pub flaw: Option<Same<Flaw>>,
    /// Whether a common factor has been divided out.
    pub is_reduced: bool,
}

impl Job for BuildChain {
    /// The chain, or why there is none.
    type Output = Result<Built, String>;
    fn run(&self) -> Self::Output {
        let (p, options) = (
            &self.subject.polynomial,
            Options {
                values: self.subject.values.clone(),
                ..self.formula.options.clone()
            },
        );
        let given = self
            .formula
            .chain
            .as_ref()
            .map(|text| syntax::read_members(text, p, &options));
        let given = given.transpose().map_err(|error| error.to_string())?;
        let fault = given
            .as_ref()
            .and_then(|members| p.find_fault(members, &Interval::whole_line()));
        let mut chain = match given.as_ref().filter(|_| fault.is_none()) {
            Some(members) => Chain::given(members),
            None => if self.is_exact {
                p.sturm_chain()
            } else {
                p.chain_for_signs()
            }
            .map_err(|error| error.to_string())?,
        };
        let is_reduced = self.is_reduced && given.is_none() && chain.common_factor().is_some();
        if is_reduced {
            chain = Chain::given(&chain.reduced().members(Form::Exact).collect::<Vec<_>>());
        }
        chain.share_zeros(&self.subject.opening);
        let flaw = given
            .zip(fault)
            .map(|(members, fault)| Same::new(Flaw::new(Chain::given(&members), &chain, &fault)));
        Ok(Built {
            chain: Same::new(chain),
            flaw,
            is_reduced,
        })
    }
}
