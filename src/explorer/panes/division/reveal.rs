//! Revealing the divisions a line at a time. A member stays hidden until its division is done.

use super::job::Worked;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::Update;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Extent;

/// The members before this one are p and p′.
const FIRST_REMAINDER: usize = 2;

/// Answers `d`. It returns `None` if the chain has no division to reveal.
pub fn next(extent: Extent, worked: Option<&Worked>, context: &Context) -> Option<Vec<Update>> {
    let scene = &context.scene;
    let length = context.model.all_members()?.len();
    let change = match extent {
        Extent::Lines(count) if worked.is_some_and(|worked| count < worked.working_lines()) => {
            Change::RevealDivision {
                member: scene.member,
                lines: count + 1,
            }
        }
        Extent::Lines(_) => {
            let count = scene.member + 1;
            Change::Reveal((count < length).then_some(count))
        }
        // The first hidden member is next. If none is hidden, this division starts again.
        Extent::Whole => {
            let member = scene.revealed.unwrap_or(scene.member).max(FIRST_REMAINDER);
            if member >= length {
                return None;
            }
            Change::RevealDivision { member, lines: 0 }
        }
    };
    Some(vec![change.into()])
}
