//! The sign chart of a statement, in the places of the chain and its signs: a row for each typed
//! factor or whole numerator or denominator, and a last row for the truth of the whole.

mod draw_rows;
mod draw_strips;
mod jobs;
#[cfg(test)]
mod tests;

use jobs::{ChartAtCursor, ScanChart};
use ratatui::layout::Position;

use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::Update;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Pane;

#[derive(Default)]
pub struct ChartPane {
    strips: Derived<ScanChart>,
    at_cursor: Derived<ChartAtCursor>,
}

/// Returns how many lines of the screen a row of the chart takes.
fn spacing(context: &Context) -> usize {
    context.layout.member_spacing(context.member_count())
}

fn wanted_strips(context: &Context) -> Option<ScanChart> {
    if !context.is_framed() {
        return None;
    }
    Some(ScanChart {
        solved: context.model.statement()?.clone(),
        rows: context.shown_members(),
        grid: context.axis.grid.clone(),
    })
}

fn wanted_at_cursor(context: &Context) -> Option<ChartAtCursor> {
    if !context.axis.is_current() {
        return None;
    }
    Some(ChartAtCursor {
        solved: context.model.statement()?.clone(),
        cursor: context.scene.cursor.clone()?,
        grid: context.axis.grid.clone(),
    })
}

impl ChartPane {
    /// Returns the cell of the chart that holds the cursor, once that is known.
    fn cursor_cell(&self) -> Option<usize> {
        Some(self.at_cursor.get()?.cell)
    }
}

impl Component for ChartPane {
    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        if let Some(solved) = context.model.statement() {
            needs.members = solved.rows.len();
            needs.absent = Some(Pane::Tree);
            // The divider holds still under a slider.
            if context.model.parameters().is_empty() {
                needs.member_widths = draw_rows::whole_widths(context, solved);
            }
        }
    }

    fn derive(&mut self, context: &Context) {
        let workers = &context.workers;
        self.strips.want(wanted_strips(context), workers);
        self.at_cursor.want(wanted_at_cursor(context), workers);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(solved) = context.model.statement() else {
            return;
        };
        draw_rows::draw(canvas, context, solved, self.cursor_cell());
        if context.layout.panes.contains_key(&Pane::Signs) {
            draw_strips::draw(self, canvas, context, solved);
        }
    }

    fn click(&mut self, at: Position, context: &Context) -> Vec<Update> {
        let area = context.layout.members;
        if context.model.statement().is_none() || !area.contains(at) {
            return Vec::new();
        }
        let position = usize::from(at.y - area.y) / spacing(context);
        match context.shown_members().into_iter().nth(position) {
            Some(index) => vec![Change::SelectMember(index).into()],
            None => Vec::new(),
        }
    }

    fn explanation(&self, _: &Canvas, context: &Context) -> Option<String> {
        if !context.shows_counts() {
            return None;
        }
        Some(self.at_cursor.get()?.explanation.clone())
    }

    fn footnotes(&self, context: &Context) -> Vec<String> {
        if context.scene.row.is_some() {
            context
                .theme
                .hint(vec!["Esc returns to the statement.".to_owned()])
        } else {
            Vec::new()
        }
    }
}
