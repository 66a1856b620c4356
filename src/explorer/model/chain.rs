//! Building the chain, or checking the one that the user gave.

use super::flaw::Flaw;
use super::subject::ShownPolynomial;
use crate::chain::Chain;
use crate::chain::check::Likeness;
use crate::explorer::jobs::worker::{Job, Same};
use crate::explorer::state::scene::Formula;
use crate::polynomial::Polynomial;
use crate::real::Interval;
use crate::report::answer::check::sentences::{departure_sentence, slip_sentence};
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
    /// This chain counts correctly, whatever the user gave.
    pub chain: Same<Chain>,
    /// This holds the user's own chain, if that is not a Sturm chain.
    pub flaw: Option<Same<Flaw>>,
    /// A chain of the user's can have a slip and still count correctly.
    pub slip: Option<Slip>,
    /// Whether a common factor has been divided out.
    pub is_reduced: bool,
}

/// The first member of the user's chain that long division does not give, in the words of `check`.
pub struct Slip {
    /// This is the index of the member.
    pub member: usize,
    /// This names the member, and then the likely cause.
    pub sentence: String,
    /// This is the likely cause alone.
    pub cause: String,
}

impl Slip {
    /// None is found if the canonical chain is too large to compare with.
    fn find(p: &Polynomial, members: &[Polynomial]) -> Option<Self> {
        let Ok(Likeness::Departs(departure)) = p.compare_chain(members) else {
            return None;
        };
        Some(Self {
            member: departure.member,
            sentence: departure_sentence(&departure, &p.variable).plain(),
            cause: slip_sentence(&departure, &p.variable).plain(),
        })
    }
}

impl Job for BuildChain {
    /// The chain, or why there is none.
    type Output = Result<Built, String>;
    fn run(&self) -> Self::Output {
        match &self.formula.chain {
            Some(text) => self.check(text),
            None => self.build(),
        }
    }
}

impl BuildChain {
    fn build(&self) -> Result<Built, String> {
        let mut chain = self.divide()?;
        let is_reduced = self.is_reduced && chain.common_factor().is_some();
        if is_reduced {
            chain = chain.reduced_as_given();
        }
        chain.share_zeros(&self.subject.opening);
        Ok(Built {
            chain: Same::new(chain),
            flaw: None,
            slip: None,
            is_reduced,
        })
    }

    /// Reads and checks the members that the user gave.
    fn check(&self, text: &str) -> Result<Built, String> {
        let p = &self.subject.polynomial;
        let mut values = self.subject.values.clone();
        if let Some(reading) = &self.subject.reading {
            values.extend(reading.remarks.whole.clone());
        }
        let options = Options {
            values,
            ..self.formula.options.clone()
        };
        let members = syntax::read_members(text, p, &options).map_err(|error| error.to_string())?;
        let fault = p.find_fault(&members, &Interval::whole_line());
        let mut chain = match fault {
            Some(_) => self.divide()?,
            None => Chain::given(&members),
        };
        chain.share_zeros(&self.subject.opening);
        let flaw = fault.map(|fault| Flaw::new(Chain::given(&members), &chain, &fault));
        Ok(Built {
            chain: Same::new(chain),
            flaw: flaw.map(Same::new),
            slip: Slip::find(p, &members),
            is_reduced: false,
        })
    }

    /// Works out the chain that long division gives.
    fn divide(&self) -> Result<Chain, String> {
        let p = &self.subject.polynomial;
        let chain = if self.is_exact {
            p.sturm_chain()
        } else {
            p.chain_for_signs()
        };
        chain.map_err(|error| error.to_string())
    }
}
