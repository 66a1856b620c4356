//! The sentence about the selected row of the tree.

use super::TreePane;
use crate::chain::Status;
use crate::explorer::model::tree::outline::Kind;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::Canvas;
use crate::explorer::state::scene::{Pane, Selection};
use crate::notation::counted;

/// An interval that takes fewer columns is hard to see.
const LEAST_VISIBLE: usize = 3;

pub fn explanation(pane: &TreePane, canvas: &Canvas, context: &Context) -> Option<String> {
    let has_focus = context.has_focus(Pane::Tree);
    let is_growing =
        context.scene.selection == Some(Selection::Latest) && !context.model.is_at_zero();
    let is_heeded = (has_focus || is_growing) && context.navigator.sweep.is_none();
    if !is_heeded || !context.shows_counts() {
        return None;
    }
    let outline = context.model.tree.outline.as_ref()?;
    let row = &outline.rows[outline.selected?];
    let words = pane.words_for(context, row.id)?;
    if let Kind::Fold {
        bisections,
        is_open,
    } = row.kind
    {
        let verb = if is_open { "folds" } else { "opens" };
        let hint = context.theme.hint(format!(" Enter {verb} them."));
        return Some(format!(
            "{bisections} bisections in a row left one half empty.{hint}"
        ));
    }

    let room = usize::from(context.layout.status.width) / 2;
    let name = match canvas.fitting(room, &words.exact) {
        Some(name) => name.clone(),
        None => format!(
            "The interval of width {} near {}",
            words.width, words.middle
        ),
    };
    let columns = context.axis.marked_columns().map_or(0, Iterator::count);
    let is_lost = !context.scene.display.follows && columns < LEAST_VISIBLE;
    let hint = |words: &str| context.theme.hint(words.to_owned());
    let advice = match words.status {
        Status::Unresolved if is_lost => hint(" Type :follow to keep it in view."),
        Status::Unresolved if has_focus => hint(" Enter bisects it."),
        Status::Unresolved => hint(" Space bisects it."),
        Status::Isolated if has_focus => hint(" Enter refines."),
        Status::Cluster => format!(" They are within ε of its midpoint, {}.", words.middle),
        _ => String::new(),
    };
    let node = outline.grown.tree.node(row.id);
    let [at_a, at_b] = node.variations();
    let roots = counted(node.count(), "root");
    Some(format!(
        "{name} holds {roots}: V(a) − V(b) = {at_a} − {at_b}.{advice}"
    ))
}
