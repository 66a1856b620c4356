//! Bringing everything that is derived from the scene up to date.

use std::time::{Duration, Instant};

use super::{App, Overlay, Sourced};
use crate::algebra::Values;
use crate::explorer::dialogs::errand::Errand;
use crate::explorer::grid::Grid;
use crate::explorer::layout::{Contents, Layout};
use crate::explorer::model::subject::{Bind, BuildChain, FindRoots, FindTurns, Read};
use crate::explorer::model::synopsis::{Generalise, Lines, Summarise};
use crate::explorer::navigation::motion::Move;
use crate::explorer::panes::chain::detail::{Detail, Members};
use crate::explorer::panes::plot::picture::{Companion, Draw};
use crate::explorer::panes::signs::strips::Scan;
use crate::explorer::panes::signs::table::{AtCursor, AtEnds, Rules};
use crate::explorer::panes::sliders::survey::Survey;
use crate::explorer::panes::tree::grow::Grow;
use crate::explorer::scene::Pane;
use crate::explorer::worker::{Activity, Derived, Same, Work};
use crate::syntax::limits::PARAMETERS;

/// How often progress is redrawn, and how long work runs before it is shown at all.
const PROGRESS_INTERVAL: Duration = Duration::from_millis(120);

#[derive(Default)]
pub struct Cells {
    pub read: Derived<Read>,
    pub bind: Derived<Bind>,
    pub roots: Derived<FindRoots>,
    pub turns: Derived<FindTurns>,
    pub chain: Derived<BuildChain>,
    pub motion: Derived<Move>,
    pub tree: Derived<Grow>,
    pub errand: Derived<Same<Errand>>,
    pub general: Derived<Generalise>,
    pub lines: Derived<Summarise>,
    pub plot: Derived<Draw>,
    pub table: Derived<AtCursor>,
    pub ends: Derived<AtEnds>,
    pub strips: Derived<Scan>,
    pub rules: Derived<Rules>,
    pub detail: Derived<Detail>,
    pub surveys: [Derived<Survey>; PARAMETERS],
}

/// Lists every cell, by shared or by exclusive reference. The most telling progress comes first.
macro_rules! every_cell {
    ($cells:expr, $($mutability:tt)?) => {{
        let Cells { read, bind, roots, turns, chain, motion, tree, errand, general, lines, plot, table, ends, strips, rules, detail, surveys } = $cells;
        let single: [&$($mutability)? dyn Work; 16] =
            [errand, general, motion, detail, read, bind, tree, roots, chain, turns, plot, table, ends, strips, lines, rules];
        single.into_iter().chain(surveys.into_iter().map(|survey| survey as &$($mutability)? dyn Work))
    }};
}

impl Cells {
    pub fn activities(&self) -> impl Iterator<Item = Activity> {
        every_cell!(self,).map(Work::activity)
    }

    pub fn for_each(&mut self, apply: impl FnMut(&mut dyn Work)) {
        every_cell!(self, mut).for_each(apply);
    }
}

impl App {
    pub fn refresh(&mut self) {
        // Whatever changes the scene comes before all that depends on that part of it.
        self.derive_errand();
        self.derive_subject();
        self.derive_layout();
        if self.derive_motion() {
            self.derive_layout();
        }
        self.derive_tree();
        self.derive_sliders();
        self.derive_panes();
    }

    fn starts(&self) -> impl Iterator<Item = Instant> {
        self.cells.activities().filter_map(|activity| activity.running_since())
    }

    /// Whether work that began at `moment` or later is still running.
    pub fn is_working_since(&self, moment: Instant) -> bool {
        self.starts().any(|start| start >= moment)
    }

    /// Whether some work has run long enough to deserve a sign of life.
    pub fn is_slow(&self) -> bool {
        self.starts().any(|start| start.elapsed() >= PROGRESS_INTERVAL)
    }

    /// When the screen next changes by itself. An idle explorer has no such time.
    pub fn next_tick(&self) -> Option<Instant> {
        let progress = self.starts().next().map(|_| Instant::now() + PROGRESS_INTERVAL);
        progress
            .into_iter()
            .chain(self.sweep.as_ref().and_then(|sweep| sweep.due).filter(|_| self.motion.is_none()))
            .min()
    }

    fn derive_subject(&mut self) {
        let wanted = self.editing.as_ref().map_or(self.scene.formula.clone(), |editing| editing.draft.clone());
        let result = self.cells.read.want(wanted.clone().map(Read), &self.wake);
        if let (Some(formula), Some(Ok(reading))) = (wanted, result.as_deref()) {
            if self.scene.formula.as_ref() != Some(&formula) {
                (self.scene, self.first_member) = (self.scene.restarted(formula.clone()), 0);
            }
            for name in &reading.family.parameters {
                self.scene.values.entry(name.clone()).or_insert_with(|| 1.into());
            }
            self.reading = Some(Sourced { formula, value: reading.clone() });
        }
        self.settle_edit(result.map(|result| result.is_ok()));

        let reading = self.reading.clone().filter(|reading| Some(&reading.formula) == self.scene.formula.as_ref());
        let bind =
            reading.as_ref().map(|reading| Bind { reading: reading.value.clone(), values: self.values_in_use() });
        if let (Some(Ok(subject)), Some(reading)) = (self.cells.bind.want(bind, &self.wake).as_deref(), reading) {
            self.subject = Some(Sourced { formula: reading.formula, value: subject.clone() });
        }
        self.cells.roots.want(self.subject().cloned().map(FindRoots), &self.wake);
        self.cells.turns.want(self.subject().cloned().map(FindTurns), &self.wake);
        let build = self.subject.clone().map(|Sourced { formula, value }| BuildChain { subject: value, formula });
        self.cells.chain.want(build, &self.wake);
    }

