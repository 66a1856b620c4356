//! From the typed text to the polynomial, its roots, its turning points and its chain.

use std::sync::Arc;

use super::flaw::Flaw;
use super::synopsis::Synopsis;
use crate::chain::{Chain, Form};
use crate::explorer::scene::Formula;
use crate::explorer::worker::{Job, Same};
use crate::notation;
use crate::polynomial::{Polynomial, Values};
use crate::real::Interval;
use crate::roots::Root;
use crate::syntax::{self, Options, ParseError, Reading};

/// A longer text is a paste, which reads better expanded.
const LONGEST_TYPED: usize = 300;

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
    pub reading: Same<Reading>,
    pub values: Values,
    pub typed: Option<Typed>,
    /// Just p and p′. It stands in for the chain until that is ready, and holds their zeros for it.
    pub opening: Same<Chain>,
    pub title: Synopsis,
}

/// The text of the polynomial, where that says more than its expansion.
pub struct Typed {
    pub text: String,
    /// Whether it equals p, as a product does and an equation or a list does not.
    pub is_expression: bool,
}

impl Typed {
    fn new(text: &str, reading: &Reading, expansion: &Synopsis) -> Option<Self> {
        let bare = |text: &str| notation::to_ascii(text).replace("**", "^").replace([' ', '*'], "");
        let text = Some(text.trim()).filter(|text| text.len() <= LONGEST_TYPED && !text.contains(['\n', '\r']))?;
        let is_expression = reading.is_bare && !text.contains(['#', '%', '$']);
        let is_expansion = expansion.exact.as_ref().is_some_and(|exact| bare(exact) == bare(text));
        (!is_expansion).then(|| Self { text: text.to_owned(), is_expression })
    }
}

#[derive(Clone, PartialEq)]
pub struct Bind {
    pub formula: Same<Formula>,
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
        let (reading, values) = (self.reading.clone(), self.values.clone());
        Ok(Same::new(Subject {
            polynomial,
            reading,
            values,
            typed: Typed::new(&self.formula.text, &self.reading, &title),
            opening,
            title,
        }))
    }
}

pub type Roots = Arc<[Root]>;

#[derive(Clone, PartialEq)]
pub struct FindRoots(pub Same<Subject>);

impl Job for FindRoots {
    type Output = Roots;
    fn run(&self) -> Roots {
        self.0.opening.zeros(0)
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
    pub is_reduced: bool,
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
        let (p, options) =
            (&self.subject.polynomial, Options { values: self.subject.values.clone(), ..self.formula.options.clone() });
        let given = self.formula.chain.as_ref().map(|text| syntax::read_members(text, p, &options));
        let given = given.transpose().map_err(|error| error.to_string())?;
        let fault = given.as_ref().and_then(|members| p.find_fault(members, &Interval::whole_line()));
        let mut chain = match given.as_ref().filter(|_| fault.is_none()) {
            Some(members) => Chain::given(members),
            None => p.sturm_chain().map_err(|error| error.to_string())?,
        };
        let is_reduced = self.is_reduced && given.is_none() && chain.common_factor().is_some();
        if is_reduced {
            chain = Chain::given(&chain.reduced().members(Form::Exact).collect::<Vec<_>>());
        }
        chain.share_zeros(&self.subject.opening);
        let flaw =
            given.zip(fault).map(|(members, fault)| Same::new(Flaw::new(Chain::given(&members), &chain, &fault)));
        Ok(Built { chain: Same::new(chain), flaw, is_reduced })
    }
}
