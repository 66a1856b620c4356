//! Each member's sign, and V, along the axis.

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::stairs;
use super::strips::Strips;
use crate::explorer::model::marks::draw_strip;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::member_rows::MemberRow;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};

pub fn draw(canvas: &mut Canvas, context: &Context, strips: Option<&Strips>) {
    let area = context.layout.strips;
    let rows = context.member_rows();
    let spacing = context.member_spacing();
    let cursor = context.axis.cursor();
    let theme = canvas.theme;
    let above_variations = Rect {
        height: area.height.min((rows.len() * spacing) as u16),
        ..area
    };
    canvas.scroll_marks(
        above_variations,
        context.member_span(),
        context.member_count(),
    );

    let Some(strips) = strips else {
        for position in 0..rows.len() {
            canvas.text(row(area, position * spacing), "…", theme.faint());
        }
        return;
    };
    let mut remaining = strips.members.iter();
    for (position, entry) in rows.iter().enumerate() {
        if let MemberRow::Member(index) = *entry
            && let Some(cells) = remaining.next()
        {
            let table = context.model.table.get();
            let at_cursor = table.and_then(|table| table.signs.0.get(index)).copied();
            // Only the zeros of p are roots.
            let zeros = if index == 0 { theme.root() } else { PLAIN };
            draw_strip(
                canvas,
                row(area, position * spacing),
                cells,
                cursor,
                at_cursor,
                zeros,
            );
        }
    }

    let first_stair = rows.len() * spacing;
    if context.model.chain().is_some() && context.shows_counts() {
        draw_stairs(canvas, context, strips, first_stair);
        if !strips.counts.is_empty() {
            draw_counts(canvas, context, strips, first_stair + 1);
        }
    }
    let height = area
        .height
        .min((first_stair + context.layout.stairs) as u16);
    canvas.cursor_line(Rect { height, ..area }, cursor);
}

fn draw_stairs(canvas: &mut Canvas, context: &Context, strips: &Strips, first_row: usize) {
    let line = row(context.layout.strips, first_row);
    let cursor = context.axis.cursor();
    let rows = context.layout.stairs;
    let Some(lines) = context.model.lines.get() else {
        return;
    };
    if rows == 1 {
        stairs::draw_flat(canvas, line, &strips.levels, cursor);
        return;
    }
    // With a slider the rows hold every value that V can take, so that they stand still.
    let highest = if context.model.parameters().is_empty() {
        lines.variations.far_left
    } else {
        rows - 1
    };
    let area = Rect {
        height: rows as u16,
        ..line
    }
    .intersection(context.layout.strips);
    stairs::draw_tall(canvas, area, &strips.levels, highest, cursor);
}

/// Under a flawed V stand the roots that it has counted so far, and the roots that there are.
/// Where they differ, both are marked.
fn draw_counts(canvas: &mut Canvas, context: &Context, strips: &Strips, first_row: usize) {
    let layout = &context.layout;
    let labels = [
        ["roots so far, by this V", "count by V"],
        ["roots so far, in truth", "true count"],
    ];
    for (offset, choices) in labels.into_iter().enumerate() {
        let room = usize::from(layout.members.width).saturating_sub(2);
        let label = canvas.fitting(room, choices).unwrap_or(choices[1]);
        let line = row(layout.members, first_row + offset);
        canvas.right(line, vec![(label, PLAIN).into(), (" ", PLAIN).into()]);
    }
    let mut column = 0;
    for stretch in strips.counts.chunk_by(|a, b| a == b) {
        let (by_chain, roots) = stretch[0];
        let counted = by_chain.to_string().replace('-', "−");
        let place = |index| columns(row(layout.strips, index), column, stretch.len());
        let is_first = column == 0;
        if by_chain == roots as i64 {
            draw_stretch(canvas, place(first_row), is_first, &[counted], PLAIN);
        } else {
            let choices = [format!("✗ {counted}"), counted];
            draw_stretch(
                canvas,
                place(first_row),
                is_first,
                &choices,
                canvas.theme.error(),
            );
        }
        draw_stretch(
            canvas,
            place(first_row + 1),
            is_first,
            &[roots.to_string()],
            STRONG,
        );
        column += stretch.len();
    }
}

fn draw_stretch(canvas: &mut Canvas, place: Rect, is_first: bool, labels: &[String], style: Style) {
    let width = usize::from(place.width);
    for offset in 0..width {
        let symbol = if offset == 0 && !is_first {
            '├'
        } else {
            '─'
        };
        canvas.put(place, offset, 0, symbol, style);
    }
    if let Some(label) = canvas.fitting(width.saturating_sub(1), labels) {
        let start = (width - canvas.width(label)).div_ceil(2);
        canvas.text(columns(place, start, usize::MAX), label, style);
    }
}
