//! Drawing the sides of a statement, with the band where it holds along the axis.

use ratatui::layout::Rect;

use super::{DrawSides, SidesPicture};
use crate::explorer::jobs::worker::Derived;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::plot::draw;
use crate::explorer::panes::plot::heights::{self, Obstacles};
use crate::explorer::screen::canvas::{Canvas, Piece, row};
use crate::explorer::screen::theme::{PLAIN, STRONG, Theme};
use crate::number::Sign;

pub fn draw(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawSides>) {
    let area = context.layout.curve;
    draw_title(canvas, context, derived);
    let Some(picture) = derived.latest() else {
        canvas.note(area, "…");
        return;
    };
    let is_current = derived.get().is_some();
    let axis = row(area, picture.axis_row);
    if is_current {
        draw::axis(canvas, axis);
        // The band has the heavy line, so the marked interval gets only its brackets.
        draw::brackets(canvas, context, axis);
    }
    draw_poles(canvas, area, &picture.poles);
    draw::lines(canvas, area, &picture.others, STRONG);
    let left_style = canvas.theme.sign(Sign::Positive);
    draw::lines(canvas, area, &picture.left, left_style);
    let obstacles = Obstacles {
        axis_row: Some(picture.axis_row),
        dots: &picture.left.dots,
        marks: Vec::new(),
    };
    heights::draw(canvas, context, &picture.y_ticks, &obstacles);
    if !context.scene.display.answers_hidden {
        for (column, band) in picture.band.iter().enumerate() {
            if let Some(symbol) = band.symbol() {
                canvas.put(axis, column, 0, symbol, band.style(canvas.theme));
            }
        }
    }
    draw::cursor_or_dim(canvas, context, is_current);
}

fn draw_title(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawSides>) {
    let Some(picture) = derived.latest() else {
        draw::title(canvas, context, "Plot", Vec::new());
        return;
    };
    let border = draw::title(canvas, context, "Plot", legend(picture, canvas.theme));
    if derived.get().is_some() {
        draw::scale_name(canvas, border, picture.scale);
    } else {
        draw::pending(canvas, border);
    }
}

/// Says which colour is which side, if both are drawn.
fn legend(picture: &SidesPicture, theme: Theme) -> Vec<Piece> {
    let left_count = picture.left.strokes.len();
    let other_count = picture.others.strokes.len();
    if left_count == 0 || other_count == 0 {
        return Vec::new();
    }
    let [left, others] = if left_count + other_count > 2 + picture.poles.len() {
        ["left sides", "the others"]
    } else {
        ["left side", "right"]
    };
    vec![
        (": ", PLAIN).into(),
        (left, theme.sign(Sign::Positive)).into(),
        (", ", PLAIN).into(),
        (others, STRONG).into(),
    ]
}

fn draw_poles(canvas: &mut Canvas, area: Rect, poles: &[usize]) {
    let style = canvas.theme.sign(Sign::Negative);
    for &column in poles {
        for row in 0..area.height.into() {
            canvas.put(area, column, row, '╎', style);
        }
    }
}
