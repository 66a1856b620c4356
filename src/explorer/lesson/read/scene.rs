//! From the record of a step to its scene.
//!
//! Each part of the scene is built without `..`, so a field that is not read does not compile.

use toml::{Spanned, Value};

use super::fault::{Checked, Fault};
use super::subject::StepSubject;
use super::value::{self, optional};
use crate::chain::Form;
use crate::explorer::jobs::worker::Same;
use crate::explorer::lesson::format::{self, Bound, Record};
use crate::explorer::lesson::steps::Step;
use crate::explorer::state::scene::{
    Display, Extent, Face, Framing, Pane, Plan, PlaneFace, Scene, Selection, Start,
};
use crate::real::Point;
use crate::region::Region;

/// `source` is the text of the whole file, and `previous` the scene of the step before.
pub fn step(source: &str, step: &Spanned<Record>, previous: Option<&Scene>) -> Checked<Step> {
    let record = step.get_ref();
    if record.division_lines.is_some() && record.member < 2 {
        let cause = "division_lines needs a member of 2 or more, since p0 and p1 have no division";
        return Err(Fault::at(step, cause));
    }
    let reader = Reader {
        source,
        record,
        subject: StepSubject::read(source, step, previous)?,
    };
    Ok(Step {
        scene: reader.scene()?,
        sweeps: record.sweep,
    })
}

struct Reader<'a> {
    source: &'a str,
    record: &'a Record,
    subject: StepSubject,
}

impl Reader<'_> {
    fn scene(self) -> Checked<Scene> {
        let record = self.record;
        let pins = [
            optional(&record.a, |a| self.position(a))?,
            optional(&record.b, |b| self.position(b))?,
        ];
        Ok(Scene {
            selection: self.selection()?,
            view: optional(&record.view, |ends| value::view(self.source, ends))?,
            framing: if record.dive {
                Framing::Dived
            } else {
                Framing::Still
            },
            cursor: optional(&record.cursor, |cursor| self.position(cursor))?,
            plan: self.plan(&pins)?,
            pins,
            face: self.face()?,
            ends: optional(&record.ends, value::ends)?.unwrap_or_default(),
            unfolded: record
                .unfold
                .iter()
                .map(value::path)
                .collect::<Checked<_>>()?,
            member: record.member.into(),
            member_drawn: record.plot_member,
            revealed: self.revealed(),
            division: self.division(),
            display: self.display()?,
            caption: record.caption.clone(),
            is_try: record.is_try,
            row: self.subject.row,
            parameter: self.subject.parameter,
            values: self.subject.values,
            ranges: self.subject.ranges,
            formula: Some(self.subject.formula),
        })
    }

    fn position(&self, written: &Spanned<Value>) -> Checked<Same<Point>> {
        let own = self.subject.polynomial.as_ref();
        value::position(self.source, written, own, &self.subject.values).map(Same::new)
    }

    /// An unfinished division hides its member, whatever `reveal` says.
    fn revealed(&self) -> Option<usize> {
        match self.record.division_lines {
            Some(_) => Some(self.record.member.into()),
            None => self.record.reveal.map(|count| count.get().into()),
        }
    }

    fn division(&self) -> Option<Extent> {
        match self.record.division_lines {
            Some(lines) => Some(Extent::Lines(lines.into())),
            None => self.record.division.then_some(Extent::Whole),
        }
    }

    fn selection(&self) -> Checked<Option<Selection>> {
        let node = optional(&self.record.select, value::path)?;
        if self.record.select_fold {
            Ok(node.map(Selection::Fold))
        } else {
            Ok(node.map(Selection::Node))
        }
    }

    fn plan(&self, pins: &[Option<Same<Point>>; 2]) -> Checked<Plan> {
        let record = self.record;
        Ok(Plan {
            start: self.start(pins)?,
            tolerance: optional(&record.tolerance, |written| {
                value::tolerance(self.source, written)
            })?,
            steps: record
                .tree
                .iter()
                .map(value::tree_step)
                .collect::<Checked<_>>()?,
        })
    }

    fn start(&self, pins: &[Option<Same<Point>>; 2]) -> Checked<Start> {
        if let Some([a, b]) = &self.record.tree_interval {
            return Ok(Start::Between([self.position(a)?, self.position(b)?]));
        }
        Ok(match (self.record.tree_bound, pins) {
            (Some(Bound::Cauchy), _) => Start::CauchyBound,
            (None, [Some(a), Some(b)]) => Start::Between([a.clone(), b.clone()]),
            (Some(Bound::Tight) | None, _) => Start::TightBound,
        })
    }

    fn face(&self) -> Checked<Face> {
        let record = self.record;
        let region = optional(&record.region, |text| {
            let region = text.get_ref().parse::<Region>();
            region.map_err(|error| Fault::at(text, error))
        })?;
        let trail = optional(&record.trail, |ends| value::view(self.source, ends))?;
        if !record.plane && region.is_none() {
            return Ok(Face::Graph);
        }
        Ok(Face::Plane(PlaneFace {
            region: region.map(Same::new),
            trail: trail.map(|view| view.ends()),
        }))
    }

    fn display(&self) -> Checked<Display> {
        let record = self.record;
        let named = self.named_panes()?;
        // The list of roots comes and goes with the tree, unless the step says otherwise.
        let is_listed_by_default = named.contains(&Pane::Tree) || named.contains(&Pane::Roots);
        let is_shown = |pane: Pane| match pane {
            Pane::Roots => record.list.unwrap_or(is_listed_by_default),
            _ => named.contains(&pane),
        };
        Ok(Display {
            follows: record.follow,
            reduced: record.reduced,
            focus: record.focus.unwrap_or(format::default_focus(named)),
            maximised: record.maximise,
            hidden: Pane::ALL
                .into_iter()
                .filter(|&pane| !is_shown(pane))
                .collect(),
            answers_hidden: record.hide_answers,
            form: match record.form {
                Some(format::Form::Integer) => Form::Integer,
                Some(format::Form::Exact) | None => Form::Exact,
            },
            symbolic: record.symbolic,
            scale: Some(record.scale),
            noise: optional(&record.noise, |written| value::noise(self.source, written))?,
        })
    }

    fn named_panes(&self) -> Checked<&[Pane]> {
        let Some(panes) = &self.record.panes else {
            return Ok(&Pane::ALL);
        };
        let named = &panes.get_ref().0;
        if named.is_empty() {
            return Err(Fault::at(panes, "at least one pane must be shown"));
        }
        Ok(named)
    }
}
