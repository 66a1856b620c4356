//! From the typed text to the polynomial, its roots, its turning points and its chain.

use std::sync::Arc;

use crate::algebra::{Interval, Polynomial, Values};
use crate::chain::{Chain, Form, check};
use crate::explorer::model::synopsis::Synopsis;
use crate::explorer::scene::Formula;
use crate::explorer::worker::{Job, Same};
use crate::notation::{self, Decimal, distinct_decimals};
use crate::roots::Root;
use crate::syntax::{self, ParseError, Reading};

/// The digits of a root that are shown where there is room.
const ROOT_DIGITS: usize = 7;

#[derive(Clone, PartialEq)]
pub struct Read(pub Same<Formula>);

impl Job for Read {
    type Output = Result<Same<Reading>, ParseError>;
    fn run(&self) -> Self::Output {
        crate::task::report("reading", 0, 0);
        syntax::read(&self.0.text, &self.0.options).map(Same::new)
    }
}

/// The polynomial that the panes show.
pub struct Subject {
    pub polynomial: Polynomial,
    pub values: Values,
    /// Just p and p′. It stands in for the chain until that is ready, and holds their zeros for it.
    pub opening: Same<Chain>,
    pub title: Synopsis,
}

#[derive(Clone, PartialEq)]
pub struct Bind {
    pub reading: Same<Reading>,
    pub values: Values,
}

impl Job for Bind {
    type Output = Result<Same<Subject>, ParseError>;
    fn run(&self) -> Self::Output {
        let polynomial = self.reading.bind(&self.values)?;
        let opening = Same::new(polynomial.chain_opening());
        let mut title = Synopsis::new(&opening, 0, Form::Exact, Some(&polynomial));
        if !self.reading.family.parameters.is_empty() {
            title.exact = Some(notation::family(&self.reading.family).chars().take(Synopsis::LENGTH).collect());
        }
        Ok(Same::new(Subject { polynomial, values: self.values.clone(), opening, title }))
    }
}

pub struct Roots {
    pub all: Arc<[Root]>,
    pub decimals: Vec<Decimal>,
}

#[derive(Clone, PartialEq)]
pub struct FindRoots(pub Same<Subject>);

impl Job for FindRoots {
    type Output = Roots;
    fn run(&self) -> Roots {
        let all = self.0.opening.zeros(0);
        Roots { decimals: distinct_decimals(all.iter().map(Root::value), ROOT_DIGITS), all }
    }
}

/// The zeros of p′.
pub type Turns = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindTurns(pub Same<Subject>);

impl Job for FindTurns {
    type Output = Turns;
    fn run(&self) -> Turns {
        if self.0.opening.len() > 1 { self.0.opening.zeros(1) } else { Arc::default() }
    }
}

#[derive(Clone, PartialEq)]
pub struct BuildChain {
    pub subject: Same<Subject>,
    pub formula: Same<Formula>,
}

impl Job for BuildChain {
    /// The chain, or why there is none.
    type Output = Result<Same<Chain>, String>;
    fn run(&self) -> Self::Output {
        let p = &self.subject.polynomial;
        let mut chain = match &self.formula.chain {
            None => p.sturm_chain().map_err(|error| error.to_string())?,
            Some(text) => {
                let members =
                    syntax::read_members(text, p, &self.formula.options).map_err(|error| error.to_string())?;
                if check::find_fault(p, &members, &Interval::whole_line()).is_some() {
                    return Err("your chain is not a Sturm chain for this polynomial".to_owned());
                }
                Chain::given(&members)
            }
        };
        chain.share_zeros(&self.subject.opening);
        Ok(Same::new(chain))
    }
}