    pub(super) fn values_in_use(&self) -> Values {
        self.parameters().iter().filter_map(|name| Some((name.clone(), self.scene.values.get(name)?.clone()))).collect()
    }

    fn derive_layout(&mut self) {
        // A slider changes the length of the chain, and the panes should not jump when it does.
        let degree = self.reading.as_ref().map_or(0, |reading| reading.value.family.numerator.degree());
        let members = self.chain().filter(|_| self.parameters().is_empty()).map_or(degree + 1, |chain| chain.len());
        let is_declined = self.cells.chain.get().is_some_and(|result| result.is_err());
        let contents = Contents {
            display: &self.scene.display,
            sliders: self.parameters().len(),
            caption_lines: self.caption_lines().len(),
            members: if is_declined { 2 } else { members },
        };
        self.layout = Layout::new(self.layout.screen, &contents);
        let view = self.scene.view.clone().unwrap_or_default();
        if view != self.grid_view || self.grid.columns != self.layout.columns().max(1) {
            (self.grid, self.grid_view) = (Grid::new(&view, self.layout.columns()), view);
        }
    }

    /// How many members fit on the screen at once.
    pub fn member_rows(&self) -> usize {
        let rows = [Pane::Chain, Pane::Signs].into_iter().filter(|pane| self.layout.panes.contains_key(pane));
        rows.map(|pane| self.layout.member_rows(pane)).min().unwrap_or(0)
    }

    pub(super) fn scroll_to_member(&mut self, index: usize) {
        self.first_member = self.first_member.clamp((index + 1).saturating_sub(self.member_rows().max(1)), index);
    }

    pub(super) fn shown_members(&self) -> Option<Members> {
        let is_symbolic =
            |lines: &&Same<Lines>| lines.lines.get(self.scene.member).is_some_and(|line| line.is_symbolic);
        match self.cells.lines.get().filter(is_symbolic) {
            Some(lines) => Some(Members::Symbolic(lines.clone())),
            None => self.members().cloned().map(Members::Numeric),
        }
    }

    fn derive_panes(&mut self) {
        let Some(subject) = self.subject().cloned() else { return };
        let (chain, grid, form) = (self.chain().cloned(), self.grid.clone(), self.scene.display.form);
        let (roots, turns) = (self.cells.roots.get().cloned(), self.cells.turns.get().cloned());
        let members = chain.clone().unwrap_or_else(|| subject.opening.clone());
        // The view is about to be replaced, so drawing it now would only flicker.
        let is_framed = self.scene.view.is_some() || self.is_slow() || self.cells.roots.activity() == Activity::Stopped;

        let family = self.reading.as_ref().filter(|_| self.shows_symbolic_chain());
        let general = self.cells.general.want(family.map(|reading| Generalise(reading.value.clone())), &self.wake);
        let general = general.map(|general| (general, subject.values.clone()));
        let lines = self.cells.lines.want(Some(Summarise { chain: members.clone(), form, general }), &self.wake);

        let index = self.scene.member;
        let member = lines.filter(|_| self.scene.member_drawn && index < self.member_count());
        let member =
            member.map(|lines| Companion { chain: members.clone(), index, scale: lines.lines[index].scale.value });
        let (rows, scale) = (self.layout.plot_rows(), self.scene.display.scale);
        let draw = Draw {
            subject: subject.clone(),
            roots: roots.clone(),
            turns: turns.clone(),
            member,
            grid: grid.clone(),
            rows,
            scale,
        };
        self.cells.plot.want(Some(draw).filter(|_| rows > 0 && is_framed), &self.wake);

        let at_cursor = self.scene.cursor.clone().map(|cursor| AtCursor {
            subject: subject.clone(),
            chain: chain.clone(),
            roots: roots.clone(),
            turns: turns.clone(),
            cursor,
            grid: grid.clone(),
        });
        if let Some(table) =
            self.cells.table.want(at_cursor, &self.wake).filter(|table| self.followed.as_ref() != Some(table))
        {
            table.emphasis.iter().rev().for_each(|&index| self.scroll_to_member(index));
            self.followed = Some(table);
        }
        self.first_member = self.first_member.min(self.member_count().saturating_sub(self.member_rows()));

        let ends = self.marked_ends();
        let rules = Option::zip(ends[0].clone(), ends[1].clone())
            .map(|ends| Rules { subject: subject.clone(), ends: ends.into() });
        self.cells.rules.want(rules, &self.wake);
        let has_ends = ends.iter().any(Option::is_some);
        let at_ends =
            AtEnds { subject, roots: roots.clone().filter(|_| chain.is_none()), chain, ends, grid: grid.clone() };
        self.cells.ends.want(has_ends.then_some(at_ends), &self.wake);

        let shown = self.first_member..self.member_count().min(self.first_member + self.member_rows());
        let can_scan = roots.is_some() && turns.is_some() && is_framed && self.layout.panes.contains_key(&Pane::Signs);
        self.cells.strips.want(can_scan.then_some(Scan { chain: members, members: shown, grid }), &self.wake);

        let detail =
            self.shown_members().filter(|_| matches!(self.overlay, Some(Overlay::Detail { .. }))).map(|members| {
                Detail {
                    members,
                    index: self.scene.member,
                    form,
                    width: self.layout.detail().width.saturating_sub(4).into(),
                    charset: self.theme.charset,
                }
            });
        self.cells.detail.want(detail, &self.wake);
    }
}
