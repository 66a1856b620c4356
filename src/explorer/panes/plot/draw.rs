//! The plot pane.
//!
//! ```text
//! ┌ 2 Plot ─────────── gap 8.5e-103, width 2e-102 ┐
//! │  y labels │ curve, axis, marks and cursor     │
//! │           │ x labels                          │
//! └ offsets from the shared digits ───────────────┘
//! ```

use ratatui::layout::Rect;

use crate::explorer::app::App;
use crate::explorer::canvas::{Canvas, Corner, Piece, columns, row};
use crate::explorer::grid::Place;
use crate::explorer::panes::plot::curve::Drawing;
use crate::explorer::panes::plot::picture::{Mark, Plot};
use crate::explorer::scene::{Pane, Scale};
use crate::explorer::theme::{PLAIN, SELECTED};
use crate::notation::member_name;

pub fn draw(canvas: &mut Canvas, app: &App) {
    let (scene, theme) = (&app.scene, canvas.theme);
    let mut title: Vec<Piece> = vec![(super::super::title(Pane::Plot), PLAIN).into()];
    title.extend((scene.display.scale == Scale::Log).then(|| (", log y", PLAIN).into()));
    title.extend(scene.member_drawn.then(|| (format!(" with {}", member_name(scene.member)), theme.marked()).into()));
    let factor = app.cells.plot.latest().and_then(|plot| plot.member_factor.as_ref());
    title.extend(factor.map(|factor| (format!(" × {factor}"), theme.marked()).into()));
    let title_width = canvas.total_width(&title);
    let inner = canvas.pane(app, Pane::Plot, title);
    let (Some(plot), Some(strip)) = (app.cells.plot.latest(), app.layout.strip(Pane::Plot)) else {
        return canvas.note(inner, "…");
    };
    let is_current = app.cells.plot.get().is_some();

    let field = Rect { height: strip.height.saturating_sub(1), ..strip };
    if is_current {
        draw_guides(canvas, app, plot, field);
    }
    draw_dots(canvas, field, &plot.member, theme.marked());
    draw_dots(canvas, field, &plot.curve, theme.accent());
    if !scene.display.answers_hidden {
        draw_marks(canvas, plot, field);
    }
    draw_labels(canvas, plot, inner, strip);
    draw_corners(canvas, app, plot, title_width);
    if !is_current {
        canvas.dim(inner);
        canvas.corner(app.layout.panes[&Pane::Plot], Corner::BottomRight, vec![("… pending", theme.faint()).into()]);
    }
}

/// The columns from a to b, as far as they are in view, once both are known.
pub fn marked_columns(app: &App) -> Option<std::ops::RangeInclusive<usize>> {
    let [a, b] = app.marked_ends().map(|end| app.grid.known_place(&*end?));
    let (low, high) = (a?.min(b?), a?.max(b?));
    (low != Place::After && high != Place::Before)
        .then(|| low.column().unwrap_or(0)..=high.column().unwrap_or(app.grid.columns - 1))
}

pub fn cursor_column(app: &App) -> Option<usize> {
    app.grid.known_place(app.scene.cursor.as_ref()?)?.column()
}

fn draw_guides(canvas: &mut Canvas, app: &App, plot: &Plot, field: Rect) {
    let theme = canvas.theme;
    let marked = marked_columns(app);
    for column in 0..plot.grid.columns {
        let is_marked = marked.as_ref().is_some_and(|marked| marked.contains(&column));
        match plot.axis_row {
            Some(row) if !is_marked => canvas.put(field, column, row, '─', theme.faint()),
            row if is_marked => canvas.put(
                field,
                column,
                row.unwrap_or(usize::from(field.height).saturating_sub(1)),
                '━',
                theme.marked(),
            ),
            _ => {}
        }
    }
    if let Some(column) = cursor_column(app) {
        (0..field.height.into()).for_each(|row| canvas.put(field, column, row, '┊', PLAIN));
    }
}

fn draw_dots(canvas: &mut Canvas, field: Rect, drawing: &Drawing, style: ratatui::style::Style) {
    for (row, line) in drawing.iter().enumerate() {
        line.iter()
            .enumerate()
            .filter(|(_, dots)| **dots != ' ')
            .for_each(|(column, &dots)| canvas.put(field, column, row, dots, style));
    }
}

/// A cluster shows its number of roots, in reverse so that it cannot be taken for a label.
pub fn mark_symbol(mark: Mark) -> (char, ratatui::style::Style) {
    match mark {
        Mark::Root => ('●', PLAIN),
        Mark::MultipleRoot => ('◉', PLAIN),
        Mark::NearMiss => ('○', PLAIN),
        Mark::Cluster(count) => (char::from_digit(count as u32, 10).unwrap_or('#'), SELECTED),
    }
}

fn draw_marks(canvas: &mut Canvas, plot: &Plot, field: Rect) {
    let Some(axis) = plot.axis_row else { return };
    let mut free_from = 0;
    for (&column, &mark) in &plot.marks {
        let (symbol, style) = mark_symbol(mark);
        canvas.put(field, column, axis, symbol, style.patch(canvas.theme.root()));
        if let (Mark::Cluster(count @ 10..), true) = (mark, column >= free_from) {
            let label = format!("#={count}");
            let beside = row(field, axis.checked_sub(1).unwrap_or(1));
            let start = column.min(usize::from(field.width).saturating_sub(label.len()));
            free_from = start + 2 + canvas.text(columns(beside, start, usize::MAX), &label, canvas.theme.root());
        }
    }
}

fn draw_labels(canvas: &mut Canvas, plot: &Plot, inner: Rect, strip: Rect) {
    let gutter = usize::from(strip.x - inner.x);
    for tick in plot.y_ticks.iter().filter(|tick| tick.position + 1 < inner.height.into()) {
        canvas
            .right(columns(row(inner, tick.position), 0, gutter.saturating_sub(1)), vec![(&tick.label, PLAIN).into()]);
    }
    let (labels, mut free_from) = (row(inner, usize::from(inner.height).saturating_sub(1)), 0);
    for tick in &plot.x_axis.ticks {
        // The middle of the digits stands under the column.
        let (width, sign) = (canvas.width(&tick.label), usize::from(tick.label.starts_with(['−', '+'])));
        let start = (gutter + tick.position).saturating_sub(sign + (width - sign - 1) / 2);
        if start >= free_from && start + width <= labels.width.into() {
            free_from = start + 1 + canvas.text(columns(labels, start, width), &tick.label, PLAIN);
        }
    }
}

fn draw_corners(canvas: &mut Canvas, app: &App, plot: &Plot, title_width: usize) {
    let area = app.layout.panes[&Pane::Plot];
    let width: Piece = (format!("width {}", plot.x_axis.width), PLAIN).into();
    let gap = plot.gap.as_ref().filter(|_| !app.scene.display.answers_hidden);
    let mut above: Vec<Piece> = gap.map(|gap| (format!("gap {gap}"), canvas.theme.root()).into()).into_iter().collect();
    if let Some(origin) = &plot.x_axis.origin {
        let number = canvas.deep_number(origin, usize::from(area.width).saturating_sub(18));
        canvas.corner(area, Corner::BottomLeft, [vec![("offsets from ", PLAIN).into()], number].concat());
        above.extend(gap.map(|_| (", ", PLAIN).into()));
        above.push(width);
        if canvas.total_width(&above) + title_width + 8 > area.width.into() {
            above.drain(..above.len() - 1);
        }
    } else {
        canvas.corner(area, Corner::BottomRight, vec![width]);
    }
    if !above.is_empty() {
        canvas.corner(area, Corner::TopRight, above);
    }
}
