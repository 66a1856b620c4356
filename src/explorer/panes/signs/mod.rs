//! The signs: a table at the cursor and the marked ends, and each member's sign along the axis.

mod draw_strips;
mod draw_table;
mod ends;
pub mod strips;

use draw_table::Columns;
use ends::{AtEnds, Counted, Rules};
use strips::Scan;

use crate::explorer::model::cursor::explain::Weight;
use crate::explorer::model::zeros::is_close_up;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::signs_title;
use crate::explorer::panes::table_room::TableRoom;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::{Ends, Pane};

use crate::explorer::jobs::worker::Derived;
use crate::notation;
use crate::real::Point;
use crate::report::document::{Charset, Document, Markup};
use crate::report::tables::sign_table;

#[derive(Default)]
pub struct SignsPane {
    pub strips: Derived<Scan>,
    ends: Derived<AtEnds>,
    rules: Derived<Rules>,
}

impl SignsPane {
    /// The count between the marked ends.
    fn count(&self) -> Option<&Counted> {
        self.ends.get()?.count.as_ref()
    }
}

fn strips_job(context: &Context) -> Option<Scan> {
    let model = &context.model;
    let grid = &context.axis.grid;
    if !context.layout.panes.contains_key(&Pane::Signs) || !context.is_framed() {
        return None;
    }
    let has_zeros = model.roots.get().is_some() && model.turns.get().is_some();
    if !has_zeros && !is_close_up(grid, model.polynomial()?.polynomial.degree()) {
        return None;
    }
    let chain = model.members()?;
    let shown = context.shown_members();
    Some(Scan {
        chain: chain.clone(),
        truth: model.flaw().and(model.chain()).cloned(),
        members: shown.start.min(chain.len())..shown.end.min(chain.len()),
        grid: grid.clone(),
    })
}

fn ends_job(context: &Context) -> Option<AtEnds> {
    let model = &context.model;
    let points = context.marked_points();
    if points.iter().all(Option::is_none) {
        return None;
    }
    let is_flawed = model.flaw().is_some();
    let can_count = model.chain().is_some() && !is_flawed;
    Some(AtEnds {
        subject: model.polynomial()?.clone(),
        chain: model.all_members().cloned(),
        is_flawed,
        roots: if can_count {
            None
        } else {
            model.roots.get().cloned()
        },
        points,
        ends: context.marked_ends(),
    })
}

fn rules_job(context: &Context) -> Option<Rules> {
    // The rules of signs bound the count in (a, b] only.
    if context.marked_ends() != Ends::default() {
        return None;
    }
    let [a, b] = context.marked_points();
    Some(Rules {
        subject: context.model.polynomial()?.clone(),
        ends: [a?, b?],
    })
}

impl Component for SignsPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Signs)
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        // Under a flawed V stand its count and the true one.
        if context.model.flaw().is_some() && !context.scene.display.hidden.contains(&Pane::Signs) {
            needs.footnotes = 2;
        }
    }

    fn derive(&mut self, context: &Context) {
        self.rules.want(rules_job(context), &context.workers);
        self.strips.want(strips_job(context), &context.workers);
        self.ends.want(ends_job(context), &context.workers);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.model.statement().is_some() {
            return;
        }
        let Some(room) = TableRoom::of(context) else {
            return;
        };
        let table = context.model.table.get().map(|table| &**table);
        let ends = self.ends.get().map(|ends| &**ends);
        let strips = self.strips.get().map(|strips| &**strips);
        signs_title::draw(canvas, context, table.map(|table| &table.x));
        Columns::new(context, room, ends).draw(canvas, context);
        draw_strips::draw(canvas, context, strips, table);
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        if context.scene.display.answers_hidden {
            return Some("The answers are hidden. Press A to show them.".to_owned());
        }
        let explanation = &context.model.table.get()?.explanation;
        match self.count() {
            Some(count) if explanation.weight == Weight::Routine => Some(count.sentence.clone()),
            _ => Some(explanation.text.clone()),
        }
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        let mut footnotes = Vec::new();
        let Some(count) = self.count() else {
            return footnotes;
        };
        if !context.shows_counts() {
            return footnotes;
        }
        // The tree says what its selected interval holds.
        if context.model.tree.selected_ends().is_none() {
            footnotes.push(count.sentence.clone());
        }
        if let Some(bounds) = self.rules.get().and_then(|bounds| **bounds) {
            let descartes = match bounds.descartes {
                Some(bound) => format!("Descartes ≤{bound}, "),
                None => String::new(),
            };
            footnotes.push(format!(
                "Bounds: {descartes}Budan–Fourier ≤{}.",
                bounds.budan_fourier
            ));
        }
        footnotes
    }

    fn clipboard_text(&self, context: &Context) -> Option<ClipboardText> {
        let chain = context.model.all_members()?.clone();
        let cursor = context.scene.cursor.clone();
        let marked = context.marked_points().into_iter().flatten();
        let points: Vec<Point> = cursor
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
