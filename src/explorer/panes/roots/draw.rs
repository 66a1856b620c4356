//! Drawing the list of roots.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::RootsPane;
use super::list::Item;
use crate::explorer::model::marks::Mark;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};
use crate::explorer::state::scene::Pane;

pub fn draw(pane: &RootsPane, canvas: &mut Canvas, context: &Context, area: Rect) {
    let (title, when_empty) = if context.model.statement().is_some() {
        ("Where it holds", "nowhere")
    } else {
        ("Roots", "no real roots")
    };
    let border = canvas.title(
        context.layout.title(Pane::Roots),
        Pane::Roots,
        title,
        Vec::new(),
    );
    let items = pane.items(context);
    // The key for the next root passes over a near miss.
    if items.iter().any(|item| item.mark == Mark::NearMiss) && !context.has_focus(Pane::Roots) {
        canvas.aside(
            border,
            canvas.theme.hint(vec!["5 then ↓ visits", "5 then ↓"]),
            canvas.theme.faint(),
        );
    }
    if context.scene.display.answers_hidden {
        canvas.note(area, "hidden");
    } else if pane.list.get().is_none() {
        canvas.note(area, "…");
    } else if items.is_empty() {
        canvas.note(area, when_empty);
    } else {
        draw_rows(pane, canvas, context, area);
    }
}

fn draw_rows(pane: &RootsPane, canvas: &mut Canvas, context: &Context, area: Rect) {
    let items = pane.items(context);
    let shown = pane.first_row..items.len().min(pane.first_row + usize::from(area.height));
    for (position, index) in shown.clone().enumerate() {
        let line = row(area, position);
        let (pointer, style) = if pane.at_cursor() == Some(index) {
            ('▸', STRONG)
        } else {
            (' ', PLAIN)
        };
        draw_item(canvas, line, &items[index], style);
        canvas.put(line, 0, 0, pointer, STRONG);
        if index == pane.selected && context.has_focus(Pane::Roots) {
            canvas.restyle(line, Style::reset().patch(SELECTED));
        }
    }
    canvas.scroll_marks(area, shown, items.len());
}

/// Writes the most digits that leave room for a tag.
fn draw_item(canvas: &mut Canvas, line: Rect, item: &Item, style: Style) {
    canvas.put(
        line,
        1,
        0,
        item.mark.symbol(),
        item.mark.style(canvas.theme),
    );
    let lacks_minus = item.span.is_none() && !item.spellings[0].starts_with('−');
    let line = columns(line, 3 + usize::from(lacks_minus), usize::MAX);
    let room = usize::from(line.width).saturating_sub(1);

    let shortest = &item.spellings[item.spellings.len() - 1];
    let mut tag_room = item.tags.last().map_or(0, |tag| canvas.width(tag) + 1);
    // A closed form gives way to the digits.
    if item.mark == Mark::Root && canvas.width(shortest) + tag_room > room {
        tag_room = 0;
    }
    let number_room = room.saturating_sub(tag_room);
    let number = match canvas.fitting(number_room, &item.spellings) {
        Some(number) => number.clone(),
        None => {
            // The digits that tell close roots apart are at the end, so the middle is left out.
            let (digits, exponent) =
                shortest.split_at(shortest.find('e').unwrap_or(shortest.len()));
            canvas.abridged(digits, number_room.saturating_sub(exponent.len())) + exponent
        }
    };
    let used = canvas.text(line, &number, style) + 1;
    if let Some(tag) = canvas.fitting(room.saturating_sub(used), &item.tags) {
        canvas.right(
            columns(line, 0, room),
            vec![(tag, canvas.theme.root()).into()],
        );
    }
}
