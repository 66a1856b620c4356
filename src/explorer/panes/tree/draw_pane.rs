//! Drawing the tree's pane: its title, and the rows that are in view.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::{TreePane, draw};
use crate::explorer::model::tree::outline::Outline;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, Piece, columns, row};
use crate::explorer::screen::layout::Layout;
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;

pub fn draw(pane: &TreePane, canvas: &mut Canvas, context: &Context, area: Rect) {
    draw_title(canvas, context);
    let is_revealing = context.scene.revealed.is_some();
    match (
        &context.model.tree.outline,
        context.model.absence_of_chain(),
    ) {
        (Some(outline), _) if !is_revealing => draw_rows(pane, canvas, context, area, outline),
        (_, Some(why)) => canvas.note(area, &why),
        _ if is_revealing => canvas.note(area, "The tree waits for the whole chain."),
        _ => canvas.note(area, "…"),
    }
}

fn draw_title(canvas: &mut Canvas, context: &Context) {
    let mut remarks: Vec<Piece> = Vec::new();
    if context.model.flaw().is_some() {
        remarks.push((", true chain", PLAIN).into());
    }
    if context.scene.is_tree_pinned() {
        remarks.push((", pinned", PLAIN).into());
    }
    if let Some(outline) = &context.model.tree.outline
        && let Some(tolerance) = &outline.grown.tolerance
    {
        remarks.push((format!(", ε={tolerance}"), PLAIN).into());
    }
    let border = context.layout.title(Pane::Tree);
    let room = usize::from(border.width).saturating_sub(canvas.total_width(&remarks) + 3);
    let name = canvas.fitting(room, ["Isolation tree"]).unwrap_or("Tree");
    let mut rest = canvas.title(border, Pane::Tree, name, remarks);
    if context.layout.curve.is_empty() {
        rest = Layout::above(context.layout.ruler);
    }
    if context.scene.display.follows {
        canvas.aside(rest, ["following"], canvas.theme.accent());
    }
}

fn draw_rows(
    pane: &TreePane,
    canvas: &mut Canvas,
    context: &Context,
    area: Rect,
    outline: &Outline,
) {
    let shown = pane.shown_rows(context);
    for (position, index) in shown.clone().enumerate() {
        let line = row(area, position);
        let entry = &outline.rows[index];
        let inside = columns(line, 1, usize::from(line.width).saturating_sub(2));
        let node = outline.grown.tree.node(entry.id);
        draw::draw_row(
            canvas,
            context,
            inside,
            entry,
            node,
            pane.words_for(context, entry.id),
        );
        if outline.selected == Some(index) {
            let style = if context.has_focus(Pane::Tree) {
                Style::reset().patch(SELECTED)
            } else {
                STRONG
            };
            canvas.put(line, 0, 0, '▸', STRONG);
            canvas.restyle(line, style);
        }
    }
    if outline.rows.len() == 1 && !outline.grown.is_isolated && area.height > 2 {
        let top = 1 + u16::from(area.height > 3);
        let below = Rect {
            y: area.y + top,
            height: area.height - top,
            ..area
        };
        let advice = if area.width > 24 {
            "Space bisects once, and i isolates every root."
        } else {
            "Space bisects"
        };
        canvas.note(below, canvas.theme.hint(advice));
    }
    canvas.scroll_marks(area, shown, outline.rows.len());
}
