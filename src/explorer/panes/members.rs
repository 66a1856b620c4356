//! Selecting and opening the rows that the chain, the chart and the signs share.

use super::context::Context;
use super::update::Update;
use crate::explorer::input::event::Vertical;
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
    if context.model.statement().is_some() {
        let row = (selected < context.member_count()).then_some(selected);
        return vec![Change::OpenRow(row).into()];
    }
    vec![
        Change::SelectMember(selected.min(last(context))).into(),
        Update::OpenMember,
    ]
}
