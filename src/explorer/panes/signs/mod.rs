//! The signs: a table at the cursor and the marked ends, and each member's sign along the axis.

mod draw_strips;
mod draw_table;
mod stairs;
pub mod strips;

use strips::Scan;

use crate::explorer::model::cursor::explain::Weight;
use crate::explorer::model::zeros::is_close_up;
use crate::explorer::panes::component::{ClipboardText, Component};
use crate::explorer::panes::context::Context;
use crate::explorer::panes::signs_title;
use crate::explorer::panes::table_room::TableRoom;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::Pane;

use crate::explorer::jobs::worker::Derived;
use crate::notation;
use crate::real::Point;
use crate::report::document::{Charset, Document, Markup};
use crate::report::tables::sign_table;

#[derive(Default)]
pub struct SignsPane {
    pub strips: Derived<Scan>,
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
    let mut members = context.shown_members();
    members.retain(|&index| index < chain.len());
    Some(Scan {
        chain: chain.clone(),
        truth: model.flaw().and(model.chain()).cloned(),
        members,
        grid: grid.clone(),
    })
}

/// The rows that V would like. Their number must not give away an answer that is hidden.
fn stairs_wanted(context: &Context) -> Option<usize> {
    let model = &context.model;
    let shown = model.polynomial()?;
    let is_sound = model.flaw().is_none() && !model.is_chain_declined();
    if !is_sound || !context.shows_counts() || context.scene.plane().is_some() {
        return None;
    }
    if !shown.values.is_empty() {
        return Some(model.reading()?.family.numerator.degree() + 1);
    }
    model.chain()?;
    let far = &model.lines.latest()?.variations;
    Some(far.far_left.checked_sub(far.far_right)? + 1)
}

impl Component for SignsPane {
    fn pane(&self) -> Option<Pane> {
        Some(Pane::Signs)
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        needs.stairs = stairs_wanted(context).unwrap_or(1);
        // Under a flawed V stand its count and the true one.
        if context.model.flaw().is_some() && !context.scene.display.hidden.contains(&Pane::Signs) {
            needs.footnotes = 2;
        }
    }

    fn derive(&mut self, context: &Context) {
        self.strips.want(strips_job(context), &context.workers);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        if context.model.statement().is_some() {
            return;
        }
        let Some(room) = TableRoom::of(context) else {
            return;
        };
        let table = context.model.table.get().map(|table| &**table);
        let strips = self.strips.get().map(|strips| &**strips);
        signs_title::draw(canvas, context, table.map(|table| &table.x));
        draw_table::draw(canvas, context, &room);
        draw_strips::draw(canvas, context, strips);
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        if context.scene.display.answers_hidden {
            let hint = context.theme.hint(" Press A to show them.");
            return Some(format!("The answers are hidden.{hint}"));
        }
        let explanation = &context.model.table.get()?.explanation;
        match context.model.marked_count() {
            Some(count) if explanation.weight == Weight::Routine => Some(count.sentence.clone()),
            _ => Some(explanation.text.clone()),
        }
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        let mut footnotes = Vec::new();
        let Some(count) = context.model.marked_count() else {
            return footnotes;
        };
        if !context.shows_counts() {
            return footnotes;
        }
        // The tree says what its selected interval holds.
        if context.model.tree.selected_ends().is_none() {
            footnotes.push(count.sentence.clone());
        }
        // The working has the bounds, if it has room for them.
        if context.layout.working.height < 3
            && let Some(bounds) = context.model.rules.get().and_then(|bounds| **bounds)
        {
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
