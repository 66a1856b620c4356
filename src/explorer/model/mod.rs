//! The mathematics that all panes share: the polynomial, its roots, its turning points and its chain.

pub mod band;
pub mod cursor;
pub mod flaw;
pub mod marks;
pub mod member_text;
pub mod nearest;
pub mod plane;
pub mod subject;
pub mod tree;
pub mod zeros;

use flaw::Flaw;
use member_text::{Generalise, Origin, WriteMembers};
use plane::{CountInRegion, FindPairs};
use subject::{
    Bind, BuildChain, Built, FindRoots, FindTurns, ParseFormula, ParsedFormula, SolvedStatement,
    Subject,
};

use crate::chain::{Chain, Form, LEAST_ENCLOSED_DEGREE};
use crate::explorer::jobs::worker::{Derived, Same, Workers};
use crate::explorer::state::scene::{Formula, Scene};
use crate::polynomial::{Name, Values};
use crate::syntax::{ParseError, Reading, Scope};

/// A value with the formula that it came from.
#[derive(Clone)]
struct Sourced<T> {
    formula: Same<Formula>,
    value: T,
}

#[derive(Default)]
pub struct Model {
    pub read: Derived<ParseFormula>,
    pub bind: Derived<Bind>,
    pub roots: Derived<FindRoots>,
    pub turns: Derived<FindTurns>,
    /// Wanted only while the plane is shown.
    pub pairs: Derived<FindPairs>,
    pub region_count: Derived<CountInRegion>,
    pub chain: Derived<BuildChain>,
    pub lines: Derived<WriteMembers>,
    general: Derived<Generalise>,
    /// The last text that could be read, and the last polynomial that it gave.
    reading: Option<Sourced<ParsedFormula>>,
    subject: Option<Sourced<Same<Subject>>>,
}

impl Model {
    /// Reads `wanted`. If that succeeds and it is a new formula, the scene starts afresh on it.
    pub fn derive(&mut self, wanted: Option<Same<Formula>>, scene: &mut Scene, workers: &Workers) {
        let result = self.read.want(wanted.clone().map(ParseFormula), workers);
        if let (Some(formula), Some(Ok(reading))) = (wanted, result.as_deref()) {
            if scene.formula.as_ref() != Some(&formula) {
                *scene = scene.restarted(formula.clone());
            }
            for name in reading.parameters() {
                scene.values.entry(name.clone()).or_insert_with(|| 1.into());
            }
            self.reading = Some(Sourced {
                formula,
                value: reading.clone(),
            });
        }

        let reading = self
            .reading
            .clone()
            .filter(|reading| Some(&reading.formula) == scene.formula.as_ref());
        let bind = reading.clone().map(|Sourced { formula, value }| Bind {
            formula,
            parsed_formula: value,
            row: scene.row,
            values: self.values_in_use(scene),
        });
        if let (Some(Ok(subject)), Some(reading)) =
            (self.bind.want(bind, workers).as_deref(), reading)
        {
            self.subject = Some(Sourced {
                formula: reading.formula,
                value: subject.clone(),
            });
        }
        self.roots
            .want(self.subject().cloned().map(FindRoots), workers);
        self.turns
            .want(self.subject().cloned().map(FindTurns), workers);
        let find = self
            .subject()
            .cloned()
            .zip(self.roots.get().cloned())
            .filter(|_| self.shows_plane(scene));
        let pairs = self.pairs.want(
            find.clone()
                .map(|(subject, roots)| FindPairs { subject, roots }),
            workers,
        );
        let poll = find.zip(pairs.zip(scene.region.clone()));
        self.region_count.want(
            poll.map(|((subject, roots), (pairs, region))| CountInRegion {
                subject,
                roots,
                pairs,
                region,
            }),
            workers,
        );
        let build = self
            .subject
            .clone()
            .filter(|subject| subject.value.solved.is_none())
            .map(|Sourced { formula, value }| {
                let is_exact = scene.display.form == Form::Integer
                    && value.polynomial.degree() > LEAST_ENCLOSED_DEGREE;
                BuildChain {
                    subject: value,
                    formula,
                    is_exact,
                    is_reduced: scene.display.reduced,
                }
            });
        self.chain.want(build, workers);

        let family = self
            .subject()
            .filter(|subject| scene.display.symbolic && !subject.values.is_empty());
        let general = self.general.want(
            family
                .and_then(|subject| subject.reading.clone())
                .map(Generalise),
            workers,
        );
        let general = general.zip(self.subject().map(|subject| subject.values.clone()));
        let origin = match self.built() {
            Some(Built { flaw: Some(_), .. }) => Origin::Flawed,
            Some(Built {
                is_reduced: true, ..
            }) => Origin::Reduced,
            Some(Built { chain, .. }) if chain.is_given() => Origin::Checked,
            _ => Origin::Division,
        };
        let write_members = self.members().cloned().map(|chain| WriteMembers {
            chain,
            origin,
            form: scene.display.form,
            general,
        });
        self.lines.want(write_members, workers);
    }

