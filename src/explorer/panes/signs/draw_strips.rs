//! Each member's sign, and V, along the axis.

use ratatui::layout::Rect;

use super::strips::Strips;
use crate::explorer::model::cursor::table::Table;
use crate::explorer::model::marks::draw_strip;
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, SELECTED, STRONG};

pub fn draw(
    canvas: &mut Canvas,
    context: &Context,
    strips: Option<&Strips>,
    table: Option<&Table>,
) {
    let (area, members, theme) = (context.layout.strips, context.shown_members(), canvas.theme);
    let (spacing, cursor) = (
        context.layout.member_spacing(context.member_count()),
        context.axis.cursor(),
    );
    canvas.scroll_marks(
        Rect {
            height: area.height.saturating_sub(1),
            ..area
        },
        members.clone(),
        context.member_count(),
    );
    let Some(strips) = strips else {
        return (0..members.len()).for_each(|position| {
            _ = canvas.text(row(area, position * spacing), "…", theme.faint())
        });
    };
    for (position, (cells, index)) in strips.members.iter().zip(members.clone()).enumerate() {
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
    if context.model.chain().is_some() && context.shows_counts() {
        let line = row(area, members.len() * spacing);
        draw_variations(canvas, line, &strips.variations);
        // One reversed digit of a longer number would read as V.
        let here = table.map(|table| table.signs.variations());
        if !strips.counts.is_empty() {
            draw_counts(canvas, context, strips, members.len() * spacing);
        }
        let here = here.filter(|_| strips.variations.iter().all(|&value| value < 10));
        if let Some((column, digit)) =
            cursor.zip(here.and_then(|here| char::from_digit(here as u32, 10)))
        {
            canvas.put(line, column, 0, digit, SELECTED.patch(STRONG));
        }
    }
    canvas.cursor_line(
        Rect {
            height: area.height.min((members.len() * spacing) as u16 + 1),
            ..area
        },
        cursor,
    );
}

/// Under a flawed V: how many roots it has counted so far, and how many there are. Where they differ, both are marked.
fn draw_counts(canvas: &mut Canvas, context: &Context, strips: &Strips, variations_row: usize) {
    let (layout, wrong) = (&context.layout, canvas.theme.error());
    let rows = [1, 2].map(|below| variations_row + below);
    let labels = [
        ["roots so far, by this V", "count by V"],
        ["roots so far, in truth", "true count"],
    ];
    for (index, choices) in rows.into_iter().zip(labels) {
        let label = canvas
            .fitting(usize::from(layout.members.width).saturating_sub(2), choices)
            .unwrap_or(choices[1]);
        canvas.right(
            row(layout.members, index),
            vec![(label, PLAIN).into(), (" ", PLAIN).into()],
        );
    }
    let mut column = 0;
    for stretch in strips.counts.chunk_by(|a, b| a == b) {
        let (by_v, roots) = stretch[0];
        let is_right = by_v == roots as i64;
        let texts = [
            format!(
                "{}{}",
                if is_right { "" } else { "✗ " },
                by_v.to_string().replace('-', "−")
            ),
            roots.to_string(),
        ];
        for ((index, text), style) in rows
            .into_iter()
            .zip(texts)
            .zip([if is_right { PLAIN } else { wrong }, STRONG])
        {
            let place = columns(row(layout.strips, index), column, stretch.len());
            (0..stretch.len()).for_each(|offset| {
                canvas.put(
                    place,
                    offset,
                    0,
                    if offset == 0 && column > 0 {
                        '├'
                    } else {
                        '─'
                    },
                    style,
                )
            });
            if let Some(text) = canvas.fitting(
                stretch.len().saturating_sub(1),
                [&text, text.trim_start_matches(['✗', ' '])],
            ) {
                canvas.text(
                    columns(
                        place,
                        (stretch.len() - canvas.width(text)).div_ceil(2),
                        usize::MAX,
                    ),
                    text,
                    style,
                );
            }
        }
        column += stretch.len();
    }
}

/// V fills each stretch if it always has one digit. Otherwise it is written where it has room, between dots.
fn draw_variations(canvas: &mut Canvas, line: Rect, variations: &[usize]) {
    let (is_short, mut column, mut free_from) = (variations.iter().all(|&value| value < 10), 0, 0);
    for stretch in variations.chunk_by(|a, b| a == b) {
        let (digits, end) = (stretch[0].to_string(), column + stretch.len());
        let (fill, style) = match is_short {
            true => (
                digits.as_bytes()[0].into(),
                if stretch[0] % 2 == 0 { PLAIN } else { STRONG },
            ),
            false => ('·', canvas.theme.faint()),
        };
        (column..end).for_each(|column| canvas.put(line, column, 0, fill, style));
        let start = column.max(free_from);
        if !is_short && start + digits.len() <= end {
            free_from =
                start + 1 + canvas.text(columns(line, start, digits.len()), &digits, STRONG);
        }
        column = end;
    }
}
