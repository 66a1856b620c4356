//! Drawing the curve. It has the colours of the signs that stand under it.

use ratatui::layout::Rect;

use super::{CurvePicture, DrawCurve};
use crate::explorer::jobs::worker::Derived;
use crate::explorer::model::marks::Mark;
use crate::explorer::panes::context::Context;
use crate::explorer::panes::plot::draw;
use crate::explorer::panes::plot::heights::{self, Obstacles};
use crate::explorer::screen::canvas::{Canvas, columns, row};
use crate::explorer::screen::theme::{PLAIN, STRONG};
use crate::notation::member_name;
use crate::number::Sign;

pub fn draw(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawCurve>) {
    let area = context.layout.curve;
    draw_title(canvas, context, derived);
    let Some(picture) = derived.latest() else {
        canvas.note(area, "…");
        return;
    };
    let is_current = derived.get().is_some();
    if let Some(noise) = &picture.noise {
        let faint = canvas.theme.faint();
        draw::lines(canvas, area, &noise.envelopes, faint);
        draw::dots(canvas, area, &noise.shade, |_, _| faint);
    }
    if is_current {
        draw_axis(canvas, context, picture.axis_row);
    }
    if let Some(member) = &picture.member {
        draw::lines(canvas, area, &member.lines, STRONG);
    }
    if canvas.strokes.is_some() {
        draw_strokes(canvas, area, picture);
    } else {
        draw_dots(canvas, area, picture);
    }
    let obstacles = Obstacles {
        axis_row: picture.axis_row,
        dots: &picture.curve,
        marks: Vec::new(),
    };
    heights::draw(canvas, context, &picture.y_ticks, &obstacles);
    if !context.scene.display.answers_hidden {
        draw_bands(canvas, area, picture);
        draw_marks(canvas, area, picture);
    }
    draw::cursor_or_dim(canvas, context, is_current);
}

fn draw_title(canvas: &mut Canvas, context: &Context, derived: &Derived<DrawCurve>) {
    let mut rest = Vec::new();
    if context.scene.member_drawn {
        let mut text = format!(" with {}", member_name(context.scene.member));
        let member = derived.latest().and_then(|picture| picture.member.as_ref());
        if let Some(factor) = member.and_then(|member| member.factor.as_ref()) {
            text += &format!(" × {factor}");
        }
        rest.push((text, STRONG).into());
    }
    if let Some(noise) = &context.scene.display.noise {
        let noise = canvas.abridged(&noise.to_string(), 10);
        rest.push((format!(" ± {noise}"), STRONG).into());
    }
    let border = draw::title(canvas, context, "Plot", rest);
    if let Some(picture) = derived.get() {
        let border = draw::scale_name(canvas, border, picture.scale);
        if let Some(gap) = &picture.gap
            && !context.scene.display.answers_hidden
        {
            canvas.aside(border, [format!("gap {gap}")], canvas.theme.root());
        }
    } else if derived.latest().is_some() {
        draw::pending(canvas, border);
    }
}

/// If the axis is out of sight, the marked interval is drawn along the bottom.
fn draw_axis(canvas: &mut Canvas, context: &Context, axis_row: Option<usize>) {
    let area = context.layout.curve;
    let bottom = usize::from(area.height).saturating_sub(1);
    let line = row(area, axis_row.unwrap_or(bottom));
    if axis_row.is_some() {
        draw::axis(canvas, line);
    }
    draw::marked_interval(canvas, context, line);
}

/// Draws the curve twice, once for the part above the axis and once for the part below.
fn draw_strokes(canvas: &mut Canvas, area: Rect, picture: &CurvePicture) {
    let height = f64::from(area.height);
    let axis = match picture.axis_row {
        Some(row) => row as f64 + 0.5,
        None if picture.signs[0] == Some(Sign::Positive) => height,
        None => 0.0,
    };
    for (sign, rows) in [(Sign::Positive, 0.0..axis), (Sign::Negative, axis..height)] {
        draw::stroke(canvas, area, &picture.spots, rows, canvas.theme.sign(sign));
    }
}

fn draw_dots(canvas: &mut Canvas, area: Rect, picture: &CurvePicture) {
    let theme = canvas.theme;
    draw::dots(canvas, area, &picture.blur, |_, _| theme.faint());
    draw::dots(canvas, area, &picture.curve, |row, column| {
        side(picture, row, column).map_or(PLAIN, |sign| theme.sign(sign))
    });
}

/// The side of the axis that the dots in a cell are on, if they are all on one.
fn side(picture: &CurvePicture, row: usize, column: usize) -> Option<Sign> {
    match picture.axis_row {
        Some(axis) if axis != row => Some(axis.cmp(&row).into()),
        _ => picture.signs[column],
    }
}

/// Each end of a band has a bar, so that two bands in neighbouring columns do not read as one.
fn draw_bands(canvas: &mut Canvas, area: Rect, picture: &CurvePicture) {
    let Some(axis) = picture.axis_row else {
        return;
    };
    let last = usize::from(area.width).saturating_sub(1);
    for band in picture.noise.iter().flat_map(|noise| &noise.bands) {
        for column in band.clone() {
            let is_start = column == *band.start() && column > 0;
            let is_end = column == *band.end() && column < last;
            let symbol = match (is_start, is_end) {
                (true, true) => '╪',
                (true, false) => '╞',
                (false, true) => '╡',
                (false, false) => '═',
            };
            canvas.put(area, column, axis, symbol, canvas.theme.root());
        }
    }
}

fn draw_marks(canvas: &mut Canvas, area: Rect, picture: &CurvePicture) {
    let Some(axis) = picture.axis_row else {
        return;
    };
    let is_crowded = 3 * picture.marks.len() > area.width.into();
    let beside_axis = row(area, axis.checked_sub(1).unwrap_or(1));
    let mut free_from = 0;
    for (&column, &mark) in &picture.marks {
        let symbol = if mark == Mark::Root && is_crowded {
            '•'
        } else {
            mark.symbol()
        };
        canvas.put(area, column, axis, symbol, mark.style(canvas.theme));
        // A count of two digits does not fit in its mark, so it is written beside the axis.
        if let Mark::Cluster(count @ 10..) = mark
            && column >= free_from
        {
            let label = format!("#={count}");
            let start = column.min(usize::from(area.width).saturating_sub(label.len()));
            let place = columns(beside_axis, start, usize::MAX);
            let width = canvas.text(place, &label, canvas.theme.root());
            free_from = start + width + 2;
        }
    }
}
