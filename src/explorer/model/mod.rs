//! The mathematics that all panes share: the polynomial, its roots, its turning points and its
//! chain.

pub mod band;
pub mod certainty;
pub mod chain;
pub mod cursor;
pub mod dive;
pub mod flaw;
pub mod formula;
pub mod homework;
pub mod marks;
pub mod member_text;
pub mod nearest;
pub mod plane;
mod points;
pub mod roots;
pub mod subject;
pub mod tree;
pub mod zeros;

use certainty::{FindBands, MeasureAtCursor, MeasureFramed};
use chain::{BuildChain, Built, Slip};
use cursor::column::AtCursor;
use cursor::ends::{AtEnds, Rules};
use flaw::Flaw;
use formula::{ParseFormula, ParsedFormula, Reread};
use homework::Homework;
use member_text::{Generalise, Origin, WriteMembers};
use plane::{CountInRegion, FindPairs};
use roots::{FindRoots, FindTurns};
use subject::{Bind, ShownPolynomial, SolvedStatement, Subject};
use tree::TreeModel;

use crate::chain::{Chain, Form, LEAST_ENCLOSED_DEGREE};
use crate::explorer::jobs::worker::{Derived, Same, Workers};
use crate::explorer::state::scene::{Formula, PlaneFace, Scene};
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
    /// This is wanted while a whole-number slider is not where the text was last read.
    pub reread: Derived<Reread>,
    pub bind: Derived<Bind>,
    pub roots: Derived<FindRoots>,
    pub turns: Derived<FindTurns>,
    /// The pairs are wanted only while the plane is shown.
    pub pairs: Derived<FindPairs>,
    pub region_count: Derived<CountInRegion>,
    pub chain: Derived<BuildChain>,
    pub lines: Derived<WriteMembers>,
    pub tree: TreeModel,
    pub homework: Homework,
    /// The signs and the values at the cursor.
    pub table: Derived<AtCursor>,
    /// The signs at the marked ends, and the count between them.
    pub ends: Derived<AtEnds>,
    pub rules: Derived<Rules>,
    /// The bands are wanted only while there is a noise.
    pub bands: Derived<FindBands>,
    /// The figures of the pair that a dive has framed.
    pub framed: Derived<MeasureFramed>,
    /// The figures at the cursor are wanted only in a dive, or while there is a noise.
    pub figures: Derived<MeasureAtCursor>,
    general: Derived<Generalise>,
    /// The last text that could be read.
    reading: Option<Sourced<ParsedFormula>>,
    /// The last subject that a text and its values gave.
    subject: Option<Sourced<Subject>>,
}

impl Model {
    /// Reads a text, which may still be a draft. Returns whether it has been read without fault.
    pub fn read(&mut self, wanted: Option<&Same<Formula>>, workers: &Workers) -> bool {
        let result = self.read.want(wanted.cloned().map(ParseFormula), workers);
        let (Some(formula), Some(Ok(parsed))) = (wanted, result.as_deref()) else {
            return false;
        };
        // A reading of the same text may be for later values of its whole-number sliders.
        if self.reading.as_ref().map(|reading| &reading.formula) != Some(formula) {
            self.reading = Some(Sourced {
                formula: formula.clone(),
                value: parsed.clone(),
            });
        }
        true
    }

    /// Asks for all that follows from the scene's formula and values.
    pub fn derive(&mut self, scene: &Scene, workers: &Workers) {
        self.derive_reading(scene, workers);
        self.derive_subject(scene, workers);
        self.roots
            .want(self.subject().cloned().map(FindRoots), workers);
        self.turns
            .want(self.polynomial().cloned().map(FindTurns), workers);
        self.pairs.want(self.pairs_job(scene), workers);
        self.region_count.want(self.region_job(scene), workers);
        self.bands.want(self.bands_job(scene), workers);
        self.chain.want(self.chain_job(scene), workers);
        self.general.want(self.general_job(scene), workers);
        self.lines.want(self.lines_job(scene), workers);
        self.tree.derive(self.chain().cloned(), scene, workers);
        let current = if self.is_current() {
            self.polynomial().cloned()
        } else {
            None
        };
        self.homework.derive(current, scene, workers);
    }

    fn derive_reading(&mut self, scene: &Scene, workers: &Workers) {
        let result = self.reread.want(self.reread_job(scene), workers);
        if let (Some(reading), Some(Ok(parsed))) = (&mut self.reading, result.as_deref()) {
            reading.value = parsed.clone();
        }
    }

    fn reread_job(&self, scene: &Scene) -> Option<Reread> {
        let reading = self.reading.as_ref()?;
        if Some(&reading.formula) != scene.formula.as_ref() || !self.lags_behind(scene) {
            return None;
        }
        Some(Reread {
            formula: reading.formula.clone(),
            earlier: reading.value.clone(),
            whole: reading.value.whole_values_in(&scene.values),
        })
    }

    /// Whether a whole-number slider has moved since the text was read.
    pub fn lags_behind(&self, scene: &Scene) -> bool {
        self.parsed()
            .is_some_and(|parsed| parsed.whole_values_in(&scene.values) != parsed.remarks().whole)
    }

    fn derive_subject(&mut self, scene: &Scene, workers: &Workers) {
        let job = self.bind_job(scene);
        let formula = job.as_ref().map(|job| job.formula.clone());
        let result = self.bind.want(job, workers);
        if let (Some(formula), Some(Ok(subject))) = (formula, result.as_deref()) {
            self.subject = Some(Sourced {
                formula,
                value: subject.clone(),
            });
        }
    }

