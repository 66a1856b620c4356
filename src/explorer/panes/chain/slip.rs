//! Saying where a chain of the user's has a slip.

use crate::explorer::model::chain::Slip;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::update::Update;
use crate::explorer::screen::text::wrap;
use crate::notation::member_name;

/// The status can be relied on for this many lines.
const STATUS_LINES: usize = 2;

/// A slip is an answer, so it is hidden with the others.
pub fn shown(context: &Context) -> Option<&Slip> {
    if context.scene.display.answers_hidden || !context.model.is_current() {
        return None;
    }
    let slip = context.model.slip()?;
    (slip.member < context.member_count()).then_some(slip)
}

fn place(slip: &Slip) -> String {
    format!("{} has a slip.", member_name(slip.member))
}

fn in_brief(slip: &Slip) -> String {
    format!("{} {}", place(slip), slip.cause)
}

/// Gives the whole sentence of `check` where there is room for it.
fn sentence(slip: &Slip, context: &Context) -> String {
    let width = usize::from(context.layout.screen.width).saturating_sub(2);
    let spelt = context.theme.charset.spell(&slip.sentence);
    if wrap(&spelt, width).len() <= STATUS_LINES {
        slip.sentence.clone()
    } else {
        in_brief(slip)
    }
}

/// Brings the member into view and names its slip. A flawed chain opens with what V does wrong, so
/// there the slip is left to the footnotes.
pub fn announcement(context: &Context) -> Option<Vec<Update>> {
    let slip = shown(context)?;
    let mut updates = vec![Update::ScrollToMember(slip.member)];
    if context.model.flaw().is_none() {
        updates.push(Update::Tell(sentence(slip, context)));
    }
    Some(updates)
}

pub fn of_selected_member(context: &Context) -> Option<String> {
    let slip = shown(context)?;
    (slip.member == context.scene.member).then(|| sentence(slip, context))
}

/// The second footnote is part of the first, so it is added only if the first does not fit.
pub fn footnotes(context: &Context) -> Vec<String> {
    match shown(context) {
        Some(slip) => vec![in_brief(slip), place(slip)],
        None => Vec::new(),
    }
}
