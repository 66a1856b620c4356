//! Selecting and opening the rows that the chain, the chart and the signs share.

use super::context::Context;
use super::update::Update;
use crate::explorer::input::event::Vertical;
use crate::explorer::model::subject::Subject;
use crate::explorer::state::change::Change;

fn last(context: &Context) -> usize {
    context.member_count().saturating_sub(1)
}

pub fn select(direction: Vertical, context: &Context) -> Vec<Update> {
    let index = direction.moved(context.scene.member, 1).min(last(context));
    vec![
        Change::SelectMember(index).into(),
        Update::ScrollToMember(index),
    ]
}

pub fn open(context: &Context) -> Vec<Update> {
    let selected = context.scene.member;
    if let Some(solved) = context.model.statement() {
        // A factor opens the whole numerator or denominator that it belongs to.
        let row = solved.factored.rows.get(selected.min(last(context)));
        return vec![Change::OpenRow(row.map(|row| row.wholes[0])).into()];
    }
    vec![
        Change::SelectMember(selected.min(last(context))).into(),
        Update::OpenMember,
    ]
}

/// Returns from an opened row to the statement. It selects the factor that was opened, or the row's
/// first factor if a lesson opened it.
pub fn close_row(context: &Context) -> Vec<Update> {
    let shown = context.model.subject().and_then(Subject::polynomial);
    let factor_rows = shown.map_or(&[][..], |shown| &shown.factor_rows);
    let selected = context.scene.opened_from().or(factor_rows.first().copied());
    vec![
        Change::OpenRow(None).into(),
        Change::SelectMember(selected.unwrap_or(0)).into(),
    ]
}