    fn bind_job(&self, scene: &Scene) -> Option<Bind> {
        let reading = self.reading.as_ref()?;
        if Some(&reading.formula) != scene.formula.as_ref() || self.lags_behind(scene) {
            return None;
        }
        Some(Bind {
            formula: reading.formula.clone(),
            parsed_formula: reading.value.clone(),
            row: scene.row,
            values: self.values_in_use(scene),
        })
    }

    fn pairs_job(&self, scene: &Scene) -> Option<FindPairs> {
        self.plane(scene)?;
        Some(FindPairs {
            subject: self.polynomial()?.clone(),
            roots: self.roots.get()?.clone(),
        })
    }

    fn region_job(&self, scene: &Scene) -> Option<CountInRegion> {
        Some(CountInRegion {
            subject: self.polynomial()?.clone(),
            roots: self.roots.get()?.clone(),
            pairs: self.pairs.get()?.clone(),
            region: scene.region()?.clone(),
        })
    }

    fn bands_job(&self, scene: &Scene) -> Option<FindBands> {
        Some(FindBands {
            noise: scene.display.noise.clone()?,
            subject: self.polynomial()?.clone(),
            roots: self.roots.get()?.clone(),
        })
    }

    fn chain_job(&self, scene: &Scene) -> Option<BuildChain> {
        let subject = self.polynomial()?;
        let p = &subject.polynomial;
        let may_be_enclosed = p.degree() > LEAST_ENCLOSED_DEGREE || p.body.integers().is_none();
        Some(BuildChain {
            subject: subject.clone(),
            formula: self.subject.as_ref()?.formula.clone(),
            is_exact: may_be_enclosed && scene.display.form == Form::Integer,
            is_reduced: scene.display.reduced,
        })
    }

    fn general_job(&self, scene: &Scene) -> Option<Generalise> {
        let subject = self.polynomial()?;
        if !scene.display.symbolic || subject.values.is_empty() {
            return None;
        }
        subject.reading.clone().map(Generalise)
    }

    fn lines_job(&self, scene: &Scene) -> Option<WriteMembers> {
        let values = &self.polynomial()?.values;
        let origin = match self.built() {
            Some(built) if built.flaw.is_some() => Origin::Flawed,
            Some(built) if built.is_reduced => Origin::Reduced,
            Some(built) if built.chain.is_given() => Origin::Checked,
            _ => Origin::Division,
        };
        Some(WriteMembers {
            chain: self.members()?.clone(),
            origin,
            form: scene.display.form,
            general: self
                .general
                .get()
                .map(|general| (general.clone(), values.clone())),
        })
    }

    pub fn parsed(&self) -> Option<&ParsedFormula> {
        self.reading.as_ref().map(|reading| &reading.value)
    }

    pub fn reading(&self) -> Option<&Same<Reading>> {
        self.parsed()?.reading()
    }

    pub fn subject(&self) -> Option<&Subject> {
        self.subject.as_ref().map(|subject| &subject.value)
    }

    pub fn polynomial(&self) -> Option<&Same<ShownPolynomial>> {
        self.subject()?.polynomial()
    }

    /// The statement, if the panes show one and not a row of it.
    pub fn statement(&self) -> Option<&Same<SolvedStatement>> {
        self.subject()?.statement()
    }

    /// The plane, if the plot shows it. A statement has none.
    pub fn plane<'s>(&self, scene: &'s Scene) -> Option<&'s PlaneFace> {
        if self.statement().is_some() {
            return None;
        }
        scene.plane()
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

    /// Where the user's own chain first differs from the canonical one, whether it counts or not.
    pub fn slip(&self) -> Option<&Slip> {
        self.built()?.slip.as_ref()
    }

    /// The members to show: the user's, flawed or not; the chain; or p and p′ while there is none.
    pub fn members(&self) -> Option<&Same<Chain>> {
        match self.built() {
            Some(Built {
                flaw: Some(flaw), ..
            }) => Some(&flaw.members),
            Some(built) => Some(&built.chain),
            None => Some(&self.polynomial()?.opening),
        }
    }

    /// The members to show, once there are all of them.
    pub fn all_members(&self) -> Option<&Same<Chain>> {
        self.built()?;
        self.members()
    }

    /// Whether the members are a moment away, so that it is better to wait than to move twice.
    pub fn is_chain_about_to_come(&self) -> bool {
        let is_running = self
            .chain
            .running_since()
            .or(self.lines.running_since())
            .is_some();
        is_running && self.polynomial().is_some_and(|shown| shown.is_textbook())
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

    /// The letters that may be any real number. They have the first sliders.
    pub fn parameters(&self) -> &[Name] {
        self.parsed().map_or(&[], ParsedFormula::parameters)
    }

    /// The letters that have sliders, as the scene's `parameter` counts them.
    pub fn sliders(&self) -> Vec<Name> {
        self.parsed()
            .map(ParsedFormula::sliders)
            .unwrap_or_default()
    }

    pub fn starts(&self) -> Values {
        self.parsed().map(ParsedFormula::starts).unwrap_or_default()
    }

    /// The values of the whole-number sliders at which the text was last read.
    pub fn whole_values(&self) -> Values {
        self.parsed()
            .map(|parsed| parsed.remarks().whole.clone())
            .unwrap_or_default()
    }

    pub fn is_whole(&self, name: &Name) -> bool {
        self.parsed()
            .is_some_and(|parsed| parsed.remarks().whole.contains_key(name))
    }

    /// The letters that were read as their values, and so are no parameters.
    pub fn given_values(&self) -> Values {
        self.parsed()
            .map(|parsed| parsed.remarks().given.clone())
            .unwrap_or_default()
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
