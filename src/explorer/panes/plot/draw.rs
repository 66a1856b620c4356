//! The parts of the drawing that the plot's faces have in common.

use std::ops::Range;

use ratatui::layout::Rect;
use ratatui::style::Style;

use super::dots::{Drawing, Lines, Spot};
use crate::explorer::panes::context::Context;
use crate::explorer::screen::canvas::{Canvas, Piece};
use crate::explorer::screen::frame::Stroke;
use crate::explorer::screen::theme::STRONG;
use crate::explorer::state::scene::{Pane, Scale};

/// Writes the pane's name and the rest of its title, and returns what is left of the border.
pub fn title(canvas: &mut Canvas, context: &Context, name: &str, rest: Vec<Piece>) -> Rect {
    let border = context.layout.title(Pane::Plot);
    canvas.title(border, Pane::Plot, name, rest)
}

/// Says on the border that the picture is out of date, and returns what is left of the border.
pub fn pending(canvas: &mut Canvas, border: Rect) -> Rect {
    canvas.aside(border, ["… pending"], canvas.theme.faint())
}

/// Names the y scale on the border, and returns what is left of the border.
pub fn scale_name(canvas: &mut Canvas, border: Rect, scale: Scale) -> Rect {
    match scale {
        Scale::Linear => canvas.aside(border, ["linear y"], canvas.theme.faint()),
        Scale::Log => canvas.aside(border, ["log y"], STRONG),
    }
}

/// Draws the x axis along one row.
pub fn axis(canvas: &mut Canvas, line: Rect) {
    for column in 0..line.width.into() {
        canvas.put(line, column, 0, '─', canvas.theme.faint());
    }
}

/// Draws the marked interval along one row, as a heavy line between brackets.
pub fn marked_interval(canvas: &mut Canvas, context: &Context, line: Rect) {
    if let Some(marked) = context.axis.marked_columns() {
        for column in marked {
            canvas.put(line, column, 0, '━', STRONG);
        }
    }
    brackets(canvas, context, line);
}

/// Draws a bracket at each end of the marked interval that is in view. Its shape says whether the
/// end belongs to the interval.
pub fn brackets(canvas: &mut Canvas, context: &Context, line: Rect) {
    let Some(marked) = context.axis.marked_columns() else {
        return;
    };
    let ends_in_view = context.axis.ends().map(|end| end?.column());
    let columns = [*marked.start(), *marked.end()];
    for (column, bracket) in columns.into_iter().zip(context.marked_ends().brackets()) {
        if ends_in_view.contains(&Some(column)) {
            canvas.put(line, column, 0, bracket, STRONG);
        }
    }
}

/// Draws lines as strokes in a picture file, or as dots in a terminal.
pub fn lines(canvas: &mut Canvas, area: Rect, lines: &Lines, style: Style) {
    if canvas.strokes.is_some() {
        for spots in &lines.strokes {
            stroke(canvas, area, spots, 0.0..f64::from(area.height), style);
        }
    } else {
        dots(canvas, area, &lines.dots, |_, _| style);
    }
}

/// Adds a stroke to a picture file. Only its part within `rows` is shown.
pub fn stroke(canvas: &mut Canvas, area: Rect, spots: &[Spot], rows: Range<f64>, style: Style) {
    if spots.is_empty() || rows.is_empty() {
        return;
    }
    if let Some(strokes) = &mut canvas.strokes {
        strokes.push(Stroke {
            area,
            rows,
            points: spots.iter().map(|spot| [spot.x, spot.y + 0.5]).collect(),
            style,
        });
    }
}

/// Draws the cells that are not blank. `style` is given the row and the column.
pub fn dots(
    canvas: &mut Canvas,
    area: Rect,
    drawing: &Drawing,
    style: impl Fn(usize, usize) -> Style,
) {
    for (row, line) in drawing.iter().enumerate() {
        for (column, &dots) in line.iter().enumerate() {
            if dots != ' ' {
                canvas.put(area, column, row, dots, style(row, column));
            }
        }
    }
}

/// Draws the cursor through a picture that is current, and dims one that is not.
pub fn cursor_or_dim(canvas: &mut Canvas, context: &Context, is_current: bool) {
    let area = context.layout.curve;
    if is_current {
        canvas.cursor_line(area, context.axis.cursor());
    } else {
        canvas.dim(area);
    }
}
