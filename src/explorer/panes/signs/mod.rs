//! The signs: a table at the cursor and the marked ends, and each member's sign along the axis.

mod draw_strips;
mod draw_table;
mod ends;
pub mod strips;

use crate::explorer::model::cursor::column::AtCursor;
use crate::explorer::model::cursor::explain::Weight;
use crate::explorer::model::cursor::table::Table;
use draw_table::Columns;
use ends::{AtEnds, Rules};
use strips::Scan;

use crate::explorer::model::zeros::is_close_up;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::{Ends, Pane};

use crate::explorer::jobs::worker::{Derived, Same};
use crate::notation;
use crate::real::Point;
use crate::report::document::{Charset, Document, Markup};
use crate::report::solution::sign_table;

#[derive(Default)]
pub struct SignsPane {
    pub table: Derived<AtCursor>,
    pub strips: Derived<Scan>,
    ends: Derived<AtEnds>,
    rules: Derived<Rules>,
    /// The last table whose members were scrolled into view.
    followed: Option<Same<Table>>,
}

impl SignsPane {
    fn columns(&self, context: &Context) -> Columns<'_> {
        Columns::new(
            context,
            self.table.get().map(|table| &**table),
            self.ends.get().map(|ends| &**ends),
        )
    }
}

impl Component for SignsPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Signs)
    }

    fn measure(&mut self, context: &mut Context, needs: &mut Needs) {
        needs.footnotes = if context.model.flaw().is_some()
            && !context.scene.display.hidden.contains(&Pane::Signs)
        {
            2
        } else {
            0
        };
    }

    fn derive(&mut self, context: &mut Context) {
        let Some(subject) = context.model.polynomial().cloned() else {
            return *self = Self::default();
        };
        let (chain, grid) = (
            context.model.all_members().cloned(),
            context.axis.grid.clone(),
        );
        let flaw = context
            .model
            .flaw()
            .cloned()
            .zip(context.model.chain().cloned());
        let truth = flaw.as_ref().map(|(_, truth)| truth.clone());
        let is_flawed = flaw.is_some();
        let (roots, turns) = (
            context.model.roots.get().cloned(),
            context.model.turns.get().cloned(),
        );
        let at_cursor = context
            .scene
            .cursor
            .clone()
            .filter(|_| context.axis.is_current())
            .map(|cursor| AtCursor {
                subject: subject.clone(),
                chain: chain.clone(),
                flaw,
                roots: roots.clone(),
                turns: turns.clone(),
                cursor,
                grid: grid.clone(),
            });
        let table = self.table.want(at_cursor, &context.workers);
        context.shared.is_at_zero = table.as_ref().is_some_and(|table| table.sides.is_some());
        if let Some(table) = table.filter(|table| self.followed.as_ref() != Some(table)) {
            table
                .explanation
                .members
                .iter()
                .rev()
                .for_each(|&index| context.scroll_to_member(index));
            self.followed = Some(table);
        }

        let (points, ends) = (context.marked_points(), context.marked_ends());
        let both = points[0]
            .clone()
            .zip(points[1].clone())
            .filter(|_| ends == Ends::default());
        self.rules.want(
            both.map(|ends| Rules {
                subject: subject.clone(),
                ends: ends.into(),
            }),
            &context.workers,
        );
        let is_shown = context.layout.panes.contains_key(&Pane::Signs);
        let can_scan = is_shown
            && (roots.is_some() && turns.is_some()
                || is_close_up(&grid, subject.polynomial.degree()))
            && context.is_framed();
        let scan = context.model.members().filter(|_| can_scan).map(|chain| {
            let shown = context.shown_members();
            Scan {
                chain: chain.clone(),
                truth,
                members: shown.start.min(chain.len())..shown.end.min(chain.len()),
                grid,
            }
        });
        self.strips.want(scan, &context.workers);
        let has_ends = points.iter().any(Option::is_some);
        let at_ends = AtEnds {
            subject,
            is_flawed,
            roots: roots.filter(|_| chain.is_none() || is_flawed),
            chain,
            points,
            ends,
        };
        self.ends
            .want(has_ends.then_some(at_ends), &context.workers);

        let columns = is_shown.then(|| self.columns(context));
        context.shared.table_width = columns.as_ref().map_or(0, Columns::total_width);
        context.shared.variations_width = columns.as_ref().map_or(0, Columns::variations_width);
        context.shared.headings_width = columns.as_ref().map_or(0, Columns::headings_width);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.layout.panes.contains_key(&Pane::Signs) && context.model.statement().is_none() {
            context.draw_signs_title(canvas, self.table.get().map(|table| &table.x));
            self.columns(context).draw(canvas, context);
            draw_strips::draw(
                canvas,
                context,
                self.strips.get().map(|strips| &**strips),
                self.table.get().map(|table| &**table),
            );
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        if context.scene.display.answers_hidden {
            return Some("The answers are hidden. Press A to show them.".to_owned());
        }
        let count = self.ends.get().and_then(|ends| ends.count.as_ref());
        match (&self.table.get()?.explanation, count) {
            (explanation, Some(count)) if explanation.weight == Weight::Routine => {
                Some(count.sentence.clone())
            }
            (explanation, _) => Some(explanation.text.clone()),
        }
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        let count = self
            .ends
            .get()
            .and_then(|ends| ends.count.as_ref())
            .filter(|_| context.shows_counts());
        let bounds = self
            .rules
            .get()
            .and_then(|bounds| **bounds)
            .filter(|_| count.is_some());
        let rules = bounds.map(|bounds| {
            let descartes = bounds
                .descartes
                .map(|bound| format!("Descartes ≤{bound}, "))
                .unwrap_or_default();
            format!(
                "Bounds: {descartes}Budan–Fourier ≤{}.",
                bounds.budan_fourier
            )
        });
        count
            .filter(|_| context.shared.selected.is_none())
            .map(|count| count.sentence.clone())
            .into_iter()
            .chain(rules)
            .collect()
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let (chain, marked) = (
            context.model.all_members()?.clone(),
            context.marked_points().into_iter().flatten(),
        );
        let points: Vec<Point> = context
            .scene
            .cursor
            .clone()
            .into_iter()
            .chain(marked)
            .map(|x| Point::clone(&x))
            .collect();
        Some(Box::new(move || {
            let mut document = Document::default();
            document.table(sign_table(
                &chain,
                &notation::name(chain.variable()),
                &points,
            ));
            Ok(document.render(Markup::Text(Charset::Ascii)))
        }))
    }
}
