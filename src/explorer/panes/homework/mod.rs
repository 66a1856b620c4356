//! The panes during a try. They are drawn from the student's attempt alone, so neither their
//! contents nor their sizes can give anything away.

mod proof;
mod task;

use crate::explorer::panes::component::Component;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::screen::layout::Needs;
use crate::explorer::state::scene::Pane;

#[derive(Default)]
pub struct HomeworkPane;

impl Component for HomeworkPane {
    fn is_active(&self, context: &Context) -> bool {
        context.scene.is_try
    }

    fn measure(&mut self, context: &Context, needs: &mut Needs) {
        needs.absent = Some(Pane::Tree);
        needs.has_working = true;
        let Some(attempt) = context.model.homework.attempt() else {
            return;
        };
        // No chain is longer than this, so the rows say nothing about where it ends.
        needs.members = attempt.members()[0].degree() + 1;
        needs.member_widths = proof::member_widths(attempt, context);
        needs.listed = attempt.isolated().len();
        needs.division_rows = task::division_rows(attempt, context);
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let Some(attempt) = context.model.homework.attempt() else {
            return;
        };
        proof::draw_chain(canvas, context, attempt);
        proof::draw_signs(canvas, context, attempt);
        proof::draw_intervals(canvas, context, attempt);
        task::draw_stages(canvas, context, attempt);
        task::draw_task(canvas, context, attempt);
        task::draw_division(canvas, context, attempt);
    }
}