    pub fn reading(&self) -> Option<&Same<Reading>> {
        self.reading.as_ref()?.value.reading()
    }

    /// The statement, if the panes show one and not a row of it.
    pub fn solved(&self) -> Option<&Same<SolvedStatement>> {
        self.subject()?.solved.as_ref()
    }

    /// A statement has no plane.
    pub fn shows_plane(&self, scene: &Scene) -> bool {
        scene.display.plane && self.solved().is_none()
    }

    pub fn subject(&self) -> Option<&Same<Subject>> {
        self.subject.as_ref().map(|subject| &subject.value)
    }

    fn built(&self) -> Option<&Built> {
        self.chain.get()?.as_ref().ok()
    }

    /// A chain that counts correctly.
    pub fn chain(&self) -> Option<&Same<Chain>> {
        Some(&self.built()?.chain)
    }

    pub fn flaw(&self) -> Option<&Same<Flaw>> {
        self.built()?.flaw.as_ref()
    }

    /// The members to show: the user's, flawed or not; the chain; or p and p′ while there is none.
    pub fn members(&self) -> Option<&Same<Chain>> {
        self.flaw()
            .map(|flaw| &flaw.members)
            .or(self.chain())
            .or_else(|| {
                Some(
                    &self
                        .subject()
                        .filter(|subject| subject.solved.is_none())?
                        .opening,
                )
            })
    }

    pub fn is_chain_declined(&self) -> bool {
        self.chain.get().is_some_and(|result| result.is_err())
    }

    /// Why there is no chain, if there is none.
    pub fn absence_of_chain(&self) -> Option<String> {
        let declined = |why: &String| {
            format!(
                "{}. The roots and the plot do not need it.",
                crate::explorer::screen::text::capitalised(why)
            )
        };
        match self.chain.get() {
            Some(result) => result.as_ref().err().map(declined),
            None if self.chain.is_stopped() => {
                Some("The chain was stopped. Enter starts it again.".to_owned())
            }
            None => Some("The chain is being built…".to_owned()),
        }
    }

    /// Why the text, or the values of its parameters, give no polynomial.
    pub fn refusal(&self) -> Option<&ParseError> {
        let unreadable = self.read.get().and_then(|result| result.as_ref().err());
        unreadable.or_else(|| self.bind.get()?.as_ref().err())
    }

    /// Whether the panes show the polynomial that the text and the sliders now give.
    pub fn is_current(&self) -> bool {
        self.read.get().is_some_and(|result| result.is_ok())
            && self.bind.get().is_some_and(|result| result.is_ok())
    }

    pub fn parameters(&self) -> &[Name] {
        self.reading
            .as_ref()
            .map_or(&[], |reading| reading.value.parameters())
    }

    /// Whether a letter was read as its value, and so has no slider.
    pub fn is_given(&self, name: &Name) -> bool {
        self.reading
            .as_ref()
            .is_some_and(|reading| reading.value.remarks().given.contains_key(name))
    }

    /// What the letters of an interval or a region mean.
    pub fn scope(&self, scene: &Scene) -> Scope {
        self.reading
            .as_ref()
            .map(|reading| reading.value.scope(&scene.values))
            .unwrap_or_default()
    }

    pub fn values_in_use(&self, scene: &Scene) -> Values {
        self.parameters()
            .iter()
            .filter_map(|name| Some((name.clone(), scene.values.get(name)?.clone())))
            .collect()
    }
}
