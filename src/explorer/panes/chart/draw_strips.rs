//! The right half of the sign chart: each row's sign along the axis, and where the statement holds.

use ratatui::layout::Rect;

use super::{ChartPane, spacing};
use crate::explorer::model::band::Band;
use crate::explorer::model::marks::draw_strip;
use crate::explorer::model::subject::SolvedStatement;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::signs_title;
use crate::explorer::screen::canvas::{Canvas, row};
use crate::explorer::screen::theme::{SELECTED, STRONG};

pub fn draw(pane: &ChartPane, canvas: &mut Canvas, context: &Context, solved: &SolvedStatement) {
    let x = pane.at_cursor.get().map(|at_cursor| &at_cursor.x);
    signs_title::draw(canvas, context, x);

    let area = context.layout.strips;
    let above_band = Rect {
        height: area.height.saturating_sub(1),
        ..area
    };
    canvas.scroll_marks(above_band, context.member_span(), context.member_count());
    let Some(strips) = pane.strips.get() else {
        canvas.note(area, "…");
        return;
    };

    let cursor = context.axis.cursor();
    let shown = strips.rows.iter().zip(context.shown_members());
    for (position, (cells, index)) in shown.enumerate() {
        let line = row(area, position * spacing(context));
        let signs = &solved.factored.rows[index].signs;
        let at_cursor = pane.cursor_cell().map(|cell| signs[cell]);
        draw_strip(canvas, line, cells, cursor, at_cursor, canvas.theme.root());
    }
    let last = context.shown_members().len() * spacing(context);
    if context.shows_counts() {
        draw_band(canvas, row(area, last), &strips.band, cursor);
    }
    let through_band = Rect {
        height: area.height.min(last as u16 + 1),
        ..area
    };
    canvas.cursor_line(through_band, cursor);
}

/// Draws where the statement holds.
fn draw_band(canvas: &mut Canvas, line: Rect, bands: &[Band], cursor: Option<usize>) {
    for (column, band) in bands.iter().enumerate() {
        let style = if cursor == Some(column) {
            SELECTED.patch(STRONG)
        } else if band.symbol().is_some() {
            band.style(canvas.theme)
        } else {
            canvas.theme.faint()
        };
        canvas.put(line, column, 0, band.symbol().unwrap_or('·'), style);
    }
}
